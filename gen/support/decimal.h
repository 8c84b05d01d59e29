/* Arb's values in decimal. What is written contains the value. Binary exponents must be below 2^63
 * in size. */
#ifndef GEN_SUPPORT_DECIMAL_H
#define GEN_SUPPORT_DECIMAL_H

#include "gen/support/buffer.h"
#include "gen/support/flint.h"

/* Each end is rounded outwards to `digits` significant digits, or is -inf or inf. */
void decimal_add_lower(buffer *out, const arb_t x, slong digits);
void decimal_add_upper(buffer *out, const arb_t x, slong digits);

/* A disc as three numerals; 0, 0 and inf if nothing is known. */
typedef struct {
    buffer re, im, rad;
} decimal_disc;

/* The larger part gets `digits` digits, and the other stops at the same place. If fewer are
 * proved, they stop `spare` digits after those. */
void decimal_disc_init(decimal_disc *disc, const acb_t z, slong digits, slong spare);
void decimal_disc_init_exact(decimal_disc *disc, const fmpq_t re, const fmpq_t im, slong digits);
void decimal_disc_clear(decimal_disc *disc);

/* As 1024, [0.333 +/- 4e-4], [1.41 - 0.58i +/- 6e-3] or unknown. */
void decimal_add_disc(buffer *out, const decimal_disc *disc);

/* Shorthands: that text of a ball, and both ends of a real one. */
void decimal_add_ball(buffer *out, const acb_t z, slong digits, slong spare);
void decimal_add_ends(buffer *out, const arb_t x, const char *between, slong digits);

/* Whether the radius is below a tenth of a unit in that digit of the larger part. */
bool decimal_has_digits(const acb_t z, slong digits);

/* How many significant digits that holds for; 0 if none. z is not exact. */
slong decimal_proved_digits(const acb_t z);

/* Whether that many digits may fail to show that two numbers differ. */
bool decimal_look_alike(const arb_t a, const arb_t b, slong digits);

#endif
