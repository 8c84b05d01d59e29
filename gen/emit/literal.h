/* Numbers as C literals. The text lives until the end of the statement that asks for it:
 *     emit_row(e, "coefficients", "%s", literal_fmpz(c).text);
 * Infinities are written HUGE_VAL, so a template that may meet one includes <math.h>. */
#ifndef GEN_EMIT_LITERAL_H
#define GEN_EMIT_LITERAL_H

#include "gen/support/buffer.h"
#include "gen/support/flint.h"

typedef struct {
    char text[64];
} literal;

/* An exact hex float. Zero has no sign. */
literal literal_double(double x);

/* Initialisers {lo, hi} of a ct_interval. The second is the tightest that holds x. */
literal literal_interval(double lo, double hi);
literal literal_fmpz(const fmpz_t x);

/* Exact literals, with commas between them. */
void add_doubles(buffer *text, const double *values, size_t count);

#endif
