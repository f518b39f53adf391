/* The equation for a rectangle is concave once its logarithm is taken. Newton's method from outside
 * then closes in on a root from one side, in three or four steps, and needs no bracket. */
#include "inner_rectangles.h"

#include <math.h>

/* Far more than the rounding in a margin, and far too little to cost anything. */
static const double slack = 1e-9;

static double curve(const density_class *target, double x)
{
    return target->descriptor.f(x, target->descriptor.context);
}

/* The larger root of x (f(x) - floor) = area, from an x beyond it; 0 if there is none. */
static double widest_fit(const density_class *target, double floor, double area, double x)
{
    for (;;) {
        const double error = -log(floor + area / x) + target->log->value(x);
        const double slope = area / (x * (floor * x + area)) + target->log->slope(x);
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

uint32_t variate_stack_inner_rectangles(const density_class *target, uint32_t n, double *x,
                                        double *y)
{
    const double area = target->descriptor.tail_area(0, target->descriptor.context) / n;
    const double beyond_any_base = 20;
    for (uint32_t m = 0;; m++) {
        x[m] = widest_fit(target, m > 0 ? y[m - 1] : 0, area, m > 0 ? x[m - 1] : beyond_any_base);
        y[m] = curve(target, x[m]);
        if (x[m] == 0) {
            return m;
        }
    }
}

diagonal_margins variate_diagonal_margins(const density_class *target, double left, double top,
                                          double right, double bottom)
{
    /* The gap is widest where the curve runs parallel to the diagonal. */
    const double height = top - bottom, steepness = height / (right - left);
    diagonal_margins margins = {slack, 0};
    if (right > target->log->inflection) {
        const double x = target->log->where_falls(steepness, right);
        margins.below += fmax(0, top - steepness * (x - left) - curve(target, x)) / height;
    }
    if (left < target->log->inflection) {
        const double x = target->log->where_falls(steepness, fmax(left, steepness));
        margins.above = slack + fmax(0, curve(target, x) - top + steepness * (x - left)) / height;
    }
    return margins;
}
