/* The request and the answer of `ode solve`. */
#ifndef GEN_CLI_ODE_SOLVE_H
#define GEN_CLI_ODE_SOLVE_H

#include "gen/cli/ode/functions.h"
#include "gen/ode/solve/exact/exact.h"
#include "gen/ode/solve/solve.h"
#include "runtime/text/output/format.h"

typedef enum { SOLVE_METHOD_FAST, SOLVE_METHOD_EXACT } solve_method;

typedef struct {
    const cli_call *call;
    output_format format;
    size_t method;
    long effort;
    band_basis basis;
    fmpq *square;        /* C of --square, or null */
    exact_options exact; /* its dimension is 0 unless given */
    functions_request functions;
    fmpq *points; /* those of --at, rounded if they are irrational */
    bool has_equation;
    ode_equation equation; /* real */
} solve_request;

extern const cli_option solve_request_options[];

/* Returns the exit status, and has printed any message. Clear the request in any case. */
int solve_request_read(solve_request *request, const cli_call *call);
void solve_request_clear(solve_request *request);

/* What either method found. It is a view, and owns nothing. */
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
