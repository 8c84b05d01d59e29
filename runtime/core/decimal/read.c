#include "runtime/core/decimal/read.h"

#include "runtime/core/decimal/digits.h"
#include "runtime/core/exact.h"

/* Digits are taken in chunks that are exact doubles. */
enum { DECIMAL_CHUNK = 15, DECIMAL_CHUNKS = 3, HEX_CHUNK = 12, EXACT_POWER_OF_TEN = 22 };

/* The places that the digits of doubles can have, and the chunks that stay normal below 2^48. */
enum { HIGHEST_PLACE = 308, LOWEST_PLACE = -1074, HEX_CHUNKS = 20 };

/* The digits from the first nonzero one to the last. The last stands for base^last_place. */
typedef struct {
    const ct_numeral *numeral;
    size_t start, count;
    int64_t last_place;
} significand;

static significand significand_of(const ct_numeral *numeral)
{
    size_t start = 0, end = ct_numeral_length(numeral);
    while (start < end && ct_numeral_digit(numeral, start) == 0)
        start++;
    while (end > start && ct_numeral_digit(numeral, end - 1) == 0)
        end--;
    return (significand){numeral, start, end - start,
                         (int64_t)numeral->whole_length - (int64_t)end};
}

static unsigned digit_at(significand s, size_t index)
{
    return index < s.count ? ct_numeral_digit(s.numeral, s.start + index) : 0;
}

static double chunk_at(significand s, size_t index, size_t length, unsigned base)
{
    uint64_t chunk = 0;
    for (size_t i = index; i < index + length; i++)
        chunk = chunk * base + digit_at(s, i);
    return (double)chunk;
}

/* In units of the first chunk. If all digits make a double-double, so does each run of them from
 * the first, which only cuts the low part short. */
static bool sum_chunks_exactly(ct_dd *sum, significand s)
{
    *sum = (ct_dd){0, 0};
    bool exact = s.count <= (size_t)HEX_CHUNKS * HEX_CHUNK;
    for (size_t i = 0; i < s.count && exact; i += HEX_CHUNK)
        exact = dd_add_exactly(
            sum, *sum, (ct_dd){ct_ldexp(chunk_at(s, i, HEX_CHUNK, 16), -4 * (int64_t)i), 0});
    return exact;
}

/* The first 24 digits are an exact double-double. Any more lie strictly within the next unit,
 * which holds no double. */
static ct_scaled read_hexadecimal(significand s)
{
    const double half_unit = s.count > 2 * (size_t)HEX_CHUNK ? 0.5 : 0;
    ct_ball digits = {ct_two_sum(ct_ldexp(chunk_at(s, 0, HEX_CHUNK, 16), INT64_C(4) * HEX_CHUNK),
                                 chunk_at(s, HEX_CHUNK, HEX_CHUNK, 16) + half_unit),
                      half_unit};
    ct_dd all;
    if (half_unit > 0 && sum_chunks_exactly(&all, s))
        digits = ball_ldexp((ct_ball){all, 0}, INT64_C(4) * HEX_CHUNK);
    const int64_t exponent =
        s.numeral->exponent + 4 * (s.last_place + (int64_t)s.count - INT64_C(2) * HEX_CHUNK);
    const ct_ball plain = ball_ldexp(digits, exponent);
    if (ball_is_known(plain) && plain.rad == 0)
        return scaled_from_ball(plain);
    return scaled_normalise(scaled_ldexp(scaled_from_ball(digits), exponent));
}

static ct_scaled power_of_ten(int64_t n)
{
    double power = 1;
    for (int64_t i = n % EXACT_POWER_OF_TEN; i > 0; i--)
        power *= 10;
    if (n < EXACT_POWER_OF_TEN)
        return scaled_exact(power);
    return scaled_mul(scaled_exact(power),
                      scaled_pow_integer(scaled_exact(1e22), n / EXACT_POWER_OF_TEN));
}

ct_scaled scaled_times_ten_to(ct_scaled z, int64_t n)
{
    return n == 0 ? z : n > 0 ? scaled_mul(z, power_of_ten(n)) : scaled_div(z, power_of_ten(-n));
}

/* The digits past the last chunk amount to less than one unit of it. */
static ct_scaled approximate_decimal(significand s)
{
    size_t used = s.count < DECIMAL_CHUNK ? s.count : DECIMAL_CHUNK;
    ct_scaled value = scaled_exact(chunk_at(s, 0, used, 10));
    for (int chunk = 1; chunk < DECIMAL_CHUNKS && used < s.count; chunk++) {
        const size_t length = s.count - used < DECIMAL_CHUNK ? s.count - used : DECIMAL_CHUNK;
        value = scaled_add(scaled_times_ten_to(value, (int64_t)length),
                           scaled_exact(chunk_at(s, used, length, 10)));
        used += length;
    }
    if (used < s.count)
        value.ball = cball_widen(value.ball, 1);
    return scaled_times_ten_to(value,
                               s.numeral->exponent + s.last_place + (int64_t)(s.count - used));
}

/* The sign of the decimal numeral minus x > 0. */
static int compare_with_double(significand s, double x)
{
    ct_digits digits;
    ct_digits_of_double(&digits, x);
    const int64_t exponent = s.numeral->exponent + s.last_place + (int64_t)s.count - 1;
    if (exponent != digits.exponent)
        return exponent > digits.exponent ? 1 : -1;
    for (size_t i = 0; i < digits.count; i++) {
        const int difference = (int)digit_at(s, i) - (digits.digit[i] - '0');
        if (difference != 0)
            return difference > 0 ? 1 : -1;
    }
    return s.count > digits.count;
}

/* If the ball holds a double, the numeral is that double or lies to one side of it, within the
 * ball's diameter. The ends are the doubles next to the ball, which is far narrower than their
 * spacing, so it holds `inside` whenever that lies strictly between them. */
static ct_scaled read_beside_doubles(significand s)
{
    ct_scaled value = scaled_normalise(approximate_decimal(s));
    const ct_interval ends = scaled_to_interval(value);
    const double inside = ct_next_up(ends.lo);
    if (!scaled_is_known(value) || inside >= ends.hi)
        return value;
    const int side = compare_with_double(s, inside);
    if (side == 0)
        return scaled_exact(inside);
    value.ball.re = ct_two_sum(ct_ldexp(inside, -value.exponent), side * value.ball.rad);
    return value;
}

/* With k decimals, a binary fraction has digits that are a multiple of 5^k. The last few show
 * whether they are one of a smaller power. */
static bool may_be_binary(significand s)
{
    const int64_t lowest = s.numeral->exponent + s.last_place;
    if (lowest < LOWEST_PLACE || lowest + (int64_t)s.count - 1 > HIGHEST_PLACE)
        return false;
    const size_t length = s.count < DECIMAL_CHUNK ? s.count : DECIMAL_CHUNK;
    uint64_t power = 1;
    for (int64_t k = 0; k < -lowest && k < DECIMAL_CHUNK; k++)
        power *= 5;
    return (uint64_t)chunk_at(s, s.count - length, length, 10) % power == 0;
}

/* Whether the numeral, which may_be_binary, differs from x > 0 by a double, and if so their sum.
 * The digits are subtracted as on paper, the smaller number from the larger. */
static CT_COLD bool complete_exactly(ct_dd *sum, significand s, double x)
{
    ct_digits digits;
    ct_digits_of_double(&digits, x);
    const int side = compare_with_double(s, x);
    const int64_t last = s.numeral->exponent + s.last_place, first = last + (int64_t)s.count - 1;
    const int64_t last_of_x = digits.exponent - (int64_t)digits.count + 1;
    const int64_t top = first > digits.exponent ? first : digits.exponent;
    const int64_t bottom = last < last_of_x ? last : last_of_x;
    char text[HIGHEST_PLACE - LOWEST_PLACE + 1];
    int borrow = 0;
    for (int64_t place = bottom; place <= top; place++) {
        const int ours = place <= first ? (int)digit_at(s, (size_t)(first - place)) : 0;
        const bool within = place >= last_of_x && place <= digits.exponent;
        const int theirs = within ? digits.digit[digits.exponent - place] - '0' : 0;
        const int difference = side * (ours - theirs) - borrow;
        borrow = difference < 0;
        text[top - place] = (char)('0' + difference + 10 * borrow);
    }
    const ct_numeral rest = {text, "", (size_t)(top - bottom + 1), 0, bottom, false};
    const ct_cball low = scaled_to_cball(read_beside_doubles(significand_of(&rest)));
    *sum = ct_two_sum(x, side * low.re.hi);
    return cball_is_double(low) && ct_is_finite(sum->hi + sum->lo);
}

static ct_scaled read_decimal(significand s)
{
    const ct_scaled value = read_beside_doubles(s);
    if (value.ball.rad == 0 || !may_be_binary(s))
        return value;
    const double high = ct_ldexp(value.ball.re.hi, value.exponent);
    ct_dd exact;
    if (high >= DBL_MIN && high <= DBL_MAX && complete_exactly(&exact, s, high))
        return scaled_from_ball((ct_ball){exact, 0});
    return value;
}

ct_scaled scaled_from_numeral(const ct_numeral *numeral)
{
    const significand s = significand_of(numeral);
    if (s.count == 0)
        return scaled_exact(0);
    if (numeral->exponent > CT_NUMERAL_MAX_EXPONENT || numeral->exponent < -CT_NUMERAL_MAX_EXPONENT)
        return scaled_unknown(true);
    return numeral->hexadecimal ? read_hexadecimal(s) : read_decimal(s);
}

ct_scaled scaled_from_ratio(const ct_ratio *ratio)
{
    ct_scaled value = scaled_from_numeral(&ratio->numerator);
    const ct_scaled denominator = scaled_from_numeral(&ratio->denominator);
    if (!(cball_is_double(denominator.ball) && denominator.ball.re.hi == 1 &&
          denominator.exponent == 0))
        value = scaled_div(value, denominator);
    return ratio->negative ? scaled_neg(value) : value;
}
