/* The oracle differentiates the basis functions as rational functions of x. */
#include "gen/ode/band/matrix.h"
#include "gen/ode/operator/fraction.h"
#include "tests/support/harness.h"

static void set_part(fmpz_poly_q_t result, const fmpq_poly_t p)
{
    fmpq_poly_get_numerator(result->num, p);
    fmpz_poly_set_fmpz(result->den, fmpq_poly_denref(p));
}

/* result *= base^exponent */
static void multiply_by(fraction *result, const gaussian_poly *base, slong exponent)
{
    fraction factor;
    fraction_init(&factor);
    set_part(factor.re, base->re);
    set_part(factor.im, base->im);
    if (exponent < 0)
        fraction_invert(&factor);
    for (slong i = 0; i < labs(exponent); i++)
        fraction_mul(result, result, &factor);
    fraction_clear(&factor);
}

static void set_psi(fraction *result, slong k, slong t, const band_basis *basis)
{
    gaussian_poly u;
    gaussian_poly_init(&u);
    fmpq_poly_set_fmpq(u.re, basis->shift);
    fmpq_poly_neg(u.re, u.re);
    fmpq_poly_set_coeff_si(u.re, 1, 1);
    fmpq_poly_scalar_div_fmpq(u.re, u.re, basis->scale);
    fmpz_poly_q_one(result->re);
    fmpz_poly_q_zero(result->im);
    fmpq_poly_set_si(u.im, -1);
    multiply_by(result, &u, t);
    fmpq_poly_set_si(u.im, 1);
    multiply_by(result, &u, -(t + k + 1));
    gaussian_poly_clear(&u);
}

static void subtract_operator(fraction *sum, const ode_equation *equation, const band_basis *basis,
                              slong t)
{
    fraction term;
    fraction_init(&term);
    for (slong m = 0; m <= equation->order; m++) {
        set_psi(&term, basis->weight, t, basis);
        for (slong i = 0; i < m; i++)
            fraction_differentiate(&term);
        multiply_by(&term, &equation->coefficients[m], 1);
        fraction_negate(&term);
        fraction_add(sum, sum, &term);
    }
    fraction_clear(&term);
}

static void add_diagonals(fraction *sum, const band_matrix *matrix, const band_basis *basis,
                          slong t)
{
    fraction term;
    fraction_init(&term);
    gaussian_poly index, entry;
    gaussian_poly_init(&index);
    gaussian_poly_init(&entry);
    fmpq_poly_set_si(index.re, t);
    for (slong d = 0; d < matrix->count; d++) {
        assert_true(gaussian_poly_degree(&matrix->diagonals[d]) <= matrix->order);
        gaussian_poly_compose(&entry, &matrix->diagonals[d], index.re);
        set_psi(&term, matrix->weight - matrix->excess, t + d - matrix->order, basis);
        multiply_by(&term, &entry, 1);
        fraction_add(sum, sum, &term);
    }
    gaussian_poly_clear(&index);
    gaussian_poly_clear(&entry);
    fraction_clear(&term);
}

static void random_equation(char *text, size_t *length)
{
    for (long m = random_integer(0, 4); m >= 0; m--) {
        *length +=
            (size_t)sprintf(text + *length, "+(%ld/3*x^%ld + %ldi*x^%ld + %ld)*f%.*s",
                            random_integer(1, 9), random_integer(0, 4), random_integer(-2, 2),
                            random_integer(0, 2), random_integer(0, 5), (int)m, "''''");
        m -= random_integer(0, 3) == 0;
    }
}

TEST(diagonals_agree_with_direct_differentiation)
{
    band_basis basis;
    band_basis_init(&basis);
    for (long round = test_rounds(25); round > 0; round--) {
        char text[400];
        size_t length = 0;
        random_equation(text, &length);
        basis.weight = random_integer(-3, 4);
        fmpq_set_si(basis.scale, random_integer(1, 4), (ulong)random_integer(1, 3));
        fmpq_set_si(basis.shift, random_integer(-2, 2), (ulong)random_integer(1, 3));
        ode_equation equation;
        band_matrix matrix;
        assert_true(ode_equation_parse(&equation, text, length, NULL));
        assert_true(band_matrix_init(&matrix, &equation, &basis, NULL));
        /* order + 1 values of t determine each diagonal. */
        for (slong t = -2; t <= equation.order - 2; t++) {
            fraction difference;
            fraction_init(&difference);
            add_diagonals(&difference, &matrix, &basis, t);
            subtract_operator(&difference, &equation, &basis, t);
            expect(fraction_is_zero(&difference), "%s, k = %ld, t = %ld", text, basis.weight, t);
            fraction_clear(&difference);
        }
        band_matrix_clear(&matrix);
        ode_equation_clear(&equation);
    }
    band_basis_clear(&basis);
}
