#include "settings.h"

#include <stddef.h>

DEFINE_NAME_LIST(views, "sample", "build", "efficiency", "compare", "check", "correlation")
DEFINE_NAME_LIST(densities, "normal", "exponential")
DEFINE_NAME_LIST(no_yes, "no", "yes")
DEFINE_NAME_LIST(scales, "linear", "log")
DEFINE_NAME_LIST(halves, "both", "right")
DEFINE_NAME_LIST(highlights, "none", "fast", "tested", "tail", "rejected", "base", "top", "curve",
                 "histogram", "residuals")
DEFINE_NAME_LIST(measures, "waste", "rejected", "slow", "calls", "words", "bytes", "time")
DEFINE_NAME_LIST(tables, "none", "leung", "zhang-leemis")
DEFINE_NAME_LIST(aspects, "shape", "speed", "cost")
DEFINE_NAME_LIST(themes, "light", "dark", "contrast")

static const char *methods(size_t index)
{
    return variate_method_at(index) != NULL ? variate_method_at(index)->name : NULL;
}

static const char *sources(size_t index)
{
    return variate_source_at(index) != NULL ? variate_source_at(index)->name : NULL;
}

static const char *flaws(size_t index)
{
    if (index == 0) {
        return "none";
    }
    return variate_flaw_at(index - 1) != NULL ? variate_flaw_at(index - 1)->name : NULL;
}

static const char *outcomes(size_t index)
{
    return index < VARIATE_OUTCOMES ? variate_outcome_name((variate_outcome)index) : NULL;
}

#define CHOICE(field, list) SETTING_CHOICE, offsetof(scene, field), .choices = list
#define SET(field, list) SETTING_SET, offsetof(scene, field), .choices = list
#define WHOLE(field, low, high)                                                                    \
    SETTING_WHOLE, offsetof(scene, field), .least = (low), .most = (high)
#define REAL(field, low, high) SETTING_REAL, offsetof(scene, field), .least = (low), .most = (high)

static const setting settings[] = {
    {"view", "View", "sample", "what the window shows", CHOICE(view, views)},
    {"method", "Method", "ziggurat", "how values are made", CHOICE(method, methods),
     .views = IN_SAMPLE | IN_BUILD | IN_CHECK | IN_CORRELATION},
    {"layers", "Layers *n*", "8", "size of the method's table",
     WHOLE(layers, LEAST_LAYERS, MOST_LAYERS), .zero_word = "best", .logarithmic = true,
     .views = IN_SAMPLE | IN_BUILD | IN_EFFICIENCY | IN_CHECK | IN_CORRELATION},
    {"density", "Density", "normal", "what is sampled", CHOICE(exponential, densities),
     .views = IN_SAMPLE | IN_BUILD | IN_CHECK},
    {"source", "Uniform source", "xoshiro-x8", "where the random bits come from",
     CHOICE(source, sources), .views = ~(uint32_t)IN_BUILD},
    {"seed", "Seed", "1", "the same seed gives the same values", WHOLE(seed, 0, 0x1p64),
     .views = ~(uint32_t)IN_BUILD},
    {"flaw", "Flaw", "none", "break the method on purpose", CHOICE(flaw, flaws),
     .views = IN_SAMPLE | IN_CHECK},
    {"mean", "Mean", "0", "mean of the normal values",
     REAL(mean, -VARIATE_SCALE_LIMIT, VARIATE_SCALE_LIMIT), .views = IN_SAMPLE | IN_CHECK},
    {"sd", "Standard deviation", "1", "standard deviation of the normal values",
     REAL(sd, 1e-100, VARIATE_SCALE_LIMIT), .views = IN_SAMPLE | IN_CHECK},

    {"attempts", "Attempts", "5000", "attempts already made (in Check, values)",
     WHOLE(attempts, 0, MOST_ATTEMPTS), .views = IN_SAMPLE | IN_CHECK},
    {"play", "Play", "no", "keep going", CHOICE(play, no_yes),
     .views = IN_SAMPLE | IN_BUILD | IN_CHECK},
    {"rate", "Attempts per second", "300", "attempts a second while playing", WHOLE(rate, 1, 1e9),
     .zero_word = "max", .logarithmic = true, .views = IN_SAMPLE},
    {"line", "Line", "none", "single out the last attempt, up to this line",
     WHOLE(line, 1, VARIATE_MAX_STEPS), .zero_word = "none", .views = IN_SAMPLE},
    {"bins", "Histogram bars", "64", "bars in the histogram", WHOLE(bins, 4, MOST_BINS),
     .logarithmic = true, .views = IN_SAMPLE},
    {"scale", "Histogram scale", "linear", "the log scale shows the tails",
     CHOICE(log_scale, scales), .views = IN_SAMPLE},
    {"halves", "Halves", "both", "right drops the signs", CHOICE(right_half, halves),
     .views = IN_SAMPLE},
    {"hide", "Hide", "none", "outcomes left out of the picture", SET(hidden, outcomes),
     .zero_word = "none", .views = IN_SAMPLE},
    {"highlight", "Highlight", "none", "a part of the figure to stress",
     CHOICE(highlight, highlights), .views = IN_SAMPLE},
    {"zoom", "Zoom", "all", "the part of the picture shown", SETTING_BOX, offsetof(scene, zoom),
     .least = 1e-9, .most = 100, .zero_word = "all", .views = IN_SAMPLE},

    {"edge", "Trial edge", "solved", "Build: a trial value of r", REAL(edge, 0.1, 14),
     .zero_word = "solved", .views = IN_BUILD},
    {"bisections", "Bisections", "none", "Build: steps of the bisection taken",
     WHOLE(bisections, 1, MOST_BISECTIONS), .zero_word = "none", .views = IN_BUILD},
    {"measure", "Measure", "waste", "Efficiency: what is plotted against n",
     CHOICE(measure, measures), .views = IN_EFFICIENCY},
    {"table", "Table", "none", "Efficiency: a paper's table, computed", CHOICE(table, tables),
     .views = IN_EFFICIENCY},
    {"methods", "Methods", "ziggurat,polar,sum12,box", "Compare and bench: the methods compared",
     SET(methods, methods), .views = IN_COMPARE},
    {"aspect", "Compare by", "shape", "Compare: what is compared", CHOICE(aspect, aspects),
     .views = IN_COMPARE},

    {"theme", "Theme", "light", "colours", CHOICE(theme, themes)},
    {"text-scale", "Text size", "1", "size of the text", REAL(text_scale, 0.75, 2)},
};

const setting *setting_at(size_t index)
{
    return index < G_N_ELEMENTS(settings) ? &settings[index] : NULL;
}

const char *setting_name_at(size_t index)
{
    return index < G_N_ELEMENTS(settings) ? settings[index].name : NULL;
}

setting_mask setting_bit(const char *name)
{
    const setting *found = setting_find(name);
    return found != NULL ? (setting_mask)1 << (found - settings) : 0;
}

scene scene_defaults(void)
{
    scene defaults = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(settings); i++) {
        setting_parse(&settings[i], &defaults, settings[i].initial, NULL);
    }
    return defaults;
}
