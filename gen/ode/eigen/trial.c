#include "gen/ode/eigen/trial.h"

#include "gen/ode/spectral/ldl.h"

#include <flint/fmpz_vec.h>

enum { SOLVES = 2, MOST_ROUNDS = 8 };
static const double MOST_BYTES = 2e9;

/* The matrices of g -> f and g -> H f, and the band of the form ||(H - sigma) f||^2.
 * Minimising that, and not the energy, keeps the tails small where a steep W magnifies them. */
typedef struct {
    spectral_matrix identity, image;
    slong size, width, precision;
    fmpz *form; /* for each entry, the coefficients of 1, sigma and sigma^2 */
    spectral_expansion g;
} pencil;

double eigen_log2(const arf_t x)
{
    if (arf_is_zero(x))
        return -1e12;
    const slong exponent = arf_abs_bound_lt_2exp_si(x);
    arf_t t;
    arf_init(t);
    arf_mul_2exp_si(t, x, -exponent);
    const double fraction = fabs(arf_get_d(t, ARF_RND_NEAR));
    arf_clear(t);
    return (double)exponent + log2(fraction);
}

void eigen_trial_init(eigen_trial *trial)
{
    spectral_basis basis;
    spectral_basis_init(&basis, 0, SPECTRAL_BOTH);
    spectral_expansion_init(&trial->f, &basis, 1);
    spectral_basis_clear(&basis);
    arb_init(trial->mean);
    arb_init(trial->variance);
    trial->log_error = INFINITY;
}

void eigen_trial_clear(eigen_trial *trial)
{
    spectral_expansion_clear(&trial->f);
    arb_clear(trial->mean);
    arb_clear(trial->variance);
}

static slong level_of(const eigen_potential *w)
{
    return FLINT_MAX(fmpz_poly_degree(w->p), fmpz_poly_degree(w->q));
}

/* The scale and the shift are short, to keep the matrices' entries so. */
static void init_basis(spectral_basis *basis, const eigen_sector *sector, const arf_t middle,
                       double log_scale)
{
    const spectral_parity half = sector->odd ? SPECTRAL_ODD : SPECTRAL_EVEN;
    spectral_basis_init(basis, level_of(sector->potential),
                        sector->potential->even ? half : SPECTRAL_BOTH);
    const slong unit = (slong)floor(log_scale) - 4;
    arf_t t;
    arf_init(t);
    arf_set_si_2exp_si(t, lround(exp2(log_scale - (double)unit)), unit);
    arf_get_fmpq(basis->scale, t);
    arf_mul_2exp_si(t, middle, -unit);
    arf_floor(t, t);
    arf_mul_2exp_si(t, t, unit);
    arf_get_fmpq(basis->shift, t);
    arf_clear(t);
}

static bool init_matrices(pencil *m, const eigen_potential *w, const spectral_basis *basis)
{
    gaussian_poly *const terms = gaussian_poly_vec_init(4), *const q = terms + 3;
    fmpq_poly_set_fmpz_poly(q->re, w->q);
    fmpq_poly_neg(terms[2].re, q->re);
    fmpq_poly_derivative(terms[1].re, terms[2].re);
    fmpq_poly_derivative(terms[0].re, terms[1].re);
    fmpq_poly_scalar_mul_si(terms[1].re, terms[1].re, 2);
    fmpq_poly_t p;
    fmpq_poly_init(p);
    fmpq_poly_set_fmpz_poly(p, w->p);
    fmpq_poly_add(terms[0].re, terms[0].re, p);
    fmpq_poly_clear(p);
    ct_error error;
    bool built =
        spectral_matrix_init(&m->identity, (spectral_operator){q, 0}, basis, 0, m->size, &error);
    if (built && !spectral_matrix_init(&m->image, (spectral_operator){terms, 2}, basis, 0, m->size,
                                       &error)) {
        spectral_matrix_clear(&m->identity);
        built = false;
    }
    gaussian_poly_vec_clear(terms, 4);
    return built;
}

static slong band_length(const pencil *m)
{
    return 3 * m->size * (m->width + 1);
}

static fmpz *form_entry(const pencil *m, slong row, slong offset)
{
    return m->form + 3 * (row * (m->width + 1) + offset);
}

static void fill_form(pencil *m)
{
    const spectral_matrix *const a = &m->image, *const c = &m->identity;
    fmpz *const factors = _fmpz_vec_init(3);
    fmpz_mul(factors, c->denominator, c->denominator);
    fmpz_mul(factors + 1, c->denominator, a->denominator);
    fmpz_mul_si(factors + 1, factors + 1, -2);
    fmpz_mul(factors + 2, a->denominator, a->denominator);
    for (slong i = 0; i < m->size; i++)
        for (slong d = 0; d <= FLINT_MIN(i, m->width); d++) {
            fmpz *const entry = form_entry(m, i, d);
            spectral_matrix_gram(entry, a, i, a, i - d);
            spectral_matrix_gram(entry + 1, c, i, a, i - d);
            spectral_matrix_gram(entry + 2, c, i, c, i - d);
            for (int k = 0; k < 3; k++)
                fmpz_mul(entry + k, entry + k, factors + k);
        }
    _fmpz_vec_clear(factors, 3);
}

static bool pencil_init(pencil *m, const eigen_potential *w, const spectral_basis *basis,
                        eigen_plan plan)
{
    *m = (pencil){.size = plan.size, .precision = plan.precision};
    if (!init_matrices(m, w, basis))
        return false;
    m->width = m->image.above + m->image.below;
    m->form = _fmpz_vec_init(band_length(m));
    fill_form(m);
    spectral_expansion_init(&m->g, basis, m->size);
    for (slong i = 0; i < m->size; i++) /* any start without a pattern */
        fmpz_set_si(m->g.coefficients + i, (i % 1009 * (i % 1013) * 37 + 700) % 1021 - 510);
    return true;
}

static void pencil_clear(pencil *m)
{
    spectral_matrix_clear(&m->identity);
    spectral_matrix_clear(&m->image);
    _fmpz_vec_clear(m->form, band_length(m));
    spectral_expansion_clear(&m->g);
}

static void iterate(pencil *m, const arf_t estimate)
{
    band_ldl factors;
    band_ldl_init(&factors, m->size, m->width);
    arf_t square;
    arf_init(square);
    arf_mul(square, estimate, estimate, m->precision, ARF_RND_DOWN);
    for (slong i = 0; i < m->size; i++)
        for (slong d = 0; d <= FLINT_MIN(i, m->width); d++) {
            arf_struct *const entry = arb_midref(band_ldl_entry(&factors, i, i - d));
            const fmpz *const form = form_entry(m, i, d);
            arf_set_fmpz(entry, form);
            arf_addmul_fmpz(entry, estimate, form + 1, m->precision, ARF_RND_DOWN);
            arf_addmul_fmpz(entry, square, form + 2, m->precision, ARF_RND_DOWN);
        }
    arf_clear(square);
    band_ldl_factor(&factors, m->precision);
    fmpz *const f = _fmpz_vec_init(m->identity.rows);
    arb_struct *const vector = _arb_vec_init(m->size);
    for (int k = 0; k < SOLVES; k++) {
        spectral_matrix_apply(f, &m->identity, m->g.coefficients);
        spectral_matrix_apply_adjoint(m->g.coefficients, &m->identity, f, m->identity.rows);
        for (slong i = 0; i < m->size; i++)
            arb_set_fmpz(vector + i, m->g.coefficients + i);
        band_ldl_solve(vector, &factors, m->precision);
        spectral_expansion_round(&m->g, vector, 1, m->precision);
    }
    _arb_vec_clear(vector, m->size);
    _fmpz_vec_clear(f, m->identity.rows);
    band_ldl_clear(&factors);
}

/* Exact up to the last divisions. */
static void measure(eigen_trial *trial, const pencil *m)
{
    const spectral_basis *const basis = &m->identity.row_basis;
    spectral_expansion_clear(&trial->f);
    spectral_expansion_init(&trial->f, basis, m->identity.rows);
    fmpz *const f = trial->f.coefficients, *const image = _fmpz_vec_init(m->image.rows + 3);
    fmpz *const ff = image + m->image.rows, *const fh = ff + 1, *const hh = ff + 2;
    spectral_matrix_apply(f, &m->identity, m->g.coefficients);
    spectral_matrix_apply(image, &m->image, m->g.coefficients);
    spectral_dot(ff, f, f, m->identity.rows, basis);
    spectral_dot(fh, f, image, FLINT_MIN(m->identity.rows, m->image.rows), basis);
    spectral_dot(hh, image, image, m->image.rows, basis);
    fmpz_mul(hh, hh, ff);
    fmpz_submul(hh, fh, fh);
    fmpz_mul(ff, ff, m->image.denominator);

    const slong precision = 2 * m->precision + 64;
    arb_t ratio;
    arb_init(ratio);
    arb_fmpz_div_fmpz(ratio, m->identity.denominator, ff, precision);
    arb_mul_fmpz(trial->mean, ratio, fh, precision);
    arb_sqr(ratio, ratio, 64);
    arb_mul_fmpz(trial->variance, ratio, hh, 64);
    arb_clear(ratio);
    _fmpz_vec_clear(image, m->image.rows + 3);
}

/* Sets log_error. True if the mean is in [lo, hi], or nearly. */
static bool judge(eigen_trial *trial, const eigen_window *window)
{
    arf_t below, above;
    arf_init(below);
    arf_init(above);
    arf_sub(below, window->lo, arb_midref(trial->mean), 64, ARF_RND_DOWN);
    arf_sub(above, arb_midref(trial->mean), window->hi, 64, ARF_RND_DOWN);
    arf_max(above, above, below);
    arf_sub(below, window->hi, window->lo, 64, ARF_RND_DOWN);
    arf_mul_2exp_si(below, below, -4);
    arf_sub(above, above, below, 64, ARF_RND_DOWN);
    const bool near = arf_sgn(above) <= 0;
    if (near)
        arf_zero(above);
    arf_sqrt(below, arb_midref(trial->variance), 64, ARF_RND_DOWN);
    arf_add(above, above, below, 64, ARF_RND_DOWN);
    trial->log_error = eigen_log2(above);
    arf_clear(below);
    arf_clear(above);
    return near;
}

/* Moves the estimate to the mean. True if it was too far off for the solves to have converged:
 * each shrinks the other states by the square of its distance over theirs. */
static bool move_estimate(arf_t estimate, const eigen_trial *trial, const eigen_window *window,
                          slong precision)
{
    arf_t t;
    arf_init(t);
    arf_sub(t, window->hi, window->lo, 30, ARF_RND_DOWN);
    const double log_gap = eigen_log2(t) + 1;
    arf_sub(t, estimate, arb_midref(trial->mean), 30, ARF_RND_DOWN);
    const double log_move = eigen_log2(t);
    arf_set_round(estimate, arb_midref(trial->mean), precision, ARF_RND_NEAR);
    arf_clear(t);
    return log_gap + 2 * SOLVES * (log_move - log_gap) + 8 > trial->log_error;
}

bool eigen_trial_find(eigen_trial *trial, arf_t estimate, const eigen_sector *sector,
                      const eigen_window *window, const arf_t middle, eigen_plan plan)
{
    const double size = (double)plan.size;
    const double width = (double)((level_of(sector->potential) + 5) << !sector->potential->even);
    const double round_cost = size * width * (width / 2 + 4 * SOLVES);
    if (size * width * ((double)plan.precision / 8 + 400) > MOST_BYTES ||
        !eigen_spend(sector->work, size * width * width, (slong)(8 * width)) ||
        !eigen_spend(sector->work, round_cost, plan.precision))
        return false;
    spectral_basis basis;
    init_basis(&basis, sector, middle, plan.log_scale);
    pencil m;
    const bool built = pencil_init(&m, sector->potential, &basis, plan);
    spectral_basis_clear(&basis);
    if (!built)
        return false;
    for (int round = 0; round < MOST_ROUNDS; round++) {
        const double before = round ? trial->log_error : INFINITY;
        iterate(&m, estimate);
        measure(trial, &m);
        if (!arb_is_finite(trial->mean)) {
            trial->log_error = INFINITY;
            break;
        }
        if (!judge(trial, window) || !move_estimate(estimate, trial, window, plan.precision) ||
            trial->log_error > before - 1 || !eigen_spend(sector->work, round_cost, plan.precision))
            break;
    }
    pencil_clear(&m);
    return true;
}
