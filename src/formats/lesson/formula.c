/* Precedence climbing. The limit on a formula's length bounds the recursion. */
#include "formula.h"

#include <string.h>

#include "operations.h"

enum { MOST_PLACES = 15 };

typedef struct parser {
    pool *owner;
    const char *text, *at;
    bool searching; /* inside least() */
    GError *error;  /* the first */
} parser;

static const formula *parse_from(parser *p, binding_power loosest);

static GError **first_error(parser *p)
{
    return p->error == NULL ? &p->error : NULL;
}

static void expected(parser *p, const char *what)
{
    g_autofree char *whole = printable(p->text);
    g_autofree char *rest = printable(p->at);
    if (*rest == '\0') {
        refuse(first_error(p), "'%s' ends where %s should follow", whole, what);
    } else {
        refuse(first_error(p), "in '%s', expected %s at '%s'", whole, what, rest);
    }
}

static void skip_spaces(parser *p)
{
    while (g_unichar_isspace(g_utf8_get_char(p->at))) {
        p->at = g_utf8_next_char(p->at);
    }
}

/* A hyphen is part of a name if a letter follows it. */
static size_t name_length(const char *at)
{
    size_t length = 0;
    while (g_ascii_isalpha(at[length]) ||
           (length > 0 && (g_ascii_isdigit(at[length]) || at[length] == '_' ||
                           (at[length] == '-' && g_ascii_isalpha(at[length + 1]))))) {
        length++;
    }
    return length;
}

static bool take(parser *p, const char *token)
{
    skip_spaces(p);
    const size_t length = strlen(token);
    const bool found = g_ascii_strncasecmp(p->at, token, length) == 0 &&
                       (!g_ascii_isalpha(token[0]) || name_length(p->at) == length);
    p->at += found ? length : 0;
    return found;
}

static void require(parser *p, const char *token)
{
    if (!take(p, token)) {
        g_autofree char *what = g_strdup_printf("'%s'", token);
        expected(p, what);
    }
}

static const char *take_name(parser *p)
{
    skip_spaces(p);
    const size_t length = name_length(p->at);
    char *name = pool_keep(p->owner, g_ascii_strdown(p->at, (gssize)length));
    p->at += length;
    return g_strdelimit(name, "_", '-');
}

static formula *node(parser *p, formula content)
{
    formula *made = POOL_NEW(p->owner, formula);
    *made = content;
    return made;
}

static bool is_numeric(setting_id id)
{
    return setting_at(id)->type == TYPE_WHOLE || setting_at(id)->type == TYPE_REAL;
}

/* A list or a zoom has commas of its own, and so goes in quotes. */
static const char *take_word(parser *p, setting_id setting)
{
    const bool quoted = take(p, "\"");
    const size_t length = strcspn(p->at, quoted ? "\"" : ",) \n\t");
    const char *word = pool_keep(p->owner, g_strndup(p->at, length));
    p->at += length;
    if (quoted) {
        require(p, "\"");
    }
    scene trial = {0};
    setting_parse(setting, &trial, word, first_error(p));
    return word;
}

static setting_id take_setting(parser *p)
{
    const char *name = take_name(p);
    const setting_id found = setting_find(name);
    if (*name == '\0') {
        expected(p, "the name of a setting");
    } else if (found == NO_SETTING) {
        refuse_name(first_error(p), "setting", name, setting_name_at);
    }
    return found;
}

static const change *parse_changes(parser *p)
{
    change *made = POOL_NEW(p->owner, change);
    made->setting = take_setting(p);
    if (made->setting == NO_SETTING) {
        return NULL;
    }
    const char *zero_word = setting_at(made->setting)->zero_word;
    if (!take(p, ":")) {
        require(p, "=");
    }
    if (!is_numeric(made->setting)) {
        made->word = take_word(p, made->setting);
    } else if (zero_word != NULL && take(p, zero_word)) {
        made->word = zero_word;
    } else {
        made->value = parse_from(p, BINDS_SUM);
    }
    made->next = p->error == NULL && (take(p, ",") || take(p, "and")) ? parse_changes(p) : NULL;
    return made;
}

static const formula *parse_least(parser *p)
{
    require(p, "(");
    const setting_id setting = take_setting(p);
    if (p->searching || (setting != NO_SETTING && setting_at(setting)->type != TYPE_WHOLE)) {
        refuse(first_error(p), "least() searches one whole-number setting, such as layers");
    }
    require(p, ",");
    p->searching = true;
    const formula *condition = parse_from(p, BINDS_OR);
    p->searching = false;
    require(p, ")");
    return node(p, (formula){FORMULA_LEAST, .setting = setting, .left = condition});
}

static const formula *applied(parser *p, formula_function *function, const formula *argument)
{
    return node(p, (formula){FORMULA_FUNCTION, .function = function, .left = argument});
}

static const formula *parse_choice_test(parser *p, setting_id setting)
{
    const bool negated = take(p, "!=") || take(p, "≠");
    if (!negated && !take(p, "==")) {
        require(p, "=");
    }
    change *wanted = POOL_NEW(p->owner, change);
    *wanted = (change){setting, .word = take_word(p, setting)};
    const formula *test = node(p, (formula){FORMULA_IS, .changes = wanted});
    return negated ? applied(p, formula_not, test) : test;
}

static const formula *parse_bracketed(parser *p)
{
    const formula *inside = parse_from(p, BINDS_OR);
    require(p, ")");
    return inside;
}

static const formula *parse_named(parser *p)
{
    const char *name = take_name(p);
    const setting_id setting = setting_find(name);
    if (g_str_equal(name, "pi")) {
        return node(p, (formula){FORMULA_NUMBER, .number = G_PI});
    }
    if (g_str_equal(name, "least")) {
        return parse_least(p);
    }
    if (formula_function_find(name) != NULL) {
        require(p, "(");
        return applied(p, formula_function_find(name), parse_bracketed(p));
    }
    if (setting != NO_SETTING && !is_numeric(setting)) {
        return parse_choice_test(p, setting);
    }
    formula *value = node(p, (formula){FORMULA_VALUE, .name = name, .pinned = take(p, "(")});
    if (value->pinned && !take(p, ")")) {
        const char *start = p->at;
        const bool of_setting =
            setting_find(take_name(p)) != NO_SETTING || take(p, "=") || take(p, ":");
        p->at = start;
        if (!of_setting) {
            refuse_name(first_error(p), "function", name, formula_function_name);
        }
        value->changes = parse_changes(p);
        require(p, ")");
    }
    return value;
}

static const formula *parse_operand(parser *p)
{
    if (p->error != NULL) {
        return NULL;
    }
    if (take(p, "(")) {
        return parse_bracketed(p);
    }
    if (take(p, "-") || take(p, "−") || take(p, "–")) {
        return applied(p, formula_negative, parse_from(p, BINDS_POWER));
    }
    if (take(p, "not")) {
        return applied(p, formula_not, parse_from(p, BINDS_COMPARISON));
    }
    if (g_ascii_isalpha(*p->at)) {
        return parse_named(p);
    }
    char *end = NULL;
    const double number = g_ascii_strtod(p->at, &end);
    if (end == p->at) {
        expected(p, "a number or a name");
        return NULL;
    }
    p->at = end;
    return node(p, (formula){FORMULA_NUMBER, .number = take(p, "%") ? number / 100 : number});
}

static const formula_operator *take_operator(parser *p, binding_power loosest)
{
    for (size_t i = 0; p->error == NULL && formula_operator_at(i) != NULL; i++) {
        if (formula_operator_at(i)->binds >= loosest && take(p, formula_operator_at(i)->sign)) {
            return formula_operator_at(i);
        }
    }
    return NULL;
}

static const formula *parse_from(parser *p, binding_power loosest)
{
    const formula *left = parse_operand(p);
    bool compared = false;
    for (const formula_operator *next; (next = take_operator(p, loosest)) != NULL;) {
        if (compared && next->binds == BINDS_COMPARISON) {
            refuse(first_error(p), "comparisons do not chain: write 'a < b and b < c'");
        }
        compared = next->binds == BINDS_COMPARISON;
        const formula *right = parse_from(p, MIN(next->binds + 1, BINDS_POWER));
        left = node(
            p, (formula){FORMULA_OPERATOR, .operation = next->apply, .left = left, .right = right});
    }
    return left;
}

static parser start(pool *owner, const char *text)
{
    parser p = {owner, text, .at = text};
    if (strlen(text) > FORMULA_MOST_BYTES) {
        refuse(&p.error, "a value or a condition may have %d characters", FORMULA_MOST_BYTES);
        p.at = "";
    }
    return p;
}

static const void *finish(parser *p, const void *result, GError **error)
{
    skip_spaces(p);
    if (*p->at != '\0') {
        expected(p, "an operator or the end");
    }
    if (p->error != NULL) {
        g_propagate_error(error, p->error);
        return NULL;
    }
    return result;
}

const formula *formula_parse(pool *owner, const char *text, GError **error)
{
    parser p = start(owner, text);
    return finish(&p, parse_from(&p, BINDS_OR), error);
}

const change *changes_parse(pool *owner, const char *text, GError **error)
{
    parser p = start(owner, text);
    return finish(&p, parse_changes(&p), error);
}

static void parse_style(parser *p, quote *made)
{
    const char *wanted = "a format such as 0.000, 0.0%, % or 3 digits";
    if (take(p, "%")) {
        made->style = NUMBER_USUAL_PERCENT;
    } else if (take(p, "0")) {
        p->at += *p->at == '.';
        made->places = (int32_t)strspn(p->at, "0");
        p->at += made->places;
        made->style = take(p, "%") ? NUMBER_PERCENT : NUMBER_DECIMALS;
    } else if (g_ascii_isdigit(*p->at)) {
        char *end = NULL;
        const uint64_t digits = g_ascii_strtoull(p->at, &end, 10);
        made->places = (int32_t)MIN(digits, MOST_PLACES + 1);
        made->style = NUMBER_DIGITS;
        p->at = end;
        if (!take(p, "digits") && !take(p, "digit")) {
            expected(p, wanted);
        }
    } else {
        expected(p, wanted);
    }
    if (made->places > MOST_PLACES) {
        refuse(first_error(p), "a format may ask for %d places", MOST_PLACES);
    }
}

const quote *quote_parse(pool *owner, const char *text, GError **error)
{
    parser p = start(owner, text);
    quote *made = POOL_NEW(owner, quote);
    made->formula = parse_from(&p, BINDS_OR);
    if (take(&p, "as")) {
        parse_style(&p, made);
    }
    return finish(&p, made, error);
}

size_t quote_length(const char *text)
{
    if (text[0] != '{' || text[1] != '{') {
        return 0;
    }
    const char *at = text + 2;
    while (*at != '\0' && strchr("{}`$\\", *at) == NULL && !(at[0] == '\n' && at[1] == '\n')) {
        at++;
    }
    return at[0] == '}' && at[1] == '}' ? (size_t)(at + 2 - text) : 0;
}
