/* How settings depend on one another. */
#include <inttypes.h>

#include "settings.h"

static bool was_given(setting_mask given, setting_id id)
{
    return (given & setting_bit(id)) != 0;
}

static bool settle_layers(scene *scene, setting_mask given, GError **error)
{
    const variate_method *method = scene_method(scene);
    if (scene->layers == 0) {
        return true;
    }
    if (!was_given(given, SETTING_LAYERS)) {
        scene->layers = MAX(scene->layers, scene_least_layers(scene));
        return true;
    }
    if (scene_layers(scene) == 0) {
        return refuse(error, "method '%s' has no layers to set", method->name);
    }
    if (scene->layers < scene_least_layers(scene)) {
        return refuse(error, "layers '%" PRIu64 "' is out of range for %s. Allowed: %u to %u",
                      scene->layers, method->name, method->sizes.least, method->sizes.most);
    }
    return true;
}

static bool settle_density(scene *scene, setting_mask given, GError **error)
{
    if (scene->exponential && !scene_method(scene)->exponential) {
        if (was_given(given, SETTING_DENSITY)) {
            return refuse(error, "method '%s' lacks density 'exponential'. Allowed: normal",
                          scene_method(scene)->name);
        }
        scene->exponential = false;
    }
    if (!scene->exponential) {
        return true;
    }
    const char *moved = scene->mean != 0 && was_given(given, SETTING_MEAN) ? "mean"
                        : scene->sd != 1 && was_given(given, SETTING_SD)   ? "sd"
                                                                           : NULL;
    if (moved != NULL) {
        return refuse(error, "'%s' is for the normal density; the exponential here has rate 1",
                      moved);
    }
    scene->mean = 0;
    scene->sd = 1;
    scene->right_half = false;
    return true;
}

static bool settle_flaw(scene *scene, setting_mask given, GError **error)
{
    const variate_flaw *flaw = scene_flaw(scene);
    if (flaw == NULL || variate_flaw_applies(flaw, scene_method(scene), scene_density(scene))) {
        return true;
    }
    if (was_given(given, SETTING_FLAW)) {
        return refuse(error, "flaw '%s' is for method '%s'%s, not for '%s'%s", flaw->name,
                      flaw->method, flaw->exponential ? "" : " under the normal density",
                      scene_method(scene)->name,
                      scene->exponential ? " under the exponential" : "");
    }
    scene->flaw = 0;
    return true;
}

/* Naming a flaw is enough to choose the method that it breaks. */
static void follow_flaw(scene *scene, setting_mask given)
{
    const variate_flaw *flaw = scene_flaw(scene);
    if (flaw == NULL || !was_given(given, SETTING_FLAW) ||
        variate_flaw_applies(flaw, scene_method(scene), scene_density(scene))) {
        return;
    }
    if (!was_given(given, SETTING_METHOD)) {
        scene->method = method_index(flaw->method);
    }
    if (!was_given(given, SETTING_DENSITY) && !flaw->exponential) {
        scene->exponential = false;
    }
}

static bool settle_build(scene *scene, setting_mask given, GError **error)
{
    const variate_method *method = scene_method(scene);
    if (scene->view != VIEW_BUILD || g_str_equal(method->geometry, "layers") ||
        g_str_equal(method->geometry, "pieces")) {
        return true;
    }
    if (was_given(given, SETTING_METHOD)) {
        return refuse(
            error,
            "the Build view has no construction for method '%s'. Allowed: ziggurat, rectangles",
            method->name);
    }
    scene->method = scene_defaults().method;
    return true;
}

bool scene_settle(scene *scene, setting_mask given, GError **error)
{
    follow_flaw(scene, given);
    if (was_given(given, SETTING_EDGE) && was_given(given, SETTING_BISECTIONS) &&
        scene->edge != 0 && scene->bisections != 0) {
        return refuse(error, "'edge' and 'bisections' both choose the trial edge; give one");
    }
    if (was_given(given, SETTING_EDGE) && scene->edge != 0) {
        scene->bisections = 0;
    }
    if (scene->bisections != 0) {
        scene->edge = 0;
    }
    return settle_build(scene, given, error) && settle_layers(scene, given, error) &&
           settle_density(scene, given, error) && settle_flaw(scene, given, error);
}
