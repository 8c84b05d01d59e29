/* Where an expansion lives and how large it gets, by sampling. Nothing here is proved. */
#ifndef GEN_ODE_SPECTRAL_SURVEY_H
#define GEN_ODE_SPECTRAL_SURVEY_H

#include "gen/ode/spectral/expansion.h"

typedef struct {
    spectral_expansion sketch; /* a short copy, good for a picture */
    mag_t size;                /* the largest value met */
    fmpq_t from, to;           /* from < to: the part worth showing */
} spectral_survey;

void spectral_survey_init(spectral_survey *survey, const spectral_expansion *f);
void spectral_survey_clear(spectral_survey *survey);

#endif
