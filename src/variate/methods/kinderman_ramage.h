/* The constants of Kinderman and Ramage (1976) and the parts of the attempt, shared with its flaw.
 * Heights here are those of the normal density, which is f divided by sqrt(2 pi). */
#ifndef VARIATE_METHODS_KINDERMAN_RAMAGE_H
#define VARIATE_METHODS_KINDERMAN_RAMAGE_H

#include <variate/geometry/triangle.h>

#include "tail.h"

#define KR_PEAK 0.398942280401433      /* 1 / sqrt(2 pi), the triangle's height too */
#define KR_HALF_BASE 2.216035867166471 /* the widest that fits: it touches the curve at 1.585 */
#define KR_SLOPE 0.180025191068563     /* peak / half base */

/* The first uniform picks a part by its area, from the triangle outwards. */
#define KR_BANDS_FROM 0.884070402298758 /* the triangle's area */
#define KR_STRETCH 1.131131635444180    /* its inverse, which makes a u below it uniform again */
#define KR_TAILS_FROM 0.973310954173898 /* the area within the base */
#define KR_LEFT_TAIL_FROM 0.986655477086949 /* halfway from there to 1 */

enum { KR_BANDS = VARIATE_TRIANGLE_BANDS };

/* What the triangle leaves of a band lies under a right triangle, `height` high at `start` and
 * falling to nothing at start + reach. The same triangle shrunk by `squeeze` lies inside it. */
typedef struct kr_band {
    double from; /* the least u that picks it */
    double start, reach, squeeze, height;
} kr_band;

static const kr_band kr_bands[KR_BANDS] = {
    {KR_BANDS_FROM, 0.479727404222441, -0.595507138015940, 0.805577924423817, 0.053377549506886},
    {0.911312780288703, 0.479727404222441, 1.105473661022070, 0.872834976671790, 0.049264496373128},
    {0.958720824790463, KR_HALF_BASE, -0.630834801921960, 0.755591531667601, 0.034240503750111},
};

typedef struct band_point {
    double t, z;   /* the position before and after its sign */
    double rise;   /* above the triangle */
    double larger; /* of the two uniforms */
} band_point;

ALWAYS_INLINE double triangle_height(double x)
{
    return KR_SLOPE * (KR_HALF_BASE - fabs(x));
}

ALWAYS_INLINE void accept_from_triangle(attempt_run *run, double u)
{
    const double z = KR_HALF_BASE * (KR_STRETCH * u + next_uniform(run) - 1);
    place_x(run, z);
    place_y_for_show(run, 0, SQRT_TWO_PI * triangle_height(z));
    accept_value(run, VARIATE_FAST, step_number(run, VARIATE_DO_ADD_TWO, z));
}

ALWAYS_INLINE void accept_from_tails(attempt_run *run, double u)
{
    const double least = KR_HALF_BASE * KR_HALF_BASE;
    for (;;) {
        const double v = next_uniform(run), t = least - 2 * counted_log(run, next_uniform(run));
        step_number(run, VARIATE_DO_TAILS_SQUARE, t);
        if (step_less(run, VARIATE_DO_TAILS_KEEP, v * v * t, least)) {
            accept_tail(run, with_sign(counted_root(run, t), u >= KR_LEFT_TAIL_FROM));
            return;
        }
    }
}

/* Picks a part by its true area. Returns a band; the other parts give their value at once. */
ALWAYS_INLINE const kr_band *pick_part(attempt_run *run)
{
    const double u = step_number(run, VARIATE_DO_UNIFORM, uniform_of(first_word(run)));
    if (LIKELY(u < KR_BANDS_FROM)) {
        place_region(run, VARIATE_TRIANGLE_IN_TRIANGLE);
        step_test(run, VARIATE_DO_IS_TRIANGLE, u, "<", KR_BANDS_FROM, true);
        accept_from_triangle(run, u);
        return NULL;
    }
    step_test(run, VARIATE_DO_IS_TRIANGLE, u, "<", KR_BANDS_FROM, false);
    if (step_test(run, VARIATE_DO_IS_TAILS, u, "≥", KR_TAILS_FROM, u >= KR_TAILS_FROM)) {
        place_region(run, VARIATE_TRIANGLE_IN_TAIL);
        accept_from_tails(run, u);
        return NULL;
    }
    const uint32_t band = (u >= kr_bands[1].from) + (u >= kr_bands[2].from);
    place_region(run, VARIATE_TRIANGLE_IN_BAND + band);
    step_index(run, VARIATE_DO_BAND, VARIATE_TRIANGLE_IN_BAND + band);
    return &kr_bands[band];
}

ALWAYS_INLINE band_point pick_in_band(attempt_run *run, const kr_band *band)
{
    const double v = next_uniform(run), w = next_uniform(run);
    const double t = band->start + band->reach * (v < w ? v : w);
    const band_point point = {t, with_sign(t, v >= w), band->height * fabs(v - w), v > w ? v : w};
    place_x(run, point.z);
    place_y(run, SQRT_TWO_PI * (triangle_height(t) + point.rise));
    step_number(run, VARIATE_DO_BAND_POINT, point.z);
    return point;
}

ALWAYS_INLINE bool accept_in_band(attempt_run *run, const kr_band *band, band_point point)
{
    if (step_at_most(run, VARIATE_DO_BAND_SQUEEZE, point.larger, band->squeeze) ||
        step_at_most(run, VARIATE_DO_UNDER_CURVE, point.rise,
                     KR_PEAK * counted_bell(run, point.t) - triangle_height(point.t))) {
        accept_value(run, VARIATE_TESTED, point.z);
        return true;
    }
    return false;
}

#endif
