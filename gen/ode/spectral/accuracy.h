/* How many digits the values of a computed expansion have. */
#ifndef GEN_ODE_SPECTRAL_ACCURACY_H
#define GEN_ODE_SPECTRAL_ACCURACY_H

#include "gen/ode/spectral/expansion.h"

/* Whether f's distance from the true function is known. */
static inline bool spectral_is_proved(const spectral_expansion *f)
{
    return mag_is_finite(f->distance);
}

/* How values are computed and widened. Clear `error` afterwards. */
typedef struct {
    slong precision;
    mag_t error; /* the proved distance, or else the estimated error */
} spectral_accuracy;

/* For values to the `wanted` digits. Unless f is proved, `estimated` digits of its peak are right.
 */
void spectral_accuracy_init(spectral_accuracy *accuracy, const spectral_expansion *f, slong wanted,
                            slong estimated);
/* Replaces the error, and keeps the rounding as far below it as it was. */
void spectral_accuracy_set_error(spectral_accuracy *accuracy, const mag_t error);

/* If `digits` of the peak are right, a smaller value has fewer: the fewest at any of the points. */
slong spectral_digits_at(const spectral_expansion *f, slong digits, const fmpq *points,
                         size_t count);

#endif
