#include "tests/runtime/statistics/cumulants/exact.h"

#include <flint/fmpq_vec.h>

enum { MOST_ENTRIES = 600 };

typedef void input_maker(const series_problem *problem, ct_interval *input);

static void check_both_forms(const series_problem *problem, const ct_interval *input)
{
    ct_interval result[MOST_ENTRIES];
    solve_single(problem, result, input);
    expect_enclosed(problem, result, input);
    solve_array(problem, result, input, 1);
    expect_enclosed(problem, result, input);
}

static void check_random(input_maker *make, long rounds, size_t most_rows)
{
    for (long round = test_rounds(rounds); round > 0; round--) {
        const series_problem problem = random_problem(most_rows);
        ct_interval input[MOST_ENTRIES];
        make(&problem, input);
        check_both_forms(&problem, input);
    }
}

#define INPUTS(name, ...)                                                                          \
    static void name(const series_problem *problem, ct_interval *input)                            \
    {                                                                                              \
        for (size_t i = 0; i < series_input_length(problem); i++)                                  \
            input[i] = (__VA_ARGS__);                                                              \
    }

static ct_interval one_step_from(double x)
{
    return (ct_interval){x, ct_next_up(x)};
}

INPUTS(points, interval_point(random_scaled(-3, 3)))
INPUTS(integers, interval_point((double)random_integer(-9, 9)))
INPUTS(intervals, random_interval_near(random_scaled(-3, 3)))
INPUTS(one_ulp_wide, one_step_from(random_scaled(-3, 3)))
INPUTS(anything, random_interval())
INPUTS(awkward_points, interval_point(random_awkward()))
INPUTS(near_the_limits, random_bits() % 4 ? interval_point(random_scaled(-320, 320))
                                          : (ct_interval){-0x1p-1070, 0x1p-1070})
INPUTS(powers_of_two,
       interval_point(random_bits() % 3 ? ldexp(1, (int)random_integer(-600, 0)) : 0))
INPUTS(subnormals, one_step_from((double)random_integer(-2, 2) * DBL_TRUE_MIN))

/* Each input is the double that brings its own result nearest to zero, which leaves the rounding
 * error of the low parts in plain view. */
static void cancelling(const series_problem *problem, ct_interval *input)
{
    points(problem, input);
    for (size_t row = 2; row < problem->rows; row++) {
        ct_interval *const x = input + series_input_offset(problem) + row, result[MOST_ENTRIES];
        if (random_bits() & 1)
            continue;
        *x = interval_point(0);
        solve_single(problem, result, input);
        const double scale = problem->kind == SERIES_LOGDERIV ? input[0].lo / (double)(row + 1) : 1;
        *x = interval_point(-scale * result[series_result_offset(problem) + row].lo);
    }
}

TEST(ordinary_inputs_are_enclosed)
{
    check_random(points, 300, 20);
    check_random(integers, 300, 31);
    check_random(intervals, 1000, 15);
    check_random(one_ulp_wide, 300, 8);
}

TEST(cancellation_is_enclosed)
{
    check_random(cancelling, 400, 16);
}

TEST(awkward_inputs_are_enclosed)
{
    check_random(anything, 600, 5);
    check_random(awkward_points, 600, 5);
    check_random(near_the_limits, 1000, 5);
    check_random(powers_of_two, 600, 5);
    check_random(subnormals, 200, 3);
}

TEST(each_change_of_method_is_enclosed)
{
    static const size_t lengths[] = {12, 13, 52, 57, 58, 59, 127, 128, 258};
    ct_interval input[MOST_ENTRIES];
    for (series_kind kind = SERIES_LOGDERIV; kind <= SERIES_MOMENTS; kind++) {
        for (size_t i = 0; i < COUNT(lengths); i++) {
            const series_problem problem = {.kind = kind, .rows = lengths[i]};
            integers(&problem, input);
            input[0] = interval_point(3);
            check_both_forms(&problem, input);
        }
    }
}

TEST(large_joint_tables_are_enclosed)
{
    static const size_t orders[] = {60, 0, 1}, cube[] = {3, 3, 3, 2};
    const series_problem problems[] = {
        {SERIES_JOINT, 127, NULL, 7},
        {SERIES_JOINT, 511, NULL, 9},
        {SERIES_JOINT, 121, orders, COUNT(orders)},
        {SERIES_JOINT, 191, cube, COUNT(cube)},
    };
    ct_interval input[MOST_ENTRIES];
    for (size_t i = 0; i < COUNT(problems); i++) {
        integers(&problems[i], input);
        check_both_forms(&problems[i], input);
    }
}

TEST(points_give_two_ulps_unless_they_cancel)
{
    for (long round = test_rounds(2000); round > 0; round--) {
        const series_problem problem = random_problem(8);
        ct_interval input[9], result[9];
        points(&problem, input);
        solve_single(&problem, result, input);
        for (size_t i = 0; i < series_result_length(&problem); i++)
            expect(interval_ulps(result[i]) <= 2 || interval_magnitude(result[i]) < 1e-3,
                   "kind %d, entry %zu is %s", problem.kind, i, show_interval(result[i]));
    }
}

TEST(balls_enclose_at_any_order)
{
    enum { ROWS = 70 };
    fmpq *const truth = _fmpq_vec_init(ROWS);
    arb_t value;
    arb_init(value);
    for (long round = test_rounds(12); round > 0; round--) {
        const series_problem problem = random_problem(ROWS - 1);
        double point[ROWS];
        ct_ball input[ROWS], result[ROWS];
        for (size_t i = 0; i < ROWS; i++)
            input[i] = ball_exact(point[i] = random_scaled(-1, 1));
        series_balls(&problem, result, input);
        assert_true(solve_exactly(&problem, truth, point));
        for (size_t i = series_result_offset(&problem); i < series_result_length(&problem); i++) {
            arb_set_fmpq(value, truth + i, 400);
            expect(ball_holds(result[i], value) && (i > 8 || ball_bits(result[i]) > 80),
                   "kind %d, entry %zu is %s", problem.kind, i, show_ball(result[i]));
        }
    }
    arb_clear(value);
    _fmpq_vec_clear(truth, ROWS);
}
