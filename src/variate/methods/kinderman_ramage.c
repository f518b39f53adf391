/* Kinderman and Ramage (1976), J. Amer. Statist. Assoc. 71, 893-896, with the step that the
 * paper lacks (Tirler, Dalgaard, Hörmann and Leydold 2004, Comput. Statist. Data Anal. 47,
 * 433-440): the inner band's envelope reaches past 0, and points there must be refused.
 * kinderman_ramage.h explains the constants. */
#include "kinderman_ramage.h"

#include "describe.h"
#include "loops.h"

ALWAYS_INLINE void attempt(attempt_run *run)
{
    const kr_band *band = pick_part(run);
    while (band != NULL) {
        const band_point point = pick_in_band(run, band);
        if (point.t < 0) {
            step_note(run, VARIATE_DO_PAST_ZERO);
        } else if (accept_in_band(run, band, point)) {
            return;
        }
    }
}

DEFINE_LOOPS(loops, attempt);

typedef struct columns {
    double x[KR_BANDS + 1], share[VARIATE_TRIANGLE_IN_TAIL + 1];
    double start[KR_BANDS], reach[KR_BANDS], squeeze[KR_BANDS], height[KR_BANDS];
} columns;

static void expect(variate_table *table)
{
    double tries = 0, tests = 0;
    for (const kr_band *band = kr_bands; band < kr_bands + KR_BANDS; band++) {
        const double envelope = fabs(band->reach) * band->height;
        const double past_zero = fmax(0, -(band->start + band->reach) / fabs(band->reach));
        tries += envelope;
        tests += envelope * (1 - band->squeeze * band->squeeze - past_zero * past_zero);
    }
    const double tail = 1 - KR_TAILS_FROM, tail_tries = tail / normal_tail_acceptance(KR_HALF_BASE);
    variate_table_expect(table, KR_BANDS_FROM, KR_TAILS_FROM - KR_BANDS_FROM, tail, 0);
    table->words_per_value = 1 + KR_BANDS_FROM + 2 * (tries + tail_tries);
    table->calls_per_value = tests + tail_tries + tail;
    table->bytes = sizeof kr_bands;
}

static bool prepare(variate_sampler *sampler, variate_error *error)
{
    columns *shown = variate_new_state(sampler, sizeof *shown, error);
    if (shown == NULL) {
        return false;
    }
    shown->share[VARIATE_TRIANGLE_IN_TRIANGLE] = KR_BANDS_FROM;
    shown->share[VARIATE_TRIANGLE_IN_TAIL] = 1 - KR_TAILS_FROM;
    for (uint32_t i = 0; i < KR_BANDS; i++) {
        const kr_band *band = &kr_bands[i];
        shown->x[i + 1] = fmax(band->start, band->start + band->reach);
        shown->share[VARIATE_TRIANGLE_IN_BAND + i] =
            (i + 1 < KR_BANDS ? band[1].from : KR_TAILS_FROM) - band->from;
        shown->start[i] = band->start;
        shown->reach[i] = band->reach;
        shown->squeeze[i] = band->squeeze;
        shown->height[i] = SQRT_TWO_PI * band->height;
    }
    variate_table *table = &sampler->table;
    expect(table);
    add_scalar(table, VARIATE_SCALAR_HALF_BASE, KR_HALF_BASE);
    add_scalar(table, VARIATE_SCALAR_APEX, SQRT_TWO_PI * triangle_height(0));
    add_column(table, VARIATE_COLUMN_X, shown->x, KR_BANDS + 1);
    add_column(table, VARIATE_COLUMN_SHARE, shown->share, VARIATE_TRIANGLE_IN_TAIL + 1);
    add_column(table, VARIATE_COLUMN_START, shown->start, KR_BANDS);
    add_column(table, VARIATE_COLUMN_REACH, shown->reach, KR_BANDS);
    add_column(table, VARIATE_COLUMN_SQUEEZE, shown->squeeze, KR_BANDS);
    add_column(table, VARIATE_COLUMN_HEIGHT, shown->height, KR_BANDS);
    return true;
}

const method_class variate_kinderman_ramage = {
    .about =
        {
            .name = "kinderman-ramage",
            .aliases = "kr kinderman-and-ramage ramage triangle",
            .title = "Kinderman–Ramage",
            .authors = "Kinderman and Ramage 1976",
            .idea = "A triangle holds 88% of the area, and two uniforms added make a triangle.",
            .family = FAMILY_PIECES,
            .geometry = variate_geometry_names[VARIATE_GEOMETRY_TRIANGLE],
            .exact = true,
            .outcome_labels = {"Triangle, at once", "Band, after test", "Tail", NULL},
        },
    .loops = &loops,
    .prepare = prepare,
};
