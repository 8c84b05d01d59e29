/* The exact decimal digits of a double, and their layout. Only integers are used, so neither the
 * locale, the floating-point environment nor the quality of printf matters. */
#ifndef CT_CORE_DECIMAL_DIGITS_H
#define CT_CORE_DECIMAL_DIGITS_H

#include <certab/base.h>

enum {
    CT_MOST_DIGITS = 774,   /* a double has at most 767; they are made nine at a time */
    CT_PRINTED_DIGITS = 40, /* the most that are laid out */
    CT_NUMBER_SIZE = 64     /* holds those with a sign, a point and a 64-bit exponent */
};

/* d0.d1d2... times 10^exponent, with no zero at either end; zero has no digits. */
typedef struct {
    char digit[CT_MOST_DIGITS];
    size_t count;
    int64_t exponent;
    bool negative;
} ct_digits;

/* For finite x. */
void ct_digits_of_double(ct_digits *result, double x);

/* n times 10^exponent. */
void ct_digits_of_integer(ct_digits *result, int64_t n, int64_t exponent);

/* Keeps `count` >= 1 digits, rounding towards plus or minus infinity. */
void ct_digits_round(ct_digits *digits, size_t count, bool upwards);

/* As 0.0125, 1250 or 1.25e-30. Zeros are written out only below the place 10^plain_below. */
void ct_digits_write(char text[CT_NUMBER_SIZE], const ct_digits *digits, int64_t plain_below);

/* Any double, rounded to `count` digits in the given direction; "inf" and "-inf" too. */
void ct_write_directed(char text[CT_NUMBER_SIZE], double x, size_t count, bool upwards);

#endif
