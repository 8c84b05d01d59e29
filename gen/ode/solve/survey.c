#include "gen/ode/solve/survey.h"

#include "gen/ode/solve/section.h"

#include <math.h>

#define WORK_LIMIT 1.2e8 /* for one factorisation of each part; a step takes some dozens */
#define FINE 0.02        /* tolerances, in bits */
#define COARSE 0.5

enum { MAX_VALUES = 64, FIRST_SIZE = 32, CLEAR_GAP = 6, FLOOR_MARGIN = 16 };

/* log2 of one singular value at the last three sizes, the newest first. */
typedef struct {
    double at[3];
} history;

typedef struct {
    const solve_problem *problem;
    section sections[2];
    slong count, steps;
    double evidence, floor;
    bool resolved; /* the last three sizes could all follow the equation's oscillations */
    history values[MAX_VALUES + 1];
} watch;

static double fall(const history *value, int age)
{
    return value->at[age + 1] - value->at[age];
}

/* A forcing term may lie arbitrarily near the operator's range unless there is a true gap. */
static bool tells_apart(const solve_problem *problem)
{
    return problem->forced ? problem->local.gap : problem->local.nearly_gap;
}

/* A solution's value falls by at least about `margin` bits with each doubling. */
static bool is_steady(const watch *w, slong index)
{
    const local_dimension *local = &w->problem->local;
    const history *value = w->values + index;
    const double most = fmin(0.2, local->margin / 3);
    return tells_apart(w->problem) && w->resolved && most > 2 * FINE && value->at[0] > w->floor &&
           fall(value, 1) < 2 * most && fall(value, 0) < fmin(most, fall(value, 1) + 2 * FINE);
}

/* A value that keeps falling shows a solution only once it is past the level at which a change in
 * the equation's last digit would stall it; well past, unless local exponents explain a slow fall.
 */
static bool has_vanished(const watch *w, slong index, double next)
{
    const solve_problem *problem = w->problem;
    const history *value = w->values + index;
    if (next - value->at[0] >= w->evidence / 2)
        return true;
    const bool rough = problem->local.singular_points > 0 || isfinite(problem->local.margin);
    const double needed = problem->height + (rough ? CLEAR_GAP - 2 : 4 * CLEAR_GAP);
    return tells_apart(problem) && w->resolved &&
           fall(value, 0) > fmax(0.3, 0.75 * fall(value, 1)) && next - value->at[0] > needed;
}

static void measure(watch *w)
{
    const local_dimension *local = &w->problem->local;
    double head = -INFINITY;
    for (slong i = 0; i < w->count; i++)
        head = fmax(head, w->sections[i].log_head);
    w->floor = head - w->evidence - FLOOR_MARGIN;
    for (slong j = FLINT_MAX(0, local->lower - 1); j <= FLINT_MIN(local->upper, MAX_VALUES); j++) {
        double *at = w->values[j].at;
        const bool decides = j >= local->lower && j < local->upper;
        const bool plunges = w->steps > 1 && at[1] - at[0] > CLEAR_GAP;
        const section_search search = {w->steps ? at[0] : head, w->floor,
                                       decides && w->steps && !plunges ? FINE : 4 * COARSE};
        at[2] = at[1];
        at[1] = w->steps ? at[0] : INFINITY;
        at[0] = section_singular_value(w->sections, w->count, j, search);
    }
    w->steps++;
}

static slong judge(const watch *w)
{
    const local_dimension *local = &w->problem->local;
    slong dimension = local->lower;
    while (dimension < FLINT_MIN(local->upper, MAX_VALUES) && !is_steady(w, dimension))
        dimension++;
    if (dimension >= MAX_VALUES)
        return SOLVE_UNDECIDED;
    for (slong j = local->lower; j < dimension; j++)
        if (!has_vanished(w, j, w->values[dimension].at[0]))
            return SOLVE_UNDECIDED;
    return dimension;
}

static bool stands_apart(const watch *w, slong dimension)
{
    return dimension == 0 ||
           w->values[dimension].at[0] - w->values[dimension - 1].at[0] > 2 * CLEAR_GAP;
}

/* Gives each of the least values to the part that has it. */
static void share_out(survey *found, const watch *w)
{
    const slong dimension = found->dimension;
    section_search search = {w->values[dimension].at[0], w->floor, COARSE};
    for (slong i = 0; i < w->count; i++) {
        survey_part *part = found->parts + i;
        *part =
            (survey_part){part->parity, 0, w->sections[i].matrix.columns, w->sections[i].gram.width,
                          section_singular_value(w->sections + i, 1, 0, search)};
    }
    for (slong j = 0; j < dimension; j++) {
        const slong i = w->count > 1 && found->parts[1].log_gap < found->parts[0].log_gap;
        found->parts[i].log_gap =
            section_singular_value(w->sections + i, 1, ++found->parts[i].count, search);
    }
}

static bool open_sections(watch *w, const survey *found, slong size)
{
    spectral_basis basis = w->problem->basis; /* borrowed */
    for (slong i = 0; i < w->count; i++) {
        basis.parity = found->parts[i].parity;
        if (!section_init(w->sections + i, w->problem, &basis,
                          basis.parity == SPECTRAL_BOTH ? size : size / 2)) {
            if (i > 0)
                section_clear(w->sections);
            return false;
        }
    }
    return true;
}

static bool affordable(const watch *w, double size, slong width)
{
    /* With long coefficients, forming the exact matrix costs more than factorising it. */
    const double precision = fmax(2 * w->evidence + 128, w->problem->height / 2);
    return section_work(size, width, 0, precision) <= solve_limit(w->problem, WORK_LIMIT);
}

bool survey_run(survey *found, const solve_problem *problem, double evidence)
{
    watch w = {.problem = problem, .count = found->part_count, .evidence = evidence};
    const double modes = problem->terrain.modes + fabs((double)problem->basis.level);
    const slong order = problem->equation.order;
    const slong width = 2 * (2 * order + spectral_excess(solve_operator(problem))) / w.count;
    slong size = FIRST_SIZE + 4 * FLINT_MIN(problem->local.upper, MAX_VALUES);
    while ((double)size < modes && affordable(&w, 8 * (double)size, width))
        size *= 2;
    for (bool last = false; !last; size *= 2) {
        solve_report(problem, size, (slong)(2 * evidence), 0);
        if (!open_sections(&w, found, size))
            return false;
        w.resolved = w.steps >= 2 && (double)size >= 6 * modes;
        measure(&w);
        found->dimension = judge(&w);
        const bool decided = found->dimension != SOLVE_UNDECIDED;
        /* What is left to learn of a known dimension, its parities, is worth less work. With a true
         * gap some size will decide, which is worth more. */
        const double price = decided ? 16 : problem->local.gap ? 0.5 : 2;
        last = !affordable(&w, price * (double)size, width) ||
               (decided && stands_apart(&w, found->dimension));
        if (last && decided)
            share_out(found, &w);
        for (slong i = 0; i < w.count; i++)
            section_clear(w.sections + i);
    }
    return true;
}
