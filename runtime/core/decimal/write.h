/* Printing balls in decimal, so that the disc as printed contains the ball. */
#ifndef CT_CORE_DECIMAL_WRITE_H
#define CT_CORE_DECIMAL_WRITE_H

#include "runtime/core/decimal/digits.h"
#include "runtime/core/disc.h"

/* Decimal numerals of any exponent, valid in JSON. Unknown is "0", "0", "inf". */
typedef struct {
    char re[CT_NUMBER_SIZE], im[CT_NUMBER_SIZE], rad[CT_NUMBER_SIZE];
} ct_decimal_disc;

/* For programs: 18 digits of the centre, proved or not, and three of the radius. */
void scaled_write_fields(ct_decimal_disc *result, ct_scaled z) CT_KERNEL(scaled_write_fields);

/* For people: as ct_disc_format, and for a real value as ct_interval_format. */
size_t scaled_format(char *buffer, size_t size, ct_scaled z) CT_KERNEL(scaled_format);

size_t interval_format(char *buffer, size_t size, ct_interval x) CT_KERNEL(interval_format);
size_t disc_format(char *buffer, size_t size, ct_disc z) CT_KERNEL(disc_format);

#endif
