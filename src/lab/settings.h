/* The one table of settings, from which come flags, lesson steps, saved scenes, widgets and help.
 */
#ifndef LAB_SETTINGS_H
#define LAB_SETTINGS_H

#include "failure.h"
#include "scene.h"

typedef enum setting_type {
    SETTING_CHOICE, /* uint32_t */
    SETTING_SET,    /* uint32_t */
    SETTING_WHOLE,  /* uint64_t */
    SETTING_REAL,   /* double */
    SETTING_BOX,    /* zoom_box */
} setting_type;

typedef struct setting {
    const char *name;
    const char *title; /* on its widget */
    const char *initial;
    const char *help;
    setting_type type;
    size_t offset; /* in a scene */
    name_list *choices;
    double least, most;
    const char *zero_word; /* stands for a stored zero: "best", "max" */
    bool logarithmic;      /* on a slider */
    uint32_t views;        /* a bit for each view that it affects; 0 for all */
} setting;

/* A bit for each setting, by its place in the table. */
typedef uint64_t setting_mask;

const setting *setting_at(size_t index);
const char *setting_name_at(size_t index);

/* Ignores letter case, and reads a space or underscore as a hyphen. NULL if unknown. */
const setting *setting_find(const char *name);
setting_mask setting_bit(const char *name);

scene scene_defaults(void);

/* Leaves the scene alone if the text is refused. Call scene_settle after the last one. */
bool setting_parse(const setting *setting, scene *scene, const char *text, GError **error);
char *setting_format(const setting *setting, const scene *scene);

/* A number's value, a choice's index or a set's bits. */
double setting_number(const setting *setting, const scene *scene);

/* What is allowed, in words: "2 to 4096, or best". */
char *setting_allowed(const setting *setting);

/* Finds and parses a setting, and adds it to `given`. */
bool scene_set(scene *scene, const char *name, const char *text, setting_mask *given,
               GError **error);

/* Whether the scene's view, method and density have a use for the setting. */
bool setting_applies(const setting *setting, const scene *scene);

/* Makes the settings agree. Those in `given` were asked for by name, and are refused by name if
 * the method lacks them; the rest give way. */
bool scene_settle(scene *scene, setting_mask given, GError **error);

/* The settings that apply and differ from the defaults: enough to make the scene again. */
setting_mask scene_differences(const scene *scene);

/* A `ziglab ...` command, quoted for a shell, that opens the scene. */
char *scene_command_line(const scene *scene);

#endif
