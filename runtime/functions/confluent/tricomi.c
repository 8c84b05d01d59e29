/* U and z^a U at narrow arguments: the methods are tried from the cheapest on, until one is good.
 */
#include "runtime/functions/confluent/tricomi.h"

#include "runtime/core/scaled_parts.h"
#include "runtime/functions/confluent/asymptotic.h"
#include "runtime/functions/confluent/confluent.h"
#include "runtime/functions/confluent/miller.h"
#include "runtime/functions/elementary/complex.h"
#include "runtime/functions/kernels.h"
#include "runtime/functions/shared/methods.h"
#include "runtime/functions/shared/pfq.h"

/* Up to these lengths, each method beats those after it. */
enum {
    FEW_TERMS = 12,
    STEPS_A_TERM = 4, /* of the recurrence, against the expansion */
    SHORT_RECURRENCE = 300,
    MEDIUM_RECURRENCE = 1200,
    LONG_RECURRENCE = 1 << 14
};
/* For arguments of moderate size, the likeliest routes beat a long recurrence. */
enum { MODERATE_SIZE = 100, LIKELY_ROUTES = 2 };
enum { LOW_DEGREE = 40, HIGHEST_DEGREE = 1 << 14 };
/* The sizes of z from which the expansion may serve, and up to which the series may. */
enum { LEAST_FAR_Z = 28, LARGEST_SERIES_Z = 4096 };
/* The expansion is bounded at 2^HUGE_Z for any z beyond that, as balls could overflow there. */
enum { HUGE_Z = 400, HUGE_Z_MARGIN = 50 };
/* With fewer bits to hope for, the arguments count as wide. */
enum { NARROW_BITS = 30, VERY_WIDE_BITS = 8 };
enum { CALL_COST = 600, PLAN_COST = 250 };

/* What has been tried, so that a method takes up where it stopped. */
typedef struct {
    double missing, last_bits; /* the recurrence's shortfall so far, and its latest result */
    bool stalled;              /* a longer recurrence did no better */
    int routes;
    bool reflected;
} history;

struct problem {
    search found;
    ct_scaled a, b, z;
    ct_cball plain_a, plain_b, plain_z;
    bool times_power; /* z^a U is wanted */
    ct_precision precision;
    double aim;  /* the bits to plan for, somewhat more than are enough */
    double size; /* about log2 |z^a U| */
    history tried;
};

/* The caller sets the aim. */
CT_INLINE problem problem_at(ct_scaled a, ct_scaled b, ct_scaled z, bool times_power, search found)
{
    return (problem){found,
                     a,
                     b,
                     z,
                     scaled_to_cball(a),
                     scaled_to_cball(b),
                     scaled_to_cball(z),
                     times_power,
                     .precision = CT_FULL};
}

/* z^w. The quick logarithm has no bits to spare for a large exponent. */
static ct_scaled power_of_z(const problem *p, ct_scaled w)
{
    const double logarithm = fabs((double)scaled_size_exponent(p->z)) + 4;
    const bool large = !(centre_size(scaled_to_cball(w)) * logarithm < 128);
    return scaled_pow(p->z, w, large ? CT_FULL : p->precision);
}

static void offer_u(problem *p, ct_scaled u)
{
    if (scaled_is_known(u))
        offer(&p->found, p->times_power ? scaled_mul(u, power_of_z(p, p->a)) : u);
}

static void offer_scaled_u(problem *p, ct_scaled u)
{
    if (scaled_is_known(u))
        offer(&p->found, p->times_power ? u : scaled_mul(u, power_of_z(p, scaled_neg(p->a))));
}

static void by_expansion(problem *p, int terms)
{
    const ct_cball sum = asymptotic_sum(p->plain_a, p->plain_b, p->plain_z, terms, p->found.work);
    offer_scaled_u(p, scaled_from_cball(sum));
}

/* A plan that falls short is made again with the missing bits, now or when a longer one is allowed.
 * None is run if cancellation would leave it well under the best so far, or, before the last call,
 * under enough. */
static void by_recurrence(problem *p, int longest)
{
    const bool last_call = longest == LONG_RECURRENCE;
    const double least = last_call ? 0 : p->found.enough;
    for (int attempt = 0; attempt < (last_call ? 4 : 2) && !p->tried.stalled; attempt++) {
        if (!spend(p->found.work, 1, PLAN_COST))
            return;
        const miller_plan plan =
            miller_choose(rough_of(p->plain_a), rough_of(p->plain_b), rough_of(p->plain_z), p->size,
                          p->aim + p->tried.missing, longest);
        if (plan.length == 0 || plan.most_bits < ct_max(least, accurate_bits(p->found.best) - 6))
            return;
        const ct_scaled value = miller_run(p->plain_a, p->plain_b, p->plain_z, plan, p->found.work);
        offer_scaled_u(p, value);
        /* An unknown start may only need room to move out. */
        if (p->found.done || (!scaled_is_known(value) && !last_call))
            return;
        const double bits = accurate_bits(value);
        p->tried.stalled = bits > VERY_WIDE_BITS && fabs(bits - p->tried.last_bits) < 1;
        p->tried.last_bits = bits;
        p->tried.missing += ct_min(p->aim - bits, 50) + 4;
    }
}

static void by_series(problem *p, int largest)
{
    if (centre_size(p->plain_z) < largest)
        offer_u(p, tricomi_by_series(p->a, p->b, p->z, CT_FULL, p->found.work));
}

static bool may_cross_cut(ct_scaled z)
{
    return z.ball.re.hi < 0 && !scaled_is_real(z) && half_plane(z.ball) == 0;
}

static ct_scaled along_route(const problem *p, bool above, int route)
{
    return tricomi_by_steps(p->plain_a, p->plain_b, p->plain_z, above, route, p->found.work);
}

/* Takes the routes below `routes` that are still untried. Across the cut, one must do. */
static void by_steps(problem *p, int routes)
{
    const bool above = p->z.ball.im.hi >= 0;
    while (p->tried.routes < routes && !p->found.done) {
        const int route = p->tried.routes++;
        const ct_scaled u = along_route(p, above, route);
        if (may_cross_cut(p->z)) {
            offer_u(p, tricomi_either_side(u, along_route(p, !above, route)));
            return;
        }
        offer_u(p, u);
        /* The last route is a detour, and wide inputs gain little from any. */
        p->found.done |= p->found.enough < 40 && accurate_bits(p->found.best) > p->found.enough / 2;
    }
}

static bool suits_steps(const problem *p)
{
    const double size = centre_size(p->plain_a) + centre_size(p->plain_b) + centre_size(p->plain_z);
    return size < MODERATE_SIZE && p->found.enough > 48 && !may_cross_cut(p->z);
}

static void by_direct_methods(problem *p)
{
    p->size = tricomi_guess_size(rough_of(p->plain_a), rough_of(p->plain_b), rough_of(p->plain_z));
    const int terms = centre_size(p->plain_z) > LEAST_FAR_Z
                          ? asymptotic_terms(p->plain_a, p->plain_b, p->plain_z,
                                             guess_exp2(p->size - p->aim), p->found.work)
                          : 0;
    const method direct[] = {
        {terms > 0 && terms <= FEW_TERMS, by_expansion, terms},
        {true, by_recurrence, terms > 0 ? STEPS_A_TERM * terms : SHORT_RECURRENCE},
        {terms > FEW_TERMS, by_expansion, terms},
        {true, by_series, LARGEST_SERIES_Z},
        {suits_steps(p), by_recurrence, MEDIUM_RECURRENCE},
        {suits_steps(p), by_steps, LIKELY_ROUTES},
        {true, by_recurrence, LONG_RECURRENCE},
    };
    TRY_METHODS(p, direct);
}

/* With bits to spare for the descent, as far as double-double has them. */
static ct_scaled u_further_right(const problem *p, int shift)
{
    problem moved = problem_at(shifted(p->a, shift), p->b, p->z, false,
                               new_search(ct_min(p->found.enough + 20, 72), p->found.work));
    moved.aim = ct_min(p->aim + 32, 92);
    by_direct_methods(&moved);
    by_steps(&moved, TRICOMI_ROUTES);
    return moved.found.best;
}

/* Far to the left in a, from two values where a or a - b + 1 has come up to 0. */
static CT_COLD void by_descent(problem *p, int unused)
{
    (void)unused;
    const double a = p->plain_a.re.hi, c = a - p->plain_b.re.hi + 1;
    const double distance = ct_max(a, c) < -LOW_DEGREE ? -ct_max(a, c) : -ct_min(a, c);
    if (!(distance > LOW_DEGREE && distance < HIGHEST_DEGREE))
        return;
    const int count = (int)distance + 2;
    const ct_scaled top = u_further_right(p, count);
    if (!excludes_zero(top))
        return;
    const ct_cball ratio = scaled_to_cball(scaled_div(u_further_right(p, count - 1), top));
    offer_u(p, scaled_mul(top, miller_descend(cball_add_double(p->plain_a, count), p->plain_b,
                                              p->plain_z, ratio, count, p->found.work)));
}

static void by_wronskian(problem *p, int unused)
{
    (void)unused;
    ct_scaled solution[2];
    if (tricomi_by_wronskian(solution, p->plain_a, p->plain_b, p->plain_z, p->found.work))
        offer_u(p, solution[0]);
}

/* With k = a - b/2, the recurrence in a is unstable if arg k and arg z are over pi apart; then it
 * is stable at (b - a, b, -z). */
static bool is_unstable(const problem *p)
{
    const rough k = rough_sub(rough_of(p->plain_a), rough_scale(rough_of(p->plain_b), 0.5));
    return rough_mul(rough_sqrt(rough_of(p->plain_z)), rough_conj(rough_sqrt(k))).re <= 0 ||
           (p->plain_z.im.hi == 0 && p->plain_z.re.hi < 0);
}

static void by_any_method(problem *p);

static CT_COLD void by_reflection(problem *p, int unused)
{
    (void)unused;
    if (p->tried.reflected)
        return;
    problem opposite = problem_at(scaled_sub(p->b, p->a), p->b, scaled_neg(p->z), true,
                                  new_search(p->found.enough, p->found.work));
    opposite.aim = ct_max(p->aim, TRICOMI_PART_BITS + 4);
    opposite.tried.reflected = p->tried.reflected = true;
    if (!excludes_zero(scaled_rgamma(opposite.a, CT_QUICK)))
        return;
    by_any_method(&opposite);
    offer_scaled_u(p, tricomi_by_reflection(p->a, p->b, p->z, opposite.found.best, p->found.work));
}

/* z^a U is the same at (a - b + 1, 2 - b). Where Re b >= 1, 1F1 is the small solution at 0. */
static CT_COLD void by_kummer(problem *p, int unused)
{
    (void)unused;
    const bool mirror = p->plain_b.re.hi < 1;
    const double enough = ct_min(p->found.enough + 1, TRICOMI_PART_BITS - 4);
    problem right = problem_at(mirror ? shifted(scaled_sub(p->a, p->b), 1) : p->a,
                               mirror ? shifted(scaled_neg(p->b), 2) : p->b, p->z, true,
                               new_search(enough, p->found.work));
    right.aim = p->aim;
    right.tried = (history){.routes = TRICOMI_ROUTES, .reflected = p->tried.reflected};
    const method methods[] = {
        {true, by_wronskian, 0},
        {is_unstable(&right), by_reflection, 0},
        {true, by_steps, TRICOMI_ROUTES + 1},
        {true, by_reflection, 0},
        {true, by_steps, TRICOMI_ROUTES + TRICOMI_NEAR_ROUTES},
    };
    TRY_METHODS(&right, methods);
    offer_scaled_u(p, right.found.best);
    p->found.done |= right.found.done;
}

/* On the left, the later routes only serve where the likely ones fail badly. */
static void by_other_routes(problem *p, int routes)
{
    if (!(suits_steps(p) && p->plain_z.re.hi < 0 && accurate_bits(p->found.best) > NARROW_BITS))
        by_steps(p, routes);
}

/* U tends to Gamma(1 - b)/Gamma(a - b + 1) if Re b < 1. */
static CT_COLD void at_zero(problem *p)
{
    const ct_scaled power = shifted(scaled_neg(p->b), 1);
    if (scaled_to_interval(power).lo > 0)
        offer_u(p, scaled_mul(scaled_gamma(power, CT_FULL),
                              scaled_rgamma(scaled_add(p->a, power), CT_FULL)));
}

/* The remainder after one term has its largest bound on the negative axis, and that falls as |z|
 * grows. */
static CT_COLD void at_huge_z(problem *p)
{
    const int64_t shift = HUGE_Z + HUGE_Z_MARGIN - scaled_size_exponent(p->z);
    const double least = ct_power_of_two(HUGE_Z);
    if (cball_abs_lower(scaled_to_cball(scaled_ldexp(p->z, shift))) > least)
        offer_scaled_u(p, scaled_from_cball(asymptotic_sum(
                              p->plain_a, p->plain_b, cball_exact(-least, 0), 1, p->found.work)));
}

static void by_any_method(problem *p)
{
    if (scaled_is_zero(p->z)) {
        at_zero(p);
    } else if (!excludes_zero(p->z)) {
        by_series(p, LARGEST_SERIES_Z);
    } else if (scaled_size_exponent(p->z) > HUGE_Z + HUGE_Z_MARGIN) {
        at_huge_z(p);
    } else {
        by_direct_methods(p);
        /* Wide arguments gain little from the slow methods. */
        const int least_bits = may_cross_cut(p->z) ? NARROW_BITS : VERY_WIDE_BITS;
        if (p->found.done || (scaled_is_known(p->found.best) && p->found.enough <= least_bits))
            return;
        const bool large = centre_size(p->plain_a) + centre_size(p->plain_b) > MODERATE_SIZE;
        const method slow[] = {
            {large && p->found.enough > NARROW_BITS && !may_cross_cut(p->z), by_kummer, 0},
            {true, by_descent, 0},
            {true, by_other_routes, TRICOMI_ROUTES},
        };
        TRY_METHODS(p, slow);
    }
}

/* If a or c = a - b + 1 is -n, then z^(a+n) U is the polynomial U(-n, b, z) or U(-n, 2 - b, z). At
 * a low degree no other method does better. */
static void by_polynomial(problem *p, int n, bool from_a)
{
    budget *const work = p->found.work;
    const ct_scaled b = from_a ? p->b : shifted(scaled_neg(p->b), 2);
    const ct_scaled exponent =
        p->times_power ? scaled_exact(-n) : scaled_neg(from_a ? scaled_exact(0) : shifted(p->a, n));
    const ct_scaled factor = scaled_is_zero(exponent) ? scaled_exact(1) : power_of_z(p, exponent);
    offer(&p->found, scaled_mul(factor, tricomi_polynomial(n, b, p->z, work)));
    if (p->found.done)
        return;
    const ct_cball plain_b = scaled_to_cball(b), first = cball_sub(p->plain_z, plain_b);
    offer(&p->found, scaled_mul(factor, miller_descend(cball_exact(0, 0), plain_b, p->plain_z,
                                                       first, n, work)));
    p->found.done |= n <= LOW_DEGREE && scaled_is_known(p->found.best);
}

/* How many bits the radii of the arguments may leave. */
static double bits_given(const problem *p)
{
    const double sensitivity = 16 + centre_size(p->plain_a) + centre_size(p->plain_b);
    const double of_z = relative_width(p->z);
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
    problem p = problem_at(a, b, z, times_power, new_search(0, work));
    if (!cball_is_known(p.plain_a) || !cball_is_known(p.plain_b) || !scaled_is_known(z) ||
        !spend(work, 1, CALL_COST))
        return scaled_unknown(false);
    const double given = bits_given(&p);
    p.precision = precision;
    p.aim = ct_max(ct_min(precision == CT_QUICK ? 57 : 88, given + 8), 16);
    p.found.enough = ct_max(ct_min(precision == CT_QUICK ? 52 : 72, given - 6), 2);

    const ct_cball c = cball_add_double(cball_sub(p.plain_a, p.plain_b), 1);
    const double a_degree = pfq_degree(a);
    const double c_degree = c.rad == 0 ? pfq_degree(scaled_from_cball(c)) : INFINITY;
    const double degree = ct_min(a_degree, c_degree);
    if (degree <= HIGHEST_DEGREE)
        by_polynomial(&p, (int)degree, a_degree <= c_degree);
    if (!p.found.done)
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
    return scaled_project(p.found.best, real ? CT_REAL_AXIS : CT_OFF_AXIS,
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
