/* Arguments for 1F1, its true values, and checks of both builds of the kernels. */
#ifndef TESTS_RUNTIME_FUNCTIONS_CONFLUENT_CASES_H
#define TESTS_RUNTIME_FUNCTIONS_CONFLUENT_CASES_H

#include "runtime/functions/confluent/kummer.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

ct_scaled point(double re, double im);

/* Fails unless `value` holds the function at a random member of the call's arguments. */
void expect_holds(const kummer_call *call, ct_scaled value);

/* Checks both builds for containment, and returns the bits of the worse. */
double checked_bits(const kummer_call *call);

/* The same at both precisions, which must reach `bits`. */
void expect_bits(ct_scaled a, ct_scaled b, ct_scaled z, bool regularized, double bits);

#endif
