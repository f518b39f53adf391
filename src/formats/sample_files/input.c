#include "formats/sample_files/input.h"

#include "formats/sample_files/failure.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool fail_to_read(GError **error)
{
    const char *cause = g_strerror(errno);
    return SAMPLE_FAIL(error, ACCESS, "cannot be read: %s", cause);
}

bool sample_input_open(sample_input *input, const char *path, bool regular_only, GError **error)
{
    if (strcmp(path, "-") == 0) {
        input->descriptor = STDIN_FILENO;
    } else {
        /* Without O_NONBLOCK, opening a named pipe would wait for a writer. */
        input->descriptor =
            open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY | (regular_only ? O_NONBLOCK : 0));
        input->owns_descriptor = input->descriptor >= 0;
    }
    struct stat status;
    if (input->descriptor < 0 || fstat(input->descriptor, &status) != 0) {
        return fail_to_read(error);
    }
    if (S_ISDIR(status.st_mode)) {
        return SAMPLE_FAIL(error, ACCESS, "this is a folder; name a file of samples inside it");
    }
    if (S_ISREG(status.st_mode)) {
        /* A shell may hand over standard input part-read. */
        const off_t position = lseek(input->descriptor, 0, SEEK_CUR);
        if (position >= 0 && position < status.st_size) {
            input->total = (uint64_t)(status.st_size - position);
        }
    } else if (regular_only) {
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
        close(input->descriptor);
    }
}

static ssize_t fetch(sample_input *input, uint8_t *to, size_t room)
{
    if (input->descriptor < 0) {
        const size_t size = (size_t)MIN(room, input->total - input->fetched);
        if (size > 0) {
            memcpy(to, input->memory + input->fetched, size);
        }
        return (ssize_t)size;
    }
    for (;;) {
        const ssize_t size = read(input->descriptor, to, room);
        if (size >= 0 || (errno != EINTR && errno != EAGAIN)) {
            return size;
        }
        /* Some parent programs leave their pipes non-blocking. */
        poll(&(struct pollfd){.fd = input->descriptor, .events = POLLIN}, 1, -1);
    }
}

bool sample_input_fill(sample_input *input, GError **error)
{
    memmove(input->buffer, input->buffer + input->start, sample_input_available(input));
    input->end -= input->start;
    input->start = 0;
    while (!input->ended && input->end < SAMPLE_BUFFER_SIZE) {
        const ssize_t size =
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
