#include "gen/ode/solve/trial.h"

#include "gen/ode/solve/section.h"
#include "gen/ode/solve/vectors.h"

#include <math.h>

enum { GUARD_BITS = 40, GAP_REACH = 256, SHALLOW = 160 };

/* Turns orthonormal null vectors of the augmented matrix into homogeneous ones and, last, the
 * particular one of least norm. Each plane rotation clears one forcing entry. */
static void gather_forcing(arb_ptr vectors, slong count, slong size, slong precision)
{
    arb_ptr last = vectors + (count - 1) * size, saved = _arb_vec_init(size);
    arb_t ratio;
    arb_init(ratio);
    for (arb_ptr vector = vectors; vector < last; vector += size) {
        if (arf_cmpabs(arb_midref(vector), arb_midref(last)) > 0)
            _arb_vec_swap(vector, last, size);
        if (arb_is_zero(vector))
            continue;
        arf_div(arb_midref(ratio), arb_midref(vector), arb_midref(last), precision, ARF_RND_DOWN);
        _arb_vec_set(saved, vector, size);
        vector_submul(vector, last, size, ratio, precision);
        arb_neg(ratio, ratio);
        vector_submul(last, saved, size, ratio, precision);
        arb_sqr(ratio, ratio, precision);
        arb_add_ui(ratio, ratio, 1, precision);
        vector_divide_by_root(vector, size, ratio, precision);
        vector_divide_by_root(last, size, ratio, precision);
    }
    _arb_vec_clear(saved, size);
    arb_clear(ratio);
}

/* The multiplier that gives a unit vector's function the norm 1 and a positive first sizeable term.
 */
static void unit_multiplier(arb_t result, const spectral_expansion *f, arb_srcptr vector,
                            slong precision)
{
    arb_const_pi(result, precision);
    arb_mul_fmpz(result, result, fmpq_numref(f->basis.scale), precision);
    arb_div_fmpz(result, result, fmpq_denref(f->basis.scale), precision);
    arb_mul_2exp_si(result, result, -1);
    arb_rsqrt(result, result, precision);
    slong first = 0;
    while (first + 1 < f->length && log2_of(vector + first) < -log2((double)f->length))
        first++;
    if (arf_sgn(arb_midref(vector + first)) < 0)
        arb_neg(result, result);
}

/* B v + t 2^e r = 0, where the forcing term is b r and P is B / d: so f = -b d v / (t 2^e). */
static void particular_multiplier(arb_t result, const section *s, const arb_t t, slong precision)
{
    arb_set_fmpq(result, s->forcing.factor, precision);
    arb_mul_fmpz(result, result, s->matrix.denominator, precision);
    if (!arb_is_zero(t))
        arb_div(result, result, t, precision);
    arb_mul_2exp_si(result, result, -s->forcing_exponent);
    arb_neg(result, result);
}

static void solution_init(solve_solution *solution, const solve_problem *problem, const section *s,
                          arb_srcptr vector, bool particular, slong precision)
{
    spectral_expansion *f = &solution->expansion;
    spectral_expansion_init(f, &s->basis, s->matrix.columns);
    spectral_expansion_round(f, vector + s->extra, 1, precision);
    arb_t multiplier;
    fmpq_t exact;
    arb_init(multiplier);
    fmpq_init(exact);
    if (particular)
        particular_multiplier(multiplier, s, vector, precision);
    else
        unit_multiplier(multiplier, f, vector + s->extra, precision);
    arf_get_fmpq(exact, arb_midref(multiplier));
    fmpq_mul(f->factor, f->factor, exact);
    fmpq_set(f->square, problem->square);
    arb_clear(multiplier);
    fmpq_clear(exact);
    mag_init(solution->residual);
    mag_init(solution->gap);
    section_residual(solution->residual, s, f, particular);
    solution->precision = precision;
    solution->digits = solution->peak_digits = 0;
    solution->errors = _mag_vec_init(problem->options->point_count + 1);
}

void solve_solution_clear(solve_solution *solution, slong point_count)
{
    spectral_expansion_clear(&solution->expansion);
    mag_clear(solution->residual);
    mag_clear(solution->gap);
    _mag_vec_clear(solution->errors, point_count + 1);
}

bool trial_run(trial *t, const solve_problem *problem, trial_plan plan)
{
    section s;
    if (!section_init(&s, problem, plan.basis, plan.size))
        return false;
    const bool shallow = plan.bits < SHALLOW;
    const section_search search = {plan.log_gap, plan.log_gap - GAP_REACH, shallow ? 0.25 : 1};
    *t = (trial){.count = plan.count, .size = plan.size, .depth = INFINITY};
    t->log_gap = plan.keep_gap ? plan.log_gap : section_singular_value(&s, 1, plan.count, search);
    /* Forming G squares the condition number. */
    t->precision = problem->options->precision
                       ? problem->options->precision
                       : (slong)(plan.bits + 2 * fmax(s.log_top - t->log_gap, 0)) + GUARD_BITS;
    const slong size = s.gram.size;
    arb_ptr vectors = _arb_vec_init(plan.count * size);
    /* An iteration gains twice the depth. */
    section_least_vectors(vectors, &s, plan.count, shallow ? 4 : 1 + (plan.count > 1),
                          t->precision);
    if (problem->forced)
        gather_forcing(vectors, plan.count, size, t->precision);
    t->solutions = flint_malloc((size_t)plan.count * sizeof *t->solutions);
    for (slong j = 0; j < plan.count; j++) {
        solve_solution *solution = t->solutions + j;
        solution_init(solution, problem, &s, vectors + j * size,
                      problem->forced && j == plan.count - 1, t->precision);
        mag_from_log2(solution->gap, t->log_gap);
        t->depth = fmin(t->depth, t->log_gap - bound_log2(solution->residual));
    }
    t->depth = fmin(t->depth, (double)t->precision);
    _arb_vec_clear(vectors, plan.count * size);
    section_clear(&s);
    return true;
}

void trial_clear(trial *t, const solve_problem *problem)
{
    for (slong j = 0; j < t->count; j++)
        solve_solution_clear(t->solutions + j, problem->options->point_count);
    flint_free(t->solutions);
    *t = (trial){0};
}
