/* A reconstruction after Ahrens and Dieter (1989), Computing 42, 159-170, not their algorithm or
 * tables. An alias table (Walker 1977, ACM Trans. Math. Softw. 3, 253-256) picks a strip by its
 * true area, so rejection stays in that strip.
 *
 * 127 strips of width 1/32 leave a tail of 7e-5. The squeeze is exp(-d) >= 1 - d. */
#include <variate/geometry/strips.h>

#include "describe.h"
#include "loops.h"
#include "tables/alias_table.h"
#include "tail.h"

enum { STRIPS = 128, TAIL_STRIP = STRIPS - 1 };

static const double width = 1.0 / 32;

typedef struct strip_tables {
    double keep[STRIPS];
    uint32_t alias[STRIPS];
    double x[STRIPS], y[STRIPS], share[STRIPS], alias_column[STRIPS]; /* only to be shown */
} strip_tables;

ALWAYS_INLINE bool try_strip(attempt_run *run, uint32_t strip, uint64_t sign)
{
    const strip_tables *tables = run->state;
    const double edge = strip * width, x = (strip + next_uniform(run)) * width;
    const double v = next_uniform(run), drop = (x * x - edge * edge) / 2, z = with_sign(x, sign);
    place_x(run, z);
    place_y(run, v * tables->y[strip]);
    step_number(run, VARIATE_DO_STRIP_POINT, z);
    if (LIKELY(step_at_most(run, VARIATE_DO_UNDER_SQUEEZE, v, 1 - drop))) {
        accept_value(run, VARIATE_FAST, z);
    } else if (step_at_most(run, VARIATE_DO_UNDER_CURVE, v,
                            counted(run, VARIATE_EXP, exp(-drop)))) {
        accept_value(run, VARIATE_TESTED, z);
    }
    return run->count > 0;
}

ALWAYS_INLINE void attempt(attempt_run *run)
{
    const strip_tables *tables = run->state;
    const word_parts parts = split_word(first_word(run), STRIPS);
    place_detail(run, VARIATE_STRIPS_SLOT, parts.index);
    place_detail(run, VARIATE_STRIPS_COIN, parts.position);
    step_index(run, VARIATE_DO_SLOT, parts.index);
    /* Indexed, since a branch on the coin would often be mispredicted. */
    const uint32_t choices[2] = {tables->alias[parts.index], parts.index};
    const uint32_t strip =
        choices[step_less(run, VARIATE_DO_OWN_STRIP, parts.position, tables->keep[parts.index])];
    place_region(run, strip);
    step_index(run, VARIATE_DO_STRIP, strip);
    if (UNLIKELY(step_question(run, VARIATE_DO_IS_TAIL, strip == TAIL_STRIP))) {
        accept_tail(run, with_sign(normal_tail(run, TAIL_STRIP * width), parts.sign));
        return;
    }
    uint32_t tries = 1;
    while (!try_strip(run, strip, parts.sign)) {
        tries++;
    }
    place_detail(run, VARIATE_STRIPS_TRIES, tries);
}

DEFINE_LOOPS(loops, attempt);

static void describe(variate_table *table, const strip_tables *tables)
{
    double tries = 0, tests = 0;
    for (uint32_t j = 0; j < TAIL_STRIP; j++) {
        const double envelope = width * tables->y[j] / HALF_BELL_AREA;
        tries += envelope;
        tests += envelope * width * (tables->x[j] / 2 + width / 6);
    }
    const double r = tables->x[TAIL_STRIP], tail = tables->share[TAIL_STRIP], fast = tries - tests;
    const double tail_words = tail * density_tail_words(TAIL_BY_MARSAGLIA, r);
    variate_table_expect(table, fast, 1 - fast - tail, tail, 0);
    table->words_per_value = 1 + 2 * tries + tail_words;
    table->calls_per_value = tests + tail_words;
    table->bytes = sizeof tables->keep + sizeof tables->alias;
    add_scalar(table, VARIATE_SCALAR_N, STRIPS);
    add_scalar(table, VARIATE_SCALAR_WIDTH, width);
    add_scalar(table, VARIATE_SCALAR_R, r);
    add_scalar(table, VARIATE_SCALAR_CORRELATION, 0); /* the sign has a bit of its own */
    add_column(table, VARIATE_COLUMN_X, tables->x, STRIPS);
    add_column(table, VARIATE_COLUMN_Y, tables->y, STRIPS);
    add_column(table, VARIATE_COLUMN_SHARE, tables->share, STRIPS);
    add_column(table, VARIATE_COLUMN_KEEP, tables->keep, STRIPS);
    add_column(table, VARIATE_COLUMN_ALIAS, tables->alias_column, STRIPS);
}

static bool prepare(variate_sampler *sampler, variate_error *error)
{
    strip_tables *tables = variate_new_state(sampler, sizeof *tables, error);
    if (tables == NULL) {
        return false;
    }
    double outer = 0;
    for (uint32_t j = STRIPS; j-- > 0;) {
        const double x = j * width, beyond = erfc(x * SQRT_HALF);
        tables->x[j] = x;
        tables->y[j] = bell(x);
        tables->share[j] = beyond - outer;
        outer = beyond;
    }
    variate_build_alias_table(tables->share, STRIPS, tables->keep, tables->alias);
    for (uint32_t j = 0; j < STRIPS; j++) {
        tables->alias_column[j] = tables->alias[j];
    }
    describe(&sampler->table, tables);
    return true;
}

const method_class variate_alias = {
    .about =
        {
            .name = "alias",
            .aliases = "ahrens-dieter ahrens-and-dieter alias-strips walker",
            .title = "Alias strips",
            .authors = "after Ahrens and Dieter 1989",
            .idea = "Pick a thin strip by its true area in one look-up, then reject inside it.",
            .family = FAMILY_PIECES,
            .geometry = variate_geometry_names[VARIATE_GEOMETRY_STRIPS],
            .exact = true,
            .reconstruction = true,
            .outcome_labels = {"Under the squeeze", "Under the curve", "Tail", NULL},
        },
    .loops = &loops,
    .prepare = prepare,
};
