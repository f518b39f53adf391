/* The field for a formula. */
#include "support/desk.h"
#include "support/testing.h"

static const char *density_of(const desk *d)
{
    return scene_density(desk_scene(d))->name;
}

static desk *start_typing(const char *settings)
{
    desk *d = desk_new(settings, 1280, 800);
    desk_click(d, "tab settings");
    desk_click(d, "field density");
    return d;
}

static void the_figure_follows_each_key_and_keeps_the_last_good_curve(void **unused)
{
    (void)unused;
    g_autoptr(desk) d = start_typing("attempts=200");
    desk_type(d, "1/(1+x^4");
    assert_string_equal(density_of(d), "normal");
    assert_contains(app_message(d->app), "')' should follow");
    desk_type(d, ")");
    assert_null(app_message(d->app));
    assert_true(desk_shows(d, "f(x) = 1/(1 + x⁴)"));
    desk_type(d, "+x");
    desk_key(d, "enter");
    assert_contains(app_message(d->app), "rises from x = 0");
    assert_string_equal(density_of(d), "1/(1+x^4)");
    desk_key(d, "backspace");
    desk_type(d, "(x<1)");
    desk_key(d, "enter");
    assert_string_equal(density_of(d), "1/(1+x^4)+(x<1)");
    assert_false(app_ui(d->app)->editing);
    desk_key(d, "ctrl+z");
    assert_string_equal(density_of(d), "normal");
}

static void escape_brings_back_the_density_from_before(void **unused)
{
    (void)unused;
    g_autoptr(desk) d = start_typing("density=e^-3x sides=1 attempts=200");
    desk_type(d, "cauchy");
    assert_string_equal(density_of(d), "cauchy");
    desk_key(d, "escape");
    assert_string_equal(density_of(d), "e^-3x");
    assert_false(scene_density(desk_scene(d))->symmetric);
}

static void a_mirrored_formula_says_where_it_holds(void **unused)
{
    (void)unused;
    const char *const cases[][2] = {{"density=1/(1+x)^3", ", *x* ≥ 0"},
                                    {"density=1/(1+x)^3 sides=1", "³"},
                                    {"density=1/(1+x^4)", "⁴)"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const scene scene = scene_from(cases[i][0]);
        assert_true(g_str_has_suffix(variate_density_formula(scene_density(&scene)), cases[i][1]));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_figure_follows_each_key_and_keeps_the_last_good_curve),
        cmocka_unit_test(a_mirrored_formula_says_where_it_holds),
        cmocka_unit_test(escape_brings_back_the_density_from_before),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
