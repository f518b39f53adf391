/* The same four numbers as programs and people write them. */
#include "reading.h"

static const double four[] = {-0.5, 1.25, 0.03, -2};

typedef struct layout_case {
    const char *text;
    uint64_t skipped;
    uint64_t missing;
    const char *column;
} layout_case;

#define CASE(...)                                                                                  \
    {                                                                                              \
        .text = __VA_ARGS__                                                                        \
    }

static void assert_all_read(const layout_case *cases, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        g_auto(reading) result = read_text(cases[i].text, cases[i].column);
        assert_values(&result, four, COUNT_OF(four), cases[i].text);
        if (result.summary.missing != cases[i].missing ||
            result.summary.lines_skipped != cases[i].skipped) {
            fail_msg("%s: %s", cases[i].text, result.sentence);
        }
    }
}

static void plain_numbers_are_read_in_any_arrangement(void **unused)
{
    (void)unused;
    const layout_case cases[] = {
        CASE("-0.5\n1.25\n0.03\n-2\n"),
        CASE("-0.5\r1.25\r\n0.03\n-2"),
        CASE("-0.5\n1.25\n0.03\n-2\r\n\x1a"),
        CASE("-0.5 1.25 0.03\n-2\n"),
        CASE("-0.5\n1.25 0.03 -2\n"),
        CASE("  -0.5   1.25  \n   0.03  -2 \n"),
        CASE("-0.5\t1.25\n0.03\t-2\n"),
        CASE("-0.5,1.25,0.03,-2"),
        CASE("-0.5, 1.25,\n0.03, -2,\n"),
        CASE("-0.5,\n1.25,\n0.03,\n-2\n"),
        CASE("-0,5;1,25;0,03;-2;"),
        CASE("-0,5 1,25 0,03 -2\n"),
        CASE("-0,5\n1,25\n0,03\n-2\n"),
        CASE("-.5 +1.25 3E-2 -2.\n"),
        CASE(" -0.5000D+00\n  0.1250D+01\n  0.3000d-01\n -0.2000D+01\n"),
        CASE("-0x1p-1 0x1.4p+0 0.03 -0X1P1\n"),
        CASE("−0.5\u00a0\n1.25\n3e−2\n–2\n"),
        CASE("\"-0.5\"\n\"1.25\"\n\" 0.03 \"\n\"-2\"\n"),
        CASE("\ufeff-0.5\n1.25\n\ufeff0.03\n-2\n"),
    };
    assert_all_read(cases, COUNT_OF(cases));
}

static void print_outs_are_read(void **unused)
{
    (void)unused;
    const layout_case cases[] = {
        CASE("[-0.5, 1.25, 0.03, -2.0]"),
        CASE("z = [\n  -0.5,\n  1.25,\n  0.03,\n  -2,\n];\n"),
        CASE("['-0.5', '1.25', None, '0.03', '-2']\n", 0, 1),
        CASE("[np.float64(-0.5), np.float64(1.25), np.float64(0.03), np.float64(-2.0)]\n"),
        CASE("[-0.5   1.25\n  0.03 -2.  ]\n"),
        CASE(">>> z\narray([[-0.5 ,  1.25],\n       [ 0.03, -2.  ]], dtype=float32)\n", 1),
        CASE("Out[3]: array([-0.5, 1.25, 0.03, -2.])\n"),
        CASE("z <- c(-0.5, 1.25, NA,\n0.03, -2)\n", 0, 1),
        CASE("Samples\n[-0.5 1.25; 0.03 -2]\n", 1),
        CASE("> z\n[1] -0.50  1.25    NA\n[4]  0.03 -2.00\n> \n", 2, 1),
        CASE("[1] -0.50  1.25  0.03 -2.00\n"),
        CASE("[1] -0,50  1,25\n[3]  0,03 -2,00\n"),
        CASE("      [,1]  [,2]\n[1,] -0.50  1.25\n[2,]  0.03 -2.00\n", 1, 0, "all"),
        CASE("My values\n[1] -0.50  1.25\n[3]  0.03 -2.00\n", 1),
        CASE("      z\n0 -0.50\n1  1.25\n2  0.03\n3 -2.00\n", 1),
        CASE("4-element Vector{Float64}:\n -0.5\n  1.25\n  0.03\n -2.0\n", 1),
    };
    assert_all_read(cases, COUNT_OF(cases));
}

static void titles_comments_and_blank_rows_are_skipped_and_counted(void **unused)
{
    (void)unused;
    const layout_case cases[] = {
        CASE("Run 7, 20.12.2025\n\nMy values\n-0.5\n1.25\n0.03\n-2\n", 3),
        CASE("N(0, 1) samples\n-0.5 1.25 0.03\n-2\n", 1),
        CASE("(a) first run\n-0.5\n1.25\n0.03\n-2\n", 1),
        CASE("20.12.2025\n-0.5\n1.25\n0.03\n-2\n", 1),
        CASE("# seed 1\n-0.5 # first\n% note\n1.25\n  \n// 9\n0.03\n! x\n-2\n# end", 6),
        CASE("```\n-0.5\n1.25\n0.03\n-2\n```\n", 2),
        CASE("Trial,\nSeed,42\n,\nid,z\n1,-0.5\n2,1.25\n,\n3,0.03\n4,-2\n,\n", 6),
        CASE("By,me\nSeed,42\n\nname,z\na,-0.5\nb,1.25\nc,0.03\nd,-2\n", 4),
        CASE("Polar method, seed 7\n\n-0.5,1.25,0.03\n-2\n", 2),
        CASE("\"Trial\";\"\"\n\"\";\"\"\n\"n\";\"z\"\n1;-0,5\n2;1,25\n3;0,03\n4;-2\n", 3),
        CASE("Homework 3\n\na -0.5\nb 1.25\nc 0.03\nd -2\n", 2),
        CASE("Seed 42\n-0.5 1.25\n0.03 -2\n", 1),
        CASE("sep=;\nz;\n-0,5;\n1,25;\n0,03;\n-2;\n", 2),
        CASE("Value, mm\n-0,5\n1,25\n0,03\n-2\n", 1),
        CASE("Gr\xf6\xdf"
             "e\n\x96"
             "0.5\n1.25\xa0\n0.03\n-2\n",
             1, 0, "größe"),
    };
    assert_all_read(cases, COUNT_OF(cases));
}

static void the_one_column_of_samples_is_found(void **unused)
{
    (void)unused;
    const layout_case cases[] = {
        CASE("1 -0.5\n2 1.25\n3 0.03\n4 -2\n"),
        CASE("1,-0.5\n2,1.25\n3,0.03\n4,-2\n"),
        CASE("z,id\n-0.5,1\n1.25,2\n0.03,3\n-2,4\n", 1),
        CASE(",0\n0,-0.5\n1,1.25\n2,0.03\n3,-2\n", 1),
        CASE(",z\n7,-0.5\n3,1.25\n9,0.03\n4,-2\n", 1),
        CASE("\"z\"\n\"1\" -0.5\n\"2\" 1.25\n\"3\" 0.03\n\"4\" -2\n", 1),
        CASE("\"z\"\n\"1\",-0.5\n\"2\",1.25\n\"3\",0.03\n\"4\",-2\n", 1, 0, "z"),
        CASE("id\tz\n1\t-0,5\n2\t1,25\n3\t0,03\n4\t-2\n", 1),
        CASE("id,z\n1,\"-0,5\"\n2,\"1,25\"\n3,\"0,03\"\n4,-2\n", 1),
        CASE("id;z\nno. 1;-0,5\n2;1,25\n3;0,03\n4;-2\n", 1, 0, "z"),
        CASE("      0\n0 -0.50\n1  1.25\n2  0.03\n3 -2.00\n", 1),
        CASE("n,z\n101,-0.5\n102,1.25\n103,0.03\n104,-2\n", 1),
        CASE("n,z\nNaN,-0.5\n1,1.25\n2,0.03\n3,-2\n", 1),
        CASE("17 -0.5\nb 1.25\nc 0.03\nd -2\n"),
        CASE("a,-0.5\nb,1.25\nc,0.03\nd,-2\n"),
        CASE("sample 1: -0.5\nsample 2: 1.25\nsample 3: 0.03\nsample 4: -2\n"),
        CASE("z,note\n-0.5,\"a, \"\"b\"\"\nc\"\n1.25,\n0.03,...\n-2\n", 1),
        CASE("day,z\n2025-01-01,-0.5\n2025-01-02,1.25\n2025-01-03,0.03\n2025-01-04,-2\n", 1),
        CASE(",,\n,z,\n,-0.5,\n,1.25,\n,0.03,\n,-2,\n", 2),
    };
    assert_all_read(cases, COUNT_OF(cases));
}

static void a_column_is_chosen_by_name_or_number(void **unused)
{
    (void)unused;
    const char *const table = "x, Y ,y2\n9.5,-0.5,1\n8.5,1.25,1\n9.5,0.03,1\n7.5,-2,1\n";
    const layout_case cases[] = {
        CASE(table, 1, 0, "Y"),
        CASE(table, 1, 0, "y"),
        CASE(table, 1, 0, "2"),
        CASE("x,X\n9.5,-0.5\n8.5,1.25\n9.5,0.03\n7.5,-2\n", 1, 0, "X"),
        CASE("# x y\n9.5 -0.5\n8.5 1.25\n9.5 0.03\n7.5 -2\n", 1, 0, "y"),
        CASE("x,\"a \"\"b\"\"\"\n9.5,-0.5\n8.5,1.25\n9.5,0.03\n7.5,-2\n", 1, 0, "a \"b\""),
        CASE("my values\n-0.5\n1.25\n0.03\n-2\n", 1, 0, "my values"),
        CASE("id,x,y\n1,-0.5,1.25\n2,0.03,-2\n", 1, 0, "all"),
    };
    assert_all_read(cases, COUNT_OF(cases));
}

static void missing_values_are_counted(void **unused)
{
    (void)unused;
    const layout_case cases[] = {
        CASE("NA\n-0.5\n#N/A\n1.25\nnull\n0.03\n#DIV/0!\n\"\"\n-2\n.\n", 0, 6),
        CASE("id,z\n1,\n2,-0.5\n3,1.25\n4,n/a\n5,0.03\n6,-2\n7,", 1, 3),
        CASE("name,z\na,\nb,-0.5\nc,1.25\nd,0.03\ne,-2\n", 1, 1),
        CASE("z,id\n,1\n-0.5,2\n1.25,3\n#NV,4\n0.03,5\n-2,6\n", 1, 2),
        CASE("-0.5,,1.25\n0.03,-2,\n", 0, 2),
    };
    assert_all_read(cases, COUNT_OF(cases));
}

static void nan_and_infinity_are_values(void **unused)
{
    (void)unused;
    const char *const text = "nan\n-nan(ind)\nNaN\n-1.#IND00\nInf\n-infinity\n1.#INF\n1e999\n-∞\n";
    const double expected[] = {NAN,       NAN,      NAN,      NAN,      INFINITY,
                               -INFINITY, INFINITY, INFINITY, -INFINITY};
    g_auto(reading) result = read_text(text, NULL);
    assert_values(&result, expected, COUNT_OF(expected), text);
    assert_int_equal(result.summary.missing, 0);
}

static void a_generator_without_fractions_is_still_read(void **unused)
{
    (void)unused;
    g_auto(reading) undefined = read_text("id,z\n1,nan\n2,nan\n", NULL);
    assert_values(&undefined, (const double[]){NAN, NAN}, 2, "undefined");
    g_auto(reading) zeros = read_text("0\n0\n0\n", NULL);
    assert_values(&zeros, (const double[]){0, 0, 0}, 3, "zeros");
    g_auto(reading) counting = read_text("z\n1\n2\n3\n", NULL);
    assert_values(&counting, (const double[]){1, 2, 3}, 3, "counting");
    g_auto(reading) indexed = read_text("id,z\n1,0\n2,1\n3,0\n", NULL);
    assert_values(&indexed, (const double[]){0, 1, 0}, 3, "indexed");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(plain_numbers_are_read_in_any_arrangement),
        cmocka_unit_test(print_outs_are_read),
        cmocka_unit_test(titles_comments_and_blank_rows_are_skipped_and_counted),
        cmocka_unit_test(the_one_column_of_samples_is_found),
        cmocka_unit_test(a_column_is_chosen_by_name_or_number),
        cmocka_unit_test(missing_values_are_counted),
        cmocka_unit_test(nan_and_infinity_are_values),
        cmocka_unit_test(a_generator_without_fractions_is_still_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
