#include "runtime/core/decimal/write.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include <certab.h>
#include <locale.h>
#include <stdlib.h>

static void check_end(double x, int digits, bool upwards)
{
    char ours[CT_NUMBER_SIZE], theirs[128];
    ct_write_directed(ours, x, (size_t)digits, upwards);
    MPFR_DECL_INIT(a, 300);
    MPFR_DECL_INIT(b, 300);
    mpfr_set_d(a, x, MPFR_RNDN);
    mpfr_snprintf(theirs, sizeof theirs, upwards ? "%.*RUe" : "%.*RDe", digits - 1, a);
    assert_int_equal(mpfr_set_str(a, ours, 10, MPFR_RNDN), 0);
    mpfr_set_str(b, theirs, 10, MPFR_RNDN);
    expect(mpfr_equal_p(a, b), "%a is written %s, not %s", x, ours, theirs);
}

TEST(ends_round_as_mpfr_rounds_them)
{
    for (long round = test_rounds(5000); round > 0; round--)
        check_end(random_awkward(), (int)random_integer(1, 40), random_bits() & 1);
    check_end(0x0.fffffffffffffp-1022, 40, true);
    check_end(999.9999, 3, true);
}

TEST(printed_intervals_read_back_as_supersets)
{
    for (long round = test_rounds(5000); round > 0; round--) {
        ct_interval x = random_interval(), back;
        char text[CT_FORMAT_SIZE];
        size_t length = random_bits() & 1 ? ct_interval_format(text, sizeof text, x)
                                          : ct_interval_format_ends(text, sizeof text, x,
                                                                    (int)random_integer(-1, 50));
        assert_int_equal(length, strlen(text));
        expect(ct_interval_parse(&back, text, NULL) && ct_interval_subset(x, back),
               "%s is written %s", show_interval(x), text);
    }
}

TEST(the_printed_disc_contains_the_value_and_is_tight)
{
    acb_t member, gap;
    arb_t distance, radius, allowed;
    acb_init(member), acb_init(gap), arb_init(distance), arb_init(radius), arb_init(allowed);
    for (long round = test_rounds(3000); round > 0; round--) {
        int64_t reach = (int64_t)1 << random_integer(0, 36);
        ct_scaled z = scaled_make(random_cball_near(random_scaled(-60, 60),
                                                    random_bits() & 1 ? random_scaled(-60, 60) : 0),
                                  random_integer(-reach, reach), CT_OFF_AXIS, true);
        ct_decimal_disc text;
        scaled_write_fields(&text, z);
        assert_false(arb_set_str(acb_realref(gap), text.re, 300) ||
                     arb_set_str(acb_imagref(gap), text.im, 300) ||
                     arb_set_str(radius, text.rad, 300));
        random_in_scaled(member, z);
        acb_sub(gap, gap, member, 300);
        acb_abs(distance, gap, 300);
        arb_set_d(allowed, 1.02 * z.ball.rad + 1e-17 * cball_abs_upper(z.ball));
        arb_mul_2exp_si(allowed, allowed, z.exponent);
        expect(!arb_gt(distance, radius) && arb_le(radius, allowed), "%s is written %s %s %s",
               show_scaled(z), text.re, text.im, text.rad);
    }
    acb_clear(member), acb_clear(gap), arb_clear(distance), arb_clear(radius), arb_clear(allowed);
}

TEST(wide_discs_are_printed_hardly_wider)
{
    for (long round = test_rounds(3000); round > 0; round--) {
        const double re = random_scaled(-30, 30), im = re * random_uniform(0.1, 3);
        const double rad = fabs(re) * exp2(random_uniform(-20, 6));
        char text[CT_FORMAT_SIZE], *end;
        ct_disc_format(text, sizeof text, ct_disc_make(re, im, rad));
        double x = strtod(text + 1, &end), y = 0;
        if (*end == 'i')
            y = x, x = 0;
        else if (strncmp(end, " +/-", 4) != 0)
            y = strtod(end + 3, NULL) * (end[1] == '-' ? -1 : 1);
        const double printed = strtod(strstr(text, "+/-") + 3, NULL);
        expect(hypot(x - re, y - im) + rad <= (1 + 1e-9) * printed && printed <= 1.1 * rad,
               "%.17g, %.17g, %.17g is written %s", re, im, rad, text);
    }
}

static void check_texts(void)
{
    char text[CT_FORMAT_SIZE];
    const struct {
        ct_interval x;
        const char *text;
    } intervals[] = {
        {{0x1.5bf0a8b145769p+1, 0x1.5bf0a8b14576ap+1}, "[2.718281828459045 +/- 6e-16]"},
        {{492.5, 492.5}, "492.5"},
        {{-0.0, 0}, "0"},
        {{1, 2.5}, "[1, 2.5]"},
        {{123400, 123500}, "[123450 +/- 51]"},
        {{1e20, INFINITY}, "[1e+20, inf]"},
        {{NAN, 0}, "[-inf, inf]"},
        {{1, 0}, "[empty]"}};
    for (size_t i = 0; i < COUNT(intervals); i++) {
        ct_interval_format(text, sizeof text, intervals[i].x);
        expect(strcmp(text, intervals[i].text) == 0, "%s, not %s", text, intervals[i].text);
    }
    const struct {
        ct_disc z;
        const char *text;
    } discs[] = {{{1.5, -2.25, 0, 0, true}, "1.5 - 2.25i"},
                 {{1, 0, 0.625, 0, true}, "[1 +/- 0.63]"},
                 {{0, -1, 0x1p-10, 0, true}, "[-1i +/- 0.00098]"},
                 {{0x1p-101, 0, 0x1p-100, 0, true}, "[0 +/- 1.2e-30]"},
                 {{40, 0, 10, 0, true}, "[40 +/- 10.1]"},
                 {{1.2345, -7, 0.03125, 0, true}, "[1.234 - 7i +/- 0.032]"},
                 {{1, 0, 0, 13068198, true}, "[3.866126390046494e+3933919 +/- 4e+3933903]"},
                 {{0, 0, 1, -CT_MAX_EXPONENT, true}, "[0 +/- 1.7e-173531977766354910]"},
                 {{NAN, 0, 0, 0, true}, "unknown"}};
    for (size_t i = 0; i < COUNT(discs); i++) {
        ct_disc_format(text, sizeof text, discs[i].z);
        expect(strcmp(text, discs[i].text) == 0, "%s, not %s", text, discs[i].text);
    }
}

TEST(texts_for_people)
{
    check_texts();
}

TEST(a_decimal_comma_locale_changes_nothing)
{
    if (!setlocale(LC_ALL, "de_DE.UTF-8") && !setlocale(LC_ALL, "fr_FR.UTF-8"))
        skip();
    check_texts();
    ct_interval x;
    assert_true(ct_interval_parse(&x, "2.5", NULL) && x.lo == 2.5 && x.hi == 2.5);
    setlocale(LC_ALL, "C");
}

TEST(a_short_buffer_is_not_overrun)
{
    char text[8];
    assert_int_equal(ct_interval_format_ends(text, sizeof text, (ct_interval){0.25, 1000}, 5), 12);
    assert_string_equal(text, "[0.25, ");
    assert_int_equal(ct_interval_format(NULL, 0, (ct_interval){75, 75}), 2);
}
