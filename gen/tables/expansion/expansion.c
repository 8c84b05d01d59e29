/* At level -1 an expansion is a trigonometric polynomial p in t = 2a. doc/proofs/expansions.md
 * proves the bounds. */
#include "gen/tables/expansion/expansion.h"

#include "gen/support/doubles.h"
#include "gen/tables/numbers.h"
#include "runtime/formulas/syntax/error.h"

#include <flint/fmpz_vec.h>
#include <math.h>

enum {
    TERM_BITS = 104, /* so that a term is a sum of two doubles */
    BITS = 192,
    BOUND_BITS = 40,
    ORDERS = 4, /* p and its derivatives of order 2, 4 and 6 are taken at the ends of cells */
    LEAST_CELLS = 32,
    MOST_CELLS = 4096,
    MOST_WORK = 1 << 21, /* cells times terms */
    MOST_LEVEL = 1000,
    MOST_EXPONENT = 900,
};

static bool fits(const fmpq_t x)
{
    const slong exponent = (slong)fmpz_bits(fmpq_numref(x)) - (slong)fmpz_bits(fmpq_denref(x));
    return FLINT_ABS(exponent) <= MOST_EXPONENT;
}

static void lower(spectral_expansion *f)
{
    gaussian_poly one;
    gaussian_poly_init(&one);
    fmpq_poly_one(one.re);
    spectral_matrix identity;
    ct_error unused; /* so small an operator is never refused */
    spectral_matrix_init(&identity, (spectral_operator){&one, 0}, &f->basis, f->basis.level - 1,
                         f->length, &unused);
    fmpz *const image = _fmpz_vec_init(identity.rows);
    spectral_matrix_apply(image, &identity, f->coefficients);
    _fmpz_vec_clear(f->coefficients, f->length);
    f->coefficients = image;
    f->length = identity.rows;
    f->basis.level--;
    fmpq_div_fmpz(f->factor, f->factor, identity.denominator);
    spectral_matrix_clear(&identity);
    gaussian_poly_clear(&one);
}

/* Multiplies the factor, but for a power of two, into the coefficients. Each is cut by under one
 * unit. Returns the exponent of that unit. */
static slong absorb_factor(spectral_expansion *f)
{
    fmpz *const top = fmpq_numref(f->factor), *const bottom = fmpq_denref(f->factor);
    const slong shift = (slong)fmpz_bits(bottom) + BITS;
    fmpz_mul_2exp(top, top, (ulong)shift);
    _fmpz_vec_scalar_mul_fmpz(f->coefficients, f->coefficients, f->length, top);
    _fmpz_vec_scalar_tdiv_q_fmpz(f->coefficients, f->coefficients, f->length, bottom);
    fmpz_one(top);
    fmpz_one(bottom);
    fmpz_mul_2exp(bottom, bottom, (ulong)shift);
    mag_add_ui_2exp_si(f->distance, f->distance, (ulong)f->length, -shift);
    return -shift;
}

/* p has level -1 and terms below 1. Returns e such that 2^e p is within p's distance of what f
 * stands for. Last terms are dropped while they add up to 1/16 of the distance so far. */
static slong polynomial_init(spectral_expansion *p, const spectral_expansion *f)
{
    fmpz_t slack;
    fmpz_init(slack);
    spectral_expansion exact = *f, flat; /* `exact` borrows from f */
    if (mag_is_inf(f->distance))
        mag_init(exact.distance);
    spectral_expansion_init_shortened(&flat, &exact, BITS + f->basis.level, slack);
    while (flat.basis.level > -1)
        lower(&flat);
    const slong unit = absorb_factor(&flat);
    const slong exponent = FLINT_ABS(_fmpz_vec_max_bits(flat.coefficients, flat.length)) + unit;
    mag_t share;
    mag_init(share);
    mag_mul_2exp_si(share, flat.distance, TERM_BITS - exponent - 4);
    mag_get_fmpz(slack, share);
    fmpz_add_ui(slack, slack, 16);
    spectral_expansion_init_shortened(p, &flat, TERM_BITS, slack);
    fmpz_one(fmpq_numref(p->factor));
    fmpz_one(fmpq_denref(p->factor));
    fmpz_mul_2exp(fmpq_denref(p->factor), fmpq_denref(p->factor), TERM_BITS);
    fmpq_zero(p->square);
    mag_clear(share);
    fmpz_clear(slack);
    spectral_expansion_clear(&flat);
    return exponent;
}

static const ct_expansion_term *terms_new(uint32_t *count, const spectral_expansion *p, bool sine)
{
    ct_expansion_term *const terms = flint_malloc((size_t)p->length * sizeof *terms);
    arb_t c;
    arb_init(c);
    *count = 0;
    for (slong i = 0; i < p->length; i++) {
        if (spectral_is_sine(&p->basis, i) != sine)
            continue;
        arb_set_fmpz(c, p->coefficients + i);
        arb_mul_2exp_si(c, c, -TERM_BITS);
        terms[*count].hi = take_double(c);
        terms[(*count)++].lo = take_double(c);
    }
    arb_clear(c);
    return terms;
}

static ct_piece_term constant_of(const fmpq_t x)
{
    arb_t rest;
    arb_init(rest);
    arb_set_fmpq(rest, x, BITS);
    const double hi = take_double(rest), lo = take_double(rest), rad = upper_bound(rest);
    arb_clear(rest);
    return (ct_piece_term){hi, lo, rad};
}

/* Entry r is the derivative of order 2r, up to its sign; its distance is a bound of its size. */
typedef struct {
    spectral_expansion of[ORDERS + 1];
} derivatives;

static void derivatives_init(derivatives *d, const spectral_expansion *p)
{
    mag_t term;
    mag_init(term);
    for (slong r = 0; r <= ORDERS; r++) {
        spectral_expansion *const q = &d->of[r];
        spectral_expansion_init(q, &p->basis, p->length);
        fmpq_set(q->factor, p->factor);
        mag_zero(q->distance);
        for (slong i = 0; i < p->length; i++) {
            const slong j = r == 0 ? 1 : spectral_frequency(&p->basis, i) / 2;
            fmpz_mul_si(q->coefficients + i, (r == 0 ? p : q - 1)->coefficients + i, j * j);
            mag_set_fmpz(term, q->coefficients + i);
            mag_add(q->distance, q->distance, term);
        }
        mag_mul_2exp_si(q->distance, q->distance, -TERM_BITS);
    }
    mag_clear(term);
}

/* Enough for p to leave a chord by about 1/256 of its bound, if the work allows. */
static uint32_t choose_cell_count(const derivatives *d)
{
    const double size = mag_get_d(d->of[0].distance), curvature = mag_get_d(d->of[1].distance);
    const double wanted = size > 0 ? 36 * sqrt(curvature / size) : 0;
    const double affordable = fmin(MOST_CELLS, MOST_WORK / (double)d->of[0].length);
    return (uint32_t)fmax(LEAST_CELLS, fmin(wanted, affordable));
}

/* At one end of a cell: t, and then each derivative. */
static void evaluate_end(arb_ptr end, const derivatives *d, double v)
{
    const spectral_basis *const basis = &d->of[0].basis;
    arb_t x, number;
    arb_init(x);
    arb_init(number);
    if (isinf(v)) {
        /* There cos(jt) = (-1)^j, and the sines vanish. */
        arb_const_pi(end, BITS);
        arb_mul_si(end, end, v < 0 ? -1 : 1, BITS);
        _arb_vec_zero(end + 1, ORDERS);
        for (slong r = 0; r < ORDERS; r++) {
            for (slong i = 0; i < d->of[r].length; i++)
                if (!spectral_is_sine(basis, i))
                    (spectral_frequency(basis, i) % 4 ? arb_sub_fmpz : arb_add_fmpz)(
                        end + 1 + r, end + 1 + r, d->of[r].coefficients + i, BITS);
            arb_mul_2exp_si(end + 1 + r, end + 1 + r, -TERM_BITS);
        }
    } else {
        arb_set_d(x, v);
        for (slong r = 0; r < ORDERS; r++)
            spectral_expansion_value_arb(end + 1 + r, &d->of[r], x, r == 0 ? BITS / 2 : BOUND_BITS);
        arb_set_fmpq(number, basis->shift, BITS);
        arb_sub(x, x, number, BITS);
        arb_set_fmpq(number, basis->scale, BITS);
        arb_div(x, x, number, BITS);
        arb_atan(end, x, BITS);
        arb_mul_2exp_si(end, end, 1);
    }
    arb_clear(x);
    arb_clear(number);
}

/* Each derivative is within h^2/8 times the bound of the next from its chord. */
static void bound_cell(ct_expansion_cell *cell, const derivatives *d, arb_srcptr left,
                       arb_srcptr right)
{
    arb_t range;
    mag_t reach, bound;
    arb_init(range);
    mag_init(reach);
    mag_init(bound);
    arb_sub(range, right, left, BITS);
    arb_get_mag(reach, range);
    mag_mul(reach, reach, reach);
    mag_mul_2exp_si(reach, reach, -3);
    mag_set(bound, d->of[ORDERS].distance);
    for (slong r = ORDERS - 1; r >= 0; r--) {
        cell->curvature = mag_get_d(bound);
        arb_union(range, left + 1 + r, right + 1 + r, BITS);
        mag_addmul(arb_radref(range), reach, bound);
        arb_get_mag(bound, range);
        mag_min(bound, bound, d->of[r].distance);
    }
    const ct_interval ends = doubles_around(range);
    cell->range = (ct_interval){fmax(ends.lo, -mag_get_d(bound)), fmin(ends.hi, mag_get_d(bound))};
    arb_clear(range);
    mag_clear(reach);
    mag_clear(bound);
}

/* Near tan(t/2) for evenly spaced t. Any rising doubles would be sound. */
static double cell_start(const ct_expansion *table, uint32_t i)
{
    if (i == 0 || i == table->cell_count)
        return i == 0 ? -INFINITY : INFINITY;
    arb_t w;
    arb_init(w);
    arb_set_d(w, (double)i / table->cell_count - 0.5);
    arb_tan_pi(w, w, BOUND_BITS);
    const double offset = table->scale.hi * arf_get_d(arb_midref(w), ARF_RND_NEAR);
    arb_clear(w);
    return table->shift.hi + offset;
}

static void make_cells(ct_expansion *table, const spectral_expansion *p)
{
    derivatives d;
    derivatives_init(&d, p);
    table->cell_count = choose_cell_count(&d);
    ct_expansion_cell *const cells = flint_malloc(table->cell_count * sizeof *cells);
    arb_struct *const left = _arb_vec_init(ORDERS + 1), *const right = _arb_vec_init(ORDERS + 1);
    double v = cell_start(table, 0);
    evaluate_end(left, &d, v);
    for (uint32_t i = 0; i < table->cell_count; i++) {
        cells[i].start = v;
        v = fmax(v, cell_start(table, i + 1));
        evaluate_end(right, &d, v);
        bound_cell(&cells[i], &d, left, right);
        _arb_vec_set(left, right, ORDERS + 1);
    }
    table->cells = cells;
    _arb_vec_clear(left, ORDERS + 1);
    _arb_vec_clear(right, ORDERS + 1);
    for (slong r = 0; r <= ORDERS; r++)
        spectral_expansion_clear(&d.of[r]);
}

bool expansion_table_init(ct_expansion *table, const spectral_expansion *f, ct_error *error)
{
    if (f->basis.level < -1 || f->basis.level > MOST_LEVEL)
        return ct_fail(error, "a C table needs a weight from -1 to %d", MOST_LEVEL);
    if (!fits(f->basis.scale) || !fits(f->basis.shift) || !fits(f->square))
        return ct_fail(error, "a C table needs a scale and a shift between 2^-%d and 2^%d",
                       MOST_EXPONENT, MOST_EXPONENT);
    spectral_expansion p;
    const slong exponent = polynomial_init(&p, f);
    *table = (ct_expansion){.format = CT_EXPANSION_FORMAT,
                            .exponent = (int32_t)exponent,
                            .error = mag_get_d(p.distance),
                            .shift = constant_of(f->basis.shift),
                            .scale = constant_of(f->basis.scale)};
    arb_t square;
    arb_init(square);
    arb_set_fmpq(square, f->square, BITS);
    table->square = doubles_around(square);
    arb_clear(square);
    table->cosines = terms_new(&table->cosine_count, &p, false);
    table->sines = terms_new(&table->sine_count, &p, true);
    make_cells(table, &p);
    spectral_expansion_clear(&p);
    return true;
}

void expansion_table_clear(ct_expansion *table)
{
    flint_free((void *)table->cosines);
    flint_free((void *)table->sines);
    flint_free((void *)table->cells);
}
