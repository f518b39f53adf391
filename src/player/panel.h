/* The lesson beside the figure, and the commands that work it. */
#ifndef PLAYER_PANEL_H
#define PLAYER_PANEL_H

#include "player.h"
#include "views/view.h"

typedef struct lesson_panel {
    ui_scroll scroll;
    bool follow; /* a task has just been done, so bring what that revealed into sight */
} lesson_panel;

/* `onward` is the command of the last step's button: "lesson open NAME" or "lesson close". */
void draw_lesson_panel(lesson_panel *panel, const player *player, view_frame *f, rect area,
                       const char *onward);

/* next, previous, step K, answer K, show, undo; and a clicker's forward and backward, which page
 * through a long step and do or undo its tasks before they leave it. False if it did nothing. */
bool lesson_panel_command(lesson_panel *panel, player *player, const char *command);

#endif
