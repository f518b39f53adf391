/* Tests of what a histogram cannot show: the order of the values, and the values themselves. */
#include <math.h>

#include "battery.h"
#include "significance.h"

void variate_test_possible(const evidence *e, test_result *test)
{
    const impossible_values *found = &e->impossible;
    const uint64_t total = found->nans + found->infinities + found->negatives;
    if (!variate_test_fails(test, e, (double)total, total == 0)) {
        return;
    }
    const variate_finding_kind kind =
        total == found->nans ? (total == 1 ? VARIATE_FOUND_ONE_NAN : VARIATE_FOUND_NANS)
        : total == found->infinities
            ? (total == 1 ? VARIATE_FOUND_ONE_INFINITY : VARIATE_FOUND_INFINITIES)
        : total == found->negatives
            ? (total == 1 ? VARIATE_FOUND_ONE_NEGATIVE : VARIATE_FOUND_NEGATIVES)
        : found->negatives == 0 ? VARIATE_FOUND_NOT_FINITE
                                : VARIATE_FOUND_IMPOSSIBLE;
    test->finding = (variate_finding){kind, (double)total, .count = (double)found->first_place};
}

/* Ranks are symmetric and bounded under either density, which Student's test needs. */
void variate_test_serial(const evidence *e, test_result *test)
{
    const tally *t = &e->tally;
    double rank_squares = 0;
    for (int cell = 0; cell < CELLS; cell++) {
        const double rank = 2 * cell - (CELLS - 1);
        rank_squares += rank * rank * (double)t->cells[cell];
    }
    const double products = t->rank_products + (double)t->group_products;
    const double squares = t->rank_product_squares + (double)t->group_product_squares;
    if (variate_test_fails(test, e, products / rank_squares,
                           variate_zero_mean_p(products, squares, (double)t->count - 1))) {
        test->finding =
            (variate_finding){products > 0 ? VARIATE_FOUND_LIKE_LAST : VARIATE_FOUND_UNLIKE_LAST,
                              .seen = test->statistic};
    }
}

void variate_test_blocks(const evidence *e, test_result *test)
{
    const block_level *levels = e->tally.blocks.levels;
    double least = 1, tries = 0, ratio = 1;
    uint32_t size = 0;
    for (int i = 0; i < BLOCK_LEVELS && e->tally.count / levels[i].size >= LEAST_BLOCKS; i++) {
        const uint64_t whole_blocks = e->tally.count / levels[i].size;
        const double count = (double)whole_blocks;
        const double chi_square =
            fmax(0, levels[i].squares - levels[i].sum * levels[i].sum / count) /
            levels[i].root_variance;
        const double p = variate_two_sided(variate_chi_square_sides(chi_square, count - 1));
        if (p <= least) {
            least = p;
            ratio = chi_square / (count - 1);
            size = levels[i].size;
        }
        tries++;
    }
    if (variate_test_fails(test, e, ratio, variate_least_of(least, tries))) {
        const variate_finding_kind kind =
            e->model.mirrored
                ? (ratio > 1 ? VARIATE_FOUND_UNEVEN_SQUARES : VARIATE_FOUND_EVEN_SQUARES)
                : (ratio > 1 ? VARIATE_FOUND_UNEVEN_SUMS : VARIATE_FOUND_EVEN_SUMS);
        test->finding = (variate_finding){kind, ratio, 1, .count = size};
    }
}

/* In a pool method a large value has large descendants (Brent 2008). */
void variate_test_block_serial(const evidence *e, test_result *test)
{
    const blocks *b = &e->tally.blocks;
    const uint64_t pairs = e->tally.count / SERIAL_BLOCK - 1;
    const double correlation = b->weight_squares > 0 ? b->products / b->weight_squares : 0;
    if (variate_test_fails(test, e, correlation,
                           variate_zero_mean_p(b->products, b->product_squares, (double)pairs))) {
        test->finding = (variate_finding){correlation > 0 ? VARIATE_FOUND_LIKE_BLOCKS
                                                          : VARIATE_FOUND_UNLIKE_BLOCKS,
                                          correlation, .count = SERIAL_BLOCK};
    }
}

void variate_test_repeats(const evidence *e, test_result *test)
{
    if (variate_grid_resolution(&e->grid, &e->model) > REPEATS_COARSEST) {
        test->state = VARIATE_TEST_NOT_APPLICABLE;
        test->finding.kind = VARIATE_FOUND_CHANCE_REPEATS;
        return;
    }
    /* The upper tail of a Poisson count is the lower tail of a gamma. */
    const double found = (double)e->repeats.found;
    const double p = found == 0 ? 1 : variate_gamma_sides(e->repeats.expected, found).lower;
    if (variate_test_fails(test, e, found, p)) {
        test->finding =
            (variate_finding){VARIATE_FOUND_REPEATS, found, .expected = e->repeats.expected};
    }
}
