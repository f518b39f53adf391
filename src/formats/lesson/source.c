#include "source.h"

#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *read_regular(int descriptor, GByteArray *content)
{
    struct stat status;
    if (fstat(descriptor, &status) != 0 || !S_ISREG(status.st_mode)) {
        return "it is not a regular file";
    }
    while (content->len <= LESSON_MOST_BYTES) {
        uint8_t piece[4096];
        const ssize_t count = read(descriptor, piece, sizeof piece);
        if (count <= 0) {
            return count < 0 ? g_strerror(errno) : NULL;
        }
        g_byte_array_append(content, piece, (guint)count);
    }
    g_byte_array_set_size(content, LESSON_MOST_BYTES + 1);
    return NULL;
}

GBytes *lesson_file_bytes(const char *path, GError **error)
{
    /* Opening a pipe would otherwise wait for a writer. */
    const int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    g_autoptr(GByteArray) content = g_byte_array_new();
    const char *cause = descriptor < 0 ? g_strerror(errno) : read_regular(descriptor, content);
    if (descriptor >= 0) {
        close(descriptor);
    }
    if (cause != NULL) {
        g_autofree char *shown = printable(path);
        refuse(error, "cannot read '%s': %s", shown, cause);
        return NULL;
    }
    return g_byte_array_free_to_bytes(g_steal_pointer(&content));
}

static const char *encoding_of(const char *bytes, size_t size)
{
    if (size >= 4 && memcmp(bytes, "\xff\xfe\0\0", 4) == 0) {
        return "UTF-32LE";
    }
    /* With no mark, UTF-16 shows by the zero beside the first sign, which is ASCII in Markdown. */
    if (size >= 2 && (memcmp(bytes, "\xff\xfe", 2) == 0 || (bytes[0] != 0 && bytes[1] == 0))) {
        return "UTF-16LE";
    }
    if (size >= 2 && (memcmp(bytes, "\xfe\xff", 2) == 0 || (bytes[0] == 0 && bytes[1] != 0))) {
        return "UTF-16BE";
    }
    const bool marked = size >= 3 && memcmp(bytes, "\xef\xbb\xbf", 3) == 0;
    return marked || g_utf8_validate_len(bytes, size, NULL) ? "UTF-8" : "WINDOWS-1252";
}

static char *tidy(const char *text)
{
    GString *tidied = g_string_new(NULL);
    for (const char *at = text; *at != '\0'; at = g_utf8_next_char(at)) {
        const gunichar c = g_utf8_get_char(at);
        if (c == '\n' || (c == '\r' && at[1] != '\n')) {
            g_string_append_c(tidied, '\n');
        } else if (c == '\t' || (c != 0xfeff && !g_unichar_iscntrl(c))) {
            g_string_append_unichar(tidied, c);
        }
    }
    return g_string_free(tidied, FALSE);
}

char *lesson_decode(GBytes *bytes, GError **error)
{
    size_t size, length = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    if (size > LESSON_MOST_BYTES) {
        refuse(error, "the file is too large. A lesson may have %d KiB", LESSON_MOST_BYTES / 1024);
        return NULL;
    }
    if (size == 0) {
        return g_strdup("");
    }
    g_autofree char *text =
        g_convert(data, (gssize)size, "UTF-8", encoding_of(data, size), NULL, &length, NULL);
    if (text == NULL || !g_utf8_validate_len(text, length, NULL)) {
        refuse(error, "the file is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8");
        return NULL;
    }
    return tidy(text);
}

bool is_lesson_file(const char *path)
{
    if (g_regex_match_simple("\\.(md|markdown|mdown)$", path, G_REGEX_CASELESS | G_REGEX_RAW, 0)) {
        return true;
    }
    /* Even opening a pipe would cost its writer the reader that it waits for. */
    g_autoptr(GBytes) bytes =
        g_file_test(path, G_FILE_TEST_IS_REGULAR) ? lesson_file_bytes(path, NULL) : NULL;
    g_autofree char *text = bytes != NULL ? lesson_decode(bytes, NULL) : NULL;
    return text != NULL && g_regex_match_simple("^ *(```|~~~) *scene", text,
                                                G_REGEX_CASELESS | G_REGEX_MULTILINE, 0);
}
