/* Input. Drawing a widget records where it is and what it does; events are matched against the
 * last frame's records and come out as commands. The ui keeps only those records, the focus and the
 * scrolls. Positions in events are pixels. */
#ifndef UI_UI_H
#define UI_UI_H

#include "draw/canvas.h"
#include "event.h"
#include "lab/command.h"
#include "lab/glossary.h"
#include "text_edit.h"

typedef enum widget_kind {
    WIDGET_NONE,
    WIDGET_BUTTON,
    WIDGET_ITEM, /* a button that takes no focus */
    WIDGET_SLIDER,
    WIDGET_FIELD,
    WIDGET_SCROLLBAR,
    WIDGET_TERM,     /* words that explain themselves */
    WIDGET_AREA,     /* the view handles the pointer here */
    WIDGET_BACKDROP, /* a button that is not seen and takes no focus */
} widget_kind;

typedef enum area_id { AREA_MAIN, AREA_SIDE } area_id;
typedef enum scroll_id {
    SCROLL_PANEL,
    SCROLL_LESSON,
    SCROLL_MENU,
    SCROLL_SHORTCUTS,
    SCROLL_COUNT
} scroll_id;

/* A button is known by its command, a slider or field by the command's setting, and an area or
 * scrollbar by its argument. */
typedef struct widget_id {
    widget_kind kind;
    command command;
    uint32_t twin; /* how many with the same id came before it in the frame */
} widget_id;

typedef struct slider_range {
    double least, most;
    bool logarithmic, whole;
    bool doubling;     /* drawn to powers of two */
    bool zero_for_top; /* the greatest value is sent as 0 */
} slider_range;

typedef struct ui_scroll {
    double offset, extent; /* units */
    rect pixels;
    double scale;
    bool live; /* it was drawn, and lies under no menu */
} ui_scroll;

typedef struct widget {
    widget_id id;
    PangoLayout *layout; /* a field's text */
    rect pixels, clip;
    slider_range range;
    double number;     /* a slider's value, or the pixel at which a field's text starts */
    bool skipped;      /* by Tab */
    term term;         /* that explains it */
    ui_scroll *scroll; /* that it lies in */
} widget;

typedef struct field_state {
    text_edit edit;
    text_edit first, left; /* as a field was entered, and as the last one was left */
    double scroll;         /* units hidden on the left */
    size_t drag_from;
    double pressed_at;
} field_state;

typedef struct ui {
    GArray *widgets;
    GPtrArray *layouts; /* that the widgets refer to */
    guint first_live;   /* widgets before this lie under a menu or dialogue */
    ui_scroll scrolls[SCROLL_COUNT];
    ui_scroll *scroll; /* being drawn into */
    point pointer;     /* NaN when outside */
    bool covered;      /* what is being drawn lies under a menu, so nothing lights up */
    widget_id focus, held;
    bool focus_seen;  /* the keyboard is in use */
    bool focus_moved; /* so scroll it into sight */
    bool editing;     /* the focused field */
    bool space_used;  /* on a button, so its text is not to be typed */
    field_state field;
    double grip; /* where a scrollbar was taken hold of */
} ui;

/* What came of an event. */
typedef struct ui_response {
    bool used;
    setting_id entered; /* if a field was left with new text; or NO_SETTING */
    const char *text;   /* until the next event */
    char *copied;       /* for the clipboard, and then g_free */
    bool wants_paste;   /* send the clipboard as EVENT_TEXT */
    bool too_long;      /* what was typed or pasted did not fit */
    command command;
    const widget *area; /* the area that the pointer event belongs to */
} ui_response;

ui *ui_new(void);
void ui_free(ui *ui);

/* If `modal`, only what is added after ui_begin_modal takes input. */
void ui_begin_frame(ui *ui, bool modal);
void ui_begin_modal(ui *ui);
void ui_end_frame(ui *ui);

/* The record is valid until the next is added. */
widget *ui_add(ui *ui, const canvas *c, widget_id id, rect area);
void ui_add_area(ui *ui, const canvas *c, area_id id, rect area);
const widget *ui_find(const ui *ui, widget_id id);

void ui_set_focus(ui *ui, widget_id id);
bool ui_has_focus(const ui *ui, const widget *widget);
bool ui_is_hovered(const ui *ui, const widget *widget);
bool ui_is_dragging(const ui *ui);

ui_response ui_handle(ui *ui, const ui_event *event);

/* From a value to its place along a slider, and back to a round value. */
double slider_share(slider_range range, double value);
double slider_value(slider_range range, double share);

#endif
