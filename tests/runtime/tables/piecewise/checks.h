/* Comparing a piecewise table with a closed form in Arb. */
#ifndef TESTS_RUNTIME_TABLES_PIECEWISE_CHECKS_H
#define TESTS_RUNTIME_TABLES_PIECEWISE_CHECKS_H

#include "tests/support/oracle.h"

#include <certab/piecewise.h>

/* The first two Taylor coefficients at x. */
typedef void closed_form(arb_t value, arb_t slope, const arb_t x, slong precision);

typedef struct {
    const char *name;
    const ct_piecewise *table;
    closed_form *truth;
    bool is_derivative;
} table_case;

/* Each checks containment and tightness, in both builds of the kernels. */
void check_points(const table_case *c, long rounds);
void check_zeros(const table_case *c);
void check_ranges(const table_case *c, long rounds);
void check_balls(const table_case *c, long rounds);

double random_in_domain(const ct_piecewise *table);

#endif
