/* A rational function on a disc. Where the denominator varies much, the disc is covered by squares,
 * and the result is a disc about the central value that holds the values on them all. */
#include "runtime/tables/rational/rational.h"

#define LEAST_HALF_SIDE (1.0 / 64)

typedef struct {
    const ct_rational *table;
    ct_scaled centre, radius, middle;
    double reach; /* bounds |value - middle| 2^-exponent so far */
    int64_t exponent;
} cover;

static bool is_steady(ct_quotient q)
{
    return scaled_is_known(q.value) &&
           q.denominator.ball.rad <= cball_abs_lower(cball_centre(q.denominator.ball)) / 4;
}

static void include(cover *c, ct_scaled value)
{
    const ct_scaled offset = scaled_normalise(scaled_sub(value, c->middle));
    if (scaled_is_zero(offset))
        return;
    if (c->reach == 0 || offset.exponent > c->exponent) {
        c->reach = ct_ldexp_up(c->reach, c->exponent - offset.exponent);
        c->exponent = offset.exponent;
    }
    const double size = cball_abs_upper(offset.ball);
    c->reach = ct_max(c->reach, ct_ldexp_up(size, offset.exponent - c->exponent));
}

/* The square about x + i y, in units of the radius. These are short binary fractions, so the test
 * for missing the disc is exact, and 23/16 exceeds sqrt(2). False if a pole is not excluded. */
static bool cover_square(cover *c, double x, double y, double half)
{
    const double across = ct_max(fabs(x) - half, 0), up = ct_max(fabs(y) - half, 0);
    if (across * across + up * up > 1)
        return true;
    const ct_scaled unit = scaled_from_cball((ct_cball){{x, 0}, {y, 0}, half * 23 / 16});
    const ct_scaled z = scaled_add(c->centre, scaled_mul(c->radius, unit));
    if (!scaled_is_known(z))
        return false;
    const ct_quotient q = rational_quotient(c->table, z, false);
    if (half <= LEAST_HALF_SIDE || (half <= 0.25 && is_steady(q))) {
        include(c, q.value);
        return scaled_is_known(q.value);
    }
    const double h = half / 2;
    return cover_square(c, x - h, y - h, h) && cover_square(c, x + h, y - h, h) &&
           cover_square(c, x - h, y + h, h) && cover_square(c, x + h, y + h, h);
}

static ct_scaled over_squares(const ct_rational *table, ct_scaled z)
{
    cover c = {.table = table, .centre = rational_centre(z)};
    c.radius = scaled_make(cball_exact(z.ball.rad, 0), z.exponent, CT_REAL_AXIS, true);
    const ct_scaled middle = rational_quotient(table, c.centre, false).value;
    c.middle = rational_centre(middle);
    if (!scaled_is_known(middle) || !cover_square(&c, 0, 0, 1))
        return scaled_unknown(false);
    return scaled_add(c.middle,
                      scaled_make((ct_cball){.rad = c.reach}, c.exponent, CT_OFF_AXIS, true));
}

static bool is_narrower(ct_scaled a, ct_scaled b)
{
    if (!scaled_is_known(a) || !scaled_is_known(b))
        return scaled_is_known(a);
    return ct_ldexp(a.ball.rad, a.exponent - b.exponent) < b.ball.rad;
}

ct_disc rational_eval_disc(const ct_rational *table, ct_disc z)
{
    const ct_scaled input = scaled_from_disc(z);
    if (table->format != CT_RATIONAL_FORMAT || !scaled_is_known(input))
        return disc_unknown();
    const ct_quotient whole = rational_quotient(table, input, false);
    ct_scaled result = whole.value;
    if (z.rad > 0 && !is_steady(whole)) {
        const ct_scaled covered = over_squares(table, input);
        result = is_narrower(covered, result) ? covered : result;
    }
    result.holomorphic = input.holomorphic && scaled_is_known(result);
    return scaled_to_disc(result);
}
