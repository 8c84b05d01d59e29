/* Interval arithmetic is the better for wide, unbounded and tiny values, and double-double balls
 * are the better under cancellation. Both enclose each row, so their intersection does. */
#include "runtime/core/overlap.h"
#include "runtime/statistics/cumulants/terms.h"

enum { BALL_ROWS = 256 };

/* A weight that overflowed is still positive. */
static ct_interval weigh(ct_interval x, ct_ball weight)
{
    if (!ball_is_known(weight))
        return interval_mul(x, (ct_interval){1, INFINITY});
    if (!ball_is_double(weight))
        return interval_mul(x, ball_to_interval(weight));
    return weight.mid.hi == 1 ? x : interval_mul(x, interval_point(weight.mid.hi));
}

static ct_interval interval_row(const series_problem *problem, const ct_interval *y,
                                const ct_interval *input, size_t row)
{
    const ct_interval *const x = input + series_input_offset(problem);
    const bool subtract = series_sign(problem) < 0;
    ct_interval sum = interval_mul(x[row], interval_point(series_first_weight(problem, row)));
    series_terms t;
    for (series_terms_start(&t, problem, row); !t.done; series_terms_next(&t)) {
        const ct_interval term = weigh(interval_mul(y[t.y], x[t.x]), series_weight(&t));
        sum = interval_add(sum, subtract ? interval_neg(term) : term);
    }
    return problem->kind == SERIES_LOGDERIV ? interval_div(sum, input[0]) : sum;
}

static void solve_apart(const series_problem *problem, ct_interval *result,
                        const ct_interval *input)
{
    series_problem start = *problem;
    start.rows = series_min(problem->rows, BALL_ROWS);
    ct_ball ball_input[BALL_ROWS + 1], ball_result[BALL_ROWS + 1];
    for (size_t i = 0; i < series_input_length(&start); i++)
        ball_input[i] = ball_from_interval(input[i]);
    series_balls(&start, ball_result, ball_input);

    const size_t offset = series_result_offset(problem);
    ct_interval *const y = result + offset;
    if (problem->kind == SERIES_JOINT)
        result[0] = interval_point(0);
    for (size_t row = 0; row < problem->rows; row++) {
        y[row] = interval_row(problem, y, input, row);
        if (row < start.rows)
            y[row] = ct_interval_intersect(y[row], ball_to_interval(ball_result[offset + row]));
    }
}

void series_careful(const series_problem *problem, ct_interval *result, const ct_interval *input)
{
    const size_t results = series_result_length(problem), inputs = series_input_length(problem);
    if (!ct_overlap(result, results * sizeof *result, input, inputs * sizeof *input)) {
        solve_apart(problem, result, input);
        return;
    }
    series_problem start = *problem;
    start.rows = series_min(problem->rows, SERIES_SAVED_ENTRIES - series_result_offset(problem));
    ct_interval saved[SERIES_SAVED_ENTRIES + 1];
    memcpy(saved, input, series_input_length(&start) * sizeof *saved);
    solve_apart(&start, result, saved);
    interval_fill_entire(result + series_result_length(&start), problem->rows - start.rows);
}
