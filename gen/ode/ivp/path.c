#include "gen/ode/ivp/ivp.h"

enum { GUARD_BITS = 64 };

static void get_derivatives(acb_ptr values, const ivp_solution *solution)
{
    const slong order = solution->equation->order;
    mag_t radius;
    fmpz_t factorial;
    mag_init(radius);
    fmpz_init(factorial);
    ivp_solution_expand(values, NULL, NULL, solution, order, radius);
    for (slong k = 0; k < order; k++) {
        fmpz_fac_ui(factorial, (ulong)k);
        acb_mul_fmpz(values + k, values + k, factorial, solution->prec);
    }
    mag_clear(radius);
    fmpz_clear(factorial);
}

/* Sets *spread to the bits by which solutions drift apart on the way. */
static bool walk(acb_ptr values, slong *spread, const ivp_path *path, slong prec, ct_error *error)
{
    ivp_solution solution;
    if (!ivp_solution_init(&solution, path->origin, prec, error))
        return false;
    bool arrived = true;
    for (slong i = 0; arrived && i < path->count; i++)
        arrived = ivp_solution_walk(&solution, &path->corners[i], error);
    if (arrived)
        get_derivatives(values, &solution);
    *spread = solution.spread;
    ivp_solution_clear(&solution);
    return arrived;
}

static bool any_is_accurate(acb_srcptr values, slong count, slong bits)
{
    for (slong k = 0; k < count; k++)
        if (!acb_is_zero(values + k) && acb_rel_accuracy_bits(values + k) >= bits)
            return true;
    return false;
}

/* The new problem knows nothing of the bits lost on the way, and would take a small solution for
 * zero. So they are made up for here. */
static bool values_at_end(acb_ptr values, slong prec, const void *context, ct_error *error)
{
    const ivp_path *const path = context;
    slong spread = 0;
    for (slong bits = prec + GUARD_BITS;; bits *= 2) {
        if (!walk(values, &spread, path, bits, error))
            return false;
        if (any_is_accurate(values, path->origin->equation->order, prec) ||
            bits >= 2 * (prec + spread))
            return true;
    }
}

ivp_problem ivp_path_problem(const ivp_path *path)
{
    const ode_equation *const equation = path->origin->equation;
    return (ivp_problem){equation, path->corners[path->count - 1], equation->order, values_at_end,
                         path};
}
