#include "opening.h"

#include <string.h>

#include "formats/lesson/builtin.h"

/* A bare word that is no file is more likely a lesson's name mistyped. */
static bool check_lesson_name(const char *word, GError **error)
{
    return means_builtin_lesson(word) || strpbrk(word, "./") != NULL ||
           g_file_test(word, G_FILE_TEST_EXISTS) ||
           refuse_name(error, "file or lesson", word, builtin_lesson_name);
}

static bool is_window(const invocation *call)
{
    return call->command->name == NULL;
}

/* A subcommand gives the same result for everyone, so only the window has a memory. */
static app *start_app(const invocation *call, const scene *scene)
{
    app *started = app_new(scene);
    if (is_window(call)) {
        app_recall(started, g_get_user_config_dir(), call->given);
        app_recall_progress(started, g_get_user_data_dir());
    }
    return started;
}

app *open_lesson(invocation *call, GError **error)
{
    uint64_t step = 1;
    if (!option_count(call, "step", 1, LESSON_MOST_STEPS, &step, error) ||
        !check_lesson_name(call->operand, error)) {
        return NULL;
    }
    scene look = scene_defaults();
    look.attempts = 0;
    scene_take(&look, &call->scene, LOOK_SETTINGS);
    g_autoptr(app) opened = start_app(call, &look);
    const opening how = {{call->scene, call->given}, (uint32_t)step - 1};
    return app_open_lesson(opened, call->operand, &how, error) ? g_steal_pointer(&opened) : NULL;
}

bool check_unused(const invocation *call, const char *option, const char *need, GError **error)
{
    return option_text(call, option) == NULL || refuse(error, "--%s needs %s", option, need);
}

static bool open_samples(app *app, const invocation *call, GError **error)
{
    sample_options options = {.column = option_text(call, "column")};
    const char *input = option_text(call, "input");
    return check_no_sampler_flags(call, error) &&
           (input == NULL || sample_format_parse(input, &options.format, error)) &&
           (app_open_samples(app, call->operand, &options, error) ||
            (is_window(call) && app_ask_for_column(app, call->operand, &options, error)));
}

static app *open_operand(invocation *call, GError **error)
{
    const bool lesson = call->operand != NULL && names_lesson(call->operand);
    const bool samples = call->operand != NULL && !lesson;
    if ((samples && !check_lesson_name(call->operand, error)) ||
        (!lesson &&
         !check_unused(call, "step",
                       "a lesson: a Markdown file, or a name from 'ziglab list lessons'", error)) ||
        (!samples && !(check_unused(call, "column", "a file of samples", error) &&
                       check_unused(call, "input", "a file of samples", error)))) {
        return NULL;
    }
    if (lesson) {
        return open_lesson(call, error);
    }
    g_autoptr(app) opened =
        scene_settle(&call->scene, call->given, error) ? start_app(call, &call->scene) : NULL;
    return opened != NULL && (!samples || open_samples(opened, call, error))
               ? g_steal_pointer(&opened)
               : NULL;
}

app *open_app(invocation *call, GError **error)
{
    app *opened = open_operand(call, error);
    if (opened != NULL && option_text(call, "present") != NULL) {
        app_command(opened, (command)DO(VERB_PRESENT));
    }
    return opened;
}
