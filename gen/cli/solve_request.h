/* The equation and options of `ode solve`. */
#ifndef GEN_CLI_SOLVE_REQUEST_H
#define GEN_CLI_SOLVE_REQUEST_H

#include "gen/cli/functions.h"
#include "gen/ode/solve/exact/exact.h"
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

#endif
