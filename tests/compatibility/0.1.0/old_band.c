/* Made by certab-gen 0.1.0. Do not edit. To remake it in the current folder:
 *     certab-gen emit band "f'/3" --name old_band
 * This code may be used, changed and distributed without any condition. */
#include "old_band.h"

/* Bounds must keep every bit: this refuses options such as -fsingle-precision-constant. */
typedef char old_band_needs_double_constants[sizeof 0x1p0 == sizeof(double) ? 1 : -1];

/* Each disc holds the exact coefficient of a power of t in the diagonal c[j]. */
static const ct_disc old_band_coefficients[] = {
    {0x0p+0, 0x0p+0, 0x0p+0, 0, true}, /* c[-1], t^0 */
    {0x1.5555555555555p-2, 0x0p+0, 0x1.5555556p-56, 0, true}, /* c[-1], t^1 */
    {-0x1.5555555555555p-2, 0x0p+0, 0x1.5555556p-56, 0, true}, /* c[0], t^0 */
    {-0x1.5555555555555p-2, 0x0p+0, 0x1.5555556p-56, 0, true}, /* c[0], t^1 */
};

const ct_band old_band = {1, 0, 1, -1, old_band_coefficients};

void old_band_apply(ct_disc *ct_result, size_t ct_rows, const ct_disc *ct_vector, size_t ct_count)
{
    ct_band_apply(ct_result, ct_rows, &old_band, ct_vector, ct_count);
}

size_t old_band_recur(ct_disc *ct_vector, size_t ct_known, size_t ct_count)
{
    return ct_band_recur(ct_vector, &old_band, ct_known, ct_count);
}
