#include "sampler.h"

extern const method_class variate_ziggurat, variate_ziggurat_2000, variate_mcfarland, variate_box,
    variate_rectangles, variate_rectangles_ci, variate_kinderman_ramage, variate_monty_python,
    variate_alias, variate_box_muller, variate_polar, variate_ratio, variate_leva,
    variate_odeh_evans, variate_moro, variate_as241, variate_guide_table, variate_sum12,
    variate_wallace;

static const method_class *const methods[] = {
    &variate_ziggurat,
    &variate_ziggurat_2000,
    &variate_mcfarland,
    &variate_box,
    &variate_rectangles,
    &variate_rectangles_ci,
    &variate_kinderman_ramage,
    &variate_monty_python,
    &variate_alias,
    &variate_box_muller,
    &variate_polar,
    &variate_ratio,
    &variate_leva,
    &variate_odeh_evans,
    &variate_moro,
    &variate_as241,
    &variate_guide_table,
    &variate_sum12,
    &variate_wallace,
};
enum { METHOD_COUNT = sizeof methods / sizeof methods[0] };
_Static_assert(+METHOD_COUNT <= +VARIATE_MAX_METHODS, "a set of methods must fit in 32 bits");

/* The next letter or digit before `end`, in lower case, or 0. ASCII only, whatever the locale. */
static char next_significant(const char **text, const char *end)
{
    while (*text < end) {
        const char c = *(*text)++;
        if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
            return c;
        }
        if (c >= 'A' && c <= 'Z') {
            return (char)(c - 'A' + 'a');
        }
    }
    return 0;
}

static bool spelled_alike(const char *name, const char *known, size_t known_length)
{
    const char *name_end = name + strlen(name), *known_end = known + known_length;
    for (;;) {
        const char c = next_significant(&name, name_end);
        if (c != next_significant(&known, known_end)) {
            return false;
        }
        if (c == 0) {
            return true;
        }
    }
}

static bool answers_to(const variate_method *method, const char *name)
{
    for (const char *alias = method->aliases; alias != NULL && *alias != '\0';) {
        const size_t length = strcspn(alias, " ");
        if (spelled_alike(name, alias, length)) {
            return true;
        }
        alias += length + (alias[length] == ' ');
    }
    return spelled_alike(name, method->name, strlen(method->name));
}

const method_class *variate_method_class(const char *name)
{
    for (size_t i = 0; name != NULL && i < METHOD_COUNT; i++) {
        if (answers_to(&methods[i]->about, name)) {
            return methods[i];
        }
    }
    return NULL;
}

const variate_method *variate_method_at(size_t index)
{
    return index < METHOD_COUNT ? &methods[index]->about : NULL;
}

const variate_method *variate_method_find(const char *name)
{
    const method_class *method = variate_method_class(name);
    return method != NULL ? &method->about : NULL;
}
