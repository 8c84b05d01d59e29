#include "gen/support/decimal.h"

#include <string.h>

enum { LOG_BITS = 128, LEAST_PLAIN_PLACE = -3 };

/* Enough to keep that many digits, and any power of ten among them, exact. */
static slong bits_for(slong digits)
{
    return 4 * digits + LOG_BITS;
}

/* x in units of 10^place. */
static void scale(arb_t result, const arb_t x, slong place, slong precision)
{
    arb_t power;
    arb_init(power);
    arb_ui_pow_ui(power, 10, (ulong)FLINT_ABS(place), precision + FLINT_BITS);
    (place > 0 ? arb_div : arb_mul)(result, x, power, precision);
    arb_clear(power);
}

/* The place of the first digit of x, which is not zero. No enclosure depends on it. */
static slong first_place(const arf_t x, slong digits)
{
    arb_t size, work;
    arf_t bound;
    arb_init(size);
    arb_init(work);
    arf_init(bound);
    arf_abs(arb_midref(size), x);
    arb_log_base_ui(work, size, 10, LOG_BITS);
    arb_get_ubound_arf(bound, work, LOG_BITS);
    slong place = arf_get_si(bound, ARF_RND_FLOOR);
    scale(work, size, place, bits_for(digits));
    arb_get_ubound_arf(bound, work, bits_for(digits));
    place -= arf_cmp_si(bound, 1) < 0;
    arb_clear(size);
    arb_clear(work);
    arf_clear(bound);
    return place;
}

static void add_fraction(buffer *out, slong zeros, const char *digits, bool trim)
{
    size_t length = strlen(digits);
    while (trim && length > 0 && digits[length - 1] == '0')
        length--;
    if (length == 0)
        return;
    buffer_add_char(out, '.');
    while (zeros-- > 0)
        buffer_add_char(out, '0');
    buffer_add_bytes(out, digits, length);
}

/* Writes n 10^place; with `trim`, no zeros end its fraction. */
static void add_numeral(buffer *out, const fmpz_t n, slong place, bool trim)
{
    if (fmpz_is_zero(n)) {
        buffer_add_char(out, '0');
        return;
    }
    char *const text = fmpz_get_str(NULL, 10, n);
    const char *const digits = text + (text[0] == '-');
    const slong first = place + (slong)strlen(digits) - 1;
    buffer_add_bytes(out, text, (size_t)(digits - text));
    if (place > 0 || first < LEAST_PLAIN_PLACE) {
        buffer_add_char(out, digits[0]);
        add_fraction(out, 0, digits + 1, trim);
        buffer_printf(out, "e%+ld", (long)first);
    } else if (first < 0) {
        buffer_add_char(out, '0');
        add_fraction(out, -first - 1, digits, trim);
    } else {
        buffer_add_bytes(out, digits, (size_t)first + 1);
        add_fraction(out, 0, digits + first + 1, trim);
    }
    flint_free(text);
}

/* A bound of x in units of 10^unit. */
static void add_bound(buffer *out, const arb_t x, slong unit, slong digits, bool upper)
{
    if (!arb_is_finite(x)) {
        buffer_add(out, upper ? "inf" : "-inf");
        return;
    }
    void (*const end)(arf_t, const arb_t, slong) = upper ? arb_get_ubound_arf : arb_get_lbound_arf;
    const slong precision = bits_for(digits);
    arb_t bound;
    arf_t scaled;
    fmpz_t n;
    arb_init(bound);
    arf_init(scaled);
    fmpz_init(n);
    end(arb_midref(bound), x, precision);
    const slong place =
        arb_is_zero(bound) ? 0 : first_place(arb_midref(bound), digits) - digits + 1;
    scale(bound, bound, place, precision);
    end(scaled, bound, precision);
    arf_get_fmpz(n, scaled, upper ? ARF_RND_CEIL : ARF_RND_FLOOR);
    add_numeral(out, n, place + unit, true);
    arb_clear(bound);
    arf_clear(scaled);
    fmpz_clear(n);
}

void decimal_add_lower(buffer *out, const arb_t x, slong digits)
{
    add_bound(out, x, 0, digits, false);
}

void decimal_add_upper(buffer *out, const arb_t x, slong digits)
{
    add_bound(out, x, 0, digits, true);
}

/* Writes the integer nearest to x, which is in units of 10^place, and bounds the error. */
static void add_nearest(buffer *out, mag_t error, arb_srcptr x, slong place)
{
    fmpz_t n;
    arf_t rest;
    fmpz_init(n);
    arf_init(rest);
    arf_get_fmpz(n, arb_midref(x), ARF_RND_NEAR);
    arf_sub_fmpz(rest, arb_midref(x), n, MAG_BITS, ARF_RND_UP);
    arf_get_mag(error, rest);
    mag_add(error, error, arb_radref(x));
    add_numeral(out, n, place, mag_is_zero(error));
    fmpz_clear(n);
    arf_clear(rest);
}

static void write_scaled(decimal_disc *disc, const acb_t z, slong place, slong radius_digits)
{
    arb_t error;
    mag_t across;
    arb_init(error);
    mag_init(across);
    *disc = (decimal_disc){0};
    add_nearest(&disc->re, arb_radref(error), acb_realref(z), place);
    add_nearest(&disc->im, across, acb_imagref(z), place);
    mag_hypot(arb_radref(error), arb_radref(error), across);
    add_bound(&disc->rad, error, place, radius_digits, true);
    arb_clear(error);
    mag_clear(across);
}

static arf_srcptr larger_midpoint(const acb_t z)
{
    const arf_srcptr re = arb_midref(acb_realref(z)), im = arb_midref(acb_imagref(z));
    return arf_cmpabs(re, im) >= 0 ? re : im;
}

/* The lowest place whose unit exceeds the radius; z is not exact. */
static slong last_proved_place(const acb_t z)
{
    arf_t radius;
    arf_init(radius);
    acb_get_rad_ubound_arf(radius, z, MAG_BITS);
    const slong place = first_place(radius, 1) + 1;
    arf_clear(radius);
    return place;
}

static slong last_place(const acb_t z, slong digits, slong spare)
{
    if (arf_is_zero(larger_midpoint(z)))
        return acb_is_exact(z) ? 0 : last_proved_place(z) - spare;
    const slong wanted = first_place(larger_midpoint(z), digits) - digits + 1;
    const slong proved = acb_is_exact(z) ? wanted : last_proved_place(z) - spare;
    return FLINT_MAX(wanted, proved);
}

void decimal_disc_init(decimal_disc *disc, const acb_t z, slong digits, slong spare)
{
    if (!acb_is_finite(z)) {
        *disc = (decimal_disc){0};
        buffer_add(&disc->re, "0");
        buffer_add(&disc->im, "0");
        buffer_add(&disc->rad, "inf");
        return;
    }
    const slong place = last_place(z, digits, spare);
    acb_t scaled;
    acb_init(scaled);
    scale(acb_realref(scaled), acb_realref(z), place, bits_for(digits));
    scale(acb_imagref(scaled), acb_imagref(z), place, bits_for(digits));
    write_scaled(disc, scaled, place, 1 + spare);
    acb_clear(scaled);
}

static void scale_exactly(arb_t result, const fmpq_t x, slong place, slong precision)
{
    fmpq_t scaled;
    fmpq_init(scaled);
    fmpq_set_si(scaled, 10, 1);
    fmpq_pow_si(scaled, scaled, -place);
    fmpq_mul(scaled, scaled, x);
    arb_set_fmpq(result, scaled, precision);
    fmpq_clear(scaled);
}

void decimal_disc_init_exact(decimal_disc *disc, const fmpq_t re, const fmpq_t im, slong digits)
{
    const slong precision = bits_for(digits);
    acb_t z;
    acb_init(z);
    arf_set_fmpq(arb_midref(acb_realref(z)), re, precision, ARF_RND_UP);
    arf_set_fmpq(arb_midref(acb_imagref(z)), im, precision, ARF_RND_UP);
    const slong place = last_place(z, digits, 0);
    scale_exactly(acb_realref(z), re, place, precision);
    scale_exactly(acb_imagref(z), im, place, precision);
    write_scaled(disc, z, place, 1);
    acb_clear(z);
}

void decimal_disc_clear(decimal_disc *disc)
{
    buffer_clear(&disc->re);
    buffer_clear(&disc->im);
    buffer_clear(&disc->rad);
}

static void add_centre(buffer *out, const char *re, const char *im)
{
    const bool negative = im[0] == '-';
    if (strcmp(im, "0") == 0)
        buffer_add(out, re);
    else if (strcmp(re, "0") == 0)
        buffer_printf(out, "%si", im);
    else
        buffer_printf(out, "%s %c %si", re, negative ? '-' : '+', im + negative);
}

void decimal_add_disc(buffer *out, const decimal_disc *disc)
{
    const char *const radius = buffer_text(&disc->rad);
    const bool exact = strcmp(radius, "0") == 0;
    if (strcmp(radius, "inf") == 0) {
        buffer_add(out, "unknown");
        return;
    }
    buffer_add(out, exact ? "" : "[");
    add_centre(out, buffer_text(&disc->re), buffer_text(&disc->im));
    if (!exact)
        buffer_printf(out, " +/- %s]", radius);
}

slong decimal_proved_digits(const acb_t z)
{
    if (!acb_is_finite(z) || arf_is_zero(larger_midpoint(z)))
        return 0;
    const slong digits = first_place(larger_midpoint(z), 1) - last_proved_place(z);
    return FLINT_MAX(digits, 0);
}

bool decimal_has_digits(const acb_t z, slong digits)
{
    return acb_is_finite(z) && (acb_is_exact(z) || decimal_proved_digits(z) >= digits);
}

void decimal_add_ball(buffer *out, const acb_t z, slong digits, slong spare)
{
    decimal_disc disc;
    decimal_disc_init(&disc, z, digits, spare);
    decimal_add_disc(out, &disc);
    decimal_disc_clear(&disc);
}

void decimal_add_ends(buffer *out, const arb_t x, const char *between, slong digits)
{
    decimal_add_lower(out, x, digits);
    buffer_add(out, between);
    decimal_add_upper(out, x, digits);
}

bool decimal_look_alike(const arb_t a, const arb_t b, slong digits)
{
    acb_t both;
    acb_init(both);
    arb_union(acb_realref(both), a, b, 4 * digits + 64);
    const bool alike = arb_overlaps(a, b) || decimal_has_digits(both, digits - 2);
    acb_clear(both);
    return alike;
}
