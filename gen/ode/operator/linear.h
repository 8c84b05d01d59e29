/* The value of an equation's text: an expression linear in f, with rational coefficients. */
#ifndef GEN_ODE_OPERATOR_LINEAR_H
#define GEN_ODE_OPERATOR_LINEAR_H

#include "gen/ode/operator/equation.h"
#include "gen/ode/operator/fraction.h"

/* What each term multiplies: 1, E, E f, and then f and its derivatives. */
enum { TERM_FREE, TERM_E, TERM_E_F, TERM_F, TERM_LIMIT = TERM_F + ODE_MAX_ORDER + 1 };

typedef struct {
    fraction terms[TERM_LIMIT];
    slong count; /* the terms initialised, at least 1; the rest are zero */
    ode_place free_place, eigenvalue_place;
} linear_form;

/* A format and its arguments. */
#define LINEAR_MISPLACED_EIGENVALUE(names)                                                         \
    "%s may multiply only %s itself, as in %s*%s", (names)->eigenvalue, (names)->unknown,          \
        (names)->eigenvalue, (names)->unknown

/* Left side minus right side. After a failure there is nothing to clear. */
bool linear_form_parse(linear_form *form, const char *text, size_t length, const ode_names *names,
                       const ode_notation *notation, ct_error *error);
void linear_form_clear(linear_form *form);

/* The last term that is not zero, or TERM_FREE. */
slong linear_form_top(const linear_form *form);

/* Overwrites dy/dt with y'(t) and d^2y/dt^2 with y''(t), and likewise to order 4. Blanks fill
 * what is left, so that all else keeps its place. text[length] must be a null character. */
void ode_rewrite_quotients(char *text, size_t length);

#endif
