/* Each geometry's regions, columns and details mean what its method's head comment says. */
#include "cases.h"

typedef void attempt_check(const variate_sampler *sampler, const variate_attempt *attempt);

static void check_attempts(const char *method, attempt_check *check)
{
    variate_sampler *sampler = open_method(method, 0);
    for (size_t i = 0; i < 50000; i++) {
        variate_attempt attempt;
        variate_trace(sampler, &attempt);
        check(sampler, &attempt);
    }
    variate_free(sampler);
}

static void check_square(const variate_sampler *sampler, const variate_attempt *attempt)
{
    (void)sampler;
    const variate_point *point = &attempt->point;
    const double radius = sqrt(-2 * log(point->x)), angle = 2 * acos(-1) * point->y;
    assert_int_equal(point->count, 2);
    assert_near(point->z[0], radius * cos(angle), 1e-14);
    assert_near(point->z[1], radius * sin(angle), 1e-14);
}

static void check_disc(const variate_sampler *sampler, const variate_attempt *attempt)
{
    (void)sampler;
    const variate_point *point = &attempt->point;
    const double s = pow(hypot(point->x, point->y), 2);
    assert_int_equal(point->count, s < 1 ? 2 : 0);
    if (s < 1) {
        assert_near(curve_at(true, hypot(point->z[0], point->z[1])), s, 1e-14);
        assert_near(atan2(point->z[1], point->z[0]), atan2(point->y, point->x), 1e-14);
    }
}

static void pairs_are_carried_to_the_normal_plane(void **unused)
{
    (void)unused;
    check_attempts("box-muller", check_square);
    check_attempts("polar", check_disc);
}

static void check_ratio(const variate_sampler *sampler, const variate_attempt *attempt)
{
    const variate_point *point = &attempt->point;
    const double *u = column_of(sampler, "u"), v = fabs(point->y);
    const double *inner = column_of(sampler, "inner"), *outer = column_of(sampler, "outer");
    assert_int_equal(point->count, point->x * point->x <= curve_at(true, v / point->x));
    assert_near(attempt->details[0], point->y / point->x, 0);
    assert_int_equal(point->calls[VARIATE_LOG], point->region == 1);
    size_t i = 0;
    while (u[i + 1] < point->x) {
        i++;
    }
    const double slack = 1e-4; /* for a peak between two points of an outline */
    assert_true(point->region == 0 ? v < fmax(inner[i], inner[i + 1]) + slack
                                   : v > fmin(inner[i], inner[i + 1]));
    assert_true(point->region == 2 ? v > fmin(outer[i], outer[i + 1])
                                   : v < fmax(outer[i], outer[i + 1]) + slack);
}

static void squeezes_trap_the_ratio_region(void **unused)
{
    (void)unused;
    static const char *const names[] = {"ratio", "leva"};
    for (size_t k = 0; k < COUNT_OF(names); k++) {
        check_attempts(names[k], check_ratio);
        variate_sampler *sampler = open_method(names[k], 0);
        const variate_column *edge = variate_table_column(variate_table_of(sampler), "edge");
        for (size_t i = 0; i < edge->count; i++) {
            assert_true(column_of(sampler, "inner")[i] <= edge->values[i]);
            assert_true(edge->values[i] <= column_of(sampler, "outer")[i]);
        }
        variate_free(sampler);
    }
}

static void check_triangle(const variate_sampler *sampler, const variate_attempt *attempt)
{
    const variate_point *point = &attempt->point;
    const double x = fabs(point->x), base = scalar_of(sampler, "half_base");
    const double rise = point->y - scalar_of(sampler, "apex") * (1 - x / base);
    assert_int_equal(point->region == 0, rise < 0);
    assert_int_equal(point->region == 4, x > base);
    if (point->outcome == VARIATE_TESTED) {
        const uint32_t band = point->region - 1;
        const double along =
            (x - column_of(sampler, "start")[band]) / column_of(sampler, "reach")[band];
        assert_true(column_of(sampler, "x")[band] <= x && x <= column_of(sampler, "x")[band + 1]);
        assert_true(along + rise / column_of(sampler, "height")[band] <= 1);
    }
}

static void check_fold(const variate_sampler *sampler, const variate_attempt *attempt)
{
    const variate_point *point = &attempt->point;
    const double x = attempt->details[0], y = attempt->details[1];
    const double b = scalar_of(sampler, "b"), s = scalar_of(sampler, "s");
    assert_true(fabs(x) < b && y > 0 && y < scalar_of(sampler, "height"));
    assert_int_equal(point->region == 0, fabs(x) < scalar_of(sampler, "a"));
    assert_int_equal(point->region == 2, point->y > 0.5);
    assert_int_equal(point->region == 3, fabs(point->x) > b);
    if (point->region < 3) {
        assert_near(point->x, point->region == 2 ? copysign(s * (b - fabs(x)), x) : x, 1e-15);
        assert_near(point->y, point->region == 2 ? 0.5 + (0.5 - y) / s : y, 1e-15);
    }
}

static void check_strip(const variate_sampler *sampler, const variate_attempt *attempt)
{
    const size_t slot = (size_t)attempt->details[0];
    const bool kept = attempt->details[1] < column_of(sampler, "keep")[slot];
    assert_int_equal(attempt->point.region,
                     kept ? slot : (size_t)column_of(sampler, "alias")[slot]);
    assert_int_equal(attempt->point.region, (size_t)fmin(127, fabs(attempt->point.x) * 32));
}

static void points_lie_in_their_pieces(void **unused)
{
    (void)unused;
    check_attempts("kinderman-ramage", check_triangle);
    check_attempts("monty-python", check_fold);
    check_attempts("alias", check_strip);
}

static void the_alias_table_gives_each_strip_its_area(void **unused)
{
    (void)unused;
    variate_sampler *sampler = open_method("alias", 0);
    double shares[128] = {0};
    for (size_t j = 0; j < COUNT_OF(shares); j++) {
        const double keep = column_of(sampler, "keep")[j];
        shares[j] += keep / 128;
        shares[(size_t)column_of(sampler, "alias")[j]] += (1 - keep) / 128;
    }
    for (uint32_t j = 0; j < COUNT_OF(shares); j++) {
        const double outer = j < 127 ? gsl_cdf_ugaussian_Q((j + 1) / 32.0) : 0;
        assert_near(shares[j], 2 * (gsl_cdf_ugaussian_Q(j / 32.0) - outer), 1e-14);
    }
    variate_free(sampler);
}

static void check_sum(const variate_sampler *sampler, const variate_attempt *attempt)
{
    (void)sampler;
    double sum = 0;
    for (size_t i = 0; i < 12; i++) {
        sum += attempt->details[i];
        assert_near(attempt->steps[i].left, sum, 0);
    }
    assert_near(attempt->values[0], sum - 6, 0);
}

static void check_pool(const variate_sampler *sampler, const variate_attempt *attempt)
{
    const double *in = attempt->details, *out = in + 4, *from = in + 8, *to = in + 12;
    const double *pool = column_of(sampler, "pool");
    for (size_t i = 0; i < 4; i++) {
        assert_near(in[i], column_of(sampler, "previous")[(size_t)from[i]], 0);
        assert_near(out[i], pool[(size_t)to[i]], 0);
        assert_near(fabs(out[i]), fabs(in[i] - (in[0] + in[1] + in[2] + in[3]) / 2), 1e-15);
    }
    const uint32_t place = attempt->point.region;
    assert_near(to[place % 4], place, 0);
    assert_near(attempt->values[0], *column_of(sampler, "scale") * pool[place], 0);
    assert_int_equal(attempt->point.draws > 0, place == 0);
    if (place == 0) {
        double squares = 0;
        for (size_t i = 0; i < 1024; i++) {
            squares += pool[i] * pool[i];
        }
        assert_near(squares, 1024, 1e-9);
    }
}

static void sums_show_their_parts(void **unused)
{
    (void)unused;
    check_attempts("sum12", check_sum);
    check_attempts("wallace", check_pool);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pairs_are_carried_to_the_normal_plane),
        cmocka_unit_test(squeezes_trap_the_ratio_region),
        cmocka_unit_test(points_lie_in_their_pieces),
        cmocka_unit_test(the_alias_table_gives_each_strip_its_area),
        cmocka_unit_test(sums_show_their_parts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
