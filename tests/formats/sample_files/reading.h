/* Reading a whole input at once, for tests. */
#ifndef TESTS_FORMATS_SAMPLE_FILES_READING_H
#define TESTS_FORMATS_SAMPLE_FILES_READING_H

#include "formats/sample_files/reader.h"
#include "support/testing.h"

typedef struct reading {
    GArray *values;
    GError *error;
    sample_summary summary; /* without its strings */
    char *sentence;
} reading;

void reading_clear(reading *result);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(reading, reading_clear)

/* `slice` is the number of values asked for in each call. */
reading read_bytes(const void *bytes, size_t size, sample_options options, size_t slice);
reading read_text(const char *text, const char *column);
reading read_path(const char *path, sample_options options);

/* As standard input, from a pipe that is written in small pieces. */
reading read_piped(const void *bytes, size_t size, sample_options options);

/* Both print `label` on failure. Values are compared bit for bit, but any NaN equals any other. */
void assert_values(const reading *result, const double *expected, size_t count, const char *label);
void assert_refused(const reading *result, sample_error code, const char *part, const char *label);

#endif
