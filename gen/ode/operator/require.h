/* What several commands ask of an equation. Each is false, with an error, if it does not hold. */
#ifndef GEN_ODE_OPERATOR_REQUIRE_H
#define GEN_ODE_OPERATOR_REQUIRE_H

#include "gen/ode/operator/equation.h"

bool ode_require_no_eigenvalue(const ode_equation *equation, ct_error *error);
bool ode_require_derivative(const ode_equation *equation, ct_error *error);
/* Of the coefficients and the forcing term. */
bool ode_require_real(const ode_equation *equation, ct_error *error);

#endif
