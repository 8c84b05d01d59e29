/* Differential approximants: the sum of Q_k(x) (x d/dx)^k f over k = 0..order equals P(x). */
#ifndef GEN_SERIES_DIFFERENTIAL_FIT_H
#define GEN_SERIES_DIFFERENTIAL_FIT_H

#include "gen/support/buffer.h"
#include "gen/support/flint.h"

#include <flint/fmpq_poly.h>
#include <flint/fmpz_poly.h>

enum { DA_MAX_ORDER = 3, DA_MAX_TERMS = 300, DA_HOMOGENEOUS = -1 };

typedef struct {
    const fmpq_poly_struct *series;
    slong length;     /* the terms that are known */
    const fmpq *bias; /* null, or a point other than 0 where the highest Q must vanish */
    bool negative;    /* the physical singularity is on the negative axis */
} da_problem;

typedef struct {
    slong order, q[DA_MAX_ORDER + 1], p; /* degrees; -1 for a polynomial that is zero */
} da_shape;

typedef struct {
    da_shape shape; /* as found: it may be smaller than asked, down to order 0 */
    fmpz_poly_t q[DA_MAX_ORDER + 1], p; /* without a common factor */
    slong matched;                      /* the leading terms that satisfy the equation */
    bool unique; /* if not, this has the lowest order, and then the lowest leading degree */
    bool exact;  /* it matches every known term, and several more than determine it */
} da_equation;

slong da_terms_needed(const da_shape *shape, const da_problem *problem);
/* Roughly, in operations on machine words. */
double da_work(const da_shape *shape, const da_problem *problem);

void da_equation_init(da_equation *equation);
void da_equation_clear(da_equation *equation);

/* Uses exactly the terms needed, which must be known. False if the approximant does not exist. */
bool da_fit(da_equation *equation, const da_shape *shape, const da_problem *problem);

/* In f, f', f'' and f''', as the ode commands read it. */
void da_add_equation(buffer *out, const da_equation *equation);

#endif
