/* Splits text into cells, and says what each holds. */
#ifndef FORMATS_SAMPLE_FILES_CELL_H
#define FORMATS_SAMPLE_FILES_CELL_H

#include "formats/sample_files/number.h"
#include "formats/sample_files/reader.h"

#include <string.h>

typedef enum sample_separator {
    SAMPLE_BY_SPACE, /* any run of spaces and tabs */
    SAMPLE_BY_COMMA,
    SAMPLE_BY_SEMICOLON,
    SAMPLE_BY_TAB,
    SAMPLE_BY_LIST, /* spaces, commas and semicolons alike, inside brackets */
} sample_separator;

typedef struct sample_dialect {
    sample_separator separator;
    bool bare_decimal_comma; /* allowed outside quotes */
    uint8_t roles[256];      /* of each byte */
} sample_dialect;

typedef enum sample_cell_kind {
    SAMPLE_CELL_NUMBER,
    SAMPLE_CELL_MISSING, /* NA and the like */
    SAMPLE_CELL_EMPTY,
    SAMPLE_CELL_TEXT,
    SAMPLE_CELL_NONE,    /* not a cell: spaces that end a row, or a word of a list's syntax */
    SAMPLE_CELL_COMMENT, /* not consumed; it runs to the end of the line */
    SAMPLE_CELL_OPEN,    /* a list's brackets */
    SAMPLE_CELL_CLOSE,
    SAMPLE_CELL_UNCLOSED, /* a quote with no partner */
} sample_cell_kind;

typedef struct sample_cell {
    sample_cell_kind kind;
    sample_number number;
    const char *text; /* without padding and outer quotes */
    size_t length;
    bool quoted;
    bool ends_row; /* by a line end, which is consumed, or by the end of the text */
} sample_cell;

sample_dialect sample_dialect_of(sample_separator separator);

/* In all of these the text has a NUL at `end`. */
const char *sample_skip_padding(const sample_dialect *dialect, const char *at);

/* Reads the cell at `at`, which is past any padding, and returns where the next one starts. */
const char *sample_cell_scan(const sample_dialect *dialect, const char *at, const char *end,
                             bool first_in_row, sample_cell *cell);

/* Whether a line whose first character past the padding is at `at` is a comment. */
bool sample_starts_comment(const char *at);

const char *sample_line_end(const char *at, const char *end);

/* Steps over the LF, CR or CRLF at `at`, if there is one. */
const char *sample_skip_line_end(const char *at);
uint64_t sample_count_line_ends(const char *at, const char *end);

/* Whether the cell keeps its row from being blank. pandas writes a lone "" for a missing value. */
static inline bool sample_cell_has_content(const sample_cell *cell, size_t column)
{
    return cell->length > 0 || (cell->quoted && cell->ends_row && column == 0);
}

/* Whether the cell stands for values that a print-out left out. */
bool sample_cell_is_elision(const sample_cell *cell);

/* Unlike g_str_has_prefix, this never measures the text, which may be a whole buffer. */
static inline bool sample_has_prefix(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

#endif
