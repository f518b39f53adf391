#include "operations.h"

#include <glib.h>
#include <math.h>
#include <variate.h>

#define ARITHMETIC(name, sign)                                                                     \
    static double name(double a, double b)                                                         \
    {                                                                                              \
        return a sign b;                                                                           \
    }
#define COMPARISON(name, sign)                                                                     \
    static double name(double a, double b)                                                         \
    {                                                                                              \
        return isunordered(a, b) ? NAN : (double)(a sign b);                                       \
    }

ARITHMETIC(plus, +)
ARITHMETIC(minus, -)
ARITHMETIC(times, *)
ARITHMETIC(over, /)
COMPARISON(equal, ==)
COMPARISON(unequal, !=)
COMPARISON(below, <)
COMPARISON(above, >)
COMPARISON(at_most, <=)
COMPARISON(at_least, >=)

static double both(double a, double b)
{
    return a == 0 || b == 0 ? 0 : isunordered(a, b) ? NAN : 1;
}

static double either(double a, double b)
{
    return formula_not(both(formula_not(a), formula_not(b)));
}

double formula_not(double x)
{
    return equal(x, 0);
}

double formula_negative(double x)
{
    return -x;
}

const formula_operator *formula_operator_at(size_t index)
{
    static const formula_operator operators[] = {
        {"or", BINDS_OR, either},
        {"and", BINDS_AND, both},
        {"<=", BINDS_COMPARISON, at_most},
        {">=", BINDS_COMPARISON, at_least},
        {"≤", BINDS_COMPARISON, at_most},
        {"≥", BINDS_COMPARISON, at_least},
        {"!=", BINDS_COMPARISON, unequal},
        {"≠", BINDS_COMPARISON, unequal},
        {"==", BINDS_COMPARISON, equal},
        {"=", BINDS_COMPARISON, equal},
        {"<", BINDS_COMPARISON, below},
        {">", BINDS_COMPARISON, above},
        {"+", BINDS_SUM, plus},
        {"-", BINDS_SUM, minus},
        {"−", BINDS_SUM, minus},
        {"–", BINDS_SUM, minus},
        {"*", BINDS_PRODUCT, times},
        {"×", BINDS_PRODUCT, times},
        {"/", BINDS_PRODUCT, over},
        {"^", BINDS_POWER, pow},
    };
    return index < G_N_ELEMENTS(operators) ? &operators[index] : NULL;
}

static double factorial(double n)
{
    return tgamma(n + 1);
}

static const struct {
    const char *name;
    formula_function *apply;
} functions[] = {
    {"sqrt", sqrt},
    {"exp", exp},
    {"ln", log},
    {"log2", log2},
    {"log10", log10},
    {"abs", fabs},
    {"round", round},
    {"floor", floor},
    {"ceil", ceil},
    {"factorial", factorial},
    {"pdf", variate_normal_pdf},
    {"cdf", variate_normal_cdf},
    {"quantile", variate_normal_quantile},
};

const char *formula_function_name(size_t index)
{
    return index < G_N_ELEMENTS(functions) ? functions[index].name : NULL;
}

formula_function *formula_function_find(const char *name)
{
    for (size_t i = 0; i < G_N_ELEMENTS(functions); i++) {
        if (g_str_equal(name, functions[i].name)) {
            return functions[i].apply;
        }
    }
    return NULL;
}
