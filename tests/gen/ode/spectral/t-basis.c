/* The oracle is the Taylor series of the basis functions, from their definition. */
#include "gen/ode/spectral/expansion.h"
#include "tests/support/harness.h"

#include <flint/fmpz_vec.h>

#include ARB_HEADER(arb_poly.h)

enum { BITS = 256, MAX_ORDER = 4 };

static void taylor_series(arb_poly_t sum, const spectral_expansion *f, const fmpq_t x, slong terms)
{
    arb_poly_t a, sine, cosine;
    arb_poly_init(a);
    arb_poly_init(sine);
    arb_poly_init(cosine);
    arb_t c;
    arb_init(c);
    fmpq_t offset;
    fmpq_init(offset);
    fmpq_sub(offset, x, f->basis.shift);
    arb_set_fmpq(c, offset, BITS);
    arb_poly_set_coeff_arb(a, 0, c);
    arb_poly_set_coeff_si(a, 1, 1);
    arb_set_fmpq(c, f->basis.scale, BITS);
    arb_poly_scalar_div(a, a, c, BITS);
    arb_poly_atan_series(a, a, terms, BITS);
    arb_poly_zero(sum);
    for (slong i = 0; i < f->length; i++) {
        arb_set_si(c, spectral_frequency(&f->basis, i));
        arb_poly_scalar_mul(sine, a, c, BITS);
        arb_poly_sin_cos_series(sine, cosine, sine, terms, BITS);
        arb_set_fmpz(c, f->coefficients + i);
        arb_poly_scalar_mul(sine, spectral_is_sine(&f->basis, i) ? sine : cosine, c, BITS);
        arb_poly_add(sum, sum, sine, BITS);
    }
    arb_poly_cos_series(cosine, a, terms, BITS);
    arb_set_si(c, f->basis.level + 1);
    arb_poly_pow_arb_series(cosine, cosine, c, terms, BITS);
    arb_poly_mullow(sum, sum, cosine, terms, BITS);
    arb_set_fmpq(c, f->factor, BITS);
    arb_poly_scalar_mul(sum, sum, c, BITS);
    fmpq_clear(offset);
    arb_clear(c);
    arb_poly_clear(a);
    arb_poly_clear(sine);
    arb_poly_clear(cosine);
}

static void differentiate(arb_t sum, spectral_operator op, const spectral_expansion *f,
                          const fmpq_t x)
{
    arb_poly_t series;
    arb_poly_init(series);
    taylor_series(series, f, x, op.order + 1);
    fmpq_t p;
    fmpq_init(p);
    arb_t factor, derivative;
    arb_init(factor);
    arb_init(derivative);
    arb_zero(sum);
    for (slong m = 0; m <= op.order; m++) {
        fmpq_poly_evaluate_fmpq(p, op.coefficients[m].re, x);
        arb_set_fmpq(factor, p, BITS);
        arb_poly_get_coeff_arb(derivative, series, 0);
        arb_addmul(sum, factor, derivative, BITS);
        arb_poly_derivative(series, series, BITS);
    }
    arb_clear(factor);
    arb_clear(derivative);
    fmpq_clear(p);
    arb_poly_clear(series);
}

static void random_expansion(spectral_expansion *f)
{
    spectral_basis basis;
    spectral_basis_init(&basis, random_integer(-3, 6), (spectral_parity)random_integer(0, 2));
    fmpq_set_si(basis.scale, random_integer(1, 9), (ulong)random_integer(1, 4));
    fmpq_set_si(basis.shift, basis.parity == SPECTRAL_BOTH ? random_integer(-4, 4) : 0, 3);
    spectral_expansion_init(f, &basis, random_integer(1, 30));
    for (slong i = 0; i < f->length; i++)
        fmpz_set_si(f->coefficients + i, random_integer(-99, 99));
    spectral_basis_clear(&basis);
}

static void check_value(const spectral_expansion *f, const fmpq_t x, const arb_t wanted, long round)
{
    arb_t value;
    arb_init(value);
    spectral_expansion_value(value, f, x, 200);
    expect(arb_overlaps(value, wanted) && mag_cmp_2exp_si(arb_radref(value), -100) < 0 &&
               mag_cmp_2exp_si(arb_radref(wanted), -100) < 0,
           "round %ld: %s, not %s", round, arb_get_str(value, 20, 0), arb_get_str(wanted, 20, 0));
    spectral_expansion_value(value, f, x, 2);
    expect(arb_overlaps(value, wanted), "round %ld, at low precision", round);
    arb_clear(value);
}

/* The squared norm of the image, by the Gram matrix and by the adjoint. */
static void expect_norms_agree(const spectral_matrix *matrix, const fmpz *vector, const fmpz *image)
{
    fmpz *const pulled = _fmpz_vec_init(matrix->columns);
    fmpz_t norm, entry;
    fmpz_init(norm);
    fmpz_init(entry);
    spectral_matrix_apply_adjoint(pulled, matrix, image, matrix->rows);
    spectral_dot(norm, image, image, matrix->rows, &matrix->row_basis);
    _fmpz_vec_dot(entry, pulled, vector, matrix->columns);
    expect(fmpz_equal(entry, norm), "the adjoint gives another norm");
    for (slong i = 0; i < matrix->columns; i++)
        for (slong j = 0; j < matrix->columns; j++) {
            spectral_matrix_gram(entry, matrix, i, matrix, j);
            fmpz_submul(pulled + i, entry, vector + j);
        }
    expect(_fmpz_vec_is_zero(pulled, matrix->columns), "the Gram matrix differs");
    fmpz_clear(norm);
    fmpz_clear(entry);
    _fmpz_vec_clear(pulled, matrix->columns);
}

static void check_random_operator(long round)
{
    spectral_expansion f, image;
    random_expansion(&f);
    gaussian_poly *const p = gaussian_poly_vec_init(MAX_ORDER + 1);
    const spectral_operator op = {p, random_integer(0, MAX_ORDER)};
    const slong swaps = random_integer(0, 1);
    for (slong m = 0; m <= op.order; m++) {
        for (slong power = random_integer(-1, 5); power >= 0; power--)
            if (f.basis.parity == SPECTRAL_BOTH || (power + m) % 2 == swaps)
                fmpq_poly_set_coeff_si(p[m].re, power, random_integer(-9, 9));
        fmpq_poly_scalar_div_si(p[m].re, p[m].re, random_integer(1, 5));
    }
    const slong level = f.basis.level - spectral_excess(op) - random_integer(0, 3);
    spectral_matrix matrix;
    ct_error error;
    expect(spectral_matrix_init(&matrix, op, &f.basis, level, f.length, &error), "round %ld",
           round);
    spectral_expansion_init(&image, &matrix.row_basis, matrix.rows);
    spectral_matrix_apply(image.coefficients, &matrix, f.coefficients);
    fmpq_div_fmpz(image.factor, image.factor, matrix.denominator);
    expect_norms_agree(&matrix, f.coefficients, image.coefficients);
    fmpq_t x;
    fmpq_init(x);
    fmpq_set_si(x, random_integer(-30, 30), 7);
    arb_t wanted;
    arb_init(wanted);
    differentiate(wanted, op, &f, x);
    check_value(&image, x, wanted, round);
    arb_clear(wanted);
    fmpq_clear(x);
    spectral_matrix_clear(&matrix);
    spectral_expansion_clear(&f);
    spectral_expansion_clear(&image);
    gaussian_poly_vec_clear(p, MAX_ORDER + 1);
}

TEST(the_matrix_agrees_with_differentiation)
{
    for (long round = 0; round < test_rounds(400); round++)
        check_random_operator(round);
}

TEST(a_polynomial_is_a_finite_sum_at_low_levels)
{
    gaussian_poly p;
    gaussian_poly_init(&p);
    fmpq_poly_set_str(p.re, "3  1/2 -3 5");
    fmpq_t x;
    fmpq_init(x);
    fmpq_set_si(x, 2, 1);
    const double parts[] = {14.5, 20.5, -6};
    arb_t wanted;
    arb_init(wanted);
    for (slong round = 0; round < 15; round++) {
        spectral_basis basis;
        spectral_basis_init(&basis, -2 - round / 3, (spectral_parity)(round % 3));
        fmpq_set_si(basis.scale, 7, 3);
        spectral_expansion f;
        ct_error error;
        const bool made = spectral_expansion_init_polynomial(&f, &basis, &p, &error);
        expect(made == (basis.level <= -3), "level %ld", basis.level);
        if (made) {
            arb_set_d(wanted, parts[basis.parity]);
            check_value(&f, x, wanted, round);
            spectral_expansion_clear(&f);
        }
        spectral_basis_clear(&basis);
    }
    arb_clear(wanted);
    fmpq_clear(x);
    gaussian_poly_clear(&p);
}

/* At u = 1 the first n terms of level -1 are cos(j pi/2), whose sum is 1 for n = 1 mod 4. */
TEST(a_long_sum_loses_no_digits)
{
    enum { LONG_BITS = 33220 };
    spectral_basis basis;
    spectral_basis_init(&basis, -1, SPECTRAL_EVEN);
    spectral_expansion f;
    spectral_expansion_init(&f, &basis, 30001);
    for (slong i = 0; i < f.length; i++)
        fmpz_one(f.coefficients + i);
    arb_t value;
    arb_init(value);
    spectral_expansion_value(value, &f, basis.scale, LONG_BITS);
    expect(arb_contains_si(value, 1) && arb_rel_accuracy_bits(value) >= LONG_BITS, "at 1");
    fmpq_set_si(basis.shift, 22, 7);
    spectral_expansion_value(value, &f, basis.shift, LONG_BITS);
    expect(mag_cmp_2exp_si(arb_radref(value), -LONG_BITS) < 0, "at 22/7");
    arb_clear(value);
    spectral_expansion_clear(&f);
    spectral_basis_clear(&basis);
}
