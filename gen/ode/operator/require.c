#include "gen/ode/operator/require.h"

#include "runtime/formulas/syntax/error.h"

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
