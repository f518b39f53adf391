#include "formats/sample_files/failure.h"

enum { EXCERPT_CHARACTERS = 40, REPLACEMENT = 0xfffd, ELLIPSIS = 0x2026 };

GQuark sample_error_quark(void)
{
    return g_quark_from_static_string("sample-error");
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
        out += g_unichar_to_utf8(valid && !g_unichar_iscntrl(c) ? c : REPLACEMENT, out);
    }
    if (at < length) {
        g_unichar_to_utf8(ELLIPSIS, out);
    }
    return excerpt;
}
