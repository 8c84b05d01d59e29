#include "gen/ode/eigen/eigen.h"
#include "gen/ode/eigen/trial.h"
#include "tests/support/harness.h"

#include ARB_HEADER(arb_hypgeom.h)

#include <string.h>

enum { BITS = 600 };

typedef struct {
    char text[200];
    eigen_potential w;
    eigen_solver solver;
    eigen_state state;
} problem;

static void pose(problem *p, const char *potential, eigen_goal goal)
{
    (void)snprintf(p->text, sizeof p->text, "-f'' + (%s)*f = E*f", potential);
    ode_equation equation;
    ct_error error;
    expect(ode_equation_parse(&equation, p->text, strlen(p->text), &error) &&
               eigen_potential_init(&p->w, &equation, &error),
           "%s: %s", p->text, error.message);
    ode_equation_clear(&equation);
    eigen_solver_init(&p->solver, &p->w, goal);
}

static void solve(problem *p, const char *potential, slong index, slong digits, bool functions)
{
    pose(p, potential, (eigen_goal){index, digits, functions, 1});
    ct_error error;
    expect(eigen_state_init(&p->state, &p->solver, index, &error), "%s: %s", p->text,
           error.message);
    const arb_struct *const energy = p->state.energy;
    expect(arb_contains_zero(energy) ? mag_cmp_2exp_si(arb_radref(energy), -digits * 20 / 3) < 0
                                     : arb_rel_accuracy_bits(energy) > digits * 10 / 3,
           "%s: state %ld is wide", p->text, (long)index);
}

static void problem_clear(problem *p)
{
    eigen_state_clear(&p->state);
    eigen_solver_clear(&p->solver);
    eigen_potential_clear(&p->w);
}

TEST(solvable_potentials_give_their_levels)
{
    static const struct {
        const char *potential;
        slong index, factor;
        ulong square; /* E = factor sqrt(square) */
    } cases[] = {
        {"x^2", 0, 1, 1},
        {"x^2", 301, 603, 1},
        {"x^2 - 5", 2, 0, 1},
        {"2*(x - 1000/7)^2", 40, 81, 2},
        {"10^30*x^2", 1, 3000000000000000, 1},
        {"x^6 - 3*x^2", 0, 0, 1},
        {"x^6 - 7*x^2", 0, -2, 2},
        {"x^6 - 7*x^2", 2, 2, 2},
        {"x^6 - 9*x^2", 3, 2, 6},
        {"(x^3 + 2*x^2 - 1)^2 - 3*x^2 - 4*x", 0, 0, 1},
        {"x^2 - 6*x^2/(1 + x^2)", 0, -1, 1},
        {"x^2 + 8*(2*x^2 - 1)/(2*x^2 + 1)^2", 0, -3, 1},
        {"x^2 + 8*(2*x^2 - 1)/(2*x^2 + 1)^2", 5, 11, 1},
    };
    arb_t exact;
    arb_init(exact);
    for (size_t i = 0; i < COUNT(cases); i++) {
        problem p;
        solve(&p, cases[i].potential, cases[i].index, 40, false);
        arb_sqrt_ui(exact, cases[i].square, BITS);
        arb_mul_si(exact, exact, cases[i].factor, BITS);
        expect(arb_contains(p.state.energy, exact), "%s: state %ld", p.text, (long)cases[i].index);
        problem_clear(&p);
    }
    arb_clear(exact);
}

/* Shooting from just outside each end of the enclosure owes nothing to the basis or to Temple. */
static void expect_shooting_agrees(problem *p, slong bits)
{
    const slong index = p->state.index;
    const eigen_sector *const sector = &p->solver.surveys[p->w.even && index % 2].sector;
    arb_t lambda;
    arf_t end;
    arb_init(lambda);
    arf_init(end);
    arb_set_fmpq(lambda, p->w.offset, BITS);
    arb_sub(lambda, p->state.energy, lambda, BITS);
    arb_add_error_2exp_si(lambda, -bits);
    arb_get_lbound_arf(end, lambda, 2 * bits);
    const slong below = eigen_count(sector, end, EIGEN_AT_MOST, bits + 30);
    arb_get_ubound_arf(end, lambda, 2 * bits);
    const slong above = eigen_count(sector, end, EIGEN_AT_LEAST, bits + 30);
    expect(below == index >> p->w.even && above == below + 1, "%s: state %ld counts as %ld to %ld",
           p->text, (long)index, (long)below, (long)above);
    arb_clear(lambda);
    arf_clear(end);
}

TEST(random_potentials_agree_with_shooting)
{
    static const char *const leading[] = {"x^4", "x^6/3", "x^2", "3 - 20/(2 + x^2)"};
    random_seed(7);
    for (long round = 0; round < test_rounds(8); round++) {
        char potential[100];
        const long a = random_integer(-4, 4), b = random_integer(-4, 4);
        (void)snprintf(potential, sizeof potential,
                       round % 4 < 2 ? "%s + (%ld)*x^3 + (%ld)*x^2"
                                     : "%s + (%ld*x^2 + (%ld)*x)/(3 + x^4)",
                       leading[round % 4], a, b);
        problem p;
        solve(&p, potential, random_integer(0, round % 4 < 3 ? 20 : 2), 15, false);
        expect_shooting_agrees(&p, 70);
        problem_clear(&p);
    }
}

TEST(tunnelling_pairs_are_separated)
{
    static const char *const wells[] = {"(x^2 - 16)^2", "((x - 1/3)^2 - 16)^2",
                                        "(x^2 - 16)^2 + x/10^36"};
    for (size_t i = 0; i < COUNT(wells); i++) {
        problem lower, upper;
        solve(&lower, wells[i], 0, 45, false);
        solve(&upper, wells[i], 1, 45, false);
        expect(arb_lt(lower.state.energy, upper.state.energy), "%s", lower.text);
        expect_shooting_agrees(&lower, 150);
        expect_shooting_agrees(&upper, 150);
        problem_clear(&lower);
        problem_clear(&upper);
    }
}

/* Asking for the function too takes the other method. */
TEST(steep_walls_are_solved_by_counting)
{
    problem counted, expanded;
    solve(&counted, "x^30 + x", 1, 6, false);
    solve(&expanded, "x^30", 0, 1, true);
    expect_shooting_agrees(&counted, 40);
    problem_clear(&counted);
    solve(&counted, "x^30", 0, 8, false);
    expect(arb_overlaps(counted.state.energy, expanded.state.energy), "the methods differ");
    problem_clear(&counted);
    problem_clear(&expanded);
    solve(&counted, "x^98 - 49*x^48 + 1/3", 0, 10, false);
    arb_mul_ui(counted.state.energy, counted.state.energy, 3, BITS);
    expect(arb_contains_si(counted.state.energy, 1), "exp(-x^50/50) has the energy 1/3");
    problem_clear(&counted);
}

static void hermite_function(arb_t value, ulong n, const arb_t x)
{
    arb_t t;
    arb_init(t);
    arb_set_ui(t, n);
    arb_hypgeom_hermite_h(value, t, x, BITS);
    arb_sqr(t, x, BITS);
    arb_div_si(t, t, -2, BITS);
    arb_exp(t, t, BITS);
    arb_mul(value, value, t, BITS);
    arb_fac_ui(t, n, BITS);
    arb_mul_2exp_si(t, t, (slong)n);
    arb_rsqrt(t, t, BITS);
    arb_mul(value, value, t, BITS);
    arb_const_pi(t, BITS);
    arb_root_ui(t, t, 4, BITS);
    arb_div(value, value, t, BITS);
    arb_clear(t);
}

/* Few digits, where the distance is large, test its bound the hardest. */
TEST(eigenfunctions_enclose_hermite_functions)
{
    static const struct {
        slong index, digits;
    } cases[] = {{0, 1}, {0, 40}, {1, 5}, {2, 20}, {7, 2}, {30, 20}};
    arb_t x, value, exact;
    arb_init(x);
    arb_init(value);
    arb_init(exact);
    for (size_t i = 0; i < COUNT(cases); i++) {
        problem p;
        solve(&p, "(x - 3)^2", cases[i].index, cases[i].digits, true);
        const spectral_expansion *const f = &p.state.function;
        expect(mag_cmp_2exp_si(f->distance, -cases[i].digits * 10 / 3) < 0, "case %zu is wide", i);
        for (slong k = -20; k <= 20; k++) {
            arb_set_d(x, (double)(k * labs(k)) / 16 + 3);
            spectral_expansion_value_arb(value, f, x, BITS);
            arb_add_error_mag(value, f->distance);
            arb_sub_ui(x, x, 3, BITS);
            hermite_function(exact, (ulong)cases[i].index, x);
            expect(arb_contains(value, exact), "case %zu at point %ld", i, (long)k);
        }
        problem_clear(&p);
    }
    arb_clear(x);
    arb_clear(value);
    arb_clear(exact);
}

/* State 2 has one zero in the left well and one in the barrier, and is tiny in the right well. */
TEST(the_sign_is_fixed_where_the_state_is_tiny)
{
    problem p;
    solve(&p, "(x^2 - 16)^2 + 3*x/2", 2, 3, true);
    fmpq_t x;
    arb_t value;
    fmpq_init(x);
    arb_init(value);
    fmpq_set_si(x, -9, 2);
    spectral_expansion_value(value, &p.state.function, x, BITS);
    arb_add_error_mag(value, p.state.function.distance);
    expect(arb_is_positive(value), "the sign is wrong");
    fmpq_clear(x);
    arb_clear(value);
    problem_clear(&p);
}

TEST(the_work_limit_leaves_a_wider_enclosure)
{
    problem p;
    solve(&p, "x^2", 0, 5, false);
    eigen_state_clear(&p.state);
    p.solver.goal.digits = 5000;
    p.solver.goal.effort = 5e-4;
    ct_error error;
    expect(!eigen_state_init(&p.state, &p.solver, 0, &error), "the limit was ignored");
    expect(strstr(error.message, "work limit"), "%s", error.message);
    expect(arb_contains_si(p.state.energy, 1) && arb_rel_accuracy_bits(p.state.energy) > 50,
           "the enclosure was lost");
    problem_clear(&p);
}

/* The mean and variance of a unit vector with the weight 2^-10 at level b, and the rest at a. */
static void mix(eigen_trial *trial, double a, double b)
{
    const double share = 0x1p-10;
    arb_set_d(trial->mean, a + share * (b - a));
    arb_set_d(trial->variance, share * (1 - share) * (b - a) * (b - a));
    trial->log_error = 0;
}

/* The levels are those of x^2. Kato and Temple's bounds are attained when all the error lies at one
 * end of the window, and the distance is within a factor of about 3. */
TEST(a_mixture_of_two_states_tests_the_bounds_sharply)
{
    eigen_trial trial;
    eigen_window window;
    arb_t lambda;
    arf_t zero;
    eigen_trial_init(&trial);
    eigen_window_init(&window);
    arb_init(lambda);
    arf_init(zero);
    arf_set_si(window.alpha, -3);
    arf_set_si(window.beta, 5);
    mix(&trial, -3, 5);
    expect(!eigen_enclose_value(lambda, &trial, &window), "the window may be empty");
    for (int other = -3; other <= 5; other += 8) {
        mix(&trial, 1, other);
        expect(eigen_enclose_value(lambda, &trial, &window) && arb_contains_si(lambda, 1) &&
                   mag_cmp_2exp_si(arb_radref(lambda), -7) < 0,
               "mixed with level %d", other);
    }
    fmpz_one(trial.f.coefficients);
    (void)eigen_enclose_function(&trial, &window, lambda, zero, zero);
    /* 2^-5 of state 2, which exceeds 0.6 at x = 1.6, where state 0 loses under 2^-12. */
    expect(mag_get_d(trial.f.distance) > 0.6 * 0x1p-5 - 0x1p-12, "the distance is too small");
    eigen_trial_clear(&trial);
    eigen_window_clear(&window);
    arb_clear(lambda);
    arf_clear(zero);
}

/* With so few bits a count cannot tell the level from the eigenvalue, and must err to its side. */
TEST(coarse_counts_stay_on_their_side)
{
    static const char *const zero_ground_states[] = {"x^2 - 1", "(x^3 + 2*x^2 - 1)^2 - 3*x^2 - 4*x",
                                                     "(x^3 - 2*x^2 + 1)^2 - 3*x^2 + 4*x"};
    arf_t level;
    arf_init(level);
    for (size_t i = 0; i < COUNT(zero_ground_states); i++) {
        problem p;
        solve(&p, zero_ground_states[i], 0, 1, false);
        const eigen_sector *const sector = &p.solver.surveys[0].sector;
        for (slong bits = 0; bits <= 30; bits += 10) {
            arf_set_si_2exp_si(level, 1, -100);
            expect(eigen_count(sector, level, EIGEN_AT_MOST, bits) >= 1, "%s, above", p.text);
            arf_neg(level, level);
            expect(eigen_count(sector, level, EIGEN_AT_LEAST, bits) == 0, "%s, below", p.text);
        }
        problem_clear(&p);
    }
    arf_clear(level);
}

/* The cuts of a coarse count move an eigenvalue by far more than its steps' 150 bits do, and by far
 * more than 2^-300. So a count stays on its side only if every cut has the right condition. */
TEST(the_ends_of_a_count_err_to_its_side)
{
    static const struct {
        const char *potential;
        slong index, energy;
    } cases[] = {
        {"x^2", 0, 1},
        {"x^2", 3, 7},
        {"x^2 + 8*(2*x^2 - 1)/(2*x^2 + 1)^2", 0, -3},
        {"(x^3 - 9*x)^2 - 3*x^2 + 9", 0, 0}, /* two wells, with a cut between them */
        {"(x^3 + 2*x^2 - 1)^2 - 3*x^2 - 4*x", 0, 0},
        {"(x^3 - 2*x^2 + 1)^2 - 3*x^2 + 4*x", 0, 0},
        {"(x^3 + 4*x^2 - 4*x)^2 - 3*x^2 - 8*x + 4", 0, 0},
        {"(x^3 - 4*x^2 - 4*x)^2 - 3*x^2 + 8*x + 4", 0, 0},
    };
    arf_t level;
    arf_init(level);
    for (size_t i = 0; i < COUNT(cases); i++) {
        problem p;
        pose(&p, cases[i].potential, (eigen_goal){cases[i].index, 1, false, 1});
        eigen_sector sector = p.solver.surveys[p.w.even && cases[i].index % 2].sector;
        sector.guard_bits = 150;
        const slong below = cases[i].index >> p.w.even;
        for (slong bits = 0; bits <= 20; bits += 10) {
            for (int above = 0; above <= 1; above++) {
                arf_set_si_2exp_si(level, above ? 1 : -1, -300);
                arf_add_si(level, level, cases[i].energy, ARF_PREC_EXACT, ARF_RND_DOWN);
                const slong count =
                    eigen_count(&sector, level, above ? EIGEN_AT_MOST : EIGEN_AT_LEAST, bits);
                expect(count == below + above, "%s: %ld below a level just %s state %ld", p.text,
                       (long)count, above ? "above" : "below", (long)cases[i].index);
            }
        }
        eigen_solver_clear(&p.solver);
        eigen_potential_clear(&p.w);
    }
    arf_clear(level);
}

/* State n of x^2 has f'/f = sqrt(2n) f_(n-1)/f_n - x. */
static void expect_first_step(problem *p, ulong n, eigen_side side, slong bits)
{
    arb_t x, slope, t;
    arb_init(x);
    arb_init(slope);
    arb_init(t);
    arb_set_ui(t, 2 * n + 1);
    eigen_march m;
    eigen_march_init(&m, &p->w, arb_midref(t), side, bits, &p->solver.work);
    expect(eigen_march_solve(&m), "no step");
    arb_set_arf(x, m.x);
    hermite_function(slope, n - 1, x);
    hermite_function(t, n, x);
    arb_div(slope, slope, t, BITS);
    arb_sqrt_ui(t, 2 * n, BITS);
    arb_mul(slope, slope, t, BITS);
    arb_sub(slope, slope, x, BITS);
    arb_sub_arf(t, slope, m.slope, BITS);
    expect((side == EIGEN_AT_MOST ? arb_is_positive : arb_is_negative)(t), "state %lu", n);
    eigen_march_clear(&m);
    arb_clear(x);
    arb_clear(slope);
    arb_clear(t);
}

TEST(a_step_rounds_the_slope_to_its_side)
{
    problem p;
    solve(&p, "x^2", 0, 1, false);
    for (ulong n = 2; n <= 60; n += 2) {
        expect_first_step(&p, n, EIGEN_AT_MOST, (slong)n % 8);
        expect_first_step(&p, n, EIGEN_AT_LEAST, (slong)n % 8);
    }
    problem_clear(&p);
}

/* Without its last term, x (1+x^2)^(-3/8) solves this at E = 0. So that term binds a second state,
 * which only the condition at the ends can reveal. */
TEST(a_barely_bound_state_is_not_denied)
{
    problem p;
    pose(&p, "33*x^2/(16*(1 + x^2)^2) - 9/(4 + 4*x^2) - 1/(10^30*(1 + x^2)^2)",
         (eigen_goal){1, 1, false, 1});
    expect(p.solver.most_states == 2, "at most %ld states", (long)p.solver.most_states);
    eigen_solver_clear(&p.solver);
    eigen_potential_clear(&p.w);
}
