/* The arithmetic of live values and goals: efficiency(layers = 2 * layers) > 99%. */
#ifndef FORMATS_LESSON_FORMULA_H
#define FORMATS_LESSON_FORMULA_H

#include "lab/settings.h"
#include "pool.h"

enum { FORMULA_MOST_BYTES = 400 };

typedef enum formula_kind {
    FORMULA_NUMBER,
    FORMULA_VALUE,    /* `name`, with `changes` if it is `pinned` */
    FORMULA_IS,       /* whether the one of `changes` holds already: method = polar */
    FORMULA_FUNCTION, /* of `left` */
    FORMULA_OPERATOR, /* on `left` and `right` */
    FORMULA_LEAST,    /* the least `setting` at which `left` holds */
} formula_kind;

typedef struct formula formula;

/* A setting's new value: a word, or else a formula. */
typedef struct change {
    setting_id setting;
    const char *word;
    const formula *value;
    const struct change *next;
} change;

/* A condition is 1 or 0, or NaN if it rests on a value that is not there. */
struct formula {
    formula_kind kind;
    double number;
    const char *name;
    bool pinned;
    const change *changes;
    setting_id setting;
    double (*function)(double);
    double (*operation)(double, double);
    const formula *left, *right;
};

typedef enum number_style {
    NUMBER_USUAL,
    NUMBER_DECIMALS,
    NUMBER_DIGITS,
    NUMBER_PERCENT,
    NUMBER_USUAL_PERCENT,
} number_style;

/* What stands between {{ and }}. */
typedef struct quote {
    const formula *formula;
    number_style style;
    int32_t places;
} quote;

const formula *formula_parse(pool *owner, const char *text, GError **error);
const quote *quote_parse(pool *owner, const char *text, GError **error);

/* "layers = 16, method = mcfarland", with commas or `and` between. */
const change *changes_parse(pool *owner, const char *text, GError **error);

/* The length of the {{...}} that `text` starts with, or 0. Of three braces, the first is TeX's. */
size_t quote_length(const char *text);

#endif
