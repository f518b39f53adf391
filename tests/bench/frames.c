/* How long frames take at 1920x1080, and how fast attempts are counted while they are drawn. A
 * frame is the event, the lab's advance and the drawing, paced at 60 a second as in the window.
 * With an argument, only the cases whose names contain it are run. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/desk.h"

enum { FRAMES = 200, FRAME_MICROSECONDS = 16667, WIDTH = 1920, HEIGHT = 1080 };

typedef void gesture(desk *d, uint32_t frame);

typedef struct trial_case {
    const char *name, *settings;
    gesture *act;
    double target; /* milliseconds */
} trial_case;

static double sweep(uint32_t frame)
{
    return fabs((double)(frame % 100) / 50 - 1);
}

static void hover(desk *d, uint32_t frame)
{
    app_handle(d->app, &(ui_event){EVENT_MOVE, .at = {200 + 1100 * sweep(frame), 400}});
}

static void simulate(desk *d, uint32_t frame)
{
    if (frame == 0) {
        app_command(d->app, command_from("reset"));
    }
    hover(d, frame);
}

static void drag_layers(desk *d, uint32_t frame)
{
    const point at = desk_place(d, "slider layers", sweep(frame), 0.5);
    app_handle(d->app, &(ui_event){frame == 0 ? EVENT_PRESS : EVENT_MOVE, .at = at});
}

static void zoom(desk *d, uint32_t frame)
{
    const point at = desk_place(d, "main area", 0.6, 0.39);
    app_handle(d->app, &(ui_event){EVENT_WHEEL, .at = at, .turns = frame % 50 < 25 ? 1 : -1});
}

static void resize(desk *d, uint32_t frame)
{
    cairo_surface_destroy(d->surface);
    d->surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH - (int32_t)(600 * sweep(frame)),
                                   HEIGHT - (int32_t)(340 * sweep(frame)));
}

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void run_case(trial_case c)
{
    g_autoptr(desk) d = desk_new(c.settings, WIDTH, HEIGHT);
    double times[FRAMES];
    const int64_t start = g_get_monotonic_time();
    const uint64_t attempts = desk_scene(d)->attempts;
    for (uint32_t frame = 0; frame < FRAMES; frame++) {
        const int64_t before = g_get_monotonic_time();
        c.act(d, frame);
        app_advance(d->app, FRAME_MICROSECONDS / 1e6);
        desk_draw(d);
        const int64_t taken = g_get_monotonic_time() - before;
        times[frame] = (double)taken / 1000;
        lab_resume(app_lab(d->app));
        g_usleep((gulong)MAX(FRAME_MICROSECONDS - taken, 0));
    }
    const double rate = (double)(desk_scene(d)->attempts - attempts) * 1e6 /
                        (double)(g_get_monotonic_time() - start);
    qsort(times, FRAMES, sizeof *times, ascending);
    const double slow = times[FRAMES * 99 / 100 - 1];
    printf("%-34s %7.2f %7.2f %7.0f  %s", c.name, times[FRAMES / 2], slow, c.target,
           slow < c.target ? "met" : "MISSED");
    if (desk_scene(d)->rate == 0) {
        printf("  %.2g attempts a second", rate);
    }
    printf("\n");
    fflush(stdout);
}

int main(int argc, char **argv)
{
    static const trial_case cases[] = {
        {"sample, n = 8", "play=yes", hover, 8},
        {"sample, n = 4096, 1e6 points", "layers=4096 attempts=1e6 play=yes", hover, 8},
        {"sample, n = 256, full rate", "layers=256 play=yes rate=max", hover, 8},
        {"sample, dragging n", "attempts=1e6", drag_layers, 16},
        {"sample, dragging n, mcfarland", "method=mcfarland attempts=1e6", drag_layers, 16},
        {"sample, zooming", "layers=4096 attempts=1e6 play=yes", zoom, 16},
        {"sample, resizing", "layers=4096 attempts=1e6 play=yes", resize, 16},
        {"build, n = 4096", "view=build layers=4096 play=yes", hover, 8},
        {"build, dragging n", "view=build", drag_layers, 16},
        {"efficiency", "view=efficiency layers=4096", simulate, 8},
        {"efficiency, dragging n", "view=efficiency", drag_layers, 16},
        {"compare, shape", "view=compare", simulate, 8},
        {"compare, shape of all", "view=compare methods=all", simulate, 8},
        {"compare, speed of all", "view=compare aspect=speed methods=all", simulate, 8},
        {"compare, cost of all", "view=compare aspect=cost methods=all", simulate, 8},
        {"check", "view=check attempts=1e6 play=yes", hover, 8},
        {"correlation", "view=correlation", simulate, 8},
        {"correlation, dragging n", "view=correlation method=rectangles-ci", drag_layers, 16},
    };
    const char *wanted = argc > 1 ? argv[1] : "";
    printf("%-34s %7s %7s %7s\n", "milliseconds a frame", "median", "99%", "target");
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        if (strstr(cases[i].name, wanted) != NULL) {
            run_case(cases[i]);
        }
    }
    for (uint32_t view = 0; view < VIEW_COUNT; view++) {
        g_autofree char *settings =
            g_strconcat("view=", setting_at(SETTING_VIEW)->choices(view), NULL);
        if (strstr(settings, wanted) != NULL) {
            run_case((trial_case){settings, settings, hover, 8});
        }
    }
    for (size_t i = 1; variate_method_at(i) != NULL; i++) {
        g_autofree char *name = g_strconcat("method ", variate_method_at(i)->name, NULL);
        g_autofree char *settings = g_strconcat(
            "layers=best attempts=1e6 play=yes method=", variate_method_at(i)->name, NULL);
        if (strstr(name, wanted) != NULL) {
            run_case((trial_case){name, settings, hover, 8});
        }
    }
    return 0;
}
