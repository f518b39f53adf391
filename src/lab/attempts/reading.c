#include "reading.h"

#include <float.h>
#include <math.h>

#include "lab/settings.h"

enum {
    LEAST_TO_TELL = 30,     /* a sound run of so many has some x < 0 and some |x| > 1 */
    LEAST_FOR_SQUARE = 10,  /* where a mistake costs nothing, since nothing is judged */
    LEAST_FOR_TOP = 100,    /* heights, for the highest to say where the peak is */
    LEAST_NEAR_NAMED = 3,   /* decisions on each side of a curve, to bear it out */
    LEAST_NEAR_FITTED = 20, /* the same, for one that was fitted to them */
};

/* The program may have worked in single precision. */
static const double slack = 4 * FLT_EPSILON;

/* A fitted curve as close as this to a named one is taken for a mistake in it. */
static const double nearest_other_scale = 1.2;

/* Five decimals. */
static const double coarsest_for_values = 6e-6;

static interval around(double value, double error)
{
    error += slack * fabs(value);
    return (interval){value - error, value + error};
}

static interval size_of(interval signed_range)
{
    return (interval){fmax(0, fmax(signed_range.low, -signed_range.high)),
                      fmax(-signed_range.low, signed_range.high)};
}

interval standard_x(const attempt_reading *reading, const logged_attempt *attempt)
{
    const interval x = around(attempt->x, attempt->x_error);
    return (interval){(x.low - reading->mean) / reading->sd,
                      (x.high - reading->mean) / reading->sd};
}

interval standard_y(const attempt_reading *reading, const logged_attempt *attempt)
{
    const interval y = around(attempt->y, attempt->y_error);
    return (interval){y.low / reading->scale.high, y.high / reading->scale.low};
}

double plane_edge(attempt_plane plane, const variate_density *density, double x)
{
    switch (plane) {
    case PLANE_CURVE:
        return x >= 0 || density->symmetric ? density->f(fabs(x), density->context) : 0;
    case PLANE_DISC:
        return sqrt(fmax(0, 1 - x * x));
    case PLANE_RATIO:
        return x > 0 && x < 1 ? 2 * x * sqrt(-log(x)) : 0;
    default:
        return 1;
    }
}

/* The least and most that y can have been, as a multiple of the edge. NaN for 0 over 0. */
static interval over_edge(const attempt_reading *reading, const variate_density *density,
                          const logged_attempt *attempt)
{
    const attempt_plane plane = reading->plane;
    const interval x = standard_x(reading, attempt), drawn = around(attempt->y, attempt->y_error);
    const interval y = plane == PLANE_CURVE ? drawn : size_of(drawn);
    /* Every edge rises to one summit and falls from it. */
    const double summit = plane == PLANE_RATIO ? exp(-0.5) : 0;
    const double highest = plane_edge(plane, density, CLAMP(summit, x.low, x.high));
    const double lowest =
        fmin(plane_edge(plane, density, x.low), plane_edge(plane, density, x.high));
    return (interval){y.low / highest * (1 - slack), y.high / lowest * (1 + slack)};
}

bool is_from_tail(const attempt_reading *reading, const logged_attempt *attempt)
{
    return attempt->outcome == LOGGED_TAIL ||
           (attempt->outcome == LOGGED_KEPT && !attempt->path_named && reading->tail_from > 0 &&
            size_of(standard_x(reading, attempt)).high >= reading->tail_from);
}

static bool has_deciding_height(const attempt_reading *reading, const logged_attempt *attempt)
{
    return isfinite(attempt->x) && isfinite(attempt->y) && !is_from_tail(reading, attempt) &&
           !(attempt->outcome == LOGGED_FAST && reading->fast_is_show);
}

static judgement judge_against(interval height, interval scale, const logged_attempt *attempt)
{
    const bool above = height.low > scale.high, beneath = height.high < scale.low;
    return !above && !beneath                               ? DECISION_CLOSE
           : above == (attempt->outcome == LOGGED_REJECTED) ? DECISION_RIGHT
                                                            : DECISION_WRONG;
}

judgement judge_attempt(const attempt_reading *reading, const variate_density *density,
                        const logged_attempt *attempt)
{
    const bool judged = reading->doubt == DOUBT_NONE && reading->plane <= PLANE_RATIO &&
                        reading->heights != HEIGHTS_NONE && has_deciding_height(reading, attempt);
    return judged ? judge_against(over_edge(reading, density, attempt), reading->scale, attempt)
                  : DECISION_UNJUDGED;
}

/* ---- The plane ---- */

typedef struct spread {
    double count, heights, rejected, fast, left, below, outside, on_cdf, coarse;
    double top, widest;                   /* the greatest |y| and standard |x| */
    double sum_of_x, sum_of_y, sum_of_xy; /* where there is a y; x without its sign */
} spread;

static spread spread_of(const attempt_log *log, const attempt_reading *reading)
{
    spread s = {.count = (double)log_head_count(log)};
    for (uint64_t i = 0; i < log_head_count(log); i++) {
        const logged_attempt *a = log_at(log, log->start + i);
        const double x = (a->x - reading->mean) / reading->sd;
        s.rejected += a->outcome == LOGGED_REJECTED;
        s.fast += a->outcome == LOGGED_FAST;
        s.left += x < 0;
        s.outside += !(fabs(a->x) <= 1 && isfinite(a->y));
        if (isfinite(a->y) && isfinite(x)) {
            s.heights++;
            s.below += a->y < 0;
            s.on_cdf += fabs(a->y - variate_normal_cdf(x)) < 0.01 + a->x_error + a->y_error;
            s.coarse += fmaxf(a->x_error, a->y_error) > coarsest_for_values;
            s.top = is_from_tail(reading, a) ? s.top : fmax(s.top, fabs(a->y));
            s.widest = fmax(s.widest, fabs(x));
            s.sum_of_x += fabs(x);
            s.sum_of_y += a->y;
            s.sum_of_xy += fabs(x) * a->y;
        }
    }
    return s;
}

/* A ziggurat, which keeps most points with no height, rejects nothing beyond its base. A height in
 * the base is lower than any rejection's; so if most out there are higher, they are not heights. */
static double find_tail(const attempt_log *log, const attempt_reading *reading)
{
    double widest = 0, its_height = 0;
    int64_t without_height = 0, majority = 0;
    for (uint64_t i = 0; i < log_head_count(log); i++) {
        const logged_attempt *a = log_at(log, log->start + i);
        const double size = size_of(standard_x(reading, a)).high;
        without_height += a->outcome == LOGGED_FAST && !a->path_named;
        if (a->outcome == LOGGED_REJECTED && size > widest) {
            widest = size;
            its_height = a->y;
        }
    }
    for (uint64_t i = 0; i < log_head_count(log) && without_height > 0; i++) {
        const logged_attempt *a = log_at(log, log->start + i);
        if (a->outcome == LOGGED_KEPT && size_of(standard_x(reading, a)).low > widest) {
            majority += a->y > its_height ? 1 : -1;
        }
    }
    return majority > 0 ? widest : 0;
}

static attempt_reading in_own_plane(attempt_plane plane)
{
    return (attempt_reading){plane, .heights = HEIGHTS_CURVE, .scale = {1, 1}, .sd = 1};
}

static uint64_t wrong_in_plane(const attempt_log *log, attempt_plane plane)
{
    const attempt_reading reading = in_own_plane(plane);
    uint64_t wrong = 0;
    for (uint64_t i = 0; i < log_head_count(log); i++) {
        wrong += judge_attempt(&reading, NULL, log_at(log, log->start + i)) == DECISION_WRONG;
    }
    return wrong;
}

static attempt_plane plane_of_points(const attempt_log *log, const spread *s)
{
    if (s->rejected == 0 && s->on_cdf > 0.95 * s->count) {
        return PLANE_INVERSE;
    }
    if (s->outside > 0) {
        return PLANE_CURVE;
    }
    if (s->below + s->left + s->rejected == 0 && s->count >= LEAST_FOR_SQUARE) {
        return PLANE_SQUARE;
    }
    if (s->below == 0 && s->count < LEAST_TO_TELL) {
        return PLANE_CURVE;
    }
    /* The ratio's region is 0.858 high. */
    const bool low = s->top < 0.9 && s->count >= LEAST_TO_TELL;
    return s->left == 0 &&
                   (low || wrong_in_plane(log, PLANE_RATIO) <= wrong_in_plane(log, PLANE_DISC))
               ? PLANE_RATIO
               : PLANE_DISC;
}

static attempt_plane plane_of_method(const scene *scene)
{
    static const attempt_plane planes[VARIATE_GEOMETRIES] = {
        [VARIATE_GEOMETRY_DISC] = PLANE_DISC,
        [VARIATE_GEOMETRY_RATIO] = PLANE_RATIO,
        [VARIATE_GEOMETRY_SQUARE] = PLANE_SQUARE,
        [VARIATE_GEOMETRY_INVERSE] = PLANE_INVERSE};
    return planes[scene_geometry(scene)];
}

scene scene_for_reading(const scene *scene, const attempt_reading *reading)
{
    static const char *const methods[] = {"ziggurat", "polar", "ratio", "box-muller", "as241"};
    struct scene suited = *scene;
    suited.method = scene->beneath ? scene->method : method_index(methods[reading->plane]);
    suited.right_half = suited.right_half || reading->half;
    suited.flaw = 0;
    return suited;
}

/* ---- The scale of y ---- */

typedef struct trial {
    double scale;
    double wrong, near_kept, near_rejected; /* near is within a factor of 2, on the right side */
} trial;

static void try_scales(const attempt_log *log, const attempt_reading *reading,
                       const variate_density *density, trial *trials, size_t count, interval *gap)
{
    *gap = (interval){0, INFINITY};
    for (uint64_t i = 0; i < log_head_count(log); i++) {
        const logged_attempt *a = log_at(log, log->start + i);
        if (!has_deciding_height(reading, a)) {
            continue;
        }
        const interval height = over_edge(reading, density, a);
        const bool kept = a->outcome != LOGGED_REJECTED;
        gap->low = kept ? fmax(gap->low, height.low) : gap->low;
        gap->high = kept ? gap->high : fmin(gap->high, height.high);
        for (trial *t = trials; t < trials + count; t++) {
            const bool wrong =
                judge_against(height, (interval){t->scale, t->scale}, a) == DECISION_WRONG;
            t->wrong += wrong;
            t->near_kept += kept && !wrong && height.high > t->scale / 2;
            t->near_rejected += !kept && !wrong && height.low < 2 * t->scale;
        }
    }
}

static bool is_borne_out(const trial *t, double least)
{
    return fmin(t->near_kept, t->near_rejected) >= fmax(least, 2 * t->wrong);
}

/* The fewest wrong decisions alone would not do: a program that keeps everything has fewer under
 * a higher curve, whatever its own scale. So the highest y must be at the peak, or else decisions
 * must lie on both sides of the curve. Returns `count` if no scale will do. */
static size_t best_trial(const trial *trials, size_t count, const spread *s, double peak)
{
    size_t best = count;
    double least = INFINITY;
    for (size_t i = 0; i < count; i++) {
        const trial *t = &trials[i];
        const bool reached = fabs(s->top / (t->scale * peak) - 1) < 0.15;
        const bool few = s->heights < LEAST_FOR_TOP && t->wrong <= s->heights / 4;
        const double cost = t->wrong + (reached ? 0 : 0.5);
        if ((reached || few || is_borne_out(t, LEAST_NEAR_NAMED)) && cost < least) {
            best = i;
            least = cost;
        }
    }
    return best;
}

/* Whether y is uniform on (0, 1) at every x, while x is not uniform. */
static bool is_bare_uniform(const spread *s)
{
    const double margin = 0.01 + 1.5 / sqrt(s->heights);
    return s->top <= 1 && fabs(s->sum_of_y / s->heights - 0.5) < margin &&
           fabs(s->sum_of_xy / s->sum_of_x - 0.5) < 1.5 * margin &&
           s->sum_of_x / s->heights / s->widest < 0.45 - margin;
}

static void work_out_scale(attempt_reading *reading, const attempt_log *log, const spread *s,
                           const scene *scene)
{
    const variate_density *density = scene_density(scene);
    const double peak = plane_edge(PLANE_CURVE, density, 0);
    const double pdf = variate_density_pdf(density, 0) / peak / reading->sd;
    trial trials[] = {{.scale = 1}, {.scale = pdf}, {.scale = 2 * pdf}};
    const size_t count = density->symmetric ? 3 : 2;
    reading->heights = s->heights > 0 ? scene->heights : HEIGHTS_NONE;
    if (reading->heights != HEIGHTS_AUTO) {
        const double scale =
            reading->heights == HEIGHTS_NONE ? 1 : trials[reading->heights - HEIGHTS_CURVE].scale;
        reading->scale = (interval){scale, scale};
        return;
    }
    interval gap, unused;
    try_scales(log, reading, density, trials, count, &gap);
    const size_t best = best_trial(trials, count, s, peak);
    trial fitted = {.scale = (gap.low + gap.high) / 2};
    if (gap.low <= gap.high && isfinite(gap.high) &&
        (best == count || (trials[best].wrong > 0 && fabs(log2(fitted.scale / trials[best].scale)) >
                                                         log2(nearest_other_scale)))) {
        try_scales(log, reading, density, &fitted, 1, &unused);
    }
    if (is_borne_out(&fitted, LEAST_NEAR_FITTED)) {
        reading->scale = gap;
    } else if ((best == count || trials[best].wrong > 0) && is_bare_uniform(s)) {
        reading->doubt = DOUBT_SHARE;
    } else if (best == count) {
        reading->doubt = DOUBT_SCALE;
    } else {
        reading->heights = HEIGHTS_CURVE + (uint32_t)best;
        reading->scale = (interval){trials[best].scale, trials[best].scale};
    }
}

attempt_reading work_out_reading(const attempt_log *log, const scene *scene)
{
    const variate_density *density = scene_density(scene);
    attempt_reading reading = in_own_plane(PLANE_CURVE);
    if (!log->feed->has_values) {
        reading.mean = scene->mean;
        reading.sd = scene->sd;
    }
    reading.tail_from = find_tail(log, &reading);
    const spread s = spread_of(log, &reading);
    const bool enough = s.count >= LEAST_TO_TELL, scaled = reading.mean != 0 || reading.sd != 1;
    const bool over_curve =
        density != variate_density_normal() || scaled || scene->heights != HEIGHTS_AUTO;
    const attempt_plane seen = over_curve ? PLANE_CURVE : plane_of_points(log, &s);
    attempt_plane plane = scene->beneath ? plane_of_method(scene) : seen;
    /* Points in the unit square could be of any of the planes that lie there. */
    const bool could_be = plane != PLANE_CURVE && plane != PLANE_INVERSE && s.outside == 0 &&
                          (over_curve || s.left + s.below == 0);
    const bool mistaken = plane != seen && !could_be && (enough || s.outside > 0);
    plane = mistaken ? seen : plane;
    if (plane == PLANE_CURVE) {
        reading.half = enough && s.left == 0 && density->symmetric;
        reading.fast_is_show = s.fast == s.count;
        work_out_scale(&reading, log, &s, scene);
    } else {
        reading = in_own_plane(plane);
        reading.coarse = plane != PLANE_INVERSE && !log->feed->has_values && s.coarse > s.count / 2;
    }
    if (!enough && !log->ended && scene->heights == HEIGHTS_AUTO) {
        reading.doubt = DOUBT_EARLY;
    } else if (mistaken) {
        reading.doubt = DOUBT_METHOD;
    }
    return reading;
}

bool same_reading(const attempt_reading *a, const attempt_reading *b)
{
    return a->plane == b->plane && a->doubt == b->doubt && a->heights == b->heights &&
           a->scale.low == b->scale.low && a->scale.high == b->scale.high && a->mean == b->mean &&
           a->sd == b->sd && a->half == b->half && a->fast_is_show == b->fast_is_show &&
           a->coarse == b->coarse && a->tail_from == b->tail_from;
}
