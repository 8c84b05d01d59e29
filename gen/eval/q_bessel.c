/* The q-Bessel and q-Airy functions. */
#include "gen/eval/q_parts.h"

#include <math.h>

enum { COSTLY_PRECISION = 2048 };

/* With t = -log q below this, series may lose thousands of bits. */
static const double NEAR_ONE = 0x1p-8;

static bool is_near_one(const acb_t q)
{
    return acb_is_real(q) && arb_is_positive(acb_realref(q)) && q_log_size(q) > -NEAR_ONE;
}

/* phi(; b; q, z) for r = 0, and phi(0; b; q, z) for r = 1. */
static bool plain_series(acb_t result, slong r, const acb_t b, const acb_t q, const acb_t z,
                         slong precision)
{
    acb_t zero;
    acb_init(zero);
    const q_series series = {.a = zero, .r = r, .b = b, .s = 1, .q = q, .z = z};
    const bool done = box_qhyper(result, &series, precision);
    acb_clear(zero);
    return done;
}

/* The m > 0 with z q^(m-1) = 1 exactly, or else 0. */
static slong vanishing_terms(const acb_t z, const acb_t q, slong precision)
{
    const double n = round(q_log_size(z) / -q_log_size(q));
    if (!(n >= 0 && n < 0x1p30))
        return 0;
    acb_t w;
    acb_init(w);
    acb_pow_si(w, q, (slong)n, precision);
    acb_mul(w, w, z, precision);
    const slong m = acb_is_one(w) ? (slong)n + 1 : 0;
    acb_clear(w);
    return m;
}

/* (b;q)_inf phi(0; b; q, z) = (z;q)_inf phi(0; z; q, b). At z = q^(1-m) the first m terms on the
 * right vanish, and the rest are (-b)^m q^(m(m-1)/2) (c;q)_inf phi(0; c; q, b q^m), c = q^(m+1). */
static bool swapped_series(acb_t result, const acb_t b, const acb_t q, const acb_t z,
                           slong precision)
{
    const slong m = vanishing_terms(z, q, precision);
    acb_ptr work = _acb_vec_init(2);
    acb_ptr c = work, part = work + 1;
    acb_pow_si(part, q, m, precision);
    acb_mul(c, part, m > 0 ? q : z, precision);
    acb_mul(part, part, b, precision);
    bool done = plain_series(result, 1, c, q, part, precision) && box_qpoch(c, c, q, precision);
    acb_mul(result, result, c, precision);
    acb_pow_si(part, q, m * (m - 1) / 2, precision);
    acb_mul(result, result, part, precision);
    acb_neg(part, b);
    acb_pow_si(part, part, m, precision);
    acb_mul(result, result, part, precision);
    done = done && box_qpoch(part, b, q, precision);
    acb_div(result, result, part, precision);
    _acb_vec_clear(work, 2);
    return done;
}

/* Past its turning point |z| = (1 + sqrt |b|)^2, the swapped series hardly cancels. */
static bool is_far(const acb_t b, const acb_t z)
{
    return q_log_size(z) > 2 * log1p(exp(q_log_size(b) / 2));
}

/* A high precision suggests cancellation too, which the swapped series may be free of. */
static bool confluent_series(acb_t result, slong r, const acb_t b, const acb_t q, const acb_t z,
                             slong precision)
{
    acb_t swapped;
    acb_init(swapped);
    const bool found = r == 1 && (is_near_one(q) ? is_far(b, z) : precision >= COSTLY_PRECISION) &&
                       swapped_series(swapped, b, q, z, precision) &&
                       acb_rel_accuracy_bits(swapped) > precision / 2;
    if (found)
        acb_swap(result, swapped);
    acb_clear(swapped);
    return found || plain_series(result, r, b, q, z, precision);
}

static bool bessel(acb_t result, int kind, const acb_t nu, const acb_t x, const acb_t q,
                   slong precision)
{
    acb_ptr work = _acb_vec_init(5);
    acb_ptr w = work, square = work + 1, sum = work + 2, part = work + 3, value = work + 4;
    acb_add_ui(w, nu, 1, precision);
    acb_pow(w, q, w, precision);
    acb_mul_2exp_si(value, x, kind == 3 ? 0 : -1);
    acb_sqr(square, value, precision);
    if (kind != 3)
        acb_neg(square, square);
    acb_pow(value, value, nu, precision);
    acb_mul(sum, square, kind == 3 ? q : w, precision);
    bool done = confluent_series(sum, kind == 3, w, q, sum, precision);
    acb_mul(value, value, sum, precision);
    done = done && box_qpoch(part, w, q, precision);
    acb_mul(value, value, part, precision);
    done = done && box_qpoch(part, q, q, precision);
    acb_div(value, value, part, precision);
    if (kind == 1) {
        done = done && box_qpoch(part, square, q, precision);
        acb_div(value, value, part, precision);
    }
    acb_swap(result, value);
    if (!done)
        acb_indeterminate(result);
    _acb_vec_clear(work, 5);
    return done;
}

/* J_-n(x) = (-1)^n c J_n(c x), where c is q^(n/2) for the third kind and 1 for the others. */
bool box_qbessel(acb_t result, int kind, const acb_t nu, const acb_t x, const acb_t q,
                 slong precision)
{
    if (!arb_is_negative(acb_realref(nu)) || !acb_is_int(nu))
        return bessel(result, kind, nu, x, q, precision);
    acb_ptr work = _acb_vec_init(3);
    acb_ptr n = work, c = work + 1, y = work + 2;
    acb_mul_si(n, nu, -1, ARF_PREC_EXACT);
    acb_one(c);
    if (kind == 3) {
        acb_mul_2exp_si(c, n, -1);
        acb_pow(c, q, c, precision);
    }
    acb_mul(y, x, c, precision);
    const bool done = bessel(y, kind, n, y, q, precision);
    acb_mul(result, y, c, precision);
    if (!arf_is_int_2exp_si(arb_midref(acb_realref(n)), 1))
        acb_neg(result, result);
    _acb_vec_clear(work, 3);
    return done;
}

static bool airy(acb_t result, bool ramanujan, const acb_t x, const acb_t q, slong precision)
{
    acb_t b, z;
    acb_init(b);
    acb_init(z);
    acb_neg(z, x);
    if (ramanujan)
        acb_mul(z, z, q, precision);
    else
        acb_neg(b, q);
    const bool done = confluent_series(result, !ramanujan, b, q, z, precision);
    acb_clear(b);
    acb_clear(z);
    return done;
}

/* h(y) = (-y;q)_inf (-q/y;q)_inf at y = x/q. */
static bool theta(acb_t result, const acb_t x, const acb_t q, slong precision)
{
    acb_t other;
    acb_init(other);
    acb_div(result, x, q, precision);
    acb_neg(result, result);
    acb_div(other, q, result, precision);
    const bool done =
        box_qpoch(result, result, q, precision) && box_qpoch(other, other, q, precision);
    acb_mul(result, result, other, precision);
    acb_clear(other);
    return done;
}

/* Morita's formula h(-x/q) Ai(x) = (-1;q)_inf A(-q^3/x^2; q^2) - h(x/q) Ai(-x). For Re x < 0 the
 * series of Ai(x) cancels and its steps are unstable, but not those on the right. */
static bool by_connection(acb_t result, const acb_t x, const acb_t q, slong precision)
{
    acb_ptr mirrored = _acb_vec_init(4), first = mirrored + 1, second = mirrored + 2,
            part = mirrored + 3;
    acb_neg(mirrored, x);
    acb_sqr(part, q, precision);
    acb_mul(first, part, q, precision);
    acb_div(first, first, x, precision);
    acb_div(first, first, mirrored, precision);
    bool done =
        airy(first, true, first, part, precision) && airy(second, false, mirrored, q, precision);
    acb_set_si(part, -1);
    done = done && box_qpoch(part, part, q, precision);
    acb_mul(first, first, part, precision);
    done = done && theta(part, x, q, precision);
    acb_submul(first, second, part, precision);
    done = done && theta(part, mirrored, q, precision);
    acb_div(result, first, part, precision);
    _acb_vec_clear(mirrored, 4);
    return done;
}

/* The series loses about 2 |x|/t bits. */
bool box_qairy_hkw(acb_t result, const acb_t x, const acb_t q, slong precision)
{
    acb_t value;
    acb_init(value);
    const bool found = is_near_one(q) && arb_is_negative(acb_realref(x)) &&
                       q_log_size(x) > log(-q_log_size(q) * (double)precision) &&
                       by_connection(value, x, q, precision) && acb_rel_accuracy_bits(value) > 0;
    if (found)
        acb_swap(result, value);
    acb_clear(value);
    return found || airy(result, false, x, q, precision);
}

bool box_qairy_ramanujan(acb_t result, const acb_t x, const acb_t q, slong precision)
{
    return airy(result, true, x, q, precision);
}
