/* The operators and functions that a formula may use. */
#ifndef LAB_FORMULA_OPERATIONS_H
#define LAB_FORMULA_OPERATIONS_H

#include <stddef.h>

typedef enum binding_power {
    BINDS_OR,
    BINDS_AND,
    BINDS_COMPARISON,
    BINDS_SUM,
    BINDS_PRODUCT,
    BINDS_POWER,
    BINDS_CALL, /* written before its operands: max(a, b) */
} binding_power;

typedef struct formula_operator {
    const char *sign;
    binding_power binds;
    double (*apply)(double, double);
    const char *shown;
} formula_operator;

typedef double formula_function(double);

/* A sign comes before any shorter one that it starts with. NULL past the last. */
const formula_operator *formula_operator_at(size_t index);

/* By a sign that the program names itself; also "min" and "max". */
const formula_operator *formula_operator_find(const char *sign);

extern const char *const superscript_digits[10];

const char *formula_function_name(size_t index);
formula_function *formula_function_find(const char *name);

double formula_negative(double x);
double formula_not(double x);

#endif
