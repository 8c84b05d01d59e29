#include "gen/support/rational.h"

#include "runtime/formulas/syntax/error.h"

#include <math.h>
#include <string.h>

static void read_digits(fmpz_t result, const ct_numeral *numeral)
{
    char *const digits = flint_calloc(ct_numeral_length(numeral) + 1, 1);
    memcpy(digits, numeral->whole, numeral->whole_length);
    memcpy(digits + numeral->whole_length, numeral->fraction, numeral->fraction_length);
    fmpz_set_str(result, digits, numeral->hexadecimal ? 16 : 10);
    flint_free(digits);
}

bool rational_from_numeral(fmpq_t result, const ct_numeral *numeral, ct_error *error)
{
    if (FLINT_ABS(numeral->exponent) > RATIONAL_MAX_EXPONENT)
        return ct_fail(error, "an exact number may have an exponent of at most %d in size",
                       RATIONAL_MAX_EXPONENT);
    const slong places = (slong)numeral->fraction_length * (numeral->hexadecimal ? 4 : 1);
    const slong exponent = (slong)numeral->exponent - places;
    fmpz_t digits;
    fmpz_init(digits);
    read_digits(digits, numeral);
    fmpq_set_si(result, numeral->hexadecimal ? 2 : 10, 1);
    fmpq_pow_si(result, result, exponent);
    fmpq_mul_fmpz(result, result, digits);
    fmpz_clear(digits);
    return true;
}

bool rational_parse(fmpq_t result, const char *text, size_t length, ct_error *error)
{
    ct_ratio ratio;
    if (!ct_ratio_parse(&ratio, text, length, error))
        return false;
    fmpq_t denominator;
    fmpq_init(denominator);
    const bool read = rational_from_numeral(result, &ratio.numerator, error) &&
                      rational_from_numeral(denominator, &ratio.denominator, error);
    if (read)
        fmpq_div(result, result, denominator);
    if (read && ratio.negative)
        fmpq_neg(result, result);
    fmpq_clear(denominator);
    return read;
}

void buffer_add_rational(buffer *b, const fmpq_t x)
{
    char *const text = fmpq_get_str(NULL, 10, x);
    buffer_add(b, text);
    flint_free(text);
}

void rational_between(fmpq *result, const fmpq *from, const fmpq *to, const fmpq *fraction)
{
    fmpq_t gap;
    fmpq_init(gap);
    fmpq_sub(gap, to, from);
    fmpq_mul(gap, gap, fraction);
    fmpq_add(result, from, gap);
    fmpq_clear(gap);
}

void rational_round_range(fmpq *from, fmpq *to)
{
    fmpq_t unit;
    fmpq_init(unit);
    fmpq_sub(unit, to, from);
    const double log_width = fmpz_dlog(fmpq_numref(unit)) - fmpz_dlog(fmpq_denref(unit));
    fmpq_set_si(unit, 10, 1);
    fmpq_pow_si(unit, unit, (slong)floor((log_width - log(8)) / log(10)));
    for (int side = 0; side < 2; side++) {
        fmpq *const end = side ? to : from;
        fmpq_div(end, end, unit);
        (side ? fmpz_cdiv_q : fmpz_fdiv_q)(&end->num, &end->num, &end->den);
        fmpz_one(&end->den);
        fmpq_mul(end, end, unit);
    }
    fmpq_clear(unit);
}
