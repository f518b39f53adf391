/* The app on an image surface, worked as a user would work it. Every action draws a frame. */
#ifndef TESTS_SUPPORT_DESK_H
#define TESTS_SUPPORT_DESK_H

#include "app/app.h"

typedef struct desk {
    app *app;
    canvas *canvas;
    cairo_surface_t *surface;
    double ratio; /* pixels to a point */
    char *folder; /* a temporary one, where exports go */
} desk;

/* The defaults with `settings`, as "layers=4 method=mcfarland". Aborts if they are refused. */
scene scene_from(const char *settings);

/* Aborts if the text is no command. */
command command_from(const char *text);

/* By a button's command, or as "slider layers", "field seed", "main area", "side area", "scroll
 * lesson" or "scroll menu". NULL if it is not in the last frame. */
const widget *desk_widget(const desk *d, const char *name);

/* The size is in pixels. The scene's work is finished before the first frame. */
desk *desk_new(const char *settings, int32_t width, int32_t height);
void desk_free(desk *d);

/* Writes a file in the desk's folder, or in one below it, and returns the path. */
char *desk_file(const desk *d, const char *name, const char *content);
void remove_tree(const char *path);

/* Whether the file was taken without a message. */
bool desk_drop(desk *d, const char *path);

void desk_resize(desk *d, int32_t width, int32_t height, double ratio);
void desk_draw(desk *d);
void desk_finish(desk *d); /* the lab's outstanding work */

/* For drawing something other than the app on its canvas. */
rect desk_begin_frame(desk *d);
void desk_end_frame(desk *d);

/* Lets time pass, a frame at a time, and draws the last. Nothing moves before the first wait. */
void desk_wait(desk *d, double seconds);

/* Draws the figure alone in so many units of a slide 768 pixels high, on a surface to fit. */
void desk_slide_figure(desk *d, point units);

const scene *desk_scene(const desk *d);
double desk_value(const desk *d, const char *name); /* NaN if the lab has none such */

void desk_send(desk *d, ui_event event);
bool desk_command(desk *d, const char *command);
void desk_key(desk *d, const char *key); /* "s", "shift+up", "ctrl+e" */
void desk_type(desk *d, const char *text);

/* A place within a widget, as shares of its width and height, in points. Aborts if it is absent. */
point desk_place(const desk *d, const char *id, double across, double down);
void desk_click(desk *d, const char *id);
void desk_drag(desk *d, point from, point to);

/* Whether some text in the last frame starts with these words. */
bool desk_shows(const desk *d, const char *start);
uint32_t desk_pixel(const desk *d, point pixel);

/* The first text in the last frame that is clipped, cut short or overlaps another; or NULL. */
char *layout_fault(const canvas *c);

/* The same, or the first text that is smaller than a slide of this height allows. */
char *slide_fault(const canvas *c, double height);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(desk, desk_free)

#endif
