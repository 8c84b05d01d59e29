/* The path in doubles, written once for scalars and lanes. gen/tables/piecewise/piece.c bounds its
 * error by counting the roundings of exactly this scheme. */
#ifndef CT_TABLES_PIECEWISE_QUICK_H
#define CT_TABLES_PIECEWISE_QUICK_H

#include "runtime/core/fp.h"

/* low + c[1] s + ... + c[12] s^12, where s2 = s s and s4 = s2 s2. The term low passes through one
 * rounding, the term in s through two, and that in s^k through at most k + 3. */
#define QUICK_FOUR(fma, c, k, s, s2)                                                               \
    fma(fma((c)[(k) + 3], s, (c)[(k) + 2]), s2, fma((c)[(k) + 1], s, (c)[k]))
#define QUICK_UPPER(fma, c, s, s2, s4)                                                             \
    fma(fma((c)[12], s2, fma((c)[11], s, (c)[10])), s4, QUICK_FOUR(fma, c, 6, s, s2))
#define QUICK_SUM(fma, low, c, s, s2, s4)                                                          \
    fma(fma(fma(QUICK_UPPER(fma, c, s, s2, s4), s4, QUICK_FOUR(fma, c, 2, s, s2)), s, (c)[1]), s,  \
        low)

/* Times |y|, this covers the sum that makes y and the sums that make the ends. */
#define QUICK_LAST_ROUNDINGS (2 * CT_U * (1 + 0x1p-40))

/* A radius up to this, times |y|, is kept: the result then has more than 49.8 bits. */
#define QUICK_TOLERANCE (8 * CT_U)

#endif
