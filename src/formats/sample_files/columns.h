/* Chooses the column of samples from the first rows of a table. */
#ifndef FORMATS_SAMPLE_FILES_COLUMNS_H
#define FORMATS_SAMPLE_FILES_COLUMNS_H

#include "formats/sample_files/dialect.h"

typedef struct sample_row {
    const char *start;
    const sample_cell *cells;
    size_t count;
    size_t width; /* without the empty cells at its end */
} sample_row;

typedef struct sample_table {
    const sample_head *head;
    sample_separator separator;
    const sample_row *above; /* the line over the data, which may be a header; or NULL */
    const sample_row *rows;
    size_t row_count; /* at least 1 */
} sample_table;

/* When every number is read, only the first so many columns can be left out as labels. */
enum { SAMPLE_LABEL_COLUMNS = 64 };

typedef struct sample_selection {
    bool every;              /* every column but the labels, in rows of any length */
    size_t column;           /* otherwise this one, from 0 */
    uint64_t labels;         /* a bit for each column of text or of row numbers */
    bool r_labels;           /* each row starts as [8] does */
    size_t width;            /* cells in a row */
    bool trailing_separator; /* rows end in a separator, which is not a missing value */
    char *name;              /* owned; NULL if the column has none */
} sample_selection;

/* `wanted` is the value of --column, or NULL. */
bool sample_select(const sample_table *table, const char *wanted, sample_selection *selection,
                   GError **error);

static inline bool sample_is_selected(const sample_selection *selection, size_t column)
{
    return selection->every ? column >= SAMPLE_LABEL_COLUMNS || !(selection->labels >> column & 1)
                            : column == selection->column;
}

static inline bool sample_wants_all(const char *wanted)
{
    return wanted != NULL && g_ascii_strcasecmp(wanted, "all") == 0;
}

#endif
