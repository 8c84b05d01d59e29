/* The kernels behind certab/band.h, and the numbering of the basis. */
#ifndef CT_TABLES_BAND_BAND_H
#define CT_TABLES_BAND_BAND_H

#include "runtime/core/disc.h"

#include <certab/band.h>

/* Below this, every index t is an exact double. No array is so long. */
#define BAND_MAX_POSITION (UINT64_C(1) << 52)

/* psi(k,t) has the frequency 2t + k + 1. Position n holds the frequency n or -n-1, whichever has
 * the parity of k + 1. */
CT_INLINE int64_t band_index(int64_t k, size_t position)
{
    const int64_t n = (int64_t)(position % (2 * BAND_MAX_POSITION));
    return (((n + k) % 2 != 0 ? n : -n - 1) - k - 1) / 2;
}

CT_INLINE uint64_t band_position(int64_t k, int64_t t)
{
    const int64_t frequency = 2 * t + k + 1;
    return (uint64_t)(frequency >= 0 ? frequency : -frequency - 1);
}

CT_INLINE int64_t band_row_weight(const ct_band *band)
{
    return (int64_t)band->weight - band->excess;
}

/* One less than the number of diagonals. */
CT_INLINE int64_t band_reach(const ct_band *band)
{
    return 2 * (int64_t)band->order + band->excess;
}

CT_INLINE bool band_is_valid(const ct_band *band)
{
    return band->format == CT_BAND_FORMAT && band->coefficients != NULL && band->order >= 0 &&
           band->excess >= -band->order;
}

/* Whether the fields mean what they say as doubles. */
CT_INLINE bool band_is_plain(const ct_disc *z)
{
    return z->exponent == 0 && z->rad >= 0;
}

/* The part of a row of the product that comes from the first `count` columns. */
ct_scaled band_row_sum(const ct_band *band, size_t row, const ct_disc *vector, size_t count)
    CT_KERNEL(band_row_sum);

ct_disc band_entry(const ct_band *band, size_t row, size_t column) CT_KERNEL(band_entry);
void band_apply(ct_disc *result, size_t rows, const ct_band *band, const ct_disc *vector,
                size_t count) CT_KERNEL(band_apply);
size_t band_recur(ct_disc *vector, const ct_band *band, size_t known, size_t count)
    CT_KERNEL(band_recur);

/* Gives up on the entries from `known` on, and returns where they start. */
static inline size_t band_stop(ct_disc *vector, size_t known, size_t count)
{
    if (known >= count)
        return count;
    disc_fill_unknown(vector + known, count - known);
    return known;
}

#endif
