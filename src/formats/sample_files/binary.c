#include "formats/sample_files/binary.h"

#include "formats/sample_files/columns.h"
#include "formats/sample_files/failure.h"

#include <inttypes.h>
#include <string.h>

bool sample_binary_open_raw(sample_binary *binary, const sample_input *input, const char *column,
                            sample_summary *summary, GError **error)
{
    *binary = (sample_binary){
        .size = sizeof(double),
        .items = SAMPLE_UNCOUNTED,
        .stride = 1,
        .stop = SAMPLE_UNCOUNTED,
    };
    summary->layout = "raw float64";
    if (column != NULL && strcmp(column, "1") != 0 && !sample_wants_all(column)) {
        return SAMPLE_FAIL(error, OPTION, "raw doubles have no columns; leave out --column");
    }
    return sample_binary_check_length(binary, input->total, error);
}

bool sample_binary_check_length(const sample_binary *binary, uint64_t bytes, GError **error)
{
    const uint64_t whole = bytes / binary->size, rest = bytes % binary->size;
    if (binary->items == SAMPLE_UNCOUNTED) {
        return rest == 0 ||
               SAMPLE_FAIL(error, TRUNCATED,
                           "its %" PRIu64 " bytes stop %" PRIu64 " into value %" PRIu64
                           ", so it was cut short or is not raw 8-byte doubles; write it again",
                           bytes, rest, whole + 1);
    }
    if (whole < binary->items) {
        return SAMPLE_FAIL(error, TRUNCATED,
                           "the header promises %" PRIu64 " values but the data stop after %" PRIu64
                           ", so it was cut short; save or copy it again",
                           binary->items, whole);
    }
    return (whole == binary->items && rest == 0) ||
           SAMPLE_FAIL(error, AMBIGUOUS,
                       "more data follow the array of %" PRIu64 " values; save one array to a file",
                       binary->items);
}

static inline double item_at(const uint8_t *at, size_t size, bool big_endian)
{
    if (size == sizeof(double)) {
        uint64_t bits;
        double value;
        memcpy(&bits, at, sizeof bits);
        bits = big_endian ? GUINT64_FROM_BE(bits) : GUINT64_FROM_LE(bits);
        memcpy(&value, &bits, sizeof value);
        return value;
    }
    uint32_t bits;
    float value;
    memcpy(&bits, at, sizeof bits);
    bits = big_endian ? GUINT32_FROM_BE(bits) : GUINT32_FROM_LE(bits);
    memcpy(&value, &bits, sizeof value);
    return value;
}

bool sample_binary_peek(const sample_binary *binary, const sample_input *input, uint64_t item,
                        double *value)
{
    if (item >= sample_input_available(input) / binary->size) {
        return false;
    }
    *value = item_at(input->buffer + input->start + item * binary->size, binary->size,
                     binary->big_endian);
    return true;
}

/* Consumes the buffer's items until it is spent or `capacity` values are stored. */
static size_t take_items(sample_binary *binary, sample_input *input, double *values,
                         size_t capacity)
{
    const sample_binary plan = *binary;
    const uint8_t *bytes = input->buffer + input->start;
    const uint64_t held =
        MIN(plan.position + sample_input_available(input) / plan.size, plan.items);
    const uint64_t stop = MIN(held, plan.stop);
    uint64_t next = plan.next;
    size_t count = 0;
    for (; next < stop && count < capacity; next += plan.stride) {
        values[count++] =
            item_at(bytes + (next - plan.position) * plan.size, plan.size, plan.big_endian);
    }
    binary->next = next;
    binary->position = next < stop ? next : held;
    input->start += (size_t)(binary->position - plan.position) * plan.size;
    return count;
}

sample_status sample_binary_read(sample_binary *binary, sample_input *input, double *values,
                                 size_t capacity, size_t *count, GError **error)
{
    *count = take_items(binary, input, values, capacity);
    if (*count < capacity && !input->ended) {
        if (!sample_input_fill(input, error)) {
            return SAMPLE_FAILED;
        }
        *count += take_items(binary, input, values + *count, capacity - *count);
    }
    const size_t left = sample_input_available(input);
    const bool overlong = binary->position == binary->items && left > 0;
    if (!overlong && (!input->ended || left >= binary->size)) {
        return SAMPLE_MORE;
    }
    return sample_binary_check_length(binary, binary->position * binary->size + left, error)
               ? SAMPLE_END
               : SAMPLE_FAILED;
}
