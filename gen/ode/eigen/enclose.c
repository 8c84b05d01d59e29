#include "gen/ode/eigen/trial.h"

enum { BOUND_BITS = 64 };

/* Enough for a sum with the mean to lose nothing. */
static slong precision_of(const eigen_trial *trial)
{
    return FLINT_MAX(arb_bits(trial->mean), -(slong)fmax(trial->log_error, -1e6)) + 2L * BOUND_BITS;
}

/* rho - alpha and beta - rho. */
static void get_gaps(arb_t below, arb_t above, const eigen_trial *trial, const eigen_window *window)
{
    arb_sub_arf(below, trial->mean, window->alpha, BOUND_BITS);
    arb_sub_arf(above, trial->mean, window->beta, BOUND_BITS);
    arb_neg(above, above);
}

bool eigen_enclose_value(arb_t lambda, const eigen_trial *trial, const eigen_window *window)
{
    arb_t below, above, product;
    arb_init(below);
    arb_init(above);
    arb_init(product);
    get_gaps(below, above, trial, window);
    arb_mul(product, below, above, BOUND_BITS);
    const bool proved = arb_is_positive(below) && arb_lt(trial->variance, product);
    if (proved) {
        const slong precision = precision_of(trial);
        arb_div(below, trial->variance, below, BOUND_BITS);
        arb_div(above, trial->variance, above, BOUND_BITS);
        arb_add(below, trial->mean, below, precision);
        arb_sub(above, trial->mean, above, precision);
        arb_union(lambda, below, above, precision);
    }
    arb_clear(below);
    arb_clear(above);
    arb_clear(product);
    return proved;
}

/* For the unit vector u along f, and e = u - phi with <u, phi> >= 0:
 *     ||e||^2 <= 2 eta^2 / gap^2,   ||e'||^2 <= rho - lambda + (lambda - floor) ||e||^2,
 *     e(x)^2 <= ||e|| ||e'||. */
static void bound_distance(mag_t distance, const eigen_trial *trial, const eigen_window *window,
                           const arb_t lambda, const arf_t floor)
{
    arb_t square, slope, t;
    arb_init(square);
    arb_init(slope);
    arb_init(t);
    get_gaps(square, t, trial, window);
    arb_min(t, t, square, BOUND_BITS);
    arb_sqr(t, t, BOUND_BITS);
    arb_div(square, trial->variance, t, BOUND_BITS);
    arb_mul_2exp_si(square, square, 1);
    arb_sub(slope, trial->mean, lambda, BOUND_BITS);
    arb_sub_arf(t, lambda, floor, BOUND_BITS);
    arb_addmul(slope, t, square, BOUND_BITS);
    arb_mul(t, slope, square, BOUND_BITS);
    arb_get_mag(distance, t);
    mag_root(distance, distance, 4);
    arb_clear(square);
    arb_clear(slope);
    arb_clear(t);
}

/* The factor is 1/||f|| times 1 + d, which adds at most |d| sup |u| <= |d| (rho - floor)^(1/4). */
static void normalise(eigen_trial *trial, const arf_t floor, slong precision)
{
    spectral_expansion *const f = &trial->f;
    fmpz_t sum;
    arb_t norm, t;
    mag_t height, error;
    fmpz_init(sum);
    arb_init(norm);
    arb_init(t);
    mag_init(height);
    mag_init(error);
    spectral_dot(sum, f->coefficients, f->coefficients, f->length, &f->basis);
    arb_const_pi(norm, precision);
    arb_mul_fmpz(norm, norm, sum, precision);
    arb_set_fmpq(t, f->basis.scale, precision);
    arb_mul(norm, norm, t, precision);
    arb_mul_2exp_si(norm, norm, -1);
    arb_sqrt(norm, norm, precision);
    arb_inv(t, norm, precision);
    arf_get_fmpq(f->factor, arb_midref(t));
    arb_mul_arf(t, norm, arb_midref(t), precision);
    arb_sub_ui(t, t, 1, precision);
    arb_get_mag(error, t);
    arb_sub_arf(t, trial->mean, floor, BOUND_BITS);
    arb_get_mag(height, t);
    mag_root(height, height, 4);
    mag_addmul(f->distance, error, height);
    fmpz_clear(sum);
    arb_clear(norm);
    arb_clear(t);
    mag_clear(height);
    mag_clear(error);
}

bool eigen_enclose_function(eigen_trial *trial, const eigen_window *window, const arb_t lambda,
                            const arf_t floor, const arf_t point)
{
    spectral_expansion *const f = &trial->f;
    const slong precision = precision_of(trial) / 2;
    bound_distance(f->distance, trial, window, lambda, floor);
    normalise(trial, floor, precision);
    fmpq_t x;
    arb_t value;
    fmpq_init(x);
    arb_init(value);
    arf_get_fmpq(x, point);
    spectral_expansion_value(value, f, x, precision);
    arb_add_error_mag(value, f->distance);
    if (arb_is_negative(value))
        fmpq_neg(f->factor, f->factor);
    const bool proved = arb_is_nonzero(value);
    fmpq_clear(x);
    arb_clear(value);
    return proved;
}
