#include "runtime/core/decimal/read.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include <certab.h>

static ct_interval parsed(const char *text)
{
    ct_interval x;
    ct_error error;
    expect(ct_interval_parse(&x, text, &error), "%s: %s", text, error.message);
    return x;
}

static double rounded(const char *text, mpfr_rnd_t direction)
{
    MPFR_DECL_INIT(x, 53);
    mpfr_strtofr(x, text, NULL, 0, direction);
    return mpfr_get_d(x, direction);
}

static void check_numeral(const char *text)
{
    ct_interval got = parsed(text), tightest = {rounded(text, MPFR_RNDD), rounded(text, MPFR_RNDU)};
    expect(ct_interval_equal(got, tightest), "%s gives %s", text, show_interval(got));

    MPFR_DECL_INIT(value, 400);
    mpfr_strtofr(value, text, NULL, 0, MPFR_RNDN);
    acb_t truth;
    acb_init(truth);
    arf_set_mpfr(arb_midref(acb_realref(truth)), value);
    arb_set_round(acb_realref(truth), acb_realref(truth), 300);
    ct_ratio ratio;
    assert_true(ct_ratio_parse(&ratio, text, strlen(text), NULL));
    ct_scaled ball = scaled_from_ratio(&ratio);
    expect(scaled_holds(ball, truth) && cball_bits(ball.ball) > 92, "%s gives %s", text,
           show_scaled(ball));
    acb_clear(truth);
}

TEST(random_numerals_get_the_tightest_interval)
{
    for (long round = test_rounds(10000); round > 0; round--) {
        bool hex = random_integer(0, 3) == 0;
        char text[128];
        int used = sprintf(text, "%s%s", random_bits() & 1 ? "-" : "", hex ? "0x" : "");
        long length = random_integer(1, random_bits() & 1 ? 17 : 70),
             point = random_integer(0, length);
        for (long i = 0; i < length; i++) {
            if (i == point)
                text[used++] = '.';
            text[used++] =
                "0123456789abcdef"[random_integer(0, 2) ? random_integer(0, hex ? 15 : 9) : 0];
        }
        long reach = random_bits() & 1 ? 20 : hex ? 1200 : 380;
        sprintf(text + used, "%c%ld", hex ? 'p' : 'e', random_integer(-reach, reach));
        check_numeral(text);
    }
}

TEST(numerals_at_and_next_to_doubles_are_told_apart)
{
    for (long round = test_rounds(1500); round > 0; round--) {
        char text[1024];
        MPFR_DECL_INIT(x, 4000);
        double value = random_awkward();
        mpfr_set_d(x, value, MPFR_RNDN);
        mpfr_snprintf(text, sizeof text, "%.800Re", x);
        expect(ct_interval_equal(parsed(text), (ct_interval){value, value}), "%s", text);
        mpfr_snprintf(text, sizeof text, random_bits() & 1 ? "%.*RDe" : "%.*RUe",
                      (int)random_integer(15, 60), x);
        check_numeral(text);
        snprintf(text, sizeof text, "%.13a", value);
        check_numeral(text);
        char *exponent = strchr(text, 'p');
        memmove(exponent + 20, exponent, strlen(exponent) + 1);
        memset(exponent, '0', 19);
        exponent[19] = '1';
        check_numeral(text);
    }
}

static void check_exact(const char *text, ct_dd x)
{
    ct_ratio ratio;
    assert_true(ct_ratio_parse(&ratio, text, strlen(text), NULL));
    const ct_cball got = scaled_to_cball(scaled_from_ratio(&ratio));
    expect(got.rad == 0 && got.re.hi == x.hi && got.re.lo == x.lo, "%s gives %s", text,
           show_cball(got));
}

/* The low part has at most `bits` bits, and may lie far below the high one. */
static ct_dd random_long(int bits)
{
    const int size = (int)random_integer(-200, 200);
    const int gap = (int)random_integer(54, random_bits() & 1 ? 60 : 300);
    return ct_two_sum(ldexp(round(ldexp(random_uniform(1, 2), bits - 1)), size - bits),
                      ldexp(round(ldexp(random_uniform(-1, 1), bits)), size - gap - bits));
}

static void set_long(mpfr_t x, ct_dd value)
{
    mpfr_set_d(x, value.hi, MPFR_RNDN);
    mpfr_add_d(x, x, value.lo, MPFR_RNDN);
}

TEST(numerals_that_fit_a_double_double_are_exact)
{
    check_exact("1e30", (ct_dd){1e30, -19884624838656});
    check_exact("3e30/3", (ct_dd){1e30, -19884624838656});
    check_exact("9007199254740993/2", (ct_dd){0x1p52, 0.5});
    MPFR_DECL_INIT(x, 2000);
    char text[2000];
    for (long round = test_rounds(500); round > 0; round--) {
        const ct_dd value = random_long(53), part = random_long(40);
        set_long(x, value);
        mpfr_snprintf(text, sizeof text, "%Ra", x);
        check_exact(text, value);
        mpfr_snprintf(text, sizeof text, "%.900Re", x);
        check_exact(text, value);
        const long divisor = random_integer(2, 4000);
        set_long(x, part);
        mpfr_mul_si(x, x, divisor, MPFR_RNDN);
        mpfr_snprintf(text, sizeof text, "%.900Re/%ld", x, divisor);
        check_exact(text, part);
    }
}

TEST(long_products_and_quotients_are_exact_only_if_they_are_right)
{
    MPFR_DECL_INIT(x, 2000);
    MPFR_DECL_INIT(y, 2000);
    acb_t truth;
    acb_init(truth);
    for (long round = test_rounds(3000); round > 0; round--) {
        const ct_dd a = random_long((int)random_integer(1, 53));
        const ct_dd b = round % 3 ? (ct_dd){(double)random_integer(1, 99), 0} : random_long(3);
        set_long(x, a);
        set_long(y, b);
        (round % 2 ? mpfr_mul : mpfr_div)(x, x, y, MPFR_RNDN);
        arf_set_mpfr(arb_midref(acb_realref(truth)), x);
        const ct_scaled got = (round % 2 ? scaled_mul : scaled_div)(
            scaled_from_ball((ct_ball){a, 0}), scaled_from_ball((ct_ball){b, 0}));
        for (int part = 0; part < 2; part++)
            mpfr_sub_d(x, x, mpfr_get_d(x, MPFR_RNDN), MPFR_RNDN);
        expect(scaled_holds(got, truth) && (b.lo != 0 || (got.ball.rad == 0) == mpfr_zero_p(x)),
               "%a + %a and %a + %a give %s", a.hi, a.lo, b.hi, b.lo, show_scaled(got));
    }
    acb_clear(truth);
}

TEST(long_values_stay_exact_in_sums_powers_and_turns)
{
    const ct_scaled power = scaled_pow_integer(scaled_exact(10), 30),
                    i = scaled_mul_i(scaled_exact(1));
    const ct_cball z = scaled_to_cball(scaled_add(
        scaled_mul(i, power), scaled_mul(scaled_mul_i(scaled_add(power, scaled_exact(1))), i)));
    expect(z.rad == 0 && z.re.hi == -1e30 && z.re.lo == 19884624838655 && z.im.hi == 1e30 &&
               z.im.lo == -19884624838656,
           "%s", show_cball(z));
}

TEST(fractions_and_brackets)
{
    const struct {
        const char *text;
        ct_interval value;
    } cases[] = {{"1/3", {0x1.5555555555555p-2, 0x1.5555555555556p-2}},
                 {" -6/4 ", {-1.5, -1.5}},
                 {"[0.1, 2]", {0x1.9999999999999p-4, 2}},
                 {"[-inf,\u22121]", {-INFINITY, -1}},
                 {"[2.5 +/- 0.5]", {2, 3}},
                 {"[ 7 ]", {7, 7}},
                 {"[empty]", {INFINITY, -INFINITY}},
                 {"[entire]", {-INFINITY, INFINITY}},
                 {"1e999999999999999", {DBL_MAX, INFINITY}},
                 {"-1e-999999999999999", {-DBL_TRUE_MIN, 0}}};
    for (size_t i = 0; i < COUNT(cases); i++)
        expect(ct_interval_equal(parsed(cases[i].text), cases[i].value), "%s", cases[i].text);
}

TEST(bad_text_gives_the_whole_line_and_a_place)
{
    const struct {
        const char *text;
        size_t offset;
    } cases[] = {{"", 0},       {"[", 1},          {"[]", 1},     {"[1, 2", 5},
                 {"[2, 1]", 1}, {"nan", 0},        {"[1, x]", 4}, {"[1,]", 3},
                 {"1,5", 1},    {"[1 +/- -1]", 7}, {"inf", 0},    {"[inf, inf]", 1}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        ct_interval x;
        ct_error error;
        expect(!ct_interval_parse(&x, cases[i].text, &error), "%s was read", cases[i].text);
        expect(error.offset == cases[i].offset, "%s: %s at %zu", cases[i].text, error.message,
               error.offset);
        assert_true(ct_interval_equal(x, ct_interval_entire()));
        assert_false(ct_interval_parse(&x, cases[i].text, NULL));
    }
}
