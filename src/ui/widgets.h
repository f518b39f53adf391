/* The widgets' looks. Each draws itself and records itself in the ui. */
#ifndef UI_WIDGETS_H
#define UI_WIDGETS_H

#include "ui.h"

typedef enum button_look {
    BUTTON_PLAIN,
    BUTTON_PRIMARY,
    BUTTON_CHOSEN,
    BUTTON_MENU, /* shows a value, and opens a list */
    BUTTON_TAB,
    BUTTON_CHOSEN_TAB,
} button_look;

void widget_button(ui *ui, canvas *c, rect area, button_look look, const char *label,
                   const char *command);

/* A button whose face the caller draws afterwards. It lights up under the pointer. */
void widget_row(ui *ui, canvas *c, rect area, bool chosen, const char *command);

void widget_checkbox(ui *ui, canvas *c, rect area, bool checked, const char *label,
                     const char *command);
void widget_slider(ui *ui, canvas *c, rect area, const char *setting, slider_range range,
                   double value);
void widget_field(ui *ui, canvas *c, rect area, const char *setting, const char *value);

/* Returns `area`, moved up by the scroll and endlessly tall, to cut rows from. Pass what is left
 * of it to scroll_end. The ui_scroll must outlive the next frame. */
rect scroll_begin(ui *ui, canvas *c, ui_scroll *scroll, rect area);
void scroll_end(ui *ui, canvas *c, const char *name, rect rest);

/* A floating note of one or more lines beside a point, kept within sight. */
void draw_tip(canvas *c, point at, const char *text);

/* A thin bar along the top of `area`, while `share` is short of 1. */
void draw_progress(canvas *c, rect area, double share);

#endif
