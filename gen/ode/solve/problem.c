#include "gen/ode/solve/problem.h"

#include <math.h>

/* With x = s v^2, (d/dx)^m = (2s)^-m times the sum over j of a(m,j) v^(j-2m) (d/dv)^j, where
 * a(m+1,j) = a(m,j-1) + (j-2m) a(m,j). The equation is multiplied by v^(2 order). */
static void substitute(ode_equation *equation, const fmpq_t square)
{
    const slong order = equation->order;
    gaussian_poly *result = gaussian_poly_vec_init(order + 1);
    fmpq_poly_t x, powers, next, p, term;
    fmpq_t a;
    fmpq_poly_struct *const all[] = {x, powers, next, p, term};
    for (size_t i = 0; i < sizeof all / sizeof all[0]; i++)
        fmpq_poly_init(all[i]);
    fmpq_init(a);
    fmpq_poly_set_coeff_fmpq(x, 2, square);
    fmpq_poly_one(powers); /* coefficient j is a(m,j) (2s)^-m */
    for (slong m = 0; m <= order; m++) {
        fmpq_poly_compose(p, equation->coefficients[m].re, x);
        fmpq_poly_shift_left(next, powers, 1);
        for (slong j = 0; j <= m; j++) {
            fmpq_poly_get_coeff_fmpq(a, powers, j);
            fmpq_poly_scalar_mul_fmpq(term, p, a);
            fmpq_poly_shift_left(term, term, j + 2 * (order - m));
            fmpq_poly_add(result[j].re, result[j].re, term);
            fmpq_mul_si(a, a, j - 2 * m);
            fmpq_poly_zero(term);
            fmpq_poly_set_coeff_fmpq(term, j, a);
            fmpq_poly_add(next, next, term);
        }
        fmpq_mul_2exp(a, square, 1);
        fmpq_poly_scalar_div_fmpq(powers, next, a);
    }
    fmpq_poly_compose(p, equation->forcing.re, x);
    fmpq_poly_shift_left(equation->forcing.re, p, 2 * order);
    gaussian_poly_vec_clear(equation->coefficients, order + 1);
    equation->coefficients = result;
    for (size_t i = 0; i < sizeof all / sizeof all[0]; i++)
        fmpq_poly_clear(all[i]);
    fmpq_clear(a);
}

static double height_of(const ode_equation *equation)
{
    slong bits = 0;
    for (slong m = 0; m <= equation->order; m++)
        bits = FLINT_MAX(bits, gaussian_poly_bits(equation->coefficients + m));
    return (double)FLINT_MAX(bits, gaussian_poly_bits(&equation->forcing));
}

void solve_problem_init(solve_problem *problem, const ode_equation *equation, bool forced,
                        const solve_options *options, ct_error *error)
{
    *problem = (solve_problem){.options = options, .error = error, .forced = forced};
    ode_equation_init(&problem->equation, equation->order, equation->coefficients);
    if (forced)
        gaussian_poly_set(&problem->equation.forcing, &equation->forcing);
    problem->height = height_of(&problem->equation);
    spectral_basis_init(&problem->basis, options->weight, SPECTRAL_BOTH);
    fmpq_t square;
    fmpq_init(square);
    if (options->substitution) {
        fmpq_pow_si(square, options->substitution, 2);
        substitute(&problem->equation, square);
    }
    *problem->square = *square; /* moved */
    ode_equation_cancel(&problem->equation);
    if (options->shift)
        fmpq_set(problem->basis.shift, options->shift);
    else if (!options->substitution)
        terrain_best_shift(problem->basis.shift, &problem->equation);
    problem->terrain = terrain_around(&problem->equation, problem->basis.shift);
    solve_short_power(problem->basis.scale, problem->terrain.log_scale);
    problem->local = local_dimension_of(&problem->equation, options->weight);
}

void solve_problem_clear(solve_problem *problem)
{
    ode_equation_clear(&problem->equation);
    fmpq_clear(problem->square);
    spectral_basis_clear(&problem->basis);
}

double solve_limit(const solve_problem *problem, double work)
{
    return problem->options->effort > 0 ? work * problem->options->effort : work;
}

void solve_report(const solve_problem *problem, slong size, slong precision, double bits)
{
    const solve_options *options = problem->options;
    if (options->report)
        options->report(options->context,
                        &(solve_progress){size, precision, (slong)(fmax(bits, 0) * log10(2))});
}

void solve_short_power(fmpq_t result, double exponent)
{
    const slong unit = (slong)floor(exponent) - 6;
    fmpq_set_si(result, lround(exp2(exponent - (double)unit)), 1);
    (unit < 0 ? fmpq_div_2exp : fmpq_mul_2exp)(result, result, (ulong)FLINT_ABS(unit));
}
