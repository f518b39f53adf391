/* How settings depend on one another. */
#include <inttypes.h>

#include "settings.h"

static bool has_flaws(const scene *scene)
{
    for (size_t i = 0; variate_flaw_at(i) != NULL; i++) {
        if (variate_flaw_applies(variate_flaw_at(i), scene_method(scene), scene_density(scene))) {
            return true;
        }
    }
    return false;
}

bool setting_applies(const setting *setting, const scene *scene)
{
    const char *name = setting->name;
    if (setting->views != 0 && !(setting->views >> scene->view & 1)) {
        return false;
    }
    if (g_str_equal(name, "layers")) {
        return scene_layers(scene) > 0;
    }
    if (g_str_equal(name, "density")) {
        return scene_method(scene)->exponential;
    }
    if (g_str_equal(name, "flaw")) {
        return has_flaws(scene);
    }
    if (g_str_equal(name, "mean") || g_str_equal(name, "sd") || g_str_equal(name, "halves")) {
        return !scene->exponential;
    }
    return true;
}

static bool was_given(setting_mask given, const char *name)
{
    return (given & setting_bit(name)) != 0;
}

static bool settle_layers(scene *scene, setting_mask given, GError **error)
{
    const variate_method *method = scene_method(scene);
    if (scene->layers == 0) {
        return true;
    }
    if (!was_given(given, "layers")) {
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
        if (was_given(given, "density")) {
            return refuse(error, "method '%s' lacks density 'exponential'. Allowed: normal",
                          scene_method(scene)->name);
        }
        scene->exponential = false;
    }
    if (!scene->exponential) {
        return true;
    }
    const char *moved = scene->mean != 0 && was_given(given, "mean") ? "mean"
                        : scene->sd != 1 && was_given(given, "sd")   ? "sd"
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
    if (was_given(given, "flaw")) {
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
    if (flaw == NULL || !was_given(given, "flaw") ||
        variate_flaw_applies(flaw, scene_method(scene), scene_density(scene))) {
        return;
    }
    if (!was_given(given, "method")) {
        setting_parse(setting_find("method"), scene, flaw->method, NULL);
    }
    if (!was_given(given, "density") && !flaw->exponential) {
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
    if (was_given(given, "method")) {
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
    if (was_given(given, "edge") && was_given(given, "bisections") && scene->edge != 0 &&
        scene->bisections != 0) {
        return refuse(error, "'edge' and 'bisections' both choose the trial edge; give one");
    }
    if (was_given(given, "edge") && scene->edge != 0) {
        scene->bisections = 0;
    }
    if (scene->bisections != 0) {
        scene->edge = 0;
    }
    return settle_build(scene, given, error) && settle_layers(scene, given, error) &&
           settle_density(scene, given, error) && settle_flaw(scene, given, error);
}
