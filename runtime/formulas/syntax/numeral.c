#include "runtime/formulas/syntax/numeral.h"

#include "runtime/formulas/syntax/error.h"

#include <string.h>

/* 16 for a character that is no digit. Not <ctype.h>, which follows the locale. */
static unsigned digit_value(char c)
{
    if (c >= '0' && c <= '9')
        return (unsigned)(c - '0');
    const int lower = c | 0x20;
    return lower >= 'a' && lower <= 'f' ? (unsigned)(lower - 'a' + 10) : 16;
}

static size_t count_digits(const char *text, size_t length, unsigned base)
{
    size_t count = 0;
    while (count < length && digit_value(text[count]) < base)
        count++;
    return count;
}

static size_t scan_significand(ct_numeral *numeral, const char *text, size_t length, unsigned base)
{
    size_t used = count_digits(text, length, base);
    *numeral = (ct_numeral){text, text + used, used, 0, 0, base == 16};
    if (used < length && text[used] == '.') {
        numeral->fraction = text + ++used;
        numeral->fraction_length = count_digits(text + used, length - used, base);
        used += numeral->fraction_length;
    }
    return ct_numeral_length(numeral) > 0 ? used : 0;
}

static size_t scan_exponent(int64_t *exponent, const char *text, size_t length, char letter)
{
    if (length < 2 || (text[0] | 0x20) != letter)
        return 0;
    const size_t minus = ct_minus_scan(text + 1, length - 1);
    const size_t start = 1 + (text[1] == '+' ? 1 : minus);
    const size_t digits = count_digits(text + start, length - start, 10);
    int64_t size = 0;
    for (size_t i = 0; i < digits; i++) {
        if (size <= CT_NUMERAL_MAX_EXPONENT / 10)
            size = 10 * size + digit_value(text[start + i]);
        else
            size = INT64_MAX;
        if (size > CT_NUMERAL_MAX_EXPONENT)
            size = CT_NUMERAL_MAX_EXPONENT + 1;
    }
    *exponent = minus > 0 ? -size : size;
    return digits > 0 ? start + digits : 0;
}

size_t ct_numeral_scan(ct_numeral *numeral, const char *text, size_t length)
{
    size_t used = 0;
    if (length > 2 && text[0] == '0' && (text[1] | 0x20) == 'x')
        used = scan_significand(numeral, text + 2, length - 2, 16);
    used = used > 0 ? used + 2 : scan_significand(numeral, text, length, 10);
    if (used == 0)
        return 0;
    return used + scan_exponent(&numeral->exponent, text + used, length - used,
                                numeral->hexadecimal ? 'p' : 'e');
}

size_t ct_numeral_length(const ct_numeral *numeral)
{
    return numeral->whole_length + numeral->fraction_length;
}

unsigned ct_numeral_digit(const ct_numeral *numeral, size_t index)
{
    if (index < numeral->whole_length)
        return digit_value(numeral->whole[index]);
    return digit_value(numeral->fraction[index - numeral->whole_length]);
}

bool ct_numeral_is_zero(const ct_numeral *numeral)
{
    for (size_t i = 0; i < ct_numeral_length(numeral); i++)
        if (ct_numeral_digit(numeral, i) != 0)
            return false;
    return true;
}

size_t ct_minus_scan(const char *text, size_t length)
{
    if (length >= 1 && text[0] == '-')
        return 1;
    return length >= 3 && memcmp(text, "\xE2\x88\x92", 3) == 0 ? 3 : 0;
}

static size_t skip_blanks(const char *text, size_t length, size_t at)
{
    while (at < length && text[at] != '\0' && strchr(" \t\r\n", text[at]) != NULL)
        at++;
    return at;
}

/* Reads one numeral at *at, and the blanks around it. */
static bool read_part(ct_numeral *numeral, const char *text, size_t length, size_t *at,
                      ct_error *error)
{
    const size_t start = skip_blanks(text, length, *at);
    const size_t used = ct_numeral_scan(numeral, text + start, length - start);
    if (used == 0)
        return ct_fail_at(error, start, 1, "expected a number such as 12, 0.1, 1/3 or 1e-5");
    if (numeral->exponent > CT_NUMERAL_MAX_EXPONENT || numeral->exponent < -CT_NUMERAL_MAX_EXPONENT)
        return ct_fail_at(error, start, used, CT_NUMERAL_TOO_LARGE);
    *at = skip_blanks(text, length, start + used);
    return true;
}

bool ct_ratio_parse(ct_ratio *ratio, const char *text, size_t length, ct_error *error)
{
    size_t at = skip_blanks(text, length, 0);
    const size_t minus = ct_minus_scan(text + at, length - at);
    ratio->negative = minus > 0;
    at += at < length && text[at] == '+' ? 1 : minus;
    ct_numeral_scan(&ratio->denominator, "1", 1);
    if (!read_part(&ratio->numerator, text, length, &at, error))
        return false;
    if (at < length && text[at] == '/') {
        const size_t slash = at++;
        if (!read_part(&ratio->denominator, text, length, &at, error))
            return false;
        if (ct_numeral_is_zero(&ratio->denominator))
            return ct_fail_at(error, slash, at - slash, "the denominator is zero");
    }
    return at == length || ct_fail_at(error, at, length - at, "unexpected text after the number");
}
