/* doc/proofs/piecewise.md describes the method. */
#include "gen/tables/piecewise/piece.h"

#include "gen/tables/numbers.h"
#include "gen/tables/piecewise/shape.h"

#include <float.h>
#include <math.h>

/* Subnormal operands are slow, so such a part is left in x. */
static double take_normal(arb_t x)
{
    return arf_cmpabs_2exp_si(arb_midref(x), DBL_MIN_EXP) < 0 ? 0 : take_double(x);
}

/* Adds a bound of |x| reach^power to `sum`. */
static void add_at_reach(mag_t sum, const arb_t x, const taylor_model *model, slong power)
{
    mag_t size, factor;
    mag_init(size);
    mag_init(factor);
    arb_get_mag(size, x);
    mag_set_d(factor, model->reach);
    mag_pow_ui(factor, factor, (ulong)power);
    mag_addmul(sum, size, factor);
    mag_clear(size);
    mag_clear(factor);
}

/* Adds n u |c| to the radius. The factor 1 + 2^-20 in quick_bound makes it ((1 + u)^n - 1) |c|. */
static void add_roundings(arb_t error, double c, slong n)
{
    mag_t size;
    mag_init(size);
    mag_set_d(size, c);
    mag_mul_ui(size, size, (ulong)n);
    mag_mul_2exp_si(size, size, -DBL_MANT_DIG);
    arb_add_error_mag(error, size);
    mag_clear(size);
}

/* The factor also covers the three roundings that the runtime applies to the bound itself. */
static double quick_bound(const mag_t bound)
{
    arb_t x;
    arb_init(x);
    mag_mul_2exp_si(arb_radref(x), bound, -20);
    mag_add(arb_radref(x), arb_radref(x), bound);
    const double result = upper_bound(x);
    arb_clear(x);
    return result > 0 ? fmax(result, DBL_MIN) : 0;
}

/* Each term errs by what its double leaves out, and by the roundings that
 * runtime/tables/piecewise/quick.h counts. As |s| <= 1, an underflow anywhere moves the result by
 * less than 2^-1070 (1 + total), and there are fewer than 32 operations. */
static void fill_quick(ct_piece *piece, const taylor_model *model, const mag_t total)
{
    arb_t rest;
    mag_t error, slope;
    arb_init(rest);
    mag_init(error);
    mag_init(slope);
    mag_add_ui(error, total, 1);
    mag_mul_2exp_si(error, error, -1020);
    arb_poly_get_coeff_arb(rest, model->poly, 0);
    piece->quick[0] = take_normal(rest);
    piece->low = take_normal(rest);
    add_roundings(rest, piece->low, 1);
    add_at_reach(error, rest, model, 0);
    for (slong k = 1; k < model->poly->length; k++) {
        arb_set(rest, model->poly->coeffs + k);
        if (k <= QUICK_DEGREE) {
            piece->quick[k] = take_normal(rest);
            add_roundings(rest, piece->quick[k], k == 1 ? 2 : k + 3);
        }
        add_at_reach(slope, rest, model, k - 1);
    }
    piece->error = quick_bound(error);
    piece->error_slope = quick_bound(slope);
    arb_clear(rest);
    mag_clear(error);
    mag_clear(slope);
}

/* Where a sum could overflow, the polynomial stays 0, and the runtime turns its error down. */
static void make_quick(ct_piece *piece, const taylor_model *model)
{
    mag_t total, size;
    mag_init(total);
    mag_init(size);
    for (slong k = 0; k < model->poly->length; k++) {
        arb_get_mag(size, model->poly->coeffs + k);
        mag_add(total, total, size);
    }
    if (mag_cmp_2exp_si(total, DBL_MAX_EXP - 2) < 0)
        fill_quick(piece, model, total);
    else
        piece->error = DBL_MAX;
    mag_clear(total);
    mag_clear(size);
}

/* The last term that double-double can see beside the leading one. */
static slong last_visible_term(const taylor_model *model, slong leader)
{
    const double threshold = shape_term_size(model, leader) - 109;
    slong last = model->poly->length - 1;
    while (last > leader + 1 && shape_term_size(model, last) < threshold)
        last--;
    return FLINT_MAX(last, 0);
}

/* The last term takes all later ones into its radius. */
static ct_piece_term round_term(const taylor_model *model, slong index, bool last, slong exponent)
{
    arb_t rest;
    arb_init(rest);
    arb_poly_get_coeff_arb(rest, model->poly, index);
    for (slong k = index + 1; last && k < model->poly->length; k++)
        add_at_reach(arb_radref(rest), model->poly->coeffs + k, model, k - index);
    arb_mul_2exp_si(rest, rest, -exponent);
    const double hi = take_normal(rest), lo = take_normal(rest);
    const ct_piece_term term = {hi, lo, upper_bound(rest)};
    arb_clear(rest);
    return term;
}

static void make_precise(ct_piece *piece, piecewise_table *table, const taylor_model *model)
{
    const slong leader = shape_leading_term(model), last = last_visible_term(model, leader);
    const double size =
        fmax(shape_term_size(model, leader), shape_term_size(model, model->tail_index));
    slong first = 0;
    while (first < last && arb_is_zero(model->poly->coeffs + first))
        first++;
    piece->exponent = (int32_t)fmax(size, -2000);
    piece->valuation = (int32_t)first;
    piece->first_term = (uint32_t)(table->terms.size / sizeof(ct_piece_term));
    piece->term_count = (uint32_t)(last - first + 1);
    for (slong k = first; k <= last; k++) {
        const ct_piece_term term = round_term(model, k, k == last, piece->exponent);
        buffer_add_bytes(&table->terms, (const char *)&term, sizeof term);
    }
}

bool piece_add(piecewise_table *table, const taylor_model *model)
{
    if (shape_term_size(model, shape_leading_term(model)) > 0x1p30)
        return false;
    ct_piece piece = {.lo = model->span.lo,
                      .hi = model->span.hi,
                      .centre = model->centre,
                      .scale = ldexp(1, -model->shift)};
    make_quick(&piece, model);
    make_precise(&piece, table, model);
    buffer_add_bytes(&table->pieces, (const char *)&piece, sizeof piece);
    return true;
}
