/* Intervals. The poles cut the line into pieces, on each of which log |gamma| is convex, with one
 * turning point. A piece is named by its left end: 0 for the positive axis, or a negative integer.
 */
#include "runtime/functions/elementary/ends.h"
#include "runtime/functions/gamma/growth.h"

/* 199! exceeds 2^1230 and a double from 2^7 up is an integer or at least 2^-45 from one, so past
 * this size gamma and its reciprocal are beyond the doubles, at turning points too. */
#define BEYOND_DOUBLES 200.0

static double piece_of(double x)
{
    return ct_min(floor(x), 0);
}

static bool is_pole(double x)
{
    return x <= 0 && x == rint(x);
}

static ct_interval with_sign_of_piece(ct_interval size, double piece)
{
    return piece / 2 == rint(piece / 2) ? size : interval_neg(size);
}

/* log |gamma| has zeros on the negative axis, near which the quick value has few bits. */
static ct_interval log_at(ct_dd x)
{
    const ct_ball quick = gamma_real_log(x, CT_QUICK);
    const bool narrow = quick.rad <= 0x1p-54 * fabs(quick.mid.hi);
    return ends_of_ball(narrow ? quick : gamma_real_log(x, CT_FULL));
}

static ct_interval at_extreme_size(gamma_kind kind, double x)
{
    const ct_scaled z = scaled_exact(x);
    return scaled_to_interval(kind == KIND_GAMMA    ? scaled_gamma(z, CT_QUICK)
                              : kind == KIND_RGAMMA ? scaled_rgamma(z, CT_QUICK)
                                                    : scaled_lgamma(z, CT_QUICK));
}

/* At a finite point that is no pole. */
CT_INLINE ct_interval at_point(gamma_kind kind, ct_dd x)
{
    const double size = fabs(x.hi);
    if (kind != KIND_LGAMMA && size > BEYOND_DOUBLES) {
        const bool large = (x.hi > 0) == (kind == KIND_GAMMA);
        const double piece = piece_of(x.hi) - (is_pole(x.hi) && x.lo < 0);
        return with_sign_of_piece(
            large ? (ct_interval){DBL_MAX, INFINITY} : (ct_interval){0, DBL_TRUE_MIN}, piece);
    }
    if (size < ct_power_of_two(-GAMMA_RANGE) || size >= ct_power_of_two(GAMMA_RANGE))
        return at_extreme_size(kind, x.hi);
    if (kind == KIND_LGAMMA)
        return log_at(x);
    int64_t exponent;
    const ct_ball y = gamma_real(kind, x, &exponent, CT_QUICK);
    return exponent == 0 ? ends_of_ball(y) : ends_of_scaled_ball(y, exponent);
}

/* At a pole or at infinity, the limit from within the piece. */
static ct_interval at_end(gamma_kind kind, double x, double piece)
{
    if (x < INFINITY && !is_pole(x))
        return at_point(kind, (ct_dd){x, 0});
    if (kind == KIND_RGAMMA)
        return interval_point(0);
    return with_sign_of_piece((ct_interval){DBL_MAX, INFINITY}, kind == KIND_GAMMA ? piece : 0);
}

/* psi(x) = psi(1 - x) - pi cot(pi x). Unknown at a pole. */
static ct_ball digamma(ct_dd x)
{
    if (x.hi >= 0.5)
        return cball_real(gamma_digamma_right(x.hi, 0));
    ct_ball sine, cosine;
    ball_sin_cos_pi(&sine, &cosine, (ct_ball){x, 0}, CT_QUICK);
    const ct_ball mirror = cball_real(gamma_digamma_right(1 - x.hi, 0));
    return ball_sub(mirror, ball_div(ball_mul(ball_pi(), cosine), sine));
}

/* Whether psi(x) certainly has the sign of `side`. Within 2^-10 of a pole above -2^52, the term
 * -1/(x - pole) decides. */
static bool slopes(double x, double side)
{
    const double offset = x - rint(x);
    if (x < 0.5 && fabs(offset) < 0x1p-10)
        return offset * side < 0;
    const ct_ball psi = digamma((ct_dd){x, 0});
    return psi.mid.hi * side > 0 && ball_abs_lower(psi) > 0;
}

/* psi rises on each piece; on the positive axis its zero is between 1 and 2. */
static bool may_turn(ct_interval x)
{
    return x.lo < 2 && !(x.lo >= 0 && x.hi <= 1) && !slopes(x.lo, 1) &&
           !slopes(ct_min(x.hi, 2), -1);
}

/* An estimate, inside the piece, and between 1 and 2 on the positive axis. Both iterations contract
 * by a factor of 10 or more; the second solves pi cot(pi x) = psi(1 - x). */
static ct_dd turning_point(double piece)
{
    double offset = piece == 0 ? 1.5 : 0.5, change = 1;
    for (int k = 0; k < 12 && fabs(change) > 0x1p-32; k++) {
        if (piece == 0) {
            change = -digamma((ct_dd){offset, 0}).mid.hi;
        } else {
            const ct_ball psi = ball_exact(digamma((ct_dd){1 - piece - offset, 0}).mid.hi);
            change = ball_atan2(ball_pi(), psi, CT_QUICK).mid.hi / ball_pi().mid.hi - offset;
        }
        offset += change;
    }
    return ct_two_sum(piece, offset);
}

/* Between the estimate c and the turning point psi' >= 1/2, so the least log |gamma| is at most
 * psi(c)^2 below that at c. */
static ct_interval at_turning_point(gamma_kind kind, double piece)
{
    const ct_dd c = turning_point(piece);
    const double slope = ball_abs_upper(digamma(c)), drop = ct_up(slope * slope);
    const ct_interval value = at_point(kind, c), ratio = {ct_add_down(1, -drop), 1};
    if (kind == KIND_LGAMMA)
        return interval_add(value, (ct_interval){-drop, 0});
    return kind == KIND_GAMMA ? interval_mul(value, ratio) : interval_div(value, ratio);
}

/* Over the part of x inside a piece; empty if there is none. */
static ct_interval over_piece(gamma_kind kind, ct_interval x, double piece)
{
    x = (ct_interval){ct_max(x.lo, piece), piece == 0 ? x.hi : ct_min(x.hi, piece + 1)};
    if (x.lo >= x.hi)
        return interval_empty();
    const ct_interval ends = interval_join(at_end(kind, x.lo, piece), at_end(kind, x.hi, piece));
    return may_turn(x) ? interval_join(ends, at_turning_point(kind, piece)) : ends;
}

/* From -2^52 down, every double is a pole. By reflection, |gamma(x)| > 1/gamma(1 - x). */
static ct_interval over_far_left(gamma_kind kind, double lo)
{
    if (kind != KIND_LGAMMA)
        return interval_entire();
    return (ct_interval){-at_end(kind, ct_add_up(1, -lo), 0).hi, INFINITY};
}

/* For x < 0, |gamma(x - 1)| < |gamma(x)|. So of the negative pieces only the leftmost three matter:
 * a part of one, and a whole one of each sign. */
static ct_interval over_wide(gamma_kind kind, ct_interval x)
{
    if (x.lo <= -0x1p52)
        return over_far_left(kind, x.lo);
    const double first = piece_of(x.lo);
    if (kind == KIND_GAMMA && first < 0 && x.hi > first + 1)
        return interval_entire();
    ct_interval range = over_piece(kind, x, 0);
    for (int k = 0; k < 3 && first + k < 0; k++)
        range = interval_join(range, over_piece(kind, x, first + k));
    return range;
}

CT_INLINE ct_interval evaluate(gamma_kind kind, ct_interval x)
{
    if (!interval_is_proper(x))
        return interval_improper_result(x);
    if (x.lo < x.hi)
        return over_wide(kind, x);
    if (is_pole(x.lo))
        return kind == KIND_RGAMMA ? interval_point(0) : interval_empty();
    return at_point(kind, (ct_dd){x.lo, 0});
}

ct_interval interval_gamma(ct_interval x)
{
    return evaluate(KIND_GAMMA, x);
}

ct_interval interval_rgamma(ct_interval x)
{
    return evaluate(KIND_RGAMMA, x);
}

ct_interval interval_lgamma(ct_interval x)
{
    return evaluate(KIND_LGAMMA, x);
}
