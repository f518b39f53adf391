#include "parts.h"

#include "settings.h"

typedef struct part_row {
    const char *name, *title;
    uint32_t views;
    bool (*exists)(const scene *scene); /* optional: a further condition */
} part_row;

_Static_assert((int)PART_COUNT <= SET_MOST_MEMBERS, "a set cannot hold every part");

static bool is_flawed(const scene *scene)
{
    return scene_flaw(scene) != NULL;
}

static const part_row rows[PLACE_COUNT] = {
    [PART_CURVE] = {"curve", "Curve", .views = IN_SAMPLE},
    [PART_COVER] = {"cover", "Cover", .views = IN_SAMPLE},
    [PART_POINTS] = {"points", "Points", .views = IN_SAMPLE},
    [PART_LABELS] = {"labels", "Labels", .views = IN_SAMPLE},
    [PART_LEGEND] = {"legend", "Legend", .views = IN_SAMPLE},
    [PART_CONSTANTS] = {"constants", "Constants", .views = IN_SAMPLE},
    [PART_BANNER] = {"banner", "Name of the flaw", IN_SAMPLE | IN_CHECK, is_flawed},

    [PART_ATTEMPT] = {"attempt", "The attempt in hand", .views = IN_SAMPLE},
    [PART_INSETS] = {"insets", "Insets", .views = IN_SAMPLE},
    [PART_PLANE] = {"plane", "Normal plane", .views = IN_SAMPLE},
    [PART_HISTOGRAM] = {"histogram", "Histogram", .views = IN_SAMPLE},
    [PART_RESIDUALS] = {"residuals", "Differences", .views = IN_SAMPLE},
    [PART_LISTING] = {"listing", "Algorithm", .views = IN_SAMPLE},

    [PLACE_CORE] = {"core", .views = IN_SAMPLE},
    [PLACE_WEDGE] = {"wedge", .views = IN_SAMPLE},
    [PLACE_TAIL] = {"tail", .views = IN_SAMPLE},
    [PLACE_BASE] = {"base", .views = IN_SAMPLE},
    [PLACE_TOP] = {"top", .views = IN_SAMPLE},
    [PLACE_EDGE] = {"edge", .views = IN_SAMPLE},
};

#define OF(geometry) (1U << VARIATE_GEOMETRY_##geometry)
#define STACKS (OF(LAYERS) | OF(LAYERS_2000) | OF(LEFTOVERS))
#define PLANES (OF(SQUARE) | OF(DISC))

/* In the Sample view, the geometries whose pictures lack a part or place. */
static const uint32_t lacking[PLACE_COUNT] = {
    [PART_CURVE] = OF(SQUARE),
    [PART_INSETS] = OF(LAYERS) | OF(BOX) | OF(MONTY_PYTHON) | OF(POOL) | PLANES,
    [PART_PLANE] = ~PLANES,
    [PLACE_CORE] = OF(BOX) | OF(SUM) | OF(POOL),
    [PLACE_WEDGE] = OF(BOX) | OF(SUM) | OF(POOL) | OF(INVERSE) | PLANES,
    [PLACE_TAIL] = OF(RATIO),
    [PLACE_BASE] = ~STACKS,
    [PLACE_TOP] = OF(RATIO) | OF(INVERSE) | PLANES,
    [PLACE_EDGE] = OF(POOL) | OF(SQUARE),
};

const char *part_name_at(size_t index)
{
    return index < PART_COUNT ? rows[index].name : NULL;
}

const char *part_title_at(size_t index)
{
    return index < PART_COUNT ? rows[index].title : NULL;
}

const char *place_name_at(size_t index)
{
    return index < PLACE_COUNT ? rows[index].name : NULL;
}

bool scene_has_part(const scene *scene, part part)
{
    const part_row *row = &rows[part];
    if (scene->view == VIEW_SAMPLE && lacking[part] >> scene_geometry(scene) & 1) {
        return false;
    }
    return (row->views >> scene->view & 1) && (row->exists == NULL || row->exists(scene));
}

uint64_t usual_parts(void)
{
    return (UINT64_MAX >> (64 - PART_COUNT)) & ~part_bit(PART_LISTING);
}

uint64_t scene_parts(const scene *scene)
{
    for (uint32_t i = 0; i < PART_COUNT; i++) {
        if ((scene->parts & part_bit(i)) && scene_has_part(scene, i)) {
            return scene->parts;
        }
    }
    return usual_parts();
}

bool scene_shows(const scene *scene, part part)
{
    return scene_has_part(scene, part) && (scene_parts(scene) & part_bit(part));
}
