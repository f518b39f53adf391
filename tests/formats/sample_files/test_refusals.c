/* Texts that must be refused, or have a row skipped, with the cause and the line. */
#include "reading.h"

typedef struct refusal {
    const char *text;
    const char *part; /* of the message */
    const char *column;
} refusal;

#define CASE(...)                                                                                  \
    {                                                                                              \
        .text = __VA_ARGS__                                                                        \
    }

static void assert_all_refused(sample_error code, const refusal *cases, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        g_auto(reading) result = read_text(cases[i].text, cases[i].column);
        assert_refused(&result, code, cases[i].part, cases[i].text);
    }
}

static void several_columns_are_offered_with_their_first_values(void **unused)
{
    (void)unused;
    const char *const table = "id,x,,note\n1,0.5,0.1,a\n2,0.2,0.3,b\n";
    g_auto(reading) result = read_text(table, NULL);
    size_t count = 0;
    const sample_candidate *columns = sample_error_columns(result.error, &count);
    assert_int_equal(count, 2);
    assert_string_equal(columns[0].name, "x");
    assert_string_equal(columns[1].name, "");
    assert_memory_equal(columns[1].values, ((const double[]){0.1, 0.3}), 2 * sizeof(double));
    for (size_t c = 0; c < count; c++) {
        g_auto(reading) chosen = read_text(table, columns[c].option);
        assert_values(&chosen, columns[c].values, columns[c].value_count, columns[c].option);
    }
    g_auto(reading) other = read_text("", NULL);
    assert_null(sample_error_columns(other.error, &count));
    assert_int_equal(count, 0);

    const refusal cases[] = {
        CASE("Title\nid,x,y\n1,0.5,0.1\n2,0.2,0.3\n",
             "line 2: 2 columns hold numbers (2 \"x\", 3 \"y\"); choose one with --column"),
        CASE("x y\n0.5 0.1\n0.2 0.3\n", "line 1: 2 columns"),
        CASE("# x,y\n0.5,0.1\n0.2,0.3\n", "line 1: 2 columns"),
        CASE("1 0.5 0.1\n2 0.2 0.3\n", "(2, 3)"),
        CASE("0,1\n0.5,0.1\n0.2,0.3\n", "line 1: 2 columns"),
    };
    assert_all_refused(SAMPLE_ERROR_WHICH_COLUMN, cases, COUNT_OF(cases));
}

static void ambiguity_is_never_settled_by_a_guess(void **unused)
{
    (void)unused;
    const refusal cases[] = {
        CASE("1,5\n2,7\n1,3\n", "line 1: the comma in \"1,5\" could mark decimals, thousands or"),
        CASE("1,234.5\n1,100.25\n2,001.5\n", "line 1: the comma in \"1,234.5\""),
        CASE("1.234,5\n1.100,25\n2.001,5\n", "line 1: the comma in \"1.234,5\""),
        CASE("z\n\"1,234\"\n\"2,100\"\n", "line 2: the comma in"),
        CASE("0.5\n0.25\n0.1\n0.7\n0,75\n", "line 5: \"0,75\" differs from earlier numbers"),
        CASE("[(1, 0.5), (2, 0.1), (3, 0.2)]", "line 1: row numbers seem to stand"),
        CASE("   1.0e+03 *\n\n 0.5 0.1\n 0.2 0.3\n", "line 1: \"1.0e+03\" is a factor"),
        CASE("# name: a\n0.5\n0.1\n\n# name: b\n0.7\n", "line 5: a second named variable"),
    };
    assert_all_refused(SAMPLE_ERROR_AMBIGUOUS, cases, COUNT_OF(cases));
}

static void unnamed_clocks_and_codes_are_not_mixed_with_the_samples(void **unused)
{
    (void)unused;
    g_autoptr(GString) timed = g_string_new(NULL);
    g_autoptr(GString) coded = g_string_new(NULL);
    for (int i = 0; i < 30; i++) {
        g_string_append_printf(timed, "%d.5 0.%d\n", i, i * 7 % 10);
        g_string_append_printf(coded, "%d 0.%d\n", i % 3, i * 7 % 10);
    }
    const refusal cases[] = {CASE(timed->str, "2 columns"), CASE(coded->str, "2 columns")};
    assert_all_refused(SAMPLE_ERROR_WHICH_COLUMN, cases, COUNT_OF(cases));
}

static void junk_that_cannot_be_skipped_is_reported_with_its_line(void **unused)
{
    (void)unused;
    const refusal cases[] = {
        CASE("0.5 0.1 oops 0.2\n", "test: line 1: \"oops\" is not a number"),
        CASE("id;z\n1;5,5\n2;7,5\n3;1.234,5\n", "line 4: \"1.234,5\" has a thousands"),
        CASE("998.5\n1,000.5\n999.5\n", "line 2: \"1,000.5\" has a thousands"),
        CASE("0.5\n.1-\n0.2\n.3-\n0.1\n.4-\n0.7\n.2-\n0.3\n.5-\n0.4\n.6-\n",
             "line 12: \".6-\" is not written"),
        CASE("0.5\n(.1)\n0.2\n(.3)\n0.1\n(.4)\n0.7\n(.2)\n0.3\n(.5)\n0.4\n(.6)\n0.9\n", "too many"),
        CASE("[0.5, 0.1, 0.2]]\n", "line 1: \"]\""),
        CASE("[0.5,\n oops, 0.2]\n", "line 2: \"oops\""),
    };
    assert_all_refused(SAMPLE_ERROR_MALFORMED, cases, COUNT_OF(cases));
}

static void a_damaged_row_is_skipped_whole_and_shown(void **unused)
{
    (void)unused;
    const refusal cases[] = {
        CASE("0.5\r\n\r\n0.1\r\noops\r\n0.2\r\n", "Skipped line 4: \"oops\"."),
        CASE("0.7x\n0.5\n0.1\n0.2\n", "Skipped line 1: \"0.7x\"."),
        CASE("0.5\n1.2.3\n0.1 0.2\n", "Skipped line 2: \"1.2.3\"."),
        CASE("0.5\n- 0.3\n0.1\n0.2\n", "Skipped line 2: \"- 0.3\"."),
        CASE("0.5\n1\u202f234.5\n0.1\n0.2\n", "Skipped line 2"),
        CASE("0.5\n\x1b[0m\n0.1\n0.2\n", "Skipped line 2: \"\ufffd[0m\"."),
        CASE("id,z\n0,oops\n1,0.5\n2,0.1\n3,0.2\n", "Skipped line 2: \"0,oops\".", "z"),
        CASE("z,note\n0.5,\"a\nb\"\n0.1,c\noops,d\n0.2,e\n", "Skipped line 5: \"oops,d\"."),
        CASE("id,z\n1,0.5\n2\n2,0.1\n3,0.2\n", "Skipped line 3: \"2\"."),
        CASE("id,z\n1,0.5\n2,0,7\n3,0.1\n4,0.2\n", "Skipped line 3: \"2,0,7\".", "z"),
        CASE("mean 0.0\n1 0.5\n2 0.1\n3 0.2\n", "Skipped line 1: \"mean 0.0\"."),
        CASE("[1] 0.5 0.1\n0.7 0.3\n[5] 0.2\n", "Skipped line 2: \"0.7 0.3\"."),
        CASE("[0.5, 0.1, 0.2]\n0.3\n", "Skipped line 2: \"0.3\"."),
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        g_auto(reading) result = read_text(cases[i].text, cases[i].column);
        assert_values(&result, (const double[]){0.5, 0.1, 0.2}, 3, cases[i].text);
        assert_contains(result.sentence, cases[i].part);
    }
}

static void truncated_and_elided_texts_are_refused(void **unused)
{
    (void)unused;
    const refusal cases[] = {
        CASE("0.5\n1.5e-", "line 2: the text stops in the middle of the number \"1.5e-\""),
        CASE("0.5\n-", "line 2: the text stops"),
        CASE("id,z\n1,0.5\n2,0.1\n3", "line 4: the text stops after 1 of"),
        CASE("\"0.5\"\n\"0.1", "line 2: the quote"),
        CASE("\n[0.5, 0.1,\n0.2", "line 2: the list that opens here"),
        CASE("[ 0.5  0.1 ...  0.2  0.3]\n", "line 1: \"...\" shows"),
        CASE("array([0.5, ..., 0.3], shape=(2000,))\n", "leaves values out"),
        CASE("0  0.5\n1  0.1\n   ...\n98  0.2\n99  0.7\n", "line 3: \"...\""),
        CASE("      z\n0  0.5\n1  0.1\n..  ...\n98  0.2\n99  0.7\n", "line 4: \".."),
        CASE(" 0.5\n ⋮\n 0.1\n", "line 2: \"⋮\""),
        CASE("[1] 0.5 0.1\n [ reached getOption(\"max.print\") -- omitted 9 entries ]\n",
             "leaves values out"),
    };
    assert_all_refused(SAMPLE_ERROR_TRUNCATED, cases, COUNT_OF(cases));
    const char half[] = "\xff\xfe"
                        "1\0\n\0"
                        "2";
    g_auto(reading) result = read_bytes(half, sizeof half - 1, (sample_options){0}, 9);
    assert_refused(&result, SAMPLE_ERROR_TRUNCATED, "line 2: the text stops halfway", "UTF-16");
}

static void texts_without_numbers_are_refused(void **unused)
{
    (void)unused;
    const refusal cases[] = {
        CASE("", "empty"),
        CASE("\ufeff", "only blank lines"),
        CASE("\n# z\n \n", "no numbers were found up to line 2 (\"# z\")"),
        CASE("id,z\n", "no numbers were found up to line 1 (\"id,z\")"),
        CASE("Dear all,\nno samples today.\n", "no numbers"),
        CASE("z\nNA\nNA\n", "only missing values (2)"),
        CASE("id,z\n1,\n2,\n3,\n", "only row numbers"),
    };
    assert_all_refused(SAMPLE_ERROR_EMPTY, cases, COUNT_OF(cases));
}

static void other_kinds_of_file_are_named(void **unused)
{
    (void)unused;
    const refusal cases[] = {
        CASE("PK\x03\x04\x14", "workbook"),
        CASE("\xd0\xcf\x11\xe0\xa1\xb1", "Excel workbook"),
        CASE("BZh91AY", "bzip2"),
        CASE("{\\rtf1 0.5}", "rich text"),
        CASE("{\"z\": [0.5, 0.1]}", "JSON object"),
        CASE("\x01\x02\x03\xf0\x3f\x04\x05\x06", "--input f64"),
    };
    assert_all_refused(SAMPLE_ERROR_UNSUPPORTED, cases, COUNT_OF(cases));
}

static void a_wrong_column_lists_the_right_ones(void **unused)
{
    (void)unused;
    const char *const table = "x,y\n0.5,0.1\n0.2,0.3\n";
    const refusal cases[] = {
        CASE(table, "no column \"z\"; give --column one of 1 \"x\", 2 \"y\"", "z"),
        CASE(table, "no column \"0\"", "0"),
        CASE(table, "no column \"3\"", "3"),
        CASE("x,x\n0.5,0.1\n0.2,0.3\n", "several columns are named \"x\"", "x"),
        CASE("[0.5, 0.1]", "has no columns", "2"),
    };
    assert_all_refused(SAMPLE_ERROR_OPTION, cases, COUNT_OF(cases));
}

static void the_token_limit_is_exact(void **unused)
{
    (void)unused;
    const size_t lengths[] = {SAMPLE_TOKEN_LIMIT, SAMPLE_TOKEN_LIMIT + 1, 1000000};
    for (size_t i = 0; i < COUNT_OF(lengths); i++) {
        g_autofree char *zeros = g_strnfill(lengths[i] - strlen("0.5"), '0');
        g_autofree char *text = g_strdup_printf("1.5\n0.5%s\n", zeros);
        g_auto(reading) result = read_text(text, NULL);
        if (lengths[i] <= SAMPLE_TOKEN_LIMIT) {
            assert_values(&result, (const double[]){1.5, 0.5}, 2, "at the limit");
        } else {
            assert_refused(&result, SAMPLE_ERROR_MALFORMED, "limit of 4096 bytes", "over it");
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(several_columns_are_offered_with_their_first_values),
        cmocka_unit_test(ambiguity_is_never_settled_by_a_guess),
        cmocka_unit_test(unnamed_clocks_and_codes_are_not_mixed_with_the_samples),
        cmocka_unit_test(junk_that_cannot_be_skipped_is_reported_with_its_line),
        cmocka_unit_test(a_damaged_row_is_skipped_whole_and_shown),
        cmocka_unit_test(truncated_and_elided_texts_are_refused),
        cmocka_unit_test(texts_without_numbers_are_refused),
        cmocka_unit_test(other_kinds_of_file_are_named),
        cmocka_unit_test(a_wrong_column_lists_the_right_ones),
        cmocka_unit_test(the_token_limit_is_exact),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
