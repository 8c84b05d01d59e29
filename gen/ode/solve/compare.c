/* Two runs have different bases, so they are compared by their values: at samples spread over the
 * terrain, which fix the combination, then at each point asked for and at a neighbour of it, and
 * last at probes beside the real singular points. */
#include "gen/ode/solve/trial.h"
#include "gen/ode/solve/vectors.h"
#include "gen/support/roots.h"

#include <flint/fmpq_vec.h>
#include <math.h>

enum { SAMPLES = 10, NOISE_BITS = 4, ZERO_BITS = 32, NEIGHBOUR_BITS = 7 };
enum { PROBES = 4, CUT_BITS = 128 };

typedef struct {
    slong samples, length, precision;
    fmpq *places;
    /* The singular points, which cut the line into pieces; none if blank ones are not sought. */
    slong cut_count;
    arb_ptr cuts;
    const fmpq *square; /* unless this is zero, the cuts are in v */
} grid;

static void find_cuts(grid *g, const solve_problem *problem, bool wanted)
{
    fmpz_poly_t leading;
    fmpz_poly_init(leading);
    if (wanted && problem->options->point_count > 0 && problem->local.singular_points > 0)
        fmpq_poly_get_numerator(leading,
                                problem->equation.coefficients[problem->equation.order].re);
    g->cuts = real_roots(&g->cut_count, leading, CUT_BITS);
    g->square = problem->square;
    fmpz_poly_clear(leading);
}

static slong first_probe(const grid *g)
{
    return g->length - PROBES * g->cut_count;
}

static void place_probes(grid *g, double log_near)
{
    fmpq_t cut;
    fmpq_init(cut);
    for (slong j = 0; j < PROBES * g->cut_count; j++) {
        fmpq *x = g->places + first_probe(g) + j;
        arf_get_fmpq(cut, arb_midref(g->cuts + j / PROBES));
        solve_short_power(x, log_near - (j % PROBES < 2 ? 2 : 5));
        (j % 2 ? fmpq_sub : fmpq_add)(x, cut, x);
        if (!fmpq_is_zero(g->square)) {
            fmpq_mul(x, x, x);
            fmpq_mul(x, x, g->square);
        }
    }
    fmpq_clear(cut);
}

static void grid_init(grid *g, const solve_problem *problem, slong count, slong precision,
                      bool seek_blanks)
{
    const solve_options *options = problem->options;
    const terrain *land = &problem->terrain;
    g->samples = SAMPLES + 4 * count;
    find_cuts(g, problem, seek_blanks);
    g->length = g->samples + 2 * options->point_count + PROBES * g->cut_count;
    g->precision = precision;
    g->places = _fmpq_vec_init(g->length);
    for (slong j = 0; j < g->samples; j++) {
        fmpq *x = g->places + j;
        const double share = (double)j / (double)g->samples;
        solve_short_power(x, land->log_near - 2.9 + share * (land->log_far - land->log_near + 4));
        if (options->substitution) {
            fmpq_mul(x, x, x);
            fmpq_mul(x, x, problem->square);
        } else {
            (j % 2 ? fmpq_sub : fmpq_add)(x, problem->basis.shift, x);
        }
    }
    for (slong j = 0; j < options->point_count; j++) {
        fmpq *x = g->places + g->samples + 2 * j;
        fmpq_set(x, options->points + j);
        solve_short_power(x + 1, floor(land->log_near - log2(land->modes)) - NEIGHBOUR_BITS);
        if (options->substitution) {
            fmpq_mul(x + 1, x + 1, x + 1);
            fmpq_mul(x + 1, x + 1, problem->square);
        }
        fmpq_add(x + 1, x + 1, x);
    }
    place_probes(g, land->log_near);
}

static arb_ptr values_of(const trial *t, const grid *g)
{
    arb_ptr values = _arb_vec_init(t->count * g->length);
    for (slong j = 0; j < t->count; j++)
        for (slong i = 0; i < g->length; i++)
            spectral_expansion_value(values + j * g->length + i, &t->solutions[j].expansion,
                                     g->places + i, g->precision);
    return values;
}

/* Takes from `row` its least-squares fit by `count` rows that are orthonormal on the samples. */
static void remove_fit(arb_ptr row, arb_srcptr rows, slong count, const grid *g)
{
    arb_t product;
    arb_init(product);
    for (slong j = 0; j < count; j++) {
        arb_approx_dot(product, NULL, 0, row, 1, rows + j * g->length, 1, g->samples, g->precision);
        vector_submul(row, rows + j * g->length, g->length, product, g->precision);
    }
    arb_clear(product);
}

static void orthonormalise_rows(arb_ptr rows, slong count, const grid *g)
{
    arb_t square;
    arb_init(square);
    for (slong j = 0; j < count; j++) {
        arb_ptr row = rows + j * g->length;
        remove_fit(row, rows, j, g);
        arb_approx_dot(square, NULL, 0, row, 1, row, 1, g->samples, g->precision);
        vector_divide_by_root(row, g->length, square, g->precision);
    }
    arb_clear(square);
}

static double largest(arb_srcptr values, slong count)
{
    double most = -INFINITY;
    for (slong i = 0; i < count; i++)
        most = fmax(most, log2_of(values + i));
    return most;
}

/* A value lost in the error is a zero only if its neighbour stands so far above the error that the
 * point's own digits could hardly have brought it this near to a zero without being one. */
static double point_bits(arb_srcptr value, double error, const fmpq_t x, slong digits)
{
    const double own = log2_of(value) - error, nearby = log2_of(value + 1) - error;
    if (own > NOISE_BITS)
        return own;
    if (arb_is_zero(value))
        return nearby;
    const double needed = ZERO_BITS + 2 * (double)fmpq_height_bits(x);
    return nearby > needed + (double)digits * log2(10) ? nearby : 0;
}

/* A piece includes its ends. */
static bool is_in_piece(const grid *g, slong place, slong piece)
{
    arb_t v;
    fmpq_t x;
    arb_init(v);
    fmpq_init(x);
    fmpq_set(x, g->places + place);
    if (!fmpq_is_zero(g->square))
        fmpq_div(x, x, g->square);
    arb_set_fmpq(v, x, CUT_BITS);
    if (!fmpq_is_zero(g->square))
        arb_sqrt(v, v, CUT_BITS);
    const bool inside = (piece == 0 || !arb_lt(v, g->cuts + piece - 1)) &&
                        (piece == g->cut_count || !arb_gt(v, g->cuts + piece));
    arb_clear(v);
    fmpq_clear(x);
    return inside;
}

/* Whether the solution is lost in the error, which is at least 2^noise, at the place and all over a
 * piece that holds it. It is then taken to be extended by zero there. */
static bool is_blank(const grid *g, slong place, arb_srcptr values, arb_srcptr misfit, double noise)
{
    for (slong piece = 0; g->cut_count > 0 && piece <= g->cut_count; piece++) {
        if (!is_in_piece(g, place, piece))
            continue;
        double size = log2_of(values + place), error = noise;
        for (slong i = 0; i < g->length; i++)
            if ((i < g->samples || i >= first_probe(g)) && is_in_piece(g, i, piece)) {
                size = fmax(size, log2_of(values + i));
                error = fmax(error, log2_of(misfit + i));
            }
        if (size <= error + NOISE_BITS)
            return true;
    }
    return false;
}

static slong to_digits(double bits, slong most)
{
    return (slong)fmin(fmax(bits, 0) * log10(2), (double)most);
}

static double grade(solve_solution *solution, arb_srcptr values, arb_srcptr misfit, const grid *g,
                    const solve_options *options, double doubt)
{
    const double peak = largest(values, g->samples);
    /* Two runs can agree on a solution that neither has come near; the residual tells. */
    const double depth = bound_log2(solution->gap) - bound_log2(solution->residual);
    const double most =
        fmin(depth < 8 ? depth - 2 : fmin(2 * depth, depth + 32), (double)g->precision);
    const double noise = fmax(largest(misfit, g->samples) + doubt, peak - most);
    const double peak_bits = fmax(peak - noise, 0);
    double bits = peak_bits;
    for (slong j = 0; j < options->point_count; j++) {
        const slong i = g->samples + 2 * j;
        double error = fmax(largest(misfit + i, 2) + doubt, bound_log2(arb_radref(values + i)));
        error = fmax(error, log2_of(values + i) - peak_bits);
        if (is_blank(g, i, values, misfit, fmax(noise, error))) {
            error = fmax(error, log2_of(values + i) + 1);
            bits = fmin(bits, peak - error);
        } else {
            bits = fmin(bits, point_bits(values + i, error, g->places + i, options->digits));
        }
        mag_from_log2(solution->errors + j, error);
    }
    solution->peak_digits = to_digits(peak_bits, options->digits);
    solution->digits = to_digits(bits, options->digits);
    return bits;
}

typedef struct {
    grid grid;
    arb_ptr values, misfits; /* a row for each solution */
    slong count;
} comparison;

static void comparison_init(comparison *c, const trial *t, const trial *other,
                            const solve_problem *problem, bool seek_blanks)
{
    const grid *g = &c->grid;
    grid_init(&c->grid, problem, t->count, t->precision, seek_blanks);
    c->count = t->count;
    c->values = values_of(t, g);
    c->misfits = _arb_vec_init(t->count * g->length);
    _arb_vec_set(c->misfits, c->values, t->count * g->length);
    arb_ptr others = values_of(other, g);
    const slong free_count = other->count - problem->forced, last = free_count * g->length;
    if (problem->forced) /* a particular solution's multiple is fixed */
        _arb_vec_sub(c->misfits + last, c->misfits + last, others + last, g->length, g->precision);
    orthonormalise_rows(others, free_count, g);
    for (slong j = 0; j < t->count; j++)
        remove_fit(c->misfits + j * g->length, others, free_count, g);
    _arb_vec_clear(others, other->count * g->length);
}

static void comparison_clear(comparison *c)
{
    _arb_vec_clear(c->values, c->count * c->grid.length);
    _arb_vec_clear(c->misfits, c->count * c->grid.length);
    _fmpq_vec_clear(c->grid.places, c->grid.length);
    _arb_vec_clear(c->grid.cuts, c->grid.cut_count + 1);
}

double trial_compare(trial *t, const trial *other, const solve_problem *problem, double doubt,
                     bool seek_blanks)
{
    comparison c;
    comparison_init(&c, t, other, problem, seek_blanks);
    double least = INFINITY;
    for (slong j = problem->forced ? t->count - 1 : 0; j < t->count; j++) {
        const slong row = j * c.grid.length;
        least = fmin(least, grade(t->solutions + j, c.values + row, c.misfits + row, &c.grid,
                                  problem->options, doubt));
    }
    comparison_clear(&c);
    return least;
}

double trial_misfit_bits(const trial *t, const trial *other, const solve_problem *problem)
{
    comparison c;
    comparison_init(&c, t, other, problem, false);
    double least = INFINITY;
    for (slong row = 0; row < t->count * c.grid.length; row += c.grid.length)
        least = fmin(least, largest(c.values + row, c.grid.samples) -
                                largest(c.misfits + row, c.grid.samples));
    comparison_clear(&c);
    return least;
}
