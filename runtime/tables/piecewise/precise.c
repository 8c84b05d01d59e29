/* The double-double path: a compensated Horner scheme with a running bound. */
#include "runtime/tables/piecewise/piecewise.h"

/* The value is within rad of hi + lo, though lo need not be small. The product and the sum of the
 * high parts are exact. Each other operation errs by at most u times its result, and `rounded`
 * adds those up; `moved` is what the radius of s and the dropped lo s.lo contribute. */
CT_INLINE ct_ball sum_terms(const ct_piece_term *terms, uint32_t count, ct_ball s, bool is_double)
{
    const ct_piece_term *term = terms + count - 1;
    const double reach = fabs(s.mid.hi) + fabs(s.mid.lo) + s.rad;
    double hi = term->hi, lo = term->lo, rad = term->rad;
    while (term != terms) {
        term--;
        const ct_dd product = ct_two_product(hi, s.mid.hi), sum = ct_two_sum(product.hi, term->hi);
        const double errors = product.lo + sum.lo;
        double low = errors + term->lo, rounded = fabs(errors) + fabs(low), moved = term->rad;
        if (!is_double) {
            low = fma(hi, s.mid.lo, low);
            rounded += fabs(low);
            moved += fabs(lo * s.mid.lo) + (fabs(hi) + fabs(lo)) * s.rad;
        }
        hi = sum.hi;
        lo = fma(lo, s.mid.hi, low);
        rad = ct_up(fma(rad, reach, fma(CT_U, rounded + fabs(lo), moved)));
    }
    return (ct_ball){ct_two_sum(hi, lo), rad};
}

/* The value at centre + offset is the result times 2^*exponent. The power of s is taken from the
 * significand of the offset, so that it does not underflow. */
static ct_ball scaled_value(int64_t *exponent, const ct_piecewise *table, const ct_piece *piece,
                            ct_ball offset)
{
    const int shift = ct_exponent(piece->scale);
    const ct_piece_term *const terms = table->terms + piece->first_term;
    const ct_ball s = ball_ldexp(offset, shift);
    ct_ball y = ball_is_double(s) ? sum_terms(terms, piece->term_count, s, true)
                                  : sum_terms(terms, piece->term_count, s, false);
    *exponent = piece->exponent;
    if (piece->valuation == 0)
        return y;
    if (ball_is_zero(offset))
        return ball_exact(0);
    const int size = ct_exponent(ct_max(fabs(offset.mid.hi), offset.rad));
    const ct_ball significand = ball_ldexp(offset, -size);
    for (int32_t k = 0; k < piece->valuation; k++)
        y = ball_mul(y, significand);
    *exponent += (int64_t)piece->valuation * (size + shift);
    return y;
}

ct_interval piece_precise(const ct_piecewise *table, const ct_piece *piece, double x)
{
    int64_t exponent;
    const ct_interval y =
        ball_to_interval(scaled_value(&exponent, table, piece, ball_exact(x - piece->centre)));
    return interval_ldexp_outwards(y, exponent);
}

ct_ball piecewise_ball(const ct_piecewise *table, ct_ball x)
{
    const ct_interval ends = ball_to_interval(x);
    if (!piecewise_covers(table, ends) || !piecewise_covers(table, interval_point(x.mid.hi)))
        return ball_unknown();
    const ct_piece *const piece = piecewise_find(table, x.mid.hi);
    /* The terms hold for 2^-19 in s past the ends of their piece. */
    if ((fabs(x.mid.lo) + x.rad) * piece->scale > 0x1p-20)
        return ball_from_interval(piecewise_eval(table, ends));
    const ct_ball offset = {ct_two_sum(x.mid.hi - piece->centre, x.mid.lo), x.rad};
    int64_t exponent;
    const ct_ball y = scaled_value(&exponent, table, piece, offset);
    return ball_ldexp(y, exponent);
}
