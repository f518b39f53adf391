/* Settings to and from text. */
#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "numerals/exact.h"
#include "settings.h"

#define FIELD(type, setting, scene) G_STRUCT_MEMBER(type, scene, (setting)->offset)

static bool same_name(const char *text, const char *name)
{
    for (; *text != '\0' && *name != '\0'; text++, name++) {
        if ((*text == ' ' || *text == '_' ? '-' : g_ascii_tolower(*text)) != *name) {
            return false;
        }
    }
    return *text == *name;
}

const setting *setting_find(const char *name)
{
    for (size_t i = 0; setting_at(i) != NULL; i++) {
        if (same_name(name, setting_at(i)->name)) {
            return setting_at(i);
        }
    }
    return NULL;
}

char *setting_allowed(const setting *setting)
{
    GString *text = g_string_new(setting->type == SETTING_SET ? "any of " : "");
    if (setting->choices != NULL) {
        for (size_t i = 0; setting->choices(i) != NULL; i++) {
            g_string_append_printf(text, "%s%s", i > 0 ? ", " : "", setting->choices(i));
        }
    } else if (setting->type == SETTING_BOX) {
        g_string_append(text, "left,right,bottom,top in rising pairs between -100 and 100");
    } else if (setting->type == SETTING_WHOLE && setting->most >= 0x1p64) {
        g_string_append_printf(text, "0 to %" PRIu64, UINT64_MAX);
    } else {
        g_string_append_printf(text, "%s to %s", exact_text(setting->least).text,
                               exact_text(setting->most).text);
    }
    if (setting->zero_word != NULL) {
        g_string_append_printf(text, ", or %s", setting->zero_word);
    }
    return g_string_free(text, FALSE);
}

static bool refuse_value(const setting *setting, const char *text, const char *cause,
                         GError **error)
{
    g_autofree char *shown = printable(text);
    g_autofree char *allowed = setting_allowed(setting);
    return refuse(error, "%s '%s' %s. Allowed: %s", setting->name, shown, cause, allowed);
}

static bool parse_choice(const setting *setting, const char *text, uint32_t *index, GError **error)
{
    const bool of_methods = setting->choices == setting_find("method")->choices;
    const variate_method *method = of_methods ? variate_method_find(text) : NULL;
    for (uint32_t i = 0; setting->choices(i) != NULL; i++) {
        if (same_name(method != NULL ? method->name : text, setting->choices(i))) {
            *index = i;
            return true;
        }
    }
    return refuse_name(error, of_methods ? "method" : setting->name, text, setting->choices);
}

static bool parse_set(const setting *setting, const char *text, uint32_t *bits, GError **error)
{
    g_auto(GStrv) names = g_strsplit_set(text, ", ", -1);
    uint32_t chosen = 0;
    for (char **name = names; *name != NULL; name++) {
        uint32_t index = 0;
        if (same_name(*name, "all")) {
            for (; setting->choices(index) != NULL; index++) {
                chosen |= 1U << index;
            }
        } else if (**name != '\0') {
            if (!parse_choice(setting, *name, &index, error)) {
                return false;
            }
            chosen |= 1U << index;
        }
    }
    if (chosen == 0) {
        return refuse_value(setting, text, "names nothing", error);
    }
    *bits = chosen;
    return true;
}

static bool parse_number(const setting *setting, const char *text, scene *scene, GError **error)
{
    double real;
    uint64_t whole = 0;
    if (!parse_real(text, &real)) {
        return refuse_value(setting, text, "is not a number", error);
    }
    if (real < setting->least || real > setting->most) {
        return refuse_value(setting, text, "is out of range", error);
    }
    if (setting->type == SETTING_REAL) {
        FIELD(double, setting, scene) = real;
    } else if (parse_whole(text, &whole)) {
        FIELD(uint64_t, setting, scene) = whole;
    } else {
        return refuse_value(setting, text,
                            real == floor(real) ? "is too large, or must be written in full"
                                                : "is not a whole number",
                            error);
    }
    return true;
}

static bool parse_box(const setting *setting, const char *text, zoom_box *box, GError **error)
{
    g_auto(GStrv) parts = g_strsplit_set(text, ", ", -1);
    double edges[4] = {0};
    size_t count = 0;
    for (char **part = parts; *part != NULL; part++) {
        if (**part != '\0' && (count == 4 || !parse_real(*part, &edges[count]) ||
                               fabs(edges[count++]) > setting->most)) {
            return refuse_value(setting, text, "is not four numbers in range", error);
        }
    }
    if (count < 4 || edges[1] - edges[0] < setting->least || edges[3] - edges[2] < setting->least) {
        return refuse_value(setting, text, "is not two ranges at least 1e-9 wide", error);
    }
    *box = (zoom_box){edges[0], edges[1], edges[2], edges[3]};
    return true;
}

static size_t field_size(const setting *setting)
{
    if (setting->type == SETTING_BOX) {
        return sizeof(zoom_box);
    }
    return setting->choices != NULL ? sizeof(uint32_t) : sizeof(uint64_t);
}

bool setting_parse(const setting *setting, scene *scene, const char *text, GError **error)
{
    g_autofree char *trimmed = g_strstrip(g_strdup(text));
    if (setting->zero_word != NULL && same_name(trimmed, setting->zero_word)) {
        memset(&FIELD(char, setting, scene), 0, field_size(setting));
        return true;
    }
    switch (setting->type) {
    case SETTING_CHOICE:
        return parse_choice(setting, trimmed, &FIELD(uint32_t, setting, scene), error);
    case SETTING_SET:
        return parse_set(setting, trimmed, &FIELD(uint32_t, setting, scene), error);
    case SETTING_BOX:
        return parse_box(setting, trimmed, &FIELD(zoom_box, setting, scene), error);
    default:
        return parse_number(setting, trimmed, scene, error);
    }
}

double setting_number(const setting *setting, const scene *scene)
{
    switch (setting->type) {
    case SETTING_WHOLE:
        return (double)FIELD(const uint64_t, setting, scene);
    case SETTING_REAL:
        return FIELD(const double, setting, scene);
    case SETTING_BOX:
        return zoom_is_set(FIELD(const zoom_box, setting, scene));
    default:
        return FIELD(const uint32_t, setting, scene);
    }
}

static char *format_set(const setting *setting, uint32_t bits)
{
    GString *text = g_string_new(NULL);
    for (uint32_t i = 0; setting->choices(i) != NULL; i++) {
        if (bits >> i & 1) {
            g_string_append_printf(text, "%s%s", text->len > 0 ? "," : "", setting->choices(i));
        }
    }
    return g_string_free(text, FALSE);
}

char *setting_format(const setting *setting, const scene *scene)
{
    if (setting->zero_word != NULL && setting_number(setting, scene) == 0) {
        return g_strdup(setting->zero_word);
    }
    switch (setting->type) {
    case SETTING_CHOICE:
        return g_strdup(setting->choices(FIELD(const uint32_t, setting, scene)));
    case SETTING_SET:
        return format_set(setting, FIELD(const uint32_t, setting, scene));
    case SETTING_WHOLE:
        return g_strdup_printf("%" PRIu64, FIELD(const uint64_t, setting, scene));
    case SETTING_REAL:
        return g_strdup(exact_text(FIELD(const double, setting, scene)).text);
    default: {
        const zoom_box box = FIELD(const zoom_box, setting, scene);
        return g_strjoin(",", exact_text(box.x0).text, exact_text(box.x1).text,
                         exact_text(box.y0).text, exact_text(box.y1).text, NULL);
    }
    }
}

bool scene_set(scene *scene, const char *name, const char *text, setting_mask *given,
               GError **error)
{
    const setting *found = setting_find(name);
    if (found == NULL) {
        return refuse_name(error, "setting", name, setting_name_at);
    }
    *given |= setting_bit(found->name);
    return setting_parse(found, scene, text, error);
}

setting_mask scene_differences(const scene *scene)
{
    const struct scene defaults = scene_defaults();
    setting_mask differences = 0;
    for (size_t i = 0; setting_at(i) != NULL; i++) {
        g_autofree char *value = setting_format(setting_at(i), scene);
        g_autofree char *initial = setting_format(setting_at(i), &defaults);
        if (setting_applies(setting_at(i), scene) && strcmp(value, initial) != 0) {
            differences |= (setting_mask)1 << i;
        }
    }
    /* The window starts afresh and playing unless it is told the count. */
    if (setting_applies(setting_find("attempts"), scene)) {
        differences |= setting_bit("attempts");
    }
    return differences;
}

/* No value that setting_format gives has a character that a shell would read. */
char *scene_command_line(const scene *scene)
{
    const setting_mask differences = scene_differences(scene);
    GString *line = g_string_new("ziglab");
    for (size_t i = 0; setting_at(i) != NULL; i++) {
        if (differences >> i & 1) {
            g_autofree char *value = setting_format(setting_at(i), scene);
            g_string_append_printf(line, " --%s %s", setting_at(i)->name, value);
        }
    }
    return g_string_free(line, FALSE);
}
