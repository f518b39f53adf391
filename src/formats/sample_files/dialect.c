#include "formats/sample_files/dialect.h"

#include "formats/sample_files/failure.h"

#include <inttypes.h>

enum { SURVEYED_LINES = 400, CONVINCING_CELLS = 3, LONGEST_NAME = 64 };

#define DIGITS "0123456789"

typedef struct line {
    const char *start;
    const char *end;
} line;

/* Moves on to the next line that is neither blank nor a comment. Start with both ends equal. */
static bool next_line(const sample_head *head, line *current)
{
    const char *at = current->end;
    while (at < head->end) {
        at += strspn(at, " \r\n");
        *current = (line){at, sample_line_end(at, head->end)};
        if (current->end > at && !sample_starts_comment(at + strspn(at, " \t"))) {
            return true;
        }
        at = current->end;
    }
    return false;
}

bool sample_is_r_label(const char *at)
{
    const size_t digits = *at == '[' ? strspn(at + 1, DIGITS) : 0;
    return digits > 0 &&
           (sample_has_prefix(at + 1 + digits, "] ") || sample_has_prefix(at + 1 + digits, ",] "));
}

/* Steps over "z =", "z <-" or a notebook's "Out[3]:". */
static const char *skip_assignment(line text)
{
    const char *limit = text.start + MIN(text.end - text.start, LONGEST_NAME);
    for (const char *at = text.start; at < limit && g_ascii_isalpha(*text.start); at++) {
        if (*at == '(' || *at == ',') {
            break;
        }
        if (*at == '=' || sample_has_prefix(at, "<-") ||
            (*at == ':' && sample_has_prefix(text.start, "Out["))) {
            return at + (*at == '<' ? 2 : 1);
        }
    }
    return text.start;
}

/* A title such as "(a) first run" has a bracket too, but words come soon after it. */
static bool starts_list(const sample_dialect *dialect, const char *at, const char *end)
{
    int64_t depth = 0, values = 0;
    bool square = false;
    while (at < end && values < CONVINCING_CELLS) {
        sample_cell cell;
        at = sample_cell_scan(dialect, sample_skip_padding(dialect, at), end, false, &cell);
        if (cell.kind == SAMPLE_CELL_OPEN || cell.kind == SAMPLE_CELL_CLOSE) {
            depth += cell.kind == SAMPLE_CELL_OPEN ? 1 : -1;
            square = *cell.text == '[';
        } else if (cell.kind == SAMPLE_CELL_COMMENT) {
            at = sample_line_end(at, end);
        } else if (cell.kind != SAMPLE_CELL_NONE) {
            if (depth <= 0 || (cell.kind == SAMPLE_CELL_TEXT && !sample_cell_is_elision(&cell))) {
                /* A word among numbers in square brackets is damage, to be reported. */
                return depth > 0 && square && values > 0;
            }
            values++;
        } else if (cell.ends_row && depth <= 0 && values == 0) {
            return false;
        }
    }
    return values > 0;
}

const char *sample_find_list(const sample_head *head)
{
    const sample_dialect dialect = sample_dialect_of(SAMPLE_BY_LIST);
    line text = {head->start, head->start};
    for (int seen = 0; seen < SURVEYED_LINES && next_line(head, &text); seen++) {
        const char *first = sample_skip_padding(&dialect, text.start);
        sample_cell cell;
        sample_cell_scan(&dialect, first, head->end, false, &cell);
        if (cell.kind == SAMPLE_CELL_NUMBER || sample_is_r_label(first) ||
            sample_has_prefix(first, "[,1]")) {
            break;
        }
        const char *start = skip_assignment(text);
        if (starts_list(&dialect, start, head->end)) {
            return start;
        }
    }
    return NULL;
}

bool sample_looks_grouped(const char *at, const char *end, char group, char mark)
{
    at += *at == '-' || *at == '+';
    const size_t leading = strspn(at, DIGITS);
    if (leading < 1 || leading > 3 || *at == '0' || at[leading] != group) {
        return false;
    }
    for (at += leading; at < end && *at == group && strspn(at + 1, DIGITS) == 3;) {
        at += 4;
    }
    if (at < end && *at == mark) {
        at += 1 + strspn(at + 1, DIGITS);
    }
    return at == end;
}

static bool has_bare(line text, char wanted)
{
    bool quoted = false;
    for (const char *at = text.start; at < text.end; at++) {
        quoted ^= *at == '"';
        /* A tab after another separator is padding. */
        const bool padding = *at == '\t' && at > text.start && (at[-1] == ',' || at[-1] == ';');
        if (*at == wanted && !quoted && !padding) {
            return true;
        }
    }
    return false;
}

/* Counts of the words, between spaces, that hold a comma. */
typedef struct comma_evidence {
    size_t words;
    size_t numbers; /* 1,5 */
    size_t decimal; /* -0,5 and 1,05: nobody writes the whole numbers -0 and 05 */
    size_t grouped; /* 1,234.5 and 1.234,5 */
    size_t signs;   /* 1,-5 */
    line example;
} comma_evidence;

static void weigh_word(line word, comma_evidence *evidence)
{
    const char *comma = memchr(word.start, ',', (size_t)(word.end - word.start));
    if (comma == NULL || sample_is_r_label(word.start)) {
        return;
    }
    if (evidence->words++ == 0) {
        evidence->example = word;
    }
    sample_number number;
    if (sample_number_scan(word.start, true, &number) == word.end && comma > word.start) {
        evidence->numbers++;
        evidence->decimal +=
            sample_has_prefix(word.start, "-0,") || (comma[1] == '0' && g_ascii_isdigit(comma[2]));
    } else {
        evidence->grouped += sample_looks_grouped(word.start, word.end, ',', '.') ||
                             sample_looks_grouped(word.start, word.end, '.', ',');
        evidence->signs += comma[1] == '-' && g_ascii_isdigit(comma[2]);
    }
}

static comma_evidence weigh_commas(const line *lines, size_t count)
{
    comma_evidence evidence = {0};
    for (size_t i = 0; i < count; i++) {
        for (const char *at = lines[i].start; at < lines[i].end;) {
            const line word = {at, at + strcspn(at, " \t\r\n")};
            weigh_word(word, &evidence);
            at = word.end + 1;
        }
    }
    return evidence;
}

/* Whether the first line with a comma is a header such as "id,z", or counting starts: 1, 2, 3. */
static bool starts_as_table(const sample_head *head)
{
    static const char *const counting[] = {"1,", "2,", "3,"};
    size_t counted = 0;
    for (line text = {head->start, head->start}; next_line(head, &text);) {
        if (!has_bare(text, ',')) {
            continue;
        }
        if (counted == 0 && *text.start != '-' && !g_ascii_isdigit(*text.start)) {
            return true;
        }
        if (!sample_has_prefix(text.start, counting[counted]) ||
            memchr(text.start, '.', (size_t)(text.end - text.start)) == NULL) {
            return false;
        }
        if (++counted == G_N_ELEMENTS(counting)) {
            return true;
        }
    }
    return false;
}

static bool judge_commas(const sample_head *head, const comma_evidence *evidence, bool column_given,
                         sample_separator *separator, GError **error)
{
    const bool numbers = 2 * evidence->numbers > evidence->words && evidence->signs == 0;
    const bool grouped = evidence->grouped > 0 && evidence->grouped == evidence->words;
    if (evidence->words == 0 || (numbers && evidence->decimal > 0)) {
        *separator = SAMPLE_BY_SPACE;
        return true;
    }
    *separator = SAMPLE_BY_COMMA;
    if ((!numbers && !grouped) || column_given || starts_as_table(head)) {
        return true;
    }
    const line word = evidence->example;
    const sample_excerpt shown = sample_excerpt_of(word.start, (size_t)(word.end - word.start));
    return SAMPLE_FAIL(error, AMBIGUOUS,
                       "line %" PRIu64 ": \"%s\" could be one number or two columns; for columns, "
                       "choose one with --column; otherwise save the numbers with a decimal point "
                       "and no thousands separator",
                       sample_line_of(head, word.start), shown.text);
}

static bool most_have(const line *lines, size_t count, char wanted)
{
    size_t having = 0;
    for (size_t i = 0; i < count; i++) {
        having += has_bare(lines[i], wanted);
    }
    return having > 0 && 2 * having >= count;
}

bool sample_find_separator(const sample_head *head, bool column_given, sample_separator *separator,
                           GError **error)
{
    line lines[SURVEYED_LINES];
    size_t count = 0;
    line text = {head->start, head->start};
    while (count < SURVEYED_LINES && next_line(head, &text)) {
        if (text.start + strcspn(text.start, DIGITS "\r\n") < text.end) {
            lines[count++] = text;
        }
    }
    /* Titles say nothing about the table below them, so the first lines have no vote. */
    const size_t titles = count > 2 ? count / 2 : 0;
    const line *body = lines + titles;
    const size_t voters = count - titles;
    *separator = SAMPLE_BY_SPACE;
    if (most_have(body, voters, '\t')) {
        *separator = SAMPLE_BY_TAB;
    } else if (most_have(body, voters, ';')) {
        *separator = SAMPLE_BY_SEMICOLON;
    } else if (most_have(body, voters, ',')) {
        comma_evidence evidence = weigh_commas(body, voters);
        const comma_evidence everywhere = weigh_commas(lines, count);
        evidence.decimal = everywhere.decimal;
        evidence.example = everywhere.example;
        return judge_commas(head, &evidence, column_given, separator, error);
    }
    return true;
}
