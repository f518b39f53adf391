#include "formats/sample_files/doubts.h"

#include "formats/sample_files/failure.h"
#include "formats/sample_files/titles.h"

#include <inttypes.h>
#include <math.h>

enum { LEAST_COUNT = 10, FAR_APART = 4, NUMBERED_ROWS = 3 };

/* Without a value like 0,591 or 1,25 beside it, 1,234 may be over a thousand. */
static bool refuse_grouping(const sample_table *table, const sample_selection *selection,
                            GError **error)
{
    const sample_cell *doubtful = NULL;
    for (size_t i = 0; i < table->row_count; i++) {
        for (size_t c = 0; c < table->rows[i].width; c++) {
            const sample_cell *cell = &table->rows[i].cells[c];
            if (!sample_is_selected(selection, c) || cell->kind != SAMPLE_CELL_NUMBER ||
                cell->number.mark != ',') {
                continue;
            }
            if (!sample_looks_grouped(cell->text, cell->text + cell->length, ',', '.')) {
                return true;
            }
            doubtful = doubtful != NULL ? doubtful : cell;
        }
    }
    /* Semicolons are used where the comma is the decimal mark. */
    if (doubtful == NULL || table->separator == SAMPLE_BY_SEMICOLON) {
        return true;
    }
    const sample_excerpt shown = sample_excerpt_of(doubtful->text, doubtful->length);
    return SAMPLE_FAIL(error, AMBIGUOUS,
                       "line %" PRIu64 ": the comma in \"%s\" could mark decimals or thousands; "
                       "save the numbers with a decimal point and no thousands separator",
                       sample_line_of(table->head, doubtful->text), shown.text);
}

/* Programs often write the count first, and it would fail any test as a sample. */
static bool refuse_leading_count(const sample_table *table, const sample_selection *selection,
                                 GError **error)
{
    const sample_cell *first = &table->rows[0].cells[0];
    if (!selection->every || table->rows[0].width != 1 || first->kind != SAMPLE_CELL_NUMBER ||
        strspn(first->text, "0123456789") != first->length || first->number.value < LEAST_COUNT) {
        return true;
    }
    double largest = 0;
    size_t fractions = 0;
    for (size_t i = 1; i < table->row_count; i++) {
        for (size_t c = 0; c < table->rows[i].width; c++) {
            const sample_cell *cell = &table->rows[i].cells[c];
            if (cell->kind == SAMPLE_CELL_NUMBER && cell->number.mark != 0) {
                largest = fmax(largest, fabs(cell->number.value));
                fractions++;
            }
        }
    }
    if (fractions < LEAST_COUNT || first->number.value < FAR_APART * largest) {
        return true;
    }
    const sample_excerpt shown = sample_excerpt_of(first->text, first->length);
    return SAMPLE_FAIL(error, AMBIGUOUS,
                       "line %" PRIu64
                       ": \"%s\" looks like a count or a title, not a sample; start "
                       "the line with # to skip it, or write it with decimals to keep it",
                       sample_line_of(table->head, first->text), shown.text);
}

/* With no header between them, "mean 0.0" over "1 0.5" could be a note or a sample. */
static bool refuse_leading_note(const sample_table *table, const sample_selection *selection,
                                GError **error)
{
    const sample_cell *first = &table->rows[0].cells[0];
    const sample_row *typical = sample_typical_row(table->rows, table->row_count);
    if (selection->name != NULL || selection->r_labels || sample_is_selected(selection, 0) ||
        first->kind != SAMPLE_CELL_TEXT || typical->cells[0].kind != SAMPLE_CELL_NUMBER) {
        return true;
    }
    const sample_excerpt shown = sample_excerpt_of(first->text, first->length);
    return SAMPLE_FAIL(error, AMBIGUOUS,
                       "line %" PRIu64 ": the row that starts with \"%s\" could be a note or data; "
                       "start the line with # to skip it, or add a header above it",
                       sample_line_of(table->head, first->text), shown.text);
}

bool sample_refuse_numbered_list(const sample_head *head, const sample_dialect *dialect,
                                 const char *start, GError **error)
{
    size_t rows = 0;
    double expected = 0;
    bool opened = false;
    for (const char *at = start; at < head->end && rows < NUMBERED_ROWS;) {
        sample_cell cell;
        at = sample_cell_scan(dialect, sample_skip_padding(dialect, at), head->end, false, &cell);
        if (cell.kind == SAMPLE_CELL_COMMENT) {
            at = sample_line_end(at, head->end);
        } else if (opened && cell.kind == SAMPLE_CELL_NUMBER) {
            const double value = cell.number.value;
            if (*at == ']' || *at == ')' ||
                (rows == 0 ? value != 0 && value != 1 : value != expected)) {
                return true;
            }
            expected = value + 1;
            rows++;
        }
        opened = cell.kind == SAMPLE_CELL_OPEN;
    }
    return rows < NUMBERED_ROWS ||
           SAMPLE_FAIL(error, AMBIGUOUS,
                       "line %" PRIu64
                       ": each row of this list starts with a row number; save only "
                       "the samples, or save the table as CSV",
                       sample_line_of(head, start));
}

bool sample_refuse_doubts(const sample_table *table, const sample_selection *selection,
                          GError **error)
{
    return refuse_grouping(table, selection, error) &&
           refuse_leading_count(table, selection, error) &&
           refuse_leading_note(table, selection, error);
}
