/* Opening a file of any kind, and asking which column of it holds the samples. */
#include "state.h"

bool app_open_samples(app *app, const char *path, const sample_options *options, GError **error)
{
    value_feed *feed = sample_feed_open(path, options, error);
    if (feed == NULL) {
        return false;
    }
    lab_check_feed(app->lab, feed);
    app->tab = TAB_CONTROLS;
    g_autofree char *whole_path = g_canonicalize_filename(path, NULL);
    app->samples = (samples_file){g_intern_string(whole_path), *options};
    app->samples.options.column = g_intern_string(options->column);
    return true;
}

bool app_ask_for_column(app *app, const char *path, const sample_options *options, GError **error)
{
    if (!g_error_matches(*error, SAMPLE_ERROR, SAMPLE_ERROR_WHICH_COLUMN)) {
        return false;
    }
    close_menu(app);
    open_menu(app, (command)DO_WITH(VERB_MENU, MENU_COLUMNS));
    app->menu.asked = (samples_file){g_intern_string(path), {.format = options->format}};
    app->menu.candidates = g_steal_pointer(error);
    ui_set_focus(app->ui, (widget_id){WIDGET_BUTTON, .command = DO_WITH(VERB_COLUMN, 0)});
    app->ui->focus_seen = true;
    return true;
}

static bool open_file(app *app, const char *path, const sample_options *options, GError **error)
{
    const moment before = present_moment(app);
    if (!(names_lesson(path) ? app_open_lesson(app, path, &(opening){0}, error)
                             : app_open_samples(app, path, options, error))) {
        return app_ask_for_column(app, path, options, error);
    }
    close_menu(app);
    follow_progress(app);
    app->history.open = false;
    record_change(app, before, (command){0});
    app_remember_file(app, path);
    return true;
}

bool app_open_file(app *app, const char *path, GError **error)
{
    return open_file(app, path, &(sample_options){0}, error);
}

bool choose_column(app *app, uint32_t index)
{
    if (app->menu.candidates == NULL) {
        return false;
    }
    size_t count;
    const sample_candidate *columns = sample_error_columns(app->menu.candidates, &count);
    samples_file file = app->menu.asked;
    file.options.column = g_intern_string(index < count ? columns[index].option : "all");
    g_autoptr(GError) error = NULL;
    return open_file(app, file.path, &file.options, &error) || app_report(app, error);
}
