/* The error bounds of the lanes, before the outward rounding hides a short one. */
#include "runtime/functions/elementary/tuned_lanes.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

enum { PRECISION = 256, ROUNDS = 30000 };

/* Checks the two sums that round_towards rounds. Returns the share of the bound that was used. */
static double share_of_bound(lanes_estimate y, mpfr_ptr truth)
{
    mpfr_sub_d(truth, truth, y.high[0], MPFR_RNDN);
    expect(mpfr_cmp_d(truth, y.low[0] - y.error[0]) >= 0 &&
               mpfr_cmp_d(truth, y.low[0] + y.error[0]) <= 0,
           "%a + %a +/- %a misses", y.high[0], y.low[0], y.error[0]);
    mpfr_sub_d(truth, truth, y.low[0], MPFR_RNDN);
    return fabs(mpfr_get_d(truth, MPFR_RNDN)) / y.error[0];
}

/* In cells' widths from a cell's centre: mostly near an edge, where truncation peaks. */
static double random_offset(void)
{
    const double size = random_bits() % 4 == 0 ? random_scaled(-60, -2) : random_uniform(0.3, 0.5);
    return random_bits() % 2 == 0 ? size : -size;
}

static double exp_share(mpfr_ptr truth)
{
    const double cell = (double)random_integer(-128, 127);
    const double x = (cell + 0.999 * random_offset()) * ct_elementary_exp_step.parts[0];
    ct_lanes_bits exponent_field;
    const lanes_estimate y = estimate_exp(&exponent_field, lanes_of(x));
    mpfr_set_d(truth, x, MPFR_RNDN);
    mpfr_exp(truth, truth, MPFR_RNDN);
    return share_of_bound(y, truth);
}

static double log_share(mpfr_ptr truth)
{
    const double edge = ct_from_bits(CT_ELEMENTARY_LOG_START + (random_bits() % 256 << 44));
    const double points[] = {fabs(random_scaled(-1000, 1000)), 1 + random_scaled(-50, -6),
                             edge + random_scaled(-18, -13), edge + random_scaled(-18, -13)};
    const double x = points[random_bits() % COUNT(points)];
    mpfr_set_d(truth, x, MPFR_RNDN);
    mpfr_log(truth, truth, MPFR_RNDN);
    return share_of_bound(estimate_log(split_for_log(lanes_of(x))), truth);
}

/* The bound is sharpest in the rows next to a zero. A zero count leaves r no low part. */
static double sine_share(mpfr_ptr truth)
{
    const uint64_t row = random_bits() % 4 == 0 ? random_bits() % 256 : 1;
    const double offset = random_offset() * ct_elementary_circle_step.parts[0];
    const ct_dd r = ct_fast_two_sum(offset, row == 0 ? 0 : offset * random_uniform(-CT_U, CT_U));
    mpfr_const_pi(truth, MPFR_RNDN);
    mpfr_mul_d(truth, truth, (double)row / 128, MPFR_RNDN);
    mpfr_add_d(truth, truth, r.hi, MPFR_RNDN);
    mpfr_add_d(truth, truth, r.lo, MPFR_RNDN);
    mpfr_sin(truth, truth, MPFR_RNDN);
    const ct_lanes_dd lanes = {lanes_of(r.hi), lanes_of(r.lo)};
    return share_of_bound(estimate_sine((ct_lanes_bits){row, row}, lanes, lanes_of((double)row)),
                          truth);
}

TEST(bounds_of_the_lanes_hold_and_are_within_eight_times_the_error)
{
    double (*const shares[])(mpfr_ptr) = {exp_share, log_share, sine_share};
    MPFR_DECL_INIT(truth, PRECISION);
    for (size_t f = 0; f < COUNT(shares); f++) {
        double most = 0;
        for (long round = ROUNDS; round > 0; round--)
            most = fmax(most, shares[f](truth));
        expect(most > 0.125, "function %zu uses only %g of its bound", f, most);
    }
}

/* The generator bounds the error of lanes_taylor_sum only for these. */
TEST(series_of_the_lanes_have_no_head)
{
    const ct_elementary_series *const series[] = {&ct_elementary_expm1_plain,
                                                  &ct_elementary_log1p_rest,
                                                  &ct_elementary_sin_rest, &ct_elementary_cos_rest};
    for (size_t i = 0; i < COUNT(series); i++)
        expect(series[i]->head == 0, "series %zu", i);
}
