#include "gen/support/roots.h"

#include ARB_HEADER(arb_fmpz_poly.h)

void squarefree_part(fmpz_poly_t result, const fmpz_poly_t poly)
{
    fmpz_poly_t repeated;
    fmpz_poly_init(repeated);
    fmpz_poly_derivative(repeated, poly);
    fmpz_poly_gcd(repeated, repeated, poly);
    fmpz_poly_div(result, poly, repeated);
    fmpz_poly_clear(repeated);
}

arb_ptr real_roots(slong *count, const fmpz_poly_t poly, slong precision)
{
    *count = 0;
    if (fmpz_poly_degree(poly) < 1)
        return _arb_vec_init(1);
    fmpz_poly_t simple;
    fmpz_poly_init(simple);
    squarefree_part(simple, poly);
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
