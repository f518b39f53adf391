/* Tests of what a histogram cannot show: the order of the values, and the values themselves. */
#include <inttypes.h>
#include <math.h>
#include <stdio.h>

#include "battery.h"
#include "significance.h"
#include "wording.h"

enum { LEAST_BLOCKS = 4, LEAST_SERIAL_BLOCKS = 256 };

void variate_test_possible(const evidence *e, variate_test *test)
{
    const impossible_values *found = &e->impossible;
    const uint64_t total = found->nans + found->infinities + found->negatives;
    if (!variate_test_fails(test, e, (double)total, total == 0)) {
        return;
    }
    const uint64_t counts[] = {found->nans, found->infinities, found->negatives};
    static const char *const kinds[] = {"NaN", "infinite", "negative"};
    char list[112];
    int length = 0;
    for (size_t i = 0; i < sizeof counts / sizeof counts[0]; i++) {
        if (counts[i] > 0) {
            const char *subject = counts[i] == 1 ? " value is" : " values are";
            length +=
                snprintf(list + length, sizeof list - (size_t)length, "%s%" PRIu64 "%s %s",
                         length > 0 ? " and " : "", counts[i], length > 0 ? "" : subject, kinds[i]);
        }
    }
    variate_test_note(test, "%s (%svalue %" PRIu64 ")", list, total > 1 ? "the first is " : "",
                      found->first_place);
}

/* Ranks are symmetric and bounded under either density, which Student's test needs. */
void variate_test_serial(const evidence *e, variate_test *test)
{
    if (variate_test_too_early(test, e)) {
        return;
    }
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
        variate_test_note(test, "each value is too %s the one before (rank correlation %s)",
                          products > 0 ? "like" : "unlike",
                          variate_say_number(test->statistic, 2).text);
    }
}

void variate_test_blocks(const evidence *e, variate_test *test)
{
    if (variate_test_lacks(test, e, LEAST_BLOCKS * GROUP, "to fill 4 blocks of 32")) {
        return;
    }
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
        variate_test_note(test,
                          "the %s of blocks of %" PRIu32 " values vary too %s (%s times the "
                          "expected variance)",
                          e->model.exponential ? "sums" : "sums of squares", size,
                          ratio > 1 ? "much" : "little", variate_say_against(ratio, 1).text);
    }
}

/* In a pool method a large value has large descendants (Brent 2008). */
void variate_test_block_serial(const evidence *e, variate_test *test)
{
    if (variate_test_lacks(test, e, LEAST_SERIAL_BLOCKS * SERIAL_BLOCK,
                           "to fill 256 blocks of 1024")) {
        return;
    }
    const blocks *b = &e->tally.blocks;
    const uint64_t pairs = e->tally.count / SERIAL_BLOCK - 1;
    const double correlation = b->weight_squares > 0 ? b->products / b->weight_squares : 0;
    if (variate_test_fails(test, e, correlation,
                           variate_zero_mean_p(b->products, b->product_squares, (double)pairs))) {
        variate_test_note(test,
                          "the tails of each block of %d values are too %s those of the block "
                          "before (correlation %s)",
                          SERIAL_BLOCK, correlation > 0 ? "like" : "unlike",
                          variate_say_number(correlation, 2).text);
    }
}

void variate_test_repeats(const evidence *e, variate_test *test)
{
    if (variate_test_too_early(test, e)) {
        return;
    }
    if (variate_grid_resolution(&e->grid, &e->model) > REPEATS_COARSEST) {
        test->state = VARIATE_TEST_NOT_APPLICABLE;
        variate_test_note(test, "values of this precision repeat by chance");
        return;
    }
    /* The upper tail of a Poisson count is the lower tail of a gamma. */
    const double found = (double)e->repeats.found;
    const double p = found == 0 ? 1 : variate_gamma_sides(e->repeats.expected, found).lower;
    if (variate_test_fails(test, e, found, p)) {
        variate_test_note(test, "too many values repeat exactly %s",
                          variate_say_counts(found, e->repeats.expected).text);
    }
}
