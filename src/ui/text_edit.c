#include "text_edit.h"

#include <pango/pango.h>
#include <string.h>

typedef enum boundary { OF_CHARACTER, OF_WORD_START, OF_WORD_END } boundary;

static bool is_boundary(PangoLogAttr at, boundary kind)
{
    return at.is_cursor_position &&
           (kind == OF_CHARACTER || (kind == OF_WORD_START ? at.is_word_start : at.is_word_end));
}

/* The next boundary one way or the other, or the end. A letter and its accents are one character.
 */
static size_t seek(const text_edit *edit, size_t from, glong direction, boundary kind)
{
    const char *text = edit->text;
    const glong length = g_utf8_strlen(text, -1);
    PangoLogAttr *marks = g_new0(PangoLogAttr, length + 1);
    pango_get_log_attrs(text, -1, -1, pango_language_get_default(), marks, (int)length + 1);
    glong at = g_utf8_strlen(text, (gssize)from) + direction;
    while (at > 0 && at < length && !is_boundary(marks[at], kind)) {
        at += direction;
    }
    g_free(marks);
    return (size_t)(g_utf8_offset_to_pointer(text, CLAMP(at, 0, length)) - text);
}

void edit_start(text_edit *edit, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    const char *end;
    g_strlcpy(edit->text, valid, sizeof edit->text);
    g_utf8_validate(edit->text, -1, &end);
    edit->caret = edit->anchor = (size_t)(end - edit->text);
    edit->text[edit->caret] = '\0';
}

void edit_place(text_edit *edit, size_t place, bool extend)
{
    place = MIN(place, strlen(edit->text));
    while ((edit->text[place] & 0xc0) == 0x80) {
        place--;
    }
    edit->caret = place;
    edit->anchor = extend ? edit->anchor : place;
}

void edit_select_word(text_edit *edit, size_t place)
{
    edit_place(edit, place, false);
    edit->anchor = seek(edit, seek(edit, edit->caret, 1, OF_CHARACTER), -1, OF_WORD_START);
    edit->caret = seek(edit, edit->anchor, 1, OF_WORD_END);
}

void edit_select_all(text_edit *edit)
{
    edit->anchor = 0;
    edit->caret = strlen(edit->text);
}

char *edit_selection(const text_edit *edit)
{
    const size_t start = MIN(edit->caret, edit->anchor), end = MAX(edit->caret, edit->anchor);
    return start < end ? g_strndup(edit->text + start, end - start) : NULL;
}

static GString *one_line(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text + strspn(text, "\r\n"), -1);
    GString *line = g_string_new(NULL);
    for (const char *at = valid; at[strspn(at, "\r\n")] != '\0' && line->len <= EDIT_MOST_BYTES;
         at = g_utf8_next_char(at)) {
        const gunichar c = g_utf8_get_char(at);
        g_string_append_unichar(line, g_unichar_iscntrl(c) ? ' ' : c);
    }
    return line;
}

bool edit_insert(text_edit *edit, const char *text)
{
    g_autoptr(GString) line = one_line(text);
    const size_t start = MIN(edit->caret, edit->anchor), end = MAX(edit->caret, edit->anchor);
    const size_t rest = strlen(edit->text + end);
    if (start + line->len + rest > EDIT_MOST_BYTES) {
        return false;
    }
    memmove(edit->text + start + line->len, edit->text + end, rest + 1);
    memcpy(edit->text + start, line->str, line->len);
    edit->caret = edit->anchor = start + line->len;
    return true;
}

bool edit_key(text_edit *edit, const ui_event *event)
{
    const uint32_t key = event->key;
    const bool back = key == KEY_LEFT || key == KEY_BACKSPACE,
               selected = edit->caret != edit->anchor;
    const boundary stride = !event->control ? OF_CHARACTER : back ? OF_WORD_START : OF_WORD_END;
    if (key == KEY_HOME || key == KEY_END) {
        edit_place(edit, key == KEY_HOME ? 0 : SIZE_MAX, event->shift);
    } else if (key == KEY_BACKSPACE || key == KEY_DELETE) {
        edit->caret = selected ? edit->caret : seek(edit, edit->caret, back ? -1 : 1, stride);
        edit_insert(edit, "");
    } else if (key != KEY_LEFT && key != KEY_RIGHT) {
        return false;
    } else if (selected && !event->shift && !event->control) {
        edit_place(edit, back ? MIN(edit->caret, edit->anchor) : MAX(edit->caret, edit->anchor),
                   false);
    } else {
        edit_place(edit, seek(edit, edit->caret, back ? -1 : 1, stride), event->shift);
    }
    return true;
}
