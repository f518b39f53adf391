#include "formats/sample_files/reader.h"

#include "formats/sample_files/failure.h"
#include "formats/sample_files/npy.h"
#include "formats/sample_files/signature.h"
#include "formats/sample_files/text.h"

#include <inttypes.h>
#include <string.h>

struct sample_reader {
    char *name;
    sample_summary summary;
    sample_status status;
    GError *failure;
    sample_text *text; /* NULL for binary formats */
    sample_binary binary;
    sample_input input;
};

static const char *const format_names[] = {"auto", "text", "f64", "npy"};

const char *sample_format_name(sample_format format)
{
    return format_names[format];
}

bool sample_format_parse(const char *name, sample_format *format, GError **error)
{
    for (size_t i = 0; i < G_N_ELEMENTS(format_names); i++) {
        if (g_ascii_strcasecmp(name, format_names[i]) == 0) {
            *format = (sample_format)i;
            return true;
        }
    }
    const sample_excerpt shown = sample_excerpt_of(name, strlen(name));
    return SAMPLE_FAIL(error, OPTION, "--input \"%s\" is not a format; use auto, text, f64 or npy",
                       shown.text);
}

static sample_reader *new_reader(const char *path)
{
    sample_reader *reader = g_new0(sample_reader, 1);
    reader->name =
        strcmp(path, "-") == 0 ? g_strdup("standard input") : g_filename_display_name(path);
    reader->summary.name = reader->name;
    return reader;
}

static void report_failure(const sample_reader *reader, GError **error)
{
    g_propagate_prefixed_error(error, g_error_copy(reader->failure), "%s: ", reader->name);
}

static bool read_head(sample_reader *reader, const sample_options *options)
{
    sample_input *input = &reader->input;
    sample_summary *summary = &reader->summary;
    GError **error = &reader->failure;
    const char *column = options != NULL ? options->column : NULL;
    summary->format = options != NULL ? options->format : SAMPLE_FORMAT_AUTO;
    if (!sample_input_fill(input, error) ||
        !sample_settle_format(input, reader->name, &summary->format, error)) {
        return false;
    }
    switch (summary->format) {
    case SAMPLE_FORMAT_NPY:
        return sample_npy_open(&reader->binary, input, column, summary, error);
    case SAMPLE_FORMAT_F64:
        return sample_binary_open_raw(&reader->binary, input, column, summary, error);
    default:
        reader->text = sample_text_open(input, column, summary, error);
        return reader->text != NULL;
    }
}

static sample_reader *start(sample_reader *reader, const sample_options *options, GError **error)
{
    if (reader->failure == NULL && read_head(reader, options)) {
        return reader;
    }
    report_failure(reader, error);
    sample_reader_close(reader);
    return NULL;
}

sample_reader *sample_reader_open(const char *path, const sample_options *options, GError **error)
{
    sample_reader *reader = new_reader(path);
    sample_input_open(&reader->input, path, options != NULL && options->regular_only,
                      &reader->failure);
    return start(reader, options, error);
}

sample_reader *sample_reader_open_bytes(const char *name, const void *bytes, size_t size,
                                        const sample_options *options, GError **error)
{
    sample_reader *reader = new_reader(name);
    sample_input_open_bytes(&reader->input, bytes, size);
    return start(reader, options, error);
}

sample_status sample_reader_read(sample_reader *reader, double *values, size_t capacity,
                                 size_t *count, GError **error)
{
    *count = 0;
    if (reader->status == SAMPLE_MORE) {
        reader->status =
            reader->text != NULL
                ? sample_text_read(reader->text, values, capacity, count, &reader->failure)
                : sample_binary_read(&reader->binary, &reader->input, values, capacity, count,
                                     &reader->failure);
        reader->summary.count += *count;
    }
    if (reader->status == SAMPLE_END && reader->summary.count == 0) {
        reader->status = SAMPLE_FAILED;
        g_set_error(&reader->failure, SAMPLE_ERROR, SAMPLE_ERROR_EMPTY,
                    "it holds no numbers, only missing values (%" PRIu64 "); check how the samples "
                    "were saved, or choose another column with --column",
                    reader->summary.missing);
    }
    if (reader->status == SAMPLE_FAILED) {
        report_failure(reader, error);
    }
    return reader->status;
}

sample_summary sample_reader_summary(const sample_reader *reader)
{
    const sample_input *input = &reader->input;
    sample_summary summary = reader->summary;
    summary.bytes_read = input->fetched - sample_input_available(input);
    /* A file may still be growing. */
    summary.bytes_total = input->total > 0 ? MAX(input->total, input->fetched) : 0;
    return summary;
}

void sample_reader_close(sample_reader *reader)
{
    if (reader != NULL) {
        sample_text_close(reader->text);
        sample_input_close(&reader->input);
        g_clear_error(&reader->failure);
        g_free(reader->name);
        g_free(reader);
    }
}
