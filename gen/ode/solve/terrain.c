#include "gen/ode/solve/terrain.h"

#include "gen/ode/spectral/basis.h"

#include <math.h>

/* Distances from 2^-REACH to 2^REACH are scanned, in STEPS steps for each doubling. */
enum { REACH = 128, STEPS = 4 };

/* log2 of the size of each term of each coefficient, and -infinity for a zero. */
typedef struct {
    slong order, length;
    double *logs;
} term_sizes;

static double log_size(const fmpz_t number)
{
    slong exponent;
    const double fraction = fmpz_get_d_2exp(&exponent, number);
    return log2(fabs(fraction)) + (double)exponent;
}

static term_sizes term_sizes_around(const ode_equation *equation, const fmpq_t shift)
{
    term_sizes sizes = {equation->order, 1, NULL};
    for (slong m = 0; m <= sizes.order; m++)
        sizes.length = FLINT_MAX(sizes.length, equation->coefficients[m].re->length);
    sizes.logs = flint_malloc((size_t)((sizes.order + 1) * sizes.length) * sizeof(double));
    fmpq_poly_t x, p;
    fmpq_poly_init(x);
    fmpq_poly_init(p);
    fmpq_poly_set_fmpq(x, shift);
    fmpq_poly_set_coeff_si(x, 1, 1);
    for (slong m = 0; m <= sizes.order; m++) {
        fmpq_poly_compose(p, equation->coefficients[m].re, x);
        for (slong j = 0; j < sizes.length; j++)
            sizes.logs[m * sizes.length + j] = j < p->length && !fmpz_is_zero(p->coeffs + j)
                                                   ? log_size(p->coeffs + j) - log_size(p->den)
                                                   : -INFINITY;
    }
    fmpq_poly_clear(x);
    fmpq_poly_clear(p);
    return sizes;
}

/* log2 of the largest term of p_m at the distance 2^at. */
static double largest_term(const term_sizes *sizes, slong m, double at)
{
    double largest = -INFINITY;
    for (slong j = 0; j < sizes->length; j++)
        largest = fmax(largest, sizes->logs[m * sizes->length + j] + (double)j * at);
    return largest;
}

/* log2 of the distance times the largest local wave number: about the phase gathered so far. */
static double log_phase(const term_sizes *sizes, double at)
{
    const double leading = largest_term(sizes, sizes->order, at);
    double phase = 0;
    for (slong m = 0; m < sizes->order; m++)
        phase =
            fmax(phase, at + (largest_term(sizes, m, at) - leading) / (double)(sizes->order - m));
    return phase;
}

static double log_leading(const term_sizes *sizes, double at)
{
    return largest_term(sizes, sizes->order, at);
}

static bool bends(double (*curve)(const term_sizes *, double), const term_sizes *sizes, double at)
{
    const double step = 1.0 / STEPS;
    return fabs(curve(sizes, at - step) - 2 * curve(sizes, at) + curve(sizes, at + step)) > 1e-6;
}

terrain terrain_around(const ode_equation *equation, const fmpq_t shift)
{
    const term_sizes sizes = term_sizes_around(equation, shift);
    double near = INFINITY, far = -INFINITY;
    for (int step = -REACH * STEPS; step <= REACH * STEPS; step++) {
        const double at = (double)step / STEPS;
        const bool has_zero = bends(log_leading, &sizes, at);
        if (has_zero)
            near = fmin(near, at);
        if (has_zero || bends(log_phase, &sizes, at))
            far = at;
    }
    far = isinf(far) ? 0 : far;
    near = fmin(near, far);
    terrain found = {near, far, (near + far) / 2 + 0.5, 0};
    for (int step = (int)(near * STEPS); step <= (int)(far * STEPS); step++) {
        /* A mode m has the wave number m L / (L^2 + x^2). */
        const double at = (double)step / STEPS, ratio = exp2(at - found.log_scale);
        found.modes = fmax(found.modes, exp2(log_phase(&sizes, at)) * (ratio + 1 / ratio));
    }
    flint_free(sizes.logs);
    return found;
}

/* Parity halves the size and the band, and is worth many modes. */
static double cost_of_shift(const ode_equation *equation, const fmpq_t shift)
{
    const spectral_operator op = {equation->coefficients, equation->order};
    return terrain_around(equation, shift).modes / (spectral_splits(op, shift) ? 16 : 1);
}

void terrain_best_shift(fmpq_t shift, const ode_equation *equation)
{
    fmpq_zero(shift);
    double fewest = cost_of_shift(equation, shift);
    fmpq_t mean;
    fmpq_init(mean);
    for (slong m = equation->order; m >= 0; m--) {
        const fmpq_poly_struct *p = equation->coefficients[m].re;
        const slong degree = fmpq_poly_degree(p);
        if (degree < 1 || fmpz_is_zero(p->coeffs + degree - 1))
            continue;
        fmpz_mul_si(fmpq_denref(mean), p->coeffs + degree, -degree);
        fmpz_set(fmpq_numref(mean), p->coeffs + degree - 1);
        fmpq_canonicalise(mean);
        const double modes = cost_of_shift(equation, mean);
        if (modes < fewest) {
            fewest = modes;
            fmpq_set(shift, mean);
        }
    }
    fmpq_clear(mean);
}
