/* What the inversions share. Each turns one uniform into one value, and none rejects. */
#ifndef VARIATE_METHODS_INVERSION_H
#define VARIATE_METHODS_INVERSION_H

#include "as241.h"
#include "describe.h"
#include "run.h"

ALWAYS_INLINE double draw_probability(attempt_run *run)
{
    return step_number(run, VARIATE_DO_UNIFORM, uniform_of(first_word(run)));
}

/* min(u, 1 - u), exactly and without a branch. */
ALWAYS_INLINE double nearer_end(double u)
{
    return 0.5 - fabs(u - 0.5);
}

ALWAYS_INLINE void accept_inverse(attempt_run *run, variate_outcome outcome, variate_step_id id,
                                  double u, double z)
{
    place_x(run, z);
    place_y(run, u);
    accept_value(run, outcome, step_number(run, id, z));
}

ALWAYS_INLINE double as241_tail_value(attempt_run *run, double u)
{
    const double s = counted_root(run, -counted_log(run, nearer_end(u)));
    return copysign(as241_tail(step_number(run, VARIATE_DO_ROOT_SCALE, s)), u - 0.5);
}

/* For a method whose tail formula, and nothing else, takes two costly calls. */
static inline void describe_inversion(variate_table *table, double join, double stated_error)
{
    variate_table_expect(table, 1 - 2 * join, 0, 2 * join, 0);
    table->words_per_value = 1;
    table->calls_per_value = 4 * join;
    add_scalar(table, VARIATE_SCALAR_JOIN, join);
    add_scalar(table, VARIATE_SCALAR_STATED_ERROR, stated_error);
    /* Short of 1 by about the square of the error. */
    add_scalar(table, VARIATE_SCALAR_CORRELATION, 1);
}

#endif
