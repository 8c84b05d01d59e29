#include "gen/ode/ivp/point.h"

void ivp_point_init(ivp_point *z)
{
    fmpq_init(z->re);
    fmpq_init(z->im);
}

void ivp_point_clear(ivp_point *z)
{
    fmpq_clear(z->re);
    fmpq_clear(z->im);
}

void ivp_point_set(ivp_point *result, const ivp_point *z)
{
    fmpq_set(result->re, z->re);
    fmpq_set(result->im, z->im);
}

void ivp_point_set_midpoint(ivp_point *result, const acb_t ball)
{
    arf_get_fmpq(result->re, arb_midref(acb_realref(ball)));
    arf_get_fmpq(result->im, arb_midref(acb_imagref(ball)));
}

void ivp_point_get_acb(acb_t result, const ivp_point *z, slong prec)
{
    arb_set_fmpq(acb_realref(result), z->re, prec);
    arb_set_fmpq(acb_imagref(result), z->im, prec);
}

void ivp_point_get_mag(mag_t result, const ivp_point *z)
{
    acb_t ball;
    acb_init(ball);
    ivp_point_get_acb(ball, z, MAG_BITS);
    acb_get_mag(result, ball);
    acb_clear(ball);
}

bool ivp_point_equal(const ivp_point *a, const ivp_point *b)
{
    return fmpq_equal(a->re, b->re) && fmpq_equal(a->im, b->im);
}

slong ivp_point_bits(const ivp_point *z)
{
    return (slong)FLINT_MAX(fmpq_height_bits(z->re), fmpq_height_bits(z->im));
}

void ivp_point_sub(ivp_point *result, const ivp_point *a, const ivp_point *b)
{
    fmpq_sub(result->re, a->re, b->re);
    fmpq_sub(result->im, a->im, b->im);
}

static void interpolate(fmpq *result, const fmpq *from, const fmpq *to, const fmpq *fraction)
{
    fmpq_t gap;
    fmpq_init(gap);
    fmpq_sub(gap, to, from);
    fmpq_mul(gap, gap, fraction);
    fmpq_add(result, from, gap);
    fmpq_clear(gap);
}

void ivp_point_between(ivp_point *result, const ivp_point *from, const ivp_point *to,
                       const fmpq_t fraction)
{
    interpolate(result->re, from->re, to->re, fraction);
    interpolate(result->im, from->im, to->im, fraction);
}

static void scale(fmpq_t result, const fmpq_t x, slong exponent)
{
    if (exponent >= 0)
        fmpq_mul_2exp(result, x, (ulong)exponent);
    else
        fmpq_div_2exp(result, x, (ulong)-exponent);
}

static void round_part(fmpq_t result, const fmpq_t x, slong exponent)
{
    fmpz *n = fmpq_numref(result);
    scale(result, x, 1 - exponent);
    fmpz_fdiv_q(n, n, fmpq_denref(result));
    fmpz_cdiv_q_2exp(n, n, 1);
    fmpz_one(fmpq_denref(result));
    scale(result, result, exponent);
}

void ivp_point_round(ivp_point *result, const ivp_point *z, slong exponent)
{
    round_part(result->re, z->re, exponent);
    round_part(result->im, z->im, exponent);
}

int ivp_point_turn(const ivp_point *origin, const ivp_point *a, const ivp_point *b)
{
    ivp_point u, v;
    ivp_point_init(&u);
    ivp_point_init(&v);
    ivp_point_sub(&u, a, origin);
    ivp_point_sub(&v, b, origin);
    fmpq_mul(u.re, u.re, v.im);
    fmpq_submul(u.re, u.im, v.re);
    int sign = fmpq_sgn(u.re);
    ivp_point_clear(&u);
    ivp_point_clear(&v);
    return sign;
}

void ivp_shift(gaussian_poly *result, const gaussian_poly *p, const ivp_point *centre,
               const ivp_point *step)
{
    gaussian_poly line, coefficient;
    gaussian_poly_init(&line);
    gaussian_poly_init(&coefficient);
    fmpq_poly_set_fmpq(line.re, centre->re);
    fmpq_poly_set_fmpq(line.im, centre->im);
    if (step) {
        fmpq_poly_set_coeff_fmpq(line.re, 1, step->re);
        fmpq_poly_set_coeff_fmpq(line.im, 1, step->im);
    } else {
        fmpq_poly_set_coeff_si(line.re, 1, 1);
    }
    if (gaussian_poly_is_real(&line)) {
        gaussian_poly_compose(result, p, line.re);
    } else {
        gaussian_poly_set(result, &coefficient);
        for (slong i = gaussian_poly_degree(p); i >= 0; i--) {
            gaussian_poly_coefficient(&coefficient, p, i);
            gaussian_poly_mul(result, result, &line);
            gaussian_poly_add(result, result, &coefficient);
        }
    }
    gaussian_poly_clear(&line);
    gaussian_poly_clear(&coefficient);
}
