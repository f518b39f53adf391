/* How settings depend on one another. */
#include <inttypes.h>

#include "mystery.h"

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
    if (!variate_method_takes(scene_method(scene), scene_density(scene))) {
        if (was_given(given, SETTING_DENSITY)) {
            return refuse(error, "method '%s' lacks density '%s'. Allowed: %s",
                          scene_method(scene)->name, scene_density(scene)->name,
                          setting_at(SETTING_DENSITY)->initial);
        }
        scene->density = scene_defaults().density;
    }
    scene->right_half = scene->right_half && scene_density(scene)->symmetric;
    if (variate_density_scalable(scene_density(scene))) {
        return true;
    }
    const char *moved = scene->mean != 0 && was_given(given, SETTING_MEAN) ? "mean"
                        : scene->sd != 1 && was_given(given, SETTING_SD)   ? "sd"
                                                                           : NULL;
    scene->mean = 0;
    scene->sd = 1;
    return moved == NULL ||
           refuse(error,
                  "'%s' is for the normal density; the %s density here cannot be shifted or scaled",
                  moved, scene_density(scene)->name);
}

static bool settle_flaw(scene *scene, setting_mask given, GError **error)
{
    const variate_flaw *flaw = scene_flaw(scene);
    if (flaw == NULL || variate_flaw_applies(flaw, scene_method(scene), scene_density(scene))) {
        return true;
    }
    if (was_given(given, SETTING_FLAW)) {
        return variate_method_find(flaw->method) == scene_method(scene)
                   ? refuse(error, "flaw '%s' does not apply under the %s density", flaw->name,
                            scene_density(scene)->name)
                   : refuse(error, "flaw '%s' is for method '%s', not for '%s'", flaw->name,
                            flaw->method, scene_method(scene)->name);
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
    if (!was_given(given, SETTING_DENSITY) && !variate_flaw_takes(flaw, scene_density(scene))) {
        scene->density = scene_defaults().density;
    }
}

static bool settle_build(scene *scene, setting_mask given, GError **error)
{
    const variate_method *method = scene_method(scene);
    const variate_geometry geometry = variate_geometry_of(method);
    if (scene->view != VIEW_BUILD || geometry == VARIATE_GEOMETRY_LAYERS ||
        geometry == VARIATE_GEOMETRY_PIECES) {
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
    if (!settle_mystery(scene, given, error)) {
        return false;
    }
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
