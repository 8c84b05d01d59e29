#include "gen/ode/local/roots.h"

enum { ROOT_ITERATIONS = 400 };

bool local_spend(local_context *context, double products)
{
    const double words = (double)context->prec / FLINT_BITS;
    context->work -= products * words * words;
    context->failed = context->failed || context->work < 0;
    return !context->failed;
}

int local_sign(local_context *context, const arb_t x)
{
    if (!arb_contains_zero(x))
        return arf_sgn(arb_midref(x));
    if (!arb_is_finite(x) || mag_cmp_2exp_si(arb_radref(x), -context->prec / 4) > 0)
        context->failed = true;
    return 0;
}

static bool vanishes(local_context *context, const acb_t z)
{
    return acb_contains_zero(z) && local_sign(context, acb_realref(z)) == 0 &&
           local_sign(context, acb_imagref(z)) == 0;
}

void local_trim(local_context *context, acb_poly_t p)
{
    slong length = p->length;
    while (length > 0 && vanishes(context, p->coeffs + length - 1))
        length--;
    acb_poly_truncate(p, length);
}

/* p over its common divisor with p'. */
static void squarefree_part(acb_poly_t result, local_context *context, const acb_poly_t p)
{
    acb_poly_t divisor, next, rest;
    acb_poly_init(divisor);
    acb_poly_init(next);
    acb_poly_init(rest);
    acb_poly_set(divisor, p);
    acb_poly_derivative(next, p, context->prec);
    while (next->length > 0 && !context->failed) {
        if (!acb_poly_divrem(result, rest, divisor, next, context->prec))
            context->failed = true;
        local_trim(context, rest);
        acb_poly_swap(divisor, next);
        acb_poly_swap(next, rest);
    }
    if (!acb_poly_divrem(result, rest, p, divisor, context->prec))
        context->failed = true;
    acb_poly_clear(divisor);
    acb_poly_clear(next);
    acb_poly_clear(rest);
}

static slong multiplicity(local_context *context, const acb_poly_t p, const acb_t root)
{
    acb_poly_t shifted;
    acb_poly_init(shifted);
    acb_poly_taylor_shift(shifted, p, root, context->prec);
    slong count = 0;
    while (count < shifted->length && vanishes(context, shifted->coeffs + count))
        count++;
    acb_poly_clear(shifted);
    return count;
}

void local_roots_init(local_roots *roots, local_context *context, const acb_poly_t p)
{
    acb_poly_t simple;
    acb_poly_init(simple);
    if (p->length > 1 && local_spend(context, 50.0 * (double)(p->length * p->length)))
        squarefree_part(simple, context, p);
    const slong count = context->failed ? 0 : FLINT_MAX(acb_poly_degree(simple), 0);
    *roots = (local_roots){count, count > 0 ? _acb_vec_init(count) : NULL,
                           flint_calloc((size_t)count + 1, sizeof(slong))};
    if (count > 0 &&
        acb_poly_find_roots(roots->values, simple, NULL, ROOT_ITERATIONS, context->prec) < count)
        context->failed = true;
    slong total = 0;
    for (slong i = 0; i < count; i++) {
        roots->multiplicities[i] = multiplicity(context, p, roots->values + i);
        total += roots->multiplicities[i];
    }
    context->failed = context->failed || total != acb_poly_degree(p);
    acb_poly_clear(simple);
}

void local_roots_clear(local_roots *roots)
{
    if (roots->count > 0)
        _acb_vec_clear(roots->values, roots->count);
    flint_free(roots->multiplicities);
}
