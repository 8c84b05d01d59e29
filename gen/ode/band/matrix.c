/* Let w raise t by one. On the basis,
 *     D psi(k,t) = t psi(k+1,t-1) - (t+k+1) psi(k+1,t),
 *     u = (1+w)/2 and 1 = -i(1-w)/2, each lowering k by one.
 * So p_m(u) D^m acts as a stencil that depends on t, followed by a polynomial in w that does not.
 * See doc/proofs/solve.md. */
#include "gen/ode/band/matrix.h"

#include "runtime/formulas/syntax/error.h"

/* Bits in all the diagonals together, by estimate: 32 MiB. */
#define MAX_MATRIX_BITS 0x1p28

void band_basis_init(band_basis *basis)
{
    basis->weight = 0;
    fmpq_init(basis->scale);
    fmpq_init(basis->shift);
    fmpq_one(basis->scale);
}

void band_basis_clear(band_basis *basis)
{
    fmpq_clear(basis->scale);
    fmpq_clear(basis->shift);
}

void band_basis_substitution(fmpq_poly_t x, const band_basis *basis)
{
    fmpq_poly_set_fmpq(x, basis->shift);
    fmpq_poly_set_coeff_fmpq(x, 1, basis->scale);
}

/* p(shift + scale u) / scale^m, the coefficient of the m-th derivative in u. */
static void substitute(gaussian_poly *result, const gaussian_poly *p, slong m,
                       const band_basis *basis)
{
    fmpq_poly_t x;
    fmpq_poly_init(x);
    band_basis_substitution(x, basis);
    gaussian_poly_compose(result, p, x);
    fmpq_poly_set_fmpq(x, basis->scale);
    fmpq_poly_inv(x, x);
    fmpq_poly_pow(x, x, (ulong)m);
    gaussian_poly_mul_real(result, result, x);
    fmpq_poly_clear(x);
}

/* Multiplication by p, lowering k by `levels` >= deg p, as a polynomial in w:
 * the sum of p[a] ((1+w)/2)^a (-i(1-w)/2)^(levels-a), by Horner's rule. */
static void multiplication_symbol(gaussian_poly *result, const gaussian_poly *p, slong levels)
{
    gaussian_poly u, one, ones, term;
    gaussian_poly_init(&u);
    gaussian_poly_init(&one);
    gaussian_poly_init(&ones);
    gaussian_poly_init(&term);
    fmpq_poly_set_str(u.re, "2  1/2 1/2");
    fmpq_poly_set_str(one.im, "2  -1/2 1/2");
    fmpq_poly_one(ones.re);
    gaussian_poly_coefficient(result, p, levels);
    for (slong a = levels - 1; a >= 0; a--) {
        gaussian_poly_mul(&ones, &ones, &one);
        gaussian_poly_mul(result, result, &u);
        gaussian_poly_coefficient(&term, p, a);
        gaussian_poly_mul(&term, &term, &ones);
        gaussian_poly_add(result, result, &term);
    }
    gaussian_poly_clear(&u);
    gaussian_poly_clear(&one);
    gaussian_poly_clear(&ones);
    gaussian_poly_clear(&term);
}

/* The coefficient of psi(k+m,t-l) in D^m psi(k,t). Leibniz's rule on (u-i)^t (u+i)^-(t+k+1) gives
 * (-1)^(m-l) binomial(m,l) t(t-1)...(t-l+1) (t+k+1)(t+k+2)...(t+k+m-l). */
static void derivative_stencil(fmpq_poly_t result, slong m, slong l, slong k)
{
    fmpz_t binomial;
    fmpz_init(binomial);
    fmpz_bin_uiui(binomial, (ulong)m, (ulong)l);
    fmpq_poly_set_fmpz(result, binomial);
    fmpq_poly_t factor;
    fmpq_poly_init(factor);
    for (slong n = 0; n < m; n++) {
        fmpq_poly_set_coeff_si(factor, 1, n < l ? 1 : -1);
        fmpq_poly_set_coeff_si(factor, 0, n < l ? -n : -(k + 1 + n - l));
        fmpq_poly_mul(result, result, factor);
    }
    fmpq_poly_clear(factor);
    fmpz_clear(binomial);
}

static void add_derivative(band_matrix *matrix, const gaussian_poly *p, slong m,
                           const band_basis *basis)
{
    gaussian_poly coefficient, symbol, term;
    gaussian_poly_init(&coefficient);
    gaussian_poly_init(&symbol);
    gaussian_poly_init(&term);
    fmpq_poly_t stencil;
    fmpq_poly_init(stencil);
    substitute(&coefficient, p, m, basis);
    multiplication_symbol(&symbol, &coefficient, m + matrix->excess);
    for (slong l = 0; l <= m; l++) {
        derivative_stencil(stencil, m, l, matrix->weight);
        for (slong a = 0; a <= gaussian_poly_degree(&symbol); a++) {
            gaussian_poly *const diagonal = &matrix->diagonals[matrix->order + a - l];
            gaussian_poly_coefficient(&term, &symbol, a);
            gaussian_poly_mul_real(&term, &term, stencil);
            gaussian_poly_add(diagonal, diagonal, &term);
        }
    }
    fmpq_poly_clear(stencil);
    gaussian_poly_clear(&coefficient);
    gaussian_poly_clear(&symbol);
    gaussian_poly_clear(&term);
}

static double estimated_bits(const band_matrix *matrix, const ode_equation *equation,
                             const band_basis *basis)
{
    const double step = (double)(fmpq_height_bits(basis->scale) + fmpq_height_bits(basis->shift));
    double bits = 0;
    for (slong m = 0; m <= equation->order; m++)
        bits += (double)gaussian_poly_bits(&equation->coefficients[m]);
    return (bits + step * (double)matrix->count) * (double)(matrix->count * (matrix->order + 1));
}

bool band_matrix_init(band_matrix *matrix, const ode_equation *equation, const band_basis *basis,
                      ct_error *error)
{
    if (!ode_require_no_eigenvalue(equation, error))
        return false;
    if (!gaussian_poly_is_zero(&equation->forcing))
        return ct_fail_at(error, equation->forcing_place.offset, equation->forcing_place.length,
                          "a band matrix needs a homogeneous equation, and this term has no %s",
                          equation->names.unknown);
    const slong order = equation->order;
    slong excess = -order;
    for (slong m = 0; m <= order; m++)
        if (!gaussian_poly_is_zero(&equation->coefficients[m]))
            excess = FLINT_MAX(excess, gaussian_poly_degree(&equation->coefficients[m]) - m);
    *matrix = (band_matrix){basis->weight, order, excess, 2 * order + excess + 1, NULL};
    if (estimated_bits(matrix, equation, basis) > MAX_MATRIX_BITS)
        return ct_fail(error, "the diagonals would take over 32 MiB; use shorter numbers in the "
                              "equation, the scale and the shift");
    matrix->diagonals = gaussian_poly_vec_init(matrix->count);
    for (slong m = 0; m <= order; m++)
        if (!gaussian_poly_is_zero(&equation->coefficients[m]))
            add_derivative(matrix, &equation->coefficients[m], m, basis);
    return true;
}

void band_matrix_clear(band_matrix *matrix)
{
    gaussian_poly_vec_clear(matrix->diagonals, matrix->count);
}
