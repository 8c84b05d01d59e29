/* The basic hypergeometric series by its q-difference equation. With S f(z) = f(q z) and
 * l = 1 + s - r >= 0, comparing coefficients gives
 *     (1 - S) prod_j (1 - (b_j/q) S) f = z (-S)^l prod_i (1 - a_i S) f.
 * Near 0 the series does not cancel, and the equation leads outwards from there. A step uses each
 * ratio f(x)/f(q x) once, so that radii grow little faster than errors do. There is no truncation:
 * every operation is one on discs. */
#include "gen/eval/q_parts.h"

#include <math.h>

enum { OPERATIONS = 24 }; /* in a step, for each unit of the order */

/* Boxes would lose up to half a bit in every step. Between operations the centre is exact. */
typedef struct {
    acb_t centre;
    mag_t radius;
} disc;

static disc *discs_init(slong count)
{
    disc *const d = flint_malloc((size_t)count * sizeof *d);
    for (slong k = 0; k < count; k++) {
        acb_init(d[k].centre);
        mag_init(d[k].radius);
    }
    return d;
}

static void discs_clear(disc *d, slong count)
{
    for (slong k = 0; k < count; k++) {
        acb_clear(d[k].centre);
        mag_clear(d[k].radius);
    }
    flint_free(d);
}

/* Moves the radii of the centre's box into that of the disc. */
static void settle(disc *d)
{
    mag_ptr re = arb_radref(acb_realref(d->centre)), im = arb_radref(acb_imagref(d->centre));
    mag_add(d->radius, d->radius, re);
    mag_add(d->radius, d->radius, im);
    mag_zero(re);
    mag_zero(im);
}

static void disc_set(disc *d, const acb_t box)
{
    acb_set(d->centre, box);
    mag_zero(d->radius);
    settle(d);
}

/* Each operation is a = a op b. */
static void disc_add(disc *a, const disc *b, slong precision)
{
    acb_add(a->centre, a->centre, b->centre, precision);
    mag_add(a->radius, a->radius, b->radius);
    settle(a);
}

/* |(a + d)(b + e) - a b| <= |d| (|b| + |e|) + |a| |e| */
static void disc_mul(disc *a, const disc *b, slong precision)
{
    mag_t size;
    mag_init(size);
    acb_get_mag(size, b->centre);
    mag_add(size, size, b->radius);
    mag_mul(a->radius, a->radius, size);
    acb_get_mag(size, a->centre);
    mag_addmul(a->radius, size, b->radius);
    acb_mul(a->centre, a->centre, b->centre, precision);
    settle(a);
    mag_clear(size);
}

/* |(a + d)/(b + e) - a/b| <= (|d| + |a/b| |e|)/(|b| - |e|) */
static void disc_div(disc *a, const disc *b, slong precision)
{
    mag_t size;
    mag_init(size);
    acb_div(a->centre, a->centre, b->centre, precision);
    acb_get_mag(size, a->centre);
    mag_addmul(a->radius, size, b->radius);
    acb_get_mag_lower(size, b->centre);
    mag_sub_lower(size, size, b->radius);
    if (mag_is_zero(size))
        mag_inf(a->radius);
    else
        mag_div(a->radius, a->radius, size);
    settle(a);
    mag_clear(size);
}

/* c_0 f(x) = c_1 f(q x) + ... + c_order f(q^order x), where c_k = constant[k] + slope[k] x. */
typedef struct {
    slong order;
    disc *constant, *slope;
    disc *ratio; /* f(q^k x)/f(q^(k+1) x), for k < order - 1 */
    disc *x, *inverse_q, *value, *coefficient;
} equation;

/* Multiplies a polynomial in S of the given degree by 1 - root S. */
static void include_factor(acb_ptr polynomial, slong degree, const acb_t root, slong precision)
{
    for (slong k = degree + 1; k > 0; k--)
        acb_submul(polynomial + k, polynomial + k - 1, root, precision);
}

static void set_coefficients(equation *e, const q_series *f, slong precision)
{
    const slong length = e->order + 1, excess = 1 + f->s - f->r;
    acb_ptr constant = _acb_vec_init(2 * length + 1), slope = constant + length,
            root = slope + length;
    acb_set_si(constant, -1);
    acb_one(constant + 1);
    for (slong j = 0; j < f->s; j++) {
        acb_div(root, f->b + j, f->q, precision);
        include_factor(constant, j + 1, root, precision);
    }
    acb_set_si(slope + excess, excess % 2 == 0 ? 1 : -1);
    for (slong i = 0; i < f->r; i++)
        include_factor(slope + excess, i, f->a + i, precision);
    acb_neg(constant, constant); /* c_0 stands on the other side */
    acb_neg(slope, slope);
    for (slong k = 0; k < length; k++) {
        disc_set(e->constant + k, constant + k);
        disc_set(e->slope + k, slope + k);
    }
    acb_inv(root, f->q, precision);
    disc_set(e->inverse_q, root);
    _acb_vec_clear(constant, 2 * length + 1);
}

/* Sums the series at x = z q^steps, q x, ... for the value and the ratios. Finite sums prove that
 * there is no pole. */
static bool start(equation *e, const q_series *f, slong steps, slong precision)
{
    acb_ptr x = _acb_vec_init(3), sum = x + 1, previous = x + 2;
    q_series inner = *f;
    inner.z = x;
    acb_pow_si(x, f->q, steps, precision);
    acb_mul(x, x, f->z, precision);
    disc_set(e->x, x);
    bool found = true;
    for (slong k = 0; found && k < e->order; k++) {
        found = q_defining_series(sum, &inner, precision) && acb_is_finite(sum);
        if (k == 0) {
            disc_set(e->value, sum);
        } else {
            acb_div(previous, previous, sum, precision);
            disc_set(e->ratio + k - 1, previous);
        }
        acb_swap(previous, sum);
        acb_mul(x, x, f->q, precision);
    }
    _acb_vec_clear(x, 3);
    return found;
}

static bool is_zero(const disc *d)
{
    return acb_is_zero(d->centre) && mag_is_zero(d->radius);
}

/* c_k, until the next call. */
static const disc *coefficient(equation *e, slong k, slong precision)
{
    if (is_zero(e->slope + k))
        return e->constant + k;
    acb_set(e->coefficient->centre, e->slope[k].centre);
    mag_set(e->coefficient->radius, e->slope[k].radius);
    disc_mul(e->coefficient, e->x, precision);
    disc_add(e->coefficient, e->constant + k, precision);
    return e->coefficient;
}

/* From x to x/q. The new ratio is built in the spare place, and sinks past the old ones as Horner's
 * rule uses them. Without a slope, c_0 is 1. */
static void step(equation *e, slong precision)
{
    disc_mul(e->x, e->inverse_q, precision);
    disc *sum = e->ratio + e->order - 1;
    acb_zero(sum->centre);
    mag_zero(sum->radius);
    for (slong k = e->order; k > 1; k--, sum--) {
        disc_add(sum, coefficient(e, k, precision), precision);
        disc_div(sum, sum - 1, precision);
        acb_swap(sum->centre, sum[-1].centre);
        mag_swap(sum->radius, sum[-1].radius);
    }
    disc_add(sum, coefficient(e, 1, precision), precision);
    if (!is_zero(e->slope))
        disc_div(sum, coefficient(e, 0, precision), precision);
    disc_mul(e->value, sum, precision);
}

/* How many steps lead to where the first ratio of terms is about precision/16, so that the series
 * loses a small share of its bits. This only steers. */
static double count_steps(const q_series *f, slong precision)
{
    double growth = q_log_size(f->z) - log((double)precision / 16);
    acb_t w;
    acb_init(w);
    for (slong i = 0; i < f->r; i++)
        growth += fmax(q_log_size(f->a + i), 0);
    for (slong j = 0; j < f->s; j++) {
        q_one_minus(w, f->b + j, precision);
        growth -= q_log_size(w);
    }
    acb_clear(w);
    const double decay = -q_log_size(f->q);
    return ceil((growth - log(-expm1(-decay))) / decay);
}

void q_series_by_steps(acb_t result, const q_series *f, slong precision)
{
    const slong order = f->s + 1, length = order + 1, count = 3 * length + 4;
    const double steps = count_steps(f, precision);
    acb_indeterminate(result);
    if (!(steps >= 1 && steps <= (double)q_most_steps(OPERATIONS * order, precision)))
        return;
    disc *const d = discs_init(count), *const single = d + 3 * length;
    equation e = {order, d, d + length, d + 2 * length, single, single + 1, single + 2, single + 3};
    set_coefficients(&e, f, precision);
    slong left = (slong)steps;
    if (start(&e, f, left, precision))
        for (; left > 0 && mag_is_finite(e.value->radius); left--)
            step(&e, precision);
    if (left == 0) {
        acb_swap(result, e.value->centre);
        q_widen(result, e.value->radius, q_series_is_real(f));
    }
    discs_clear(d, count);
}
