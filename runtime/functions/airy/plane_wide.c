/* Wide discs <m; r>: a bound of |f| on the rim, and so inside. The arc with the largest bound is
 * halved until that bound is close to a value. doc/proofs/airy.md has the proof. */
#include "runtime/core/scaled_parts.h"
#include "runtime/functions/airy/plane.h"
#include "runtime/functions/elementary/complex.h"

enum { FIRST_ARCS = 8, MOST_ARCS = 128 };

#define GOOD_GROWTH 0.25
#define SHORTEST_ARC 0x1p-44 /* the ends of longer ones are doubles */

/* The angles within pi `reach` of pi `middle`. Of the bound of log |f| there, `growth` is due to
 * the arc's length. */
typedef struct {
    double middle, reach;
    double log_bound, growth;
} arc;

/* Nearly a root of c, or 1 for a small c. The bound holds for any choice. */
static ct_cball wave_number(ct_cball c)
{
    if (centre_size(c) < 1)
        return cball_exact(1, 0);
    const ct_cball root = cball_sqrt(cball_exact(c.re.hi, c.im.hi));
    return cball_exact(root.re.hi, root.im.hi);
}

/* |Re kh| + |h| (|c - k^2| + |h|/2)/|k|, for h = r u (e^(it) - 1) + e with |t| <= angle, where e
 * is within the radius of `point`. */
static double growth_on_arc(ct_cball point, ct_cball k, ct_cball u, double r, double angle)
{
    const ct_cball turned = cball_mul(k, u);
    const double linear =
        r * angle *
            (ball_abs_upper(cball_real(turned)) * angle / 2 + ball_abs_upper(cball_imag(turned))) +
        cball_abs_upper(k) * point.rad;
    const double length = ct_up(r * angle + point.rad);
    const double misfit = cball_abs_upper(cball_sub(cball_centre(point), cball_sqr(k)));
    return ct_up(linear + length * (misfit + length / 2) / cball_abs_lower(k));
}

/* A bound of log(|A| + |B|) at the point c, plus log |k| for a derivative. */
static double log_amplitude(airy_function f, ct_cball c, ct_cball k)
{
    const unsigned first = airy_decays(f) ? AIRY_AI : AIRY_BI;
    ct_scaled values[AIRY_FUNCTIONS];
    airy_plane(values, 3U << first, scaled_from_cball(c), CT_QUICK);
    const ct_scaled slope = scaled_div(values[first + 1], scaled_from_cball(k));
    const ct_scaled twice = scaled_add(scaled_abs_upper(scaled_add(values[first], slope)),
                                       scaled_abs_upper(scaled_sub(values[first], slope)));
    const double factor = airy_is_derivative(f) ? cball_abs_upper(k) : 1;
    const ct_scaled size = scaled_abs_upper(scaled_mul(twice, scaled_exact(factor / 2)));
    return scaled_to_interval(scaled_log(size, CT_QUICK)).hi;
}

static arc bound_arc(airy_function f, ct_cball z, double middle, double reach)
{
    ct_ball sine, cosine;
    ball_sin_cos_pi(&sine, &cosine, ball_exact(middle), CT_QUICK);
    const ct_cball u = join_parts(cosine, sine);
    const ct_cball point = cball_add(cball_centre(z), cball_mul_double(u, z.rad));
    const ct_cball k = wave_number(point);
    const double growth = growth_on_arc(point, k, u, z.rad, reach * ball_abs_upper(ball_pi()));
    const double size = log_amplitude(f, cball_centre(point), k);
    const bool known = ct_is_finite(size) && ct_is_finite(growth);
    return (arc){middle, reach, known ? ct_add_up(size, growth) : INFINITY, known ? growth : 0};
}

static arc *highest(arc *arcs, int count)
{
    arc *top = arcs;
    for (int i = 1; i < count; i++)
        top = arcs[i].log_bound > top->log_bound ? arcs + i : top;
    return top;
}

ct_scaled airy_from_rim(airy_function f, ct_cball z)
{
    arc arcs[MOST_ARCS];
    int count = 0;
    for (; count < FIRST_ARCS; count++)
        arcs[count] = bound_arc(f, z, 2.0 * count / FIRST_ARCS, 1.0 / FIRST_ARCS);
    arc *top = highest(arcs, count);
    while (count < MOST_ARCS && top->growth > GOOD_GROWTH && top->reach > SHORTEST_ARC) {
        const double middle = top->middle, reach = top->reach / 2;
        *top = bound_arc(f, z, middle - reach, reach);
        arcs[count++] = bound_arc(f, z, middle + reach, reach);
        top = highest(arcs, count);
    }
    if (!ct_is_finite(top->log_bound))
        return scaled_unknown(true);
    return scaled_widen_by(scaled_exact(0), scaled_exp(scaled_exact(top->log_bound), CT_QUICK));
}
