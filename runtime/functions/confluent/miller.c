/* Off the cut, the u_k = (a)_k (c)_k U_k/k! add up to z^-a (Temme), by the binomial series of
 * (1 + t)^c in t/(1 + t) under the integral for U, taken along a ray with Re t > 0, where
 * |t/(1 + t)| < 1. With r_k = U_(k-1)/U_k, and T_k for the sum from u_k on in units of u_k,
 * DLMF 13.3.7 gives
 *     q = (a + k)(c + k)/r_(k+1),    r_k = z + a + c - 1 + 2k - q,    T_k = 1 + q T_(k+1)/(k + 1),
 * and z^a U = 1/T_0. Ratios suit discs: the radii shrink as the true errors do.
 *
 * The parameters and z are below 2^40, and each |r| is checked to exceed 2^-200. So only T can
 * overflow, which leaves it unknown, and LOST covers the underflows in q. */
#include "runtime/functions/confluent/miller.h"

#define LOST 0x1p-400

enum { START_COST = 250, ROUGH_COST = 13, FINE_COST = 40, RATIO_COST = 110, DESCENT_COST = 200 };

typedef struct {
    ct_cball a, c, base; /* base = z + a + c - 1 */
    ct_cball ratio, sum;
    double one; /* 2^-exponent, or 0 once that underflows; the sum is T 2^-exponent */
    int64_t exponent;
} sweep;

/* In the following, `real` says that all centres are real. */
CT_INLINE double modulus(rough z, bool real)
{
    return real ? fabs(z.re) : sqrt(rough_norm(z)) + LOST;
}

CT_INLINE double size_of(rough z, bool real)
{
    return real ? fabs(z.re) : rough_size(z);
}

CT_INLINE rough leading(ct_cball z)
{
    return (rough){z.re.hi, z.im.hi, z.rad};
}

typedef struct {
    double ratio, sum;
} radii;

/* The new radii, from the leading parts of A = a + k, C = c + k, B = base + 2k, r, q and T. If the
 * computed q has |A C - q r| <= 4 unit |A| |C|, the true one is within
 * (that + rad(A C) + |q| rad r)/(|r| - rad r) of it. The new r rounds by at most unit (|B| + |q|),
 * and the new T by unit (1 + 3 |q| |T|/(k + 1)); sizes may be sums of parts. */
CT_INLINE radii next_radii(const rough given[6], double inverse, double one, double unit, bool real)
{
    const rough a = given[0], c = given[1], b = given[2], r = given[3], t = given[5];
    const double q = modulus(given[4], real), t_size = size_of(t, real);
    const double a_size = size_of(a, real), c_size = size_of(c, real);
    const double product = a_size * (c.rad + 4 * unit * c_size) + (c_size + c.rad) * a.rad + LOST;
    const double gap = fma(modulus(r, real), 1 - 8 * CT_U, -0x1p-199) - r.rad;
    const double error = (product + q * r.rad) / ct_max(gap, 0);
    return (radii){
        ct_up(error + (b.rad + unit * (size_of(b, real) + q))),
        ct_up((q * (t.rad + 3 * unit * t_size) + error * (t_size + t.rad)) * inverse + unit * one)};
}

CT_INLINE rough times(rough a, rough b, bool real)
{
    return real ? (rough){a.re * b.re, 0, 0} : rough_mul(a, b);
}

/* Steps from k = from - 1 down to `to`, in doubles. A complex product errs by at most 2 sqrt(2) u,
 * and q by 2u for A and C, two products, and 4u for the division: below 12u, so unit = 3u. The
 * real q errs by 4u, r by 2u of its terms and T by 4u, so unit = 2u. */
CT_INLINE void rough_steps(rough *ratio, rough *sum, const sweep *s, int from, int to, bool real)
{
    const rough a = rough_of(s->a), c = rough_of(s->c), base = rough_of(s->base);
    rough r = *ratio, t = *sum;
    for (int k = from - 1; k >= to; k--) {
        const rough first = {a.re + k, a.im, a.rad}, second = {c.re + k, c.im, c.rad};
        const rough b = {base.re + 2 * k, base.im, base.rad}, p = times(first, second, real);
        const double inverse = 1.0 / (k + 1), over = 1 / rough_norm(r);
        const rough turned = rough_mul(p, rough_conj(r));
        const rough q = {real ? p.re / r.re : turned.re * over, real ? 0 : turned.im * over, 0};
        const rough term = times((rough){q.re * inverse, q.im * inverse, 0}, t, real);
        const radii next = next_radii((const rough[]){first, second, b, r, q, t}, inverse, 1,
                                      real ? 2 * CT_U : 3 * CT_U, real);
        r = (rough){b.re - q.re, b.im - q.im, next.ratio};
        t = (rough){1 + term.re, term.im, next.sum};
    }
    *ratio = r;
    *sum = t;
}

CT_INLINE ct_cball product(ct_cball a, ct_cball b, bool real)
{
    return real ? cball_from_ball(ball_mul(cball_real(a), cball_real(b))) : cball_mul(a, b);
}

/* The centre of p/r. The first quotient g is within 9u of it, so the remainder p - g r is at most
 * 9u |p|. That is computed to within (19 + 6 + 9) u^2 |p|, and its quotient to within 8u of itself:
 * 106u^2 in all. The real quotient is within 11u^2. */
CT_INLINE ct_cball quotient(ct_cball p, ct_cball r, bool real)
{
    if (real)
        return cball_from_ball(ball_div(cball_real(p), cball_real(r)));
    const double over = 1 / rough_norm(leading(r));
    const rough inverse = {r.re.hi * over, -r.im.hi * over, 0}, g = rough_mul(leading(p), inverse);
    const rough rest =
        rough_mul(leading(cball_sub(p, cball_mul(cball_exact(g.re, g.im), r))), inverse);
    return (ct_cball){ct_two_sum(g.re, rest.re), ct_two_sum(g.im, rest.im), 0};
}

/* The same steps in double-double, down to 0. With 6u^2 for A and C and 19u^2 for their product, q
 * errs by 131u^2; r by 6u^2 of its terms; and T by (11 + 6 + 19 + 3) u^2. So unit = 33u^2, and in
 * the real case (23, 6 and 26) unit = 9u^2. */
CT_INLINE void fine_steps(sweep *s, int from, bool real)
{
    ct_cball r = s->ratio, t = s->sum;
    for (int k = from - 1; k >= 0; k--) {
        const ct_cball first = cball_add_double(s->a, k), second = cball_add_double(s->c, k);
        const ct_cball b = cball_add_double(s->base, 2 * k);
        const ct_cball q = quotient(product(first, second, real), r, real);
        const double high = 1.0 / (k + 1);
        const ct_ball inverse = {{high, fma(-high, k + 1, 1) * high}, 0};
        const rough given[] = {{first.re.hi, first.im.hi, s->a.rad},
                               {second.re.hi, second.im.hi, s->c.rad},
                               {b.re.hi, b.im.hi, s->base.rad},
                               leading(r),
                               leading(q),
                               leading(t)};
        const radii next = next_radii(given, high, s->one, real ? 9 * CT_U2 : 33 * CT_U2, real);
        const ct_cball share =
            real ? product(q, cball_from_ball(inverse), true) : cball_mul_ball(q, inverse);
        r = real ? cball_from_ball(ball_sub(cball_real(b), cball_real(q))) : cball_sub(b, q);
        t = cball_add_double(product(share, t, real), s->one);
        r.rad = next.ratio;
        t.rad = next.sum;
        if (!CT_LIKELY(size_of(leading(t), real) < 0x1p400)) {
            const ct_cball smaller = cball_ldexp(t, -300);
            t = smaller;
            s->one = ct_ldexp(s->one, -300);
            s->exponent += 300;
        }
    }
    s->sum = t;
}

CT_INLINE void all_steps(sweep *s, rough ratio, rough sum, miller_plan plan, bool real)
{
    rough_steps(&ratio, &sum, s, plan.length, plan.head, real);
    s->ratio = rough_to_cball(ratio);
    s->sum = rough_to_cball(sum);
    fine_steps(s, plan.head, real);
}

CT_INLINE sweep sweep_at(ct_cball a, ct_cball b, ct_cball z)
{
    const ct_cball difference = cball_sub(a, b);
    return (sweep){.a = a,
                   .c = cball_add_double(difference, 1),
                   .base = cball_add(cball_add(z, a), difference),
                   .one = 1};
}

/* Moves the start out until it has a bound, and pays for the steps. */
CT_INLINE bool begin(rough *ratio, rough *sum, miller_plan *plan, const sweep *s, ct_cball b,
                     ct_cball z, budget *work)
{
    if (!(rough_size(leading(s->a)) + rough_size(leading(b)) + rough_size(leading(z)) < 0x1p39))
        return false;
    while (!miller_start(ratio, sum, rough_of(s->a), rough_of(s->c), rough_of(z), plan->length)) {
        plan->length += 4 + plan->length / 3;
        if (plan->length > plan->longest || !spend(work, 1, START_COST))
            return false;
    }
    return spend(work, 1,
                 START_COST + (int64_t)plan->length * ROUGH_COST + (int64_t)plan->head * FINE_COST);
}

/* Flattening saves a seventh of the instructions of a complex U. */
__attribute__((flatten)) ct_scaled miller_run(ct_cball a, ct_cball b, ct_cball z, miller_plan plan,
                                              budget *work)
{
    sweep s = sweep_at(a, b, z);
    rough ratio, sum;
    if (!begin(&ratio, &sum, &plan, &s, b, z, work))
        return scaled_unknown(false);
    if (a.im.hi == 0 && b.im.hi == 0 && z.im.hi == 0 && ratio.im == 0)
        all_steps(&s, ratio, sum, plan, true);
    else
        all_steps(&s, ratio, sum, plan, false);
    return scaled_make(cball_inv(s.sum), -s.exponent, CT_OFF_AXIS, true);
}

/* r_k from r_(k+1). */
static ct_cball lower_ratio(const sweep *s, int k, ct_cball ratio)
{
    const ct_cball p = cball_mul(cball_add_double(s->a, k), cball_add_double(s->c, k));
    return cball_sub(cball_add_double(s->base, 2 * k), cball_div(p, ratio));
}

ct_cball miller_ratio(ct_cball a, ct_cball b, ct_cball z, miller_plan plan, budget *work)
{
    const sweep s = sweep_at(a, b, z);
    rough start, unused = {0, 0, 0};
    if (!begin(&start, NULL, &plan, &s, b, z, work) ||
        !spend(work, plan.head, RATIO_COST - FINE_COST))
        return cball_unknown();
    rough_steps(&start, &unused, &s, plan.length, plan.head, false);
    ct_cball ratio = rough_to_cball(start);
    for (int k = plan.head - 1; k >= 0; k--)
        ratio = lower_ratio(&s, k, ratio);
    return ratio;
}

/* The product r_0 r_-1 ... r_(1-count). */
ct_scaled miller_descend(ct_cball a, ct_cball b, ct_cball z, ct_cball ratio, int count,
                         budget *work)
{
    const sweep s = sweep_at(a, b, z);
    ct_scaled value = spend(work, count, DESCENT_COST) ? scaled_exact(1) : scaled_unknown(false);
    for (int k = 1; k <= count && scaled_is_known(value); k++) {
        value = scaled_mul(value, scaled_from_cball(ratio));
        ratio = lower_ratio(&s, -k, ratio);
    }
    return value;
}
