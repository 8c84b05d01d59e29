/* Taylor expansions in z about the centre of a disc, from two narrow values and Kummer's equation.
 */
#include "runtime/functions/confluent/wide.h"

#include "runtime/functions/shared/geometric.h"

/* Of the tail, against the variation over the disc. */
#define TOLERANCE 0x1p-32

enum { TERM_COST = 250, PRODUCT_COST = 30 };

static int64_t common_exponent(ct_scaled x, ct_scaled y)
{
    if (scaled_is_zero(x) && scaled_is_zero(y))
        return 0;
    const int64_t first = scaled_size_exponent(x), second = scaled_size_exponent(y);
    return first > second ? first : second;
}

static ct_cball over_integer(ct_cball x, int n)
{
    return cball_mul_ball(x, ball_inv(ball_exact(n)));
}

/* Multiplies the expansion by a constant. */
static bool rescale(taylor_model *e, ct_scaled factor)
{
    if (!scaled_is_known(factor))
        return false;
    const int64_t exponent = common_exponent(factor, factor);
    const ct_cball unit = in_units(factor, exponent);
    for (int k = 0; k < e->count; k++)
        e->term[k] = cball_mul(e->term[k], unit);
    e->tail = ct_up(e->tail * cball_abs_upper(unit));
    e->exponent += exponent;
    return true;
}

/* M' = (a/b) M(a + 1, b + 1), without the b if regularised, and U' = -a U(a + 1, b + 1). */
static ct_scaled slope_at(const wide_call *call, ct_scaled z, ct_precision precision, budget *work)
{
    if (scaled_is_zero(call->a))
        return call->a;
    const ct_scaled next =
        wide_point(call->kind, shifted(call->a, 1), shifted(call->b, 1), z, precision, work);
    const ct_scaled slope = scaled_mul(call->a, next);
    return call->kind == WIDE_M   ? scaled_div(slope, call->b)
           : call->kind == WIDE_U ? scaled_neg(slope)
                                  : slope;
}

/* d_(k+2) = ((k + a) r^2 d_k - (k + 1)(k + b - z0) r d_(k+1))/(z0 (k + 1)(k + 2)). From k on,
 * |d_(j+2)| <= p |d_(j+1)| + q |d_j|; summing that over j >= k bounds the tail if p + q < 1. */
static bool expand_upwards(taylor_model *e, const wide_call *call, ct_precision precision,
                           budget *work)
{
    const ct_scaled centre = centre_of(call->z);
    const double r = call->z.ball.rad;
    const ct_cball step = scaled_to_cball(scaled_div(scaled_exact(r), centre));
    const ct_cball drift = cball_sub(call->b.ball, centre.ball);
    const double ratio = cball_abs_upper(step), a_size = cball_abs_upper(call->a.ball);
    const double drift_size = cball_abs_upper(drift);
    if (!(ratio < 1 && ratio * drift_size < MOST_TAYLOR_TERMS))
        return false;
    const ct_scaled value = wide_point(call->kind, call->a, call->b, centre, precision, work);
    const ct_scaled change = scaled_mul(slope_at(call, centre, precision, work), scaled_exact(r));
    if (!scaled_is_known(value) || !scaled_is_known(change))
        return false;
    ct_cball *const d = e->term;
    e->exponent = common_exponent(value, change);
    d[0] = in_units(value, e->exponent);
    d[1] = in_units(change, e->exponent);
    double variation = 0;
    for (int k = 0;; k++) {
        const double p = ct_up(ratio * ct_max(1, (k + drift_size) / (k + 2)));
        const double q = ct_up(ct_up(ratio * r) * ct_max(1, (k + a_size) / (k + 1)) / (k + 2));
        const double last = cball_abs_upper(d[k + 1]), room = ct_down(1 - ct_up(p + q));
        variation += last;
        e->count = k + 2;
        e->tail = ct_up(ct_up((p + q) * last + q * cball_abs_upper(d[k])) / room);
        if (e->tail <= TOLERANCE * variation + 0x1p-900 || e->count == MOST_TAYLOR_TERMS ||
            !spend(work, 1, TERM_COST))
            return e->tail <= DBL_MAX;
        const ct_cball far = cball_mul(cball_add_double(call->a.ball, k), d[k]);
        const ct_cball near = cball_mul(cball_add_double(drift, k), d[k + 1]);
        const ct_cball sum = cball_sub(cball_mul_double(far, r), cball_mul_double(near, k + 1));
        d[k + 2] = over_integer(cball_mul(sum, step), (k + 1) * (k + 2));
    }
}

/* A guess of the last term that matters, from those of the Maclaurin series. */
static int last_term(const wide_call *call)
{
    const double degree = pfq_degree(call->a), r = call->z.ball.rad;
    if (degree < MOST_TAYLOR_TERMS)
        return (int)degree;
    const double reach = ct_min(cball_abs_upper(call->z.ball), 300);
    double term = ct_power_of_two((int64_t)(1.5 * reach));
    int n = 1;
    for (; n < MOST_TAYLOR_TERMS - 1; n++) {
        const double bottom = cball_abs_upper(cball_add_double(call->b.ball, n));
        term *=
            cball_abs_upper(cball_add_double(call->a.ball, n)) * r / ((bottom + 0.25) * (n + 1));
        if (term < TOLERANCE && call->b.ball.re.hi + n > 0)
            break;
    }
    return n;
}

/* Near z = 0 the recurrence runs only downwards. With m_k = M(a + k, b + k, z0)/gamma(b + k),
 * m_k = (b + k - z0) m_(k+1) + z0 (a + k + 1) m_(k+2), and d_k = (a)_k r^k m_k/k!. Unless it is
 * regularised, the m_k here carry a factor gamma(b + n), which leaves (b)_n M, or (-1)^n U for
 * a = -n. The tail is Taylor's remainder, with a majorant of derivative n + 1. */
static bool expand_downwards(taylor_model *e, const wide_call *call, ct_precision precision,
                             budget *work)
{
    const int n = last_term(call);
    const bool ends = pfq_degree(call->a) == n, regularized = call->kind == WIDE_M_REGULARIZED;
    const ct_scaled z = centre_of(call->z), a = shifted(call->a, n), b = shifted(call->b, n);
    const wide_call next = {call->kind, shifted(a, 1), shifted(b, 1), call->z};
    const ct_scaled divisor = regularized ? scaled_exact(1) : b;
    const ct_scaled top =
        ends && !regularized ? scaled_exact(1) : wide_point(call->kind, a, b, z, precision, work);
    const ct_scaled beyond =
        ends ? scaled_exact(0)
             : scaled_div(wide_point(call->kind, next.a, next.b, z, precision, work), divisor);
    if (!scaled_is_known(top) || !scaled_is_known(beyond) || !spend(work, 2 * n + 2, TERM_COST))
        return false;
    e->count = n + 1;
    e->exponent = common_exponent(top, beyond);
    e->term[n] = in_units(top, e->exponent);
    const ct_cball drift = cball_sub(call->b.ball, z.ball);
    for (int k = n - 1; k >= 0; k--) {
        const ct_cball far = k + 1 < n ? e->term[k + 2] : in_units(beyond, e->exponent);
        const ct_cball weight = cball_mul(z.ball, cball_add_double(call->a.ball, k + 1));
        e->term[k] = cball_add(cball_mul(cball_add_double(drift, k), e->term[k + 1]),
                               cball_mul(weight, far));
    }
    ct_cball weight = cball_exact(1, 0);
    ct_scaled rising = scaled_exact(call->kind == WIDE_U && n % 2 != 0 ? -1 : 1);
    for (int k = 0; k <= n; k++) {
        e->term[k] = cball_mul(e->term[k], weight);
        weight = cball_mul(weight, cball_add_double(call->a.ball, k));
        weight = over_integer(cball_mul_double(weight, call->z.ball.rad), k + 1);
        if (call->kind == WIDE_M && k < n)
            rising = scaled_mul(rising, shifted(call->b, k));
    }
    const ct_scaled derivative =
        ends ? scaled_exact(0) : scaled_div(wide_majorant(&next, work), divisor);
    e->tail =
        cball_abs_upper(in_units(scaled_mul(derivative, scaled_from_cball(weight)), e->exponent));
    return rescale(e, scaled_inv(rising));
}

/* (1 + step t)^a. After term k, the ratio of terms is at most |step| max(1, (|a| + k)/(k + 1)). */
static void expand_power(taylor_model *e, ct_cball a, ct_cball step)
{
    const double a_size = cball_abs_upper(a), step_size = cball_abs_upper(step);
    e->term[0] = cball_exact(1, 0);
    for (int k = 0;; k++) {
        const double ratio = ct_up(step_size * ct_max(1, (a_size + k) / (k + 1)));
        e->count = k + 1;
        e->tail = ct_up(ct_up(cball_abs_upper(e->term[k]) * ratio) * geometric_sum(ratio));
        if (e->tail <= TOLERANCE * step_size || e->count == MOST_TAYLOR_TERMS)
            return;
        const ct_cball factor = cball_mul(cball_add_double(a, -k), step);
        e->term[k + 1] = over_integer(cball_mul(e->term[k], factor), k + 1);
    }
}

/* Multiplies by z^a. rest[j] bounds the power's terms from j on, with its tail. Apart, so that the
 * power takes no stack while U is expanded. */
static __attribute__((noinline)) bool multiply_by_power(taylor_model *e, const wide_call *call,
                                                        budget *work)
{
    const ct_scaled centre = centre_of(call->z);
    taylor_model power;
    expand_power(&power, call->a.ball, scaled_to_cball(scaled_div(radius_of(call->z), centre)));
    if (!spend(work, power.count, TERM_COST + e->count * PRODUCT_COST))
        return false;
    const int both = e->count + power.count - 1;
    const int count = both < MOST_TAYLOR_TERMS ? both : MOST_TAYLOR_TERMS;
    double rest[MOST_TAYLOR_TERMS + 1];
    rest[count] = power.tail;
    for (int j = count - 1; j >= 0; j--)
        rest[j] = ct_up(rest[j + 1] + (j < power.count ? cball_abs_upper(power.term[j]) : 0));
    e->tail = ct_up(e->tail * rest[0]);
    for (int i = 0; i < e->count; i++)
        e->tail = ct_up(e->tail + cball_abs_upper(e->term[i]) * rest[count - i]);
    for (int k = count - 1; k >= 0; k--) {
        ct_cball sum = cball_exact(0, 0);
        for (int i = k < power.count ? 0 : k - power.count + 1; i <= k && i < e->count; i++)
            sum = cball_add(sum, cball_mul(e->term[i], power.term[k - i]));
        e->term[k] = sum;
    }
    e->count = count;
    return rescale(e, scaled_pow(centre, call->a, CT_FULL));
}

static bool expand(taylor_model *e, const wide_call *call, ct_precision precision, budget *work)
{
    const double r = call->z.ball.rad, size = centre_size(call->z.ball);
    const bool near_zero = 4 * r > size || size < 0.125;
    const bool short_sum = pfq_degree(call->a) < MOST_TAYLOR_TERMS;
    if ((near_zero && (short_sum || call->kind != WIDE_U)) || (short_sum && r > 16))
        return expand_downwards(e, call, r > 1 ? CT_FULL : precision, work);
    return expand_upwards(e, call, r > 2 || near_zero ? CT_FULL : precision, work);
}

static bool expand_scaled_u(taylor_model *e, const wide_call *call, budget *work)
{
    const wide_call plain = {WIDE_U, call->a, call->b, call->z};
    return excludes_zero(call->z) && expand(e, &plain, CT_FULL, work) &&
           multiply_by_power(e, call, work);
}

bool wide_expand(taylor_model *result, const wide_call *call, ct_precision precision, budget *work)
{
    const bool fine = call->z.ball.rad < 0x1p-30;
    bool known = call->kind == WIDE_U_SCALED
                     ? expand_scaled_u(result, call, work)
                     : expand(result, call, fine ? CT_FULL : precision, work);
    known = known && result->tail <= DBL_MAX;
    for (int k = 0; known && k < result->count; k++)
        known = cball_is_known(result->term[k]);
    return known && result->exponent >= -CT_MAX_EXPONENT && result->exponent <= CT_MAX_EXPONENT;
}
