#include "formats/samples/layout.h"

#include "formats/samples/failure.h"

#include <inttypes.h>

enum { SURVEYED_ROWS = 1000 };

/* The first rows, without comments and blank ones. */
typedef struct survey {
    GArray *cells;
    GArray *rows;
} survey;

static size_t count_cells(const sample_row *row, sample_cell_kind kind)
{
    size_t count = 0;
    for (size_t c = 0; c < row->count; c++) {
        count += row->cells[c].kind == kind;
    }
    return count;
}

/* Appends the cells of the row at `at`, and returns where the next row starts. */
static const char *scan_row(const sample_head *head, const sample_dialect *dialect, const char *at,
                            GArray *cells, sample_row *row)
{
    *row = (sample_row){.start = at};
    for (bool ended = false; !ended;) {
        sample_cell cell;
        at = sample_cell_scan(dialect, sample_skip_padding(dialect, at), head->end, row->count == 0,
                              &cell);
        ended = cell.ends_row;
        if (cell.kind == SAMPLE_CELL_COMMENT) {
            return sample_skip_line_end(sample_line_end(at, head->end));
        }
        if (cell.kind != SAMPLE_CELL_NONE && (at < head->end || head->whole)) {
            g_array_append_val(cells, cell);
            row->count++;
            row->width =
                cell.length > 0 || (cell.quoted && row->count == 1) ? row->count : row->width;
        }
    }
    return at;
}

static survey survey_of(const sample_head *head, const sample_dialect *dialect)
{
    const survey found = {g_array_new(FALSE, FALSE, sizeof(sample_cell)),
                          g_array_new(FALSE, FALSE, sizeof(sample_row))};
    for (const char *at = head->start; at < head->end && found.rows->len < SURVEYED_ROWS;) {
        sample_row row;
        at = scan_row(head, dialect, at, found.cells, &row);
        if (row.width > 0) {
            g_array_append_val(found.rows, row);
        } else {
            g_array_set_size(found.cells, found.cells->len - (guint)row.count);
        }
    }
    /* Only now have the cells stopped moving. */
    size_t used = 0;
    for (guint i = 0; i < found.rows->len; i++) {
        sample_row *row = &g_array_index(found.rows, sample_row, i);
        row->cells = &g_array_index(found.cells, sample_cell, used);
        used += row->count;
    }
    return found;
}

/* pandas heads unnamed columns with their numbers: ",0,1". */
static bool is_numbered_header(const sample_row *row)
{
    for (size_t c = 1; c < row->width; c++) {
        const sample_cell *cell = &row->cells[c];
        if (cell->kind != SAMPLE_CELL_NUMBER || cell->number.mark != 0 ||
            cell->number.value != (double)(c - 1)) {
            return false;
        }
    }
    return row->width > 1 && row->cells[0].length == 0;
}

/* A row that starts as 0.5 does is data, however damaged, but a date is a title. */
static bool starts_with_fraction(const sample_row *row)
{
    sample_number number;
    const char *stop = sample_number_scan(row->cells[0].text, true, &number);
    return row->cells[0].length > 0 && stop != NULL && number.mark == '.' &&
           g_ascii_isdigit(stop[-1]) && *stop != '.';
}

/* A row from well inside the table, with as many numbers as any. */
static const sample_row *typical_row(const sample_row *rows, size_t count)
{
    const sample_row *best = &rows[count / 2];
    size_t most = 0;
    for (size_t i = count / 2; i < count; i++) {
        const size_t numbers = count_cells(&rows[i], SAMPLE_CELL_NUMBER);
        if (numbers > most) {
            most = numbers;
            best = &rows[i];
        }
    }
    return best;
}

static bool is_data(const sample_row *row, const sample_row *previous, const sample_row *typical)
{
    const size_t texts = count_cells(row, SAMPLE_CELL_TEXT);
    const size_t numbers = count_cells(row, SAMPLE_CELL_NUMBER);
    if (is_numbered_header(row)) {
        return false;
    }
    if (texts == 0 || starts_with_fraction(row) || sample_is_r_label(row->cells[0].text) ||
        sample_cell_is_elision(&row->cells[0]) || (numbers > 2 * texts && numbers > 3)) {
        return true;
    }
    size_t agreeing = 0, clashing = 0;
    for (size_t c = 0; c < typical->width; c++) {
        if (typical->cells[c].kind == SAMPLE_CELL_NUMBER) {
            const sample_cell_kind kind = c < row->count ? row->cells[c].kind : SAMPLE_CELL_TEXT;
            agreeing += kind == SAMPLE_CELL_NUMBER || kind == SAMPLE_CELL_MISSING;
            clashing += kind == SAMPLE_CELL_TEXT;
        }
    }
    /* Straight under a header, a row with one sound cell is damaged data and not a new header. */
    const bool under_header = previous != NULL && previous->width == typical->width &&
                              count_cells(previous, SAMPLE_CELL_TEXT) + 1 >= previous->width &&
                              count_cells(previous, SAMPLE_CELL_NUMBER) == 0 &&
                              row->cells[0].kind == SAMPLE_CELL_NUMBER;
    if (row->count != typical->count) {
        return under_header && clashing == 0 && agreeing > 0;
    }
    /* A labelled row whose sample is an empty cell has nothing to agree with. */
    return clashing == 0 ? agreeing > 0 || (previous != NULL && previous->width == typical->width &&
                                            count_cells(typical, SAMPLE_CELL_NUMBER) > 0)
                         : under_header && agreeing > 0;
}

/* numpy.savetxt writes its header as a comment. Returns the text after the #, or NULL. */
static const char *comment_above(const sample_head *head, const char *data)
{
    const char *end = data;
    while (end > head->start && g_ascii_isspace(end[-1])) {
        end--;
    }
    const char *start = end;
    while (start > head->start && start[-1] != '\n' && start[-1] != '\r') {
        start--;
    }
    /* "columns: 2" and "seed=1" are notes. */
    const bool names = start < end && *start == '#' && start + strcspn(start, ":=\r\n") >= end;
    return names ? start + 1 : NULL;
}

static bool select_in(const sample_head *head, const survey *found, size_t first,
                      const char *column, sample_layout *layout, GError **error)
{
    const sample_row *rows = &g_array_index(found->rows, sample_row, 0);
    sample_table table = {
        .head = head,
        .separator = layout->dialect.separator,
        .above = first > 0 ? &rows[first - 1] : NULL,
        .rows = rows + first,
        .row_count = found->rows->len - first,
    };
    layout->data = rows[first].start;

    g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(sample_cell));
    const char *comment = first == 0 ? comment_above(head, layout->data) : NULL;
    sample_row above = {0};
    if (comment != NULL) {
        scan_row(head, &layout->dialect, comment, cells, &above);
        above.cells = (const sample_cell *)(void *)cells->data;
        if (above.width == rows[0].width && count_cells(&above, SAMPLE_CELL_NUMBER) == 0) {
            table.above = &above;
        }
    }
    /* Over a single column, a name may have spaces in it. */
    sample_cell name;
    if (first > 0 && table.separator == SAMPLE_BY_SPACE && table.above->count > 1 &&
        typical_row(table.rows, table.row_count)->count == 1) {
        const sample_cell *last = &table.above->cells[table.above->count - 1];
        name = table.above->cells[0];
        name.length = (size_t)(last->text + last->length - name.text);
        above = (sample_row){table.above->start, &name, 1, 1};
        table.above = &above;
    }
    return sample_select(&table, column, &layout->selection, error);
}

static bool fail_without_numbers(const sample_head *head, const survey *found, GError **error)
{
    if (found->rows->len == 0) {
        return SAMPLE_FAIL(error, EMPTY, "%s",
                           head->whole ? "it holds only blank lines and comments; check that the "
                                         "samples were written to it"
                                       : "its first 128 KiB hold no number, only comments, blank "
                                         "lines or one overlong word; remove them");
    }
    const char *last = g_array_index(found->rows, sample_row, found->rows->len - 1).start;
    const sample_excerpt shown =
        sample_excerpt_of(last, (size_t)(sample_line_end(last, head->end) - last));
    return SAMPLE_FAIL(error, EMPTY,
                       "no numbers were found up to line %" PRIu64 " (\"%s\"); samples must be "
                       "plain numbers such as -0.59, alone or in a column",
                       sample_line_of(head, last), shown.text);
}

static bool find_table(const sample_head *head, const char *column, sample_layout *layout,
                       GError **error)
{
    const survey found = survey_of(head, &layout->dialect);
    const size_t count = found.rows->len;
    size_t first = 0;
    if (count > 0) {
        const sample_row *rows = &g_array_index(found.rows, sample_row, 0);
        const sample_row *typical = typical_row(rows, count);
        while (first < count &&
               !is_data(&rows[first], first > 0 ? &rows[first - 1] : NULL, typical)) {
            first++;
        }
    }
    const bool chosen = first < count ? select_in(head, &found, first, column, layout, error)
                                      : fail_without_numbers(head, &found, error);
    g_array_unref(found.cells);
    g_array_unref(found.rows);
    return chosen;
}

static bool is_json_object(const char *at)
{
    const char *const spaces = " \t\r\n";
    at += strspn(at, "[ \t\r\n");
    if (*at != '{') {
        return false;
    }
    at += 1 + strspn(at + 1, spaces);
    return *at == '"' || *at == '\'';
}

bool sample_find_layout(const sample_head *head, const char *column, sample_layout *layout,
                        GError **error)
{
    if (is_json_object(head->start)) {
        return SAMPLE_FAIL(error, UNSUPPORTED,
                           "this is a JSON object or a dictionary; save only its list of samples");
    }
    layout->data = sample_find_list(head);
    if (layout->data != NULL) {
        layout->dialect = sample_dialect_of(SAMPLE_BY_LIST);
        layout->selection = (sample_selection){.every = true};
        return column == NULL || sample_wants_all(column) ||
               SAMPLE_FAIL(error, OPTION,
                           "line %" PRIu64 ": a list in brackets has no columns; leave out "
                           "--column, or save the table as CSV",
                           sample_line_of(head, layout->data));
    }
    sample_separator separator = SAMPLE_BY_SPACE;
    if (!sample_find_separator(head, column != NULL, &separator, error)) {
        return false;
    }
    layout->dialect = sample_dialect_of(separator);
    return find_table(head, column, layout, error);
}
