#include "gen/tables/piecewise/domain.h"

bool domain_round_end(double *result, const ivp_problem *problem, const arb_t end, bool upper,
                      ct_error *error)
{
    const ct_interval around = doubles_around(end);
    *result = upper ? around.hi : around.lo;
    gaussian_number target;
    gaussian_init(&target);
    gaussian_set_double(&target, *result);
    const bool clear = gaussian_equal(&target, &problem->start) ||
                       ivp_segment_is_clear(problem->equation, &problem->start, &target, error);
    gaussian_clear(&target);
    return clear;
}
