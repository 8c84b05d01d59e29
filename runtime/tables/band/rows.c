/* Entries, rows and the recurrence. Operations on ct_scaled enclose their own rounding at any
 * size, and every index is exact; so only plain_horner has an error to bound. */
#include "runtime/tables/band/band.h"

enum { MAX_PLAIN_ORDER = 16 };

/* x t + a for an integer t, adding what was rounded away to *error. Such a product is a multiple
 * of 2^-1074, so its error term is exact at any size. */
CT_INLINE double horner_step(double x, double t, double a, double *error)
{
    const ct_dd product = ct_two_product(x, t), sum = ct_two_sum(product.hi, a);
    *error += fabs(product.lo) + fabs(sum.lo);
    return sum.hi;
}

/* Horner's rule in doubles. Each step multiplies the error so far by |t|, then adds a radius and
 * its own exact errors. That rounds at most 4 times a step and never by underflow, as
 * ct_up_relative asks; an exact value keeps radius 0. False if doubles do not suffice. */
static bool plain_horner(ct_disc *value, const ct_disc *a, int order, double t)
{
    ct_disc z = {0, 0, 0, 0, true};
    for (int p = order; p >= 0; p--) {
        if (order > MAX_PLAIN_ORDER || !band_is_plain(&a[p]) || !a[p].holomorphic)
            return false;
        z.rad = z.rad * fabs(t) + a[p].rad;
        z.re = horner_step(z.re, t, a[p].re, &z.rad);
        z.im = horner_step(z.im, t, a[p].im, &z.rad);
    }
    z.rad = ct_up_relative(z.rad);
    *value = z;
    return ct_is_finite(fabs(z.re) + fabs(z.im) + z.rad);
}

/* c_j(t), for j = diagonal - order. */
static ct_scaled diagonal_at(const ct_band *band, int64_t diagonal, int64_t t)
{
    const ct_disc *const coefficients = band->coefficients + diagonal * ((int64_t)band->order + 1);
    ct_disc plain;
    if (plain_horner(&plain, coefficients, band->order, (double)t))
        return scaled_from_disc(plain);
    ct_scaled value = scaled_from_disc(coefficients[band->order]);
    for (int p = band->order - 1; p >= 0; p--)
        value = scaled_add(scaled_mul(value, scaled_exact((double)t)),
                           scaled_from_disc(coefficients[p]));
    return value;
}

static ct_scaled entry_at(const ct_band *band, size_t row, size_t column)
{
    const int64_t t = band_index(band->weight, column);
    const int64_t diagonal = band_index(band_row_weight(band), row) - t + band->order;
    return diagonal >= 0 && diagonal <= band_reach(band) ? diagonal_at(band, diagonal, t)
                                                         : scaled_exact(0);
}

ct_disc band_entry(const ct_band *band, size_t row, size_t column)
{
    if (!band_is_valid(band) || (uint64_t)(row | column) >= BAND_MAX_POSITION)
        return disc_unknown();
    return scaled_to_disc(entry_at(band, row, column));
}

ct_scaled band_row_sum(const ct_band *band, size_t row, const ct_disc *vector, size_t count)
{
    const int64_t last = band_index(band_row_weight(band), row) + band->order;
    ct_scaled sum = scaled_exact(0);
    for (int64_t diagonal = 0; diagonal <= band_reach(band); diagonal++) {
        const uint64_t column = band_position(band->weight, last - diagonal);
        if (column >= count)
            continue;
        const ct_scaled entry = diagonal_at(band, diagonal, last - diagonal);
        if (!scaled_is_zero(entry))
            sum = scaled_add(sum, scaled_mul(entry, scaled_from_disc(vector[column])));
    }
    return sum;
}

/* A row reaches the frequencies within `reach` of its own, so its last column is row + reach. */
size_t band_recur(ct_disc *vector, const ct_band *band, size_t known, size_t count)
{
    if (!band_is_valid(band) || known < (uint64_t)band_reach(band))
        return band_stop(vector, known, count);
    for (size_t n = known; n < count; n++) {
        const size_t row = n - (size_t)band_reach(band);
        const ct_scaled inverse = scaled_inv(entry_at(band, row, n));
        if (!scaled_is_known(inverse))
            return band_stop(vector, n, count);
        vector[n] =
            scaled_to_disc(scaled_neg(scaled_mul(band_row_sum(band, row, vector, n), inverse)));
    }
    return count;
}
