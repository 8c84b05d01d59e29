/* Known answers and special inputs. */
#include "runtime/statistics/cumulants/terms.h"
#include "tests/runtime/statistics/cumulants/exact.h"

static void expect_same(const ct_interval *result, const ct_interval *expected, size_t count)
{
    for (size_t i = 0; i < count; i++)
        expect(result[i].lo == expected[i].lo && result[i].hi == expected[i].hi,
               "entry %zu is %s, not %s", i, show_interval(result[i]), show_interval(expected[i]));
}

#define EXPECT_SAME(result, ...)                                                                   \
    expect_same(result, (ct_interval[]){__VA_ARGS__}, COUNT(((ct_interval[]){__VA_ARGS__})))

TEST(poisson_cumulants_and_bell_numbers_are_exact)
{
    enum { ORDER = 22 };
    ct_interval ones[ORDER], moments[ORDER], back[ORDER];
    for (size_t k = 0; k < ORDER; k++)
        ones[k] = interval_point(1);
    ct_interval_moments_from_cumulants(moments, ones, ORDER);
    EXPECT_SAME(moments, {1, 1}, {2, 2}, {5, 5}, {15, 15}, {52, 52});
    EXPECT_SAME(moments + 21, {4506715738447323, 4506715738447323});
    ct_interval_cumulants_from_moments(back, moments, ORDER);
    expect_same(back, ones, ORDER);
}

TEST(logderiv_takes_any_constant_term)
{
    /* 3 (1 + x)^2, whose log-derivative is 2/(1 + x). */
    const ct_interval a[5] = {{3, 3}, {6, 6}, {3, 3}};
    ct_interval c[4];
    ct_interval_logderiv(c, a, 4);
    EXPECT_SAME(c, {2, 2}, {-2, -2}, {2, 2}, {-2, -2});
    ct_interval_logderiv(c, (ct_interval[]){{0x3p-1070, 0x3p-1070}, {0x6p-1070, 0x6p-1070}, {0, 0}},
                         2);
    EXPECT_SAME(c, {2, 2}, {-4, -4});
    ct_interval_logderiv(c, (ct_interval[]){{0, 1}, {1, 1}}, 1);
    EXPECT_SAME(c, {1, INFINITY});
    ct_interval_logderiv(c, (ct_interval[]){{-1, 1}, {1, 1}}, 1);
    EXPECT_SAME(c, interval_entire());
    ct_interval_logderiv(c, (ct_interval[]){{0, 0}, {1, 1}}, 1);
    EXPECT_SAME(c, interval_empty());
}

TEST(joint_tables_have_the_documented_layout)
{
    /* X = A + C and Y = B + C, for Poisson A, B and C with means 1, 2 and 3. */
    const ct_interval moments[6] = {{NAN, NAN}, {4, 4}, {20, 20}, {5, 5}, {23, 23}, {127, 127}};
    ct_interval k[6];
    assert_true(ct_interval_joint_cumulants_repeated(k, moments, (size_t[]){2, 1}, 2));
    EXPECT_SAME(k, {0, 0}, {4, 4}, {4, 4}, {5, 5}, {3, 3}, {3, 3});
    assert_true(
        ct_interval_joint_cumulants(k, (ct_interval[]){{1, 1}, {4, 4}, {5, 5}, {23, 23}}, 2));
    EXPECT_SAME(k, {0, 0}, {4, 4}, {5, 5}, {3, 3});
}

TEST(impossible_tables_are_refused)
{
    assert_false(ct_interval_joint_cumulants(NULL, NULL, 64));
    assert_false(ct_interval_joint_cumulants(NULL, NULL, SIZE_MAX));
    assert_false(ct_interval_joint_cumulants_array(NULL, NULL, 4, SIZE_MAX / 16));
    assert_false(ct_interval_joint_cumulants_repeated(NULL, NULL, (size_t[]){SIZE_MAX}, 1));
    assert_false(
        ct_interval_joint_cumulants_repeated(NULL, NULL, (size_t[]){1 << 30, 1 << 30, 99}, 3));
}

TEST(nothing_asked_is_nothing_touched)
{
    ct_interval_logderiv(NULL, NULL, 0);
    ct_disc_logderiv(NULL, NULL, 0);
    ct_interval_cumulants_from_moments_array(NULL, NULL, 0, 5);
    ct_interval_moments_from_cumulants_array(NULL, NULL, 5, 0);
    ct_interval table[2] = {{1, 1}, {7, 7}};
    assert_true(ct_interval_joint_cumulants(table, table, 0));
    EXPECT_SAME(table, {0, 0}, {7, 7});
}

TEST(special_inputs_reach_only_what_depends_on_them)
{
    ct_interval k[3];
    ct_interval_cumulants_from_moments(k, (ct_interval[]){{1, 1}, {3, 2}, {5, 5}}, 3);
    EXPECT_SAME(k, {1, 1}, interval_empty(), interval_empty());
    ct_interval_cumulants_from_moments(k, (ct_interval[]){{1, 1}, {NAN, 2}, {5, 5}}, 3);
    EXPECT_SAME(k, {1, 1}, interval_entire(), interval_entire());
    ct_interval_cumulants_from_moments(k, (ct_interval[]){{0, 0}, {2, INFINITY}, {5, 5}}, 3);
    EXPECT_SAME(k, {0, 0}, {2, INFINITY}, {5, 5});
    ct_interval_cumulants_from_moments(k, (ct_interval[]){{1e200, 1e200}, {1, 1}}, 2);
    EXPECT_SAME(k, {1e200, 1e200}, {-INFINITY, -ct_next_down(DBL_MAX)});
}

TEST(a_single_call_is_sharp_on_wide_inputs)
{
    ct_interval k[2];
    ct_interval_cumulants_from_moments(k, (ct_interval[]){{0, 1}, {1, 2}}, 2);
    EXPECT_SAME(k, {0, 1}, {0, 2});
}

TEST(high_orders_stay_tight_until_they_overflow)
{
    enum { ORDER = 1040 };
    static ct_interval cumulants[ORDER], moments[ORDER];
    arb_t truth;
    arb_init(truth);
    cumulants[1] = interval_point(1);
    ct_interval_moments_from_cumulants(moments, cumulants, ORDER);
    for (size_t n = 2; n <= ORDER; n += 2) {
        arb_doublefac_ui(truth, n - 1, 300);
        expect(interval_holds(moments[n - 1], truth) &&
                   (n > 300 || interval_bits(moments[n - 1]) > 45),
               "the normal moment %zu is %s", n, show_interval(moments[n - 1]));
        EXPECT_SAME(moments + n - 2, {0, 0});
    }
    arb_clear(truth);
}

TEST(binomials_are_exact_below_2_to_the_53_and_enclosed_above)
{
    static const size_t rows[] = {52, 56, 57, 67, 500, 1029, 1100};
    const series_problem problem = {.kind = SERIES_CUMULANTS};
    arb_t truth;
    arb_init(truth);
    for (size_t i = 0; i < COUNT(rows); i++) {
        series_terms t;
        for (series_terms_start(&t, &problem, rows[i]); !t.done; series_terms_next(&t)) {
            const ct_ball weight = series_weight(&t);
            arb_bin_uiui(truth, rows[i], t.y, 2000);
            const bool small = rows[i] <= 500 && arf_cmp_2exp_si(arb_midref(truth), 53) < 0;
            expect(ball_holds(weight, truth) && (!small || ball_is_double(weight)),
                   "C(%zu, %zu) is %s", rows[i], t.y, show_ball(weight));
        }
    }
    arb_clear(truth);
}
