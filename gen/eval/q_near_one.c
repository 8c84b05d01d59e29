/* The logarithm of a product for q = exp(-t) near 1, by the Euler-Maclaurin formula of
 * doc/proofs/q-functions.md. */
#include "gen/eval/q_parts.h"

#include ARB_HEADER(acb_hypgeom.h)
#include ARB_HEADER(acb_poly.h)

enum { OPERATIONS = 100 }; /* for one correction */

/* The least K with a remainder below 2^-precision, and a bound of it; or 0 if there is none.
 *
 * Let |z| <= exp(-x) with 0 < x <= 1, and m = 2K - 2. The function j^m exp(-jx) of j has one peak,
 * so its sum Li_-m(exp(-x)) is at most its integral plus its maximum, which is below 2 m!/x^(m+1).
 * Also |B_2K|/(2K)! < 6^(1-2K). So term K at |z| is at most 2 m! h^(m+1), for h = t/(6x). */
static slong count_corrections(mag_t remainder, const acb_t z, const arb_t t, slong precision)
{
    arb_t x;
    mag_t h;
    arb_init(x);
    mag_init(h);
    acb_get_abs_ubound_arf(arb_midref(x), z, precision);
    arb_log(x, x, MAG_BITS);
    if (arb_is_negative(x))
        arb_get_mag_lower(remainder, x);
    else
        mag_zero(remainder);
    mag_one(h);
    mag_min(remainder, remainder, h);
    mag_mul_ui_lower(remainder, remainder, 6);
    arb_get_mag(h, t);
    mag_div(h, h, remainder);
    mag_mul_2exp_si(remainder, h, 1);
    mag_mul(h, h, h);
    const slong most = FLINT_MIN(precision, q_most_steps(OPERATIONS, precision));
    slong count = 1;
    for (; count < most && mag_cmp_2exp_si(remainder, -precision) > 0; count++) {
        mag_mul_ui(remainder, remainder, (ulong)(2 * count * (2 * count - 1)));
        mag_mul(remainder, remainder, h);
    }
    arb_clear(x);
    mag_clear(h);
    return count < most ? count : 0;
}

/* Makes balls about 0 of the coefficients that are negligible beside c[1]. Centres that fall much
 * faster than those of the inverse series would make Arb's products of series slow. */
static void blur_small(acb_ptr c, slong length, slong precision)
{
    mag_t least, size;
    mag_init(least);
    mag_init(size);
    acb_get_mag(least, c + 1);
    mag_mul_2exp_si(least, least, -precision);
    for (slong m = 2; m < length; m++) {
        acb_get_mag(size, c + m);
        if (mag_cmp(size, least) < 0) {
            const bool real = acb_is_real(c + m);
            acb_zero(c + m);
            q_widen(c + m, size, real);
        }
    }
    mag_clear(least);
    mag_clear(size);
}

/* The sum of B_2k/(2k)! t^(2k-1) Li_(2-2k)(z) for 0 < k < count. The coefficient of s^m in
 * 1/(1 - z exp(ts)) - 1 is t^m Li_-m(z)/m!. */
static void sum_corrections(acb_t sum, const acb_t z, const arb_t t, slong count, slong precision)
{
    const slong length = 2 * count;
    acb_ptr below = _acb_vec_init(2 * length), inverse = below + length;
    arb_t weight;
    arb_init(weight);
    acb_neg(below, z);
    for (slong m = 1; m < length; m++) {
        acb_mul_arb(below + m, below + m - 1, t, precision);
        acb_div_si(below + m, below + m, m, precision);
    }
    acb_add_ui(below, below, 1, precision);
    blur_small(below, length, precision);
    _acb_poly_inv_series(inverse, below, length, length, precision);
    acb_sub_ui(inverse, inverse, 1, precision);
    acb_zero(sum);
    for (slong k = 1; k < count; k++) {
        arb_bernoulli_ui(weight, (ulong)(2 * k), precision);
        arb_div_si(weight, weight, 2 * k * (2 * k - 1), precision);
        acb_addmul_arb(sum, inverse + 2 * k - 2, weight, precision);
    }
    acb_mul_arb(sum, sum, t, precision);
    arb_clear(weight);
    _acb_vec_clear(below, 2 * length);
}

static bool log_in_positive_base(acb_t sum, const acb_t z, const arb_t q, slong precision)
{
    arb_t t;
    acb_t part;
    mag_t remainder;
    arb_init(t);
    acb_init(part);
    mag_init(remainder);
    arb_log(t, q, precision);
    arb_neg(t, t);
    const slong count = arb_is_positive(t) ? count_corrections(remainder, z, t, precision) : 0;
    if (count > 0) {
        sum_corrections(sum, z, t, count, precision);
        acb_hypgeom_dilog(part, z, precision);
        acb_div_arb(part, part, t, precision);
        acb_add(sum, sum, part, precision);
        q_one_minus(part, z, precision);
        acb_log(part, part, precision);
        acb_mul_2exp_si(part, part, -1);
        acb_sub(sum, part, sum, precision);
        acb_add_error_mag(sum, remainder);
        if (acb_is_real(z))
            arb_zero(acb_imagref(sum));
    }
    arb_clear(t);
    acb_clear(part);
    mag_clear(remainder);
    return count > 0 && acb_is_finite(sum);
}

/* (z;q)_inf = (z;q^2)_inf (zq;q^2)_inf makes a negative base positive. */
bool q_log_near_one(acb_t sum, const acb_t z, const arb_t q, slong precision)
{
    if (!arb_is_negative(q))
        return log_in_positive_base(sum, z, q, precision);
    arb_t square;
    acb_t odd, rest;
    arb_init(square);
    acb_init(odd);
    acb_init(rest);
    arb_sqr(square, q, precision);
    acb_mul_arb(odd, z, q, precision);
    const bool found = log_in_positive_base(sum, z, square, precision) &&
                       log_in_positive_base(rest, odd, square, precision);
    acb_add(sum, sum, rest, precision);
    arb_clear(square);
    acb_clear(odd);
    acb_clear(rest);
    return found;
}
