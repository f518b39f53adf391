#include "formats/sample_files/text.h"

#include "formats/sample_files/decoder.h"
#include "formats/sample_files/failure.h"
#include "formats/sample_files/layout.h"

#include <inttypes.h>

/* With this much text in hand, a cell within the limit is whole, quotes and line end too. */
enum { LOOKAHEAD = SAMPLE_TOKEN_LIMIT + 16 };

typedef struct row_state {
    size_t cells;
    uint64_t empty; /* selected cells, which are missing values unless the whole row is blank */
    bool has_content;
} row_state;

struct sample_text {
    sample_input *input;
    sample_summary *summary;
    sample_decoder decoder;
    sample_layout layout;
    uint64_t line;
    row_state row;
    bool in_comment;
    uint64_t depth;     /* of a list's brackets */
    uint64_t list_line; /* where the outermost opened */
    char mark;          /* the decimal mark, once one is met */
    bool ended;         /* nothing follows the buffer */
    const char *at;
    char *end;
    char buffer[SAMPLE_BUFFER_SIZE + 1];
};

#define FAIL_AT(text, error, code, format, ...)                                                    \
    SAMPLE_FAIL(error, code, "line %" PRIu64 ": " format, (text)->line, __VA_ARGS__)

static bool refill(sample_text *text, GError **error)
{
    size_t size = (size_t)(text->end - text->at);
    memmove(text->buffer, text->at, size);
    sample_input *input = text->input;
    /* UTF-16 needs two buffers of input for one of text. */
    for (int pass = 0; pass < 2; pass++) {
        if (sample_input_available(input) < LOOKAHEAD && !sample_input_fill(input, error)) {
            return false;
        }
        size +=
            sample_decode(&text->decoder, input, text->buffer + size, SAMPLE_BUFFER_SIZE - size);
        if (!sample_is_utf16(text->decoder.encoding)) {
            break;
        }
    }
    text->at = text->buffer;
    text->end = text->buffer + size;
    *text->end = '\0';
    text->summary->encoding = text->decoder.encoding == ENCODING_LEGACY
                                  ? "legacy code page"
                                  : encoding_name(text->decoder.encoding);
    const bool wide = sample_is_utf16(text->decoder.encoding);
    text->ended = input->ended && sample_input_available(input) <= (size_t)wide;
    if (text->ended && sample_input_available(input) > 0) {
        return SAMPLE_FAIL(error, TRUNCATED,
                           "line %" PRIu64 ": the text stops halfway through a UTF-16 character, "
                           "so it was cut short; save or copy it again",
                           text->line + sample_count_line_ends(text->at, text->end));
    }
    return true;
}

sample_text *sample_text_open(sample_input *input, const char *column, sample_summary *summary,
                              GError **error)
{
    static const char *const layouts[] = {"plain text", "CSV", "CSV with semicolons", "TSV",
                                          "list in brackets"};
    sample_number_prepare();
    sample_text *text = g_new0(sample_text, 1);
    text->input = input;
    text->summary = summary;
    /* The buffer may end inside a character, so the decoder is left to find a code page. */
    const text_encoding found = detect_encoding(input->buffer, input->end);
    text->decoder.encoding = sample_is_utf16(found) ? found : ENCODING_UTF8;
    text->at = text->end = text->buffer;
    text->line = 1;
    if (!refill(text, error) ||
        !sample_find_layout(&(sample_head){text->at, text->end, text->ended}, column, &text->layout,
                            error)) {
        sample_text_close(text);
        return NULL;
    }
    const sample_selection *selection = &text->layout.selection;
    summary->layout = layouts[text->layout.dialect.separator];
    summary->column = selection->every ? 0 : selection->column + 1;
    summary->column_name = selection->name;
    summary->lines_skipped = sample_count_line_ends(text->at, text->layout.data);
    text->line += summary->lines_skipped;
    text->at = text->layout.data;
    return text;
}

void sample_text_close(sample_text *text)
{
    if (text != NULL) {
        g_free(text->layout.selection.name);
        g_free(text);
    }
}

static bool is_last_without_line_end(const sample_text *text)
{
    return text->ended && text->at == text->end && text->end > text->buffer &&
           text->end[-1] != '\n' && text->end[-1] != '\r';
}

/* "-", "1.5e" or "1.5e-". */
static bool is_unfinished_number(const sample_cell *cell)
{
    g_autofree char *finished = g_strdup_printf("%.*s0", (int)cell->length, cell->text);
    sample_number number;
    const char *stop = sample_number_scan(finished, true, &number);
    return stop != NULL && *stop == '\0';
}

static bool refuse_cell(const sample_text *text, const sample_cell *cell, GError **error)
{
    const sample_excerpt shown = sample_excerpt_of(cell->text, cell->length);
    if (sample_cell_is_elision(cell)) {
        return FAIL_AT(text, error, TRUNCATED,
                       "\"%s\" shows that this print-out leaves values out; write them all to a "
                       "file, with numpy.savetxt or R's write.csv for instance",
                       shown.text);
    }
    if (cell->kind == SAMPLE_CELL_UNCLOSED) {
        return FAIL_AT(text, error, TRUNCATED,
                       "the quote in %s is not closed within %d bytes; close it, or save the file "
                       "again if it was cut short",
                       shown.text, SAMPLE_TOKEN_LIMIT);
    }
    if (is_last_without_line_end(text) && is_unfinished_number(cell)) {
        return FAIL_AT(text, error, TRUNCATED,
                       "the text stops in the middle of the number \"%s\"; save it again, or "
                       "remove that number",
                       shown.text);
    }
    if (sample_looks_grouped(cell->text, cell->text + cell->length, ',', '.') ||
        sample_looks_grouped(cell->text, cell->text + cell->length, '.', ',')) {
        return FAIL_AT(text, error, MALFORMED,
                       "\"%s\" has a thousands separator; save the numbers without one",
                       shown.text);
    }
    return FAIL_AT(text, error, MALFORMED,
                   "\"%s\" is not a number; correct it, write NA for a missing value, or start the "
                   "line with # to skip it",
                   shown.text);
}

static bool adopt_mark(sample_text *text, const sample_cell *cell, GError **error)
{
    if (text->mark != 0) {
        const sample_excerpt shown = sample_excerpt_of(cell->text, cell->length);
        return FAIL_AT(text, error, AMBIGUOUS,
                       "\"%s\" differs from earlier numbers, whose decimal mark is \"%c\"; use one "
                       "decimal mark throughout, and no thousands separator",
                       shown.text, text->mark);
    }
    text->mark = cell->number.mark;
    text->summary->decimal_comma = text->mark == ',';
    return true;
}

static bool accept_number(sample_text *text, const sample_cell *cell, GError **error)
{
    if (text->depth == 0 && text->layout.dialect.separator == SAMPLE_BY_LIST) {
        const sample_excerpt shown = sample_excerpt_of(cell->text, cell->length);
        return FAIL_AT(text, error, MALFORMED,
                       "\"%s\" stands outside the list's brackets; move it inside, or remove it",
                       shown.text);
    }
    return cell->number.mark == text->mark || cell->number.mark == 0 ||
           adopt_mark(text, cell, error);
}

/* A cell that is not read still has to show that the row is in step with the others. */
static bool pass_over(const sample_text *text, const sample_cell *cell, size_t column,
                      GError **error)
{
    const sample_selection *selection = &text->layout.selection;
    if (column == 0 && (selection->r_labels ? !sample_is_r_label(cell->text)
                                            : cell->ends_row && sample_cell_is_elision(cell))) {
        sample_cell line = *cell;
        line.kind = SAMPLE_CELL_TEXT;
        line.length = (size_t)(sample_line_end(cell->text, text->end) - cell->text);
        line.length = MIN(line.length, SAMPLE_TOKEN_LIMIT);
        if (cell->kind == SAMPLE_CELL_NUMBER) {
            return FAIL_AT(text, error, MALFORMED, "%s",
                           "the row lacks the label, such as [1], that the others have; add one");
        }
        return refuse_cell(text, &line, error);
    }
    if (column >= selection->width && cell->length > 0) {
        const sample_excerpt shown = sample_excerpt_of(cell->text, cell->length);
        return FAIL_AT(text, error, MALFORMED,
                       "\"%s\" lies beyond column %zu, the table's last; remove it, or put quotes "
                       "round any cell that contains the separator",
                       shown.text, selection->width);
    }
    return true;
}

static bool take_bracket(sample_text *text, const sample_cell *cell, GError **error)
{
    text->row.has_content = true;
    if (cell->kind == SAMPLE_CELL_OPEN) {
        text->list_line = text->depth++ == 0 ? text->line : text->list_line;
        return true;
    }
    return text->depth-- > 0 ||
           FAIL_AT(text, error, MALFORMED, "\"%c\" closes no bracket; remove it", *cell->text);
}

static bool take_comment(sample_text *text, const sample_cell *cell, GError **error)
{
    text->in_comment = true;
    /* Octave saves every variable to one file, each under its name. */
    return !sample_has_prefix(cell->text, "# name: ") ||
           FAIL_AT(text, error, AMBIGUOUS, "%s",
                   "a second named variable starts here; save only the one to be checked");
}

/* Any cell but a selected number. */
static bool take_other(sample_text *text, const sample_cell *cell, GError **error)
{
    const sample_selection *selection = &text->layout.selection;
    switch (cell->kind) {
    case SAMPLE_CELL_NONE:
        return true;
    case SAMPLE_CELL_COMMENT:
        return take_comment(text, cell, error);
    case SAMPLE_CELL_OPEN:
    case SAMPLE_CELL_CLOSE:
        return take_bracket(text, cell, error);
    case SAMPLE_CELL_UNCLOSED:
        return refuse_cell(text, cell, error);
    default:
        break;
    }
    const size_t column = text->row.cells++;
    text->row.has_content |= sample_cell_has_content(cell, column);
    if (!sample_is_selected(selection, column)) {
        return pass_over(text, cell, column, error);
    }
    if (cell->kind == SAMPLE_CELL_TEXT) {
        return refuse_cell(text, cell, error);
    }
    if (cell->length > 0) {
        text->summary->missing++;
    } else {
        text->row.empty += !(selection->every && cell->ends_row &&
                             (selection->trailing_separator || column >= selection->width));
    }
    return true;
}

static bool refuse_short_row(const sample_text *text, GError **error)
{
    const sample_selection *selection = &text->layout.selection;
    if (is_last_without_line_end(text)) {
        return FAIL_AT(text, error, TRUNCATED,
                       "the text stops after %zu of the row's %zu cells; save it again, or remove "
                       "that row",
                       text->row.cells, selection->width);
    }
    /* Between spaces there is no telling which cell is absent. */
    return (text->row.cells > selection->column &&
            text->layout.dialect.separator != SAMPLE_BY_SPACE) ||
           FAIL_AT(text, error, MALFORMED,
                   "the row has only %zu of the table's %zu cells; write NA for a missing value, "
                   "or start the line with # to skip it",
                   text->row.cells, selection->width);
}

static inline bool end_row(sample_text *text, GError **error)
{
    const sample_selection *selection = &text->layout.selection;
    if (!text->row.has_content) {
        text->summary->lines_skipped++;
    } else if (!selection->every && text->row.cells < selection->width &&
               !refuse_short_row(text, error)) {
        return false;
    } else {
        text->summary->missing += text->row.empty;
    }
    text->row = (row_state){0};
    text->line++;
    return true;
}

static bool skip_comment(sample_text *text, GError **error)
{
    text->at = sample_line_end(text->at, text->end);
    /* A CR at the buffer's end may have its LF still to come. */
    if (text->end - text->at < 2 && !text->ended) {
        return true;
    }
    text->at = sample_skip_line_end(text->at);
    text->in_comment = false;
    return end_row(text, error);
}

/* Reads one cell, and adds it to `values` if it is a sample. */
static inline bool take_cell(sample_text *text, double *values, size_t *count, GError **error)
{
    sample_cell cell;
    const char *start = text->at;
    text->at =
        sample_cell_scan(&text->layout.dialect, start, text->end, text->row.cells == 0, &cell);
    if (cell.kind != SAMPLE_CELL_UNCLOSED &&
        (cell.length > SAMPLE_TOKEN_LIMIT || text->at - start >= LOOKAHEAD)) {
        const sample_excerpt shown = sample_excerpt_of(cell.text, cell.length);
        return FAIL_AT(text, error, MALFORMED,
                       "\"%s\" is longer than the limit of %d bytes for one cell; put spaces, "
                       "commas or line ends between the numbers",
                       shown.text, SAMPLE_TOKEN_LIMIT);
    }
    if (cell.kind == SAMPLE_CELL_NUMBER &&
        sample_is_selected(&text->layout.selection, text->row.cells)) {
        if (!accept_number(text, &cell, error)) {
            return false;
        }
        values[(*count)++] = cell.number.value;
        text->row.cells++;
        text->row.has_content = true;
    } else if (!take_other(text, &cell, error)) {
        return false;
    } else if (cell.kind == SAMPLE_CELL_TEXT) {
        text->line += sample_count_line_ends(cell.text, cell.text + cell.length);
    }
    return !cell.ends_row || end_row(text, error);
}

static bool finish(sample_text *text, GError **error)
{
    /* After a last separator or bracket, the row is still open. */
    if (text->row.cells > 0 || text->row.has_content) {
        double unused = 0;
        size_t none = 0;
        if (!take_cell(text, &unused, &none, error)) {
            return false;
        }
    }
    return text->depth == 0 ||
           SAMPLE_FAIL(error, TRUNCATED,
                       "line %" PRIu64 ": the list that opens here is never closed, so it was cut "
                       "short; copy all of it, or add the closing bracket",
                       text->list_line);
}

sample_status sample_text_read(sample_text *text, double *values, size_t capacity, size_t *count,
                               GError **error)
{
    for (bool refilled = false; *count < capacity;) {
        text->at = sample_skip_padding(&text->layout.dialect, text->at);
        bool sound = true;
        if (text->end - text->at < LOOKAHEAD && !text->ended) {
            if (refilled) {
                break;
            }
            refilled = true;
            sound = refill(text, error);
        } else if (text->in_comment) {
            sound = skip_comment(text, error);
        } else if (text->at == text->end) {
            return finish(text, error) ? SAMPLE_END : SAMPLE_FAILED;
        } else {
            sound = take_cell(text, values, count, error);
        }
        if (!sound) {
            return SAMPLE_FAILED;
        }
    }
    return SAMPLE_MORE;
}
