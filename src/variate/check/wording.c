#include "wording.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { MOST_DIGITS = 15 };

#define SENTENCE(kind, sentence) [kind] = (sentence),
static const char *const sentences[] = {VARIATE_FINDING_LIST(SENTENCE)};

/* Digits from the first of x down to the first of `unit`. */
static int digits_down_to(double x, double unit)
{
    return (int)fmax(1, fmin(MOST_DIGITS, floor(log10(fabs(x))) - floor(log10(unit)) + 1));
}

/* Enough to show how x differs from `other`. */
static int digits_against(double x, double other)
{
    return x == 0 || x == other ? 3 : (int)fmax(3, digits_down_to(x, fabs(x - other) / 10));
}

/* All of a number that somebody typed; of one such as the root of 2, as many as the figure has. */
static int stated_digits(const variate_finding *finding)
{
    char text[40];
    snprintf(text, sizeof text, "%.14e", finding->expected);
    return strstr(text, "00e") != NULL ? MOST_DIGITS
                                       : digits_against(finding->expected, finding->seen);
}

static void append(char *text, size_t size, const char *more, size_t length)
{
    const size_t used = strlen(text);
    snprintf(text + used, size - used, "%.*s", (int)length, more);
}

/* To at least this many significant digits, and to the unit if it is not vast. */
static void append_number(char *text, size_t size, double x, int digits)
{
    if (fabs(x) >= 1 && fabs(x) < 1e15 && digits < digits_down_to(x, 1)) {
        digits = digits_down_to(round(x), 1);
    }
    char local[40];
    snprintf(local, sizeof local, "%.*g", digits, x);
    /* The locale's decimal mark may be several bytes. */
    const size_t whole = strspn(local, "+-0123456789einfa");
    const char *fraction = local + whole + strcspn(local + whole, "0123456789");
    append(text, size, local, whole);
    append(text, size, ".", *fraction != '\0');
    append(text, size, fraction, strlen(fraction));
}

void variate_finding_say(const variate_finding *finding, char *text, size_t size)
{
    const struct {
        const char *name;
        double value;
        int digits;
    } places[] = {
        {"{seen}", finding->seen, 1},
        {"{expected}", finding->expected, 2},
        {"{figure}", finding->seen, digits_against(finding->seen, finding->expected)},
        {"{stated}", finding->expected, stated_digits(finding)},
        {"{low}", finding->low, MOST_DIGITS},
        {"{high}", finding->high, MOST_DIGITS},
        {"{count}", finding->count, 1},
    };
    const bool known = (size_t)finding->kind < sizeof sentences / sizeof sentences[0];
    snprintf(text, size, "%s", "");
    for (const char *at = known ? sentences[finding->kind] : ""; size > 0 && *at != '\0';) {
        size_t length = 1 + strcspn(at + 1, "{"), literal = length;
        for (size_t i = 0; i < sizeof places / sizeof places[0]; i++) {
            if (strncmp(at, places[i].name, strlen(places[i].name)) == 0) {
                append_number(text, size, places[i].value, places[i].digits);
                length = strlen(places[i].name);
                literal = 0;
            }
        }
        append(text, size, at, literal);
        at += length;
    }
}

/* Not tolower, which depends on the locale. */
static void lower_initial(char *text)
{
    *text = (char)(*text >= 'A' && *text <= 'Z' ? *text - 'A' + 'a' : *text);
}

void variate_word_note(const variate_finding *finding, char *text, size_t size)
{
    variate_finding_say(finding, text, size);
    lower_initial(text);
    text[strlen(text) - (*text != '\0')] = '\0';
}

void variate_word_verdict(variate_report *report, variate_diagnosis *diagnosis)
{
    static const char *const headlines[] = {[VARIATE_VERDICT_TOO_FEW] = "Too few",
                                            [VARIATE_VERDICT_PASS] = "Passes",
                                            [VARIATE_VERDICT_FAIL] = "Fails"};
    diagnosis->headline = headlines[report->verdict];
    const char *label = report->verdict == VARIATE_VERDICT_FAIL ? "Fails: " : "";
    char *reason = diagnosis->reason;
    for (size_t i = 0; i < diagnosis->reason_count; i++) {
        append(reason, sizeof diagnosis->reason, " ", i > 0);
        variate_finding_say(&diagnosis->reasons[i], reason + strlen(reason),
                            sizeof diagnosis->reason - strlen(reason));
        /* The report has less room, and takes only the sentences that fit whole. */
        if (strlen(label) + strlen(reason) < sizeof report->sentence) {
            memcpy(report->sentence, label, strlen(label) + 1);
            append(report->sentence, sizeof report->sentence, reason, strlen(reason));
        }
    }
    if (report->verdict == VARIATE_VERDICT_FAIL) {
        lower_initial(report->sentence + strlen(label));
    }
}
