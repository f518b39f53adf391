/* Exports from the window. Each makes a new file, and says where it went. */
#include <string.h>

#include "formats/output.h"
#include "lab/settings.h"
#include "state.h"
#include "system/system.h"
#include "views/figure.h"

enum { EXPORT_WIDTH = 1920, EXPORT_HEIGHT = 1200 };

static char *export_folder(const app *app)
{
    if (app->export_folder != NULL) {
        return g_strdup(app->export_folder);
    }
    /* A desktop may start programs in a folder that nobody would look in. */
    g_autofree char *here = g_get_current_dir();
    return g_strdup(system_may_write(here) && !g_str_equal(here, "/") ? here : g_get_home_dir());
}

static bool save(app *app, const char *extension, GBytes *content)
{
    if (content == NULL) {
        app_say(app, true, "There is not enough memory to draw the figure.");
        return false;
    }
    g_autofree char *view = setting_format(SETTING_VIEW, lab_scene(app->lab));
    g_autofree char *stem = g_strconcat("ziglab-", view, NULL);
    g_autofree char *folder = export_folder(app);
    g_autoptr(GError) error = NULL;
    g_autofree char *path = write_new_file(folder, stem, extension, content, &error);
    g_bytes_unref(content);
    if (path == NULL) {
        return app_report(app, error);
    }
    app_say(app, false, "Saved %s", path);
    return true;
}

static GBytes *take_text(char *text)
{
    return g_bytes_new_take(text, strlen(text));
}

bool export_from_window(app *app, export_kind kind)
{
    lab_rest(app->lab);
    const bool of_file = lab_samples_path(app->lab) != NULL;
    if (kind == EXPORT_COMMAND) {
        scene copied = *lab_scene(app->lab);
        if (of_file) {
            const scene defaults = scene_defaults();
            scene_take(&copied, &defaults,
                       setting_bit(SETTING_LAYERS) | setting_bit(SETTING_SOURCE) |
                           setting_bit(SETTING_SEED));
        }
        g_autofree char *line = scene_command_line(&copied);
        g_free(app->requests.clipboard);
        app->requests.clipboard = g_strconcat(line, of_file ? app->samples_arguments : NULL, NULL);
        app_say(app, false, "Copied: %s", app->requests.clipboard);
        return true;
    }
    if (kind == EXPORT_SCENE && of_file) {
        app_say(
            app, true,
            "A saved scene cannot hold a file of samples. Ctrl+C copies a command that opens it.");
        return false;
    }
    if (kind == EXPORT_SCENE) {
        return save(app, "md", take_text(lesson_of_scene(lab_scene(app->lab))));
    }
    if (kind == EXPORT_CSV) {
        return save(app, "csv", take_text(lab_csv(app->lab)));
    }
    const image_format format = kind == EXPORT_SVG   ? IMAGE_SVG
                                : kind == EXPORT_PDF ? IMAGE_PDF
                                                     : IMAGE_PNG;
    return save(app, image_format_name(format),
                figure_image(app->lab, app_callouts(app), format, EXPORT_WIDTH, EXPORT_HEIGHT));
}
