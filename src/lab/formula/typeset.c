/* A formula on one line. Markup has one level of superscript, and raised digits give one more. */
#include <math.h>
#include <string.h>

#include "curve.h"
#include "numerals/exact.h"

#define THIN_SPACE "\u2009"

typedef struct setter {
    GString *out;
    bool raised;
} setter;

static void set(setter s, const formula *tree, binding_power least);

static bool is_operation(const formula *tree, const char *sign)
{
    return tree->kind == FORMULA_OPERATOR &&
           tree->operation->apply == formula_operator_find(sign)->apply;
}

static bool is_function(const formula *tree, formula_function *function)
{
    return tree->kind == FORMULA_FUNCTION && tree->function == function;
}

static bool is_plain_number(const formula *tree)
{
    return tree->kind == FORMULA_NUMBER && tree->name == NULL;
}

static binding_power binding_of(const formula *tree)
{
    if (is_plain_number(tree) && strchr(exact_text(tree->number).text, 'e') != NULL) {
        return *exact_text(tree->number).text == '1' && exact_text(tree->number).text[1] == 'e'
                   ? BINDS_POWER
                   : BINDS_PRODUCT;
    }
    return tree->kind == FORMULA_OPERATOR        ? tree->operation->binds
           : is_function(tree, formula_not)      ? BINDS_AND
           : is_function(tree, formula_negative) ? BINDS_PRODUCT
           : is_function(tree, sqrt)             ? BINDS_POWER
                                                 : BINDS_CALL;
}

static void set_raised_digits(GString *out, const char *digits)
{
    for (; *digits != '\0'; digits++) {
        g_string_append(out, *digits == '-' ? "⁻" : superscript_digits[*digits - '0']);
    }
}

static void set_number(GString *out, double number)
{
    const numeral digits = exact_text(number);
    const size_t length = strcspn(digits.text, "e");
    if (digits.text[length] == '\0') {
        g_string_append(out, digits.text);
        return;
    }
    if (length > 1 || *digits.text != '1') {
        g_string_append_printf(out, "%.*s × ", (int)length, digits.text);
    }
    g_string_append(out, "10");
    set_raised_digits(out, exact_text(g_ascii_strtod(digits.text + length + 1, NULL)).text);
}

static void set_between(setter s, const char *before, const formula *tree, const char *after)
{
    g_string_append(s.out, before);
    set(s, tree, BINDS_OR);
    g_string_append(s.out, after);
}

/* The operand that a product or a sum begins with. */
static const formula *first_of(const formula *tree)
{
    return tree->kind == FORMULA_OPERATOR && binding_of(tree) >= BINDS_PRODUCT &&
                   binding_of(tree) < BINDS_CALL && binding_of(tree->left) >= BINDS_PRODUCT
               ? first_of(tree->left)
               : tree;
}

/* After a sign, a minus needs brackets. */
static void set_second(setter s, const formula *tree, binding_power least)
{
    set(s, tree, is_function(first_of(tree), formula_negative) ? BINDS_CALL : least);
}

static void set_function(setter s, const formula *tree)
{
    if (tree->function == formula_negative) {
        g_string_append(s.out, "−");
        set_second(s, tree->left, BINDS_PRODUCT);
    } else if (tree->function == formula_not || tree->function == sqrt) {
        g_string_append(s.out, tree->function == sqrt ? "√" : "not ");
        set(s, tree->left, BINDS_CALL);
    } else if (tree->function == fabs) {
        set_between(s, "|", tree->left, "|");
    } else {
        size_t i = 0;
        while (formula_function_find(formula_function_name(i)) != tree->function) {
            i++;
        }
        g_string_append(s.out, formula_function_name(i));
        set_between(s, "(", tree->left, ")");
    }
}

static void set_power(setter s, const formula *base, const formula *power)
{
    set(s, base, BINDS_CALL);
    if (is_plain_number(power) && power->number == floor(power->number) && power->number < 1000) {
        set_raised_digits(s.out, exact_text(power->number).text);
    } else if (s.raised) {
        g_string_append(s.out, "^");
        set(s, power, BINDS_CALL);
    } else {
        set_between((setter){s.out, true}, "^{", power, "}");
    }
}

static void set_product(setter s, const formula *left, const formula *right)
{
    const formula *unsigned_left = is_function(left, formula_negative) ? left->left : left;
    const formula *next = first_of(right);
    set(s, left, is_operation(unsigned_left, "/") ? BINDS_CALL : BINDS_PRODUCT);
    g_string_append(s.out, is_plain_number(next) ? " × "
                           : is_plain_number(unsigned_left) && next->kind != FORMULA_FUNCTION
                               ? ""
                               : THIN_SPACE);
    set_second(s, right, is_operation(right, "/") ? BINDS_CALL : BINDS_PRODUCT);
}

static void set_operation(setter s, const formula *tree)
{
    const binding_power binds = tree->operation->binds;
    if (binds == BINDS_CALL) {
        g_string_append(s.out, tree->operation->shown);
        set_between(s, "(", tree->left, ", ");
        set_between(s, "", tree->right, ")");
    } else if (binds == BINDS_POWER) {
        set_power(s, tree->left, tree->right);
    } else if (is_operation(tree, "*")) {
        set_product(s, tree->left, tree->right);
    } else {
        const bool tight = binds == BINDS_PRODUCT || (s.raised && binds == BINDS_SUM);
        set(s, tree->left, binds + (binds == BINDS_COMPARISON));
        g_string_append_printf(s.out, tight ? "%s" : " %s ", tree->operation->shown);
        set_second(s, tree->right, binds + 1);
    }
}

static void set(setter s, const formula *tree, binding_power least)
{
    if (binding_of(tree) < least) {
        set_between(s, "(", tree, ")");
    } else if (tree->kind == FORMULA_OPERATOR) {
        set_operation(s, tree);
    } else if (tree->kind == FORMULA_FUNCTION) {
        set_function(s, tree);
    } else if (is_plain_number(tree)) {
        set_number(s.out, tree->number);
    } else {
        g_string_append(s.out, tree->kind == FORMULA_X ? "*x*" : tree->name);
    }
}

char *curve_markup(const formula *tree)
{
    GString *out = g_string_new(NULL);
    set((setter){out, false}, tree, BINDS_OR);
    return g_string_free(out, FALSE);
}
