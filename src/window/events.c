/* Digits go by a key's place, since they are shifted on a French keyboard. Letters go by what is
 * printed on the key, or by its place where that is no Latin letter. Symbols come as typed text. */
#include "events.h"

typedef struct named_key {
    SDL_Keycode code;
    uint32_t key;
} named_key;

static const named_key named_keys[] = {
    {SDLK_SPACE, ' '},
    {SDLK_TAB, KEY_TAB},
    {SDLK_RETURN, KEY_ENTER},
    {SDLK_KP_ENTER, KEY_ENTER},
    {SDLK_ESCAPE, KEY_ESCAPE},
    {SDLK_BACKSPACE, KEY_BACKSPACE},
    {SDLK_DELETE, KEY_BACKSPACE},
    {SDLK_UP, KEY_UP},
    {SDLK_DOWN, KEY_DOWN},
    {SDLK_LEFT, KEY_LEFT},
    {SDLK_RIGHT, KEY_RIGHT},
    {SDLK_HOME, KEY_HOME},
    {SDLK_PAGEUP, KEY_PAGE_UP},
    {SDLK_PAGEDOWN, KEY_PAGE_DOWN},
    {SDLK_F1, KEY_F1},
    {SDLK_F5, KEY_F5},
    {SDLK_F11, KEY_F11},
    {SDLK_PLUS, '+'},
    {SDLK_EQUALS, '+'},
    {SDLK_KP_PLUS, '+'},
    {SDLK_MINUS, '-'},
    {SDLK_KP_MINUS, '-'},
    {SDLK_PERIOD, '.'},
};

static bool is_digit_key(SDL_Scancode place)
{
    return place >= SDL_SCANCODE_1 && place <= SDL_SCANCODE_0;
}

static uint32_t key_of(SDL_Keysym key)
{
    if (is_digit_key(key.scancode)) {
        return (uint32_t) "1234567890"[key.scancode - SDL_SCANCODE_1];
    }
    for (size_t i = 0; i < G_N_ELEMENTS(named_keys); i++) {
        if (named_keys[i].code == key.sym) {
            return named_keys[i].key;
        }
    }
    if (key.sym > 0x7f && key.scancode >= SDL_SCANCODE_A && key.scancode <= SDL_SCANCODE_Z) {
        return 'a' + key.scancode - SDL_SCANCODE_A;
    }
    return key.sym >= 'a' && key.sym <= 'z' ? (uint32_t)key.sym : 0;
}

static bool read_key(event_reader *reader, const SDL_KeyboardEvent *in, ui_event *out)
{
    reader->after_digit_key = is_digit_key(in->keysym.scancode);
    out->kind = EVENT_KEY;
    out->key = key_of(in->keysym);
    out->shift = (in->keysym.mod & KMOD_SHIFT) != 0;
    out->control = (in->keysym.mod & (KMOD_CTRL | KMOD_GUI)) != 0;
    return out->key != 0 && (in->keysym.mod & (KMOD_ALT | KMOD_MODE)) == 0;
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
