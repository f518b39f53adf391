/* What the inversions share. Each turns one uniform into one value, and none rejects.
 *
 * Geometry "inverse": x is the value and y is u, which is settled from the first step on. The
 * scalar `join` is the min(u, 1 - u) below which the tail formula takes over, or 0, and
 * `stated_error` bounds the error in x for |x| <= 7. To see the error at some u, play its word
 * through a custom source and subtract variate_normal_quantile(y) from x. */
#ifndef VARIATE_METHODS_INVERSION_H
#define VARIATE_METHODS_INVERSION_H

#include "as241.h"
#include "describe.h"
#include "run.h"

ALWAYS_INLINE double draw_probability(attempt_run *run)
{
    return step_number(run, "Draw a uniform", "*u*", uniform_of(first_word(run)));
}

/* min(u, 1 - u), exactly and without a branch. */
ALWAYS_INLINE double nearer_end(double u)
{
    return 0.5 - fabs(u - 0.5);
}

ALWAYS_INLINE void accept_inverse(attempt_run *run, variate_outcome outcome, const char *label,
                                  double u, double z)
{
    place_x(run, z);
    place_y(run, u);
    accept_value(run, outcome, step_number(run, label, "*x*", z));
}

ALWAYS_INLINE double as241_tail_value(attempt_run *run, double u)
{
    const double s = counted_root(run, -counted_log(run, nearer_end(u)));
    return copysign(as241_tail(step_number(run, "Tail scale √(−ln *p*)", "*s*", s)), u - 0.5);
}

/* For a method whose tail formula, and nothing else, takes two costly calls. */
static inline void describe_inversion(variate_table *table, double join, double stated_error)
{
    variate_table_expect(table, 1 - 2 * join, 0, 2 * join, 0);
    table->words_per_value = 1;
    table->calls_per_value = 4 * join;
    variate_table_add_scalar(table, "join", join);
    variate_table_add_scalar(table, "stated_error", stated_error);
    /* Short of 1 by about the square of the error. */
    variate_table_add_scalar(table, "correlation", 1);
}

#endif
