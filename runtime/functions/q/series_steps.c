/* r-phi-s by its q-difference equation. With S f(z) = f(q z), comparing coefficients gives
 *     prod_(j<=s) (1 - (b_j/q) S) f = z (-S)^l prod_(i<r) (1 - a_i S) f,
 * that is, sum_k c_k(z) f(q^k z) = 0 for k from 0 to s + 1. Near 0 the series does not cancel, and
 * the equation leads outwards from there. It is applied to the ratios f(q x)/f(x), each of which it
 * uses once in a step, so that radii grow little faster than errors do. */
#include "runtime/core/ball_lanes.h"
#include "runtime/functions/q/series_terms.h"

enum { MAX_ORDER = CT_QHYPER_MAX_PARAMETERS + 1 };

typedef struct {
    size_t order, excess;
    int64_t shift; /* the equation is for 2^shift S and 2^(-shift l) x; see rescale */
    ct_cball constant[MAX_ORDER + 1], slope[MAX_ORDER + 1]; /* c_k(x) = constant + slope x */
    ct_cball ratio[MAX_ORDER + 1];                          /* f(q^(k+1) x)/f(q^k x) */
    budget *work;
    int64_t price; /* of a step of `walk` */
} equation;

/* Multiplies a polynomial in S of the given degree by 1 - root S. */
static void include_factor(ct_cball *coefficients, size_t degree, ct_cball root)
{
    for (size_t k = degree + 1; k > 0; k--)
        coefficients[k] = cball_sub(coefficients[k], cball_mul(root, coefficients[k - 1]));
}

static void set_coefficients(equation *e, const qhyper_series *f)
{
    const size_t excess = e->excess;
    e->constant[0] = cball_exact(1, 0);
    e->constant[1] = cball_exact(-1, 0);
    for (size_t j = 0; j < f->s; j++)
        include_factor(e->constant, j + 1, scaled_to_cball(scaled_div(f->b[j], f->q)));
    e->slope[excess] = cball_exact(excess % 2 == 0 ? -1 : 1, 0);
    for (size_t i = 0; i < f->r; i++)
        include_factor(e->slope + excess, i, scaled_to_cball(f->a[i]));
}

/* How many steps lead to where the first ratio of terms is about `reach`; 0 if `limit` or more. */
static int64_t count_steps(const qhyper_series *f, double reach, int64_t limit)
{
    const double q = qhyper_abs_upper(&f->q);
    const ct_scaled z = scaled_normalise(f->z);
    int64_t exponent = z.exponent;
    double growth = cball_abs_upper(z.ball) / (1 - q);
    for (size_t i = 0; i < f->r; i++)
        growth *= 1 + qhyper_abs_upper(&f->a[i]);
    for (size_t j = 0; j < f->s; j++)
        growth /= cball_abs_lower(cball_add_double(scaled_to_cball(f->b[j]), -1));
    int64_t steps = 0;
    for (; ct_ldexp(growth, exponent) > reach && steps < limit; steps++) {
        growth *= q;
        if (growth < 0x1p-100) {
            growth *= 0x1p100;
            exponent -= 100;
        }
    }
    charge(f->work, steps * Q_BALL_OPERATION / 2);
    return steps < limit ? steps : 0;
}

/* Sums the series at x, q x, ... for the first ratios, and returns f(x). */
static ct_scaled start_at(equation *e, const qhyper_series *f, ct_scaled x)
{
    qhyper_series inner = *f;
    inner.precision = CT_FULL;
    inner.z = x;
    const ct_scaled first = qhyper_sum(&inner);
    ct_scaled previous = first;
    for (size_t k = 0; k + 1 < e->order; k++) {
        inner.z = scaled_mul(inner.z, f->q);
        const ct_scaled next = qhyper_sum(&inner);
        e->ratio[k] = scaled_to_cball(scaled_div(next, previous));
        previous = next;
    }
    return first;
}

CT_INLINE ct_cball coefficient(const equation *e, size_t k, ct_cball x, bool plane)
{
    if (cball_is_zero(e->slope[k]))
        return e->constant[k];
    return single_add(e->constant[k], single_mul(e->slope[k], x, plane), plane);
}

/* Moves the ratios from q x to x. */
CT_INLINE void step_to(equation *e, ct_cball x, bool plane)
{
    ct_cball rest = coefficient(e, e->order, x, plane);
    for (size_t k = e->order - 1; k > 0; k--) {
        e->ratio[k] = e->ratio[k - 1];
        rest = single_add(coefficient(e, k, x, plane), single_mul(rest, e->ratio[k], plane), plane);
    }
    const ct_cball lead = cball_neg(coefficient(e, 0, x, plane));
    e->ratio[0] = single_div(lead, rest, plane);
}

/* Subnormal coefficients would be slow. */
static ct_cball flushed(ct_cball c)
{
    const bool tiny = !cball_is_zero(c) && cball_abs_upper(c) < 0x1p-400;
    return tiny ? (ct_cball){{0, 0}, {0, 0}, 0x1p-400} : c;
}

/* For large x the ratios are near x^(-1/l). Multiplying them by 2^n divides c_k by 2^(n k), and
 * 2^(n l) of that is taken out of x, which is returned. */
static ct_cball rescale(equation *e, ct_cball x, int64_t n)
{
    const int64_t excess = (int64_t)e->excess;
    for (int64_t k = 0; k <= (int64_t)e->order; k++) {
        e->constant[k] = flushed(cball_ldexp(e->constant[k], -n * k));
        e->slope[k] = flushed(cball_ldexp(e->slope[k], -n * (k - excess)));
        e->ratio[k] = cball_ldexp(e->ratio[k], n);
    }
    e->shift += n;
    return cball_ldexp(x, -n * excess);
}

/* f(x)/f(x/q^steps) */
static ct_scaled walk(equation *e, ct_cball x, ct_cball inverse_q, int64_t steps, bool plane)
{
    ct_scaled product = scaled_exact(1);
    for (int64_t n = 0; n < steps; n++) {
        if (!spend(e->work, 1, e->price))
            return scaled_unknown(false);
        x = single_mul(x, inverse_q, plane);
        if (e->excess > 0 && single_size(x, plane) > 0x1p100)
            x = rescale(e, x, 100 / (int64_t)e->excess);
        step_to(e, x, plane);
        product.exponent -= e->shift;
        product.ball = single_mul(product.ball, e->ratio[0], plane);
        const double size = single_size(product.ball, plane);
        if (!(ct_is_finite(size) && product.ball.rad < 0.25 * size))
            return scaled_unknown(false);
        if (size < 0x1p-300 || size > 0x1p300)
            product = scaled_normalise(product);
    }
    product.axis = CT_OFF_AXIS;
    return product;
}

/* Two successive values, up to a common factor. The true older one, divided by the true newer one,
 * is older/newer times a factor within `drift` of 1. */
typedef struct {
    ct_dd newer, older;
    double drift;
    double spread; /* the sum of the relative errors of all steps */
} two_values;

/* For the equation f(x) = a f(q x) + c f(q^2 x); 13u^2 is from ct_dd_dot. The true f(x)/f(q x),
 * times `newer`, is within `error` of `next`; and 1/(1 + r) is within |r| (1 + 2 |r|) of 1 for |r|
 * <= 1/2. */
CT_INLINE two_values next_value(two_values v, ct_ball a, ct_ball c)
{
    const ct_dd next = ct_dd_dot(a.mid, v.newer, c.mid, v.older);
    const double newer = fabs(v.newer.hi), older = fabs(v.older.hi), c_size = fabs(c.mid.hi);
    const double own =
        (a.rad + 13 * CT_U2 * fabs(a.mid.hi)) * newer + (c.rad + 13 * CT_U2 * c_size) * older;
    const double error = ct_up(own) + ct_up((c_size + c.rad) * older) * v.drift;
    const double r = ct_up(error / fabs(next.hi));
    return (two_values){next, v.newer, r + 2 * r * r, ct_up(v.spread + r)};
}

/* -c_k(x) = constant + slope x, for real centres. */
typedef struct {
    ct_balls constant, slope;
} line;

CT_INLINE line negated_coefficient(const equation *e, size_t k)
{
    return (line){balls_of(cball_neg(e->constant[k]), false),
                  balls_of(cball_neg(e->slope[k]), false)};
}

CT_INLINE ct_balls line_at(const line *c, ct_balls x)
{
    return balls_add(c->constant, balls_mul(c->slope, x, false, false), false);
}

/* f(x/q^steps)/f(x) for real centres, order 2 and l > 0, so that c_0 = 1. The centres follow the
 * linear equation, and wait for no division. Relative errors that add up to S <= 1/2 move their
 * product by at most S (1 + S). Unknown if they do not, or the range of doubles is left. */
static ct_scaled walk_linearly(const equation *e, ct_cball start, ct_cball inverse_q, int64_t steps)
{
    const ct_powers powers = balls_powers(balls_of(inverse_q, false), false);
    const ct_balls first = balls_of(single_mul(start, inverse_q, false), false);
    ct_balls x = balls_mul(first, powers.ramp, false, false);
    const line a_line = negated_coefficient(e, 1), c_line = negated_coefficient(e, 2);
    two_values v = {{1, 0}, e->ratio[0].re, ct_up(e->ratio[0].rad / fabs(e->ratio[0].re.hi)), 0};
    int64_t exponent = 0;
    for (int64_t left = steps; left > 0; left -= CT_LANES) {
        const ct_balls a = line_at(&a_line, x), c = line_at(&c_line, x);
        x = balls_mul(x, powers.stride, false, false);
        for (int k = 0; k < CT_LANES && k < left; k++)
            v = next_value(v, cball_real(balls_lane(&a, k)), cball_real(balls_lane(&c, k)));
        const double size = fabs(v.newer.hi);
        if (!(v.spread <= 0.5 && ct_is_finite(size)))
            return scaled_unknown(false);
        if (size > 0x1p200 || size < 0x1p-200) {
            const int shift = ct_exponent(size);
            const ct_cball both = cball_ldexp((ct_cball){v.newer, v.older, 0}, -shift);
            if (!cball_is_known(both) || both.rad != 0)
                return scaled_unknown(false);
            v = (two_values){both.re, both.im, v.drift, v.spread};
            exponent += shift;
        }
    }
    const double rad = ct_up(fabs(v.newer.hi) * v.spread * (1 + v.spread));
    return value_of((ct_cball){v.newer, {0, 0}, rad}, exponent, false);
}

ct_scaled qhyper_by_steps(const qhyper_series *f, double reach)
{
    bool plane = false;
    for (size_t k = 0; k < f->r + f->s + 2; k++)
        plane |= qhyper_operand(f, k)->ball.im.hi != 0;
    const bool linear = !plane && f->s == 1 && qhyper_excess(f) > 0;
    const int64_t linear_price = INT64_C(3) * Q_BALL_OPERATION;
    const int64_t price = q_price((int64_t)(f->s + 2) * 3 * Q_BALL_OPERATION, plane);
    const int64_t limit = f->work->left / (linear ? 2 * linear_price : price);
    const int64_t steps = qhyper_excess(f) < 0 ? 0 : count_steps(f, reach, limit);
    if (steps == 0)
        return scaled_unknown(false);
    equation e = {
        .order = f->s + 1, .excess = (size_t)qhyper_excess(f), .work = f->work, .price = price};
    set_coefficients(&e, f);
    const ct_scaled x = scaled_mul(f->z, scaled_pow_integer(f->q, steps));
    const ct_scaled start = start_at(&e, f, x);
    const ct_cball point = scaled_to_cball(x), inverse_q = scaled_to_cball(scaled_inv(f->q));
    if (linear && spend(f->work, 1, steps * linear_price)) {
        ct_scaled growth = walk_linearly(&e, point, inverse_q, steps);
        if (scaled_is_known(growth)) {
            growth.axis = scaled_is_real(start) ? CT_REAL_AXIS : CT_OFF_AXIS;
            return scaled_mul(start, growth);
        }
    }
    ct_scaled ratio = walk(&e, point, inverse_q, steps, plane);
    if (scaled_is_real(start) && scaled_is_known(ratio))
        ratio.axis = CT_REAL_AXIS;
    return scaled_div(start, ratio);
}
