#include "formats/sample_files/failure.h"

enum { EXCERPT_CHARACTERS = 40, REPLACEMENT = 0xfffd, ELLIPSIS = 0x2026 };

/* GLib keeps this with each error of the domain, and fixes these names. */
typedef struct SampleErrorPrivate {
    sample_candidate columns[SAMPLE_MOST_CANDIDATES];
    size_t count;
} SampleErrorPrivate;

static void sample_error_private_init(SampleErrorPrivate *details)
{
    details->count = 0;
}

static void sample_error_private_copy(const SampleErrorPrivate *from, SampleErrorPrivate *to)
{
    *to = *from;
}

#define sample_error_private_clear sample_error_private_init
G_DEFINE_EXTENDED_ERROR(SampleError, sample_error)

void sample_error_add_column(GError **error, uint64_t column, sample_candidate candidate)
{
    SampleErrorPrivate *details = sample_error_get_private(*error);
    if (details->count < SAMPLE_MOST_CANDIDATES) {
        g_snprintf(candidate.option, sizeof candidate.option, "%" PRIu64, column + 1);
        details->columns[details->count++] = candidate;
    }
}

const sample_candidate *sample_error_columns(const GError *error, size_t *count)
{
    const bool has = g_error_matches(error, SAMPLE_ERROR, SAMPLE_ERROR_WHICH_COLUMN);
    *count = has ? sample_error_get_private(error)->count : 0;
    return has ? sample_error_get_private(error)->columns : NULL;
}

sample_excerpt sample_excerpt_of(const char *text, size_t length)
{
    sample_excerpt excerpt = {{0}};
    char *out = excerpt.text;
    size_t at = 0;
    for (int shown = 0; at < length && shown < EXCERPT_CHARACTERS; shown++) {
        const gunichar c = g_utf8_get_char_validated(text + at, (gssize)(length - at));
        const bool valid = g_unichar_validate(c);
        at += valid ? (size_t)g_unichar_to_utf8(c, NULL) : 1;
        const gunichar plain = c == '\t' || c == '\n' ? ' ' : c;
        out += g_unichar_to_utf8(valid && !g_unichar_iscntrl(plain) ? plain : REPLACEMENT, out);
    }
    if (at < length) {
        g_unichar_to_utf8(ELLIPSIS, out);
    }
    return excerpt;
}
