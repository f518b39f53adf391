/* The app's insides, shared by the files of this folder. */
#ifndef APP_STATE_H
#define APP_STATE_H

#include "app.h"
#include "browser.h"
#include "formats/store.h"
#include "history.h"
#include "player/panel.h"
#include "player/progress.h"
#include "player/slide.h"

enum { NOT_BUILT_IN = -1 };

/* Where the player was when its progress was last looked at. */
typedef struct bookmark {
    bool set;
    bool resumed; /* it got there by answers from before */
    uint32_t step, stage;
} bookmark;

typedef struct lesson_state {
    player *player; /* NULL with none open */
    char *name;
    GBytes *content;
    int32_t builtin;   /* its place among the built-in lessons, or NOT_BUILT_IN for a file */
    GBytes *seen;      /* in the file at the last look, if that differed */
    double since_look; /* at the file, in seconds */
    lesson_panel panel;
    bookmark bookmark;
    slide_show slides;
    bool figure_alone; /* on a slide */
    bool controls;     /* the full panel is out */
} lesson_state;

typedef struct menu_state {
    command opened_by;         /* VERB_NONE with none open */
    widget_id focus;           /* to go back to */
    rect anchor;               /* pixels */
    GPtrArray *facts;          /* in the method picker, a line on each method */
    lesson_progress *progress; /* in the list of lessons, of each */
    browser *browser;
    samples_file asked; /* in the column chooser, with the error that lists the columns */
    GError *candidates;
} menu_state;

/* Part of the window, and its pixels to the unit. It is left out if it has no width. */
typedef struct pane {
    rect pixels;
    double scale;
    medium medium;
} pane;

typedef struct app_layout {
    pane bar, welcome, lesson, panel, figure, strip, floating;
    bool slide;    /* the lesson's slide is round the figure */
    uint32_t view; /* that the figure was arranged for */
} app_layout;

typedef struct transition {
    scene from, to;
    double start, seconds;
} transition;

typedef struct typing_state {
    bool begun, change_open;
    scene before;
    text_edit tried;
} typing_state;

struct app {
    lab *lab;
    ui *ui;
    app_requests requests;
    char *export_folder;
    struct job *job; /* a long export under way, or NULL */
    const char *job_extension;
    char *last_folder;    /* that the dialogue opened a file from */
    samples_file samples; /* the last to be opened */
    history history;
    store *preferences, *progress;
    scene look; /* the viewer's own, whatever a lesson has put on */
    double pixel_ratio;
    double clock;
    bool dirty, animating;

    lesson_state lesson;
    GPtrArray *catalogue; /* the built-in lessons, once they have been listed */

    bool presenting, blanked, welcoming;
    bool strip_out; /* while presenting */
    panel_tab tab;
    menu_state menu;
    typing_state typing;
    char *message;
    bool message_warns;

    transition transition;
    app_layout layout;
    void *view_layouts[VIEW_COUNT];
};

/* app.c. The text is a user's or the system's, and is shown plain. */
G_GNUC_PRINTF(3, 4) void app_say(app *app, bool warning, const char *format, ...);

/* Shows the error's message, if there is an error, and returns whether there was none. */
bool app_report(app *app, const GError *error);

/* commands.c. Unlike app_command, it may go on with the last change. */
bool obey(app *app, command command);

/* Puts back what a lesson may have set for its own ends. */
void clear_lesson_traces(app *app);

/* files.c */
bool choose_column(app *app, uint32_t index);

/* memory.c */
void remember_look(app *app, setting_id id);
GPtrArray *recall_files(app *app); /* paths, the latest first */
void tell_store_problem(app *app, store *store);

/* progress.c. Call follow_progress whenever the player may have moved, notice_finish before a
 * command is carried out, and notice_guess after. */
void follow_progress(app *app);
void notice_finish(app *app, command command);
void notice_guess(app *app, command command);
void start_afresh(app *app);

/* layout.c: decides where everything goes. It is the only part of a frame that changes the app. */
enum { BAR_HEIGHT = 50, STRIP_HEIGHT = 50 };
view_frame app_frame(const app *app, canvas *c);
rect enter_pane(canvas *c, pane pane);
void app_arrange(app *app, canvas *c, rect pixels);

/* transition.c */
void follow_scene(app *app);
motion present_motion(const app *app);

/* typing.c: after the ui has had the event. */
void follow_typing(app *app, const ui_event *event);

/* keys.c */
void draw_key_list(canvas *c, rect *column);

/* welcome.c */
bool welcome_applies(const app *app);
double welcome_height(canvas *c, double width);
void draw_welcome(const app *app, const view_frame *f, rect area);

/* lessons.c */
bool open_builtin_lesson(app *app, uint32_t number);
bool lesson_command(app *app, command command);
bool lesson_is_shown(const app *app);
void close_lesson(app *app);

/* What the last step's button does: opens the next built-in lesson, or finishes. */
command lesson_sequel(const app *app);
void notice_goal(app *app);
void watch_lesson(app *app, double seconds);
double seconds_to_look(const app *app);

/* menus.c */
bool menu_is_open(const app *app);
void open_menu(app *app, command command);
void close_menu(app *app);
void draw_menu(const app *app, const view_frame *f, rect window);

/* mystery_menus.c */
command random_mystery(const scene *scene);

/* long_export.c */
bool start_long_export(app *app, export_kind kind);
void continue_long_export(app *app);
void cancel_long_export(app *app);
void stop_long_export(app *app); /* and say so */
void draw_long_export(const app *app, const view_frame *f, rect window);

/* export.c. It takes the content, which is NULL if there was no memory for it. */
bool save_export(app *app, const char *extension, GBytes *content);
char *export_folder(const app *app);
bool export_from_window(app *app, export_kind kind);

#endif
