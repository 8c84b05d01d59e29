/* What `ode solve` and `ode eigen` do with the functions that they find:
 *
 *     static const cli_option options[] = {FUNCTIONS_OPTIONS, ..., {0}};
 *
 *     functions_read(&request, call, digits);               before the work
 *     functions_add_text(&out, &request, &found[i]);        or JSON, within the command's answer
 *     functions_write_files(&request, found, count);        CSV, SVG and C
 *     functions_clear(&request);
 *
 * An expansion with a finite `distance` is shown as an enclosure of the true function. Functions
 * that return an int return the exit status, and have printed any message. */
#ifndef GEN_CLI_ODE_FUNCTIONS_H
#define GEN_CLI_ODE_FUNCTIONS_H

#include "gen/cli/common/constants.h"
#include "gen/cli/common/emit.h"
#include "gen/cli/common/print.h"
#include "gen/ode/operator/names.h"
#include "gen/ode/spectral/accuracy.h"

// clang-format off
#define FUNCTIONS_OPTIONS \
    {"at", "X,Y,...", "give values at these real points, as numbers or formulas"}, \
    {"coefficients", NULL, "give the coefficients of each expansion"}, \
    {"csv", "FILE", "write values at evenly spaced points"}, \
    {"svg", "FILE", "write a plot"}, \
    {"range", "A..B", "the range of --csv and --svg (default: where the functions live)"}, \
    {"points", "N", "the number of points of --csv, ends included (default 201)"}, \
    EMIT_OPTIONS
// clang-format on

typedef struct {
    const spectral_expansion *expansion;
    slong number;            /* it is called f_NUMBER, and NAME_NUMBER in C unless it is alone */
    slong digits;            /* without a proved distance: how many are estimated to be right */
    bool exact_coefficients; /* show them as fractions */
    mag_srcptr errors;       /* null, or the estimated error at each point of --at */
} found_function;

typedef struct {
    const cli_call *call; /* its first operand is the equation */
    ode_names names;      /* which the command sets once it has read that */
    long digits, points;
    constant_list at;
    fmpq_t from, to; /* equal if there is no --range */
} functions_request;

/* Clear the request in any case. */
int functions_read(functions_request *request, const cli_call *call, long digits);
void functions_clear(functions_request *request);

/* Whether any option asks for the functions themselves. */
bool functions_wanted(const functions_request *request);

/* Whole lines, such as "f_1(1/2) = 0.88"; none without --at and --coefficients. */
void functions_add_text(buffer *out, const functions_request *request, const found_function *f);

/* The members `"values": [...]` and, if asked for, `"expansion": {...}`.
 * A value is a string, or with a proved distance {"at", "lo", "hi"}. */
void functions_json(json_writer *json, const functions_request *request, const found_function *f);

/* Lines "value, number, point, value, error" and "term, number, cos or sin, m, coefficient". */
void functions_add_tsv(buffer *out, const functions_request *request, const found_function *f);

/* With no function, it notes that the files asked for are not written, and succeeds. */
int functions_write_files(const functions_request *request, const found_function found[],
                          size_t count);

/* Shared by the two source files. */

/* The number to that many digits; an exact one has no zeros at its end. */
void functions_add_decimal(buffer *out, const fmpq_t x, slong digits);
bool functions_wants_c(const cli_call *call);
/* emit_start, with the command's template and default name. */
int functions_start_c(emitter **e, const cli_call *call);

#endif
