/* Turns the input into valid UTF-8, with typographic signs and spaces made plain. */
#ifndef FORMATS_SAMPLE_FILES_DECODER_H
#define FORMATS_SAMPLE_FILES_DECODER_H

#include "formats/encoding.h"
#include "formats/sample_files/input.h"

typedef struct sample_decoder {
    text_encoding encoding; /* UTF-8 turns to legacy at the first byte that is not UTF-8 */
    bool after_digit;
} sample_decoder;

static inline bool sample_is_utf16(text_encoding encoding)
{
    return encoding == ENCODING_UTF16_LE || encoding == ENCODING_UTF16_BE;
}

/* Consumes what it can of the input's buffer, and returns the number of bytes written. It leaves
 * the last few bytes until the input has ended, and half a UTF-16 unit for good. */
size_t sample_decode(sample_decoder *decoder, sample_input *input, char *out, size_t room);

#endif
