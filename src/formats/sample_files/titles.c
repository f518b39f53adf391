#include "formats/sample_files/titles.h"

enum { MOST_NOTES = 20 };

size_t sample_count_cells(const sample_row *row, sample_cell_kind kind)
{
    size_t count = 0;
    for (size_t c = 0; c < row->count; c++) {
        count += row->cells[c].kind == kind;
    }
    return count;
}

/* pandas heads unnamed columns with their numbers: ",0,1" over an index, or else "0,1". */
static bool is_numbered_header(const sample_row *row, const sample_row *typical)
{
    const size_t start = row->cells[0].length == 0;
    for (size_t c = start; c < row->width; c++) {
        const sample_cell *cell = &row->cells[c];
        if (cell->kind != SAMPLE_CELL_NUMBER || cell->number.mark != 0 ||
            cell->number.value != (double)(c - start)) {
            return false;
        }
    }
    const sample_cell *lead = &typical->cells[0];
    const bool indexed = lead->kind == SAMPLE_CELL_NUMBER && lead->number.mark == 0;
    const bool printed = indexed && row->count + 1 == typical->width;
    return printed || (row->width > 1 && (start == 1 || !indexed));
}

/* A row that starts as 0.5 does is data, however damaged, but a date is a title. */
static bool starts_with_fraction(const sample_row *row)
{
    sample_number number;
    const char *stop = sample_number_scan(row->cells[0].text, true, &number);
    return row->cells[0].length > 0 && stop != NULL && number.mark == '.' &&
           g_ascii_isdigit(stop[-1]) && *stop != '.';
}

const sample_row *sample_typical_row(const sample_row *rows, size_t count)
{
    const sample_row *best = &rows[count / 2];
    size_t most = 0;
    for (size_t i = count / 2; i < count; i++) {
        const size_t numbers = sample_count_cells(&rows[i], SAMPLE_CELL_NUMBER);
        if (numbers > most) {
            most = numbers;
            best = &rows[i];
        }
    }
    return best;
}

/* What a row has in the columns where the typical row has numbers. */
typedef struct likeness {
    size_t values, fractions, words;
} likeness;

static likeness compare(const sample_row *row, const sample_row *typical)
{
    likeness found = {0};
    for (size_t c = 0; c < typical->width; c++) {
        if (typical->cells[c].kind == SAMPLE_CELL_NUMBER) {
            const sample_cell_kind kind = c < row->count ? row->cells[c].kind : SAMPLE_CELL_TEXT;
            found.values += kind == SAMPLE_CELL_NUMBER || kind == SAMPLE_CELL_MISSING;
            found.fractions += kind == SAMPLE_CELL_NUMBER && row->cells[c].number.mark != 0;
            found.words += kind == SAMPLE_CELL_TEXT;
        }
    }
    return found;
}

static bool is_header(const sample_row *row, const sample_row *typical)
{
    const likeness found = compare(row, typical);
    return row->width >= typical->width && found.values == 0 && found.words > 0;
}

static bool is_data(const sample_row *row, const sample_row *typical)
{
    const size_t texts = sample_count_cells(row, SAMPLE_CELL_TEXT);
    const size_t numbers = sample_count_cells(row, SAMPLE_CELL_NUMBER);
    if (is_numbered_header(row, typical)) {
        return false;
    }
    if (texts == 0 || starts_with_fraction(row) || sample_is_r_label(row->cells[0].text) ||
        sample_cell_is_elision(&row->cells[0]) || (numbers > 2 * texts && numbers > 3)) {
        return true;
    }
    const likeness found = compare(row, typical);
    return row->count == typical->count && found.words == 0 && found.values > 0;
}

/* Notes such as "Seed,42" look like labelled data, until a gap follows them and then a header or
 * the first fraction. */
static size_t skip_notes(const sample_row *rows, size_t count, size_t first,
                         const sample_row *typical)
{
    size_t fractions = 0;
    for (size_t i = first + 1; i + 1 < MIN(count, MOST_NOTES); i++) {
        if (rows[i - 1].cells[0].kind != SAMPLE_CELL_TEXT ||
            sample_is_r_label(rows[i - 1].cells[0].text)) {
            break;
        }
        fractions += compare(&rows[i - 1], typical).fractions;
        if (!sample_lines_apart(rows[i - 1].start, rows[i].start)) {
            continue;
        }
        if (is_header(&rows[i], typical)) {
            return i + 1;
        }
        if (fractions == 0 && rows[i - 1].width == typical->width &&
            sample_count_cells(&rows[i - 1], SAMPLE_CELL_MISSING) == 0 &&
            compare(&rows[i], typical).fractions > 0) {
            return i;
        }
    }
    return first;
}

/* Rows just above the first sound one are damaged data if they hold a fraction where the samples
 * stand, or if they are not headers and have a header over them. */
static size_t include_damaged(const sample_row *rows, size_t first, const sample_row *typical)
{
    for (size_t i = first; i > 0 && !sample_lines_apart(rows[i - 1].start, rows[i].start); i--) {
        const sample_row *row = &rows[i - 1];
        if (is_header(row, typical)) {
            return i;
        }
        const likeness found = compare(row, typical);
        if (is_numbered_header(row, typical) || (found.values == 0 && found.words > 0)) {
            break;
        }
        first = found.fractions > 0 && row->count == typical->count ? i - 1 : first;
    }
    return first;
}

size_t sample_count_titles(const sample_row *rows, size_t count)
{
    const sample_row *typical = sample_typical_row(rows, count);
    size_t first = 0;
    while (first < count && !is_data(&rows[first], typical)) {
        first++;
    }
    return first < count ? include_damaged(rows, skip_notes(rows, count, first, typical), typical)
                         : count;
}
