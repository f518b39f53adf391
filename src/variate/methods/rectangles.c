/* The rectangles method: Zhang and Leemis (2012), Naval Res. Logist. 59, 52-57; and its form for
 * correlation induction, which keeps a second stream for all but a value's first uniform. Every
 * piece has the area a, which tables/upright_pieces.c solves for. Departures: any n, and both
 * forms pick the piece from the top of the uniform, so both are monotone in it. */
#include "rectangles.h"

#include "describe.h"
#include "loops.h"
#include "tables/upright_pieces.h"

/* The tail is chosen by its envelope's area, so a rejection there starts over like any other. */
ALWAYS_INLINE void attempt(attempt_run *run)
{
    const piece_pick pick = pick_piece(run);
    if (in_tail_piece(run, pick)) {
        try_tail_piece(run, pick);
    } else {
        try_rectangle(run, pick);
    }
}

DEFINE_LOOPS(loops, attempt);

static void describe(variate_table *table, const rectangles_tables *tables, double a)
{
    const uint32_t n = tables->n;
    const double *x = tables->x, *y = tables->y;
    double exps = 0;
    for (uint32_t i = 0; i + 1 < n; i++) {
        exps += (1 - y[i + 1] / y[i]) / n;
    }
    const double fast = (n - 1.0) / n - exps, efficiency = HALF_BELL_AREA / (n * a);
    const double tail = bell_tail_area(x[n - 1]) / (n * a);
    variate_table_expect(table, fast, efficiency - fast - tail, tail, 1 - efficiency);
    /* The tail takes a third word, a logarithm and a root. */
    table->words_per_value = (2 + 1.0 / n) / efficiency;
    table->calls_per_value = (exps + 2.0 / n) / efficiency;
    table->bytes = 2 * n * sizeof(double);
    add_scalar(table, VARIATE_SCALAR_N, n);
    add_scalar(table, VARIATE_SCALAR_A, a);
    add_scalar(table, VARIATE_SCALAR_X_N, x[n - 1]);
    add_scalar(table, VARIATE_SCALAR_P_REJECT, 1 - efficiency);
    add_scalar(table, VARIATE_SCALAR_P_EXP, exps);
    add_scalar(table, VARIATE_SCALAR_CORRELATION, variate_pieces_correlation(n, a, x, y));
    add_column(table, VARIATE_COLUMN_X, x, n);
    add_column(table, VARIATE_COLUMN_Y, y, n);
}

static bool prepare(variate_sampler *sampler, variate_error *error)
{
    const uint32_t n = sampler->layers;
    rectangles_tables *tables =
        variate_new_state(sampler, sizeof *tables + 2 * n * sizeof(double), error);
    if (tables == NULL) {
        return false;
    }
    tables->n = n;
    tables->y = tables->x + n;
    describe(&sampler->table, tables, variate_solve_pieces(n, tables->x, tables->y));
    return true;
}

const method_class variate_rectangles = {
    .about =
        {
            .name = "rectangles",
            .aliases = "rectangle zhang-leemis",
            .title = "Rectangles",
            .authors = "Zhang and Leemis 2012",
            .idea = "Cover the curve with upright pieces of equal area, in the order of u.",
            .family = FAMILY_PIECES,
            .geometry = variate_geometry_names[VARIATE_GEOMETRY_PIECES],
            .exact = true,
            .sizes = {.least = 2, .most = 4096, .best = 1024, .noun = "pieces"},
            .outcome_labels = {"Under the squeeze", "Under the curve", "Tail", "Rejected"},
        },
    .loops = &loops,
    .prepare = prepare,
};

const method_class variate_rectangles_ci = {
    .about =
        {
            .name = "rectangles-ci",
            .aliases = "rectangle-ci zhang-leemis-ci rectangles-synchronised",
            .title = "Rectangles, two streams",
            .authors = "Zhang and Leemis 2012",
            .idea = "Rectangles with retries on a second stream, so paired runs stay in step.",
            .family = FAMILY_PIECES,
            .geometry = variate_geometry_names[VARIATE_GEOMETRY_PIECES],
            .exact = true,
            .sizes = {.least = 2, .most = 4096, .best = 1024, .noun = "pieces"},
            .outcome_labels = {"Under the squeeze", "Under the curve", "Tail", "Rejected"},
        },
    .loops = &loops,
    .prepare = prepare,
    .two_streams = true,
};
