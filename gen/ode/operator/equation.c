#include "gen/ode/operator/equation.h"

#include "gen/ode/operator/linear.h"
#include "runtime/formulas/syntax/error.h"

#include <string.h>

enum { MAX_REMAINDER_BITS = 1 << 21 };

static bool fits(const gaussian_poly *p)
{
    return gaussian_poly_degree(p) <= ODE_MAX_DEGREE && gaussian_poly_bits(p) <= ODE_MAX_BITS;
}

static bool include_denominator(gaussian_poly *common, const fmpz_poly_q_t part)
{
    fmpq_poly_t denominator;
    fmpq_poly_init(denominator);
    fmpq_poly_set_fmpz_poly(denominator, part->den);
    fmpq_poly_lcm(common->re, common->re, denominator);
    fmpq_poly_clear(denominator);
    return fits(common);
}

static void clear_part(fmpq_poly_t result, const fmpz_poly_q_t part, const fmpq_poly_t common)
{
    fmpq_poly_t factor;
    fmpq_poly_init(factor);
    fmpq_poly_set_fmpz_poly(factor, part->den);
    fmpq_poly_div(factor, common, factor);
    fmpq_poly_set_fmpz_poly(result, part->num);
    fmpq_poly_mul(result, result, factor);
    fmpq_poly_clear(factor);
}

/* The real denominator of 1/(x+i) is x^2+1, which leaves a needless factor x-i in every term. */
static bool remove_conjugate_factors(gaussian_poly *terms, slong count, gaussian_poly *common)
{
    gaussian_poly excess;
    gaussian_poly_init(&excess);
    gaussian_poly_set(&excess, common);
    bool done = true;
    for (slong i = 0; done && i < count; i++)
        done = gaussian_poly_gcd(&excess, &terms[i], MAX_REMAINDER_BITS);
    for (slong i = 0; done && i < count; i++)
        gaussian_poly_div(&terms[i], &terms[i], &excess);
    gaussian_poly_div(common, common, &excess);
    gaussian_poly_clear(&excess);
    return done;
}

static bool clear_denominators(gaussian_poly *terms, gaussian_poly *common, const linear_form *form)
{
    fmpq_poly_one(common->re);
    for (slong i = 0; i < form->count; i++)
        if (!include_denominator(common, form->terms[i].re) ||
            !include_denominator(common, form->terms[i].im))
            return false;
    bool real = true;
    for (slong i = 0; i < form->count; i++) {
        clear_part(terms[i].re, form->terms[i].re, common->re);
        clear_part(terms[i].im, form->terms[i].im, common->re);
        if (!fits(&terms[i]))
            return false;
        real = real && gaussian_poly_is_real(&terms[i]);
    }
    return real || remove_conjugate_factors(terms, form->count, common);
}

static void move_to_right_side(gaussian_poly *result, const gaussian_poly *term)
{
    fmpq_poly_neg(result->re, term->re);
    fmpq_poly_neg(result->im, term->im);
}

static bool from_form(ode_equation *equation, const linear_form *form, const ode_names *names,
                      ct_error *error)
{
    const slong order = linear_form_top(form) - TERM_F;
    if (order < 0)
        return ct_fail(error, "the equation has no term in the unknown, %s", names->unknown);
    if (!fraction_is_zero(&form->terms[TERM_E]))
        return ct_fail_at(error, form->eigenvalue_place.offset, form->eigenvalue_place.length,
                          LINEAR_MISPLACED_EIGENVALUE(names));
    ode_equation_init(equation, order, NULL);
    equation->forcing_place = form->free_place;
    equation->eigenvalue_place = form->eigenvalue_place;
    equation->names = *names;
    gaussian_poly *const terms = gaussian_poly_vec_init(form->count);
    const bool cleared = clear_denominators(terms, &equation->multiplier, form);
    move_to_right_side(&equation->forcing, &terms[TERM_FREE]);
    move_to_right_side(&equation->weight, &terms[TERM_E_F]);
    for (slong m = 0; m <= order; m++)
        gaussian_poly_set(&equation->coefficients[m], &terms[TERM_F + m]);
    gaussian_poly_vec_clear(terms, form->count);
    if (cleared)
        return true;
    ode_equation_clear(equation);
    return ct_fail(error, "the denominators are too large to clear (degree is limited to %d)",
                   ODE_MAX_DEGREE);
}

bool ode_equation_parse_with(ode_equation *equation, const char *text, size_t length,
                             const ode_notation *notation, ct_error *error)
{
    char *const words = memcpy(flint_calloc(length + 1, 1), text, length);
    if (ode_find_parameter(notation, "d", 1) == notation->parameter_count)
        ode_rewrite_quotients(words, length);
    ode_names names;
    linear_form form;
    const bool parsed = ode_names_infer(&names, words, length, notation, error) &&
                        linear_form_parse(&form, words, length, &names, notation, error);
    flint_free(words);
    if (!parsed)
        return false;
    const bool read = from_form(equation, &form, &names, error);
    linear_form_clear(&form);
    return read;
}

bool ode_equation_parse(ode_equation *equation, const char *text, size_t length, ct_error *error)
{
    return ode_equation_parse_with(equation, text, length, &(ode_notation){0}, error);
}

static gaussian_poly *term_at(ode_equation *equation, slong index)
{
    if (index <= equation->order)
        return &equation->coefficients[index];
    return index == equation->order + 1 ? &equation->forcing : &equation->weight;
}

void ode_equation_cancel(ode_equation *equation)
{
    const slong count = equation->order + 3;
    const gaussian_poly *const leading = &equation->coefficients[equation->order];
    gaussian_poly common;
    gaussian_poly_init(&common);
    gaussian_poly_coefficient(&common, leading, gaussian_poly_degree(leading));
    gaussian_poly_div(&common, leading, &common);
    bool shared = true;
    for (slong i = 0; shared && i < count; i++)
        shared = gaussian_poly_gcd(&common, term_at(equation, i), MAX_REMAINDER_BITS) &&
                 gaussian_poly_degree(&common) > 0;
    for (slong i = 0; shared && i < count; i++)
        gaussian_poly_div(term_at(equation, i), term_at(equation, i), &common);
    gaussian_poly_clear(&common);
}

void ode_equation_init(ode_equation *equation, slong order, const gaussian_poly *coefficients)
{
    *equation = (ode_equation){.order = order, .coefficients = gaussian_poly_vec_init(order + 1)};
    for (slong m = 0; coefficients != NULL && m <= order; m++)
        gaussian_poly_set(equation->coefficients + m, coefficients + m);
    gaussian_poly_init(&equation->forcing);
    gaussian_poly_init(&equation->weight);
    gaussian_poly_init(&equation->multiplier);
}

void ode_equation_clear(ode_equation *equation)
{
    gaussian_poly_vec_clear(equation->coefficients, equation->order + 1);
    gaussian_poly_clear(&equation->forcing);
    gaussian_poly_clear(&equation->weight);
    gaussian_poly_clear(&equation->multiplier);
}

slong ode_equation_degree(const ode_equation *equation)
{
    slong degree = gaussian_poly_degree(&equation->forcing);
    for (slong k = 0; k <= equation->order; k++)
        degree = FLINT_MAX(degree, gaussian_poly_degree(&equation->coefficients[k]));
    return degree;
}

bool ode_require_no_eigenvalue(const ode_equation *equation, ct_error *error)
{
    const ode_place place = equation->eigenvalue_place;
    return gaussian_poly_is_zero(&equation->weight) ||
           ct_fail_at(error, place.offset, place.length,
                      "write a number for %s, give it one with --var, or find the eigenvalue with "
                      "'ode eigen'",
                      equation->names.eigenvalue);
}

bool ode_require_derivative(const ode_equation *equation, ct_error *error)
{
    return equation->order >= 1 ||
           ct_fail(error, "the equation has no derivative of %s", equation->names.unknown);
}

bool ode_require_real(const ode_equation *equation, ct_error *error)
{
    bool real = gaussian_poly_is_real(&equation->forcing);
    for (slong m = 0; m <= equation->order; m++)
        real = real && gaussian_poly_is_real(equation->coefficients + m);
    return real || ct_fail(error, "the coefficients must be real");
}
