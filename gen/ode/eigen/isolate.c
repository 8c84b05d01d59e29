#include "gen/ode/eigen/isolate.h"

#include <string.h>

enum { FIRST_GUARD_BITS = 24 };

void eigen_window_init(eigen_window *window)
{
    arf_init(window->alpha);
    arf_init(window->lo);
    arf_init(window->hi);
    arf_init(window->beta);
}

void eigen_window_clear(eigen_window *window)
{
    arf_clear(window->alpha);
    arf_clear(window->lo);
    arf_clear(window->hi);
    arf_clear(window->beta);
}

static void insert(eigen_survey *s, slong place, const arf_t level, slong count)
{
    s->samples = flint_realloc(s->samples, (size_t)(s->length + 1) * sizeof *s->samples);
    eigen_sample *const sample = s->samples + place;
    memmove(sample + 1, sample, (size_t)(s->length++ - place) * sizeof *sample);
    arf_init(&sample->level);
    arf_set(&sample->level, level);
    sample->count = count;
}

static void keep_samples(eigen_survey *s, slong length)
{
    while (s->length > length)
        arf_clear(&s->samples[--s->length].level);
}

void eigen_survey_init(eigen_survey *survey, const eigen_sector *sector)
{
    *survey = (eigen_survey){.sector = *sector, .guard_bits = FIRST_GUARD_BITS};
    insert(survey, 0, sector->potential->floor, 0);
}

void eigen_survey_clear(eigen_survey *survey)
{
    keep_samples(survey, 0);
    flint_free(survey->samples);
}

static const arf_struct *level_at(const eigen_survey *s, slong place)
{
    return &s->samples[place].level;
}

/* The last sample before the count first exceeds `index`: the eigenvalue is above it. */
static slong place_below(const eigen_survey *s, slong index)
{
    slong place = 0;
    while (place + 1 < s->length && s->samples[place + 1].count <= index)
        place++;
    return place;
}

/* From a sample to the next. After the last comes the continuous spectrum, or else a stretch twice
 * as long as all before it. */
static void width_at(arf_t width, const eigen_survey *s, slong place)
{
    if (place + 1 < s->length) {
        arf_sub(width, level_at(s, place + 1), level_at(s, place), ARF_PREC_EXACT, ARF_RND_DOWN);
    } else if (!s->sector.potential->confining) {
        arf_neg(width, level_at(s, place));
    } else if (place == 0) {
        arf_set_ui(width, 2);
    } else {
        arf_sub(width, level_at(s, place), level_at(s, 0), ARF_PREC_EXACT, ARF_RND_DOWN);
        arf_mul_2exp_si(width, width, 1);
    }
}

/* A count that tells levels `width` apart. */
static slong count_at(const eigen_survey *s, const arf_t level, const arf_t width, eigen_side side)
{
    arf_t height;
    arf_init(height);
    arf_sub(height, level, level_at(s, 0), 30, ARF_RND_UP);
    arf_div(height, height, width, 30, ARF_RND_UP);
    const slong bits = s->guard_bits + FLINT_MAX(0, arf_abs_bound_lt_2exp_si(height));
    arf_clear(height);
    return eigen_count(&s->sector, level, side, bits);
}

static void bisect(eigen_survey *s, slong place)
{
    arf_t width, level;
    arf_init(width);
    arf_init(level);
    width_at(width, s, place);
    arf_mul_2exp_si(width, width, -1);
    arf_add(level, level_at(s, place), width, ARF_PREC_EXACT, ARF_RND_DOWN);
    const slong magnitude = arf_abs_bound_lt_2exp_si(width);
    if (!arf_is_zero(level))
        arf_set_round(level, level, FLINT_MAX(0, arf_abs_bound_lt_2exp_si(level) - magnitude) + 8,
                      ARF_RND_NEAR);
    insert(s, place + 1, level, count_at(s, level, width, EIGEN_AT_MOST));
    (void)eigen_spend(s->sector.work, (double)s->length, 0);
    arf_clear(width);
    arf_clear(level);
}

/* Which of two brackets to bisect so that they get three of own's widths apart; -1 if they are. */
static slong crowded(const eigen_survey *s, slong own, slong neighbour)
{
    arf_t width, t;
    arf_init(width);
    arf_init(t);
    width_at(width, s, own);
    arf_sub(t, level_at(s, FLINT_MAX(own, neighbour)), level_at(s, FLINT_MIN(own, neighbour) + 1),
            30, ARF_RND_DOWN);
    arf_submul_ui(t, width, 3, 30, ARF_RND_DOWN);
    const bool apart = arf_sgn(t) >= 0;
    width_at(t, s, neighbour);
    const slong wider = arf_cmp(t, width) > 0 ? neighbour : own;
    arf_clear(width);
    arf_clear(t);
    return apart ? -1 : wider;
}

static slong next_bisection(const eigen_survey *s, slong index)
{
    const slong own = place_below(s, index);
    if (own == 0 || own + 1 == s->length)
        return own;
    const slong above = crowded(s, own, place_below(s, index + 1));
    return above >= 0 || index == 0 ? above : crowded(s, own, place_below(s, index - 1));
}

/* beta is a sample, and so proved. alpha needs a count from the other side. */
static bool certify(eigen_window *window, const eigen_survey *s, slong index)
{
    const slong own = place_below(s, index);
    arf_set(window->lo, level_at(s, own));
    arf_set(window->hi, level_at(s, own + 1));
    arf_set(window->beta, level_at(s, place_below(s, index + 1)));
    if (index == 0) {
        arf_add(window->alpha, window->lo, window->hi, ARF_PREC_EXACT, ARF_RND_DOWN);
        arf_sub(window->alpha, window->alpha, window->beta, ARF_PREC_EXACT, ARF_RND_DOWN);
        return true;
    }
    arf_t margin;
    arf_init(margin);
    width_at(margin, s, own);
    arf_mul_2exp_si(margin, margin, -2);
    arf_add(window->alpha, level_at(s, place_below(s, index - 1) + 1), margin, ARF_PREC_EXACT,
            ARF_RND_DOWN);
    const bool proved = count_at(s, window->alpha, margin, EIGEN_AT_LEAST) >= index;
    arf_clear(margin);
    return proved;
}

static bool is_out_of_sight(const eigen_survey *s, slong index)
{
    const slong last = s->length - 1;
    return !s->sector.potential->confining && place_below(s, index) == last &&
           arf_abs_bound_lt_2exp_si(level_at(s, last)) <
               arf_abs_bound_lt_2exp_si(level_at(s, 0)) - EIGEN_SHALLOWEST;
}

eigen_isolation eigen_isolate(eigen_window *window, eigen_survey *survey, slong index)
{
    while (survey->sector.work->left >= 0) {
        if (is_out_of_sight(survey, index))
            return EIGEN_NOT_SEEN;
        const slong place = next_bisection(survey, index);
        if (place >= 0) {
            bisect(survey, place);
        } else if (certify(window, survey, index)) {
            return EIGEN_ISOLATED;
        } else {
            keep_samples(survey, 1);
            survey->guard_bits *= 2;
        }
    }
    return EIGEN_OUT_OF_WORK;
}

static void get_energy(arb_t energy, const eigen_survey *s, const arf_t lo, const arf_t hi,
                       slong precision)
{
    arb_set_interval_arf(energy, lo, hi, precision);
    eigen_energy(energy, s->sector.potential, energy, precision);
}

static bool has_bits(const arb_t energy, slong bits)
{
    return arb_contains_zero(energy) ? mag_cmp_2exp_si(arb_radref(energy), -2 * bits) < 0
                                     : arb_rel_accuracy_bits(energy) >= bits;
}

/* The sample below has at most `index` eigenvalues under it, and `top` is proved to have more. */
bool eigen_narrow(arb_t energy, eigen_survey *survey, slong index, slong bits)
{
    arf_t margin, top;
    arb_t bracket;
    arf_init(margin);
    arf_init(top);
    arb_init(bracket);
    bool narrow = false;
    for (slong steps = 0; !narrow && survey->sector.work->left >= 0; steps++) {
        const slong place = place_below(survey, index);
        width_at(margin, survey, place);
        arf_mul_2exp_si(margin, margin, -2);
        arf_add(top, level_at(survey, place + 1), margin, ARF_PREC_EXACT, ARF_RND_DOWN);
        get_energy(bracket, survey, level_at(survey, place), top, 2 * bits + steps + 64);
        narrow = has_bits(bracket, bits);
        if (!narrow)
            bisect(survey, place);
    }
    const bool proved = narrow && count_at(survey, top, margin, EIGEN_AT_LEAST) > index;
    if (proved)
        arb_swap(energy, bracket);
    arf_clear(margin);
    arf_clear(top);
    arb_clear(bracket);
    return proved;
}
