/* The three gamma functions beside Arb's. */
#ifndef TESTS_RUNTIME_FUNCTIONS_GAMMA_FUNCTIONS_H
#define TESTS_RUNTIME_FUNCTIONS_GAMMA_FUNCTIONS_H

#include "runtime/functions/kernels.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include <certab.h>

enum { GAMMA, RGAMMA, LGAMMA, FUNCTIONS };

extern const char *const function_names[FUNCTIONS];

/* Each takes the portable build or the fastest one, at random. */
ct_scaled on_scaled(int function, ct_scaled z, ct_precision precision);
ct_interval on_interval(int function, ct_interval x);
ct_disc on_disc(int function, ct_disc z);

/* In place, to at least 200 bits where the value is finite. */
void true_value(acb_t z, int function);

/* Favours poles, zeros, and the places where one method gives way to another. Below 2^36 in size.
 */
double random_real_part(void);
double random_imaginary_part(void);

#endif
