/* Errors, and what their messages and the summary are worded with. */
#ifndef FORMATS_SAMPLE_FILES_FAILURE_H
#define FORMATS_SAMPLE_FILES_FAILURE_H

#include "formats/sample_files/reader.h"

#include <inttypes.h>

/* Sets the error, and is false. */
#define SAMPLE_FAIL(error, code, ...)                                                              \
    (g_set_error(error, SAMPLE_ERROR, SAMPLE_ERROR_##code, __VA_ARGS__), false)

#define SAMPLE_AT_LINE "line %" PRIu64 ": "
#define SAMPLE_FAIL_AT(line, error, code, format, ...)                                             \
    SAMPLE_FAIL(error, code, SAMPLE_AT_LINE format, (uint64_t)(line), __VA_ARGS__)

/* Adds a candidate to a SAMPLE_ERROR_WHICH_COLUMN. `column` counts from 0. */
void sample_error_add_column(GError **error, uint64_t column, sample_candidate candidate);

#define PLURAL(count, one, several) g_dngettext(NULL, one, several, (gulong)(count))

sample_excerpt sample_excerpt_of(const char *text, size_t length);

void sample_add_remark(sample_summary *summary, sample_remark_kind kind, uint64_t line,
                       const char *start, const char *end);

#endif
