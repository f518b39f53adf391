#include "formats/sample_files/signature.h"

#include "formats/sample_files/decoder.h"
#include "formats/sample_files/failure.h"

#include <string.h>

/* Fewer bytes than this could be doubles that look like text by chance. */
enum { CONVINCING_TEXT = 32, INSPECTED = 1024 };

#define MAGIC(bytes) bytes, sizeof(bytes) - 1
#define EXPORT "; export the samples as CSV, plain text or .npy"
#define UNPACK "; unpack it first, or pipe the unpacked data in and give - as the file"

static const struct foreign_format {
    const char *magic;
    size_t length;
    const char *message;
} foreign_formats[] = {
    {MAGIC("PK\x03\x04"), "this is a workbook or another zip archive (.xlsx, .ods, .npz); save the "
                          "sheet as CSV, or unpack the archive"},
    {MAGIC("\xd0\xcf\x11\xe0"),
     "this is an Excel workbook or another Office file; save the sheet as CSV"},
    {MAGIC("\x1f\x8b\x08"),
     "this is compressed with gzip, as R's .rds and .RData files also are" UNPACK
     "; from R, use write.csv"},
    {MAGIC("BZh91AY"), "this is compressed with bzip2" UNPACK},
    {MAGIC("\xfd\x37zXZ"), "this is compressed with xz" UNPACK},
    {MAGIC("\x28\xb5\x2f\xfd"), "this is compressed with zstd" UNPACK},
    {MAGIC("\x89HDF"), "this is an HDF5 file" EXPORT},
    {MAGIC("MATLAB 5.0 MAT"), "this is a MATLAB .mat file" EXPORT},
    {MAGIC("MATLAB 7.3 MAT"), "this is a MATLAB .mat file" EXPORT},
    {MAGIC("PAR1\x15"), "this is a Parquet file" EXPORT},
    {MAGIC("%PDF-"), "this is a PDF document" EXPORT},
    {MAGIC("\x89PNG"), "this is a PNG picture" EXPORT},
    {MAGIC("{\\rtf"), "this is a rich text document; save it as plain text"},
    {MAGIC("<?xml"), "this is an XML document or workbook" EXPORT},
    {MAGIC("\xff\xfe\0\0"), "this is UTF-32 text; save it as UTF-8"},
    {MAGIC("\0\0\xfe\xff"), "this is UTF-32 text; save it as UTF-8"},
};

static bool starts_with(const sample_input *input, const char *magic, size_t length)
{
    return input->end >= length && memcmp(input->buffer, magic, length) == 0;
}

static bool has_extension(const char *name, const char *extension)
{
    const char *dot = strrchr(name, '.');
    return dot != NULL && g_ascii_strcasecmp(dot, extension) == 0;
}

/* Text may hold an escape, and the end-of-file mark of DOS. */
static bool is_binary_byte(uint8_t byte)
{
    return byte < ' ' && (byte < '\t' || byte > '\r') && byte != 0x1a && byte != 0x1b;
}

static bool looks_binary(const sample_input *input)
{
    if (sample_is_utf16(detect_encoding(input->buffer, input->end))) {
        return false;
    }
    const size_t size = MIN(input->end, INSPECTED);
    size_t binary = 0;
    for (size_t i = 0; i < size; i++) {
        binary += is_binary_byte(input->buffer[i]);
    }
    /* A stray byte in a text is better reported with its line. */
    return binary * 50 > size;
}

static bool is_surely_text(const sample_input *input)
{
    const size_t size = MIN(input->end, INSPECTED);
    size_t numeric = 0;
    for (size_t i = 0; i < size; i++) {
        if (is_binary_byte(input->buffer[i])) {
            return false;
        }
        numeric += g_ascii_isdigit(input->buffer[i]) != 0;
    }
    return size >= CONVINCING_TEXT && numeric * 4 > size;
}

static bool refuse_foreign(const sample_input *input, GError **error)
{
    for (size_t i = 0; i < G_N_ELEMENTS(foreign_formats); i++) {
        const struct foreign_format *foreign = &foreign_formats[i];
        if (starts_with(input, foreign->magic, foreign->length)) {
            return SAMPLE_FAIL(error, UNSUPPORTED, "%s", foreign->message);
        }
    }
    return true;
}

bool sample_settle_format(const sample_input *input, const char *name, sample_format *format,
                          GError **error)
{
    if (input->end == 0) {
        return SAMPLE_FAIL(error, EMPTY,
                           "it is empty (0 bytes); check that the samples were written to it");
    }
    const bool stated = *format != SAMPLE_FORMAT_AUTO;
    if (starts_with(input, MAGIC("\x93NUMPY"))) {
        if (stated && *format != SAMPLE_FORMAT_NPY) {
            return SAMPLE_FAIL(error, OPTION, "this is a NumPy file; leave out --input %s",
                               sample_format_name(*format));
        }
        *format = SAMPLE_FORMAT_NPY;
        return true;
    }
    if (*format == SAMPLE_FORMAT_NPY) {
        return SAMPLE_FAIL(error, OPTION,
                           "it does not start as a NumPy file does; leave out --input npy, or "
                           "give --input f64 for raw doubles");
    }
    /* Raw doubles can start with any bytes, so --input f64 outranks a signature. */
    if (*format != SAMPLE_FORMAT_F64 && !refuse_foreign(input, error)) {
        return false;
    }
    if (!stated) {
        *format = has_extension(name, ".f64") ? SAMPLE_FORMAT_F64 : SAMPLE_FORMAT_TEXT;
    }
    if (*format == SAMPLE_FORMAT_F64 && is_surely_text(input)) {
        return SAMPLE_FAIL(error, OPTION, "this is text, not raw doubles; give --input text");
    }
    if (!stated && *format == SAMPLE_FORMAT_TEXT && looks_binary(input)) {
        return SAMPLE_FAIL(
            error, UNSUPPORTED,
            "this is binary data of no known kind; give --input f64 if it is raw "
            "little-endian doubles, or else export the samples as CSV, plain text or .npy");
    }
    return true;
}
