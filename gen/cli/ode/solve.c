/* certab-gen ode solve */
#include "config.h"

#include "gen/cli/commands.h"
#include "gen/cli/common/progress.h"
#include "gen/cli/ode/solve.h"
#include "gen/ode/solve/section.h"

#include <unistd.h>

enum { PROGRESS_WIDTH = 60, DIGITS_FOR_DIMENSION = 30, SPARE_DIGITS_FOR_POINTS = 6 };

/* The arrays of a solve_answer. */
typedef struct {
    slong count;
    found_function *found;
    slong *digits;
    mag_ptr residuals;
} function_list;

static function_list function_list_new(slong count)
{
    const size_t room = (size_t)count + 1;
    return (function_list){count, flint_calloc(room, sizeof(found_function)),
                           flint_calloc(room, sizeof(slong)), _mag_vec_init(count + 1)};
}

static void function_list_free(function_list list)
{
    flint_free(list.found);
    flint_free(list.digits);
    _mag_vec_clear(list.residuals, list.count + 1);
}

static int show(solve_answer answer, function_list list, const solve_request *r)
{
    answer.count = list.count;
    answer.found = list.found;
    answer.digits = list.digits;
    answer.residuals = list.residuals;
    return solve_answer_show(&answer, r);
}

static void report_progress(void *context, const solve_progress *progress)
{
    (void)context;
    char line[2 * PROGRESS_WIDTH];
    snprintf(line, sizeof line, "%ld terms, %ld bits: about %ld digits", progress->size,
             progress->precision, progress->digits);
    fprintf(stderr, "\r%-*s", PROGRESS_WIDTH, line);
}

static solve_options options_of(const solve_request *r, slong digits, slong point_count)
{
    return (solve_options){.digits = digits,
                           .weight = r->basis.weight,
                           .points = r->points,
                           .point_count = point_count,
                           .scale = cli_given(r->call, "scale") ? r->basis.scale : NULL,
                           .shift = cli_given(r->call, "shift") ? r->basis.shift : NULL,
                           .substitution = r->square,
                           .effort = (double)r->effort,
                           .report = isatty(STDERR_FILENO) ? report_progress : NULL};
}

static bool run_fast(solve_result *result, const solve_request *r, const solve_options *options,
                     ct_error *error)
{
    const bool solved = solve_equation(result, &r->equation, options, error);
    if (options->report != NULL)
        fprintf(stderr, "\r%*s\r", PROGRESS_WIDTH, "");
    return solved;
}

static int solve_fast(const solve_request *r)
{
    solve_result result;
    ct_error error;
    const solve_options options = options_of(r, r->functions.digits, (slong)r->functions.at.count);
    if (!run_fast(&result, r, &options, &error))
        return cli_error(r->call, "%s", error.message);
    const slong dimension = FLINT_MAX(result.dimension, 0);
    const function_list list =
        function_list_new(dimension + (result.forcing == SOLVE_PARTICULAR_FOUND));
    for (slong i = 0; i < list.count; i++) {
        const solve_solution *const s = i < dimension ? result.solutions + i : &result.particular;
        list.found[i] = (found_function){.expansion = &s->expansion,
                                         .number = i < dimension ? i + 1 : 0,
                                         .digits = s->peak_digits,
                                         .errors = s->errors};
        list.digits[i] = s->digits;
        mag_set(list.residuals + i, s->residual);
    }
    const int status = show((solve_answer){.dimension = result.dimension,
                                           .lower = result.lower,
                                           .upper = result.upper,
                                           .gap = result.gap,
                                           .forcing = result.forcing},
                            list, r);
    function_list_free(list);
    solve_result_clear(&result);
    return status;
}

static bool list_exact(function_list list, const spectral_expansion *expansions, slong digits,
                       const solve_problem *problem, const solve_request *r)
{
    for (slong i = 0; i < list.count; i++) {
        section s;
        if (!section_init(&s, problem, &expansions[i].basis, expansions[i].length))
            return false;
        section_residual(list.residuals + i, &s, expansions + i, false);
        section_clear(&s);
        list.found[i] = (found_function){.expansion = expansions + i,
                                         .number = i + 1,
                                         .digits = digits,
                                         .exact_coefficients = true};
        const slong at_points =
            spectral_digits_at(expansions + i, digits, r->points, r->functions.at.count);
        list.digits[i] = FLINT_MIN(at_points, r->functions.digits);
    }
    return true;
}

static int show_exact(solve_answer answer, const solve_problem *problem, const solve_request *r)
{
    exact_options options = r->exact;
    options.dimension = answer.dimension;
    options.digits += r->functions.at.count > 0 ? SPARE_DIGITS_FOR_POINTS : 0;
    exact_solutions solutions;
    progress_start();
    const bool solved =
        exact_solve(&solutions, &problem->equation, &r->basis, &options, problem->error);
    progress_stop();
    if (!solved)
        return cli_error(r->call, "%s", problem->error->message);
    const function_list list = function_list_new(solutions.dimension);
    spectral_expansion *const expansions = flint_calloc((size_t)list.count, sizeof *expansions);
    for (slong i = 0; i < list.count; i++) {
        exact_expansion_init(expansions + i, &solutions, i);
        fmpq_set(expansions[i].square, problem->square);
    }
    if (cli_given(r->call, "psi") || !functions_wanted(&r->functions))
        answer.psi = &solutions;
    const int status = list_exact(list, expansions, solutions.digits, problem, r)
                           ? show(answer, list, r)
                           : cli_error(r->call, "%s", problem->error->message);
    for (slong i = 0; i < list.count; i++)
        spectral_expansion_clear(expansions + i);
    flint_free(expansions);
    function_list_free(list);
    exact_solutions_clear(&solutions);
    return status;
}

/* The integer algorithm must be told how many solutions to seek. */
static int solve_exact(const solve_request *r)
{
    const solve_options options = options_of(r, DIGITS_FOR_DIMENSION, 0);
    solve_answer answer = {.dimension = r->exact.dimension, .given = r->exact.dimension > 0};
    ct_error error;
    if (!answer.given) {
        solve_result result;
        if (!run_fast(&result, r, &options, &error))
            return cli_error(r->call, "%s", error.message);
        answer = (solve_answer){
            .dimension = result.dimension, .lower = result.lower, .upper = result.upper};
        solve_result_clear(&result);
    }
    if (answer.dimension <= 0)
        return solve_answer_show(&answer, r);
    solve_problem problem;
    solve_problem_init(&problem, &r->equation, false, &options, &error);
    if (answer.given) {
        answer.lower = options.substitution ? 0 : problem.local.lower;
        answer.upper = problem.local.upper;
    }
    const int status =
        answer.dimension > answer.upper
            ? cli_error(r->call, "local exponents allow a dimension of at most %ld", answer.upper)
            : show_exact(answer, &problem, r);
    solve_problem_clear(&problem);
    return status;
}

static int run(const cli_call *call)
{
    solve_request r;
    int status = solve_request_read(&r, call);
    if (status == CLI_SUCCESS)
        status = r.method == SOLVE_METHOD_EXACT ? solve_exact(&r) : solve_fast(&r);
    solve_request_clear(&r);
    return status;
}

const cli_command ode_solve_command = {
    .name = "solve",
    .summary = "Find the square-integrable solutions on the real line, without initial values.",
    .operands = "EQUATION",
    .min_operands = 1,
    .max_operands = 1,
    .details =
        "The equation is linear in f, with real rational functions of x as coefficients and\n"
        "right-hand side. The answer is a nearly orthogonal basis f_1, f_2, ... and, with a\n"
        "right-hand side, a particular solution f_0. Residuals are proved; the dimension and\n"
        "the digits are estimates. A solution may be zero beyond a real singular point.\n",
    .examples =
        "certab-gen ode solve \"f'' + (1-x^2)f = 0\" --at 0,1 --digits 100\n"
        "certab-gen ode solve \"f'' - f = 1/(1+x^2)\" --svg solution.svg\n"
        "certab-gen ode solve \"x f'' + f' + (11/2 - x/4 - 4/x)f = 0\" --square 1 --at 4,9\n"
        "certab-gen ode solve \"(1+x^2)f' + 4x f = 0\" --method exact\n",
    .options = solve_request_options,
    .run = run,
};
