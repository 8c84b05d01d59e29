#include "gen/ode/eigen/eigen.h"

#include "gen/ode/eigen/refine.h"
#include "runtime/formulas/syntax/error.h"

enum { STEEP_GROWTH = 30 };

/* At most so many bound states, if that is proved and near the indices asked for. By the
 * oscillation theorem the parities alternate, so either one bounds the whole. */
static slong most_states(const eigen_solver *solver)
{
    const eigen_potential *const w = solver->surveys[0].sector.potential;
    slong most = WORD_MAX;
    for (int odd = 0; odd <= w->even && !w->confining; odd++) {
        const slong count = eigen_count_bound_states(&solver->surveys[odd].sector);
        if (count < WORD_MAX)
            most = FLINT_MIN(most, (count << w->even) + odd);
    }
    return most;
}

void eigen_solver_init(eigen_solver *solver, const eigen_potential *w, eigen_goal goal)
{
    *solver = (eigen_solver){.goal = goal, .work = {1e9 * goal.effort}};
    for (int odd = 0; odd < 2; odd++)
        eigen_survey_init(&solver->surveys[odd], &(eigen_sector){w, odd, (goal.last >> w->even) + 3,
                                                                 &solver->work, EIGEN_GUARD_BITS});
    solver->most_states = most_states(solver);
}

void eigen_solver_clear(eigen_solver *solver)
{
    for (int odd = 0; odd < 2; odd++)
        eigen_survey_clear(&solver->surveys[odd]);
}

static bool refuse_absent(const eigen_solver *solver, slong index, ct_error *error)
{
    const eigen_potential *const w = solver->surveys[0].sector.potential;
    const char *const name = w->names.eigenvalue;
    const double threshold = fmpq_get_d(w->offset);
    if (solver->most_states == 0)
        return ct_fail(error,
                       "there is no bound state (proved): nothing lies below the continuous "
                       "spectrum, which starts at %s = %.10g",
                       name, threshold);
    if (index >= solver->most_states)
        return ct_fail(
            error,
            "there is no bound state of index %ld (proved): the continuous spectrum starts at "
            "%s = %.10g, and the number of states below it is at most %ld",
            (long)index, name, threshold, (long)solver->most_states);
    return ct_fail(error,
                   "found no bound state of index %ld, but its absence is not proved: one "
                   "may lie within 2^-%d of the well's depth of the continuous spectrum, "
                   "which starts at %s = %.10g",
                   (long)index, EIGEN_SHALLOWEST, name, threshold);
}

/* A steep wall needs a long trial function in a wide band, but only a few more Taylor steps. */
static bool suits_counting(const eigen_solver *solver)
{
    const eigen_potential *const w = solver->surveys[0].sector.potential;
    const slong growth = fmpz_poly_degree(w->p) - fmpz_poly_degree(w->q);
    return !solver->goal.functions && growth >= STEEP_GROWTH && solver->goal.digits <= 2 * growth;
}

static bool find(eigen_state *state, eigen_solver *solver, eigen_window *window, ct_error *error)
{
    const slong index = state->index;
    const bool even = solver->surveys[0].sector.potential->even, odd = even && index % 2;
    if (index >= solver->most_states)
        return refuse_absent(solver, index, error);
    eigen_survey *const survey = &solver->surveys[odd];
    const eigen_isolation isolation = eigen_isolate(window, survey, index >> even);
    if (isolation == EIGEN_NOT_SEEN)
        return refuse_absent(solver, index, error);
    if (isolation == EIGEN_OUT_OF_WORK)
        return ct_fail(error,
                       "reached the work limit before eigenvalue %ld was told from its "
                       "neighbours",
                       (long)index);
    if (suits_counting(solver) &&
        eigen_narrow(state->energy, survey, index >> even, solver->goal.digits * 10 / 3 + 8))
        return true;
    return eigen_refine(state, &solver->plans[odd], &survey->sector, window, &solver->goal) ||
           ct_fail(error, "reached the %s limit before state %ld had %ld digits",
                   solver->work.left < 0 ? "work" : "size", (long)index, (long)solver->goal.digits);
}

bool eigen_state_init(eigen_state *state, eigen_solver *solver, slong index, ct_error *error)
{
    state->index = index;
    arb_init(state->energy);
    arb_indeterminate(state->energy);
    spectral_basis basis;
    spectral_basis_init(&basis, 0, SPECTRAL_BOTH);
    spectral_expansion_init(&state->function, &basis, 1);
    spectral_basis_clear(&basis);
    solver->work.left = 1e9 * solver->goal.effort;
    eigen_window window;
    eigen_window_init(&window);
    const bool found = find(state, solver, &window, error);
    eigen_window_clear(&window);
    return found;
}

void eigen_state_clear(eigen_state *state)
{
    arb_clear(state->energy);
    spectral_expansion_clear(&state->function);
}
