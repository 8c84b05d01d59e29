/* Problems from text. A number is "re" or "re:im", with fractions for parts. */
#ifndef TESTS_GEN_ODE_IVP_FIXTURE_H
#define TESTS_GEN_ODE_IVP_FIXTURE_H

#include "gen/ode/ivp/ivp.h"
#include "tests/support/harness.h"

typedef struct {
    ode_equation equation;
    ivp_problem problem;
    const char *initial;
    ct_error error;
} fixture;

/* The initial values are separated by spaces, and the text is borrowed. */
void fixture_init(fixture *f, const char *equation, const char *start, const char *initial);
void fixture_clear(fixture *f);

/* Returns the rest of the text. */
const char *read_point(gaussian_number *z, const char *text);

#endif
