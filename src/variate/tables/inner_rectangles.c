/* Both equations here are concave once their logarithm is taken. Newton's method from outside
 * then closes in on a root from one side, in three or four steps, and needs no bracket. */
#include "inner_rectangles.h"

#include "normal.h"

/* Far more than the rounding in a margin, and far too little to cost anything. */
static const double slack = 1e-9;

static double curve(bool normal, double x)
{
    return normal ? bell(x) : exp(-x);
}

/* The larger root of x (f(x) - floor) = area, from an x beyond it; 0 if there is none. */
static double widest_fit(bool normal, double floor, double area, double x)
{
    for (;;) {
        const double error = -log(floor + area / x) - (normal ? 0.5 * x * x : x);
        const double slope = area / (x * (floor * x + area)) - (normal ? x : 1);
        const double next = x - error / slope;
        if (slope >= 0 || next <= 0) {
            return 0;
        }
        if (!(next < x)) {
            return x;
        }
        x = next;
    }
}

uint32_t variate_stack_inner_rectangles(bool normal, uint32_t n, double *x, double *y)
{
    const double area = (normal ? HALF_BELL_AREA : 1) / n, beyond_any_base = 20;
    for (uint32_t m = 0;; m++) {
        x[m] = widest_fit(normal, m > 0 ? y[m - 1] : 0, area, m > 0 ? x[m - 1] : beyond_any_base);
        y[m] = curve(normal, x[m]);
        if (x[m] == 0) {
            return m;
        }
    }
}

/* Where the bell falls with this steepness, moving from x towards the inflection at 1. Stays at x
 * if the bell is already steeper there. */
static double where_bell_falls(double steepness, double x)
{
    for (;;) {
        const double error = log(x / steepness) - 0.5 * x * x;
        if (error > -1e-14) {
            return x;
        }
        x -= error / (1 / x - x);
    }
}

diagonal_margins variate_diagonal_margins(bool normal, double left, double top, double right,
                                          double bottom)
{
    /* The gap is widest where the curve runs parallel to the diagonal. */
    const double height = top - bottom, steepness = height / (right - left);
    diagonal_margins margins = {slack, 0};
    if (!normal || right > 1) {
        const double x = normal ? where_bell_falls(steepness, right) : -log(steepness);
        margins.below += fmax(0, top - steepness * (x - left) - curve(normal, x)) / height;
    }
    if (normal && left < 1) {
        const double x = where_bell_falls(steepness, fmax(left, steepness));
        margins.above = slack + fmax(0, bell(x) - top + steepness * (x - left)) / height;
    }
    return margins;
}
