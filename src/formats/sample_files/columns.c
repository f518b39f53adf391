#include "formats/sample_files/columns.h"

#include "formats/sample_files/failure.h"

#include <math.h>
#include <string.h>

/* Twenty samples are in order by chance once in 20! files, and a mean of sound samples is seven
 * standard errors out less than once in 10^9. */
enum { LISTED_COLUMNS = 8, CONVINCING_RISE = 20, CONVINCING_INDEX = 8, CONVINCING_ERRORS = 7 };

void sample_column_observe(sample_column *column, double value)
{
    if (!isfinite(value)) {
        column->voids++;
        return;
    }
    if (column->numbers < SAMPLE_PREVIEW_VALUES) {
        column->first[column->numbers] = value;
    }
    if (column->numbers++ > 0) {
        column->unordered |= !(value > column->last);
        column->gapped |= value != column->last + 1;
    }
    column->fractional |= value != floor(value) || value < 0;
    column->last = value;
    /* Welford (1962) */
    const double step = value - column->mean;
    column->mean += step / (double)column->numbers;
    column->squares += step * (value - column->mean);
}

sample_role sample_column_role(const sample_column *column)
{
    if (column->words > 0 ? column->words >= column->numbers
                          : column->numbers + column->voids == 0) {
        return ROLE_LABEL;
    }
    /* Filtering a table leaves gaps in its index. */
    const bool counts = !column->gapped && column->numbers > (column->first[0] <= 1 ? 1 : 3);
    const bool rises = !column->unordered && column->numbers >= CONVINCING_INDEX;
    return !column->fractional && (counts || rises) ? ROLE_INDEX : ROLE_SAMPLE;
}

/* No clock or code stands beside the samples, and the means agree. */
bool sample_columns_alike(const sample_column *columns, size_t width)
{
    size_t count = 0, rising = 0, whole = 0;
    double numbers = 0, sum = 0, squares = 0;
    for (const sample_column *column = columns; column < columns + width; column++) {
        if (column->role == ROLE_SAMPLE) {
            count++;
            rising += !column->unordered && column->numbers >= CONVINCING_RISE;
            whole += !column->fractional && column->numbers >= CONVINCING_RISE;
            numbers += (double)column->numbers;
            sum += column->mean * (double)column->numbers;
            squares += column->squares;
        }
    }
    const double freedom = numbers - (double)count;
    for (const sample_column *column = columns; column < columns + width; column++) {
        const double n = (double)column->numbers, gap = column->mean - sum / numbers;
        if (column->role == ROLE_SAMPLE && freedom >= CONVINCING_RISE &&
            fabs(gap) > CONVINCING_ERRORS * sqrt(squares / freedom * (1 / n - 1 / numbers)) +
                            1e-9 * fabs(column->mean)) {
            return false;
        }
    }
    return (rising == 0 || rising == count) && (whole == 0 || whole == count);
}

static char *list_columns(const sample_column *columns, size_t width, bool samples_only,
                          size_t *count)
{
    GString *list = g_string_new(NULL);
    for (size_t c = 0; c < width; c++) {
        if ((!samples_only || columns[c].role == ROLE_SAMPLE) && ++*count <= LISTED_COLUMNS) {
            const sample_excerpt name = sample_excerpt_of(columns[c].name, strlen(columns[c].name));
            g_string_append_printf(list, *name.text != '\0' ? "%s%zu \"%s\"" : "%s%zu",
                                   *count > 1 ? ", " : "", c + 1, name.text);
        }
    }
    return g_string_free(g_string_append(list, *count > LISTED_COLUMNS ? ", …" : ""), FALSE);
}

/* Two coordinates and a decision. To check x alone would count the rejected points as values. */
static bool could_be_attempts(const sample_column *columns, size_t width)
{
    size_t coordinates = 0, decisions = 0;
    for (const sample_column *column = columns; column < columns + width; column++) {
        coordinates += column->fractional;
        decisions += column->role == ROLE_LABEL ? column->words > 0
                                                : !column->fractional && column->mean <= 1;
    }
    return coordinates == 2 && decisions > 0;
}

bool sample_columns_ask(const sample_column *columns, size_t width, GError **error)
{
    size_t count = 0;
    g_autofree char *list = list_columns(columns, width, true, &count);
    g_set_error(error, SAMPLE_ERROR, SAMPLE_ERROR_WHICH_COLUMN,
                "%zu columns hold numbers (%s); choose one with --column NAME or --column NUMBER, "
                "or give --column all%s",
                count, list,
                could_be_attempts(columns, width)
                    ? ". If these are a sampler's attempts, print them as a table under the "
                      "header x,y,accepted instead"
                    : "");
    for (size_t c = 0; c < width; c++) {
        if (columns[c].role == ROLE_SAMPLE) {
            const sample_excerpt name = sample_excerpt_of(columns[c].name, strlen(columns[c].name));
            sample_candidate offer = {.value_count =
                                          MIN(columns[c].numbers, SAMPLE_PREVIEW_VALUES)};
            memcpy(offer.values, columns[c].first, sizeof offer.values);
            g_strlcpy(offer.name, name.text, sizeof offer.name);
            sample_error_add_column(error, c, offer);
        }
    }
    return false;
}

static char *comparable(const char *name, bool exact)
{
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    g_autofree char *folded = exact ? g_strdup(valid) : g_utf8_casefold(valid, -1);
    return g_utf8_normalize(g_strstrip(folded), -1, G_NORMALIZE_ALL);
}

bool sample_columns_find(const sample_column *columns, size_t width, const char *wanted,
                         size_t *found, GError **error)
{
    /* A number is always a position, so that every column can be reached. */
    guint64 number = 0;
    size_t matches = g_ascii_string_to_unsigned(wanted, 10, 1, width, &number, NULL), count = 0;
    *found = (size_t)number - 1;
    for (int exact = 1; exact >= 0 && matches == 0; exact--) {
        g_autofree char *key = comparable(wanted, exact);
        for (size_t c = 0; c < width; c++) {
            g_autofree char *name = comparable(columns[c].name, exact);
            if (*name != '\0' && strcmp(name, key) == 0) {
                matches++;
                *found = c;
            }
        }
    }
    g_autofree char *list = list_columns(columns, width, false, &count);
    const sample_excerpt shown = sample_excerpt_of(wanted, strlen(wanted));
    return matches == 1 ||
           SAMPLE_FAIL(error, OPTION,
                       matches == 0 ? "there is no column \"%s\"; give --column one of %s"
                                    : "several columns are named \"%s\"; give --column one of %s",
                       shown.text, list);
}
