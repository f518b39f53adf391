#include "check_report.h"

#include <inttypes.h>

#include "numerals/exact.h"

static bool test_ran(const variate_test *test)
{
    return test->state == VARIATE_TEST_PASSED || test->state == VARIATE_TEST_FAILED;
}

void write_check_text(GString *out, const check_origin *origin, const variate_report *report)
{
    g_string_append_printf(out, "%s\n", origin->sentence);
    if (report->exponential) {
        g_string_append(out, "Against the exponential with mean 1.\n");
    } else {
        g_string_append_printf(out, "Against the normal with mean %s and sd %s.\n",
                               exact_text(report->stated_mean).text,
                               exact_text(report->stated_sd).text);
    }
    g_string_append_printf(out, "Mean %.9g, variance %.9g, from %.6g to %.6g; %s.\n\n",
                           report->mean, report->variance, report->min, report->max,
                           report->precision.text);
    g_string_append_printf(out, "%-30s %12s %10s\n", "test", "statistic", "p");
    for (const variate_test *test = report->tests; test < report->tests + VARIATE_TESTS; test++) {
        if (test_ran(test)) {
            g_string_append_printf(out, "%-30s %12.5g %10.3g%s%s\n", test->title, test->statistic,
                                   test->p, test->state == VARIATE_TEST_FAILED ? "  FAILS: " : "",
                                   test->note);
        } else {
            g_string_append_printf(out, "%-30s %23s  %s\n", test->title, "not run:", test->note);
        }
    }
    g_string_append_printf(out, "\nA test fails at p below %.2g.\n%s%s\n", report->threshold,
                           report->verdict == VARIATE_VERDICT_FAIL ? "" : "Passes. ",
                           report->sentence);
}

/* The text is valid UTF-8. */
static void append_json_string(GString *out, const char *text)
{
    g_string_append_c(out, '"');
    for (const char *at = text; *at != '\0'; at++) {
        if (*at == '"' || *at == '\\' || (unsigned char)*at < ' ') {
            g_string_append_printf(out, "\\u%04x", (unsigned char)*at);
        } else {
            g_string_append_c(out, *at);
        }
    }
    g_string_append_c(out, '"');
}

static void append_json_tests(GString *out, const variate_report *report, bool those_run)
{
    const char *separator = "";
    for (const variate_test *test = report->tests; test < report->tests + VARIATE_TESTS; test++) {
        if (test_ran(test) != those_run) {
            continue;
        }
        g_string_append_printf(out, "%s\n    {\"name\": \"%s\", ", separator, test->name);
        if (those_run) {
            g_string_append_printf(out, "\"statistic\": %s, \"p\": %s, ",
                                   json_number(test->statistic).text, json_number(test->p).text);
        }
        g_string_append(out, "\"note\": ");
        append_json_string(out, test->note);
        g_string_append_c(out, '}');
        separator = ",";
    }
}

void write_check_json(GString *out, const check_origin *origin, const variate_report *report)
{
    g_string_append(out, "{\n  \"input\": ");
    append_json_string(out, origin->sentence);
    g_string_append_printf(
        out,
        ",\n  \"count\": %" PRIu64 ",\n  \"missing\": %" PRIu64 ",\n  \"not_finite\": %" PRIu64
        ",\n  \"lines_skipped\": %" PRIu64 ",\n  \"mean\": %s,\n  \"variance\": %s,\n"
        "  \"threshold\": %s,\n  \"verdict\": \"%s\",\n  \"explanation\": ",
        report->count, origin->missing, report->nans + report->infinities, origin->lines_skipped,
        json_number(report->mean).text, json_number(report->variance).text,
        json_number(report->threshold).text, variate_verdict_name(report->verdict));
    append_json_string(out, report->sentence);
    g_string_append(out, ",\n  \"tests\": [");
    append_json_tests(out, report, true);
    g_string_append(out, "\n  ],\n  \"not_run\": [");
    append_json_tests(out, report, false);
    g_string_append(out, "\n  ]\n}\n");
}
