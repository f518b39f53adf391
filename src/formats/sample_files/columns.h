/* Tells from their first values which columns of a table or an array hold the samples. */
#ifndef FORMATS_SAMPLE_FILES_COLUMNS_H
#define FORMATS_SAMPLE_FILES_COLUMNS_H

#include "formats/sample_files/form.h"

typedef struct sample_column {
    const char *name; /* empty if it has none */
    size_t numbers, words;
    size_t voids;    /* NA, NaN and infinity */
    bool fractional; /* some value is not one of 0, 1, 2, ... */
    bool unordered;  /* some value is not above the one before */
    bool gapped;     /* some value is not one more than the one before */
    double first[SAMPLE_PREVIEW_VALUES], last;
    double mean, squares; /* the sum of squares about the mean */
    sample_role role;
} sample_column;

/* Start with a column that is zero but for its name. */
void sample_column_observe(sample_column *column, double value);
sample_role sample_column_role(const sample_column *column);

/* Whether the columns of samples could be one sample wrapped into rows. */
bool sample_columns_alike(const sample_column *columns, size_t width);

/* Finds the column that has this name, or this number from 1. */
bool sample_columns_find(const sample_column *columns, size_t width, const char *wanted,
                         size_t *found, GError **error);

/* Sets a SAMPLE_ERROR_WHICH_COLUMN that offers the columns of samples, and is false. */
bool sample_columns_ask(const sample_column *columns, size_t width, GError **error);

static inline bool sample_wants_all(const char *wanted)
{
    return wanted != NULL && g_ascii_strcasecmp(wanted, "all") == 0;
}

#endif
