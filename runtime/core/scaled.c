#include "runtime/core/scaled.h"

#include "runtime/core/exact.h"

enum { MODERATE_EXPONENT = 300 };

static double largest_field(ct_cball z)
{
    return ct_max(ct_max(fabs(z.re.hi), fabs(z.im.hi)), z.rad);
}

static int64_t clamp(int64_t n, int64_t limit)
{
    return n < -limit ? -limit : n > limit ? limit : n;
}

ct_scaled scaled_make(ct_cball ball, int64_t exponent, ct_axis axis, bool holomorphic)
{
    if (!cball_is_known(ball))
        return scaled_unknown(holomorphic);
    if (ball.rad == 0)
        axis = ball.im.hi == 0 ? CT_REAL_AXIS : ball.re.hi == 0 ? CT_IMAGINARY_AXIS : CT_OFF_AXIS;
    if (cball_is_zero(ball))
        exponent = 0;
    if (exponent > CT_MAX_EXPONENT)
        return scaled_unknown(holomorphic);
    if (exponent < -CT_MAX_EXPONENT) {
        /* Raising the exponent of a disc about zero only enlarges it. */
        const ct_cball around = {{0, 0}, {0, 0}, cball_abs_upper(ball)};
        return scaled_make(around, -CT_MAX_EXPONENT, axis, holomorphic);
    }
    return (ct_scaled){ball, exponent, axis, holomorphic};
}

int64_t scaled_size_exponent(ct_scaled z)
{
    const double size = largest_field(z.ball);
    return size == 0 ? -2 * CT_MAX_EXPONENT : z.exponent + ct_exponent(size);
}

static ct_scaled with_exponent(ct_scaled z, int64_t exponent)
{
    if (exponent != z.exponent)
        z.ball = cball_ldexp(z.ball, z.exponent - exponent);
    z.exponent = exponent;
    return z;
}

ct_scaled scaled_normalise(ct_scaled z)
{
    if (!scaled_is_known(z) || scaled_is_zero(z))
        return z;
    const int64_t size = scaled_size_exponent(z);
    if (size >= -MODERATE_EXPONENT && size < MODERATE_EXPONENT)
        return with_exponent(z, 0);
    return with_exponent(z, clamp(size, CT_MAX_EXPONENT));
}

static ct_axis product_axis(ct_axis a, ct_axis b)
{
    if (a == CT_OFF_AXIS || b == CT_OFF_AXIS)
        return CT_OFF_AXIS;
    return a == b ? CT_REAL_AXIS : CT_IMAGINARY_AXIS;
}

ct_scaled scaled_mul_i(ct_scaled z)
{
    return scaled_make(cball_mul_i(z.ball), z.exponent, product_axis(z.axis, CT_IMAGINARY_AXIS),
                       z.holomorphic);
}

/* A shift past the clamp is past the limit either way. */
ct_scaled scaled_ldexp(ct_scaled z, int64_t n)
{
    return scaled_make(z.ball, z.exponent + clamp(n, 4 * CT_MAX_EXPONENT), z.axis, z.holomorphic);
}

/* The radius of cball_add allows for roundings that the sum of two points may not have. */
static ct_cball sum_of(ct_cball a, ct_cball b)
{
    const ct_cball sum = cball_add(a, b);
    ct_cball exact = cball_exact(0, 0);
    return a.rad == 0 && b.rad == 0 && sum.rad != 0 && dd_add_exactly(&exact.re, a.re, b.re) &&
                   dd_add_exactly(&exact.im, a.im, b.im)
               ? exact
               : sum;
}

ct_scaled scaled_add(ct_scaled a, ct_scaled b)
{
    const bool holomorphic = a.holomorphic && b.holomorphic;
    if (!scaled_is_known(a) || !scaled_is_known(b))
        return scaled_unknown(holomorphic);
    if (scaled_is_zero(a) || scaled_is_zero(b)) {
        ct_scaled other = scaled_is_zero(a) ? b : a;
        other.holomorphic = holomorphic;
        return other;
    }
    /* Operands are left as they are if they can be: -1e300 + 1e-300 i stays off the cut. */
    const ct_axis axis = a.axis == b.axis ? a.axis : CT_OFF_AXIS;
    if (a.exponent == b.exponent) {
        const ct_cball sum = sum_of(a.ball, b.ball);
        if (cball_is_known(sum))
            return scaled_make(sum, a.exponent, axis, holomorphic);
    }
    const int64_t a_size = scaled_size_exponent(a), b_size = scaled_size_exponent(b);
    const int64_t exponent = a_size > b_size ? a_size : b_size;
    const ct_cball sum = sum_of(with_exponent(a, exponent).ball, with_exponent(b, exponent).ball);
    return scaled_normalise(scaled_make(sum, exponent, axis, holomorphic));
}

ct_scaled scaled_sub(ct_scaled a, ct_scaled b)
{
    return scaled_add(a, scaled_neg(b));
}

/* Exact whenever the terms of the product are doubles. */
static ct_cball product_of_doubles(ct_cball a, ct_cball b)
{
    return cball_from_parts(
        ball_sub(ball_product(a.re.hi, b.re.hi), ball_product(a.im.hi, b.im.hi)),
        ball_add(ball_product(a.re.hi, b.im.hi), ball_product(a.im.hi, b.re.hi)));
}

static bool is_point_on_axis(ct_scaled z)
{
    return z.ball.rad == 0 && z.axis != CT_OFF_AXIS;
}

/* Of two points on the axes, if it is a double-double. */
static bool exact_product(ct_cball *result, ct_scaled a, ct_scaled b)
{
    *result = cball_exact(0, 0);
    if (!dd_mul_exactly(&result->re, scaled_is_real(a) ? a.ball.re : a.ball.im,
                        scaled_is_real(b) ? b.ball.re : b.ball.im))
        return false;
    if (!scaled_is_real(a))
        *result = cball_mul_i(*result);
    if (!scaled_is_real(b))
        *result = cball_mul_i(*result);
    return true;
}

static ct_cball product(ct_scaled a, ct_scaled b)
{
    ct_cball exact;
    if (is_point_on_axis(a) && is_point_on_axis(b) && exact_product(&exact, a, b))
        return exact;
    if (cball_is_double(a.ball) && cball_is_double(b.ball))
        return product_of_doubles(a.ball, b.ball);
    if (a.ball.im.hi == 0 && b.ball.im.hi == 0)
        return cball_from_ball(ball_mul(cball_real(a.ball), cball_real(b.ball)));
    return cball_mul(a.ball, b.ball);
}

/* Unknown times zero stays unknown: the unknown factor may stand for a pole. */
ct_scaled scaled_mul(ct_scaled a, ct_scaled b)
{
    const bool holomorphic = a.holomorphic && b.holomorphic;
    if (!scaled_is_known(a) || !scaled_is_known(b))
        return scaled_unknown(holomorphic);
    if (scaled_is_zero(a) || scaled_is_zero(b))
        return (ct_scaled){cball_exact(0, 0), 0, CT_REAL_AXIS, holomorphic};
    a = scaled_normalise(a);
    b = scaled_normalise(b);
    return scaled_make(product(a, b), a.exponent + b.exponent, product_axis(a.axis, b.axis),
                       holomorphic);
}

/* Recognises 6/3 and the like by multiplying the rounded quotient back. */
static ct_cball exact_if_possible(ct_cball quotient, ct_cball a, ct_cball b)
{
    if (!cball_is_double(a) || !cball_is_double(b)) {
        if (a.rad == 0 && b.rad == 0 && a.im.hi == 0 && b.im.hi == 0 &&
            dd_div_exactly(&quotient.re, a.re, b.re))
            quotient.rad = 0;
        return quotient;
    }
    const ct_cball guess = cball_exact(quotient.re.hi, quotient.im.hi);
    return cball_is_zero(cball_sub(product_of_doubles(guess, b), a)) ? guess : quotient;
}

ct_scaled scaled_div(ct_scaled a, ct_scaled b)
{
    a = scaled_normalise(a);
    b = scaled_normalise(b);
    const ct_cball inverse = cball_inv(b.ball);
    if (!cball_is_known(inverse))
        return scaled_unknown(false);
    ct_cball quotient;
    if (a.ball.im.hi == 0 && b.ball.im.hi == 0 && b.ball.rad <= CT_U * fabs(b.ball.re.hi))
        quotient = cball_from_ball(ball_div(cball_real(a.ball), cball_real(b.ball)));
    else
        quotient = cball_mul(a.ball, inverse);
    quotient = scaled_is_zero(a) ? a.ball : exact_if_possible(quotient, a.ball, b.ball);
    return scaled_make(quotient, a.exponent - b.exponent, product_axis(a.axis, b.axis),
                       a.holomorphic && b.holomorphic);
}

ct_scaled scaled_inv(ct_scaled z)
{
    return scaled_div(scaled_exact(1), z);
}

/* Inverting first keeps a wide disc's powers away from zero. */
ct_scaled scaled_pow_integer(ct_scaled z, int64_t n)
{
    ct_scaled power = scaled_exact(1), square = n < 0 ? scaled_inv(z) : z;
    if (!scaled_is_known(square) && !square.holomorphic)
        return square;
    power.holomorphic = square.holomorphic;
    bool started = false;
    for (uint64_t rest = n < 0 ? -(uint64_t)n : (uint64_t)n; rest != 0; rest >>= 1) {
        if (rest & 1) {
            power = started ? scaled_mul(power, square) : square;
            started = true;
        }
        if (rest > 1)
            square = scaled_mul(square, square);
    }
    return power;
}

ct_interval scaled_to_interval(ct_scaled z)
{
    if (z.axis == CT_IMAGINARY_AXIS)
        return interval_point(0);
    if (z.exponent == 0)
        return ball_to_interval(cball_real(z.ball));
    z = scaled_normalise(z);
    return interval_ldexp_outwards(ball_to_interval(cball_real(z.ball)), z.exponent);
}
