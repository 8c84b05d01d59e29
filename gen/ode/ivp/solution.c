/* A solution at its start, and its local expansions. */
#include "gen/ode/ivp/bound.h"
#include "gen/ode/ivp/series.h"
#include "gen/ode/ivp/step.h"
#include "runtime/formulas/syntax/error.h"

static const char *plural(slong count)
{
    return count == 1 ? "" : "s";
}

/* Turns derivatives into Taylor coefficients. One that the recurrence fixes must agree with it. */
static bool check_seeds(acb_ptr seeds, slong count, const ivp_recurrence *recurrence, slong prec,
                        ct_error *error)
{
    ivp_row row;
    acb_t implied;
    fmpz_t factorial;
    ivp_row_init(&row, recurrence);
    acb_init(implied);
    fmpz_init_set_ui(factorial, 1);
    bool ok = true;
    for (slong n = 0; ok && n < count; n++) {
        acb_div_fmpz(seeds + n, seeds + n, factorial, prec);
        fmpz_mul_si(factorial, factorial, n + 1);
        ivp_row_load(&row, n);
        ivp_row_apply(implied, &row, true, seeds + FLINT_MAX(n - 1, 0), prec);
        if (!acb_is_finite(seeds + n)) {
            ok = ct_fail(error, "initial value %ld is not finite", n + 1);
        } else if (fmpz_is_zero(row.re)) {
            ok = acb_contains_zero(implied) ||
                 ct_fail(error, "the initial values are inconsistent: no power series solution at "
                                "the start, a singular point, begins with them");
        } else {
            acb_div_fmpz(implied, implied, row.re, prec);
            ok = acb_overlaps(implied, seeds + n) ||
                 ct_fail(error,
                         "initial value %ld (the derivative of order %ld) is inconsistent with the "
                         "equation, which fixes it at the start%s",
                         n + 1, n, recurrence->singular ? ", a singular point" : "");
            acb_swap(implied, seeds + n);
        }
    }
    ivp_row_clear(&row);
    acb_clear(implied);
    fmpz_clear(factorial);
    return ok;
}

static bool count_seeds(slong *count, const ivp_recurrence *recurrence, slong given,
                        ct_error *error)
{
    fmpz_t needed;
    fmpz_init(needed);
    ivp_recurrence_seed_count(needed, recurrence);
    bool enough = fmpz_cmp_si(needed, given) <= 0;
    if (enough) {
        *count = fmpz_get_si(needed);
    } else {
        char *text = fmpz_get_str(NULL, 10, needed);
        ct_error_set(error, 0, 0, 0,
                     "%ld initial value%s cannot determine the solution: %s needs %s", given,
                     plural(given),
                     recurrence->singular ? "at the start, a singular point, a power series"
                                          : "the equation",
                     text);
        flint_free(text);
    }
    fmpz_clear(needed);
    return enough;
}

/* All but the recurrence, which comes first. */
static void allocate(ivp_solution *solution, const gaussian_number *point, acb_srcptr seeds)
{
    slong order = solution->equation->order;
    gaussian_init(&solution->point);
    gaussian_set(&solution->point, point);
    solution->seeds = _acb_vec_init(FLINT_MAX(solution->seed_count, order));
    _acb_vec_set(solution->seeds, seeds, solution->seed_count);
    acb_mat_init(solution->frame, order, order);
    solution->errors = _mag_vec_init(order);
    solution->stretch = _mag_vec_init(order);
}

bool ivp_solution_init(ivp_solution *solution, const ivp_problem *problem, slong prec,
                       ct_error *error)
{
    const ode_equation *equation = problem->equation;
    if (!ode_require_derivative(equation, error) || !ode_require_no_eigenvalue(equation, error))
        return false;
    *solution = (ivp_solution){.equation = equation, .prec = prec};
    if (!ivp_recurrence_init(&solution->recurrence, equation, &problem->start, error))
        return false;
    slong given = problem->initial_count;
    acb_ptr seeds = _acb_vec_init(given + 1);
    bool ok = (given == 0 || problem->initial(seeds, prec, problem->context, error)) &&
              check_seeds(seeds, given, &solution->recurrence, prec, error) &&
              count_seeds(&solution->seed_count, &solution->recurrence, given, error);
    if (ok) {
        allocate(solution, &problem->start, seeds);
        ivp_frame_reset(solution);
    } else {
        ivp_recurrence_clear(&solution->recurrence);
    }
    _acb_vec_clear(seeds, given + 1);
    return ok;
}

void ivp_solution_init_copy(ivp_solution *copy, const ivp_solution *solution)
{
    *copy = *solution;
    ivp_recurrence_init_scaled(&copy->recurrence, &solution->recurrence, NULL);
    allocate(copy, &solution->point, solution->seeds);
    acb_mat_set(copy->frame, solution->frame);
    for (slong k = 0; k < solution->equation->order; k++) {
        mag_set(copy->errors + k, solution->errors + k);
        mag_set(copy->stretch + k, solution->stretch + k);
    }
}

void ivp_solution_clear(ivp_solution *solution)
{
    slong order = solution->recurrence.order;
    gaussian_clear(&solution->point);
    ivp_recurrence_clear(&solution->recurrence);
    _acb_vec_clear(solution->seeds, FLINT_MAX(solution->seed_count, order));
    acb_mat_clear(solution->frame);
    _mag_vec_clear(solution->errors, order);
    _mag_vec_clear(solution->stretch, order);
}

void ivp_solution_radius(mag_t radius, const ivp_solution *solution)
{
    ivp_leading_radius(radius, &solution->recurrence);
}

void ivp_solution_tail(mag_t tail, const ivp_solution *solution, acb_srcptr coefficients,
                       slong count, const mag_t radius, slong d)
{
    if (count <= d) {
        mag_inf(tail);
        return;
    }
    if (mag_is_zero(radius)) {
        mag_zero(tail);
        return;
    }
    /* Past the order, binomial(n, d) <= 2^n stands in for the sharper bound. */
    bool sharp = d <= solution->equation->order;
    mag_t factor;
    mag_init(factor);
    mag_mul_2exp_si(factor, radius, sharp ? 0 : 1);
    ivp_tail(tail, &solution->recurrence, true, coefficients + count - 1, count, factor);
    for (slong i = 0; i < d; i++) {
        mag_mul_ui(tail, tail, (ulong)(sharp ? count - i : i + 1));
        mag_div(tail, tail, radius);
    }
    mag_clear(factor);
}

void ivp_solution_expand(acb_ptr coefficients, mag_t tail, mag_t derivative_tail,
                         const ivp_solution *solution, slong count, const mag_t radius)
{
    ivp_row row;
    ivp_row_init(&row, &solution->recurrence);
    _acb_vec_set(coefficients, solution->seeds, FLINT_MIN(count, solution->seed_count));
    for (slong n = solution->seed_count; n < count; n++) {
        ivp_row_load(&row, n);
        ivp_row_apply(coefficients + n, &row, true, coefficients + FLINT_MAX(n - 1, 0),
                      solution->prec);
        acb_div_fmpz(coefficients + n, coefficients + n, row.re, solution->prec);
    }
    ivp_row_clear(&row);
    if (tail)
        ivp_solution_tail(tail, solution, coefficients, count, radius, 0);
    if (derivative_tail)
        ivp_solution_tail(derivative_tail, solution, coefficients, count, radius, 1);
}
