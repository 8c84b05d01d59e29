/* Made by certab-gen 0.1.0. Do not edit. To remake it in the current folder:
 *     certab-gen emit band "f'/3" --name old_band
 * This code may be used, changed and distributed without any condition. */
#ifndef CERTAB_EMITTED_old_band_H
#define CERTAB_EMITTED_old_band_H

#include <certab.h>

#define OLD_BAND_HALF_BANDWIDTH 1

#ifdef __cplusplus
extern "C" {
#endif

/* The band matrix of "f'/3",
 * with weight 0, scale 1 and shift 0. */
extern const ct_band old_band;

/* ct_band_apply and ct_band_recur on this matrix. */
void old_band_apply(ct_disc *result, size_t rows, const ct_disc *vector, size_t count);
size_t old_band_recur(ct_disc *vector, size_t known, size_t count);

#ifdef __cplusplus
}
#endif

#endif
