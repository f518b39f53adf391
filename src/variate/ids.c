#include "ids.h"

#include <math.h>
#include <string.h>

#define NAME(id, name) [id] = {name},
#define POINTER(id, name) [id] = (name),
#define STEP(id, label, symbol) [id] = {label, symbol, false},
#define X_STEP(id, label) [id] = {label, "*x*", true},
#define LABEL_FITS(id, ...)                                                                        \
    _Static_assert(sizeof FIRST(__VA_ARGS__, 0) <= sizeof variate_step_texts->label, #id);
#define FIRST(first, ...) first

const step_text variate_step_texts[] = {VARIATE_STEP_LIST(STEP, X_STEP)};
VARIATE_STEP_LIST(LABEL_FITS, LABEL_FITS)
const char variate_geometry_names[][16] = {VARIATE_GEOMETRY_LIST(NAME)};
const char *const variate_scalar_names[] = {VARIATE_SCALAR_LIST(POINTER)};
const char *const variate_column_names[] = {VARIATE_COLUMN_LIST(POINTER)};

variate_step_id variate_step_id_of(const variate_step *step)
{
    const uintptr_t row =
        ((uintptr_t)step->label - (uintptr_t)variate_step_texts) / sizeof(step_text);
    return row < VARIATE_STEP_IDS ? (variate_step_id)row : VARIATE_STEP_IDS;
}

bool variate_step_gives_x(const variate_step *step)
{
    const variate_step_id id = variate_step_id_of(step);
    return id < VARIATE_STEP_IDS && variate_step_texts[id].gives_x;
}

variate_geometry variate_geometry_of(const variate_method *method)
{
    variate_geometry id = 0;
    while (id < VARIATE_GEOMETRIES && method->geometry != variate_geometry_names[id]) {
        id++;
    }
    return id;
}

double variate_scalar_of(const variate_table *table, variate_scalar_id id)
{
    return variate_table_scalar(table, variate_scalar_names[id]);
}

const variate_column *variate_column_of(const variate_table *table, variate_column_id id)
{
    return variate_table_column(table, variate_column_names[id]);
}

double variate_table_scalar(const variate_table *table, const char *name)
{
    for (size_t i = 0; i < table->scalar_count; i++) {
        if (strcmp(table->scalars[i].name, name) == 0) {
            return table->scalars[i].value;
        }
    }
    return NAN;
}

const variate_column *variate_table_column(const variate_table *table, const char *name)
{
    for (size_t i = 0; i < table->column_count; i++) {
        if (strcmp(table->columns[i].name, name) == 0) {
            return &table->columns[i];
        }
    }
    return NULL;
}
