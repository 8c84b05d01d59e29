/* What `ode solve` found by either method, and its output. */
#ifndef GEN_CLI_SOLVE_ANSWER_H
#define GEN_CLI_SOLVE_ANSWER_H

#include "gen/cli/solve_request.h"
#include "gen/ode/solve/solve.h"

/* A view: it owns nothing. */
typedef struct {
    slong dimension;    /* or SOLVE_UNDECIDED */
    slong lower, upper; /* by local exponents */
    bool given;         /* the dimension is the user's */
    mag_srcptr gap;     /* null or zero if unknown */
    solve_forcing forcing;
    slong count;                 /* of functions; a particular solution is the last, number 0 */
    const found_function *found; /* one each */
    const slong *digits;         /* one each: those that hold at the points too */
    mag_srcptr residuals;        /* one each */
    const exact_solutions *psi;  /* the coefficients to show, or null */
} solve_answer;

/* Writes the files, prints the answer and warns of what it lacks. Returns the exit status. */
int solve_answer_show(const solve_answer *answer, const solve_request *request);

#endif
