/* The equal-area layers of a ziggurat (Marsaglia and Tsang 2000).
 *
 * With r too small the stack passes the peak early and the next edge would be complex (Leung
 * 2004). Counting how many layers were needed, instead of measuring the last one, gives an error
 * that is defined and increasing for every r. */
#include "ziggurat_layers.h"

#include <math.h>

#include "failure.h"
#include "root.h"

variate_stack variate_stack_layers(const variate_density *density, uint32_t n, double r, double *x,
                                   double *y)
{
    void *context = density->context;
    const double peak = density->f(0, context), floor = density->f(r, context);
    const double v = r * floor + density->tail_area(r, context);
    x[0] = v / floor;
    y[0] = 0;
    x[1] = r;
    y[1] = floor;
    uint32_t i = 1;
    for (;; i++) {
        y[i + 1] = y[i] + v / x[i];
        x[i + 1] = y[i + 1] < peak ? density->inverse(y[i + 1], context) : 0;
        if (i + 1 >= n || !(y[i + 1] < peak)) {
            break;
        }
    }
    return (variate_stack){.v = v, .layers = i + 1, .needed = i + x[i] * (peak - y[i]) / v};
}

typedef struct problem {
    const variate_density *density;
    uint32_t n;
    double *x, *y;
} problem;

/* The logarithm makes the error nearly straight in r. */
static double closing_error(double r, void *context)
{
    const problem *p = context;
    const variate_stack stack = variate_stack_layers(p->density, p->n, r, p->x, p->y);
    /* An r past the end of a bounded density is too large like any other. */
    return stack.v > 0 && p->y[1] > 0 ? log1p((stack.needed - p->n) / p->n) : INFINITY;
}

static double find_edge(problem *p)
{
    double low = 1, high = 2;
    while (closing_error(high, p) < 0 && isfinite(2 * high)) {
        low = high;
        high *= 2;
    }
    while (closing_error(low, p) > 0 && low / 2 > 0) {
        high = low;
        low /= 2;
    }
    return variate_find_root(closing_error, p, low, high);
}

/* Catches the usual slips in a caller's descriptor, which would otherwise skew values silently. */
static bool check_layers(const problem *p, variate_error *error)
{
    const variate_density *density = p->density;
    void *context = density->context;
    const double total = density->tail_area(0, context);
    for (uint32_t i = 1; i < p->n; i += 1 + p->n / 64) {
        const double x = p->x[i], inner = p->x[i + 1];
        const double top = p->y[i + 1];
        if (!(inner <= x) || !(fabs(density->f(inner, context) - top) <= 1e-6 * top)) {
            return variate_fail(error, VARIATE_BAD_DENSITY,
                                "f is not decreasing, or inverse does not undo it, near x = %g", x);
        }
        const double area = density->tail_area(inner, context) - density->tail_area(x, context);
        if (!(area >= (x - inner) * p->y[i] - 1e-9 * total &&
              area <= (x - inner) * top + 1e-9 * total)) {
            return variate_fail(error, VARIATE_BAD_DENSITY,
                                "tail_area is not the integral of f near x = %g", x);
        }
    }
    return true;
}

bool variate_solve_layers(const variate_density *density, uint32_t n, double *x, double *y,
                          double *v, variate_error *error)
{
    const double peak = density->f(0, density->context);
    if (!(peak > 0 && isfinite(peak))) {
        return variate_fail(error, VARIATE_BAD_DENSITY, "f(0) is %g; it must be finite and above 0",
                            peak);
    }
    problem p = {density, n, x, y};
    const double r = find_edge(&p);
    const variate_stack stack = variate_stack_layers(density, n, r, x, y);
    if (stack.layers != n || !(fabs(stack.needed - n) < 1e-6)) {
        return variate_fail(error, VARIATE_BAD_DENSITY,
                            "no %u layers of equal area close at the peak; check that f is "
                            "decreasing and that inverse and tail_area belong to it",
                            n);
    }
    x[n] = 0;
    y[n] = peak;
    *v = stack.v;
    return check_layers(&p, error);
}
