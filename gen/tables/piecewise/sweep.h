/* Cutting a domain into pieces, in one walk from the start to each end. */
#ifndef GEN_TABLES_PIECEWISE_SWEEP_H
#define GEN_TABLES_PIECEWISE_SWEEP_H

#include "gen/ode/ivp/ivp.h"
#include "gen/tables/piecewise/piecewise.h"

#define SWEEP_MAX_END 0x1p1000
enum { SWEEP_MAX_PRECISION = 16384 };

/* Fills the empty tables of the solution and of its derivative; clear them in any case. The domain
 * has lo < hi, both at most SWEEP_MAX_END in size. Together the tables take at most `max_bytes`. */
bool sweep_compile(piecewise_table tables[2], const ivp_problem *problem, ct_interval domain,
                   size_t max_bytes, ct_error *error);

/* The double that stands for an end of a domain: rounds a narrow ball outwards. Fails if a singular
 * point lies between the start and that double.
 */
bool domain_round_end(double *result, const ivp_problem *problem, const arb_t end, bool upper,
                      ct_error *error);

#endif
