/* The public functions on band matrices. */
#include "runtime/core/entry.h"
#include "runtime/tables/band/band.h"

int64_t ct_band_index(int k, size_t n)
{
    return band_index(k, n);
}

size_t ct_band_half_bandwidth(const ct_band *band)
{
    return band_is_valid(band) ? (size_t)band_reach(band) : 0;
}

CT_ENTRY(ct_disc, band_entry, (const ct_band *band, size_t row, size_t column), (band, row, column),
         disc_unknown())
CT_VOID_ENTRY(band_apply,
              (ct_disc * result, size_t rows, const ct_band *band, const ct_disc *vector,
               size_t count),
              (result, rows, band, vector, count), disc_fill_unknown(result, rows))
CT_ENTRY(size_t, band_recur, (ct_disc * vector, const ct_band *band, size_t known, size_t count),
         (vector, band, known, count), band_stop(vector, known, count))
