#include "runtime/text/command/range.h"

#include "runtime/formulas/syntax/error.h"
#include "runtime/formulas/syntax/numeral.h"
#include "runtime/text/command/ends.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* top/bottom 10^exponent. */
typedef struct {
    int64_t top, bottom, exponent;
} fraction;

/* Keeps |x| below 2^62, so that a difference cannot overflow. */
static bool multiply(int64_t *x, int64_t factor)
{
    return !__builtin_mul_overflow(*x, factor, x) && *x > -INT64_MAX / 2 && *x < INT64_MAX / 2;
}

static bool multiply_by_power(int64_t *x, int64_t base, int64_t power)
{
    for (; power > 0 && *x != 0; power--)
        if (!multiply(x, base))
            return false;
    return true;
}

static int64_t common_divisor(int64_t a, int64_t b)
{
    while (b != 0) {
        const int64_t rest = a % b;
        a = b;
        b = rest;
    }
    return llabs(a);
}

static bool read_numeral(fraction *x, const ct_numeral *numeral)
{
    size_t length = ct_numeral_length(numeral);
    while (length > 0 && ct_numeral_digit(numeral, length - 1) == 0)
        length--;
    *x = (fraction){0, 1, 0};
    for (size_t i = 0; i < length; i++) {
        if (!multiply(&x->top, numeral->hexadecimal ? 16 : 10))
            return false;
        x->top += ct_numeral_digit(numeral, i);
    }
    if (length == 0)
        return true;
    const int64_t places = (int64_t)numeral->whole_length - (int64_t)length;
    if (!numeral->hexadecimal) {
        x->exponent = numeral->exponent + places;
        return true;
    }
    const int64_t shift = numeral->exponent + 4 * places;
    return multiply_by_power(shift < 0 ? &x->bottom : &x->top, 2, llabs(shift));
}

static bool read_fraction(fraction *x, const char *text)
{
    ct_ratio ratio;
    fraction divisor;
    if (!ct_ratio_parse(&ratio, text, strlen(text), NULL) || !read_numeral(x, &ratio.numerator) ||
        !read_numeral(&divisor, &ratio.denominator))
        return false;
    x->exponent -= divisor.exponent;
    return multiply(&x->top, ratio.negative ? -divisor.bottom : divisor.bottom) &&
           multiply(&x->bottom, divisor.top);
}

/* Reads numbers and gives them one denominator and one exponent, if they fit. */
static bool read_aligned(fraction x[], const char *const texts[], size_t count)
{
    int64_t bottom = 1, exponent = INT64_MAX;
    for (size_t i = 0; i < count; i++) {
        if (!read_fraction(&x[i], texts[i]) ||
            !multiply(&bottom, x[i].bottom / common_divisor(bottom, x[i].bottom)))
            return false;
        if (x[i].top != 0 && x[i].exponent < exponent)
            exponent = x[i].exponent;
    }
    exponent = exponent == INT64_MAX ? 0 : exponent;
    for (size_t i = 0; i < count; i++) {
        if (!multiply(&x[i].top, bottom / x[i].bottom) ||
            !multiply_by_power(&x[i].top, 10, x[i].exponent - exponent))
            return false;
        x[i] = (fraction){x[i].top, bottom, exponent};
    }
    return true;
}

static void set_points(cli_range *range, fraction start, int64_t step)
{
    range->start = start.top;
    range->step = step;
    range->denominator = start.bottom;
    range->exponent = start.exponent;
}

static bool by_step(cli_range *range, const char *step, ct_error *error)
{
    fraction x[3];
    if (!read_aligned(x, (const char *const[]){range->from, range->to, step}, 3))
        return ct_fail(error, "with --step, the ends and the step must be numbers such as 0.1 or "
                              "1/3 that span at most 18 digits; otherwise use --points");
    const int64_t length = x[1].top - x[0].top;
    if (x[2].top == 0)
        return ct_fail(error, "the step is zero");
    if (x[2].top < 0 && length > 0)
        return ct_fail(error, "the step is negative, but the range rises");
    const int64_t steps = llabs(length / x[2].top);
    if (steps >= CLI_RANGE_MAX_POINTS)
        return ct_fail(error, "a range may have at most %d points", CLI_RANGE_MAX_POINTS);
    range->count = (long)steps + 1;
    set_points(range, x[0], length < 0 ? -llabs(x[2].top) : x[2].top);
    return true;
}

static void by_count(cli_range *range)
{
    fraction x[2];
    const int64_t steps = range->count > 1 ? range->count - 1 : 1;
    if (!read_aligned(x, (const char *const[]){range->from, range->to}, 2))
        return;
    const int64_t length = x[1].top - x[0].top;
    if (multiply(&x[0].top, steps) && multiply(&x[1].top, steps) && multiply(&x[0].bottom, steps))
        set_points(range, x[0], length);
}

bool cli_range_parse(cli_range *range, const char *ends, const char *step, long points,
                     ct_error *error)
{
    cli_span spans[2];
    if (!cli_split_ranges(spans, 1, ends))
        return ct_fail(error, "expected two ends, as in x=0..0.5 or x=0,0.5");
    if (spans[0].length > CLI_RANGE_MAX_END || spans[1].length > CLI_RANGE_MAX_END)
        return ct_fail(error, "an end may have at most %d bytes", CLI_RANGE_MAX_END);
    *range = (cli_range){.count = points};
    memcpy(range->from, ends, spans[0].length);
    memcpy(range->to, ends + spans[1].offset, spans[1].length);
    if (step != NULL)
        return by_step(range, step, error);
    by_count(range);
    return true;
}

/* n 10^exponent, without an exponent where that is short. */
static void write_decimal(char text[CLI_POINT_SIZE], int64_t n, int64_t exponent)
{
    static const char zeros[] = "000000000";
    for (; n != 0 && n % 10 == 0; n /= 10)
        exponent++;
    char digits[24];
    const int count = snprintf(digits, sizeof digits, "%lld", llabs(n));
    const int64_t whole = count + exponent;
    const char *const sign = n < 0 ? "-" : "";
    if (n == 0)
        snprintf(text, CLI_POINT_SIZE, "0");
    else if (exponent > 9 || whole < -5)
        snprintf(text, CLI_POINT_SIZE, "%s%c%s%se%" PRId64, sign, digits[0], count > 1 ? "." : "",
                 digits + 1, whole - 1);
    else if (exponent >= 0)
        snprintf(text, CLI_POINT_SIZE, "%s%s%.*s", sign, digits, (int)exponent, zeros);
    else if (whole > 0)
        snprintf(text, CLI_POINT_SIZE, "%s%.*s.%s", sign, (int)whole, digits, digits + whole);
    else
        snprintf(text, CLI_POINT_SIZE, "%s0.%.*s%s", sign, (int)-whole, zeros, digits);
}

bool cli_range_point(char text[CLI_POINT_SIZE], const cli_range *range, long k)
{
    const long last = range->count - 1;
    if (range->denominator == 0) {
        if (k == 0 || k == last)
            snprintf(text, CLI_POINT_SIZE, "%s", k == 0 ? range->from : range->to);
        else
            snprintf(text, CLI_POINT_SIZE, "(%ld*(%s) + %ld*(%s))/%ld", last - k, range->from, k,
                     range->to, last);
        return false;
    }
    const int64_t top = range->start + k * range->step;
    const int64_t divisor = common_divisor(top, range->denominator);
    fraction x = {top / divisor, range->denominator / divisor, range->exponent};
    /* 1/2 is 5/10, and 1/5 is 2/10. */
    for (int64_t prime = 2; prime <= 5; prime += 3)
        for (int64_t n = x.top; x.bottom % prime == 0 && multiply(&n, 10 / prime);)
            x = (fraction){n, x.bottom / prime, x.exponent - 1};
    write_decimal(text, x.top, x.exponent);
    if (x.bottom > 1)
        snprintf(text + strlen(text), CLI_POINT_SIZE - strlen(text), "/%" PRId64, x.bottom);
    return x.bottom == 1;
}
