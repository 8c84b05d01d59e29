#include "gen/ode/operator/fraction.h"

void fraction_init(fraction *a)
{
    fmpz_poly_q_init(a->re);
    fmpz_poly_q_init(a->im);
}

void fraction_clear(fraction *a)
{
    fmpz_poly_q_clear(a->re);
    fmpz_poly_q_clear(a->im);
}

bool fraction_is_zero(const fraction *a)
{
    return fmpz_poly_q_is_zero(a->re) && fmpz_poly_q_is_zero(a->im);
}

fraction_size fraction_measure(const fraction *a)
{
    const fmpz_poly_struct *const parts[] = {a->re->num, a->re->den, a->im->num, a->im->den};
    fraction_size size = {0, 0, a->re->den->length == 1 && a->im->den->length == 1};
    for (size_t i = 0; i < sizeof parts / sizeof parts[0]; i++) {
        const slong bits = labs(fmpz_poly_max_bits(parts[i]));
        size.degree = FLINT_MAX(size.degree, fmpz_poly_degree(parts[i]));
        size.bits = FLINT_MAX(size.bits, bits);
    }
    return size;
}

bool fraction_get_integer(fmpz_t result, const fraction *a)
{
    fmpz_poly_get_coeff_fmpz(result, a->re->num, 0);
    return fmpz_poly_q_is_zero(a->im) && fmpz_poly_is_one(a->re->den) &&
           fmpz_poly_degree(a->re->num) <= 0;
}

void fraction_swap(fraction *a, fraction *b)
{
    fmpz_poly_q_swap(a->re, b->re);
    fmpz_poly_q_swap(a->im, b->im);
}

void fraction_negate(fraction *a)
{
    fmpz_poly_q_neg(a->re, a->re);
    fmpz_poly_q_neg(a->im, a->im);
}

void fraction_invert(fraction *a)
{
    if (fmpz_poly_q_is_zero(a->im)) {
        fmpz_poly_q_inv(a->re, a->re);
        return;
    }
    fmpz_poly_q_t norm;
    fmpz_poly_q_init(norm);
    fmpz_poly_q_mul(norm, a->re, a->re);
    fmpz_poly_q_addmul(norm, a->im, a->im);
    fmpz_poly_q_div(a->re, a->re, norm);
    fmpz_poly_q_div(a->im, a->im, norm);
    fmpz_poly_q_neg(a->im, a->im);
    fmpz_poly_q_clear(norm);
}

/* (n/d)' = (n' - (n/d) d') / d */
static void differentiate_part(fmpz_poly_q_t a)
{
    fmpz_poly_q_t sum, factor;
    fmpz_poly_q_init(sum);
    fmpz_poly_q_init(factor);
    fmpz_poly_derivative(sum->num, a->num);
    fmpz_poly_derivative(factor->num, a->den);
    fmpz_poly_q_submul(sum, a, factor);
    fmpz_poly_set(factor->num, a->den);
    fmpz_poly_q_div(a, sum, factor);
    fmpz_poly_q_clear(sum);
    fmpz_poly_q_clear(factor);
}

void fraction_differentiate(fraction *a)
{
    differentiate_part(a->re);
    differentiate_part(a->im);
}

void fraction_add(fraction *result, const fraction *a, const fraction *b)
{
    fmpz_poly_q_add(result->re, a->re, b->re);
    fmpz_poly_q_add(result->im, a->im, b->im);
}

void fraction_mul(fraction *result, const fraction *a, const fraction *b)
{
    fraction product;
    fraction_init(&product);
    fmpz_poly_q_mul(product.re, a->re, b->re);
    fmpz_poly_q_submul(product.re, a->im, b->im);
    fmpz_poly_q_mul(product.im, a->re, b->im);
    fmpz_poly_q_addmul(product.im, a->im, b->re);
    fraction_swap(result, &product);
    fraction_clear(&product);
}
