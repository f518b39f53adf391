/* Reads packed floating-point values: a raw file, or the array in a NumPy file. */
#ifndef FORMATS_SAMPLE_FILES_BINARY_H
#define FORMATS_SAMPLE_FILES_BINARY_H

#include "formats/sample_files/input.h"

#include <string.h>

#define SAMPLE_UNCOUNTED UINT64_MAX

typedef struct sample_binary {
    size_t size; /* of an item: 4 or 8 bytes */
    bool big_endian;
    uint64_t items;              /* in the whole array, or SAMPLE_UNCOUNTED */
    uint64_t next, stride, stop; /* the items wanted are next, next + stride, ... below stop */
    uint64_t position;           /* items consumed */
} sample_binary;

/* Consumes a NumPy file's header, and sets `binary` to read the column. */
bool sample_npy_open(sample_binary *binary, sample_input *input, const char *column,
                     sample_summary *summary, GError **error);

/* Whether `bytes` is the right length for the data. Where it is known ahead, ask ahead. */
bool sample_binary_check_length(const sample_binary *binary, uint64_t bytes, GError **error);

sample_status sample_binary_read(sample_binary *binary, sample_input *input, double *values,
                                 size_t capacity, size_t *count, GError **error);

static inline double sample_binary_item(const sample_binary *binary, const uint8_t *items,
                                        uint64_t index)
{
    union {
        uint64_t long_bits;
        uint32_t short_bits;
        double as_double;
        float as_float;
    } item;
    if (binary->size == sizeof(double)) {
        memcpy(&item, items + index * sizeof(double), sizeof(double));
        item.long_bits =
            binary->big_endian ? GUINT64_FROM_BE(item.long_bits) : GUINT64_FROM_LE(item.long_bits);
        return item.as_double;
    }
    memcpy(&item, items + index * sizeof(float), sizeof(float));
    item.short_bits =
        binary->big_endian ? GUINT32_FROM_BE(item.short_bits) : GUINT32_FROM_LE(item.short_bits);
    return item.as_float;
}

#endif
