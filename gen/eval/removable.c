/* Let f be holomorphic on the square about the integer n with the half side h, and |f| <= M on its
 * edge. By Cauchy's estimate, coefficient k of f at n is at most M/h^k. The values at the N points
 * n + R w^j, where w = exp(2 pi i/N) and R < h, have the discrete Fourier transform
 * d_k = sum over l = k (mod N) of c_l R^l. So for |u| <= r <= R the polynomial sum d_k (u/R)^k
 * differs from f(n + u) by at most 2 sum over l >= N of |c_l| R^l <= 2 M (R/h)^N/(1 - R/h).
 * For a narrow box it is enough that |f(n + u) - f(n)| <= M (r/h)/(1 - r/h). */
#include "gen/eval/removable.h"

#include <math.h>
#include <stdbool.h>

enum { MOST_HALVINGS = 8, EDGE_PRECISION = 128 };
enum { NODES = 32, NARROW_EXPONENT = -20, MOST_REACH_EXPONENT = 2 };

typedef struct {
    entire_function *f;
    const void *context;
    acb_srcptr centre;
    slong precision;
} subject;

/* Raises the bound to that of |f| on a segment of the right edge, turned by quarters. */
static void bound_on_segment(mag_t bound, const subject *s, const acb_t segment, int quarters,
                             int halvings)
{
    acb_ptr t = _acb_vec_init(2), value = t + 1;
    mag_t size;
    mag_init(size);
    acb_set(t, segment);
    for (int k = 0; k < quarters; k++)
        acb_mul_onei(t, t);
    acb_add(t, t, s->centre, EDGE_PRECISION);
    s->f(value, t, s->context, EDGE_PRECISION);
    if (acb_is_finite(value)) {
        acb_get_mag(size, value);
        mag_max(bound, bound, size);
    } else if (halvings == 0) {
        mag_inf(bound);
    } else {
        const double half = ldexp(1, halvings - MOST_HALVINGS - 4);
        for (int sign = -1; sign <= 1 && mag_is_finite(bound); sign += 2) {
            acb_set_d_d(t, 0, sign * half);
            acb_add(t, t, segment, EDGE_PRECISION);
            mag_mul_2exp_si(arb_radref(acb_imagref(t)), arb_radref(acb_imagref(segment)), -1);
            bound_on_segment(bound, s, t, quarters, halvings - 1);
        }
    }
    mag_clear(size);
    _acb_vec_clear(t, 2);
}

/* The side is odd, so that the edge keeps away from the integers. All ends and radii of segments
 * are short binary fractions, and so exact. The radii start at 2^-3. */
static void bound_on_square(mag_t bound, const subject *s, slong side)
{
    acb_ptr segment = _acb_vec_init(1);
    for (slong k = 0; k < 16 * side && mag_is_finite(bound); k++) {
        const slong place = 2 * (k / 4) + 1 - 4 * side;
        acb_set_d_d(segment, (double)side / 2, (double)place / 8);
        mag_set_ui_2exp_si(arb_radref(acb_imagref(segment)), 1, -3);
        bound_on_segment(bound, s, segment, (int)(k % 4), MOST_HALVINGS);
    }
    _acb_vec_clear(segment, 1);
}

/* The nodes are turned by half a step, which keeps them off the real axis and changes no bound. */
static void interpolate(acb_t result, const subject *s, const acb_t u, const mag_t reach)
{
    const slong precision = s->precision;
    acb_ptr sums = _acb_vec_init(NODES + 3);
    acb_ptr node = sums + NODES, value = node + 1, radius = node + 2;
    arf_set_mag(arb_midref(acb_realref(radius)), reach);
    for (slong j = 0; j < NODES; j++) {
        acb_set_d(node, (double)(2 * j + 1) / NODES);
        acb_exp_pi_i(node, node, precision);
        acb_mul(node, node, radius, precision);
        acb_add(result, s->centre, node, precision);
        s->f(value, result, s->context, precision);
        acb_div_ui(value, value, NODES, precision);
        for (slong k = 0; k < NODES; k++) {
            acb_add(sums + k, sums + k, value, precision);
            acb_div(value, value, node, precision);
        }
    }
    acb_zero(result);
    for (slong k = NODES; k-- > 0;) {
        acb_mul(result, result, u, precision);
        acb_add(result, result, sums + k, precision);
    }
    _acb_vec_clear(sums, NODES + 3);
}

static void enclose(acb_t result, const subject *s, const acb_t u, const mag_t reach)
{
    const slong side = 2 * (slong)(3 * mag_get_d(reach) + 0.5) + 1;
    const bool narrow = mag_cmp_2exp_si(reach, NARROW_EXPONENT) < 0;
    mag_t bound, error;
    mag_init(bound);
    mag_init(error);
    bound_on_square(bound, s, side);
    if (!mag_is_finite(bound))
        acb_indeterminate(result);
    else if (narrow)
        s->f(result, s->centre, s->context, s->precision);
    else
        interpolate(result, s, u, reach);
    mag_mul_2exp_si(error, reach, 1);
    mag_div_ui(error, error, (ulong)side);
    mag_geom_series(error, error, narrow ? 1 : NODES);
    mag_mul_2exp_si(error, error, narrow ? 0 : 1);
    mag_mul(error, error, bound);
    acb_add_error_mag(result, error);
    mag_clear(bound);
    mag_clear(error);
}

static void across_integers(acb_t result, entire_function *f, const acb_t t, const void *context,
                            slong precision)
{
    acb_ptr centre = _acb_vec_init(2), u = centre + 1;
    mag_t reach;
    mag_init(reach);
    acb_set_d(u, 0.5);
    acb_add(u, u, t, precision);
    arb_get_mid_arb(acb_realref(centre), acb_realref(u));
    arb_floor(acb_realref(centre), acb_realref(centre), ARF_PREC_EXACT);
    acb_sub(u, t, centre, precision);
    acb_get_mag(reach, u);
    if (mag_cmp_2exp_si(reach, MOST_REACH_EXPONENT) <= 0)
        enclose(result, &(subject){f, context, centre, precision}, u, reach);
    else
        acb_indeterminate(result);
    _acb_vec_clear(centre, 2);
    mag_clear(reach);
}

void box_entire(acb_t result, entire_function *f, const acb_t t, const void *context,
                slong precision)
{
    acb_ptr value = _acb_vec_init(1);
    f(value, t, context, precision);
    if (!acb_is_finite(value) && acb_contains_int(t) && !acb_is_exact(t))
        across_integers(value, f, t, context, precision);
    acb_swap(result, value);
    _acb_vec_clear(value, 1);
}
