#include "formats/sample_files/columns.h"

#include "formats/sample_files/failure.h"

#include <inttypes.h>
#include <math.h>

/* Twenty samples are in order by chance once in 20! files. */
enum { LISTED_COLUMNS = 8, CONVINCING_RISE = 20, CONVINCING_INDEX = 8 };

typedef enum column_kind { BLANK, LABEL, INDEX, DATA } column_kind;

typedef struct column {
    column_kind kind;
    size_t numbers, texts;
    size_t voids;    /* NA, NaN and infinity */
    bool fractional; /* some value is not one of 0, 1, 2, ... */
    bool unordered;  /* some value is not above the one before */
    bool gapped;     /* some value is not one more than the one before */
    double first, last;
    const sample_cell *name;
    sample_candidate preview;
} column;

typedef struct profile {
    const sample_table *table;
    column *columns;
    size_t width;
    bool named;
} profile;

static void observe(column *seen, const sample_cell *cell)
{
    seen->texts += cell->kind == SAMPLE_CELL_TEXT && !sample_cell_is_elision(cell);
    const bool finite = cell->kind == SAMPLE_CELL_NUMBER && isfinite(cell->number.value);
    seen->voids += !finite && cell->kind != SAMPLE_CELL_TEXT && cell->length > 0;
    if (!finite) {
        return;
    }
    const double value = cell->number.value;
    if (seen->numbers < SAMPLE_PREVIEW_VALUES) {
        seen->preview.values[seen->preview.value_count++] = value;
    }
    if (seen->numbers++ == 0) {
        seen->first = value;
    } else {
        seen->unordered |= !(value > seen->last);
        seen->gapped |= value != seen->last + 1;
    }
    seen->fractional |= value != floor(value) || value < 0;
    seen->last = value;
}

static column_kind kind_of(const column *seen, bool lone_row)
{
    if (seen->texts > 4 * seen->numbers && seen->texts > seen->voids) {
        /* One row cannot show that a word is a label and not damage. */
        return lone_row ? DATA : LABEL;
    }
    if (seen->numbers == 0) {
        return seen->voids > 0 ? DATA : BLANK;
    }
    /* Filtering a table leaves gaps in its index. */
    const bool counts = !seen->gapped && (seen->first <= 1 || seen->numbers > 3) && !lone_row;
    const bool rises = !seen->unordered && seen->numbers >= CONVINCING_INDEX;
    return !seen->fractional && (counts || rises) ? INDEX : DATA;
}

static bool has_name(const column *seen)
{
    return seen->name != NULL && seen->name->length > 0;
}

/* How many columns to the right of the header's cells their data stand; -1 if it is a title. */
static int header_offset(const profile *found)
{
    const sample_table *table = found->table;
    const sample_row *above = table->above;
    if (above == NULL) {
        return -1;
    }
    const sample_row *top = &table->rows[0];
    /* Only a matrix has a header when R prints it, and its labels are [1,] and so on. */
    if (sample_is_r_label(top->cells[0].text) &&
        memchr(top->cells[0].text, ',', top->cells[0].length) == NULL) {
        return -1;
    }
    const bool spaced = table->separator == SAMPLE_BY_SPACE;
    const bool apart = sample_lines_apart(above->start, top->start);
    /* R and pandas give no name to the row labels. */
    const column_kind first = kind_of(&found->columns[0], false);
    if (above->count + 1 == found->width && (first == INDEX || first == LABEL) &&
        (spaced || top->cells[0].quoted)) {
        return 1;
    }
    if (spaced) {
        /* "Homework 3" is not two names. */
        const bool worded = above->cells[0].kind == above->cells[above->width - 1].kind;
        return above->width == found->width && worded ? 0 : -1;
    }
    return above->width == found->width || above->count == top->count ||
                   (!apart && above->count > 1)
               ? 0
               : -1;
}

static profile profile_of(const sample_table *table)
{
    profile found = {.table = table, .width = 1};
    for (size_t i = 0; i < table->row_count; i++) {
        found.width = MAX(found.width, table->rows[i].width);
    }
    const size_t names = table->above != NULL ? table->above->width : 0;
    found.columns = g_new0(column, MAX(found.width, names + 1));
    for (size_t i = 0; i < table->row_count; i++) {
        for (size_t c = 0; c < table->rows[i].width; c++) {
            observe(&found.columns[c], &table->rows[i].cells[c]);
        }
    }
    /* One overlong row is a fault in that row, not one more column. */
    const size_t widest = found.width;
    while (found.width > MAX(table->rows[0].count, 1) && table->row_count > 2 &&
           found.columns[found.width - 1].numbers + found.columns[found.width - 1].texts <= 1) {
        found.width--;
    }
    const int offset = header_offset(&found);
    found.named = offset >= 0;
    if (found.named) {
        for (size_t c = 0; c < names; c++) {
            found.columns[c + (size_t)offset].name = &table->above->cells[c];
        }
        found.width = MAX(MIN(widest, table->above->count), names) + (size_t)offset;
    }
    const bool lone_row = table->row_count == 1 && !found.named;
    for (size_t c = 0; c < found.width; c++) {
        column *seen = &found.columns[c];
        seen->kind = kind_of(seen, lone_row);
        if (c == 0 && seen->kind == DATA && !seen->fractional && found.named && !has_name(seen)) {
            seen->kind = INDEX;
        }
    }
    return found;
}

static char *name_of(const column *seen)
{
    GString *name = g_string_new_len(seen->name->text, (gssize)seen->name->length);
    for (size_t i = 0; seen->name->quoted && i + 1 < name->len; i++) {
        if (name->str[i] == '"' && name->str[i + 1] == '"') {
            g_string_erase(name, (gssize)i, 1);
        }
    }
    return g_string_free(name, FALSE);
}

static char *list_columns(const profile *found, bool data_only)
{
    GString *list = g_string_new(NULL);
    size_t listed = 0;
    for (size_t c = 0; c < found->width; c++) {
        const column *seen = &found->columns[c];
        if ((data_only && seen->kind != DATA) || listed++ >= LISTED_COLUMNS) {
            continue;
        }
        g_string_append_printf(list, "%s%zu", listed > 1 ? ", " : "", c + 1);
        if (has_name(seen)) {
            const sample_excerpt name = sample_excerpt_of(seen->name->text, seen->name->length);
            g_string_append_printf(list, " \"%s\"", name.text);
        }
    }
    g_string_append(list, listed > LISTED_COLUMNS ? ", …" : "");
    return g_string_free(list, FALSE);
}

static uint64_t first_line(const profile *found)
{
    const sample_table *table = found->table;
    return sample_line_of(table->head, found->named ? table->above->start : table->rows[0].start);
}

static char *comparable(const char *name, bool exact)
{
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    g_autofree char *folded = exact ? g_strdup(valid) : g_utf8_casefold(valid, -1);
    return g_utf8_normalize(g_strstrip(folded), -1, G_NORMALIZE_ALL);
}

static size_t count_named(const profile *found, const char *wanted, bool exact, size_t *last)
{
    g_autofree char *key = comparable(wanted, exact);
    size_t matches = 0;
    for (size_t c = 0; c < found->width; c++) {
        if (has_name(&found->columns[c])) {
            g_autofree char *name = name_of(&found->columns[c]);
            g_autofree char *candidate = comparable(name, exact);
            if (g_strcmp0(candidate, key) == 0) {
                matches++;
                *last = c;
            }
        }
    }
    return matches;
}

static size_t count_kind(const profile *found, column_kind kind, size_t *last)
{
    size_t count = 0;
    for (size_t c = 0; c < found->width; c++) {
        if (found->columns[c].kind == kind) {
            count++;
            *last = c;
        }
    }
    return count;
}

static void select_every(const profile *found, sample_selection *selection)
{
    size_t unused = 0;
    const bool has_data = count_kind(found, DATA, &unused) > 0;
    selection->every = true;
    for (size_t c = 0; c < MIN(found->width, SAMPLE_LABEL_COLUMNS); c++) {
        const column_kind kind = found->columns[c].kind;
        selection->labels |= (uint64_t)(kind == LABEL || (kind == INDEX && has_data)) << c;
    }
    selection->labels |= selection->r_labels;
}

static bool select_wanted(const profile *found, const char *wanted, sample_selection *selection,
                          GError **error)
{
    /* A number is always a position, so that every column can be reached. */
    guint64 number = 0;
    if (g_ascii_string_to_unsigned(wanted, 10, 1, found->width, &number, NULL)) {
        selection->column = (size_t)number - 1;
        return true;
    }
    size_t matches = count_named(found, wanted, true, &selection->column);
    if (matches == 0) {
        matches = count_named(found, wanted, false, &selection->column);
    }
    if (matches == 1) {
        return true;
    }
    if (matches == 0 && sample_wants_all(wanted)) {
        select_every(found, selection);
        return true;
    }
    g_autofree char *list = list_columns(found, false);
    const sample_excerpt shown = sample_excerpt_of(wanted, strlen(wanted));
    return SAMPLE_FAIL(error, OPTION,
                       matches == 0 ? "line %" PRIu64
                                      ": there is no column \"%s\"; give --column one of %s"
                                    : "line %" PRIu64
                                      ": several columns are named \"%s\"; give --column one of %s",
                       first_line(found), shown.text, list);
}

/* Where numbers merely wrap into rows, the columns are alike: no labels, no clock, no codes. */
static bool is_wrapped(const profile *found)
{
    size_t unused = 0, rising = 0, whole = 0;
    const size_t data = count_kind(found, DATA, &unused);
    const size_t indices = count_kind(found, INDEX, &unused);
    for (size_t c = 0; c < found->width; c++) {
        const column *seen = &found->columns[c];
        rising += !seen->unordered && seen->numbers >= CONVINCING_RISE;
        whole += !seen->fractional && seen->numbers >= CONVINCING_RISE;
    }
    return !found->named && count_kind(found, LABEL, &unused) == 0 && (indices == 0 || data == 0) &&
           (rising == 0 || rising == data + indices) && (whole == 0 || whole == data + indices);
}

static bool select_alone(const profile *found, sample_selection *selection, GError **error)
{
    if (is_wrapped(found) || (selection->r_labels && !found->named)) {
        select_every(found, selection);
        return true;
    }
    const size_t data = count_kind(found, DATA, &selection->column);
    if (data > 1) {
        g_autofree char *list = list_columns(found, true);
        g_set_error(error, SAMPLE_ERROR, SAMPLE_ERROR_WHICH_COLUMN,
                    "line %" PRIu64 ": %zu columns hold numbers (%s); choose one with "
                    "--column NAME or --column NUMBER, or give --column all",
                    first_line(found), data, list);
        for (size_t c = 0; c < found->width; c++) {
            column *seen = &found->columns[c];
            if (seen->kind == DATA) {
                g_autofree char *name = has_name(seen) ? name_of(seen) : g_strdup("");
                const sample_excerpt shown = sample_excerpt_of(name, strlen(name));
                g_strlcpy(seen->preview.name, shown.text, sizeof seen->preview.name);
                sample_error_add_column(error, c, seen->preview);
            }
        }
        return false;
    }
    if (data == 1 || found->width == 1) {
        return true;
    }
    g_autofree char *list = list_columns(found, false);
    return SAMPLE_FAIL(error, EMPTY,
                       "line %" PRIu64 ": the first rows hold only row numbers, text and empty "
                       "cells; if there are samples, give --column one of %s",
                       first_line(found), list);
}

bool sample_select(const sample_table *table, const char *wanted, sample_selection *selection,
                   GError **error)
{
    const profile found = profile_of(table);
    const sample_row *first = &table->rows[0];
    *selection = (sample_selection){
        .width = found.width,
        .r_labels = sample_is_r_label(first->cells[0].text),
        .trailing_separator = first->count > found.width,
    };
    const bool chosen = wanted != NULL ? select_wanted(&found, wanted, selection, error)
                                       : select_alone(&found, selection, error);
    if (chosen && !selection->every && has_name(&found.columns[selection->column])) {
        g_autofree char *name = name_of(&found.columns[selection->column]);
        const sample_excerpt shown = sample_excerpt_of(name, strlen(name));
        selection->name = g_strdup(shown.text);
    }
    g_free(found.columns);
    return chosen;
}
