/* Digits go by a key's place, since they are shifted on a French keyboard. Letters go by what is
 * printed on the key, or by its place where that is no Latin letter. Symbols come as typed text. */
#include "events.h"

typedef struct named_key {
    SDL_Keycode code;
    const char *name;
} named_key;

static const named_key named_keys[] = {
    {SDLK_SPACE, "space"},
    {SDLK_TAB, "tab"},
    {SDLK_RETURN, "enter"},
    {SDLK_KP_ENTER, "enter"},
    {SDLK_ESCAPE, "escape"},
    {SDLK_BACKSPACE, "backspace"},
    {SDLK_DELETE, "backspace"},
    {SDLK_UP, "up"},
    {SDLK_DOWN, "down"},
    {SDLK_LEFT, "left"},
    {SDLK_RIGHT, "right"},
    {SDLK_HOME, "home"},
    {SDLK_PAGEUP, "page-up"},
    {SDLK_PAGEDOWN, "page-down"},
    {SDLK_F1, "f1"},
    {SDLK_F5, "f5"},
    {SDLK_F11, "f11"},
    {SDLK_PLUS, "plus"},
    {SDLK_EQUALS, "plus"},
    {SDLK_KP_PLUS, "plus"},
    {SDLK_MINUS, "minus"},
    {SDLK_KP_MINUS, "minus"},
    {SDLK_PERIOD, "period"},
};

static bool is_digit_key(SDL_Scancode place)
{
    return place >= SDL_SCANCODE_1 && place <= SDL_SCANCODE_0;
}

static const char *key_name(event_reader *reader, SDL_Keysym key)
{
    if (is_digit_key(key.scancode)) {
        reader->key[0] = "1234567890"[key.scancode - SDL_SCANCODE_1];
        return reader->key;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(named_keys); i++) {
        if (named_keys[i].code == key.sym) {
            return named_keys[i].name;
        }
    }
    if (key.sym >= 'a' && key.sym <= 'z') {
        reader->key[0] = (char)key.sym;
        return reader->key;
    }
    if (key.sym > 0x7f && key.scancode >= SDL_SCANCODE_A && key.scancode <= SDL_SCANCODE_Z) {
        reader->key[0] = (char)('a' + key.scancode - SDL_SCANCODE_A);
        return reader->key;
    }
    return NULL;
}

static bool read_key(event_reader *reader, const SDL_KeyboardEvent *in, ui_event *out)
{
    reader->after_digit_key = is_digit_key(in->keysym.scancode);
    out->kind = EVENT_KEY;
    out->text = key_name(reader, in->keysym);
    out->shift = (in->keysym.mod & KMOD_SHIFT) != 0;
    out->control = (in->keysym.mod & (KMOD_CTRL | KMOD_GUI)) != 0;
    return out->text != NULL && (in->keysym.mod & (KMOD_ALT | KMOD_MODE)) == 0;
}

bool read_event(event_reader *reader, const SDL_Event *in, ui_event *out)
{
    const SDL_Keymod modifiers = SDL_GetModState();
    *out = (ui_event){.text = "",
                      .at = reader->pointer,
                      .shift = (modifiers & KMOD_SHIFT) != 0,
                      .control = (modifiers & KMOD_CTRL) != 0};
    switch (in->type) {
    case SDL_KEYDOWN:
        return read_key(reader, &in->key, out);
    case SDL_TEXTINPUT:
        out->kind = EVENT_TEXT;
        out->text = in->text.text;
        out->only_typing = reader->after_digit_key || out->control;
        return true;
    case SDL_MOUSEMOTION:
        out->kind = EVENT_MOVE;
        out->at = reader->pointer = (point){in->motion.x + 0.5, in->motion.y + 0.5};
        return true;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        out->kind = in->type == SDL_MOUSEBUTTONDOWN ? EVENT_PRESS : EVENT_RELEASE;
        out->at = reader->pointer = (point){in->button.x + 0.5, in->button.y + 0.5};
        return in->button.button == SDL_BUTTON_LEFT;
    case SDL_MOUSEWHEEL:
        out->kind = EVENT_WHEEL;
        out->turns = in->wheel.y;
        return in->wheel.y != 0;
    case SDL_DROPFILE:
        out->kind = EVENT_DROP;
        out->text = in->drop.file;
        return true;
    case SDL_WINDOWEVENT:
        out->kind = EVENT_LEAVE;
        return in->window.event == SDL_WINDOWEVENT_LEAVE;
    default:
        return false;
    }
}
