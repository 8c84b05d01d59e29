#include "gen/support/gaussian_poly.h"

#include ARB_HEADER(acb_poly.h)

#include <flint/fmpz_vec.h>

void gaussian_poly_init(gaussian_poly *p)
{
    fmpq_poly_init(p->re);
    fmpq_poly_init(p->im);
}

void gaussian_poly_clear(gaussian_poly *p)
{
    fmpq_poly_clear(p->re);
    fmpq_poly_clear(p->im);
}

gaussian_poly *gaussian_poly_vec_init(slong count)
{
    gaussian_poly *const vector = flint_malloc((size_t)count * sizeof *vector);
    for (slong i = 0; i < count; i++)
        gaussian_poly_init(&vector[i]);
    return vector;
}

void gaussian_poly_vec_clear(gaussian_poly *vector, slong count)
{
    for (slong i = 0; i < count; i++)
        gaussian_poly_clear(&vector[i]);
    flint_free(vector);
}

slong gaussian_poly_degree(const gaussian_poly *p)
{
    return FLINT_MAX(fmpq_poly_degree(p->re), fmpq_poly_degree(p->im));
}

bool gaussian_poly_is_zero(const gaussian_poly *p)
{
    return gaussian_poly_degree(p) < 0;
}

bool gaussian_poly_is_real(const gaussian_poly *p)
{
    return fmpq_poly_is_zero(p->im);
}

static slong real_bits(const fmpq_poly_t p)
{
    const slong numerator = labs(_fmpz_vec_max_bits(fmpq_poly_numref(p), fmpq_poly_length(p)));
    return FLINT_MAX(numerator, (slong)fmpz_bits(fmpq_poly_denref(p)));
}

slong gaussian_poly_bits(const gaussian_poly *p)
{
    return FLINT_MAX(real_bits(p->re), real_bits(p->im));
}

void gaussian_poly_set(gaussian_poly *result, const gaussian_poly *p)
{
    fmpq_poly_set(result->re, p->re);
    fmpq_poly_set(result->im, p->im);
}

void gaussian_poly_coefficient(gaussian_poly *result, const gaussian_poly *p, slong power)
{
    fmpq_t part;
    fmpq_init(part);
    fmpq_poly_get_coeff_fmpq(part, p->re, power);
    fmpq_poly_set_fmpq(result->re, part);
    fmpq_poly_get_coeff_fmpq(part, p->im, power);
    fmpq_poly_set_fmpq(result->im, part);
    fmpq_clear(part);
}

void gaussian_poly_add(gaussian_poly *result, const gaussian_poly *a, const gaussian_poly *b)
{
    fmpq_poly_add(result->re, a->re, b->re);
    fmpq_poly_add(result->im, a->im, b->im);
}

void gaussian_poly_mullow(gaussian_poly *result, const gaussian_poly *a, const gaussian_poly *b,
                          slong length)
{
    gaussian_poly by_re, by_im;
    gaussian_poly_init(&by_re);
    gaussian_poly_init(&by_im);
    fmpq_poly_mullow(by_re.re, a->re, b->re, length);
    fmpq_poly_mullow(by_re.im, a->im, b->re, length);
    fmpq_poly_mullow(by_im.re, a->re, b->im, length);
    fmpq_poly_mullow(by_im.im, a->im, b->im, length);
    fmpq_poly_sub(result->re, by_re.re, by_im.im);
    fmpq_poly_add(result->im, by_re.im, by_im.re);
    gaussian_poly_clear(&by_re);
    gaussian_poly_clear(&by_im);
}

void gaussian_poly_mul(gaussian_poly *result, const gaussian_poly *a, const gaussian_poly *b)
{
    const slong degree = gaussian_poly_degree(a) + gaussian_poly_degree(b);
    gaussian_poly_mullow(result, a, b, FLINT_MAX(degree, 0) + 1);
}

void gaussian_poly_mul_real(gaussian_poly *result, const gaussian_poly *a, const fmpq_poly_t b)
{
    fmpq_poly_mul(result->re, a->re, b);
    fmpq_poly_mul(result->im, a->im, b);
}

void gaussian_poly_compose(gaussian_poly *result, const gaussian_poly *a, const fmpq_poly_t inner)
{
    fmpq_poly_compose(result->re, a->re, inner);
    fmpq_poly_compose(result->im, a->im, inner);
}

/* a/b = (a conj b) / (b conj b), whose denominator is real. */
void gaussian_poly_div(gaussian_poly *result, const gaussian_poly *a, const gaussian_poly *b)
{
    gaussian_poly conjugate, norm;
    gaussian_poly_init(&conjugate);
    gaussian_poly_init(&norm);
    fmpq_poly_set(conjugate.re, b->re);
    fmpq_poly_neg(conjugate.im, b->im);
    gaussian_poly_mul(&norm, b, &conjugate);
    gaussian_poly_mul(result, a, &conjugate);
    fmpq_poly_div(result->re, result->re, norm.re);
    fmpq_poly_div(result->im, result->im, norm.re);
    gaussian_poly_clear(&conjugate);
    gaussian_poly_clear(&norm);
}

bool gaussian_poly_gcd(gaussian_poly *divisor, const gaussian_poly *p, slong max_bits)
{
    gaussian_poly dividend, rest, lead;
    gaussian_poly_init(&dividend);
    gaussian_poly_init(&rest);
    gaussian_poly_init(&lead);
    gaussian_poly_set(&dividend, p);
    bool found = false;
    while (!found && max_bits >= 0) {
        max_bits -= gaussian_poly_degree(divisor) * gaussian_poly_bits(divisor);
        gaussian_poly_div(&rest, &dividend, divisor);
        gaussian_poly_mul(&rest, &rest, divisor);
        fmpq_poly_sub(rest.re, dividend.re, rest.re);
        fmpq_poly_sub(rest.im, dividend.im, rest.im);
        found = gaussian_poly_is_zero(&rest);
        if (!found) {
            gaussian_poly_set(&dividend, divisor);
            gaussian_poly_coefficient(&lead, &rest, gaussian_poly_degree(&rest));
            gaussian_poly_div(divisor, &rest, &lead);
        }
    }
    gaussian_poly_clear(&dividend);
    gaussian_poly_clear(&rest);
    gaussian_poly_clear(&lead);
    return found;
}

void gaussian_poly_shift(gaussian_poly *result, const gaussian_poly *p,
                         const gaussian_number *centre, const gaussian_number *step)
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

void gaussian_poly_get_coefficient(gaussian_number *result, const gaussian_poly *p, slong power)
{
    fmpq_poly_get_coeff_fmpq(result->re, p->re, power);
    fmpq_poly_get_coeff_fmpq(result->im, p->im, power);
}

static bool has_term(const fmpq_poly_t p, slong power)
{
    return power < p->length && !fmpz_is_zero(p->coeffs + power);
}

slong gaussian_poly_valuation(const gaussian_poly *p)
{
    for (slong i = 0; i <= gaussian_poly_degree(p); i++)
        if (has_term(p->re, i) || has_term(p->im, i))
            return i;
    return WORD_MAX;
}

void gaussian_poly_get_acb(acb_t result, const gaussian_poly *p, slong power, slong precision)
{
    acb_zero(result);
    if (has_term(p->re, power))
        arb_fmpz_div_fmpz(acb_realref(result), p->re->coeffs + power, p->re->den, precision);
    if (has_term(p->im, power))
        arb_fmpz_div_fmpz(acb_imagref(result), p->im->coeffs + power, p->im->den, precision);
}

void gaussian_poly_expand(acb_ptr result, slong count, const gaussian_poly *p, const acb_t z,
                          slong precision)
{
    acb_poly_t derivative;
    acb_poly_init(derivative);
    acb_poly_set2_fmpq_poly(derivative, p->re, p->im, precision);
    for (slong k = 0; k < count; k++) {
        if (k > 0)
            acb_poly_derivative(derivative, derivative, precision);
        for (slong j = 0; k > 1 && j < derivative->length; j++)
            acb_div_si(derivative->coeffs + j, derivative->coeffs + j, k, precision);
        acb_poly_evaluate(result + k, derivative, z, precision);
    }
    acb_poly_clear(derivative);
}
