#include "runtime/core/decimal/digits.h"

#include "runtime/core/fp.h"

#include <inttypes.h>
#include <stdio.h>

enum { GROUP_DIGITS = 9, GROUP_BASE = 1000000000, MOST_GROUPS = CT_MOST_DIGITS / GROUP_DIGITS };

/* A whole number in groups of nine digits, the lowest first. */
typedef struct {
    uint32_t group[MOST_GROUPS];
    size_t count;
} digit_groups;

static void append_groups(digit_groups *number, uint64_t high_part)
{
    for (; high_part > 0; high_part /= GROUP_BASE)
        number->group[number->count++] = (uint32_t)(high_part % GROUP_BASE);
}

static void multiply_by_power(digit_groups *number, uint64_t base, int power)
{
    while (power > 0) {
        uint64_t factor = 1, carry = 0;
        for (; power > 0 && factor < GROUP_BASE; power--)
            factor *= base;
        for (size_t i = 0; i < number->count; i++) {
            carry += number->group[i] * factor;
            number->group[i] = (uint32_t)(carry % GROUP_BASE);
            carry /= GROUP_BASE;
        }
        append_groups(number, carry);
    }
}

static void drop_trailing_zeros(ct_digits *digits)
{
    while (digits->count > 0 && digits->digit[digits->count - 1] == '0')
        digits->count--;
}

static void spell_out(ct_digits *result, const digit_groups *number, int64_t exponent,
                      bool negative)
{
    result->count = 0;
    for (size_t i = number->count; i-- > 0;) {
        for (uint32_t place = GROUP_BASE / 10; place > 0; place /= 10) {
            const uint32_t digit = number->group[i] / place % 10;
            if (digit > 0 || result->count > 0)
                result->digit[result->count++] = (char)('0' + digit);
        }
    }
    result->exponent = exponent + (int64_t)result->count - 1;
    result->negative = negative && result->count > 0;
    drop_trailing_zeros(result);
}

/* m 2^-n = m 5^n 10^-n. */
void ct_digits_of_double(ct_digits *result, double x)
{
    const uint64_t bits = ct_bits(x), hidden_bit = UINT64_C(1) << 52;
    const int field = (int)(bits >> 52 & 0x7FF), power = (field > 0 ? field : 1) - 1075;
    digit_groups number = {{0}, 0};
    append_groups(&number, bits % hidden_bit + (field > 0 ? hidden_bit : 0));
    multiply_by_power(&number, power < 0 ? 5 : 2, power < 0 ? -power : power);
    spell_out(result, &number, power < 0 ? power : 0, bits >> 63);
}

void ct_digits_of_integer(ct_digits *result, int64_t n, int64_t exponent)
{
    digit_groups number = {{0}, 0};
    append_groups(&number, n < 0 ? -(uint64_t)n : (uint64_t)n);
    spell_out(result, &number, exponent, n < 0);
}

/* The last digit is never zero, so whatever is cut off is not zero either. */
void ct_digits_round(ct_digits *digits, size_t count, bool upwards)
{
    if (digits->count <= count)
        return;
    digits->count = count;
    if (upwards == digits->negative) {
        drop_trailing_zeros(digits);
        return;
    }
    while (digits->count > 0 && digits->digit[digits->count - 1] == '9')
        digits->count--;
    if (digits->count == 0) {
        digits->digit[digits->count++] = '0';
        digits->exponent++;
    }
    digits->digit[digits->count - 1]++;
}

void ct_digits_write(char text[CT_NUMBER_SIZE], const ct_digits *digits, int64_t plain_below)
{
    const int64_t count = (int64_t)digits->count, exponent = count > 0 ? digits->exponent : 0;
    const bool plain =
        count == 0 || (exponent >= -4 && (exponent < plain_below || exponent < count));
    const int64_t first = plain ? exponent : 0, last = first - count + 1;
    size_t used = 0;
    if (digits->negative)
        text[used++] = '-';
    for (int64_t place = first > 0 ? first : 0; place >= (last < 0 ? last : 0); place--) {
        if (place == -1)
            text[used++] = '.';
        text[used++] = (char)(place <= first && place >= last ? digits->digit[first - place] : '0');
    }
    text[used] = '\0';
    if (!plain)
        snprintf(text + used, CT_NUMBER_SIZE - used, "e%+" PRId64, exponent);
}

void ct_write_directed(char text[CT_NUMBER_SIZE], double x, size_t count, bool upwards)
{
    if (!ct_is_finite(x)) {
        const bool negative = isnan(x) ? !upwards : x < 0;
        snprintf(text, CT_NUMBER_SIZE, "%s", negative ? "-inf" : "inf");
        return;
    }
    ct_digits digits;
    ct_digits_of_double(&digits, x);
    ct_digits_round(&digits, count, upwards);
    ct_digits_write(text, &digits, 16);
}
