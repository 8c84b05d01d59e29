#include "gen/ode/ivp/recurrence.h"

#include "runtime/formulas/syntax/error.h"

#include <flint/fmpz_poly_factor.h>
#include <flint/fmpz_vec.h>

/* (re + i im) *= (a + i b) */
static void multiply(fmpz_t re, fmpz_t im, const fmpz_t a, const fmpz_t b)
{
    fmpz_t cross;
    fmpz_init(cross);
    fmpz_mul(cross, re, b);
    fmpz_mul(re, re, a);
    fmpz_submul(re, im, b);
    fmpz_mul(im, im, a);
    fmpz_add(im, im, cross);
    fmpz_clear(cross);
}

/* Multiplies `count` entries by a number that makes the chosen one real and not negative. */
static void make_positive(fmpz *re, fmpz *im, slong count, slong chosen)
{
    if (fmpz_is_zero(im + chosen) && fmpz_sgn(re + chosen) >= 0)
        return;
    fmpz_t a, b;
    fmpz_init_set(a, re + chosen);
    fmpz_init(b);
    fmpz_neg(b, im + chosen);
    if (fmpz_is_zero(b))
        fmpz_set_si(a, -1);
    for (slong i = 0; i < count; i++)
        multiply(re + i, im + i, a, b);
    fmpz_clear(a);
    fmpz_clear(b);
}

static void allocate(ivp_recurrence *recurrence)
{
    recurrence->size = ivp_forcing_index(recurrence, recurrence->forcing_length);
    recurrence->re = _fmpz_vec_init(2 * recurrence->size);
    recurrence->im = recurrence->re + recurrence->size;
}

static void normalise(ivp_recurrence *recurrence)
{
    fmpz_t content;
    fmpz_init(content);
    make_positive(recurrence->re, recurrence->im, recurrence->size, recurrence->order);
    _fmpz_vec_content(content, recurrence->re, 2 * recurrence->size);
    _fmpz_vec_scalar_divexact_fmpz(recurrence->re, recurrence->re, 2 * recurrence->size, content);
    recurrence->real = _fmpz_vec_is_zero(recurrence->im, recurrence->size);
    fmpz_clear(content);
}

static void take_part(fmpz_t result, const fmpq_poly_t p, slong power, const fmpz_t denominator)
{
    if (power >= 0 && power < p->length && !fmpz_is_zero(p->coeffs + power)) {
        fmpz_divexact(result, denominator, p->den);
        fmpz_mul(result, result, p->coeffs + power);
    }
}

static void take(ivp_recurrence *recurrence, slong index, const gaussian_poly *p, slong power,
                 const fmpz_t denominator)
{
    take_part(recurrence->re + index, p->re, power, denominator);
    take_part(recurrence->im + index, p->im, power, denominator);
}

/* `local` holds the shifted coefficients and then the forcing. Row n is the coefficient of
 * t^(n+offset) in the equation. */
static void fill(ivp_recurrence *recurrence, const gaussian_poly *local, slong order, slong offset)
{
    const gaussian_poly *forcing = local + order + 1;
    *recurrence = (ivp_recurrence){.order = order, .singular = offset > -order};
    for (slong k = 0; k <= order; k++)
        if (!gaussian_poly_is_zero(local + k))
            recurrence->depth =
                FLINT_MAX(recurrence->depth, gaussian_poly_degree(local + k) - k - offset);
    if (!gaussian_poly_is_zero(forcing))
        recurrence->forcing_length = gaussian_poly_degree(forcing) - offset + 1;
    allocate(recurrence);

    fmpz_t denominator;
    fmpz_init_set_ui(denominator, 1);
    for (slong k = 0; k <= order + 1; k++) {
        fmpz_lcm(denominator, denominator, local[k].re->den);
        fmpz_lcm(denominator, denominator, local[k].im->den);
    }
    for (slong j = 0; j <= recurrence->depth; j++)
        for (slong k = 0; k <= order; k++)
            take(recurrence, ivp_q_index(recurrence, j, k), local + k, j + k + offset, denominator);
    for (slong n = 0; n < recurrence->forcing_length; n++)
        take(recurrence, ivp_forcing_index(recurrence, n), forcing, n + offset, denominator);
    fmpz_clear(denominator);
    normalise(recurrence);
}

static bool is_regular(const gaussian_poly *local, slong order, slong offset, ct_error *error)
{
    for (slong k = 0; k < order; k++)
        if (gaussian_poly_valuation(local + k) < k + offset)
            return ct_fail(error, "the start is an irregular singular point; start elsewhere");
    if (gaussian_poly_valuation(local + order + 1) < offset)
        return ct_fail(error, "no power series solves the equation at the start, a singular point");
    return true;
}

bool ivp_recurrence_init(ivp_recurrence *recurrence, const ode_equation *equation,
                         const gaussian_number *centre, ct_error *error)
{
    slong order = equation->order;
    gaussian_poly *local = gaussian_poly_vec_init(order + 2);
    for (slong k = 0; k <= order; k++)
        gaussian_poly_shift(local + k, equation->coefficients + k, centre, NULL);
    gaussian_poly_shift(local + order + 1, &equation->forcing, centre, NULL);
    slong offset = gaussian_poly_valuation(local + order) - order;
    bool regular = is_regular(local, order, offset, error);
    if (regular)
        fill(recurrence, local, order, offset);
    gaussian_poly_vec_clear(local, order + 2);
    return regular;
}

/* With step = (a + i b) / d, the entries of index j gain (a + i b)^j d^(top-j). */
static void scale(ivp_recurrence *recurrence, const gaussian_number *step)
{
    slong top = FLINT_MAX(recurrence->depth, recurrence->forcing_length - 1);
    fmpz *v = _fmpz_vec_init(5), *a = v, *b = v + 1, *d = v + 2, *re = v + 3, *im = v + 4;
    fmpz_lcm(d, fmpq_denref(step->re), fmpq_denref(step->im));
    fmpz_divexact(a, d, fmpq_denref(step->re));
    fmpz_mul(a, a, fmpq_numref(step->re));
    fmpz_divexact(b, d, fmpq_denref(step->im));
    fmpz_mul(b, b, fmpq_numref(step->im));
    fmpz_pow_ui(re, d, (ulong)top);
    for (slong j = 0; j <= top; j++) {
        if (j > 0) {
            fmpz_divexact(re, re, d);
            fmpz_divexact(im, im, d);
            multiply(re, im, a, b);
        }
        for (slong k = 0; j <= recurrence->depth && k <= recurrence->order; k++) {
            slong i = ivp_q_index(recurrence, j, k);
            multiply(recurrence->re + i, recurrence->im + i, re, im);
        }
        if (j < recurrence->forcing_length) {
            slong i = ivp_forcing_index(recurrence, j);
            multiply(recurrence->re + i, recurrence->im + i, re, im);
        }
    }
    _fmpz_vec_clear(v, 5);
    normalise(recurrence);
}

void ivp_recurrence_init_scaled(ivp_recurrence *result, const ivp_recurrence *recurrence,
                                const gaussian_number *step)
{
    *result = *recurrence;
    allocate(result);
    _fmpz_vec_set(result->re, recurrence->re, 2 * recurrence->size);
    if (step)
        scale(result, step);
}

void ivp_recurrence_clear(ivp_recurrence *recurrence)
{
    _fmpz_vec_clear(recurrence->re, 2 * recurrence->size);
}

/* The sum of q[k] [m]_k. */
static void falling_sum(fmpz_t result, const fmpz *q, slong order, slong m)
{
    fmpz_set(result, q + order);
    for (slong k = order - 1; k >= 0; k--) {
        fmpz_mul_si(result, result, m - k);
        fmpz_add(result, result, q + k);
    }
}

/* The factor of a(n-j) in row n. */
static void row_factor(fmpz_t re, fmpz_t im, const ivp_recurrence *recurrence, slong j, slong n)
{
    slong first = ivp_q_index(recurrence, j, 0);
    falling_sum(re, recurrence->re + first, recurrence->order, n - j);
    if (recurrence->real)
        fmpz_zero(im);
    else
        falling_sum(im, recurrence->im + first, recurrence->order, n - j);
}

void ivp_recurrence_row(fmpz *re, fmpz *im, const ivp_recurrence *recurrence, slong n)
{
    slong depth = recurrence->depth;
    for (slong j = 0; j <= depth; j++)
        row_factor(re + j, im + j, recurrence, j, n);
    _fmpz_vec_neg(re + 1, re + 1, depth);
    _fmpz_vec_neg(im + 1, im + 1, depth);
    fmpz_zero(re + depth + 1);
    fmpz_zero(im + depth + 1);
    if (n < recurrence->forcing_length) {
        fmpz_set(re + depth + 1, recurrence->re + ivp_forcing_index(recurrence, n));
        fmpz_set(im + depth + 1, recurrence->im + ivp_forcing_index(recurrence, n));
    }
    make_positive(re, im, depth + 2, 0);
}

/* The sum of q[k] [n]_k, as a polynomial in n. */
static void falling_polynomial(fmpz_poly_t result, const fmpz *q, slong order)
{
    fmpz *nodes = _fmpz_vec_init(order + 1);
    fmpz_poly_fit_length(result, order + 1);
    for (slong k = 0; k <= order; k++)
        fmpz_set_si(nodes + k, k);
    _fmpz_vec_set(result->coeffs, q, order + 1);
    _fmpz_poly_newton_to_monomial(result->coeffs, nodes, order + 1);
    _fmpz_poly_set_length(result, order + 1);
    _fmpz_poly_normalise(result);
    _fmpz_vec_clear(nodes, order + 1);
}

void ivp_recurrence_indicial(gaussian_poly *result, const ivp_recurrence *recurrence)
{
    fmpz_poly_t part;
    fmpz_poly_init(part);
    falling_polynomial(part, recurrence->re, recurrence->order);
    fmpq_poly_set_fmpz_poly(result->re, part);
    falling_polynomial(part, recurrence->im, recurrence->order);
    fmpq_poly_set_fmpz_poly(result->im, part);
    fmpz_poly_clear(part);
}

void ivp_recurrence_seed_count(fmpz_t count, const ivp_recurrence *recurrence)
{
    fmpz_poly_t re, im;
    fmpz_poly_factor_t factors;
    fmpz_t root;
    fmpz_poly_init(re);
    fmpz_poly_init(im);
    fmpz_poly_factor_init(factors);
    fmpz_init(root);
    falling_polynomial(re, recurrence->re, recurrence->order);
    falling_polynomial(im, recurrence->im, recurrence->order);
    fmpz_poly_gcd(re, re, im);
    fmpz_poly_factor(factors, re);
    fmpz_set_si(count, -1);
    for (slong i = 0; i < factors->num; i++) {
        const fmpz_poly_struct *p = factors->p + i;
        if (p->length != 2 || !fmpz_is_pm1(p->coeffs + 1))
            continue;
        fmpz_mul_si(root, p->coeffs, -fmpz_sgn(p->coeffs + 1));
        if (fmpz_cmp(root, count) > 0)
            fmpz_set(count, root);
    }
    fmpz_add_ui(count, count, 1);
    fmpz_poly_clear(re);
    fmpz_poly_clear(im);
    fmpz_poly_factor_clear(factors);
    fmpz_clear(root);
}
