#include "outline.h"

#include <fenv.h>
#include <math.h>

#include "failure.h"

/* f is looked at from NEAREST to FARTHEST, whose square is still finite, while it is at least
 * FAINTEST, which still has all its digits. */
#define NEAREST 1e-60
#define FARTHEST 1e150
#define FAINTEST 1e-300
#define MOST_SCALE 1e50

bool variate_fail_curve(variate_curve_error *error, variate_curve_fault fault, double x)
{
    error->fault = fault;
    error->x = x;
    variate_error *e = &error->error;
    const variate_status bad = VARIATE_BAD_DENSITY;
    switch (fault) {
    case VARIATE_CURVE_NOT_A_NUMBER:
        return variate_fail(e, bad, "the curve %s at x = %.4g",
                            x == 0 ? "is not a number" : "stops being a number", x);
    case VARIATE_CURVE_NEGATIVE:
        return variate_fail(e, bad, "the curve %s negative at x = %.4g", x == 0 ? "is" : "turns",
                            x);
    case VARIATE_CURVE_INFINITE:
        return variate_fail(e, bad, "the curve is infinite at x = %.4g", x);
    case VARIATE_CURVE_RISES:
        return variate_fail(e, bad,
                            "the curve rises from x = %.3g; it must only fall or stay level", x);
    case VARIATE_CURVE_ZERO:
        return variate_fail(e, bad, "the curve is 0 everywhere, so it has no area");
    case VARIATE_CURVE_INFINITE_AREA:
        return variate_fail(e, bad,
                            "the curve has no finite area: far out it falls no faster than 1/x");
    case VARIATE_CURVE_TOO_HEAVY:
        return variate_fail(e, bad,
                            "the tail is too heavy: over 1e-12 of the area, which may not be "
                            "finite, lies beyond x = %.3g, where the arithmetic ends",
                            x);
    case VARIATE_CURVE_TOO_ROUGH:
        return variate_fail(
            e, bad, "the curve has too many jumps, or too much rounding error, near x = %.3g", x);
    default:
        return variate_fail(e, bad,
                            "the curve is out of scale: its height at 0, and the x at which it has "
                            "fallen to half of that, must be between 1e-50 and 1e50");
    }
}

static variate_curve_fault fault_of(double y)
{
    return isnan(y)   ? VARIATE_CURVE_NOT_A_NUMBER
           : y < 0    ? VARIATE_CURVE_NEGATIVE
           : isinf(y) ? VARIATE_CURVE_INFINITE
                      : VARIATE_CURVE_SOUND;
}

/* The last x from `low` towards `high` at which f is finite and at least `floor`. */
static double last_above(const outline *o, double floor, double low, double high)
{
    while (nextafter(low, high) < high) {
        const double middle = low + (high - low) / 2, y = o->f(middle, o->context);
        *(y >= floor && isfinite(y) ? &low : &high) = middle;
    }
    return low;
}

/* A rise is let pass as rounding error if it is slight beside the height, or encloses no area. */
bool variate_walk_on(const outline *o, low_point *lowest, double x, double y,
                     variate_curve_error *error)
{
    if (fault_of(y) != VARIATE_CURVE_SOUND) {
        const double start = last_above(o, 0, lowest->x, x);
        return variate_fail_curve(error, fault_of(y), start < NEAREST ? 0 : start);
    }
    const double rise = y - lowest->y;
    if (rise <= 0) {
        *lowest = (low_point){x, y};
    } else if (rise > 1e-12 * y && rise * fmax(x, o->width) > 1e-14 * o->peak * o->width) {
        const bool at_once = lowest->y >= o->peak * (1 - 1e-12) && lowest->x < 1e-3 * o->width;
        variate_fail_curve(error, VARIATE_CURVE_RISES, at_once ? 0 : lowest->x);
        return rise < 1e-14 * o->peak &&
               variate_fail(&error->error, VARIATE_BAD_DENSITY,
                            "the curve rises from x = %.3g, if only through rounding error",
                            error->x);
    }
    return true;
}

/* Steps are finest where the curve falls, and halve on the way to each of the caller's places. */
static double next_probe(const variate_curve *curve, double width, double x)
{
    double step = x > width / 1024 && x < width * 16384 ? x / 256 : x / 8;
    for (size_t i = 0; i < curve->place_count; i++) {
        step = fmin(step, fabs(x - curve->places[i]) / 2);
    }
    return fmin(fmax(x + step, nextafter(x, INFINITY)), FARTHEST);
}

static bool raises(const outline *o, double x, int exceptions)
{
    feclearexcept(exceptions);
    o->f(x, o->context);
    return fetestexcept(exceptions) != 0;
}

static double half_width(const outline *o)
{
    double x = NEAREST;
    while (x < FARTHEST && o->f(x, o->context) > o->peak / 2) {
        x *= 2;
    }
    return x;
}

/* Walks the whole way, since a curve may rise again long after it has died out. */
static bool walk(const variate_curve *curve, outline *o, variate_curve_error *error)
{
    low_point lowest = {0, o->peak};
    double last = 0, x = NEAREST;
    o->end = FARTHEST;
    while (last < FARTHEST) {
        const double y = o->f(x, o->context);
        const bool ended = lowest.y < FAINTEST;
        /* Such as exp(x) / (1 + exp(x))^2, long after it has reached 0. */
        const bool spent = ended && isnan(y) && raises(o, x, FE_OVERFLOW | FE_UNDERFLOW);
        if (!spent && !variate_walk_on(o, &lowest, x, y, error)) {
            return false;
        }
        if (!ended && y < FAINTEST) {
            o->end = last_above(o, FAINTEST, last, x);
        }
        o->least_area += lowest.y * (x - last);
        last = x;
        x = next_probe(curve, o->width, x);
    }
    return true;
}

double variate_falling_power(const outline *o, double x)
{
    const double back = 63.0 / 64;
    return log(o->f(back * x, o->context) / o->f(x, o->context)) / -log(back);
}

/* A curve that drops to 0 because its arithmetic overflows has not really ended. */
static bool find_ending(outline *o, variate_curve_error *error)
{
    const double past = nextafter(o->end, INFINITY);
    const bool goes_on = o->f(past, o->context) > 0 ||
                         (raises(o, past, FE_OVERFLOW) && !raises(o, o->end, FE_OVERFLOW));
    o->end_height = o->f(o->end, o->context);
    o->power = goes_on ? variate_falling_power(o, o->end) : INFINITY;
    if (!(o->power > 1 + 1e-9)) {
        return variate_fail_curve(error, VARIATE_CURVE_INFINITE_AREA, INFINITY);
    }
    return o->end * o->end_height / (o->power - 1) <= 1e-12 * o->least_area ||
           variate_fail_curve(error, VARIATE_CURVE_TOO_HEAVY, o->end);
}

static bool in_scale(double size)
{
    return size >= 1 / MOST_SCALE && size <= MOST_SCALE;
}

bool variate_outline(const variate_curve *curve, outline *o, variate_curve_error *error)
{
    *o = (outline){curve->f, curve->context, .peak = curve->f(0, curve->context)};
    if (fault_of(o->peak) != VARIATE_CURVE_SOUND) {
        return variate_fail_curve(error, fault_of(o->peak), 0);
    }
    const double width = half_width(o);
    o->width = in_scale(width) ? width : 1;
    if (!walk(curve, o, error)) {
        return false;
    }
    if (o->peak == 0) {
        return variate_fail_curve(error, VARIATE_CURVE_ZERO, 0);
    }
    if (!in_scale(o->peak) || width < 1 / MOST_SCALE) {
        return variate_fail_curve(error, VARIATE_CURVE_OUT_OF_SCALE, 0);
    }
    return find_ending(o, error) &&
           (in_scale(width) || variate_fail_curve(error, VARIATE_CURVE_OUT_OF_SCALE, width));
}
