#include "formats/sample_files/input.h"

#include "formats/sample_files/failure.h"

#include <errno.h>
#include <string.h>

#include "system/system.h"

static bool fail_to_read(GError **error)
{
    const char *cause = g_strerror(errno);
    return SAMPLE_FAIL(error, ACCESS, "cannot be read: %s", cause);
}

bool sample_input_open(sample_input *input, const char *path, bool regular_only, GError **error)
{
    if (strcmp(path, "-") == 0) {
        input->descriptor = STANDARD_INPUT;
    } else {
        input->descriptor = system_open(path, regular_only ? OPEN_TO_READ_AT_ONCE : OPEN_TO_READ);
        input->owns_descriptor = input->descriptor >= 0;
    }
    file_facts file;
    if (input->descriptor < 0 || !system_describe(input->descriptor, &file)) {
        return fail_to_read(error);
    }
    if (file.kind == FILE_FOLDER) {
        return SAMPLE_FAIL(error, ACCESS, "this is a folder; name a file of samples inside it");
    }
    input->total = file.bytes_left;
    if (file.kind != FILE_REGULAR && regular_only) {
        return SAMPLE_FAIL(error, ACCESS,
                           "this is a pipe or a device, not a regular file; save the samples to a "
                           "file, or read it with `ziglab check`");
    }
    return true;
}

void sample_input_open_bytes(sample_input *input, const void *bytes, size_t size)
{
    input->descriptor = -1;
    input->memory = bytes;
    input->total = size;
}

void sample_input_close(sample_input *input)
{
    if (input->owns_descriptor) {
        system_close(input->descriptor);
    }
}

static int64_t fetch(sample_input *input, uint8_t *to, size_t room)
{
    if (input->descriptor < 0) {
        const size_t size = (size_t)MIN(room, input->total - input->fetched);
        if (size > 0) {
            memcpy(to, input->memory + input->fetched, size);
        }
        return (int64_t)size;
    }
    return system_read(input->descriptor, to, room);
}

bool sample_input_fill(sample_input *input, GError **error)
{
    memmove(input->buffer, input->buffer + input->start, sample_input_available(input));
    input->end -= input->start;
    input->start = 0;
    while (!input->ended && input->end < SAMPLE_BUFFER_SIZE) {
        const int64_t size =
            fetch(input, input->buffer + input->end, SAMPLE_BUFFER_SIZE - input->end);
        if (size < 0) {
            return fail_to_read(error);
        }
        input->ended = size == 0;
        input->end += (size_t)size;
        input->fetched += (uint64_t)size;
    }
    return true;
}
