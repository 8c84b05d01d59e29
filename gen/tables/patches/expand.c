/* The Taylor series of a solution and of its derivative, on one patch. */
#include "gen/tables/patches/fit.h"

#include ARB_HEADER(acb_poly.h)
#include <math.h>

/* The derivative needs one more term than a patch has. */
enum { TERMS = PATCH_TERMS + 1, MOVED_TERMS = 2 * PATCH_TERMS, NEGLIGIBLE_BITS = 130 };

static void get_term_size(mag_t size, acb_srcptr coefficients, slong k, const mag_t radius)
{
    mag_t power;
    mag_init(power);
    mag_pow_ui(power, radius, (ulong)k);
    acb_get_mag(size, coefficients + k);
    mag_mul(size, size, power);
    mag_clear(power);
}

/* Beside the terms that vary, at half the radius. */
static bool is_negligible(const mag_t tail, acb_srcptr coefficients, const mag_t radius)
{
    mag_t size;
    mag_init(size);
    bool negligible = false;
    for (slong k = 1; k < TERMS && !negligible; k++) {
        get_term_size(size, coefficients, k, radius);
        mag_mul_2exp_si(size, size, -k - NEGLIGIBLE_BITS);
        negligible = mag_cmp(tail, size) <= 0;
    }
    mag_clear(size);
    return negligible;
}

/* The function is p + g, with |g| <= tails[0] and |g'| <= tails[1] on the disc. By Cauchy's
 * estimate no Taylor term of g exceeds tails[0] there. So the first TERMS of them widen those of p,
 * and the rest of g is at most (TERMS + 1) tails[0]; likewise for g'. The later terms of p join the
 * rest. */
static void share_out_tails(acb_ptr p, mag_ptr tails, const mag_t radius)
{
    mag_t size;
    mag_init_set(size, tails);
    for (slong k = 0; k < TERMS; k++) {
        acb_add_error_mag(p + k, size);
        mag_div(size, size, radius);
    }
    mag_mul_ui(tails, tails, TERMS + 1);
    mag_mul_ui(tails + 1, tails + 1, TERMS + 1);
    for (slong k = TERMS; k < MOVED_TERMS; k++) {
        get_term_size(size, p, k, radius);
        mag_add(tails, tails, size);
        mag_mul_ui(size, size, (ulong)k);
        mag_div(size, size, radius);
        mag_add(tails + 1, tails + 1, size);
    }
    mag_clear(size);
}

/* As ivp_solution_expand for TERMS terms, but about another point, without a walk to it: beside a
 * singular start, a walk would leave a tiny radius of convergence. A tail that would blur the
 * coefficients is given as infinite, which asks for a smaller patch and not for more precision. */
static void expand_beside(acb_ptr p, mag_ptr tails, const ivp_solution *solution,
                          const gaussian_number *centre, const mag_t radius)
{
    gaussian_number difference;
    acb_t offset;
    mag_t wider;
    gaussian_init(&difference);
    acb_init(offset);
    mag_init(wider);
    gaussian_sub(&difference, centre, &solution->point);
    gaussian_get_acb(offset, &difference, solution->prec);
    acb_get_mag(wider, offset);
    mag_add(wider, wider, radius);
    ivp_solution_expand(p, tails, tails + 1, solution, MOVED_TERMS, wider);
    _acb_poly_taylor_shift(p, offset, MOVED_TERMS, solution->prec);
    if (is_negligible(tails, p, radius)) {
        share_out_tails(p, tails, radius);
    } else {
        mag_inf(tails);
        mag_inf(tails + 1);
    }
    gaussian_clear(&difference);
    acb_clear(offset);
    mag_clear(wider);
}

void patch_expand(patch_series series[2], const ivp_solution *solution,
                  const gaussian_number *centre, const ct_patch *patch)
{
    acb_ptr coefficients = _acb_vec_init(MOVED_TERMS);
    mag_ptr tails = _mag_vec_init(4), radius = tails + 2, last = tails + 3;
    mag_set_d(radius, 2 * patch->reach / patch->scale);
    if (gaussian_equal(centre, &solution->point))
        ivp_solution_expand(coefficients, tails, tails + 1, solution, TERMS, radius);
    else
        expand_beside(coefficients, tails, solution, centre, radius);
    get_term_size(last, coefficients, PATCH_TERMS, radius);
    mag_add(tails, tails, last);
    for (int d = 0; d < 2; d++) {
        series[d].reach = patch->reach;
        mag_set(series[d].tail, tails + d);
        for (slong k = 0; k < PATCH_TERMS; k++) {
            acb_struct *const c = series[d].c + k;
            acb_mul_si(c, coefficients + k + d, d == 0 ? 1 : k + 1, solution->prec);
            acb_mul_2exp_si(c, c, -ilogb(patch->scale) * k);
        }
    }
    _acb_vec_clear(coefficients, MOVED_TERMS);
    _mag_vec_clear(tails, 4);
}
