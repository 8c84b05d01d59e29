#include "runtime/core/decimal/write.h"

#include "runtime/core/decimal/read.h"

#include <certab/text.h>
#include <stdio.h>

enum { DIGITS_FOR_PEOPLE = 16, DIGITS_FOR_PROGRAMS = 18, FEW_DIGITS = 3, DIGITS_OF_ENDS = 6 };
enum { MOST_ADDED_DIGITS = 4 };

/* A disc is wide if its radius passes this share of its centre. */
#define WIDE_RADIUS 0x1p-24

/* A smaller disc that holds zero is most likely the rounding error of a zero, as in sin(pi). */
enum { NOISE_EXPONENT = -60 };

/* The disc <re + i im; rad> 10^place. */
typedef struct {
    int64_t re, im, place;
    double rad;
    bool wide; /* the centre may go on past the proved digits */
} decimal_ball;

/* floor(log10(size 2^exponent)), or a neighbour next to a power of ten. It only chooses digits. */
static int64_t decimal_exponent(double size, int64_t exponent)
{
    const ct_scaled x = scaled_ldexp(scaled_exact(size), exponent);
    const int64_t estimate = (int64_t)((double)scaled_size_exponent(x) * 0.3010299956639812);
    const double rest = scaled_to_cball(scaled_times_ten_to(x, -estimate)).re.hi;
    if (!(rest > 0 && rest <= DBL_MAX))
        return estimate;
    ct_digits digits;
    ct_digits_of_double(&digits, rest);
    return estimate + digits.exponent;
}

/* The integer nearest to x, for |x| < 2^62; *error gets their distance, with one rounding. */
static int64_t nearest_integer(ct_dd x, double *error)
{
    const double whole = round(x.hi);
    const ct_dd rest = ct_two_sum(x.hi - whole, x.lo);
    const double correction = round(rest.hi);
    *error = fabs(rest.hi - correction) + fabs(rest.lo);
    return (int64_t)whole + (int64_t)correction;
}

static const decimal_ball unknown = {0, 0, 0, INFINITY, false};

static decimal_ball round_at(ct_scaled z, int64_t place)
{
    const ct_cball units = scaled_to_cball(scaled_times_ten_to(z, -place));
    if (!(cball_abs_upper(units) < 0x1p62))
        return unknown;
    double re_error, im_error;
    const int64_t re = nearest_integer(units.re, &re_error);
    const int64_t im = nearest_integer(units.im, &im_error);
    const double error = ct_modulus(re_error, im_error);
    return (decimal_ball){re, im, place, error == 0 ? units.rad : ct_up_relative(units.rad + error),
                          false};
}

/* With `proved_only`, the radius comes to at most one unit of the last place kept. */
static decimal_ball round_to_digits(ct_scaled z, int digits, bool proved_only)
{
    if (!scaled_is_known(z))
        return unknown;
    if (scaled_is_zero(z))
        return (decimal_ball){0, 0, 0, 0, false};
    /* Leave room in the exponent for the power of ten. */
    if (scaled_size_exponent(z) < -CT_MAX_EXPONENT / 2)
        z = scaled_make((ct_cball){{0, 0}, {0, 0}, 4}, -CT_MAX_EXPONENT / 2, z.axis, true);
    z = scaled_normalise(z);
    const double size = ct_max(ct_max(fabs(z.ball.re.hi), fabs(z.ball.im.hi)), z.ball.rad);
    int64_t place = decimal_exponent(size, z.exponent) - digits + 1;
    if (proved_only && z.ball.rad > 0) {
        const int64_t proved_place = decimal_exponent(z.ball.rad, z.exponent) + 1;
        place = proved_place > place ? proved_place : place;
    }
    const decimal_ball rounded = round_at(z, place);
    return proved_only && rounded.rad > 1 ? round_at(z, place + 1) : rounded;
}

/* Rounding a wide disc to its proved digits would move it by as much as its radius. So digits are
 * added until it grows by 1/32 at most, as it does once the radius is 23 units. */
static decimal_ball round_for_people(ct_scaled z)
{
    decimal_ball rounded = round_to_digits(z, DIGITS_FOR_PEOPLE, true);
    z = scaled_normalise(z);
    const bool noise = scaled_size_exponent(z) < NOISE_EXPONENT && cball_abs_lower(z.ball) == 0;
    if (!ct_is_finite(rounded.rad) || noise || scaled_size_exponent(z) < -CT_MAX_EXPONENT / 2 ||
        !(z.ball.rad > WIDE_RADIUS * cball_abs_upper(z.ball)))
        return rounded;
    for (int added = 0; added < MOST_ADDED_DIGITS; added++) {
        const double least = scaled_to_cball(scaled_times_ten_to(z, -rounded.place)).rad;
        if (rounded.rad <= (1 + 0x1p-5) * least)
            break;
        rounded = round_at(z, rounded.place - 1);
    }
    rounded.wide = true;
    return rounded;
}

static void write_ball(ct_decimal_disc *result, decimal_ball z, size_t radius_digits)
{
    const int64_t plain_below = z.place <= 0 ? DIGITS_FOR_PROGRAMS : z.wide ? DIGITS_OF_ENDS : 0;
    ct_digits digits;
    ct_digits_of_integer(&digits, z.re, z.place);
    ct_digits_write(result->re, &digits, plain_below);
    ct_digits_of_integer(&digits, z.im, z.place);
    ct_digits_write(result->im, &digits, plain_below);
    if (!ct_is_finite(z.rad)) {
        snprintf(result->rad, sizeof result->rad, "inf");
        return;
    }
    ct_digits_of_double(&digits, z.rad);
    ct_digits_round(&digits, radius_digits, true);
    digits.exponent += z.place;
    ct_digits_write(result->rad, &digits, z.wide ? DIGITS_OF_ENDS : FEW_DIGITS);
}

void scaled_write_fields(ct_decimal_disc *result, ct_scaled z)
{
    write_ball(result, round_to_digits(z, DIGITS_FOR_PROGRAMS, false), FEW_DIGITS);
}

static bool has_few_digits(decimal_ball z)
{
    return z.rad > 0 && z.re > -100 && z.re < 100 && z.im > -100 && z.im < 100;
}

/* Rounding up adds at most 1/20 to the radius of a wide disc. */
static size_t digits_of_radius(decimal_ball z)
{
    if (!z.wide)
        return has_few_digits(z) ? 2 : 1;
    ct_digits digits;
    ct_digits_of_double(&digits, z.rad);
    return digits.count > 0 && digits.digit[0] == '1' ? 3 : 2;
}

static size_t format_ball(char *buffer, size_t size, decimal_ball z)
{
    if (!ct_is_finite(z.rad))
        return (size_t)snprintf(buffer, size, "unknown");
    const bool both = z.re != 0 && z.im != 0;
    const char *const sign = !both ? "" : z.im < 0 ? " - " : " + ";
    z.im = both && z.im < 0 ? -z.im : z.im;
    ct_decimal_disc text;
    write_ball(&text, z, digits_of_radius(z));
    const char *const re = z.re != 0 || z.im == 0 ? text.re : "";
    const char *const im = z.im != 0 ? text.im : "", *const unit = z.im != 0 ? "i" : "";
    if (z.rad == 0)
        return (size_t)snprintf(buffer, size, "%s%s%s%s", re, sign, im, unit);
    return (size_t)snprintf(buffer, size, "[%s%s%s%s +/- %s]", re, sign, im, unit, text.rad);
}

size_t scaled_format(char *buffer, size_t size, ct_scaled z)
{
    return format_ball(buffer, size, round_for_people(z));
}

size_t disc_format(char *buffer, size_t size, ct_disc z)
{
    return scaled_format(buffer, size, scaled_from_disc(z));
}

size_t interval_format(char *buffer, size_t size, ct_interval x)
{
    const ct_scaled value = scaled_from_ball(ball_from_interval(x));
    const decimal_ball rounded = round_to_digits(value, DIGITS_FOR_PEOPLE, true);
    if (has_few_digits(rounded))
        return ct_interval_format_ends(buffer, size, x, DIGITS_OF_ENDS);
    return scaled_format(buffer, size, value);
}
