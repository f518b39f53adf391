#include "summary.h"

#include <float.h>
#include <math.h>

enum { BATCH = 256, HUGE_EXPONENT = 560 };
#define HUGE_FROM 1e140

/* Chan, Golub and LeVeque (1983). */
static moments merged(moments a, moments b)
{
    if (b.count == 0) {
        return a;
    }
    const double count = a.count + b.count, gap = b.mean - a.mean, share = b.count / count;
    return (moments){count, a.mean + gap * share,
                     a.squares + b.squares + gap * gap * a.count * share};
}

static moments ordinary(const summary *s)
{
    if (s->pending == 0) {
        return s->settled;
    }
    const double shift = s->pending_sum / s->pending;
    return merged(s->settled, (moments){s->pending, s->settled.mean + shift,
                                        fmax(0, s->pending_squares - shift * s->pending_sum)});
}

/* Takes values up to the end of the batch or the first that is not ordinary. */
static size_t add_ordinary(summary *s, const double *values, size_t count)
{
    if (s->settled.count == 0 && s->pending == 0) {
        s->settled.mean = values[0];
    }
    const size_t room = BATCH - s->pending, most = count < room ? count : room;
    const double pivot = s->settled.mean;
    double sum = s->pending_sum, squares = s->pending_squares, min = s->min, max = s->max;
    size_t taken = 0;
    for (; taken < most && fabs(values[taken]) < HUGE_FROM; taken++) {
        const double x = values[taken];
        sum += x - pivot;
        squares += (x - pivot) * (x - pivot);
        min = min < x ? min : x;
        max = max > x ? max : x;
    }
    s->min = min;
    s->max = max;
    s->pending += (uint32_t)taken;
    s->pending_sum = sum;
    s->pending_squares = squares;
    if (s->pending == BATCH) {
        s->settled = ordinary(s);
        s->pending = 0;
        s->pending_sum = s->pending_squares = 0;
    }
    return taken;
}

size_t variate_summary_add(summary *s, const double *values, size_t count)
{
    if (s->count == 0) {
        s->min = INFINITY;
        s->max = -INFINITY;
    }
    size_t taken = 0;
    while (taken < count && isfinite(values[taken])) {
        const double x = values[taken];
        if (fabs(x) < HUGE_FROM) {
            taken += add_ordinary(s, values + taken, count - taken);
        } else {
            s->huge = merged(s->huge, (moments){1, ldexp(x, -HUGE_EXPONENT), 0});
            s->min = fmin(s->min, x);
            s->max = fmax(s->max, x);
            taken++;
        }
    }
    s->count += taken;
    return taken;
}

/* Every value, in units of 2^exponent. */
static moments all(const summary *s, int *exponent)
{
    *exponent = s->huge.count > 0 ? HUGE_EXPONENT : 0;
    const moments m = ordinary(s);
    return merged((moments){m.count, ldexp(m.mean, -*exponent), ldexp(m.squares, -2 * *exponent)},
                  s->huge);
}

double variate_summary_mean(const summary *s)
{
    int exponent;
    const moments m = all(s, &exponent);
    return s->count == 0 ? NAN : fmax(s->min, fmin(s->max, ldexp(m.mean, exponent)));
}

double variate_summary_variance(const summary *s)
{
    int exponent;
    const moments m = all(s, &exponent);
    return s->count < 2 ? NAN : fmin(DBL_MAX, ldexp(m.squares / (m.count - 1), 2 * exponent));
}

double variate_summary_sd(const summary *s)
{
    int exponent;
    const moments m = all(s, &exponent);
    return fmin(DBL_MAX, ldexp(sqrt(m.squares / (m.count - 1)), exponent));
}
