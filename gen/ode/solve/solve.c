/* doc/proofs/solve.md describes the method. */
#include "gen/ode/solve/solve.h"

#include "gen/ode/solve/refine.h"
#include "gen/ode/solve/vectors.h"
#include "runtime/formulas/syntax/error.h"

#include <math.h>

enum { EVIDENCE_BITS = 48, SAME_BITS = 5, MAX_SUBSTITUTION_BITS = 256 };

static bool in_range_or_zero(slong value, slong least, slong most)
{
    return value == 0 || (value >= least && value <= most);
}

static bool check_substitution(const solve_options *options, const char *x, ct_error *error)
{
    if (fmpq_is_zero(options->substitution) ||
        fmpq_height_bits(options->substitution) > MAX_SUBSTITUTION_BITS)
        return ct_fail(error, "c in %s = c^2 u^2 must be nonzero and have at most %d bits", x,
                       MAX_SUBSTITUTION_BITS);
    if (options->shift && !fmpq_is_zero(options->shift))
        return ct_fail(error, "the substitution %s = c^2 u^2 allows no shift", x);
    for (slong i = 0; i < options->point_count; i++)
        if (fmpq_sgn(options->points + i) < 0)
            return ct_fail(error, "the substitution %s = c^2 u^2 gives no values at %s < 0", x, x);
    return true;
}

static bool check_options(const solve_options *options, const char *variable, ct_error *error)
{
    if (options->digits < 1 || options->digits > SOLVE_MAX_DIGITS)
        return ct_fail(error, "the digits must be from 1 to %d", SOLVE_MAX_DIGITS);
    if (!in_range_or_zero(options->weight, -SOLVE_MAX_WEIGHT, SOLVE_MAX_WEIGHT))
        return ct_fail(error, "the weight must be from -%d to %d", SOLVE_MAX_WEIGHT,
                       SOLVE_MAX_WEIGHT);
    if (!in_range_or_zero(options->size, SOLVE_MIN_SIZE, SOLVE_MAX_SIZE))
        return ct_fail(error, "the size must be from %d to %d", SOLVE_MIN_SIZE, SOLVE_MAX_SIZE);
    if (!in_range_or_zero(options->precision, SOLVE_MIN_PRECISION, SOLVE_MAX_PRECISION))
        return ct_fail(error, "the precision must be from %d to %d bits", SOLVE_MIN_PRECISION,
                       SOLVE_MAX_PRECISION);
    if (options->scale && fmpq_sgn(options->scale) <= 0)
        return ct_fail(error, "the scale must be positive");
    return !options->substitution || check_substitution(options, variable, error);
}

static bool check_equation(const ode_equation *equation, ct_error *error)
{
    if (!ode_require_no_eigenvalue(equation, error))
        return false;
    return ode_require_derivative(equation, error) && ode_require_real(equation, error);
}

/* The solutions of each part. */
typedef struct {
    survey survey;
    trial trials[2];
} findings;

static void findings_clear(findings *found, const solve_problem *problem)
{
    trial_clear(found->trials, problem);
    trial_clear(found->trials + 1, problem);
}

static survey parts_of(const solve_problem *problem)
{
    if (problem->forced)
        return (survey){
            .part_count = 1,
            .parts = {{.parity = problem->options->substitution ? SPECTRAL_EVEN : SPECTRAL_BOTH}}};
    if (spectral_splits(solve_operator(problem), problem->basis.shift))
        return (survey){.part_count = 2,
                        .parts = {{.parity = SPECTRAL_EVEN}, {.parity = SPECTRAL_ODD}}};
    return (survey){.part_count = 1};
}

/* The survey may take a tiny singular value for zero: a near miss in the equation's last digit, or
 * tunnelling, which can leave one as small as exp(-phase). Its residual then stalls. */
static bool refine_or_reject(findings *found, slong which, const solve_problem *problem)
{
    survey *counts = &found->survey;
    survey_part *part = counts->parts + which;
    trial *t = found->trials + which;
    const double evidence = fmax(2 * problem->terrain.modes, EVIDENCE_BITS + problem->height);
    while (part->count > 0) {
        const bool certain = counts->dimension == problem->local.lower;
        if (certain && problem->forced) /* only homogeneous solutions are left */
            return true;
        bool stalled;
        if (!refine_part(t, &stalled, problem, part, certain ? 0 : evidence))
            return false;
        if (certain || (!stalled && t->depth > problem->height))
            return true;
        if (!stalled || !problem->local.gap) {
            counts->dimension = SOLVE_UNDECIDED;
            return true;
        }
        part->log_gap = t->log_gap - t->depth;
        part->count--;
        counts->dimension--;
        trial_clear(t, problem);
    }
    return true;
}

/* A fixed size or precision could hide a stall, so then free runs come first. */
static bool solve_part(findings *found, slong which, const solve_problem *problem)
{
    const solve_options *options = problem->options;
    if (!options->size && !options->precision)
        return refine_or_reject(found, which, problem);
    solve_problem unfixed = *problem; /* borrowed */
    unfixed.options = &(solve_options){.digits = 1,
                                       .weight = options->weight,
                                       .substitution = options->substitution,
                                       .effort = options->effort};
    if (!refine_or_reject(found, which, &unfixed))
        return false;
    const bool wanted =
        found->trials[which].count > 0 && found->survey.dimension != SOLVE_UNDECIDED;
    trial_clear(found->trials + which, &unfixed);
    bool stalled;
    return !wanted ||
           refine_part(found->trials + which, &stalled, problem, found->survey.parts + which, 0);
}

static bool find(findings *found, const solve_problem *problem)
{
    *found = (findings){.survey = parts_of(problem)};
    const survey *counts = &found->survey;
    bool done = survey_run(&found->survey, problem, EVIDENCE_BITS + fmin(problem->height, 16));
    for (slong i = 0; done && counts->dimension != SOLVE_UNDECIDED && i < counts->part_count; i++)
        done = solve_part(found, i, problem);
    if (!done || counts->dimension == SOLVE_UNDECIDED)
        findings_clear(found, problem);
    return done;
}

/* After the substitution, an even and an odd solution may be one and the same on x > 0. */
static void drop_mirror_images(findings *found, const solve_problem *problem)
{
    trial *better = found->trials + (found->trials[1].depth > found->trials[0].depth);
    trial *worse = found->trials + (better == found->trials);
    if (better->count == 0 || worse->count == 0 || problem->local.singular_points == 0)
        return;
    if (trial_misfit_bits(worse, better, problem) > SAME_BITS) {
        found->survey.dimension -= worse->count;
        trial_clear(worse, problem);
    } else if (worse->count > 1 || worse->depth < 2 * SAME_BITS) {
        found->survey.dimension = SOLVE_UNDECIDED;
        findings_clear(found, problem);
    }
}

static void hand_over(solve_result *result, findings *found)
{
    result->dimension = found->survey.dimension;
    if (result->dimension == SOLVE_UNDECIDED)
        return;
    result->solutions = flint_malloc((size_t)(result->dimension + 1) * sizeof *result->solutions);
    double log_gap = INFINITY;
    for (slong i = 0, next = 0; i < found->survey.part_count; i++) {
        const trial *t = found->trials + i;
        log_gap = fmin(log_gap, t->count > 0 ? t->log_gap : found->survey.parts[i].log_gap);
        for (slong j = 0; j < t->count; j++)
            result->solutions[next++] = t->solutions[j];
        flint_free(t->solutions);
    }
    mag_from_log2(result->gap, log_gap);
}

/* The forcing term is one more column, which adds a null vector just if there is a solution. */
static bool find_particular(solve_result *result, solve_problem *problem,
                            const solve_problem *homogeneous, slong null_count)
{
    /* Test P f = r against wider and wider bumps: no f of finite norm can match a higher degree. */
    const slong most = spectral_excess(solve_operator(problem)) - problem->basis.level - 1;
    if (gaussian_poly_degree(&problem->equation.forcing) > most) {
        result->forcing = SOLVE_PARTICULAR_NONE;
        return true;
    }
    /* Clearing a real pole of the forcing term lets in solutions of other equations. */
    result->forcing = SOLVE_PARTICULAR_UNDECIDED;
    if (result->dimension == SOLVE_UNDECIDED ||
        problem->local.singular_points != homogeneous->local.singular_points)
        return true;
    problem->local.lower = null_count;
    problem->local.upper = null_count + 1;
    findings found;
    if (!find(&found, problem))
        return false;
    if (found.survey.dimension == null_count)
        result->forcing = SOLVE_PARTICULAR_NONE;
    if (found.survey.dimension > null_count) {
        result->forcing = SOLVE_PARTICULAR_FOUND;
        result->particular = found.trials[0].solutions[--found.trials[0].count];
    }
    findings_clear(&found, problem);
    return true;
}

bool solve_equation(solve_result *result, const ode_equation *equation,
                    const solve_options *options, ct_error *error)
{
    if (!check_options(options, equation->names.variable, error) ||
        !check_equation(equation, error))
        return false;
    solve_problem problem;
    solve_problem_init(&problem, equation, false, options, error);
    *result = (solve_result){.dimension = SOLVE_UNDECIDED,
                             .lower = options->substitution ? (problem.local.lower + 1) / 2
                                                            : problem.local.lower,
                             .upper = problem.local.upper,
                             .point_count = options->point_count};
    mag_init(result->gap);
    findings found;
    bool solved = find(&found, &problem);
    if (solved) {
        const slong null_count =
            options->substitution ? found.trials[0].count : found.survey.dimension;
        if (options->substitution)
            drop_mirror_images(&found, &problem);
        hand_over(result, &found);
        if (!gaussian_poly_is_zero(&equation->forcing)) {
            solve_problem forced;
            solve_problem_init(&forced, equation, true, options, error);
            solved = find_particular(result, &forced, &problem, null_count);
            solve_problem_clear(&forced);
        }
    }
    if (!solved)
        solve_result_clear(result);
    solve_problem_clear(&problem);
    return solved;
}

void solve_result_clear(solve_result *result)
{
    for (slong j = 0; j < result->dimension; j++)
        solve_solution_clear(result->solutions + j, result->point_count);
    flint_free(result->solutions);
    if (result->forcing == SOLVE_PARTICULAR_FOUND)
        solve_solution_clear(&result->particular, result->point_count);
    mag_clear(result->gap);
}
