/* The encoding of a text file, from its bytes. */
#ifndef FORMATS_ENCODING_H
#define FORMATS_ENCODING_H

#include <stddef.h>
#include <stdint.h>

typedef enum text_encoding {
    ENCODING_UTF8,
    ENCODING_UTF16_LE,
    ENCODING_UTF16_BE,
    ENCODING_UTF32_LE,
    ENCODING_LEGACY, /* taken as Windows-1252; digits are the same in every code page */
} text_encoding;

/* The bytes may be only the start of a file. */
text_encoding detect_encoding(const uint8_t *bytes, size_t size);

/* As g_convert knows it. */
const char *encoding_name(text_encoding encoding);

#endif
