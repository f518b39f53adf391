#include "opening.h"

#include <string.h>

#include "formats/lesson/builtin.h"

/* About a minute's work. */
static const uint64_t most_attempts = UINT64_C(10000000000);

bool check_drawable(const scene *scene, GError **error)
{
    return scene->attempts <= most_attempts ||
           refuse(error, "attempts '%" G_GUINT64_FORMAT "' is too many to draw. Allowed: 0 to 1e10",
                  scene->attempts);
}

/* A bare word that is no file is more likely a lesson's name mistyped. */
static bool check_lesson_name(const char *word, GError **error)
{
    return means_builtin_lesson(word) || strpbrk(word, "./") != NULL ||
           g_file_test(word, G_FILE_TEST_EXISTS) ||
           refuse_name(error, "file or lesson", word, builtin_lesson_name);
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
    look.theme = call->scene.theme;
    look.text_scale = call->scene.text_scale;
    g_autoptr(app) opened = app_new(&look);
    const opening how = {{call->scene, call->given}, (uint32_t)step - 1};
    return app_open_lesson(opened, call->operand, &how, error) ? g_steal_pointer(&opened) : NULL;
}

app *open_app(invocation *call, GError **error)
{
    if (call->operand != NULL) {
        return open_lesson(call, error);
    }
    if (option_text(call, "step") != NULL) {
        refuse(error,
               "--step needs a lesson: a Markdown file, or a name from 'ziglab list lessons'");
        return NULL;
    }
    return scene_settle(&call->scene, call->given, error) ? app_new(&call->scene) : NULL;
}
