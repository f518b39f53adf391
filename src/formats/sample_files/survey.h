/* Finds the form that most of a text's first rows share, under one choice of separator. */
#ifndef FORMATS_SAMPLE_FILES_SURVEY_H
#define FORMATS_SAMPLE_FILES_SURVEY_H

#include "formats/sample_files/form.h"

typedef struct sample_survey {
    sample_cell *cells;
    sample_row *rows, *end;    /* without the blank ones */
    const sample_row *typical; /* NULL if no row has a value; then nothing below is set */
    const sample_row *top;     /* where the data start */
    const sample_row *header;  /* or NULL */
    size_t unnamed;            /* 1 if the header leaves out the first column, as R's does */
    sample_form form;          /* in which every column of numbers counts as samples */

    /* What the numbers in the rows of that form are like, whole ones apart. */
    size_t reals, decimals; /* how many there are, and how many have a decimal mark */
    double least, greatest;
    int coarsest, finest;    /* the places of their last digits */
    const sample_row *comma; /* the first row with a decimal comma */
    bool not_thousands;      /* some such number is unlike 1,234 */
    bool not_two;            /* or is like -0,5 or 1,05: nobody writes whole numbers as -0 and 05 */
    bool not_grouped;        /* some row of several cells is unlike the one number 1,234.5 */
} sample_survey;

sample_survey sample_survey_of(sample_scanner text, sample_separator separator);
void sample_survey_clear(sample_survey *survey);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(sample_survey, sample_survey_clear)

#endif
