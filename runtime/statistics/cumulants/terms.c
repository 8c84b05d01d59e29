#include "runtime/statistics/cumulants/terms.h"

/* Moments swap the roles: there the cumulants are the inputs. */
static void locate(series_terms *terms)
{
    const size_t cumulant = terms->flat_beta + terms->flat_unit - 1;
    const size_t moment = terms->flat_gamma - terms->flat_beta - 1;
    terms->done = terms->flat_beta == terms->flat_gamma;
    terms->y = terms->kind == SERIES_MOMENTS ? moment : cumulant;
    terms->x = terms->kind == SERIES_MOMENTS ? cumulant : moment;
}

/* Writes the multi-index at `entry` as gamma plus the unit of its first variable. */
static void split_entry(series_terms *terms, const series_problem *problem, size_t entry)
{
    series_place *place = terms->places;
    terms->flat_unit = 0;
    for (size_t i = 0, stride = 1; i < problem->variables && stride <= entry; i++) {
        const size_t extent = problem->orders ? problem->orders[i] + 1 : 2;
        size_t gamma = entry / stride % extent;
        if (gamma > 0 && terms->flat_unit == 0) {
            terms->flat_unit = stride;
            gamma--;
        }
        if (gamma > 0)
            *place++ = (series_place){0, gamma, stride, ball_exact(1)};
        stride *= extent;
    }
}

void series_terms_start(series_terms *terms, const series_problem *problem, size_t row)
{
    terms->kind = problem->kind;
    terms->flat_unit = 1;
    terms->places[0] = (series_place){0, row, 1, ball_exact(1)};
    if (problem->kind == SERIES_JOINT)
        split_entry(terms, problem, row + 1);
    terms->flat_beta = 0;
    terms->flat_gamma = row + 1 - terms->flat_unit;
    locate(terms);
}

/* weight times/over, which is an integer. A ball of radius below 1/4 holds only one, and it is less
 * than 3/4 from mid.hi, which is itself that integer from 2^52 on. Below 2^52, mid.lo is at most
 * 1/4, so the integer is the nearest one. */
static ct_ball scale_weight(ct_ball weight, double times, double over)
{
    if (CT_LIKELY(ball_is_double(weight) && weight.mid.hi * times < 0x1p53))
        return ball_exact(weight.mid.hi * times / over);
    const ct_ball scaled = ball_div_double(ball_mul_double(weight, times), over);
    const bool pinned = scaled.mid.hi < 0x1p53 && scaled.rad < 0.25;
    return pinned ? ball_exact(round(scaled.mid.hi)) : scaled;
}

void series_terms_next(series_terms *terms)
{
    series_place *place = terms->places;
    for (; place->beta == place->gamma; place++) {
        terms->flat_beta -= place->beta * place->stride;
        place->beta = 0;
    }
    if (terms->kind != SERIES_LOGDERIV && place->gamma > 1)
        place->weight = scale_weight(place->weight, (double)(place->gamma - place->beta),
                                     (double)(place->beta + 1));
    place->beta++;
    terms->flat_beta += place->stride;
    for (series_place *lower = terms->places; lower < place; lower++)
        lower->weight = place->weight;
    locate(terms);
}
