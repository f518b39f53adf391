/* Numbers and ranges as words, whatever the locale. */
#ifndef VARIATE_CHECK_WORDING_H
#define VARIATE_CHECK_WORDING_H

#include "model.h"

/* Returned by value, so that `.text` can be an argument of a call. */
typedef struct phrase {
    char text[72];
} phrase;

/* To at least this many significant digits, and to the unit if it is not vast. */
phrase variate_say_number(double x, int digits);

/* With enough digits to show how it differs from `other`. */
phrase variate_say_against(double x, double other);

/* A place given in standard units, said in the units of the values. */
phrase variate_say_place(const model *m, double z);

/* "beyond 3.4", "outside 49 to 151" */
phrase variate_say_beyond(const model *m, double z);

/* "between 0.1 and 0.2", "below -2.4" */
phrase variate_say_between(const model *m, double low, double high);

/* "(3 seen, 58.1 expected)" */
phrase variate_say_counts(double seen, double expected);

#endif
