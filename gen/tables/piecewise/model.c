#include "gen/tables/piecewise/model.h"

#include "gen/support/doubles.h"

#include <math.h>

void model_init(taylor_model *model)
{
    *model = (taylor_model){0};
    arb_poly_init(model->poly);
    arb_poly_init(model->spill);
}

void model_clear(taylor_model *model)
{
    arb_poly_clear(model->poly);
    arb_poly_clear(model->spill);
}

void model_variable(arb_t s, const taylor_model *model, double x)
{
    arb_set_d(s, x - model->centre);
    arb_mul_2exp_si(s, s, -model->shift);
}

void model_argument(arb_t x, const taylor_model *model, const arb_t s)
{
    arb_t centre;
    arb_init(centre);
    arb_set_d(centre, model->centre);
    arb_mul_2exp_si(x, s, model->shift);
    arb_add(x, x, centre, MODEL_PRECISION);
    arb_clear(centre);
}

/* The span has |s| <= 1, and the reach goes at least 2^-19 past it. */
static void place(taylor_model *model, ct_interval span, double centre)
{
    const double distance = fmax(fmax(centre - span.lo, span.hi - centre), 0x1p-1022);
    const double fraction = frexp(distance, &model->shift);
    if (fraction == 0.5)
        model->shift--;
    model->span = span;
    model->centre = centre;
    model->reach = ldexp(distance, -model->shift) + 0x1p-18;
}

/* The centre less the solution's point. */
static void centre_offset(arb_t offset, const taylor_model *model, const ivp_solution *solution)
{
    gaussian_number difference;
    gaussian_init(&difference);
    gaussian_set_double(&difference, model->centre);
    gaussian_sub(&difference, &difference, &solution->point);
    arb_set_fmpq(offset, difference.re, MODEL_PRECISION);
    gaussian_clear(&difference);
}

/* A tail of at most T on the disc of radius R has coefficients below T/R^k (Cauchy). On half that
 * disc, its j-th derivative is therefore below |t|^(K-j) T/R^K times the sum of (K+i)^j 2^-i over
 * i >= 0. For K >= 32 and j <= 3 that sum is below 4 K (K-1) ... (K-j+1), so the one term
 * [+/- 4T/R^K] t^K stands for the tail, and may be differentiated three times. */
static void expand_on_half_disc(arb_poly_t poly, const ivp_solution *solution, slong count,
                                const mag_t radius)
{
    acb_ptr coefficients = _acb_vec_init(count);
    mag_t tail, power;
    mag_init(tail);
    mag_init(power);
    ivp_solution_expand(coefficients, tail, NULL, solution, count, radius);
    arb_poly_fit_length(poly, count + 1);
    for (slong k = 0; k < count; k++)
        arb_set_round(poly->coeffs + k, acb_realref(coefficients + k), MODEL_PRECISION);
    mag_pow_ui_lower(power, radius, (ulong)count);
    mag_mul_2exp_si(tail, tail, 2);
    arb_zero(poly->coeffs + count);
    mag_div(arb_radref(poly->coeffs + count), tail, power);
    _arb_poly_set_length(poly, count + 1);
    _arb_poly_normalise(poly);
    mag_clear(tail);
    mag_clear(power);
    _acb_vec_clear(coefficients, count);
}

/* Shifts the first `count` terms and the tail's term separately. The latter keeps its leading
 * coefficient, and the rest of it is the spill. */
static void move_to_centre(taylor_model *model, const arb_t offset, slong count)
{
    arb_t tail;
    arb_init(tail);
    arb_poly_get_coeff_arb(tail, model->poly, count);
    arb_poly_truncate(model->poly, count);
    arb_poly_taylor_shift(model->poly, model->poly, offset, MODEL_PRECISION);
    arb_poly_set_coeff_arb(model->poly, count, tail);
    arb_poly_set_coeff_si(model->spill, count, 1);
    arb_poly_taylor_shift(model->spill, model->spill, offset, MAG_BITS);
    arb_poly_truncate(model->spill, count);
    arb_poly_scalar_mul(model->spill, model->spill, tail, MAG_BITS);
    arb_clear(tail);
}

static void differentiate_and_scale(arb_poly_t poly, int derivative, int shift)
{
    if (derivative == 1)
        arb_poly_derivative(poly, poly, MODEL_PRECISION);
    for (slong k = 1; k < poly->length; k++)
        arb_mul_2exp_si(poly->coeffs + k, poly->coeffs + k, k * shift);
}

void model_absorb_spill(taylor_model *model)
{
    if (model->spill->length > 0)
        arb_poly_add(model->poly, model->poly, model->spill, MODEL_PRECISION);
    arb_poly_zero(model->spill);
}

void model_expand(taylor_model *model, const ivp_solution *solution, ct_interval span,
                  double centre, int derivative, slong count)
{
    place(model, span, centre);
    arb_t offset;
    mag_t radius, extra;
    arb_init(offset);
    mag_init(radius);
    mag_init(extra);
    centre_offset(offset, model, solution);
    arb_get_mag(extra, offset);
    mag_set_d(radius, model->reach);
    mag_mul_2exp_si(radius, radius, model->shift);
    mag_add(radius, radius, extra);
    mag_mul_2exp_si(radius, radius, 1);
    expand_on_half_disc(model->poly, solution, count, radius);
    arb_poly_zero(model->spill);
    if (!arb_is_zero(offset))
        move_to_centre(model, offset, count);
    differentiate_and_scale(model->poly, derivative, model->shift);
    differentiate_and_scale(model->spill, derivative, model->shift);
    model->tail_index = count - derivative;
    arb_clear(offset);
    mag_clear(radius);
    mag_clear(extra);
}

/* Schroeder's iteration s - p p'/(p'^2 - p p''), which is quadratic at multiple zeros too. */
static bool iterate_to_zero(arb_t s, const arb_poly_t poly, const arb_poly_t slope)
{
    enum { ROUNDS = 12 };
    arb_ptr p = _arb_vec_init(3);
    bool found = false;
    for (int round = 0; round < ROUNDS && !found && arf_cmpabs_2exp_si(arb_midref(s), 2) < 0;
         round++) {
        arb_poly_evaluate_horner(p, poly, s, MODEL_PRECISION);
        found = arb_contains_zero(p);
        if (found)
            break;
        arb_poly_evaluate2_horner(p + 1, p + 2, slope, s, MODEL_PRECISION);
        arb_mul(p + 2, p + 2, p, MODEL_PRECISION);
        arb_submul(p + 2, p + 1, p + 1, MODEL_PRECISION);
        arb_mul(p, p, p + 1, MODEL_PRECISION);
        arb_get_mid_arb(p + 2, p + 2);
        if (arb_is_zero(p + 2) || arb_is_zero(p + 1))
            break;
        arb_div(p, p, p + 2, MODEL_PRECISION);
        arb_add(s, s, p, MODEL_PRECISION);
        arb_get_mid_arb(s, s);
        found = arf_cmpabs_2exp_si(arb_midref(p), -60) < 0;
    }
    _arb_vec_clear(p, 3);
    return found;
}

bool model_find_zero(double *nearest, const taylor_model *model)
{
    arb_t s;
    arb_poly_t slope;
    arb_init(s);
    arb_poly_init(slope);
    arb_poly_derivative(slope, model->poly, MODEL_PRECISION);
    const bool found = iterate_to_zero(s, model->poly, slope);
    model_argument(s, model, s);
    const double zero = nearest_double(s);
    arb_clear(s);
    arb_poly_clear(slope);
    *nearest = fmin(fmax(zero, model->span.lo), model->span.hi);
    return found && fabs(zero - *nearest) <= (model->span.hi - model->span.lo) / 2;
}
