/* The one definition of what a numeral looks like. Numerals stay text here: certab-gen makes
 * rationals of them (gen/support/rational.h) and the runtime makes enclosures
 * (runtime/core/decimal). */
#ifndef CT_FORMULAS_SYNTAX_NUMERAL_H
#define CT_FORMULAS_SYNTAX_NUMERAL_H

#include <certab/base.h>

/* Above any that is printed, and four of them still fit 64 bits. */
#define CT_NUMERAL_MAX_EXPONENT INT64_C(2000000000000000000)
#define CT_NUMERAL_TOO_LARGE "an exponent may be at most 2e18 in size"

/* An unsigned numeral such as 12, .5, 1.5e-3 or 0x1.8p+1. Its value is whole.fraction, read in
 * base 10 or 16, times 10^exponent or (if hexadecimal) 2^exponent. */
typedef struct {
    const char *whole, *fraction;
    size_t whole_length, fraction_length;
    int64_t exponent; /* CT_NUMERAL_MAX_EXPONENT + 1 in size if it was larger */
    bool hexadecimal;
} ct_numeral;

/* A numeral with an optional sign and an optional denominator: -1/3, +2.5, 1e3/7. */
typedef struct {
    ct_numeral numerator, denominator; /* the denominator is 1 if none was written */
    bool negative;
} ct_ratio;

/* Reads the longest numeral that starts the text. Returns its length, or 0 if there is none. */
size_t ct_numeral_scan(ct_numeral *numeral, const char *text, size_t length);

/* Digit `index` of whole followed by fraction, for index < ct_numeral_length(numeral). */
unsigned ct_numeral_digit(const ct_numeral *numeral, size_t index);
size_t ct_numeral_length(const ct_numeral *numeral);
bool ct_numeral_is_zero(const ct_numeral *numeral);

/* The length in bytes of the minus sign (ASCII or U+2212) that starts the text, or 0. */
size_t ct_minus_scan(const char *text, size_t length);

/* Reads the whole text as a ratio, with blanks allowed around its parts. Refuses a zero
 * denominator and an exponent past CT_NUMERAL_MAX_EXPONENT. */
bool ct_ratio_parse(ct_ratio *ratio, const char *text, size_t length, ct_error *error);

#endif
