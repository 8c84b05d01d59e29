#include "runtime/statistics/sample/sample.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include <fenv.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpq_vec.h>

enum { MAX_ORDER = CT_SAMPLE_MAX_ORDER, MAX_COUNT = 300 };

CT_DECLARE_VARIANTS(sample_statistics);

static void set_exactly(fmpq_t result, double x)
{
    arf_t exact;
    arf_init(exact);
    arf_set_d(exact, x);
    arf_get_fmpq(result, exact);
    arf_clear(exact);
}

static void exponential(fmpq_poly_t series, const fmpq_t x, slong order)
{
    fmpq_poly_zero(series);
    fmpq_poly_set_coeff_fmpq(series, 1, x);
    fmpq_poly_exp_series(series, series, order + 1);
}

/* The logarithm of the mean of exp(t x). */
static void cumulant_series(fmpq_poly_t series, const fmpq *data, slong count, slong order)
{
    fmpq_poly_t term;
    fmpq_poly_init(term);
    for (slong i = 0; i < count; i++) {
        exponential(term, data + i, order);
        fmpq_poly_add(series, series, term);
    }
    fmpq_poly_scalar_div_si(series, series, count);
    fmpq_poly_log_series(series, series, order + 1);
    fmpq_poly_clear(term);
}

/* Multiplies out the symmetric functions of exp(t x) - 1, with no centring and no power sums. */
static void k_series(fmpq_poly_t series, const fmpq *data, slong count, slong order)
{
    fmpq_poly_t symmetric[MAX_ORDER + 1], y, term;
    fmpq_poly_init(y);
    fmpq_poly_init(term);
    for (slong m = 0; m <= order; m++)
        fmpq_poly_init(symmetric[m]);
    fmpq_poly_one(symmetric[0]);
    for (slong i = 0; i < count; i++) {
        exponential(y, data + i, order);
        fmpq_poly_set_coeff_si(y, 0, 0);
        for (slong m = order; m >= 1; m--) {
            fmpq_poly_mullow(term, symmetric[m - 1], y, order + 1);
            fmpq_poly_add(symmetric[m], symmetric[m], term);
        }
    }
    for (slong m = order; m >= 1; m--) {
        fmpq_poly_scalar_mul_si(series, series, -m);
        fmpq_poly_add(series, series, symmetric[m]);
        fmpq_poly_scalar_div_si(series, series, count - m + 1);
    }
    for (slong m = 0; m <= order; m++)
        fmpq_poly_clear(symmetric[m]);
    fmpq_poly_clear(y);
    fmpq_poly_clear(term);
}

/* Both builds of the kernel hold the exact statistics of `member`, to at least `bits`. */
static void check_exact(const ct_sample *sample, const fmpq *member, size_t order, bool unbiased,
                        double bits)
{
    ct_scaled results[2][MAX_ORDER];
    assert_int_equal(sample_statistics(results[0], order, sample, unbiased), CT_SAMPLE_OK);
    assert_int_equal(CT_FASTEST(sample_statistics)(results[1], order, sample, unbiased),
                     CT_SAMPLE_OK);
    fmpq_poly_t series;
    fmpq_t exact;
    acb_t truth;
    fmpq_poly_init(series);
    fmpq_init(exact);
    acb_init(truth);
    (unbiased ? k_series : cumulant_series)(series, member, (slong)sample->count, (slong)order);
    for (size_t k = 0; k < order; k++) {
        fmpq_poly_derivative(series, series);
        fmpq_poly_get_coeff_fmpq(exact, series, 0);
        acb_set_fmpq(truth, exact, ORACLE_EXACT);
        for (size_t build = 0; build < 2; build++) {
            const ct_scaled z = results[build][k];
            expect(scaled_holds(z, truth) && (bits == 0 || cball_bits(z.ball) >= bits),
                   "build %zu, unbiased %d, order %zu of %zu data: %s, %.1f bits", build, unbiased,
                   k + 1, sample->count, show_scaled(z), cball_bits(z.ball));
        }
    }
    fmpq_poly_clear(series);
    fmpq_clear(exact);
    acb_clear(truth);
}

static void check_doubles(const ct_sample *sample, const double *member, size_t order, double bits)
{
    fmpq *const exact = _fmpq_vec_init((slong)sample->count);
    for (size_t i = 0; i < sample->count; i++)
        set_exactly(exact + i, member[i]);
    check_exact(sample, exact, order, false, bits);
    check_exact(sample, exact, order < sample->count ? order : sample->count, true, bits);
    _fmpq_vec_clear(exact, (slong)sample->count);
}

static bool near(ct_interval x, double value)
{
    return x.lo <= value && value <= x.hi && interval_ulps(x) <= 2;
}

TEST(an_offset_costs_no_digits)
{
    static const double offsets[] = {0, 1e6, -1e12, 0x1p52};
    for (size_t i = 0; i < COUNT(offsets); i++) {
        const double c = offsets[i], data[] = {c + 1, c + 2, c + 3, c + 4, c + 10};
        ct_interval k[4];
        assert_int_equal(ct_sample_k_statistics(k, 4, data, 5), CT_SAMPLE_OK);
        expect(near(k[0], c + 4) && near(k[1], 12.5) && near(k[2], 75) && near(k[3], 492.5),
               "offset %g: k4 %s", c, show_interval(k[3]));
        assert_int_equal(ct_sample_cumulants(k, 3, data, 5), CT_SAMPLE_OK);
        expect(near(k[0], c + 4) && near(k[1], 10) && near(k[2], 36), "offset %g", c);
    }
}

/* Over all samples of n tosses of a fair coin, k_r has the mean B_r (2^r - 1)/r. */
TEST(k_statistics_are_unbiased)
{
    static const double cumulants[] = {0.5, 0.25, 0, -0.125, 0, 0.25, 0, -1.0625, 0, 7.75};
    enum { ORDER = COUNT(cumulants), TOSSES = 12 };
    double data[TOSSES] = {0}, ways = 1;
    ct_interval mean[ORDER] = {{0, 0}}, k[ORDER];
    for (size_t heads = 0; heads <= TOSSES; heads++) {
        if (heads > 0)
            data[heads - 1] = 1;
        ct_sample_k_statistics(k, ORDER, data, TOSSES);
        for (size_t r = 0; r < ORDER; r++)
            mean[r] =
                interval_add(mean[r], interval_mul(k[r], interval_point(ldexp(ways, -TOSSES))));
        ways = ways * (double)(TOSSES - heads) / (double)(heads + 1);
    }
    for (size_t r = 0; r < ORDER; r++)
        expect(mean[r].lo <= cumulants[r] && cumulants[r] <= mean[r].hi &&
                   mean[r].hi - mean[r].lo < 1e-11,
               "order %zu: %s", r + 1, show_interval(mean[r]));
}

TEST(doubles_of_any_size_give_narrow_results)
{
    for (long round = test_rounds(60); round-- > 0;) {
        double data[MAX_COUNT];
        const bool long_sample = round % 4 == 0;
        const size_t count = (size_t)random_integer(3, long_sample ? MAX_COUNT : 12);
        const int ends[] = {-1040, 990, (int)random_integer(-1000, 990)};
        const int scale = long_sample ? 0 : ends[round % 3];
        const double offset = random_scaled(-5, 30);
        for (size_t i = 0; i < count; i++)
            data[i] = ldexp(offset + random_uniform(-1, 1), scale);
        check_doubles(&(ct_sample){.doubles = data, .count = count}, data, 8, 60);
    }
}

TEST(high_orders_keep_most_digits)
{
    double data[40];
    for (size_t i = 0; i < COUNT(data); i++)
        data[i] = (double)random_integer(1000, 1100);
    const ct_sample sample = {.doubles = data, .count = COUNT(data)};
    check_doubles(&sample, data, 24, 53);
    check_doubles(&sample, data, MAX_ORDER, 40); /* the formula cancels some 50 bits here */
}

TEST(awkward_doubles_and_intervals_are_enclosed)
{
    for (long round = test_rounds(300); round-- > 0;) {
        double data[6];
        ct_interval boxes[6];
        const size_t count = (size_t)random_integer(1, 6);
        for (size_t i = 0; i < count; i++)
            data[i] = round % 3 == 0 ? random_awkward() : random_scaled(-3, 3);
        check_doubles(&(ct_sample){.doubles = data, .count = count}, data, 5, 0);
        for (size_t i = 0; i < count; i++) {
            boxes[i] = random_interval_near(data[i]);
            if (!interval_is_bounded(boxes[i]))
                boxes[i] = (ct_interval){-DBL_MAX, DBL_MAX};
            data[i] = random_in_interval(boxes[i]);
        }
        check_doubles(&(ct_sample){.intervals = boxes, .count = count}, data, 5, 0);
    }
}

TEST(balls_keep_their_low_parts)
{
    for (long round = test_rounds(100); round-- > 0;) {
        ct_ball data[7];
        fmpq *const member = _fmpq_vec_init(COUNT(data));
        const double offset = random_scaled(40, 100);
        arb_t point;
        arb_init(point);
        for (size_t i = 0; i < COUNT(data); i++) {
            const double x = random_uniform(-1, 1);
            data[i] = round % 2 ? random_ball_near(x) : (ct_ball){ct_two_sum(offset, x), 0};
            random_in_ball(point, data[i]);
            arf_get_fmpq(member + i, arb_midref(point));
        }
        check_exact(&(ct_sample){.balls = data, .count = COUNT(data)}, member, 6, round % 4 < 2,
                    round % 2 ? 0 : 60);
        arb_clear(point);
        _fmpq_vec_clear(member, COUNT(data));
    }
}

TEST(the_ends_of_the_range_are_useful)
{
    ct_interval k[3];
    ct_sample_k_statistics(k, 2, (const double[]){DBL_MAX, DBL_MAX / 2}, 2);
    assert_true(interval_ulps(k[0]) <= 2 && k[1].lo == DBL_MAX);
    ct_sample_k_statistics(k, 2, (const double[]){DBL_TRUE_MIN, 3 * DBL_TRUE_MIN}, 2);
    assert_true(near(k[0], 2 * DBL_TRUE_MIN) && k[1].lo == 0 && k[1].hi == DBL_TRUE_MIN);
    ct_sample_k_statistics(k, 3, (const double[]){1e300, 1e300, 1e300}, 3);
    assert_true(k[0].lo == 1e300 && k[0].hi == 1e300 && k[2].lo == 0 && k[2].hi == 0);
}

TEST(narrow_intervals_give_narrow_results)
{
    ct_interval data[] = {{1, 1}, {2, 2}, {3, 3}, {4, 4}, {10, 10 + 0x1p-30}}, k[4];
    assert_int_equal(ct_interval_sample_k_statistics(k, 4, data, 5), CT_SAMPLE_OK);
    assert_true(k[3].lo <= 492.5 && 492.5 <= k[3].hi && k[3].hi - k[3].lo < 0x1p-17);
    assert_int_equal(ct_interval_sample_cumulants(data, 2, data, 5), CT_SAMPLE_OK);
    assert_true(data[1].lo <= 10 && 10 <= data[1].hi && data[1].hi - data[1].lo < 0x1p-27);
}

static bool is_entire(ct_interval x)
{
    return x.lo == -INFINITY && x.hi == INFINITY;
}

TEST(the_status_says_what_is_unknown)
{
    const double data[] = {1, 2, 6, NAN, INFINITY};
    ct_interval k[MAX_ORDER + 1];
    assert_int_equal(ct_sample_k_statistics(k, 4, data, 3), CT_SAMPLE_TOO_FEW);
    assert_true(near(k[2], 27) && is_entire(k[3]));
    assert_int_equal(ct_sample_cumulants(k, 1, NULL, 0), CT_SAMPLE_TOO_FEW);
    assert_true(is_entire(k[0]));
    assert_int_equal(ct_sample_cumulants(NULL, 0, data, 3), CT_SAMPLE_OK);
    assert_int_equal(ct_sample_cumulants(k, MAX_ORDER + 1, data, 3), CT_SAMPLE_ORDER_TOO_HIGH);
    assert_true(near(k[0], 3) && is_entire(k[MAX_ORDER]));
    assert_int_equal(ct_sample_cumulants(k, 2, data, 4), CT_SAMPLE_NOT_FINITE);
    assert_int_equal(ct_sample_k_statistics(k, 1, data + 4, 1), CT_SAMPLE_NOT_FINITE);
    assert_true(is_entire(k[0]) && is_entire(k[1]));
    const ct_interval boxes[] = {{0, INFINITY}, interval_empty()};
    assert_int_equal(ct_interval_sample_k_statistics(k, 1, boxes, 1), CT_SAMPLE_NOT_FINITE);
    assert_true(is_entire(k[0]));
    assert_int_equal(ct_interval_sample_k_statistics(k, 1, boxes, 2), CT_SAMPLE_NOT_FINITE);
    assert_true(interval_is_empty(k[0]));
    fesetround(FE_UPWARD);
    const ct_sample_status status = ct_sample_k_statistics(k, 1, data, 3);
    fesetround(FE_TONEAREST);
    assert_true(status == CT_SAMPLE_ROUNDING_MODE && is_entire(k[0]));
}
