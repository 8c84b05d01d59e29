#include "gen/ode/spectral/survey.h"

#include <flint/fmpq_vec.h>

enum {
    SKETCH_BITS = 40,
    LEAST_SAMPLES = 64,
    MOST_SAMPLES = 512,
    MOST_WORK = 1 << 20, /* samples times terms */
    VISIBLE = -8,        /* log2 of the share of the peak that shows in a plot */
    PROMINENT = -2,
};

/* x at sample i, for evenly spaced angles. */
static void sample_point(fmpq_t x, const spectral_expansion *f, slong i, slong count)
{
    arb_t u;
    arb_init(u);
    arb_set_d(u, ((double)i + 0.5) / (double)count - 0.5);
    arb_tan_pi(u, u, SKETCH_BITS);
    arf_get_fmpq(x, arb_midref(u));
    arb_clear(u);
    fmpq_mul(x, x, f->basis.scale);
    fmpq_add(x, x, f->basis.shift);
    if (fmpq_is_zero(f->square))
        return;
    if (fmpq_sgn(x) < 0)
        fmpq_zero(x);
    fmpq_mul(x, x, x);
    fmpq_mul(x, x, f->square);
}

/* The samples just outside those that reach 2^share of the peak. */
static void extent(fmpq *ends, const spectral_survey *survey, mag_srcptr sizes, slong count,
                   slong share)
{
    mag_t least;
    mag_init(least);
    mag_mul_2exp_si(least, survey->size, share);
    slong first = 0, last = count - 1;
    while (first + 2 < last && mag_cmp(sizes + first + 1, least) < 0)
        first++;
    while (last - 2 > first && mag_cmp(sizes + last - 1, least) < 0)
        last--;
    sample_point(ends, &survey->sketch, first, count);
    sample_point(ends + 1, &survey->sketch, last, count);
    mag_clear(least);
}

/* All that is visible, but of a slow tail only twice the width of the prominent part. */
static void choose_range(spectral_survey *survey, mag_srcptr sizes, slong count)
{
    fmpq *const visible = _fmpq_vec_init(5), *const core = visible + 2, *const room = visible + 4;
    extent(visible, survey, sizes, count, VISIBLE);
    extent(core, survey, sizes, count, PROMINENT);
    fmpq_sub(room, core + 1, core);
    fmpq_add(room, room, room);
    fmpq_sub(core, core, room);
    fmpq_add(core + 1, core + 1, room);
    fmpq_set(survey->from, fmpq_cmp(core, visible) > 0 ? core : visible);
    fmpq_set(survey->to, fmpq_cmp(core + 1, visible + 1) < 0 ? core + 1 : visible + 1);
    if (fmpq_cmp(survey->from, survey->to) >= 0)
        fmpq_add_si(survey->to, survey->from, 1);
    _fmpq_vec_clear(visible, 5);
}

void spectral_survey_init(spectral_survey *survey, const spectral_expansion *f)
{
    fmpz_t slack;
    fmpz_init_set_ui(slack, 1 << SKETCH_BITS / 2);
    spectral_expansion_init_shortened(&survey->sketch, f, SKETCH_BITS, slack);
    fmpz_clear(slack);
    mag_init(survey->size);
    fmpq_init(survey->from);
    fmpq_init(survey->to);
    const slong affordable = FLINT_MIN(MOST_SAMPLES, MOST_WORK / survey->sketch.length);
    const slong count = FLINT_MAX(LEAST_SAMPLES, affordable);
    mag_struct *const sizes = _mag_vec_init(count);
    arb_t value;
    arb_init(value);
    for (slong i = 0; i < count; i++) {
        sample_point(survey->from, f, i, count);
        spectral_expansion_value(value, &survey->sketch, survey->from, SKETCH_BITS / 2);
        arf_get_mag(sizes + i, arb_midref(value));
        mag_max(survey->size, survey->size, sizes + i);
    }
    choose_range(survey, sizes, count);
    arb_clear(value);
    _mag_vec_clear(sizes, count);
}

void spectral_survey_clear(spectral_survey *survey)
{
    spectral_expansion_clear(&survey->sketch);
    mag_clear(survey->size);
    fmpq_clear(survey->from);
    fmpq_clear(survey->to);
}
