/* The range of a real function over a box, by bisection. The piece that reaches furthest past the
 * values seen at points is divided, until none reaches far. The result is the hull of enclosures
 * over pieces that cover the box, so only `enclose` bears on its truth. */
#ifndef CT_CORE_RANGE_H
#define CT_CORE_RANGE_H

#include "runtime/core/budget.h"
#include "runtime/core/interval.h"

enum { RANGE_MOST_SIDES = 66, RANGE_MOST_PIECES = 256 };

typedef struct {
    ct_interval range;
    bool final; /* dividing the piece is not worth while */
} piece_range;

/* Each callback is given `context`. Those after `enclose` may be NULL, and the fields after
 * `most_pieces` 0. */
typedef struct {
    void *context;
    size_t sides;

    /* Every value on a piece that `depth` divisions have made. */
    piece_range (*enclose)(void *context, const ct_interval box[], int depth, budget *work);
    /* About the value at a point, or the empty set to pass it by. The default is `enclose`. The
     * whole line ends the search. */
    ct_interval (*sample)(void *context, const ct_interval point[], budget *work);
    /* The distance along a side over which the function changes by a moderate factor. The default
     * is 1 + |x|. */
    double (*scale)(void *context, const ct_interval box[], size_t side);

    double tolerance;          /* how far a piece may overshoot, as a share of the range */
    int most_pieces;           /* each takes about 110 bytes of stack */
    double thin;               /* a side within this share of its scale is not divided */
    uint64_t singular_at_zero; /* bit i: along side i, 0 is approached by ratios */
} real_function;

/* The sides must be proper intervals, and may be unbounded. */
ct_interval range_by_bisection(const real_function *f, const ct_interval box[], budget *work)
    CT_KERNEL(range_by_bisection);

#endif
