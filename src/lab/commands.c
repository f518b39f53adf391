#include "commands.h"

#include <math.h>

#include "numerals/exact.h"
#include "settings.h"

/* A new sampler repeats the attempts made so far, so that the two pictures can be compared, but
 * only as many as take no time. */
enum { REPEATED_WHILE_PAUSED = 1000000, REPEATED_WHILE_PLAYING = 3000 };

static bool toggle(const setting *setting, scene *scene, const char *item, GError **error)
{
    if (setting->choices == NULL) {
        return refuse(error, "'%s' has no choices to go through", setting->name);
    }
    uint32_t *field = &G_STRUCT_MEMBER(uint32_t, scene, setting->offset);
    if (setting->type == SETTING_CHOICE) {
        *field = setting->choices(*field + 1) != NULL ? *field + 1 : 0;
        return true;
    }
    const uint32_t before = *field;
    if (!setting_parse(setting, scene, item, error)) {
        return false;
    }
    *field ^= before;
    if (*field == 0 && setting->zero_word == NULL) {
        return refuse(error, "at least one of the %s must stay chosen", setting->name);
    }
    return true;
}

/* Whole numbers go up and down by one; the text scale, by an eighth. */
static bool nudge(const setting *setting, scene *scene, const char *way, GError **error)
{
    if (setting->type != SETTING_WHOLE && setting->type != SETTING_REAL) {
        return refuse(error, "'%s' is not a number", setting->name);
    }
    double value = setting_number(setting, scene), least = setting->least;
    if (setting == setting_find("layers")) {
        value = scene_layers(scene);
        least = fmax(least, scene_least_layers(scene));
    } else if (value == 0 && setting->logarithmic) {
        value = setting->most;
    }
    const double step = setting->type == SETTING_WHOLE ? 1 : 0.125;
    const named_value ways[] = {
        {"up", value + step},
        {"down", value - step},
        {"double", value * 2},
        {"halve", floor(value / 2)},
    };
    if (!find_named_value(ways, G_N_ELEMENTS(ways), way, &value)) {
        return refuse(error, "a nudge is up, down, double or halve");
    }
    return setting_parse(setting, scene, exact_text(CLAMP(value, least, setting->most)).text,
                         error);
}

static bool change_setting(scene *scene, const char *verb, const char *name, const char *argument,
                           GError **error)
{
    const setting *setting = setting_find(name);
    if (setting == NULL) {
        return refuse_name(error, "setting", name, setting_name_at);
    }
    const bool changed = g_str_equal(verb, "set") ? setting_parse(setting, scene, argument, error)
                         : g_str_equal(verb, "toggle") ? toggle(setting, scene, argument, error)
                                                       : nudge(setting, scene, argument, error);
    return changed && scene_settle(scene, setting_bit(name), error);
}

/* Drops what a change has made meaningless. */
static void follow_change(const scene *before, scene *after)
{
    if (!scene_same_stream(before, after) || before->view != after->view) {
        after->line = 0;
    }
    if (!scene_same_stream(before, after)) {
        after->attempts =
            MIN(after->attempts, after->play ? REPEATED_WHILE_PLAYING : REPEATED_WHILE_PAUSED);
    }
    if (before->method != after->method || before->exponential != after->exponential ||
        before->right_half != after->right_half) {
        after->zoom = (zoom_box){0};
    }
    if (before->view != after->view) {
        if (after->view == VIEW_CHECK) {
            after->attempts = MIN(after->attempts, REPEATED_WHILE_PAUSED);
        }
        after->play = after->play && after->view != VIEW_BUILD;
    }
    if (before->method != after->method || before->exponential != after->exponential) {
        after->edge = 0;
    }
    if (before->edge != after->edge && after->edge != 0) {
        after->play = false;
    }
    if (after->play) {
        after->line = 0;
    }
}

bool apply_command(scene *scene, const study_class *class, void *study, const char *command,
                   GError **error)
{
    const struct scene before = *scene;
    g_auto(GStrv) words = g_strsplit(command, " ", 3);
    const size_t count = g_strv_length(words);
    const char *verb = count > 0 ? words[0] : "", *name = count > 1 ? words[1] : "";
    if (g_str_equal(verb, "set") || g_str_equal(verb, "toggle") || g_str_equal(verb, "nudge")) {
        if (!change_setting(scene, verb, name, count > 2 ? words[2] : "", error)) {
            return false;
        }
    } else if (g_str_equal(verb, "reset") && class->restart != NULL) {
        class->restart(study);
    } else if (class->command == NULL || !class->command(study, scene, verb, name)) {
        g_autofree char *shown = printable(command);
        return refuse(error, "'%s' does not apply here", shown);
    }
    follow_change(&before, scene);
    return true;
}
