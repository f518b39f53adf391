/* Opening a lesson in the window, and reading it again when it is saved. */
#include <string.h>

#include "formats/lesson/builtin.h"
#include "state.h"

/* The window may wake a little before the time that it was given. */
static const double look_interval = 0.5, early_share = 0.9;

player *app_player(const app *app)
{
    return app->lesson.player;
}

bool lesson_is_shown(const app *app)
{
    return app->lesson.player != NULL && !lesson_is_bare(app->lesson.player->lesson);
}

void close_lesson(app *app)
{
    lesson_state *open = &app->lesson;
    g_clear_pointer(&open->player, player_free);
    g_clear_pointer(&open->content, g_bytes_unref);
    g_free(open->name);
    *open = (lesson_state){0};
    app->dirty = true;
}

static bool start_lesson(app *app, const char *name, bool builtin, const opening *how,
                         GError **error)
{
    g_autoptr(GBytes) content =
        builtin ? builtin_lesson_bytes(name) : lesson_file_bytes(name, error);
    if (builtin && content == NULL) {
        return refuse_name(error, "lesson", name, builtin_lesson_name);
    }
    g_autoptr(lesson) read = content != NULL ? lesson_read(name, content, error) : NULL;
    if (read == NULL) {
        return false;
    }
    if (how->step >= read->step_count) {
        refuse(error, "there is no step %u. Allowed: 1 to %u", how->step + 1, read->step_count);
        return locate_mistake(error, name, 0);
    }
    if (!overrides_suit(how->overrides, read->steps[how->step], error)) {
        return false;
    }
    close_lesson(app);
    app->lesson = (lesson_state){player_new(g_steal_pointer(&read), app->lab, how->overrides),
                                 g_strdup(name), g_steal_pointer(&content), .builtin = builtin};
    player_go(app->lesson.player, how->step);
    return true;
}

bool app_open_lesson(app *app, const char *name, const opening *how, GError **error)
{
    return start_lesson(app, name, means_builtin_lesson(name), how, error);
}

bool names_lesson(const char *name)
{
    return means_builtin_lesson(name) || is_lesson_file(name);
}

char *onward_command(const app *app)
{
    for (size_t i = 0; app->lesson.builtin && builtin_lesson_name(i + 1) != NULL; i++) {
        if (g_ascii_strcasecmp(app->lesson.name, builtin_lesson_name(i)) == 0) {
            return g_strconcat("lesson open ", builtin_lesson_name(i + 1), NULL);
        }
    }
    return g_strdup("lesson close");
}

bool lesson_command(app *app, const char *command)
{
    lesson_state *open = &app->lesson;
    g_autoptr(GError) error = NULL;
    if (g_str_has_prefix(command, "open ")) {
        if (!start_lesson(app, command + strlen("open "), true, &(opening){0}, &error)) {
            app_say(app, true, "%s", error->message);
        }
        return error == NULL;
    }
    if (g_str_equal(command, "close") || g_str_equal(command, "finish")) {
        close_lesson(app);
        return true;
    }
    if (!lesson_is_shown(app)) {
        app_say(app, false, "No lesson is open. Choose one under Lessons (Ctrl+L).");
        return false;
    }
    if (g_str_equal(command, "controls")) {
        open->controls = !open->controls;
        return true;
    }
    /* Nothing is to be passed over unseen. */
    if (open->covered) {
        open->controls = open->covered = false;
        return true;
    }
    /* A pointer left lying on the figure would hold a tip over it for the whole talk. */
    if (app->presenting && g_str_has_suffix(command, "ward") && app->ui->held[0] == '\0') {
        app->ui->pointer = (point){NAN, NAN};
    }
    const bool done = lesson_panel_command(&open->panel, open->player, command);
    if (!done && g_str_equal(command, "forward")) {
        app_say(app, false, "That is the end of the lesson.");
    }
    return done;
}

void notice_goal(app *app)
{
    lesson_state *open = &app->lesson;
    /* A slider on its way somewhere else has not found anything. */
    if (open->player != NULL && app->ui->held[0] == '\0' && player_notice(open->player)) {
        open->panel.follow = app->dirty = true;
        if (open->covered) {
            app_say(app, false, "Goal reached. C goes back to the lesson.");
        }
    }
}

double seconds_to_look(const app *app)
{
    const bool watching = app->lesson.player != NULL && !app->lesson.builtin;
    return watching ? look_interval - app->lesson.since_look : INFINITY;
}

/* Comparing contents works on any file system, however an editor saves. A file that is missing or
 * empty is taken to be half way through that. */
void watch_lesson(app *app, double seconds)
{
    lesson_state *open = &app->lesson;
    open->since_look += seconds;
    if (seconds_to_look(app) > (1 - early_share) * look_interval) {
        return;
    }
    open->since_look = 0;
    g_autoptr(GBytes) content = lesson_file_bytes(open->name, NULL);
    if (content == NULL || g_bytes_get_size(content) == 0 ||
        g_bytes_equal(content, open->content)) {
        return;
    }
    g_bytes_unref(open->content);
    open->content = g_bytes_ref(content);
    g_autoptr(GError) error = NULL;
    lesson *read = lesson_read(open->name, content, &error);
    if (read == NULL) {
        app_say(app, true, "%s", error->message);
        return;
    }
    player_replace(open->player, read);
    g_clear_pointer(&app->message, g_free);
    app->dirty = true;
}
