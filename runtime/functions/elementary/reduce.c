/* The method of Payne and Hanek: x 2/pi modulo 4, in fixed point with base 2^32. */
#include "runtime/functions/elementary/reduce.h"

enum { PLACES = 9 };

#define BASE (INT64_C(1) << 32)
#define DIGIT_MASK UINT64_C(0xFFFFFFFF)

/* Adds x 2/pi, where digits[n] has weight BASE^-n. With |x| = sum of limbs[a] BASE^(shift + a),
 * the product of limb a and digit i of 2/pi belongs to place i + 1 - shift - a. Places below 0
 * are multiples of 4, and those past PLACES add up to less than 3 BASE^(1 - PLACES). As shift is
 * at most 30, i is at most 40. */
static void add_quarter_turns(int64_t digits[], double x)
{
    const int field = (int)(ct_bits(x) >> 52 & 0x7FF);
    const uint64_t fraction = ct_bits(x) & ((UINT64_C(1) << 52) - 1);
    const uint64_t significand = field == 0 ? 2 * fraction : fraction | UINT64_C(1) << 52;
    const int position = field - 1075 + 34 * 32, shift = position / 32 - 34, bits = position % 32;
    const uint64_t upper = significand >> (32 - bits);
    const uint64_t limbs[] = {significand << bits & DIGIT_MASK, upper & DIGIT_MASK, upper >> 32};
    const int64_t sign = x < 0 ? -1 : 1;
    for (int a = 0; a < 3; a++) {
        for (int place = PLACES; place >= 0 && place + shift + a >= 1; place--) {
            const uint64_t product = limbs[a] * ct_elementary_two_over_pi[place + shift + a - 1];
            digits[place] += sign * (int64_t)(product & DIGIT_MASK);
            if (place > 0)
                digits[place - 1] += sign * (int64_t)(product >> 32);
        }
    }
}

/* Carrying leaves digits from -BASE/2 to BASE/2, so a small fraction starts with zeros and its sum
 * does not cancel. The two truncations are below 6 BASE^-8 < 2^-253. */
ct_ball ball_reduce_by_digits(int *quadrant, ct_ball x)
{
    int64_t digits[PLACES + 1] = {0};
    add_quarter_turns(digits, x.mid.hi);
    add_quarter_turns(digits, x.mid.lo);
    ct_ball fraction = {{0, 0}, 0x1p-253};
    for (int place = PLACES; place > 0; place--) {
        const int64_t digit =
            (int64_t)((uint64_t)(digits[place] + BASE / 2) & DIGIT_MASK) - BASE / 2;
        digits[place - 1] += (digits[place] - digit) / BASE;
        fraction = ball_add_double(fraction, (double)digit * ct_power_of_two(INT64_C(-32) * place));
    }
    *quadrant = (int)((uint64_t)digits[0] % 4);
    return ball_widen(ball_mul(fraction, ball_half_pi()), x.rad);
}

ct_ball ball_reduce(int *quadrant, ct_ball x)
{
    *quadrant = 0;
    if (!ball_is_known(x))
        return ball_unknown();
    return fabs(x.mid.hi) <= 0.78 ? x : reduce_by_quarter_turns(quadrant, x, CT_FULL);
}

/* The multiples nearest to the two ends are `apart` quarter turns apart: the formula is within
 * 2^-40 of that integer. Each is left out if it certainly lies beyond its end. */
unsigned interval_quarter_turns(ct_interval x)
{
    const double width = x.hi - x.lo;
    if (!(width < 7))
        return 15;
    int first, last;
    const ct_ball start = ball_reduce(&first, ball_exact(x.lo));
    const ct_ball end = ball_reduce(&last, ball_exact(x.hi));
    const int apart =
        (int)nearest_integer(width + start.mid.hi - end.mid.hi, ct_elementary_quarter_turn.inverse);
    const int from = start.mid.hi > 2 * start.rad ? 1 : 0;
    const int to = end.mid.hi < -2 * end.rad ? apart - 1 : apart;
    unsigned held = 0;
    for (int i = from; i <= to; i++)
        held |= 1U << (first + i) % 4;
    return held;
}
