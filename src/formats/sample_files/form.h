/* The one rule for text: the form that most rows share is the data, and any other row is not. */
#ifndef FORMATS_SAMPLE_FILES_FORM_H
#define FORMATS_SAMPLE_FILES_FORM_H

#include "formats/sample_files/row.h"

/* What a column holds. */
typedef enum sample_role {
    ROLE_SAMPLE, /* numbers to be read */
    ROLE_INDEX,  /* row numbers */
    ROLE_LABEL,  /* anything else */
    ROLE_NONE,   /* nothing: it lies beyond the table */
} sample_role;

/* Something is common if one in so many has it. */
enum { SAMPLE_COMMON = 10 };

typedef struct sample_form {
    sample_separator separator;
    uint8_t *roles; /* owned */
    size_t width;
    sample_role rest; /* of further columns; with ROLE_SAMPLE, rows may be of any length */
    bool listed;
    bool named;      /* numbers follow a name or a counter: "x =", "Pair 3:", "[8]" */
    bool assigned;   /* that name ends in = */
    bool marked;     /* labels commonly start as comments do: ">0" */
    bool few_labels; /* most rows have one or two wordings, and no other recurs */
    bool even;       /* few rows have more than `width` cells */
    uint32_t wordings[SAMPLE_COMMON];
    size_t wording_count;
    double least, greatest; /* a whole number beyond these looks like a count or a seed */
} sample_form;

typedef enum sample_fit {
    ROW_FITS,
    ROW_UNUSUAL, /* data among the data, but a title above them or a summary below */
    ROW_OTHER,
} sample_fit;

sample_fit sample_form_judge(const sample_form *form, const sample_row *row);

/* Hashes of the letters alone, so that x[1] and x[2] agree: of a word, and of a row's words;
 * in a named form, of its first name only. */
uint32_t sample_word_hash(uint32_t hash, const sample_cell *word);
uint32_t sample_form_wording(const sample_form *form, const sample_row *row);

static inline sample_role sample_role_of(const sample_form *form, size_t column)
{
    return column < form->width ? (sample_role)form->roles[column] : form->rest;
}

#endif
