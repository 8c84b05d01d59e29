#include "gen/support/roots.h"

#include ARB_HEADER(arb_fmpz_poly.h)

arb_ptr real_roots(slong *count, const fmpz_poly_t poly, slong precision)
{
    *count = 0;
    if (fmpz_poly_degree(poly) < 1)
        return _arb_vec_init(1);
    fmpz_poly_t simple;
    fmpz_poly_init(simple);
    fmpz_poly_derivative(simple, poly);
    fmpz_poly_gcd(simple, simple, poly);
    fmpz_poly_div(simple, poly, simple);
    const slong degree = fmpz_poly_degree(simple);
    acb_struct *const roots = _acb_vec_init(degree);
    arb_fmpz_poly_complex_roots(roots, simple, 0, precision);
    while (*count < degree && acb_is_real(roots + *count))
        ++*count;
    arb_struct *const real = _arb_vec_init(*count + 1);
    for (slong i = 0; i < *count; i++)
        arb_swap(real + i, acb_realref(roots + i));
    _acb_vec_clear(roots, degree);
    fmpz_poly_clear(simple);
    return real;
}
