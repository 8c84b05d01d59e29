#include "gen/ode/spectral/accuracy.h"

#include "gen/ode/spectral/survey.h"

#include <math.h>

enum { GUARD_DIGITS = 20 };

void spectral_accuracy_init(spectral_accuracy *accuracy, const spectral_expansion *f, slong wanted,
                            slong estimated)
{
    const slong most = 2 * wanted + GUARD_DIGITS;
    const slong digits = spectral_is_proved(f) ? most : FLINT_MIN(most, estimated);
    accuracy->precision = (FLINT_MAX(digits, 0) + GUARD_DIGITS) * 10 / 3;
    mag_init(accuracy->error);
    if (spectral_is_proved(f)) {
        mag_set(accuracy->error, f->distance);
        return;
    }
    spectral_survey survey;
    spectral_survey_init(&survey, f);
    mag_set_ui(accuracy->error, 10);
    mag_pow_ui(accuracy->error, accuracy->error, (ulong)FLINT_MAX(digits, 0));
    mag_div(accuracy->error, survey.size, accuracy->error);
    spectral_survey_clear(&survey);
}

void spectral_accuracy_set_error(spectral_accuracy *accuracy, const mag_t error)
{
    if (!mag_is_special(error) && !mag_is_special(accuracy->error))
        accuracy->precision += _fmpz_sub_small(MAG_EXPREF(accuracy->error), MAG_EXPREF(error));
    accuracy->precision = FLINT_MAX(accuracy->precision, FLINT_BITS);
    if (!mag_is_zero(error))
        mag_set(accuracy->error, error);
}

slong spectral_digits_at(const spectral_expansion *f, slong digits, const fmpq *points,
                         size_t count)
{
    spectral_survey survey;
    arb_t value;
    spectral_survey_init(&survey, f);
    arb_init(value);
    double lost = 0;
    for (size_t i = 0; i < count; i++) {
        spectral_expansion_value(value, f, points + i, 4 * digits + FLINT_BITS);
        arb_get_mag(arb_radref(value), value);
        if (!mag_is_zero(arb_radref(value))) {
            mag_div(arb_radref(value), survey.size, arb_radref(value));
            lost = fmax(lost, log10(mag_get_d(arb_radref(value))));
        }
    }
    spectral_survey_clear(&survey);
    arb_clear(value);
    return (slong)fmax((double)digits - ceil(lost), 0);
}
