/* The doubles that stand for the ends of a domain. */
#ifndef GEN_TABLES_PIECEWISE_DOMAIN_H
#define GEN_TABLES_PIECEWISE_DOMAIN_H

#include "gen/ode/ivp/ivp.h"
#include "gen/support/doubles.h"

/* Rounds a narrow ball outwards. Fails if a singular point lies between the start and that double.
 */
bool domain_round_end(double *result, const ivp_problem *problem, const arb_t end, bool upper,
                      ct_error *error);

#endif
