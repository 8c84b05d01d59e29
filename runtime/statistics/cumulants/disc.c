/* The log-derivative of a complex series. The operations carry the exponent and the flag. */
#include "runtime/core/disc.h"
#include "runtime/core/overlap.h"
#include "runtime/statistics/cumulants/series.h"

/* Results stay in double-double this far, so that their rounding is not amplified by later rows. */
enum { UNROUNDED_ROWS = 128 };

static void solve_apart(ct_disc *c, const ct_disc *a, size_t n)
{
    ct_scaled unrounded[UNROUNDED_ROWS];
    const ct_scaled divisor = scaled_from_disc(a[0]);
    for (size_t row = 0; row < n; row++) {
        ct_scaled sum = scaled_mul(scaled_from_disc(a[row + 1]), scaled_exact((double)(row + 1)));
        for (size_t j = 0; j < row; j++) {
            const ct_scaled earlier = j < UNROUNDED_ROWS ? unrounded[j] : scaled_from_disc(c[j]);
            sum = scaled_sub(sum, scaled_mul(earlier, scaled_from_disc(a[row - j])));
        }
        sum = scaled_div(sum, divisor);
        if (row < UNROUNDED_ROWS)
            unrounded[row] = sum;
        c[row] = scaled_to_disc(sum);
    }
}

void disc_logderiv(ct_disc *c, const ct_disc *a, size_t n)
{
    if (n == 0)
        return;
    if (!ct_overlap(c, n * sizeof *c, a, (n + 1) * sizeof *a)) {
        solve_apart(c, a, n);
        return;
    }
    const size_t rows = series_min(n, SERIES_SAVED_ENTRIES);
    ct_disc saved[SERIES_SAVED_ENTRIES + 1];
    memcpy(saved, a, (rows + 1) * sizeof *saved);
    solve_apart(c, saved, rows);
    disc_fill_unknown(c + rows, n - rows);
}
