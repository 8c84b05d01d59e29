#include "runtime/functions/confluent/tricomi.h"

#include "runtime/core/scaled_parts.h"
#include "runtime/functions/confluent/asymptotic.h"
#include "runtime/functions/confluent/miller.h"
#include "runtime/functions/confluent/steps.h"
#include "runtime/functions/elementary/complex.h"
#include "runtime/functions/kernels.h"
#include "runtime/functions/shared/pfq.h"

enum { FACTORS_COST = 2500, HORNER_COST = 500, START_COST = 700 };

/* U = Gamma(1 - b) M(a, b, z)/Gamma(c) + Gamma(b - 1) z^(1-b) M(c, 2 - b, z)/Gamma(a). On the left,
 * Kummer's transformation makes these e^z M(1 - c, b, -z) and e^z M(1 - a, 2 - b, -z); it holds as
 * b is no integer. */
ct_scaled tricomi_by_series(ct_scaled a, ct_scaled b, ct_scaled z, ct_precision precision,
                            budget *work)
{
    if (!spend(work, 1, FACTORS_COST))
        return scaled_unknown(false);
    const ct_scaled power = shifted(scaled_neg(b), 1), c = scaled_add(a, power);
    const ct_scaled first_gamma = scaled_gamma(power, precision);
    const ct_scaled second_gamma = scaled_gamma(scaled_neg(power), precision);
    if (!scaled_is_known(first_gamma) || !scaled_is_known(second_gamma))
        return scaled_unknown(false);
    const bool left = scaled_to_cball(z).re.hi < -2;
    const ct_scaled x = left ? scaled_neg(z) : z;
    const ct_scaled upper[] = {left ? scaled_sub(b, a) : a, left ? shifted(scaled_neg(a), 1) : c};
    const ct_scaled lower = shifted(power, 1);
    const ct_scaled first = scaled_mul(scaled_mul(first_gamma, scaled_rgamma(c, precision)),
                                       pfq_sum(&(pfq){&upper[0], &b, 1, 1, x}, precision, work));
    const ct_scaled second =
        scaled_mul(scaled_mul(scaled_mul(second_gamma, scaled_rgamma(a, precision)),
                              scaled_pow(z, power, precision)),
                   pfq_sum(&(pfq){&upper[1], &lower, 1, 1, x}, precision, work));
    const ct_scaled sum = scaled_add(first, second);
    return left ? scaled_mul(sum, scaled_exp(z, precision)) : sum;
}

/* The coefficient of z^(degree-k) is (-degree)_k (b + degree - k)_k/k!. */
ct_scaled tricomi_polynomial(int degree, ct_scaled b, ct_scaled z, budget *work)
{
    if (!spend(work, degree, HORNER_COST))
        return scaled_unknown(false);
    ct_scaled coefficient = scaled_exact(1), sum = coefficient;
    for (int k = 1; k <= degree; k++) {
        const ct_scaled factor = scaled_mul(shifted(b, degree - k), scaled_exact(k - 1 - degree));
        coefficient = scaled_div(scaled_mul(coefficient, factor), scaled_exact(k));
        sum = scaled_add(scaled_mul(sum, z), coefficient);
    }
    return sum;
}

enum { ARC_CORNERS = 8, START_TRIES = 28 };

/* The solution at the first point along `direction`, beyond `distance`, where the expansion is
 * good. U' = -a U(a + 1, b + 1, z). */
static bool find_start(ct_cball *start, ct_scaled solution[2], ct_cball a, ct_cball b,
                       rough direction, double distance, budget *work)
{
    const ct_cball next_a = cball_add_double(a, 1), next_b = cball_add_double(b, 1);
    for (int i = 0; i < START_TRIES && distance < 0x1p18 && spend(work, 1, START_COST); i++) {
        distance *= 1.4;
        const ct_cball z = cball_exact(distance * direction.re, distance * direction.im);
        const double size = tricomi_guess_size(rough_of(a), rough_of(b), rough_of(z));
        const int terms = asymptotic_terms(a, b, z, guess_exp2(size - 76), work);
        if (terms == 0)
            continue;
        const ct_scaled at = scaled_from_cball(z), minus_a = scaled_from_cball(cball_neg(a));
        const ct_scaled power = scaled_pow(at, minus_a, CT_FULL);
        const ct_cball value = asymptotic_sum(a, b, z, terms, work);
        const ct_cball next = asymptotic_sum(next_a, next_b, z, terms, work);
        if (!cball_is_known(value) || !cball_is_known(next))
            continue;
        solution[0] = scaled_mul(power, scaled_from_cball(value));
        solution[1] =
            scaled_mul(scaled_mul(power, scaled_div(minus_a, at)), scaled_from_cball(next));
        *start = z;
        return true;
    }
    return false;
}

static rough unit_towards(double re, double im)
{
    const double size = fabs(re) + fabs(im), x = re / size, y = im / size;
    return (rough){x / sqrt(x * x + y * y), y / sqrt(x * x + y * y), 0};
}

/* Appends the corners of an arc of less than half a turn, all but the last. The radius starts
 * `flare` times larger than `distance`. Returns the new count. */
static int add_arc(ct_cball *path, int count, rough from, rough to, double distance, double flare)
{
    const int corners = from.re == to.re && from.im == to.im ? 0 : ARC_CORNERS;
    for (int i = 0; i < corners; i++) {
        const rough turn =
            unit_towards((corners - i) * from.re + i * to.re, (corners - i) * from.im + i * to.im);
        const double radius = distance * (1 + flare * (corners - i) / corners);
        path[count++] = cball_exact(radius * turn.re, radius * turn.im);
    }
    return count;
}

/* For large k = a - b/2, U is about exp(-2 sqrt(k z)), so along an arc it grows away from
 * arg z = -arg k. The start keeps off the cut, where the ratio of the Wronskian has no bound. */
static rough near_ray(ct_cball a, ct_cball b, rough end, int route)
{
    const rough right = {1, 0, 0}, up = {0, 1, 0},
                k = {a.re.hi - b.re.hi / 2, a.im.hi - b.im.hi / 2, 0};
    const rough least = k.im < 0 ? unit_towards(ct_max(k.re, 0), -k.im) : right;
    const rough first = least.re < end.re ? end : least;
    if (route == 0)
        return first;
    if (route == 1)
        return first.re > 0.7 ? up : right;
    return end.re < 0 ? unit_towards(-1, 1) : unit_towards(1, 1);
}

/* The expansion holds only from about |a|^2 on, but the Wronskian gives a start near by. */
static CT_COLD ct_scaled steps_from_near(ct_cball a, ct_cball b, ct_cball z, rough end,
                                         double distance, int route, budget *work)
{
    const rough ray = near_ray(a, b, end, route),
                middle = unit_towards(ray.re + end.re, ray.im + end.im + 0x1p-60);
    const double start = ct_max(distance, 4);
    ct_cball path[2 * ARC_CORNERS + 2] = {cball_exact(start * ray.re, start * ray.im)};
    ct_scaled solution[2];
    if (!tricomi_by_wronskian(solution, a, b, path[0], work))
        return scaled_unknown(false);
    int count = 1;
    if (ray.re != end.re || ray.im != end.im)
        count =
            add_arc(path, add_arc(path, count, ray, middle, distance, 0), middle, end, distance, 0);
    path[count++] = z;
    return kummer_continue(a, b, solution[0], solution[1], path, count, work);
}

/* In along a ray, and round an arc to z, in the upper half plane. Errors stay small where U grows
 * faster than the other solutions, and which route does that depends on the parameters. Each corner
 * is a mean of directions in that half plane, so the path never winds round 0. */
static ct_scaled steps_from_above(ct_cball a, ct_cball b, ct_cball z, int route, budget *work)
{
    const rough end = unit_towards(z.re.hi, fabs(z.im.hi)), up = {0, 1, 0}, right = {1, 0, 0};
    const rough diagonal = unit_towards(end.re < 0 ? -1 : 1, 1), slant = unit_towards(1, 1);
    /* For large b - 2a, a spiral that comes in from the right loses the fewest bits. */
    const bool slant_first = b.re.hi - 2 * a.re.hi > 8;
    const double flare = slant_first && end.re < 0 && route == 0 ? 1 : 0;
    const rough on_left[TRICOMI_ROUTES] = {slant_first ? slant : up, slant_first ? up : slant, end,
                                           diagonal};
    const rough on_right[TRICOMI_ROUTES] = {end, up, end.im > 0.2 ? right : diagonal,
                                            unit_towards(-1, 1)};
    const double distance = z.re.hi * end.re + fabs(z.im.hi) * end.im;
    if (!(z.rad < distance / 4))
        return scaled_unknown(false);
    if (route >= TRICOMI_ROUTES)
        return steps_from_near(a, b, z, end, distance, route - TRICOMI_ROUTES, work);
    const rough ray = end.re < 0 ? on_left[route] : on_right[route];
    ct_cball path[ARC_CORNERS + 2];
    ct_scaled solution[2];
    if (!find_start(path, solution, a, b, ray, ct_max(distance, 36), work))
        return scaled_unknown(false);
    int count = add_arc(path, 1, ray, end, distance, flare);
    path[count++] = z;
    return kummer_continue(a, b, solution[0], solution[1], path, count, work);
}

ct_scaled tricomi_by_steps(ct_cball a, ct_cball b, ct_cball z, bool above, int route, budget *work)
{
    return above ? steps_from_above(a, b, z, route, work)
                 : scaled_conj(
                       steps_from_above(cball_conj(a), cball_conj(b), cball_conj(z), route, work));
}

/* Any value is the mean of the two centres, plus or minus half their difference, plus an error
 * within the larger radius. */
CT_COLD ct_scaled tricomi_either_side(ct_scaled above, ct_scaled below)
{
    if (!scaled_is_known(above) || !scaled_is_known(below))
        return scaled_unknown(false);
    const ct_scaled half = scaled_ldexp(scaled_sub(centre_of(above), centre_of(below)), -1);
    const bool above_wider =
        ct_ldexp_down(above.ball.rad, above.exponent - below.exponent) >= below.ball.rad;
    const ct_scaled mean = scaled_add(centre_of(below), half);
    return scaled_widen_by(scaled_widen_by(mean, half), radius_of(above_wider ? above : below));
}
