/* Input. Drawing a widget records where it is and what it does; events are matched against the
 * last frame's records and come out as text commands. So drawing changes nothing, and a test can
 * find any widget by its id. Positions in events are pixels. */
#ifndef UI_UI_H
#define UI_UI_H

#include "draw/canvas.h"

typedef enum event_kind {
    EVENT_KEY,  /* `text` names the key: "s", "3", "space", "up", "f11" */
    EVENT_TEXT, /* `text` was typed */
    EVENT_MOVE,
    EVENT_PRESS,
    EVENT_RELEASE,
    EVENT_WHEEL,
    EVENT_LEAVE,
    EVENT_DROP, /* `text` is a path */
} event_kind;

typedef struct ui_event {
    event_kind kind;
    const char *text;
    bool shift, control;
    bool only_typing; /* text from a key that has already had its say as a shortcut */
    point at;
    double turns; /* of the wheel, away from the user */
} ui_event;

typedef enum widget_kind {
    WIDGET_BUTTON,
    WIDGET_SLIDER,
    WIDGET_FIELD,
    WIDGET_SCROLLBAR,
    WIDGET_AREA,     /* the view handles the pointer here */
    WIDGET_BACKDROP, /* a button that is not seen and takes no focus */
} widget_kind;

typedef struct slider_range {
    double least, most;
    bool logarithmic, whole;
    bool doubling;        /* drawn to powers of two */
    const char *top_word; /* sent in place of the greatest value */
} slider_range;

typedef struct ui_scroll {
    double offset, extent; /* units */
    rect pixels;
    double scale;
} ui_scroll;

typedef struct widget {
    widget_kind kind;
    char id[64];      /* a button's command; for a slider or field, its kind and setting */
    char setting[24]; /* that a slider or field sets */
    char value[32];   /* a field's text */
    rect pixels, clip;
    slider_range range;
    double number;
    ui_scroll *scroll; /* that it lies in */
} widget;

typedef struct ui {
    GArray *widgets;
    GPtrArray *scrolls;
    ui_scroll *scroll;       /* being drawn into */
    guint first_live;        /* widgets before this lie under a menu or dialogue */
    guint first_live_scroll; /* likewise */
    point pointer;           /* NaN when outside */
    char focus[64], held[64];
    bool focus_seen;   /* the keyboard is in use */
    bool focus_moved;  /* so scroll it into sight */
    bool editing;      /* the focused field */
    bool all_selected; /* so typing replaces it */
    char typed[32];
    double grip; /* where a scrollbar was taken hold of */
} ui;

/* What came of an event. */
typedef struct ui_response {
    bool used;
    char commands[2][96]; /* a field's value, if it was left, and then the event's own */
    const widget *area;   /* the area that the pointer event belongs to */
} ui_response;

ui *ui_new(void);
void ui_free(ui *ui);

void ui_begin_frame(ui *ui);
void ui_end_frame(ui *ui);

/* Only what is added after this takes input. */
void ui_begin_modal(ui *ui);

/* The record is valid until the next is added. */
widget *ui_add(ui *ui, const canvas *c, widget_kind kind, const char *id, rect area);
const widget *ui_find(const ui *ui, const char *id);

void ui_set_focus(ui *ui, const char *id);
bool ui_has_focus(const ui *ui, const widget *widget);
bool ui_is_hovered(const ui *ui, const widget *widget);

ui_response ui_handle(ui *ui, const ui_event *event);

/* From a value to its place along a slider, and back to a round value. */
double slider_share(slider_range range, double value);
double slider_value(slider_range range, double share);

#endif
