/* The keys: one table for what they do and for the list that ? shows. */
#include "state.h"

enum { SHIFT = 1, CONTROL = 2, TYPED = 4 };
enum {
    PLAYING = IN_SAMPLE | IN_BUILD | IN_CHECK,
    SIZED = ~IN_COMPARE,
    WITH_METHOD = IN_SAMPLE | IN_CHECK | IN_CORRELATION,
    ALL = ~0,
};

typedef struct binding {
    const char *key;
    int32_t modifiers, views;
    const char *command;
    const char *shown, *help; /* on the first of a group; a row with only `help` is a heading */
} binding;

static const binding bindings[] = {
    {.help = "Running"},
    {"space", 0, PLAYING, "toggle play", "Space", "Play or pause"},
    {"s", 0, PLAYING, "step", "S, Shift+S", "Step forwards, or back"},
    {"s", SHIFT, PLAYING, "back", NULL, NULL},
    {"r", 0, ALL, "reset", "R", "Reset"},
    {"x", 0, IN_SAMPLE, "next rejected", "X, W, T", "Run to a rejection, wedge, tail"},
    {"w", 0, IN_SAMPLE, "next tested", NULL, NULL},
    {"t", 0, IN_SAMPLE, "next tail", NULL, NULL},
    {"up", 0, SIZED, "nudge layers up", "↑ ↓", "One layer more or fewer"},
    {"down", 0, SIZED, "nudge layers down", NULL, NULL},
    {"up", SHIFT, SIZED, "nudge layers double", "Shift+↑ ↓", "Double or halve the layers"},
    {"down", SHIFT, SIZED, "nudge layers halve", NULL, NULL},
    {"f", 0, IN_SAMPLE, "nudge rate double", "F, Shift+F", "Faster or slower"},
    {"f", SHIFT, IN_SAMPLE, "nudge rate halve", NULL, NULL},
    {"m", 0, WITH_METHOD, "menu method", "M", "Choose a method"},

    {.help = "Looking"},
    {"z", 0, IN_SAMPLE, "zoom close-up", "Z", "Zoom to a wedge, and back"},
    {"home", 0, IN_SAMPLE, "set zoom all", NULL, NULL},
    {"0", 0, IN_SAMPLE, "set zoom all", NULL, NULL},
    {"+", TYPED, IN_SAMPLE, "zoom in", "+ −, wheel", "Zoom (with Shift or Ctrl: one axis)"},
    {"=", TYPED, IN_SAMPLE, "zoom in", NULL, NULL},
    {"-", TYPED, IN_SAMPLE, "zoom out", NULL, NULL},
    {"left", CONTROL, IN_SAMPLE, "zoom left", "Ctrl+arrows", "Pan; or drag the picture"},
    {"right", CONTROL, IN_SAMPLE, "zoom right", NULL, NULL},
    {"up", CONTROL, IN_SAMPLE, "zoom up", NULL, NULL},
    {"down", CONTROL, IN_SAMPLE, "zoom down", NULL, NULL},
    {"h", 0, IN_SAMPLE, "toggle halves", "H", "Both halves, or the right alone"},
    {"l", 0, IN_SAMPLE, "toggle scale", "L", "Linear or log histogram"},

    {.help = "Lessons"},
    {"l", CONTROL, ALL, "menu lessons", "Ctrl+L", "Choose a lesson"},
    {"page-down", 0, ALL, "lesson forward", "PgDn, PgUp", "On or back, showing the answers"},
    {"page-up", 0, ALL, "lesson backward", NULL, NULL},
    {"c", 0, ALL, "lesson controls", "C", "All the controls, or the lesson"},

    {.help = "The window"},
    {"1", 0, ALL, "set view sample", "1 to 6", "Views"},
    {"2", 0, ALL, "set view build", NULL, NULL},
    {"3", 0, ALL, "set view efficiency", NULL, NULL},
    {"4", 0, ALL, "set view compare", NULL, NULL},
    {"5", 0, ALL, "set view check", NULL, NULL},
    {"6", 0, ALL, "set view correlation", NULL, NULL},
    {.shown = "Tab", .help = "Next control; Enter or ← → works it"},
    {"e", CONTROL, ALL, "menu export", "Ctrl+E", "Export"},
    {"s", CONTROL, ALL, "export scene", "Ctrl+S", "Save the scene"},
    {"c", CONTROL, ALL, "export command", "Ctrl+C", "Copy the scene as a command"},
    {"f5", 0, ALL, "present", "F5", "Present"},
    {"f5", SHIFT, ALL, "present", NULL, NULL},
    {"b", 0, ALL, "blank", "B, full stop", "Blank the screen while presenting"},
    {"period", 0, ALL, "blank", NULL, NULL},
    {"f11", 0, ALL, "full-screen", "F11", "Full screen"},
    {"plus", CONTROL, ALL, "nudge text-scale up", "Ctrl + −", "Text size"},
    {"plus", CONTROL | SHIFT, ALL, "nudge text-scale up", NULL, NULL},
    {"minus", CONTROL, ALL, "nudge text-scale down", NULL, NULL},
    {"0", CONTROL, ALL, "set text-scale 1", NULL, NULL},
    {"t", CONTROL, ALL, "toggle theme", "Ctrl+T", "Light, dark, high contrast"},
    {"?", TYPED, ALL, "menu help", "?, F1", "This list"},
    {"f1", 0, ALL, "menu help", NULL, NULL},
    {"escape", 0, ALL, "escape", "Esc", "Close, or stop presenting"},
    {"q", CONTROL, ALL, "quit", "Ctrl+Q", "Quit"},
};

const char *command_for_key(const ui_event *event, uint32_t view)
{
    /* On a French keyboard the digits need Shift. */
    const bool shift = event->shift && !g_ascii_isdigit(event->text[0]);
    const int32_t modifiers =
        event->kind == EVENT_TEXT ? TYPED : (shift ? SHIFT : 0) | (event->control ? CONTROL : 0);
    for (size_t i = 0; i < G_N_ELEMENTS(bindings) && !event->only_typing; i++) {
        const binding *b = &bindings[i];
        if (b->modifiers == modifiers && (b->views >> view & 1) &&
            g_strcmp0(b->key, event->text) == 0) {
            return b->command;
        }
    }
    return NULL;
}

void draw_key_list(canvas *c, rect *column)
{
    const bool split = column->w > 640;
    const double gap = 24;
    rect sides[2] = {split ? rect_column(*column, 0, 2, gap) : *column,
                     rect_column(*column, 1, 2, gap)};
    rect *side = &sides[0];
    for (size_t i = 0; i < G_N_ELEMENTS(bindings); i++) {
        const binding *b = &bindings[i];
        if (b->help != NULL && b->shown == NULL) {
            side = split && g_str_equal(b->help, "The window") ? &sides[1] : side;
            draw_heading(c, side, b->help, NULL);
        } else if (b->help != NULL) {
            rect row = cut_top(side, 25);
            text_in(c, cut_left(&row, 108), (text_style){TEXT_BODY - 1, .colour = c->theme->accent},
                    b->shown);
            text_in(c, row, (text_style){TEXT_BODY - 1, .colour = c->theme->ink}, b->help);
        }
    }
    cut_top(column, fmax(sides[0].y, sides[1].y) - column->y);
}
