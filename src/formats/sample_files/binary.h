/* Reads packed floating-point values: a raw file, or the array in a NumPy file. */
#ifndef FORMATS_SAMPLE_FILES_BINARY_H
#define FORMATS_SAMPLE_FILES_BINARY_H

#include "formats/sample_files/input.h"

#define SAMPLE_UNCOUNTED UINT64_MAX

typedef struct sample_binary {
    size_t size; /* of an item: 4 or 8 bytes */
    bool big_endian;
    uint64_t items;    /* in the whole array, or SAMPLE_UNCOUNTED */
    uint64_t next;     /* the items wanted are next, next + stride, ... */
    uint64_t stride;   /* at least 1 */
    uint64_t stop;     /* ... up to, and without, this one */
    uint64_t position; /* items consumed */
} sample_binary;

bool sample_binary_open_raw(sample_binary *binary, const sample_input *input, const char *column,
                            sample_summary *summary, GError **error);

/* Whether `bytes` is the right length for the data. Where it is known ahead, ask ahead. */
bool sample_binary_check_length(const sample_binary *binary, uint64_t bytes, GError **error);

/* Before any is consumed: gives an item, if the buffer holds it. */
bool sample_binary_peek(const sample_binary *binary, const sample_input *input, uint64_t item,
                        double *value);

sample_status sample_binary_read(sample_binary *binary, sample_input *input, double *values,
                                 size_t capacity, size_t *count, GError **error);

#endif
