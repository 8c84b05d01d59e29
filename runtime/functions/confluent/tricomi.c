/* U and z^a U at narrow arguments: the methods are tried from the cheapest on, until one is good.
 */
#include "runtime/functions/confluent/tricomi.h"

#include "runtime/core/scaled_parts.h"
#include "runtime/functions/confluent/asymptotic.h"
#include "runtime/functions/confluent/confluent.h"
#include "runtime/functions/confluent/miller.h"
#include "runtime/functions/confluent/series.h"
#include "runtime/functions/elementary/complex.h"
#include "runtime/functions/gamma/gamma.h"

/* Up to these lengths, each method beats those after it. */
enum {
    FEW_TERMS = 12,
    SHORT_RECURRENCE = 300,
    MEDIUM_RECURRENCE = 1200,
    LONG_RECURRENCE = 1 << 14
};
/* For arguments of moderate size, the likeliest routes beat a long recurrence. */
enum { MODERATE_SIZE = 100, LIKELY_ROUTES = 2 };
enum { LOW_DEGREE = 40, HIGHEST_DEGREE = 1 << 14 };
enum { CALL_COST = 600, PLAN_COST = 250 };

/* What has been tried, so that a method takes up where it stopped. */
typedef struct {
    double missing, last_bits; /* the recurrence's shortfall so far, and its latest result */
    bool stalled;              /* a longer recurrence did no better */
    int routes;
    bool reflected;
} history;

typedef struct {
    ct_scaled a, b, z, best;
    ct_cball plain_a, plain_b, plain_z;
    bool times_power; /* z^a U is wanted */
    ct_precision precision;
    double aim, enough; /* in bits */
    history tried;
    budget *work;
} problem;

static double accurate_bits(ct_scaled value)
{
    if (!scaled_is_known(value))
        return -INFINITY;
    return value.ball.rad == 0 ? INFINITY
                               : guess_log2(centre_size(value.ball)) - guess_log2(value.ball.rad);
}

/* Keeps the narrower enclosure, and says whether it is good enough. */
static bool offer(problem *p, ct_scaled value)
{
    p->best = scaled_is_known(p->best) ? scaled_narrower(p->best, value) : value;
    return accurate_bits(p->best) >= p->enough;
}

/* z^w. The quick logarithm has no bits to spare for a large exponent. */
static ct_scaled power_of_z(const problem *p, ct_scaled w)
{
    const double logarithm = fabs((double)scaled_size_exponent(p->z)) + 4;
    const bool large = !(centre_size(scaled_to_cball(w)) * logarithm < 128);
    return scaled_pow(p->z, w, large ? CT_FULL : p->precision);
}

static bool offer_u(problem *p, ct_scaled u)
{
    return scaled_is_known(u) && offer(p, p->times_power ? scaled_mul(u, power_of_z(p, p->a)) : u);
}

static bool offer_scaled_u(problem *p, ct_scaled u)
{
    return scaled_is_known(u) &&
           offer(p, p->times_power ? u : scaled_mul(u, power_of_z(p, scaled_neg(p->a))));
}

static bool by_expansion(problem *p, ct_cball z, int terms)
{
    return terms > 0 && offer_scaled_u(p, scaled_from_cball(asymptotic_sum(p->plain_a, p->plain_b,
                                                                           z, terms, p->work)));
}

/* A plan that falls short is made again with the missing bits, now or when a longer one is allowed.
 * None is run if cancellation would leave it under `least` bits. */
static bool by_recurrence(problem *p, double size, int longest, double least)
{
    const bool last_call = longest == LONG_RECURRENCE;
    for (int attempt = 0; attempt < (last_call ? 4 : 2) && !p->tried.stalled; attempt++) {
        if (!spend(p->work, 1, PLAN_COST))
            return false;
        const miller_plan plan =
            miller_choose(rough_of(p->plain_a), rough_of(p->plain_b), rough_of(p->plain_z), size,
                          p->aim + p->tried.missing, longest);
        if (plan.length == 0 || plan.most_bits < ct_max(least, accurate_bits(p->best) - 6))
            return false;
        const ct_scaled value = miller_run(p->plain_a, p->plain_b, p->plain_z, plan, p->work);
        if (offer_scaled_u(p, value))
            return true;
        /* The start may only need room to move out. */
        if (!scaled_is_known(value) && !last_call)
            return false;
        const double bits = accurate_bits(value);
        p->tried.stalled = bits > 8 && fabs(bits - p->tried.last_bits) < 1;
        p->tried.last_bits = bits;
        p->tried.missing += ct_min(p->aim - bits, 50) + 4;
    }
    return false;
}

static bool by_series(problem *p)
{
    if (!(centre_size(p->plain_z) < 4096))
        return false;
    return offer_u(p, tricomi_by_series(p->a, p->b, p->z, CT_FULL, p->work));
}

static bool may_cross_cut(ct_scaled z)
{
    return z.ball.re.hi < 0 && !scaled_is_real(z) && half_plane(z.ball) == 0;
}

static bool by_steps(problem *p, int routes)
{
    const bool above = p->z.ball.im.hi >= 0;
    while (p->tried.routes < routes) {
        const int route = p->tried.routes++;
        ct_scaled u = tricomi_by_steps(p->plain_a, p->plain_b, p->plain_z, above, route, p->work);
        if (may_cross_cut(p->z)) {
            const ct_scaled other =
                tricomi_by_steps(p->plain_a, p->plain_b, p->plain_z, !above, route, p->work);
            const ct_scaled middle = centre_of(scaled_ldexp(scaled_add(u, other), -1));
            return offer_u(p, scaled_widen_by(scaled_widen_by(middle, scaled_sub(u, middle)),
                                              radius_of(scaled_add(u, other))));
        }
        /* The last route is a detour, and wide inputs gain little from any. */
        if (offer_u(p, u) || (p->enough < 40 && accurate_bits(p->best) > p->enough / 2))
            return true;
    }
    return false;
}

/* If a or c = a - b + 1 is -n, then z^(a+n) U is the polynomial U(-n, b, z) or U(-n, 2 - b, z). */
static bool by_polynomial(problem *p, double degree, bool from_a)
{
    const int n = (int)degree;
    const ct_scaled b = from_a ? p->b : shifted(scaled_neg(p->b), 2);
    const ct_scaled exponent =
        p->times_power ? scaled_exact(-n) : scaled_neg(from_a ? scaled_exact(0) : shifted(p->a, n));
    const ct_scaled factor = scaled_is_zero(exponent) ? scaled_exact(1) : power_of_z(p, exponent);
    if (offer(p, scaled_mul(factor, tricomi_polynomial(n, b, p->z, p->work))))
        return true;
    const ct_cball plain_b = scaled_to_cball(b), first = cball_sub(p->plain_z, plain_b);
    return offer(p, scaled_mul(factor, miller_descend(cball_exact(0, 0), plain_b, p->plain_z, first,
                                                      n, p->work)));
}

static bool suits_steps(const problem *p)
{
    const double size = centre_size(p->plain_a) + centre_size(p->plain_b) + centre_size(p->plain_z);
    return size < MODERATE_SIZE && p->enough > 48 && !may_cross_cut(p->z);
}

static bool by_direct_method(problem *p)
{
    const double size =
        tricomi_guess_size(rough_of(p->plain_a), rough_of(p->plain_b), rough_of(p->plain_z));
    const bool far = centre_size(p->plain_z) > 28;
    const int terms = far ? asymptotic_terms(p->plain_a, p->plain_b, p->plain_z,
                                             guess_exp2(size - p->aim), p->work)
                          : 0;
    return (terms <= FEW_TERMS && by_expansion(p, p->plain_z, terms)) ||
           by_recurrence(p, size, terms > 0 ? 4 * terms : SHORT_RECURRENCE, p->enough) ||
           (terms > FEW_TERMS && by_expansion(p, p->plain_z, terms)) || by_series(p) ||
           (suits_steps(p) &&
            (by_recurrence(p, size, MEDIUM_RECURRENCE, p->enough) || by_steps(p, LIKELY_ROUTES))) ||
           by_recurrence(p, size, LONG_RECURRENCE, 0);
}

static ct_scaled u_further_right(const problem *p, int shift)
{
    problem moved = *p;
    moved.a = shifted(p->a, shift);
    moved.plain_a = scaled_to_cball(moved.a);
    moved.best = scaled_unknown(false);
    moved.times_power = false;
    moved.precision = CT_FULL;
    moved.aim = ct_min(p->aim + 32, 92);
    moved.enough = ct_min(p->enough + 20, 72);
    moved.tried = (history){0};
    if (!by_direct_method(&moved))
        by_steps(&moved, TRICOMI_ROUTES);
    return moved.best;
}

/* Far to the left in a, from two values where a or a - b + 1 has come up to 0. */
static bool by_descent(problem *p)
{
    const double a = p->plain_a.re.hi, c = a - p->plain_b.re.hi + 1;
    const double distance = ct_max(a, c) < -LOW_DEGREE ? -ct_max(a, c) : -ct_min(a, c);
    if (!(distance > LOW_DEGREE && distance < HIGHEST_DEGREE))
        return false;
    const int count = (int)distance + 2;
    const ct_scaled top = u_further_right(p, count);
    if (!excludes_zero(top))
        return false;
    const ct_cball ratio = scaled_to_cball(scaled_div(u_further_right(p, count - 1), top));
    return offer_u(p,
                   scaled_mul(top, miller_descend(cball_add_double(p->plain_a, count), p->plain_b,
                                                  p->plain_z, ratio, count, p->work)));
}

static void by_any_method(problem *p);

/* z^a U is the same at (a - b + 1, 2 - b). Where Re b >= 1, 1F1 is the small solution at 0. */
static problem with_b_on_the_right(const problem *p)
{
    problem q = *p;
    if (p->plain_b.re.hi < 1) {
        q.a = shifted(scaled_sub(p->a, p->b), 1);
        q.b = shifted(scaled_neg(p->b), 2);
        q.plain_a = scaled_to_cball(q.a);
        q.plain_b = scaled_to_cball(q.b);
    }
    q.best = scaled_unknown(false);
    q.times_power = true;
    q.precision = CT_FULL;
    q.enough = ct_min(p->enough + 1, TRICOMI_PART_BITS - 4);
    return q;
}

static bool by_wronskian(problem *p)
{
    ct_scaled solution[2];
    return tricomi_by_wronskian(solution, p->plain_a, p->plain_b, p->plain_z, p->work) &&
           offer_u(p, solution[0]);
}

static bool by_reflection(problem *p)
{
    if (p->tried.reflected)
        return false;
    problem opposite = *p;
    opposite.a = scaled_sub(p->b, p->a);
    opposite.z = scaled_neg(p->z);
    opposite.plain_a = scaled_to_cball(opposite.a);
    opposite.plain_z = cball_neg(p->plain_z);
    opposite.best = scaled_unknown(false);
    opposite.aim = ct_max(p->aim, TRICOMI_PART_BITS + 4);
    opposite.tried = (history){.reflected = true};
    if (!excludes_zero(scaled_rgamma(opposite.a, CT_QUICK)))
        return false;
    by_any_method(&opposite);
    return offer_scaled_u(p, tricomi_by_reflection(p->a, p->b, p->z, opposite.best, p->work));
}

/* With k = a - b/2, the recurrence in a is unstable if arg k and arg z are over pi apart; then it
 * is stable at (b - a, b, -z). */
static bool by_large_parameters(problem *p)
{
    problem q = with_b_on_the_right(p);
    q.tried.routes = TRICOMI_ROUTES;
    const rough k = rough_sub(rough_of(q.plain_a), rough_scale(rough_of(q.plain_b), 0.5));
    const bool unstable =
        rough_mul(rough_sqrt(rough_of(q.plain_z)), rough_conj(rough_sqrt(k))).re <= 0 ||
        (q.plain_z.im.hi == 0 && q.plain_z.re.hi < 0);
    const bool good = by_wronskian(&q) || (unstable && by_reflection(&q)) ||
                      by_steps(&q, TRICOMI_ROUTES + 1) || (!unstable && by_reflection(&q)) ||
                      by_steps(&q, TRICOMI_ROUTES + TRICOMI_NEAR_ROUTES);
    return offer_scaled_u(p, q.best) || good;
}

/* On the left, the later routes only serve where the likely ones fail badly. */
static int routes_worth_trying(const problem *p)
{
    const bool served = suits_steps(p) && p->plain_z.re.hi < 0 && accurate_bits(p->best) > 30;
    return served ? LIKELY_ROUTES : TRICOMI_ROUTES;
}

static void by_any_method(problem *p)
{
    if (scaled_is_zero(p->z)) {
        /* U tends to Gamma(1 - b)/Gamma(a - b + 1) if Re b < 1. */
        const ct_scaled power = shifted(scaled_neg(p->b), 1);
        if (scaled_to_interval(power).lo > 0)
            offer_u(p, scaled_mul(scaled_gamma(power, CT_FULL),
                                  scaled_rgamma(scaled_add(p->a, power), CT_FULL)));
        return;
    }
    if (!excludes_zero(p->z)) {
        by_series(p);
        return;
    }
    if (scaled_size_exponent(p->z) > 450) {
        /* The remainder after one term has its largest bound on the negative axis, and that falls
         * as |z| grows. */
        if (cball_abs_lower(scaled_to_cball(scaled_ldexp(p->z, 450 - scaled_size_exponent(p->z)))) >
            0x1p400)
            by_expansion(p, cball_exact(-0x1p400, 0), 1);
        return;
    }
    if (by_direct_method(p))
        return;
    /* The rest is slow, and gains little for wide arguments. */
    if (scaled_is_known(p->best) && p->enough <= (may_cross_cut(p->z) ? 30 : 8))
        return;
    const bool large = centre_size(p->plain_a) + centre_size(p->plain_b) > MODERATE_SIZE &&
                       p->enough > 30 && !may_cross_cut(p->z);
    if (!(large && by_large_parameters(p)) && !by_descent(p))
        by_steps(p, routes_worth_trying(p));
}

/* How many bits the radii of the arguments may leave. */
static double bits_given(const problem *p)
{
    const double sensitivity = 16 + centre_size(p->plain_a) + centre_size(p->plain_b);
    const double of_z = p->z.ball.rad == 0 ? 0 : p->z.ball.rad / centre_size(p->z.ball);
    return -guess_log2(16 * (p->plain_a.rad + p->plain_b.rad) + sensitivity * of_z + CT_TINY);
}

static bool avoids_cut(ct_scaled z)
{
    return half_plane(z.ball) != 0 || z.ball.re.hi > z.ball.rad ||
           (z.ball.re.hi >= 0 && excludes_zero(z));
}

ct_scaled tricomi_value(ct_scaled a, ct_scaled b, ct_scaled z, ct_precision precision,
                        bool times_power, budget *work)
{
    problem p = {.a = a,
                 .b = b,
                 .z = z,
                 .best = scaled_unknown(false),
                 .plain_a = scaled_to_cball(a),
                 .plain_b = scaled_to_cball(b),
                 .plain_z = scaled_to_cball(z),
                 .times_power = times_power,
                 .precision = precision,
                 .work = work};
    if (!cball_is_known(p.plain_a) || !cball_is_known(p.plain_b) || !scaled_is_known(z) ||
        !spend(work, 1, CALL_COST))
        return scaled_unknown(false);
    const double given = bits_given(&p);
    p.aim = ct_max(ct_min(precision == CT_QUICK ? 57 : 88, given + 8), 16);
    p.enough = ct_max(ct_min(precision == CT_QUICK ? 52 : 72, given - 6), 2);

    const ct_cball c = cball_add_double(cball_sub(p.plain_a, p.plain_b), 1);
    const double a_degree = kummer_degree(a);
    const double c_degree = c.rad == 0 ? kummer_degree(scaled_from_cball(c)) : INFINITY;
    const double degree = ct_min(a_degree, c_degree);
    if (!(degree <= HIGHEST_DEGREE && by_polynomial(&p, degree, a_degree <= c_degree)) &&
        !(degree <= LOW_DEGREE && scaled_is_known(p.best)))
        by_any_method(&p);

    /* U is entire in a and b. A terminating z^a U is a polynomial in 1/z, and U is then that times
     * z^-a. */
    const bool integer_a = a.ball.rad == 0 && p.plain_a.rad == 0 && p.plain_a.im.hi == 0 &&
                           p.plain_a.re.lo == 0 && floor(p.plain_a.re.hi) == p.plain_a.re.hi;
    const bool uncut = degree < INFINITY && (times_power || integer_a);
    const bool entire = times_power ? degree == 0 : a_degree < INFINITY;
    const bool regular = entire || (uncut ? excludes_zero(z) : avoids_cut(z));
    const bool real = scaled_is_real(a) && scaled_is_real(b) && scaled_is_real(z) &&
                      (uncut || z.ball.re.hi > z.ball.rad || scaled_is_zero(z));
    return scaled_project(p.best, real ? CT_REAL_AXIS : CT_OFF_AXIS,
                          regular && a.holomorphic && b.holomorphic && z.holomorphic);
}

ct_scaled narrow_hyperu(ct_scaled a, ct_scaled b, ct_scaled z, ct_precision precision)
{
    return tricomi_value(a, b, z, precision, false, NEW_BUDGET);
}

ct_scaled narrow_hyperu_scaled(ct_scaled a, ct_scaled b, ct_scaled z, ct_precision precision)
{
    return tricomi_value(a, b, z, precision, true, NEW_BUDGET);
}
