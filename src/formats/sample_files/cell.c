#include "formats/sample_files/cell.h"

#include <math.h>
#include <string.h>

enum { PADDING = 1, ENDS_CELL = 2, DELIMITER = 4, OPENS = 8, CLOSES = 16 };

static void assign(sample_dialect *dialect, const char *bytes, uint8_t role)
{
    for (; *bytes != '\0'; bytes++) {
        dialect->roles[(uint8_t)*bytes] = role;
    }
}

sample_dialect sample_dialect_of(sample_separator separator)
{
    static const char *const delimiters[] = {"", ",", ";", "\t", ""};
    const bool list = separator == SAMPLE_BY_LIST;
    sample_dialect dialect = {
        .separator = separator,
        .bare_decimal_comma = !list && separator != SAMPLE_BY_COMMA,
    };
    /* 0x1a ends a DOS file. */
    assign(&dialect, " \t\f\v\x1a",
           list || separator == SAMPLE_BY_SPACE ? PADDING | ENDS_CELL : PADDING);
    assign(&dialect, "\r\n", ENDS_CELL);
    assign(&dialect, delimiters[separator], ENDS_CELL | DELIMITER);
    if (list) {
        assign(&dialect, ",;'\"", PADDING | ENDS_CELL);
        assign(&dialect, "[({", ENDS_CELL | OPENS);
        assign(&dialect, "])}", ENDS_CELL | CLOSES);
    }
    return dialect;
}

static bool has_role(const sample_dialect *dialect, const char *at, uint8_t role)
{
    return (dialect->roles[(uint8_t)*at] & role) != 0;
}

const char *sample_skip_padding(const sample_dialect *dialect, const char *at)
{
    while (has_role(dialect, at, PADDING)) {
        at++;
    }
    return at;
}

const char *sample_line_end(const char *at, const char *end)
{
    while (at < end && *at != '\n' && *at != '\r') {
        at++;
    }
    return at;
}

const char *sample_skip_line_end(const char *at)
{
    at += *at == '\r';
    return at + (*at == '\n');
}

uint64_t sample_count_line_ends(const char *at, const char *end)
{
    uint64_t count = 0;
    for (; at < end; at++) {
        count += *at == '\n' || (*at == '\r' && at[1] != '\n');
    }
    return count;
}

/* The length of `word` if `text` starts with it in any letter case, or else 0. */
static size_t match(const char *text, const char *word)
{
    size_t i = 0;
    for (; word[i] != '\0'; i++) {
        if (text[i] != word[i] && !(g_ascii_isalpha(word[i]) && (text[i] ^ word[i]) == 'a' - 'A')) {
            return 0;
        }
    }
    return i;
}

/* Every label in a table comes past the lists of words, and this turns most away at once. */
static inline bool may_match(const char *text, const char *word)
{
    return ((*text ^ *word) & ~('a' - 'A')) == 0;
}

/* The lists end in NULL. */
static bool is_one_of(const char *text, size_t length, const char *const *words)
{
    for (; *words != NULL && length > 0; words++) {
        if (may_match(text, *words) && match(text, *words) == length) {
            return true;
        }
    }
    return false;
}

static bool starts_with_one_of(const char *text, const char *const *words)
{
    for (; *words != NULL; words++) {
        if (may_match(text, *words) && match(text, *words) > 0) {
            return true;
        }
    }
    return false;
}

/* #N/A in several languages, and the other errors of spreadsheets: #DIV/0!, #NUM!, #NAME?. */
static bool is_spreadsheet_error(const char *text, size_t length)
{
    static const char *const absent[] = {"#N/A", "#NA", "#NV", "#N/D", "#N/B", NULL};
    return is_one_of(text, length, absent) ||
           (length > 3 && text[0] == '#' && g_ascii_isupper(text[1]) && g_ascii_isupper(text[2]) &&
            (text[length - 1] == '!' || text[length - 1] == '?'));
}

bool sample_starts_comment(const char *at)
{
    if (*at == '#') {
        return !is_spreadsheet_error(at, strcspn(at, " \t\r\n,;"));
    }
    /* With the prompts of R and Python, a Markdown fence, and Excel's note of the separator. */
    static const char *const starts[] = {"%", "!", "//", ">", "```", "sep=", NULL};
    return starts_with_one_of(at, starts);
}

bool sample_cell_is_elision(const sample_cell *cell)
{
    static const char *const marks[] = {"..", "…", "⋮", "⋯", NULL};
    return cell->kind == SAMPLE_CELL_TEXT &&
           (starts_with_one_of(cell->text, marks) || sample_has_prefix(cell->text, "[ reached "));
}

/* NaN, infinity and C's %a, as the C libraries of Unix and Windows print them. */
static bool read_special_number(const char *text, size_t length, double *value)
{
    static const char *const infinite[] = {"inf", "infinity", "∞", NULL};
    static const char *const undefined[] = {"nan", "qnan", "snan", "nanq", NULL};
    static const char *const undefined_starts[] = {"nan(", "1.#IND", "1.#QNAN", "1.#SNAN", NULL};
    const size_t sign = *text == '-' || *text == '+';
    const char *word = text + sign;
    if (is_one_of(word, length - sign, infinite) || sample_has_prefix(word, "1.#INF")) {
        *value = *text == '-' ? -INFINITY : INFINITY;
        return true;
    }
    if (is_one_of(word, length - sign, undefined) || starts_with_one_of(word, undefined_starts)) {
        *value = NAN;
        return true;
    }
    /* Without its exponent, 0x1f is more likely a raw word than a sample. */
    if (match(word, "0x") > 0 &&
        (memchr(text, 'p', length) != NULL || memchr(text, 'P', length) != NULL)) {
        char *end = NULL;
        *value = g_ascii_strtod(text, &end);
        return end == text + length;
    }
    return false;
}

static sample_cell_kind classify(sample_cell *cell, bool allow_comma)
{
    static const char *const missing[] = {"NA",   "N/A", "<NA>",    "n.a.",     "null",
                                          "None", "nil", "missing", "NA_real_", "\\N",
                                          ".",    "?",   NULL};
    if (cell->length == 0) {
        return cell->quoted ? SAMPLE_CELL_MISSING : SAMPLE_CELL_EMPTY;
    }
    if (sample_number_scan(cell->text, allow_comma, &cell->number) == cell->text + cell->length) {
        return SAMPLE_CELL_NUMBER;
    }
    cell->number.mark = 0;
    if (read_special_number(cell->text, cell->length, &cell->number.value)) {
        return SAMPLE_CELL_NUMBER;
    }
    return is_one_of(cell->text, cell->length, missing) ||
                   is_spreadsheet_error(cell->text, cell->length)
               ? SAMPLE_CELL_MISSING
               : SAMPLE_CELL_TEXT;
}

/* What Python, NumPy, PyTorch and R print around a list's numbers. */
static bool is_list_syntax(const sample_cell *cell)
{
    static const char *const calls[] = {"array", "np.array",   "numpy.array", "tensor",
                                        "c",     "np.float64", "np.float32",  NULL};
    return sample_has_prefix(cell->text, "dtype=") ||
           (cell->text[cell->length] == '(' && is_one_of(cell->text, cell->length, calls));
}

static void set_text(sample_cell *cell, const char *start, const char *end)
{
    while (start < end && *start == ' ') {
        start++;
    }
    while (end > start && (g_ascii_isspace(end[-1]) || end[-1] == 0x1a)) {
        end--;
    }
    cell->text = start;
    cell->length = (size_t)(end - start);
}

static const char *closing_quote(const char *at, const char *end)
{
    for (; at < end; at++) {
        if (*at == '"' && *++at != '"') {
            return at - 1;
        }
    }
    return NULL;
}

/* Any cell but a bare number with nothing after it. Returns the byte that ends the cell. */
static const char *scan_other(const sample_dialect *dialect, const char *start, const char *end,
                              sample_cell *cell)
{
    const char *at = start, *quote = NULL;
    if (*start == '"') {
        quote = closing_quote(start + 1, end);
        if (quote == NULL) {
            cell->kind = SAMPLE_CELL_UNCLOSED;
            set_text(cell, start, sample_line_end(start, end));
            return end;
        }
        at = quote + 1;
    }
    while (at < end && !has_role(dialect, at, ENDS_CELL)) {
        at++;
    }
    set_text(cell, start, at);
    cell->quoted = quote != NULL && cell->text + cell->length == quote + 1;
    if (cell->quoted) {
        set_text(cell, start + 1, quote);
    }
    cell->kind = classify(cell, cell->quoted || dialect->bare_decimal_comma);
    const bool list = dialect->separator == SAMPLE_BY_LIST;
    if (cell->kind == SAMPLE_CELL_EMPTY && (list || dialect->separator == SAMPLE_BY_SPACE)) {
        cell->kind = SAMPLE_CELL_NONE;
    }
    if (list && cell->kind == SAMPLE_CELL_TEXT && is_list_syntax(cell)) {
        cell->kind = SAMPLE_CELL_NONE;
    }
    return at;
}

const char *sample_cell_scan(const sample_dialect *dialect, const char *at, const char *end,
                             bool first_in_row, sample_cell *cell)
{
    cell->text = at;
    cell->quoted = cell->ends_row = false;
    const char *stop = sample_number_scan(at, dialect->bare_decimal_comma, &cell->number);
    if (stop != NULL && has_role(dialect, stop, ENDS_CELL)) {
        cell->kind = SAMPLE_CELL_NUMBER;
        cell->length = (size_t)(stop - at);
    } else if (has_role(dialect, at, OPENS | CLOSES)) {
        cell->kind = has_role(dialect, at, OPENS) ? SAMPLE_CELL_OPEN : SAMPLE_CELL_CLOSE;
        cell->length = 1;
        return at + 1;
    } else if ((first_in_row || (*at == '#' && has_role(dialect, " ", ENDS_CELL))) &&
               sample_starts_comment(at)) {
        cell->kind = SAMPLE_CELL_COMMENT;
        cell->length = 0;
        return at;
    } else {
        stop = scan_other(dialect, at, end, cell);
    }
    if (has_role(dialect, stop, DELIMITER)) {
        return stop + 1;
    }
    cell->ends_row = stop == end || *stop == '\n' || *stop == '\r';
    return sample_skip_line_end(stop);
}
