/* Events to commands, and commands to their effects. */
#include <string.h>

#include "formats/lesson/builtin.h"
#include "lab/settings.h"
#include "state.h"

/* A longer gap is a stall or a sleep, not time that the user watched go by. */
static const double longest_frame = 0.25;

app *app_new(const scene *scene)
{
    app *self = g_new0(app, 1);
    self->lab = lab_new(scene);
    self->ui = ui_new();
    for (uint32_t view = 0; view < VIEW_COUNT; view++) {
        self->view_states[view] = g_malloc0(view_at(view)->state_size);
    }
    self->pixel_ratio = self->figure_scale = 1;
    self->dirty = true;
    return self;
}

void app_free(app *app)
{
    for (uint32_t view = 0; view < VIEW_COUNT; view++) {
        if (view_at(view)->clear != NULL) {
            view_at(view)->clear(app->view_states[view]);
        }
        g_free(app->view_states[view]);
    }
    close_lesson(app);
    g_clear_pointer(&app->catalogue, g_ptr_array_unref);
    lab_free(app->lab);
    ui_free(app->ui);
    g_free(app->requests.clipboard);
    g_free(app->export_folder);
    g_free(app->samples_arguments);
    g_free(app->message);
    g_free(app);
}

lab *app_lab(const app *app)
{
    return app->lab;
}

const ui *app_ui(const app *app)
{
    return app->ui;
}

app_requests *app_requested(app *app)
{
    return &app->requests;
}

char *app_title(const app *app)
{
    const scene *scene = lab_scene(app->lab);
    GString *title = g_string_new(NULL);
    if (lesson_is_shown(app)) {
        const player *player = app->lesson.player;
        g_string_printf(title, "%s, step %u of %u - ", player->lesson->title, player->step + 1,
                        player->lesson->step_count);
    }
    g_string_append(title, view_at(scene->view)->title);
    if (lab_samples_path(app->lab) != NULL) {
        g_autofree char *name = g_filename_display_basename(lab_samples_path(app->lab));
        g_string_append_printf(title, ", %s - Ziggurat Lab", name);
        return g_string_free(title, FALSE);
    }
    if (setting_applies(setting_find("method"), scene)) {
        g_string_append_printf(title, ", %s", scene_method(scene)->name);
    }
    if (setting_applies(setting_find("layers"), scene)) {
        g_string_append_printf(title, ", n = %u", scene_layers(scene));
    }
    if (setting_applies(setting_find("play"), scene) && !scene->play) {
        g_string_append(title, ", paused");
    }
    g_string_append(title, " - Ziggurat Lab");
    return g_string_free(title, FALSE);
}

const char *app_message(const app *app)
{
    return app->message;
}

void app_say(app *app, bool warning, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_free(app->message);
    app->message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    app->message_warns = warning;
    app->dirty = true;
}

void app_set_export_folder(app *app, const char *folder)
{
    g_free(app->export_folder);
    app->export_folder = g_strdup(folder);
}

void app_set_pixel_ratio(app *app, double ratio)
{
    app->pixel_ratio = ratio;
}

static void close_menu(app *app)
{
    if (app->menu[0] != '\0') {
        app->menu[0] = '\0';
        ui_set_focus(app->ui, app->opener);
    }
}

static bool open_menu(app *app, const char *name, const char *command)
{
    const setting *setting = setting_find(name);
    const bool of_choices = setting != NULL && setting->type == SETTING_CHOICE;
    const widget *opener = ui_find(app->ui, command);
    app->menu_anchor = opener != NULL ? opener->pixels : (rect){0};
    app->menu_scroll = (ui_scroll){0};
    g_strlcpy(app->opener, app->ui->focus, sizeof app->opener);
    g_strlcpy(app->menu, name, sizeof app->menu);
    if (g_str_equal(name, "lessons") && app->catalogue == NULL) {
        app->catalogue = builtin_lessons();
    }
    if (g_str_equal(name, "export")) {
        ui_set_focus(app->ui, "export png");
    }
    if (of_choices) {
        g_autofree char *value = setting_format(setting, lab_scene(app->lab));
        g_autofree char *chosen = g_strjoin(" ", "set", setting->name, value, NULL);
        ui_set_focus(app->ui, chosen);
    }
    return true;
}

static void present(app *app, bool presenting)
{
    app->presenting = app->requests.full_screen = presenting;
    app->lesson.controls = false;
}

/* Returns whether the command was one of the window's own. */
static bool window_command(app *app, const char *command, bool menu_was_open)
{
    if (g_str_equal(command, "quit")) {
        app->requests.quit = true;
    } else if (g_str_equal(command, "full-screen")) {
        app->requests.full_screen = !app->requests.full_screen;
    } else if (g_str_equal(command, "present")) {
        present(app, !app->presenting);
    } else if (g_str_equal(command, "blank")) {
        app->blanked = app->presenting;
    } else if (g_str_equal(command, "escape")) {
        if (!menu_was_open && app->message == NULL && !app->ui->focus_seen) {
            present(app, false);
        }
        app->ui->focus_seen = app->ui->focus_seen && menu_was_open;
    } else if (g_str_has_prefix(command, "tab ")) {
        app->settings_tab = g_str_equal(command, "tab settings");
        app->panel_scroll.offset = 0;
    } else {
        return g_str_equal(command, "close");
    }
    return true;
}

static bool lab_or_view_command(app *app, const char *command)
{
    const scene *scene = lab_scene(app->lab);
    const view_class *view = view_at(scene->view);
    g_autofree char *translated =
        view->translate != NULL && app->drawn_view == scene->view
            ? view->translate(app->view_states[scene->view], scene, command)
            : NULL;
    g_autoptr(GError) error = NULL;
    if (!lab_command(app->lab, translated != NULL ? translated : command, &error)) {
        app_say(app, true, "%s", error->message);
        return false;
    }
    return true;
}

bool app_command(app *app, const char *command)
{
    g_autofree char *open = g_strconcat("menu ", app->menu, NULL);
    const bool menu_was_open = app->menu[0] != '\0';
    app->dirty = true;
    close_menu(app);
    const bool handled = window_command(app, command, menu_was_open);
    g_clear_pointer(&app->message, g_free);
    if (handled || g_str_equal(command, open)) {
        return true;
    }
    if (g_str_has_prefix(command, "menu ")) {
        return open_menu(app, command + strlen("menu "), command);
    }
    if (g_str_has_prefix(command, "export ")) {
        return export_from_window(app, command + strlen("export "));
    }
    if (g_str_has_prefix(command, "lesson ")) {
        return lesson_command(app, command + strlen("lesson "));
    }
    return lab_or_view_command(app, command);
}

static void pass_to_view(app *app, const widget *area, ui_event event)
{
    const scene *scene = lab_scene(app->lab);
    const view_class *view = view_at(scene->view);
    if (view->pointer == NULL || app->drawn_view != scene->view) {
        return;
    }
    event.at = (point){(event.at.x - app->figure_pixels.x) / app->figure_scale,
                       (event.at.y - app->figure_pixels.y) / app->figure_scale};
    g_autofree char *command =
        view->pointer(app->view_states[scene->view], scene, area->id, &event);
    if (command != NULL) {
        app_command(app, command);
    }
}

bool app_open_samples(app *app, const char *path, const sample_options *options, GError **error)
{
    value_feed *feed = sample_feed_open(path, options, error);
    if (feed == NULL) {
        return false;
    }
    lab_check_feed(app->lab, feed);
    g_autofree char *whole_path = g_canonicalize_filename(path, NULL);
    g_autofree char *file = g_shell_quote(whole_path);
    GString *arguments = g_string_new(NULL);
    if (options->column != NULL) {
        g_autofree char *column = g_shell_quote(options->column);
        g_string_append_printf(arguments, " --column %s", column);
    }
    if (options->format != SAMPLE_FORMAT_AUTO) {
        g_string_append_printf(arguments, " --input %s", sample_format_name(options->format));
    }
    g_string_append_printf(arguments, " %s", file);
    g_free(app->samples_arguments);
    app->samples_arguments = g_string_free(arguments, FALSE);
    return true;
}

static void open_dropped(app *app, const char *path)
{
    g_autoptr(GError) error = NULL;
    app_command(app, "close");
    if (!(names_lesson(path) ? app_open_lesson(app, path, &(opening){0}, &error)
                             : app_open_samples(app, path, &(sample_options){0}, &error))) {
        app_say(app, true, "%s", error->message);
    }
}

void app_handle(app *app, const ui_event *event)
{
    ui_event scaled = *event;
    scaled.at = (point){event->at.x * app->pixel_ratio, event->at.y * app->pixel_ratio};
    app->dirty = true;
    if (event->kind == EVENT_DROP) {
        app->blanked = false;
        open_dropped(app, event->text);
        return;
    }
    /* The key that brings the picture back does nothing else. */
    if (app->blanked) {
        app->blanked = event->kind != EVENT_KEY && event->kind != EVENT_PRESS;
        return;
    }
    const ui_response response = ui_handle(app->ui, &scaled);
    /* A refused value keeps its message: the click that left the field goes no further. */
    if (response.commands[0][0] != '\0' && !app_command(app, response.commands[0])) {
        return;
    }
    const char *command =
        response.used ? response.commands[1] : command_for_key(event, lab_scene(app->lab)->view);
    if (command != NULL && command[0] != '\0') {
        app_command(app, command);
        /* A menu opened by a key is to be worked by keys. */
        app->ui->focus_seen =
            app->ui->focus_seen ||
            (event->kind == EVENT_KEY && app->menu[0] != '\0' && !g_str_equal(app->menu, "help"));
    } else if (response.area != NULL) {
        pass_to_view(app, response.area, scaled);
    }
}

static bool is_moving(const app *app)
{
    return app->dirty || app->animating || lab_playing(app->lab) || lab_working(app->lab);
}

bool app_advance(app *app, double seconds)
{
    watch_lesson(app, seconds);
    const bool moving = is_moving(app);
    /* A clock of 0 would mean a still picture. */
    app->clock += CLAMP(seconds, 1e-6, longest_frame);
    if (moving) {
        lab_advance(app->lab, CLAMP(seconds, 1e-6, longest_frame));
        notice_goal(app);
    }
    return moving;
}

double app_idle_seconds(const app *app)
{
    /* Flat out, the points are a blur anyway, and fewer frames leave more time for sampling. */
    const scene *scene = lab_scene(app->lab);
    if (scene->view == VIEW_SAMPLE && scene->play && scene->rate == 0 && !app->dirty) {
        return 1.0 / 25;
    }
    return is_moving(app) ? 0 : seconds_to_look(app);
}
