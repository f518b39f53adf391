/* Rows of a panel. Each cuts itself from the top of `column`. */
#ifndef UI_CONTROLS_H
#define UI_CONTROLS_H

#include "lab/settings.h"
#include "views/view.h"

enum { CONTROL_HEIGHT = 34, CONTROL_GAP = 8, FIGURE_ROW = 24 };

typedef struct action {
    const char *label;
    const char *command;
    button_look look;
} action;

/* The widget that suits the setting, under its title; nothing if the setting does not apply. */
void control(view_frame *f, rect *column, const char *name);
void control_titled(view_frame *f, rect *column, const char *name, const char *title);

/* The title alone, over a control of the caller's own. */
void control_title(view_frame *f, rect *column, const char *title, bool over_slider);

/* A control on one line, with the title on its left, for a strip. */
void control_inline(view_frame *f, rect row, const char *name);

void control_actions(view_frame *f, rect row, const action *actions, size_t count);

/* Play or Pause, Step and Reset. */
void control_transport(view_frame *f, rect row);

/* A row of the usual height, with its gap. */
rect control_row(rect *column);
void panel_rule(canvas *c, rect *column);
void panel_note(canvas *c, rect *column, const char *text);

/* A heading over two columns of figures, and a row of them; `exact` may be NULL. */
void panel_figure_heading(canvas *c, rect *column, const char *heading, const char *seen,
                          const char *exact);
void panel_figure(canvas *c, rect row, bool stressed, const char *label, const char *seen,
                  const char *exact);

/* What a choice is called on screen. */
char *choice_title(const setting *setting, uint32_t index);

#endif
