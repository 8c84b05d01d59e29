/* FLINT's integers, rationals and balls, on both FLINT 2.9 with Arb and FLINT 3. Include this
 * first, then name each further module, since FLINT 3 headers do not include one another: #include
 * <flint/fmpq_poly.h> #include ARB_HEADER(acb_mat.h) */
#ifndef GEN_SUPPORT_FLINT_H
#define GEN_SUPPORT_FLINT_H

/* FLINT 3 declares its FILE, GMP and MPFR functions only if these came earlier. */
#include <stdio.h>
#include <stdlib.h>

#include <gmp.h>
#include <mpfr.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>

// clang-format off
// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a file name
#if __FLINT_RELEASE >= 30000
#define ARB_HEADER(name) <flint/name>
#else
#define ARB_HEADER(name) <name>
#endif
// NOLINTEND(bugprone-macro-parentheses)
// clang-format on

/* In FLINT 2.9, these two can leave a small sum in the form of a large one, which then equals
 * nothing, not even zero. Their siblings for an fmpz or a ulong are sound. */
#define fmpz_addmul_si use_fmpz_addmul_instead
#define fmpz_submul_si use_fmpz_submul_instead

/* See gen/support/quotient.h. Arb's own headers then declare the substitutes, and their inline
 * functions, such as acb_div_fmpz, call them. */
#if __FLINT_RELEASE >= 30000 && __FLINT_RELEASE < 30300 && !defined KEEP_ARB_DIVISION
#define arb_div quotient_arb
#define arb_div_arf quotient_arb_arf
#define arb_div_fmpz quotient_arb_fmpz
#define arb_fmpz_div_fmpz quotient_fmpz
#define acb_div quotient_acb
#define _acb_poly_div_series quotient_series
#define acb_poly_divrem quotient_poly
#endif

#include ARB_HEADER(acb.h)
#include ARB_HEADER(arb.h)

#endif
