/* The app's insides, shared by the files of this folder. */
#ifndef APP_STATE_H
#define APP_STATE_H

#include "app.h"
#include "player/panel.h"

typedef struct lesson_state {
    player *player; /* NULL with none open */
    char *name;     /* a path, unless it is built in */
    GBytes *content;
    bool builtin;
    double since_look; /* at the file, in seconds */
    lesson_panel panel;
    bool controls; /* the full panel is out */
    bool covered;  /* and, as last drawn, it left no room for the lesson */
} lesson_state;

struct app {
    lab *lab;
    ui *ui;
    void *view_states[VIEW_COUNT];
    app_requests requests;
    char *export_folder;
    char *samples_arguments; /* that open the file of samples, quoted for a shell */
    double pixel_ratio;
    double clock;
    bool dirty, animating;

    lesson_state lesson;
    GPtrArray *catalogue; /* the built-in lessons, once they have been listed */

    bool presenting, blanked;
    bool settings_tab;
    ui_scroll panel_scroll, menu_scroll;

    char menu[24];    /* "help", "export", "lessons", the setting being chosen, or "" */
    char opener[64];  /* the widget that gets the focus back */
    rect menu_anchor; /* pixels */
    char *message;
    bool message_warns;

    /* As last drawn. */
    uint32_t drawn_view;
    rect figure_pixels;
    double figure_scale;
};

/* app.c. The text is a user's or the system's, and is shown plain. */
G_GNUC_PRINTF(3, 4) void app_say(app *app, bool warning, const char *format, ...);

/* keys.c: the command for a key or for typed text, or NULL; and the list of them. */
const char *command_for_key(const ui_event *event, uint32_t view);
void draw_key_list(canvas *c, rect *column);

/* lessons.c. `command` is what follows the word "lesson". */
bool lesson_command(app *app, const char *command);
bool lesson_is_shown(const app *app);
void close_lesson(app *app);

char *onward_command(const app *app);
void notice_goal(app *app);
void watch_lesson(app *app, double seconds);
double seconds_to_look(const app *app);

/* menus.c */
void draw_menu(app *app, view_frame *f, rect window);

/* export.c: `what` is an image format, "csv", "scene" or "command". */
bool export_from_window(app *app, const char *what);

#endif
