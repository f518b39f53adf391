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
} binding_power;

typedef struct formula_operator {
    const char *sign;
    binding_power binds;
    double (*apply)(double, double);
} formula_operator;

typedef double formula_function(double);

/* A sign comes before any shorter one that it starts with. NULL past the last. */
const formula_operator *formula_operator_at(size_t index);

const char *formula_function_name(size_t index);
formula_function *formula_function_find(const char *name);

double formula_negative(double x);
double formula_not(double x);

#endif
