#include "gen/emit/literal.h"
#include "gen/support/doubles.h"
#include "tests/support/harness.h"

#include <float.h>
#include <math.h>
#include <string.h>

static void expect_text(literal found, const char *wanted)
{
    expect(strcmp(found.text, wanted) == 0, "%s, not %s", found.text, wanted);
}

static literal literal_around(const arb_t x)
{
    const ct_interval around = doubles_around(x);
    return literal_interval(around.lo, around.hi);
}

/* MPFR rounds the quotient once, in enough precision to leave no double in between. */
static double bound(const fmpq_t x, mpfr_rnd_t direction)
{
    mpfr_t wide;
    mpfr_init2(wide, 200);
    fmpq_get_mpfr(wide, x, direction);
    const double result = mpfr_get_d(wide, direction);
    mpfr_clear(wide);
    return result;
}

TEST(rationals_get_their_tightest_interval_at_every_scale)
{
    static const slong numerators[] = {
        1, -1, 3, -22, (1L << 53) - 1, (1L << 53) + 1, -(1L << 54) + 1};
    static const ulong denominators[] = {1, 3, 1000003};
    fmpq_t x;
    arb_t ball;
    fmpq_init(x);
    arb_init(ball);
    for (size_t i = 0; i < COUNT(numerators) * COUNT(denominators); i++) {
        fmpq_set_si(x, numerators[i % COUNT(numerators)], denominators[i / COUNT(numerators)]);
        fmpq_div_2exp(x, x, 1140);
        for (int scale = -1140; scale < 1060; scale++, fmpq_mul_2exp(x, x, 1)) {
            const literal wanted = literal_interval(bound(x, MPFR_RNDD), bound(x, MPFR_RNDU));
            arb_set_fmpq(ball, x, 200);
            expect_text(literal_around(ball), wanted.text);
            if (fmpz_is_one(fmpq_denref(x)))
                expect_text(literal_fmpz(fmpq_numref(x)), wanted.text);
        }
    }
    fmpq_clear(x);
    arb_clear(ball);
}

TEST(balls_keep_their_radius)
{
    arb_t x;
    arb_init(x);
    expect_text(literal_around(x), "{0x0p+0, 0x0p+0}");
    arb_one(x);
    mag_set_ui_2exp_si(arb_radref(x), 1, -300);
    expect_text(literal_around(x), "{0x1.fffffffffffffp-1, 0x1.0000000000001p+0}");
    arb_mul_2exp_si(x, x, 1L << 40);
    expect_text(literal_around(x), "{0x1.fffffffffffffp+1023, HUGE_VAL}");
    arb_indeterminate(x);
    expect_text(literal_around(x), "{-HUGE_VAL, HUGE_VAL}");
    arb_clear(x);
}

TEST(doubles_read_back_exactly)
{
    static const double values[] = {0.1, -DBL_MAX, DBL_MIN, -DBL_TRUE_MIN, 1.0 / 3};
    for (size_t i = 0; i < COUNT(values); i++)
        expect(strtod(literal_double(values[i]).text, NULL) == values[i], "%a", values[i]);
    expect_text(literal_double(-0.0), "0x0p+0");
}
