/* A Taylor model of the solution, or of its derivative, on one piece. */
#ifndef GEN_TABLES_PIECEWISE_MODEL_H
#define GEN_TABLES_PIECEWISE_MODEL_H

#include "gen/ode/ivp/ivp.h"
#include "gen/support/doubles.h"

#include ARB_HEADER(arb_poly.h)

enum { MODEL_PRECISION = 256, MODEL_MIN_TERMS = 32 };

/* With s = (x - centre) 2^-shift: for each |s| <= reach, the function is the value at s of some
 * polynomial in `poly` + `spill`. The same holds of their first two derivatives. */
typedef struct {
    ct_interval span;
    double centre, reach;
    int shift;
    slong tail_index; /* of the coefficient that stands for the tail */
    arb_poly_t poly;
    /* What the tail adds to earlier coefficients if the solution stands beside the centre. It is
     * kept apart at first, since more terms shrink it and more precision does not. */
    arb_poly_t spill;
} taylor_model;

void model_init(taylor_model *model);
void model_clear(taylor_model *model);

/* The centre is in the span, and its distance to either end is a double. The solution stands at the
 * centre, or close to it. `derivative` is 0 or 1, and `count` at least MODEL_MIN_TERMS. */
void model_expand(taylor_model *model, const ivp_solution *solution, ct_interval span,
                  double centre, int derivative, slong count);

/* Moves the spill into `poly`, as pieces and turns need. */
void model_absorb_spill(taylor_model *model);

/* s from x, and back. */
void model_variable(arb_t s, const taylor_model *model, double x);
void model_argument(arb_t x, const taylor_model *model, const arb_t s);

/* Whether the function seems to vanish within half the span's width of the span; *nearest is then
 * the double of the span that is nearest to that zero. */
bool model_find_zero(double *nearest, const taylor_model *model);

#endif
