/* Follows the open lesson, to keep a student's answers and to bring them back. */
#include "formats/lesson/builtin.h"
#include "lab/mystery.h"
#include "state.h"

void app_recall_progress(app *app, const char *data_folder)
{
    g_autofree char *path = g_build_filename(data_folder, "ziglab", "progress.ini", NULL);
    store_free(app->progress);
    app->progress = store_open(path);
}

static const char *builtin_name(const lesson_state *open)
{
    return open->builtin != NOT_BUILT_IN ? builtin_lesson_name((size_t)open->builtin) : NULL;
}

static bool on_last_step(const player *player)
{
    return player->step + 1 == player->lesson->step_count;
}

static void mark_finished(app *app)
{
    progress_finish(app->progress, builtin_name(&app->lesson), app->lesson.player->lesson);
    tell_store_problem(app, app->progress);
}

void notice_finish(app *app, command command)
{
    if (lesson_is_shown(app) && !app->presenting && on_last_step(app->lesson.player) &&
        command_equal(command, lesson_sequel(app))) {
        mark_finished(app);
    }
}

void notice_guess(app *app, command command)
{
    if (!lesson_is_shown(app) || app->presenting || command.setting != SETTING_GUESS ||
        command.verb != VERB_SET) {
        return;
    }
    const player *player = app->lesson.player;
    const block *task = player_task(player);
    const scene *now = lab_scene(app->lab);
    if (task != NULL && task->kind == BLOCK_GOAL && now->mystery == player->home.mystery &&
        mystery_is_sealed(now) && now->guess != GUESS_NOTHING) {
        progress_record_guess(app->progress, builtin_name(&app->lesson), player,
                              guess_titles(now->guess));
        tell_store_problem(app, app->progress);
    }
}

void follow_progress(app *app)
{
    if (!lesson_is_shown(app)) {
        return;
    }
    player *player = app->lesson.player;
    const bookmark was = app->lesson.bookmark;
    const bool new_step = !was.set || was.step != player->step;
    const bool onward = new_step ? was.set : player->stage > was.stage;
    bool resumed = was.resumed && !new_step && player->stage == was.stage;
    if (app->presenting && resumed) {
        /* A class is not to see the lecturer's own answers. */
        player_go(player, player->step);
        resumed = false;
    } else if (!app->presenting && new_step && player->stage == 0) {
        progress_resume(app->progress, builtin_name(&app->lesson), player);
        resumed = player->stage > 0;
        tell_store_problem(app, app->progress);
    } else if (!app->presenting && !new_step && onward) {
        progress_record(app->progress, builtin_name(&app->lesson), player, was.stage);
        tell_store_problem(app, app->progress);
    }
    if (!app->presenting && onward && on_last_step(player) && player_task(player) == NULL) {
        mark_finished(app);
    }
    app->lesson.bookmark = (bookmark){true, resumed, player->step, player->stage};
}

void start_afresh(app *app)
{
    const bool forgotten = progress_forget(app->progress);
    if (lesson_is_shown(app)) {
        player_go(app->lesson.player, app->lesson.player->step);
        slide_show_clear(&app->lesson.slides);
    }
    app_say(app, !forgotten,
            forgotten ? "All answers and ticks are forgotten."
                      : "They are gone from this window, but their file could not be changed.");
    tell_store_problem(app, app->progress);
}
