#include "formats/sample_files/layout.h"

#include "formats/sample_files/doubts.h"
#include "formats/sample_files/failure.h"
#include "formats/sample_files/titles.h"

#include <inttypes.h>

enum { SURVEYED_ROWS = 1000 };

/* The first rows, without comments and blank ones. */
typedef struct survey {
    GArray *cells;
    GArray *rows;
} survey;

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
            row->width = sample_cell_has_content(&cell, row->count - 1) ? row->count : row->width;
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
        if (above.width == rows[0].width && sample_count_cells(&above, SAMPLE_CELL_NUMBER) == 0) {
            table.above = &above;
        }
    }
    /* Over a single column, a name may have spaces in it. */
    sample_cell name;
    if (first > 0 && table.separator == SAMPLE_BY_SPACE && table.above->count > 1 &&
        sample_typical_row(table.rows, table.row_count)->count == 1) {
        const sample_cell *last = &table.above->cells[table.above->count - 1];
        name = table.above->cells[0];
        name.length = (size_t)(last->text + last->length - name.text);
        above = (sample_row){table.above->start, &name, 1, 1};
        table.above = &above;
    }
    return sample_select(&table, column, &layout->selection, error) &&
           sample_refuse_doubts(&table, &layout->selection, error);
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
    const size_t first =
        count > 0 ? sample_count_titles(&g_array_index(found.rows, sample_row, 0), count) : 0;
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
        if (column == NULL) {
            return sample_refuse_numbered_list(head, &layout->dialect, layout->data, error);
        }
        return sample_wants_all(column) ||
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
