#include <math.h>

#include "sampler.h"

void variate_table_add_scalar(variate_table *table, const char *name, double value)
{
    if (table->scalar_count < VARIATE_MAX_SCALARS) {
        table->scalars[table->scalar_count++] = (variate_scalar){name, value};
    }
}

void variate_table_add_column(variate_table *table, const char *name, const double *values,
                              size_t count)
{
    if (table->column_count < VARIATE_MAX_COLUMNS) {
        table->columns[table->column_count++] = (variate_column){name, values, count};
    }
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
