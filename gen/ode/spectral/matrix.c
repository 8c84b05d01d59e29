/* Let v(k,m) = cos(a)^(k+1) e^(ima). With m = 2t + k + 1, psi(k,t) = (-i)^(k+1) (-1)^t v(k,m), so
 * the diagonals c_j of gen/ode/band/matrix.h, of excess s, give
 *     P v(k,m) = sum of i^s (-1)^j c_j(t) v(k - s, m + 2j - s),
 * and v(k,m) = (v(k-1,m-1) + v(k-1,m+1))/2 lowers the level further. P is real, so the real and
 * imaginary parts of this are the images of the cosine and the sine. */
#include "gen/ode/spectral/basis.h"

#include "gen/ode/band/matrix.h"
#include "runtime/formulas/syntax/error.h"

#include <flint/fmpz_vec.h>

/* P v(k,m) = sum of terms[j](t) v(row level, m + 2j - (count - 1)), over the denominator. */
typedef struct {
    slong count;
    gaussian_poly *terms;
} stencil;

slong spectral_excess(spectral_operator op)
{
    slong excess = -op.order;
    for (slong m = 0; m <= op.order; m++)
        if (!gaussian_poly_is_zero(&op.coefficients[m]))
            excess = FLINT_MAX(excess, gaussian_poly_degree(&op.coefficients[m]) - m);
    return excess;
}

enum { KEEPS_PARITY = 1, SWAPS_PARITY = 2 };

static int parity_actions(spectral_operator op, const fmpq_t shift)
{
    int actions = 0;
    fmpq_poly_t x, p;
    fmpq_poly_init(x);
    fmpq_poly_init(p);
    fmpq_poly_set_fmpq(x, shift);
    fmpq_poly_set_coeff_si(x, 1, 1);
    for (slong m = 0; m <= op.order; m++) {
        fmpq_poly_compose(p, op.coefficients[m].re, x);
        for (slong power = 0; power < fmpq_poly_length(p); power++)
            if (!fmpz_is_zero(fmpq_poly_numref(p) + power))
                actions |= (power + m) % 2 ? SWAPS_PARITY : KEEPS_PARITY;
    }
    fmpq_poly_clear(x);
    fmpq_poly_clear(p);
    return actions;
}

bool spectral_splits(spectral_operator op, const fmpq_t shift)
{
    return parity_actions(op, shift) != (KEEPS_PARITY | SWAPS_PARITY);
}

static bool complex_diagonals(band_matrix *diagonals, spectral_operator op,
                              const spectral_basis *basis, ct_error *error)
{
    ode_equation equation;
    ode_equation_init(&equation, op.order, op.coefficients);
    band_basis psi;
    band_basis_init(&psi);
    psi.weight = basis->level;
    fmpq_set(psi.scale, basis->scale);
    fmpq_set(psi.shift, basis->shift);
    const bool made = band_matrix_init(diagonals, &equation, &psi, error);
    band_basis_clear(&psi);
    ode_equation_clear(&equation);
    return made;
}

static void scale_terms(stencil s, const fmpz_t factor)
{
    for (slong j = 0; j < s.count; j++) {
        fmpq_poly_scalar_mul_fmpz(s.terms[j].re, s.terms[j].re, factor);
        fmpq_poly_scalar_mul_fmpz(s.terms[j].im, s.terms[j].im, factor);
    }
}

/* The terms have integer coefficients. */
static stencil stencil_new(fmpz_t denominator, const band_matrix *diagonals, slong lowerings)
{
    const slong count = diagonals->count + lowerings;
    const stencil s = {count, gaussian_poly_vec_init(count)};
    for (slong j = 0; j < diagonals->count; j++) {
        gaussian_poly_set(&s.terms[j], &diagonals->diagonals[j]);
        for (ulong turns = (ulong)(diagonals->excess + 2 * (j - diagonals->order)) % 4; turns > 0;
             turns--) {
            fmpq_poly_swap(s.terms[j].re, s.terms[j].im);
            fmpq_poly_neg(s.terms[j].re, s.terms[j].re);
        }
    }
    for (slong step = 0; step < lowerings; step++)
        for (slong j = diagonals->count + step; j > 0; j--)
            gaussian_poly_add(&s.terms[j], &s.terms[j], &s.terms[j - 1]);
    fmpz_one(denominator);
    for (slong j = 0; j < count; j++) {
        fmpz_lcm(denominator, denominator, fmpq_poly_denref(s.terms[j].re));
        fmpz_lcm(denominator, denominator, fmpq_poly_denref(s.terms[j].im));
    }
    scale_terms(s, denominator);
    fmpz_mul_2exp(denominator, denominator, (ulong)lowerings);
    return s;
}

/* What one part of one term adds to a column: sign * polynomial(t), in `row`. */
typedef struct {
    const fmpq_poly_struct *polynomial;
    slong row; /* -1 if it adds nothing */
    bool negated;
} contribution;

/* `part` runs below 2 count: for each term, the cosine it reaches and then the sine. */
static contribution contribution_of(stencil s, slong part, const spectral_basis *basis,
                                    slong column, const spectral_basis *row_basis)
{
    const bool from_sine = spectral_is_sine(basis, column), to_sine = part % 2 != 0;
    const gaussian_poly *const term = &s.terms[part / 2];
    const slong m = spectral_frequency(basis, column) + 2 * (part / 2) - (s.count - 1);
    contribution c = {from_sine == to_sine ? term->re : term->im, -1, false};
    if (!fmpq_poly_is_zero(c.polynomial))
        c.row = spectral_index(row_basis, FLINT_ABS(m), to_sine);
    c.negated = to_sine && (m < 0) == from_sine;
    return c;
}

/* Once no frequency is reflected at 0, the pattern of rows repeats every two columns. */
static void measure_band(spectral_matrix *matrix, stencil s, const spectral_basis *basis)
{
    matrix->above = matrix->below = 0;
    for (slong column = 0; column < s.count + 4; column++)
        for (slong part = 0; part < 2 * s.count; part++) {
            const slong row = contribution_of(s, part, basis, column, &matrix->row_basis).row;
            if (row >= 0) {
                matrix->above = FLINT_MAX(matrix->above, column - row);
                matrix->below = FLINT_MAX(matrix->below, row - column);
            }
        }
}

static slong entry_count(const spectral_matrix *matrix)
{
    return matrix->columns * (matrix->above + matrix->below + 1);
}

static void fill(spectral_matrix *matrix, stencil s, const spectral_basis *basis)
{
    fmpz_t t, value;
    fmpz_init(t);
    fmpz_init(value);
    for (slong column = 0; column < matrix->columns; column++) {
        fmpz_set_si(t, (spectral_frequency(basis, column) - basis->level - 1) / 2);
        for (slong part = 0; part < 2 * s.count; part++) {
            const contribution c = contribution_of(s, part, basis, column, &matrix->row_basis);
            if (c.row < 0)
                continue;
            _fmpz_poly_evaluate_horner_fmpz(value, c.polynomial->coeffs, c.polynomial->length, t);
            fmpz *const entry = spectral_entry(matrix, c.row, column);
            (c.negated ? fmpz_sub : fmpz_add)(entry, entry, value);
        }
    }
    fmpz_clear(t);
    fmpz_clear(value);
}

bool spectral_matrix_init(spectral_matrix *matrix, spectral_operator op,
                          const spectral_basis *basis, slong row_level, slong columns,
                          ct_error *error)
{
    for (slong m = 0; m <= op.order; m++)
        if (!gaussian_poly_is_real(&op.coefficients[m]))
            return ct_fail(error, "the coefficients of the equation must be real");
    const slong lowerings = basis->level - spectral_excess(op) - row_level;
    if (lowerings < 0)
        return ct_fail(error, "the operator does not reach so high a level");
    const int actions = basis->parity == SPECTRAL_BOTH ? 0 : parity_actions(op, basis->shift);
    if (actions == (KEEPS_PARITY | SWAPS_PARITY))
        return ct_fail(error, "the operator mixes even and odd functions");
    band_matrix diagonals;
    if (!complex_diagonals(&diagonals, op, basis, error))
        return false;
    fmpz_init(matrix->denominator);
    const stencil s = stencil_new(matrix->denominator, &diagonals, lowerings);
    band_matrix_clear(&diagonals);

    spectral_basis_init_copy(&matrix->row_basis, basis);
    matrix->row_basis.level = row_level;
    if (actions == SWAPS_PARITY)
        matrix->row_basis.parity = basis->parity == SPECTRAL_EVEN ? SPECTRAL_ODD : SPECTRAL_EVEN;
    measure_band(matrix, s, basis);
    matrix->columns = columns;
    matrix->rows = columns + matrix->below;
    matrix->entries = _fmpz_vec_init(entry_count(matrix));
    fill(matrix, s, basis);
    gaussian_poly_vec_clear(s.terms, s.count);
    return true;
}

void spectral_matrix_clear(spectral_matrix *matrix)
{
    _fmpz_vec_clear(matrix->entries, entry_count(matrix));
    fmpz_clear(matrix->denominator);
    spectral_basis_clear(&matrix->row_basis);
}
