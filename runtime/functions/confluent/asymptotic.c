/* z^a U is the sum over k < n of s_k = (a)_k (a - b + 1)_k/(k! (-z)^k), plus a remainder of at most
 * 2 alpha C_n |s_n| exp(2 alpha rho C_1/|z|) (Olver; DLMF 13.7(ii)). With r = |b - 2a| and
 * sigma = r/|z| < 1:
 *     Re z >= r                   C_n = 1                              tau = sigma
 *     |Im z| >= r or Re z >= 0    C_n = chi(n)                         tau = sigma
 *     |z| >= 2r                   C_n = (chi(n) + sigma nu^2 n) nu^n   tau = nu sigma
 * where chi(n)^2 <= 1 + pi n/2, nu <= 1 + 2 sigma^2, alpha = 1/(1 - tau) and
 * rho = |a^2 - a b + b/2| + tau (1 + tau/4) alpha^2. The bound grows with sigma and from row to
 * row, so the first row that holds for all of the discs serves for all of their points. */
#include "runtime/functions/confluent/asymptotic.h"

#include "runtime/core/rough.h"
#include "runtime/functions/shared/pfq.h"

enum { MOST_TERMS = 2000, USUAL_TERMS = 16, GUESS_COST = 8, BOUND_COST = 100 };

/* The remainder is at most factor |s_n| exp(power); an infinite factor says nothing. */
typedef struct {
    double factor, power;
} remainder_bound;

static double chi_upper(int n)
{
    return ct_up(sqrt(1 + ball_half_pi().mid.hi * n));
}

CT_INLINE remainder_bound olver_bound(rough a, rough b, rough z, int n)
{
    const double r = rough_upper(rough_sub(b, rough_add(a, a))), size = rough_lower(z);
    const double sigma = ct_up(r / size);
    double C_1 = 1, C_n = 1, excess = 0; /* nu - 1, so that nu^n <= exp(n excess) */
    if (!(sigma < 1))
        return (remainder_bound){INFINITY, 0};
    if (rough_real_lower(z) < r) {
        C_1 = chi_upper(1);
        C_n = chi_upper(n);
        if (z.re < z.rad && ct_down(fabs(z.im) - z.rad) < r) {
            if (sigma > 0.5)
                return (remainder_bound){INFINITY, 0};
            excess = ct_up(2 * sigma * sigma);
            const double nu = 1 + excess;
            C_1 = ct_up((C_1 + sigma * nu * nu) * nu);
            C_n = ct_up(C_n + sigma * nu * nu * n);
        }
    }
    const double tau = ct_up((1 + excess) * sigma), alpha = ct_up(1 / ct_down(1 - tau));
    const double rho = rough_upper(rough_add(rough_mul(a, rough_sub(a, b)), rough_scale(b, 0.5))) +
                       tau * (1 + tau / 4) * alpha * alpha;
    return (remainder_bound){ct_up(2 * alpha * C_n),
                             ct_up(2 * alpha * rho * C_1 / size + n * excess)};
}

/* e^x <= 1 + x + x^2 for 0 <= x <= 1. From e^600 on, a bound is of no use. */
static double exp_upper(double x)
{
    if (x <= 1)
        return ct_up(1 + x + x * x);
    if (!(x < 600))
        return INFINITY;
    int64_t exponent = 0;
    const double upper = ball_abs_upper(ball_exp(ball_exact(x), &exponent, CT_QUICK));
    return ct_ldexp(upper, exponent);
}

int asymptotic_terms(ct_cball a, ct_cball b, ct_cball z, double tolerance, budget *work)
{
    const rough first = rough_of(a), second = rough_shift(rough_sub(first, rough_of(b)), 1);
    const remainder_bound bound = olver_bound(first, rough_of(b), rough_of(z), USUAL_TERMS);
    if (!(bound.factor < INFINITY && bound.power < 500))
        return 0;
    /* 1.45 is just above log2 e. Terms above `ceiling` would drown the sum in rounding errors; from
     * `turn` on, the ratio of two terms only grows. */
    const double goal = tolerance / bound.factor * guess_exp2(-1.45 * bound.power - 1);
    const double ceiling = ct_max(tolerance * 0x1p100, 1), size = rough_lower(rough_of(z));
    const double turn = rough_size(first) + rough_size(second);
    double term = 1;
    for (int k = 0; k < MOST_TERMS && term <= ceiling && spend(work, 1, GUESS_COST); k++) {
        const double ratio =
            sqrt(rough_norm(rough_shift(first, k)) * rough_norm(rough_shift(second, k))) /
            ((k + 1) * size);
        term *= ratio;
        if (term <= goal)
            return k + 1;
        if (ratio >= 1 && k > turn)
            break;
    }
    return 0;
}

/* The s_k are the terms of 2F0(a, a - b + 1; ; -1/z). */
ct_cball asymptotic_sum(ct_cball a, ct_cball b, ct_cball z, int terms, budget *work)
{
    if (terms < 1 || terms > MOST_TERMS || !spend(work, 1, BOUND_COST))
        return cball_unknown();
    const remainder_bound bound = olver_bound(rough_of(a), rough_of(b), rough_of(z), terms);
    if (!(bound.factor < INFINITY))
        return cball_unknown();
    const ct_scaled upper[] = {scaled_from_cball(a),
                               scaled_from_cball(cball_add_double(cball_sub(a, b), 1))};
    const pfq series = {.a = upper, .p = 2, .z = scaled_from_cball(cball_neg(cball_inv(z)))};
    ct_scaled next;
    const ct_cball sum = scaled_to_cball(pfq_partial_sum(&next, &series, terms, work));
    const double s_n = cball_abs_upper(scaled_to_cball(next));
    const ct_cball result = cball_widen(sum, ct_up(bound.factor * exp_upper(bound.power) * s_n));
    return cball_is_known(result) ? result : cball_unknown();
}
