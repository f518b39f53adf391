/* Finds how the cells of a text are separated. */
#ifndef FORMATS_SAMPLE_FILES_DIALECT_H
#define FORMATS_SAMPLE_FILES_DIALECT_H

#include "formats/sample_files/cell.h"

/* The start of a text, with a NUL at `end`. */
typedef struct sample_head {
    const char *start;
    const char *end;
    bool whole; /* nothing follows */
} sample_head;

static inline uint64_t sample_line_of(const sample_head *head, const char *at)
{
    return 1 + sample_count_line_ends(head->start, at);
}

/* Whether a blank line or a comment comes between two lines, given by their starts. */
static inline bool sample_lines_apart(const char *upper, const char *lower)
{
    return sample_count_line_ends(upper, lower) > 1;
}

/* Where a bracketed list of numbers starts, or NULL if the text is not one. */
const char *sample_find_list(const sample_head *head);

/* Whether R's print-out of a vector or matrix has this label: [8] or [8,]. */
bool sample_is_r_label(const char *at);

/* Whether the text could be one number with its thousands grouped: 1,234 or 1,234.5. */
bool sample_looks_grouped(const char *at, const char *end, char group, char mark);

/* For a text that is not a list. `column_given` settles a doubtful comma as a separator. */
bool sample_find_separator(const sample_head *head, bool column_given, sample_separator *separator,
                           GError **error);

#endif
