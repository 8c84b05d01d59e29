/* The q-functions in Arb, from the definitions in doc/reference/c-special.md. They share no code
 * with the runtime, so they are also its oracle. Where there is no value the box is not finite.
 * Each returns false only if it gave up at the limit of work. The result may be an operand. */
#ifndef GEN_EVAL_Q_H
#define GEN_EVAL_Q_H

#include "gen/support/flint.h"

#include <stdbool.h>

bool box_qpoch(acb_t result, const acb_t z, const acb_t q, slong precision);
/* For |n| < 2^62. */
bool box_qpoch_finite(acb_t result, const acb_t z, const acb_t q, slong n, slong precision);
bool box_qgamma(acb_t result, const acb_t z, const acb_t q, slong precision);

typedef struct {
    acb_srcptr a, b, q, z;
    slong r, s;
    slong terms; /* if positive, the caller knows that all later ones vanish */
} q_series;

bool box_qhyper(acb_t result, const q_series *series, slong precision);

/* `kind` is 1, 2 or 3. */
bool box_qbessel(acb_t result, int kind, const acb_t nu, const acb_t x, const acb_t q,
                 slong precision);
bool box_qairy_hkw(acb_t result, const acb_t x, const acb_t q, slong precision);
bool box_qairy_ramanujan(acb_t result, const acb_t x, const acb_t q, slong precision);

enum { Q_MOST_PRECISION = 1 << 16 };

/* Repeats a call that uses `precision`, doubling that until the result has `bits` good bits:
 *     Q_TO_BITS(y, 200, box_qgamma(y, z, q, precision));
 * Here the result must not be an operand. */
#define Q_TO_BITS(result, bits, call)                                                              \
    for (slong precision = (bits) + 16;                                                            \
         (call) && acb_rel_accuracy_bits(result) < (bits) && precision < Q_MOST_PRECISION;)        \
    precision *= 2

#endif
