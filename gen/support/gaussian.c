#include "gen/support/gaussian.h"

#include "gen/support/rational.h"

void gaussian_init(gaussian_number *z)
{
    fmpq_init(z->re);
    fmpq_init(z->im);
}

void gaussian_clear(gaussian_number *z)
{
    fmpq_clear(z->re);
    fmpq_clear(z->im);
}

gaussian_number *gaussian_vec_init(slong count)
{
    gaussian_number *const vector = flint_malloc((size_t)(count + 1) * sizeof *vector);
    for (slong i = 0; i < count; i++)
        gaussian_init(vector + i);
    return vector;
}

void gaussian_vec_clear(gaussian_number *vector, slong count)
{
    for (slong i = 0; i < count; i++)
        gaussian_clear(vector + i);
    flint_free(vector);
}

void gaussian_set(gaussian_number *result, const gaussian_number *z)
{
    fmpq_set(result->re, z->re);
    fmpq_set(result->im, z->im);
}

void gaussian_set_midpoint(gaussian_number *result, const acb_t ball)
{
    arf_get_fmpq(result->re, arb_midref(acb_realref(ball)));
    arf_get_fmpq(result->im, arb_midref(acb_imagref(ball)));
}

void gaussian_get_acb(acb_t result, const gaussian_number *z, slong prec)
{
    arb_set_fmpq(acb_realref(result), z->re, prec);
    arb_set_fmpq(acb_imagref(result), z->im, prec);
}

void gaussian_get_mag(mag_t result, const gaussian_number *z)
{
    acb_t ball;
    acb_init(ball);
    gaussian_get_acb(ball, z, MAG_BITS);
    acb_get_mag(result, ball);
    acb_clear(ball);
}

bool gaussian_equal(const gaussian_number *a, const gaussian_number *b)
{
    return fmpq_equal(a->re, b->re) && fmpq_equal(a->im, b->im);
}

slong gaussian_bits(const gaussian_number *z)
{
    return (slong)FLINT_MAX(fmpq_height_bits(z->re), fmpq_height_bits(z->im));
}

void gaussian_sub(gaussian_number *result, const gaussian_number *a, const gaussian_number *b)
{
    fmpq_sub(result->re, a->re, b->re);
    fmpq_sub(result->im, a->im, b->im);
}

void gaussian_mul(gaussian_number *result, const gaussian_number *a, const gaussian_number *b)
{
    fmpq_t re, im;
    fmpq_init(re);
    fmpq_init(im);
    fmpq_mul(re, a->re, b->re);
    fmpq_submul(re, a->im, b->im);
    fmpq_mul(im, a->re, b->im);
    fmpq_addmul(im, a->im, b->re);
    fmpq_swap(result->re, re);
    fmpq_swap(result->im, im);
    fmpq_clear(re);
    fmpq_clear(im);
}

void gaussian_norm(fmpq_t result, const gaussian_number *x)
{
    fmpq_mul(result, x->re, x->re);
    fmpq_addmul(result, x->im, x->im);
}

bool gaussian_invert(gaussian_number *result, const gaussian_number *x)
{
    fmpq_t norm;
    fmpq_init(norm);
    gaussian_norm(norm, x);
    const bool exists = !fmpq_is_zero(norm);
    if (exists) {
        fmpq_div(result->re, x->re, norm);
        fmpq_div(result->im, x->im, norm);
        fmpq_neg(result->im, result->im);
    }
    fmpq_clear(norm);
    return exists;
}

void gaussian_between(gaussian_number *result, const gaussian_number *from,
                      const gaussian_number *to, const fmpq_t fraction)
{
    rational_between(result->re, from->re, to->re, fraction);
    rational_between(result->im, from->im, to->im, fraction);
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

void gaussian_round(gaussian_number *result, const gaussian_number *z, slong exponent)
{
    round_part(result->re, z->re, exponent);
    round_part(result->im, z->im, exponent);
}

int gaussian_turn(const gaussian_number *origin, const gaussian_number *a, const gaussian_number *b)
{
    gaussian_number u, v;
    gaussian_init(&u);
    gaussian_init(&v);
    gaussian_sub(&u, a, origin);
    gaussian_sub(&v, b, origin);
    fmpq_mul(u.re, u.re, v.im);
    fmpq_submul(u.re, u.im, v.re);
    int sign = fmpq_sgn(u.re);
    gaussian_clear(&u);
    gaussian_clear(&v);
    return sign;
}
