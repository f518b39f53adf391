/* Turns the input into valid UTF-8, with typographic signs and spaces made plain. */
#ifndef FORMATS_SAMPLES_DECODER_H
#define FORMATS_SAMPLES_DECODER_H

#include "formats/samples/input.h"

typedef enum sample_encoding {
    SAMPLE_UTF8,
    SAMPLE_UTF16_LE,
    SAMPLE_UTF16_BE,
    SAMPLE_LEGACY, /* taken as Windows-1252; digits are the same in every code page */
} sample_encoding;

typedef struct sample_decoder {
    sample_encoding encoding; /* UTF-8 turns to legacy at the first byte that is not UTF-8 */
    bool after_digit;
    gunichar legacy[128]; /* the upper half of the code page, filled as it is met */
} sample_decoder;

sample_encoding sample_detect_encoding(const sample_input *input);
const char *sample_encoding_name(sample_encoding encoding);

static inline bool sample_is_utf16(sample_encoding encoding)
{
    return encoding == SAMPLE_UTF16_LE || encoding == SAMPLE_UTF16_BE;
}

/* Consumes what it can of the input's buffer, and returns the number of bytes written. It leaves
 * the last few bytes until the input has ended, and half a UTF-16 unit for good. */
size_t sample_decode(sample_decoder *decoder, sample_input *input, char *out, size_t room);

#endif
