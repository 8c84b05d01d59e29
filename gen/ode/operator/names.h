/* What the words of an equation stand for. doc/reference/formulas.md has the rules. */
#ifndef GEN_ODE_OPERATOR_NAMES_H
#define GEN_ODE_OPERATOR_NAMES_H

#include "gen/support/flint.h"

#include <certab/base.h>
#include <flint/fmpq.h>

enum { ODE_MAX_NAME = 24 }; /* bytes */

/* What the user has said. A null name is inferred. */
typedef struct {
    const char *unknown, *variable, *eigenvalue;
    bool seeks_eigenvalue; /* otherwise only E can be one */
    const char *const *parameters;
    const fmpq *values; /* the real and the imaginary part of each parameter */
    size_t parameter_count;
} ode_notation;

typedef struct {
    char unknown[ODE_MAX_NAME + 1], variable[ODE_MAX_NAME + 1], eigenvalue[ODE_MAX_NAME + 1];
    bool plain;                        /* only x, i, I, E, f or y, and parameters occur */
    bool has_variable, has_eigenvalue; /* stated or found, and not just the default */
    bool guessed;                      /* the variable's name could have been meant as a constant */
} ode_names;

/* text[length] must be a null character. A word left without a meaning is no failure here. */
bool ode_names_infer(ode_names *names, const char *text, size_t length,
                     const ode_notation *notation, ct_error *error);

/* The index of that parameter, or their count. */
size_t ode_find_parameter(const ode_notation *notation, const char *text, size_t length);

/* As in ct_value_names: it splits words such as xf, iEf and ky into their factors. */
size_t ode_factor_length(const ode_names *names, const ode_notation *notation, const char *text,
                         size_t length);

/* The unknown's name in results. Those of a plain equation say f for y too. */
static inline const char *ode_result_name(const ode_names *names)
{
    return names->plain ? "f" : names->unknown;
}

#endif
