/* Reads the values of a text, once its layout is known. */
#ifndef FORMATS_SAMPLE_FILES_TEXT_H
#define FORMATS_SAMPLE_FILES_TEXT_H

#include "formats/sample_files/input.h"

typedef struct sample_text sample_text;

/* The input is filled and unread. It and the summary, which is kept up to date in all but its
 * count and bytes, must outlast the result. */
sample_text *sample_text_open(sample_input *input, const char *column, sample_summary *summary,
                              GError **error);
sample_status sample_text_read(sample_text *text, double *values, size_t capacity, size_t *count,
                               GError **error);
void sample_text_close(sample_text *text);

#endif
