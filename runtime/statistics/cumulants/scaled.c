#include "runtime/statistics/cumulants/terms.h"

void series_scaled(ct_scaled *result, const ct_scaled *input, series_problem problem)
{
    for (size_t row = 0; row < problem.rows; row++) {
        result[row] = input[row];
        series_terms t;
        for (series_terms_start(&t, &problem, row); !t.done; series_terms_next(&t)) {
            const ct_scaled term = scaled_mul(scaled_mul(result[t.y], input[t.x]),
                                              scaled_from_ball(series_weight(&t)));
            result[row] = (series_sign(&problem) < 0 ? scaled_sub : scaled_add)(result[row], term);
        }
    }
}
