#include <inttypes.h>
#include <string.h>

#include "opening.h"
#include "player/handout.h"
#include "views/figure.h"

enum { LEAST_WIDTH = 320, LEAST_HEIGHT = 200, MOST_CLICKS = 10000 };

static bool format_of_output(const char *path, image_format *format, GError **error)
{
    if (path == NULL) {
        return refuse(error, "render needs a file to write: add -o OUT.png, OUT.svg or OUT.pdf");
    }
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot != NULL && image_format_name(i) != NULL; i++) {
        if (g_ascii_strcasecmp(dot + 1, image_format_name(i)) == 0) {
            *format = (image_format)i;
            return true;
        }
    }
    g_autofree char *shown = printable(path);
    return refuse(error, "cannot tell the format of '%s'. Allowed endings: .png, .svg, .pdf",
                  shown);
}

static void paint_window(canvas *c, rect pixels, void *app)
{
    app_draw(app, c, pixels);
}

static bool click_through(app *app, const invocation *call, rect pixels, GError **error)
{
    uint64_t clicks = 0;
    if (!option_count(call, "clicks", 0, MOST_CLICKS, &clicks, error)) {
        return false;
    }
    if (clicks > 0 && option_text(call, "present") == NULL) {
        return refuse(error, "--clicks needs --present");
    }
    for (uint64_t done = 0; done < clicks; done++) {
        if (!app_click_unseen(app, pixels)) {
            return refuse(error, "there is nothing more to show after %" PRIu64 " clicks", done);
        }
    }
    return true;
}

static exit_status run(invocation *call, GError **error)
{
    image_format format = IMAGE_PNG;
    int32_t width = 1600, height = 900;
    if (!format_of_output(option_text(call, "output"), &format, error) ||
        !option_size(call, LEAST_WIDTH, LEAST_HEIGHT, &width, &height, error)) {
        return EXIT_REFUSED;
    }
    g_autoptr(app) opened = open_app(call, error);
    if (opened == NULL) {
        return EXIT_REFUSED;
    }
    const bool presented = option_text(call, "present") != NULL;
    if (!click_through(opened, call, (rect){0, 0, width, height}, error)) {
        return EXIT_REFUSED;
    }
    lab *lab = app_lab(opened);
    if (!check_drawable(lab_scene(lab), error)) {
        return EXIT_REFUSED;
    }
    /* Opened first, so that a bad path is refused before any long work. */
    output *out = open_output(call, error);
    if (out == NULL) {
        return EXIT_REFUSED;
    }
    app_finish(opened);
    if (lab_problem(lab) != NULL) {
        output_discard(out);
        refuse(error, "%s", lab_problem(lab));
        return EXIT_REFUSED;
    }
    g_autoptr(GBytes) image =
        presented || option_text(call, "window") != NULL
            ? paint_image(format, width, height, theme_at(lab_scene(lab)->theme), paint_window,
                          opened)
            : figure_image(lab, app_callouts(opened), format, width, height);
    if (image == NULL) {
        output_discard(out);
        refuse(error, "there is not enough memory to draw %dx%d", width, height);
        return EXIT_REFUSED;
    }
    output_write(out, g_bytes_get_data(image, NULL), g_bytes_get_size(image));
    return close_output(out, error);
}

const subcommand render_command = {
    .name = "render",
    .usage = "ziglab render [SETTINGS] [FILE] -o OUT.png|svg|pdf [--size WxH] [--step K] "
             "[--window] [--present]",
    .summary = "Draw the figure to a file; needs no display",
    .takes_operand = true,
    .options =
        {
            {"output", 'o', "FILE", "the image; its ending gives the format"},
            {"size", 0, "WxH", "in pixels [1600x900]"},
            FILE_OPTIONS,
            {"window", 0, NULL, "draw the whole window, not the figure alone"},
            {"present", 0, NULL, "draw the slide, as it is presented"},
            {"clicks", 0, "N", "with --present, after N presses of a clicker [0]"},
        },
    .run = run,
};
