/* The initial value problem of an `ode` command: the operand EQUATION, --from and --initial.
 *
 *     ode_problem problem;
 *     int status = problem_read(&problem, call);
 *     if (status == CLI_SUCCESS)
 *         status = use(&problem.ivp);
 *     problem_clear(&problem);
 *
 * Functions that return an int return the exit status, and have printed any message. */
#ifndef GEN_CLI_ODE_PROBLEM_H
#define GEN_CLI_ODE_PROBLEM_H

#include "gen/cli/common/constants.h"
#include "gen/cli/ode/equation.h"
#include "gen/ode/ivp/rounded.h"

// clang-format off
#define PROBLEM_OPTIONS \
    EQUATION_OPTIONS, \
    {"from", "X0", "the exact point of the initial values (default 0)"}, \
    {"initial", "A,B,...", "f, f', ... there, as numbers or formulas"}
// clang-format on

/* `ivp` points into the rest, so do not copy this. */
typedef struct {
    ivp_problem ivp;
    ode_equation equation;
    constant_list from, initial; /* each has its `text` */
    ivp_formulas formulas;       /* those of `initial` */
} ode_problem;

/* Clear the problem in any case. */
int problem_read(ode_problem *problem, const cli_call *call);
void problem_clear(ode_problem *problem);

/* As constants_get_point, but also refuses a point too long to shift the equation to. */
int problem_get_point(gaussian_number *point, const ode_equation *equation,
                      const constant_list *list, size_t index);

/* Prints a note if a rounded numeral was found. */
void problem_note_rounding(const cli_call *call, ivp_rounding found);

#endif
