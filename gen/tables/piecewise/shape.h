/* Whether a model makes a good piece. This decides speed and tightness, and no bound rests on it.
 */
#ifndef GEN_TABLES_PIECEWISE_SHAPE_H
#define GEN_TABLES_PIECEWISE_SHAPE_H

#include "gen/tables/piecewise/model.h"

enum { QUICK_DEGREE = 12 };

typedef enum {
    SHAPE_GOOD,
    SHAPE_ROOMY,     /* good, and twice the width may be too */
    SHAPE_NEAR_ZERO, /* terms may cancel, unless the centre moves to a zero */
    SHAPE_TOO_WIDE,
    SHAPE_NEEDS_TERMS,
    SHAPE_NEEDS_PRECISION,
} piece_shape;

/* `at_zero` says that the centre is the point of the span nearest to a zero. */
piece_shape shape_of(const taylor_model *model, bool at_zero);

/* The index of the term that is largest at the reach. */
slong shape_leading_term(const taylor_model *model);

/* log2 of a bound of that term. */
double shape_term_size(const taylor_model *model, slong index);

#endif
