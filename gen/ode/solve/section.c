#include "gen/ode/solve/section.h"

#include "gen/ode/solve/vectors.h"

#include <flint/fmpz_vec.h>
#include <math.h>

#define MAX_BYTES 0x1p31

enum { HEAD_COLUMNS = 4, INERTIA_GUARD = 24, RESIDUAL_BITS = 64 };

static double log_length(const section *s, slong column)
{
    return log2_of(band_ldl_entry(&s->gram, column, column)) / 2 - s->log_unit;
}

static void fill_gram(section *s)
{
    fmpz_t entry;
    fmpz_init(entry);
    s->log_head = s->log_top = -INFINITY;
    for (slong i = 0; i < s->matrix.columns; i++) {
        for (slong j = FLINT_MAX(0, i - s->gram.width); j <= i; j++) {
            spectral_matrix_gram(entry, &s->matrix, i, &s->matrix, j);
            arb_set_fmpz(band_ldl_entry(&s->gram, i + s->extra, j + s->extra), entry);
        }
        s->log_top = fmax(s->log_top, log_length(s, i + s->extra));
        if (i < HEAD_COLUMNS)
            s->log_head = s->log_top;
    }
    fmpz_clear(entry);
}

/* The column is made as long as its neighbours, whatever the size of the forcing term. */
static void fill_forcing(section *s)
{
    const spectral_expansion *r = &s->forcing;
    fmpz *products = _fmpz_vec_init(s->matrix.columns);
    arb_ptr corner = band_ldl_entry(&s->gram, 0, 0);
    spectral_dot(products, r->coefficients, r->coefficients, r->length, &r->basis);
    arb_set_fmpz(corner, products);
    s->forcing_exponent = arb_is_zero(corner) ? 0 : (slong)(s->log_head - log_length(s, 0));
    arb_mul_2exp_si(corner, corner, 2 * s->forcing_exponent);
    spectral_matrix_apply_adjoint(products, &s->matrix, r->coefficients, r->length);
    for (slong i = 1; i <= FLINT_MIN(s->gram.width, s->matrix.columns); i++) {
        arb_ptr entry = band_ldl_entry(&s->gram, i, 0);
        arb_set_fmpz(entry, products + i - 1);
        arb_mul_2exp_si(entry, entry, s->forcing_exponent);
    }
    _fmpz_vec_clear(products, s->matrix.columns);
}

bool section_init(section *s, const solve_problem *problem, const spectral_basis *basis,
                  slong columns)
{
    const spectral_operator op = solve_operator(problem);
    if (!spectral_matrix_init(&s->matrix, op, basis, basis->level - spectral_excess(op), columns,
                              problem->error))
        return false;
    s->extra = problem->forced;
    if (s->extra &&
        !spectral_expansion_init_polynomial(&s->forcing, &s->matrix.row_basis,
                                            &problem->equation.forcing, problem->error)) {
        spectral_matrix_clear(&s->matrix);
        return false;
    }
    spectral_basis_init_copy(&s->basis, basis);
    const slong reach = FLINT_MAX(s->matrix.below, s->extra ? s->forcing.length : 0);
    band_ldl_init(&s->gram, columns + s->extra, s->matrix.above + reach);
    s->log_unit = fmpz_dlog(s->matrix.denominator) / log(2);
    fill_gram(s);
    if (s->extra)
        fill_forcing(s);
    return true;
}

void section_clear(section *s)
{
    spectral_basis_clear(&s->basis);
    spectral_matrix_clear(&s->matrix);
    band_ldl_clear(&s->gram);
    if (s->extra)
        spectral_expansion_clear(&s->forcing);
}

double section_work(double columns, slong width, slong count, double precision)
{
    const double w = (double)width + 1, limbs = precision / 64, vectors = (double)count;
    if (columns > SOLVE_MAX_SIZE || columns * (w + 4 * vectors) * (8 * limbs + 200) > MAX_BYTES)
        return INFINITY;
    return columns * (w * w / 2 + 4 * w * vectors + 8) * (80 + pow(limbs, 1.7));
}

static slong first_weight(const section *s)
{
    return spectral_weight(&s->basis, 0);
}

/* Factors G + sign 4^level N, where N holds the squared norms of the basis. */
static slong factor_shifted(band_ldl *factors, const section *s, int sign, double level,
                            slong precision)
{
    const slong size = s->gram.size, width = s->gram.width;
    const double exponent = 2 * (level + s->log_unit);
    band_ldl_init(factors, size, width);
    _arb_vec_set(factors->entries, s->gram.entries, size * (width + 1));
    arf_t shift;
    arf_init(shift);
    arf_set_d(shift, sign * exp2(exponent - floor(exponent)));
    arf_mul_2exp_si(shift, shift, (slong)floor(exponent));
    for (slong i = 0; i < size; i++)
        arf_addmul_si(arb_midref(band_ldl_entry(factors, i, i)), shift,
                      i == s->extra ? first_weight(s) : 1, precision, ARF_RND_DOWN);
    arf_clear(shift);
    return band_ldl_factor(factors, precision);
}

/* How many singular values lie below 2^level. */
static slong count_below(const section *s, double level)
{
    band_ldl factors;
    const slong precision = 2 * ((slong)fmax(s->log_top - level, 0) + INERTIA_GUARD);
    const slong count = factor_shifted(&factors, s, -1, level, precision);
    band_ldl_clear(&factors);
    return count;
}

double section_singular_value(const section *sections, slong count, slong index,
                              section_search search)
{
    double ceiling = search.floor;
    for (slong i = 0; i < count; i++)
        ceiling = fmax(ceiling, sections[i].log_top + log2((double)sections[i].gram.width + 2));
    double low = -INFINITY, high = INFINITY, step = search.tolerance * 0.99;
    double level = fmin(fmax(search.guess, search.floor), ceiling);
    for (;; step *= 4) {
        slong below = 0;
        for (slong i = 0; i < count; i++)
            below += count_below(sections + i, level);
        *(below > index ? &high : &low) = level;
        if (high <= search.floor || low >= ceiling)
            return level;
        if (high - low <= fmax(search.tolerance, fabs(level - search.guess) / 16))
            return high;
        if (isinf(low))
            level = fmax(high - step, search.floor);
        else
            level = isinf(high) ? fmin(low + step, ceiling) : (low + high) / 2;
    }
}

static void inner_product(arb_t result, const section *s, arb_srcptr a, arb_srcptr b,
                          slong precision)
{
    arb_approx_dot(result, NULL, 0, a, 1, b, 1, s->gram.size, precision);
    if (first_weight(s) == 2)
        arf_addmul(arb_midref(result), arb_midref(a + s->extra), arb_midref(b + s->extra),
                   precision, ARF_RND_DOWN);
}

static void orthonormalise(arb_ptr vectors, slong which, const section *s, slong precision)
{
    const slong size = s->gram.size;
    arb_ptr vector = vectors + which * size;
    arb_t product;
    arb_init(product);
    for (slong j = 0; j < which; j++) {
        inner_product(product, s, vector, vectors + j * size, precision);
        vector_submul(vector, vectors + j * size, size, product, precision);
    }
    inner_product(product, s, vector, vector, precision);
    vector_divide_by_root(vector, size, product, precision);
    arb_clear(product);
}

void section_least_vectors(arb_ptr vectors, const section *s, slong count, slong iterations,
                           slong precision)
{
    const slong size = s->gram.size;
    /* A shift just above the rounding errors keeps G definite, and treats all null vectors alike.
     */
    band_ldl factors;
    factor_shifted(&factors, s, 1, s->log_top - (double)precision / 2 + 4, precision);
    uint64_t state = 1; /* any start will do that has no pattern in common with the solutions */
    for (slong i = 0; i < count * size; i++) {
        state = state * UINT64_C(6364136223846793005) + 1;
        arb_set_si(vectors + i, (slong)(state >> 40) - (1 << 23));
    }
    for (slong round = 0; round < iterations; round++)
        for (slong j = 0; j < count; j++) {
            arb_ptr vector = vectors + j * size;
            arb_mul_2exp_si(vector + s->extra, vector + s->extra, first_weight(s) - 1);
            band_ldl_solve(vector, &factors, precision);
            orthonormalise(vectors, j, s, precision);
        }
    band_ldl_clear(&factors);
}

static void norm_of(arb_t norm, const fmpz *vector, slong length, const spectral_basis *basis)
{
    arb_t entry;
    arb_init(entry);
    arb_zero(norm);
    for (slong i = 0; i < length; i++) {
        arb_set_round_fmpz(entry, vector + i, RESIDUAL_BITS);
        arb_sqr(entry, entry, RESIDUAL_BITS);
        arb_addmul_si(norm, entry, spectral_weight(basis, i), RESIDUAL_BITS);
    }
    arb_sqrtpos(norm, norm, RESIDUAL_BITS);
    arb_clear(entry);
}

/* With f = a c, P f = a B c / d and the forcing term b r, the quotient is
 * ||B c - (b d / a) r|| / (d ||c||). Both bases are orthogonal, so Parseval gives the norms. */
void section_residual(mag_t bound, const section *s, const spectral_expansion *f, bool forced)
{
    const slong rows = FLINT_MAX(s->matrix.rows, forced ? s->forcing.length : 0);
    fmpz *image = _fmpz_vec_init(rows);
    fmpq_t ratio;
    arb_t top, bottom;
    fmpq_init(ratio);
    arb_init(top);
    arb_init(bottom);
    spectral_matrix_apply(image, &s->matrix, f->coefficients);
    if (forced) {
        fmpq_div(ratio, s->forcing.factor, f->factor);
        fmpq_mul_fmpz(ratio, ratio, s->matrix.denominator);
        _fmpz_vec_scalar_mul_fmpz(image, image, rows, fmpq_denref(ratio));
        _fmpz_vec_scalar_submul_fmpz(image, s->forcing.coefficients, s->forcing.length,
                                     fmpq_numref(ratio));
    }
    norm_of(top, image, rows, &s->matrix.row_basis);
    norm_of(bottom, f->coefficients, f->length, &f->basis);
    arb_mul_fmpz(bottom, bottom, s->matrix.denominator, RESIDUAL_BITS);
    arb_mul_fmpz(bottom, bottom, fmpq_denref(ratio), RESIDUAL_BITS);
    arb_div(top, top, bottom, RESIDUAL_BITS);
    arb_get_mag(bound, top);
    _fmpz_vec_clear(image, rows);
    fmpq_clear(ratio);
    arb_clear(top);
    arb_clear(bottom);
}
