#include "formats/sample_files/npy.h"

#include "formats/sample_files/columns.h"
#include "formats/sample_files/failure.h"

#include <inttypes.h>
#include <string.h>

enum { VERSION_AT = 6, LENGTH_AT = 8, LONGEST_HEADER = 65535 };

/* Keeps every byte offset far from overflow. */
#define MOST_ITEMS (UINT64_C(1) << 56)

#define CONVERT "save a plain array of floats, as numpy.save(file, x.astype(float)) does"

typedef struct array_shape {
    uint64_t rows, columns;
    bool by_column; /* Fortran's order */
} array_shape;

static bool fail_damaged(const char *key, GError **error)
{
    return SAMPLE_FAIL(error, MALFORMED,
                       "the NumPy header has no readable '%s'; save the array again", key);
}

static bool fail_cut(GError **error)
{
    return SAMPLE_FAIL(error, TRUNCATED,
                       "it stops inside the NumPy header, so it was cut short; save or copy it "
                       "again");
}

static char *take_header(sample_input *input, GError **error)
{
    const uint8_t *bytes = input->buffer;
    const size_t start = LENGTH_AT + (bytes[VERSION_AT] == 1 ? 2 : 4);
    if (input->end < start) {
        fail_cut(error);
        return NULL;
    }
    if (bytes[VERSION_AT] < 1 || bytes[VERSION_AT] > 3) {
        g_set_error(error, SAMPLE_ERROR, SAMPLE_ERROR_UNSUPPORTED,
                    "this is version %d.%d of NumPy's format; save it as version 1, 2 or 3",
                    bytes[VERSION_AT], bytes[VERSION_AT + 1]);
        return NULL;
    }
    size_t length = 0;
    for (size_t i = start; i > LENGTH_AT; i--) {
        length = length << 8 | bytes[i - 1];
    }
    if (length > LONGEST_HEADER) {
        g_set_error(error, SAMPLE_ERROR, SAMPLE_ERROR_UNSUPPORTED,
                    "the NumPy header has %zu bytes, and the limit is %d; " CONVERT, length,
                    LONGEST_HEADER);
        return NULL;
    }
    if (input->end < start + length) {
        fail_cut(error);
        return NULL;
    }
    input->start = start + length;
    return g_strndup((const char *)bytes + start, length);
}

static const char *skip_spaces(const char *at)
{
    return at + strspn(at, " \t\r\n");
}

/* The header is a Python dictionary. Gives "" for a key that it lacks. */
static const char *value_of(const char *header, const char *key)
{
    const char *at = strstr(header, key);
    if (at == NULL) {
        return "";
    }
    at += strlen(key);
    at = skip_spaces(at + strspn(at, "'\""));
    return *at == ':' ? skip_spaces(at + 1) : "";
}

static bool read_type(const char *header, sample_binary *binary, GError **error)
{
    const char *at = value_of(header, "descr");
    if (*at == '[') {
        return SAMPLE_FAIL(error, UNSUPPORTED,
                           "the array holds records with named fields; save one field alone");
    }
    if (*at != '\'' && *at != '"') {
        return fail_damaged("descr", error);
    }
    const char *type = at + 1;
    const size_t length = strcspn(type, "'\"");
    if (length != 3 || (type[0] != '<' && type[0] != '>') || type[1] != 'f' ||
        (type[2] != '4' && type[2] != '8')) {
        const sample_excerpt shown = sample_excerpt_of(type, length);
        return SAMPLE_FAIL(error, UNSUPPORTED,
                           "the array's dtype is '%s', not float32 or float64; " CONVERT,
                           shown.text);
    }
    binary->big_endian = type[0] == '>';
    binary->size = type[2] == '4' ? sizeof(float) : sizeof(double);
    return true;
}

static bool read_shape(const char *header, array_shape *shape, GError **error)
{
    const char *order = value_of(header, "fortran_order");
    shape->by_column = g_str_has_prefix(order, "True");
    if (!shape->by_column && !g_str_has_prefix(order, "False")) {
        return fail_damaged("fortran_order", error);
    }
    const char *at = value_of(header, "shape");
    if (*at != '(') {
        return fail_damaged("shape", error);
    }
    uint64_t sizes[2] = {1, 1};
    size_t dimensions = 0;
    for (at = skip_spaces(at + 1); g_ascii_isdigit(*at); dimensions++) {
        char *end = NULL;
        sizes[dimensions % 2] = g_ascii_strtoull(at, &end, 10);
        at = end + strspn(end, "L, "); /* Python 2 wrote 200L */
    }
    if (*at != ')' || (sizes[1] > 0 && sizes[0] > MOST_ITEMS / sizes[1])) {
        return fail_damaged("shape", error);
    }
    if (dimensions > 2) {
        return SAMPLE_FAIL(
            error, UNSUPPORTED,
            "the array has %zu dimensions, and at most 2 can be read; save x.ravel()", dimensions);
    }
    shape->rows = sizes[0];
    shape->columns = sizes[1];
    return (shape->rows > 0 && shape->columns > 0) ||
           SAMPLE_FAIL(error, EMPTY, "the array is empty; check that the samples were put in it");
}

static void offer_columns(array_shape shape, const sample_binary *binary, const sample_input *input,
                          GError **error)
{
    for (uint64_t c = 0; c < MIN(shape.columns, SAMPLE_MOST_CANDIDATES); c++) {
        sample_candidate candidate = {0};
        for (uint64_t r = 0; r < MIN(shape.rows, SAMPLE_PREVIEW_VALUES); r++) {
            const uint64_t item = shape.by_column ? c * shape.rows + r : r * shape.columns + c;
            candidate.value_count += sample_binary_peek(binary, input, item, &candidate.values[r]);
        }
        sample_error_add_column(error, c, candidate);
    }
}

static bool select_column(array_shape shape, const sample_input *input, const char *column,
                          sample_binary *binary, sample_summary *summary, GError **error)
{
    binary->items = binary->stop = shape.rows * shape.columns;
    binary->stride = 1;
    if (sample_wants_all(column) || (column == NULL && (shape.rows == 1 || shape.columns == 1))) {
        return true;
    }
    if (column == NULL) {
        g_set_error(error, SAMPLE_ERROR, SAMPLE_ERROR_WHICH_COLUMN,
                    "the array has %" PRIu64 " rows and %" PRIu64 " columns; choose one "
                    "with --column 1 to %" PRIu64 ", or give --column all",
                    shape.rows, shape.columns, shape.columns);
        offer_columns(shape, binary, input, error);
        return false;
    }
    guint64 number = 0;
    if (!g_ascii_string_to_unsigned(column, 10, 1, shape.columns, &number, NULL)) {
        const sample_excerpt shown = sample_excerpt_of(column, strlen(column));
        return SAMPLE_FAIL(error, OPTION,
                           "there is no column \"%s\"; give --column a number from 1 to %" PRIu64,
                           shown.text, shape.columns);
    }
    summary->column = number;
    if (shape.by_column) {
        binary->next = (number - 1) * shape.rows;
        binary->stop = number * shape.rows;
    } else {
        binary->next = number - 1;
        binary->stride = shape.columns;
    }
    return true;
}

bool sample_npy_open(sample_binary *binary, sample_input *input, const char *column,
                     sample_summary *summary, GError **error)
{
    *binary = (sample_binary){0};
    g_autofree char *header = take_header(input, error);
    array_shape shape = {0};
    if (header == NULL || !read_type(header, binary, error) || !read_shape(header, &shape, error) ||
        !select_column(shape, input, column, binary, summary, error)) {
        return false;
    }
    summary->single_precision = binary->size == sizeof(float);
    summary->layout = summary->single_precision ? "NumPy float32" : "NumPy float64";
    return input->total < input->start ||
           sample_binary_check_length(binary, input->total - input->start, error);
}
