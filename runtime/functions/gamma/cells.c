/* Complex points near the origin: a tabulated Taylor series of 1/gamma, and a rising product. */
#include "runtime/functions/gamma/point.h"

/* 1/gamma(1 + t), for |Re t| <= 1/2 and 0 <= Im t < CT_GAMMA_CELLS_HEIGHT. Half the diagonal of a
 * cell is 0.71 of its side, which leaves room for the rounding in choosing it. */
static ct_cball reciprocal_in_strip(ct_cball t, ct_precision precision)
{
    const int across =
        (int)ct_min((t.re.hi + 0.5) * CT_GAMMA_CELLS_PER_UNIT, CT_GAMMA_CELLS_PER_UNIT - 1);
    const int up = (int)(t.im.hi * CT_GAMMA_CELLS_PER_UNIT);
    const int first = (up * CT_GAMMA_CELLS_PER_UNIT + across) * CT_GAMMA_CELL_ROWS;
    const double side = 1.0 / CT_GAMMA_CELLS_PER_UNIT;
    const ct_cball h = cball_sub(t, cball_exact((across + 0.5) * side - 0.5, (up + 0.5) * side));
    const ct_gamma_term *const terms = ct_gamma_cells + first;
    const double tolerance = terms->tail * (precision == CT_QUICK ? 0x1p-57 : 0x1p-101);
    const gamma_series plan =
        series_plan(terms, CT_GAMMA_CELL_ROWS, ct_modulus(h.re.hi, h.im.hi), tolerance);
    return series_at_cball(plan, ct_gamma_cells_im + first, h);
}

/* The factors z + k for k from `first` to `last`. None has a larger real part than z, so each is
 * exact. */
static ct_cball product_of_shifts(ct_cball z, int first, int last)
{
    ct_cball product = cball_exact(1, 0);
    for (int k = first; k <= last; k++) {
        const ct_cball factor = {ct_fast_two_sum(z.re.hi + k, z.re.lo), z.im, 0};
        product = k == first ? factor : cball_mul(product, factor);
    }
    return product;
}

/* With z = n + t, gamma(z) is gamma(1 + t) times (t + 1) ... (z - 1), or over z (z + 1) ... t. */
ct_cball gamma_by_cells(gamma_kind kind, ct_cball z, ct_precision precision)
{
    const ct_cball t = {gamma_fraction(z.re), z.im, 0};
    const int n = (int)rint(z.re.hi - t.re.hi);
    const ct_cball series = reciprocal_in_strip(t, precision);
    if (n <= 1) {
        const ct_cball value = n == 1 ? series : cball_mul(series, product_of_shifts(z, 0, -n));
        return kind == KIND_RGAMMA ? value : cball_inv(value);
    }
    const ct_cball product = product_of_shifts(z, 1 - n, -1);
    return kind == KIND_RGAMMA ? cball_div(series, product) : cball_div(product, series);
}
