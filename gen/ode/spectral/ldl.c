#include "gen/ode/spectral/ldl.h"

void band_ldl_init(band_ldl *matrix, slong size, slong width)
{
    *matrix = (band_ldl){size, width, _arb_vec_init(size * (width + 1))};
}

void band_ldl_clear(band_ldl *matrix)
{
    _arb_vec_clear(matrix->entries, matrix->size * (matrix->width + 1));
}

static slong first_column(const band_ldl *matrix, slong row)
{
    return FLINT_MAX(0, row - matrix->width);
}

/* `scaled` receives the row of L D, and `inverses` holds 1 / D for the rows above. */
static void factor_row(band_ldl *matrix, slong row, arb_ptr scaled, arb_srcptr inverses,
                       slong precision)
{
    const slong first = first_column(matrix, row);
    arb_ptr entries = band_ldl_entry(matrix, row, first);
    for (slong j = 0; first + j <= row; j++) {
        arb_approx_dot(scaled + j, entries + j, 1, scaled, 1,
                       band_ldl_entry(matrix, first + j, first), 1, j, precision);
        if (first + j < row)
            arf_mul(arb_midref(entries + j), arb_midref(scaled + j),
                    arb_midref(inverses + (first + j) % (matrix->width + 1)), precision,
                    ARF_RND_DOWN);
    }
    arf_ptr pivot = arb_midref(entries + row - first);
    if (!arf_is_zero(arb_midref(scaled + row - first))) {
        arf_swap(pivot, arb_midref(scaled + row - first));
        return;
    }
    if (arf_is_zero(pivot))
        arf_one(pivot);
    arf_abs(pivot, pivot);
    arf_mul_2exp_si(pivot, pivot, -precision);
}

slong band_ldl_factor(band_ldl *matrix, slong precision)
{
    const slong span = matrix->width + 1;
    arb_ptr scaled = _arb_vec_init(span), inverses = _arb_vec_init(span);
    slong negative = 0;
    for (slong row = 0; row < matrix->size; row++) {
        factor_row(matrix, row, scaled, inverses, precision);
        /* The diagonal keeps 1 / D, so that solving divides no more. */
        arf_ptr pivot = arb_midref(band_ldl_entry(matrix, row, row));
        negative += arf_sgn(pivot) < 0;
        arf_ui_div(pivot, 1, pivot, precision, ARF_RND_DOWN);
        arf_set(arb_midref(inverses + row % span), pivot);
    }
    _arb_vec_clear(scaled, span);
    _arb_vec_clear(inverses, span);
    return negative;
}

void band_ldl_solve(arb_ptr vector, const band_ldl *factors, slong precision)
{
    arb_t sum;
    arb_init(sum);
    for (slong row = 0; row < factors->size; row++) {
        const slong first = first_column(factors, row);
        arb_approx_dot(sum, vector + row, 1, band_ldl_entry(factors, row, first), 1, vector + first,
                       1, row - first, precision);
        arb_swap(vector + row, sum);
        mag_zero(arb_radref(sum));
    }
    for (slong row = factors->size - 1; row >= 0; row--) {
        const slong below = FLINT_MIN(factors->width, factors->size - 1 - row);
        arf_mul(arb_midref(sum), arb_midref(vector + row),
                arb_midref(band_ldl_entry(factors, row, row)), precision, ARF_RND_DOWN);
        if (below == 0)
            arb_swap(vector + row, sum);
        else
            arb_approx_dot(vector + row, sum, 1, band_ldl_entry(factors, row + 1, row),
                           factors->width, vector + row + 1, 1, below, precision);
    }
    arb_clear(sum);
}
