#include "runtime/statistics/cumulants/terms.h"

/* Even an exact product has a radius, which exact rows should not inherit. */
static ct_ball multiply(ct_ball a, ct_ball b)
{
    if (ball_is_double(a) && ball_is_double(b))
        return ball_product(a.mid.hi, b.mid.hi);
    return ball_mul(a, b);
}

void series_balls(const series_problem *problem, ct_ball *result, const ct_ball *input)
{
    const ct_ball *const x = input + series_input_offset(problem);
    ct_ball *const y = result + series_result_offset(problem);
    const bool subtract = series_sign(problem) < 0;
    if (problem->kind == SERIES_JOINT)
        result[0] = ball_exact(0);
    for (size_t row = 0; row < problem->rows; row++) {
        const double first = series_first_weight(problem, row);
        ct_ball sum = first == 1 ? x[row] : multiply(x[row], ball_exact(first));
        series_terms t;
        for (series_terms_start(&t, problem, row); !t.done; series_terms_next(&t)) {
            const ct_ball term = multiply(multiply(y[t.y], x[t.x]), series_weight(&t));
            sum = ball_add(sum, subtract ? ball_neg(term) : term);
        }
        y[row] = problem->kind == SERIES_LOGDERIV ? ball_div(sum, input[0]) : sum;
    }
}
