/* certab-gen ode eigen */
#include "gen/ode/eigen/eigen.h"
#include "gen/cli/commands.h"
#include "gen/cli/common/digits.h"
#include "gen/cli/common/print.h"
#include "gen/cli/common/progress.h"
#include "gen/cli/ode/equation.h"
#include "gen/cli/ode/functions.h"
#include "runtime/text/command/ends.h"

enum { MOST_EFFORT = 1000000, SPARE_DIGITS = 3 };

typedef struct {
    const cli_call *call;
    long first, last, digits, effort;
    output_format format;
    functions_request functions;
    eigen_state *states;
    found_function *found; /* one for each state that is complete */
    size_t count, complete;
} request;

static bool read_indices(request *r)
{
    const char *const text = cli_value(r->call, "index", "0");
    cli_integer_range indices;
    if (cli_parse_integer_range(&indices, text) && 0 <= indices.first &&
        indices.first <= indices.last && indices.last <= EIGEN_MAX_INDEX) {
        r->first = indices.first;
        r->last = indices.last;
        return true;
    }
    cli_usage_error(r->call, "--index must be J or A..B with A <= B, from 0 to %d, not '%s'",
                    EIGEN_MAX_INDEX, text);
    return false;
}

static int read_potential(eigen_potential *w, ode_names *names, const cli_call *call)
{
    const char *const text = call->operands[0];
    ode_equation equation;
    ct_error error;
    const int status = equation_read_with_eigenvalue(&equation, call);
    if (status != CLI_SUCCESS)
        return status;
    *names = equation.names;
    const bool read = eigen_potential_init(w, &equation, &error);
    ode_equation_clear(&equation);
    if (read)
        return CLI_SUCCESS;
    return error.length ? cli_error_in_text(call, NULL, text, &error)
                        : cli_error(call, "%s", error.message);
}

static void add_ball(buffer *out, const arb_t energy, slong digits)
{
    acb_t z;
    acb_init(z);
    acb_set_arb(z, energy);
    decimal_add_ball(out, z, digits, 1);
    acb_clear(z);
}

static bool has_function(const request *r, size_t i)
{
    return i < r->complete && functions_wanted(&r->functions);
}

static void add_state(buffer *out, const request *r, size_t i)
{
    const eigen_state *const state = &r->states[i];
    if (r->format == FORMAT_TSV) {
        buffer_printf(out, "%ld\t", (long)state->index);
        decimal_add_ends(out, state->energy, "\t", r->digits + SPARE_DIGITS);
        buffer_add(out, "\n");
    } else {
        buffer_printf(out, "%s_%ld = ", r->functions.names.eigenvalue, (long)state->index);
        add_ball(out, state->energy, r->digits);
        buffer_add(out, "\n");
        if (has_function(r, i))
            functions_add_text(out, &r->functions, &r->found[i]);
    }
}

static void print_json(const request *r)
{
    json_writer json = json_begin(stdout);
    json_array(&json, "eigenvalues");
    for (size_t i = 0; i < r->count; i++) {
        json_object(json_line(&json, 2), NULL);
        json_integer(&json, "index", r->states[i].index);
        json_bounds(&json, "", r->states[i].energy, r->digits + SPARE_DIGITS);
        if (has_function(r, i))
            functions_json(&json, &r->functions, &r->found[i]);
        json_close(&json);
    }
    json_finish(json_line(&json, 0));
}

static void print_lines(const request *r)
{
    buffer out = {0};
    for (size_t i = 0; i < r->count; i++)
        add_state(&out, r, i);
    print_buffer(&out);
}

static void add_notes(const request *r)
{
    const char *const name = r->functions.names.eigenvalue;
    bool noted = false;
    for (size_t i = 0; i < r->complete; i++) {
        const eigen_state *const state = &r->states[i];
        if (arb_contains_zero(state->energy))
            cli_note(r->call, "%s_%ld may be exactly 0, so its error is absolute", name,
                     (long)state->index);
        if (i > 0 && !noted && decimal_look_alike(state[-1].energy, state->energy, r->digits)) {
            cli_note(r->call,
                     "%s_%ld and %s_%ld differ, but it takes more --digits to show how much", name,
                     (long)state->index - 1, name, (long)state->index);
            noted = true;
        }
    }
}

/* Stops at the first failure, and keeps what is proved by then. */
static bool find_states(request *r, eigen_solver *solver, ct_error *error)
{
    for (long index = r->first; index <= r->last; index++) {
        eigen_state *const state = &r->states[r->count];
        const bool found = eigen_state_init(state, solver, index, error);
        if (arb_is_finite(state->energy))
            r->count++;
        else
            eigen_state_clear(state);
        if (!found)
            return false;
        r->found[r->complete++] =
            (found_function){.expansion = &state->function, .number = index, .digits = r->digits};
    }
    return true;
}

static int answer(request *r, const eigen_potential *w)
{
    eigen_solver solver;
    ct_error error;
    progress_start();
    eigen_solver_init(
        &solver, w,
        (eigen_goal){r->last, r->digits, functions_wanted(&r->functions), (double)r->effort});
    const bool found = find_states(r, &solver, &error);
    progress_stop();
    if (r->count > 0)
        (r->format == FORMAT_JSON ? print_json : print_lines)(r);
    (void)fflush(stdout);
    add_notes(r);
    int status = CLI_SUCCESS;
    if (r->complete > 0)
        status = functions_write_files(&r->functions, r->found, r->complete);
    if (!found)
        status = cli_error(r->call, "%s", error.message);
    if (!found && solver.work.left < 0)
        cli_note(r->call, "--effort raises the limit");
    eigen_solver_clear(&solver);
    return status;
}

static int solve(request *r)
{
    eigen_potential w;
    int status = read_potential(&w, &r->functions.names, r->call);
    if (status != CLI_SUCCESS)
        return status;
    const size_t count = (size_t)(r->last - r->first + 1);
    r->states = flint_calloc(count, sizeof *r->states);
    r->found = flint_calloc(count, sizeof *r->found);
    status = answer(r, &w);
    for (size_t i = 0; i < r->count; i++)
        eigen_state_clear(&r->states[i]);
    flint_free(r->states);
    flint_free(r->found);
    eigen_potential_clear(&w);
    return status;
}

static int run(const cli_call *call)
{
    request r = {.call = call, .effort = 1};
    if (!read_indices(&r) || !digits_read(&r.digits, call) ||
        !cli_integer(&r.effort, call, "effort", 1, MOST_EFFORT) || !cli_format(&r.format, call))
        return CLI_BAD_USAGE;
    if (r.format == FORMAT_TSV && (cli_given(call, "at") || cli_given(call, "coefficients")))
        return cli_usage_error(call, "--at and --coefficients need --format text or json");
    int status = functions_read(&r.functions, call, r.digits);
    if (status == CLI_SUCCESS)
        status = solve(&r);
    functions_clear(&r.functions);
    return status;
}

static const cli_option options[] = {
    {"index", "J|A..B", "which eigenvalues, counted from 0 (default 0)"},
    EQUATION_OPTIONS,
    EIGENVALUE_OPTION,
    DIGITS_OPTION,
    CLI_FORMAT_OPTION,
    {"effort", "N", "allow N times the usual work for each eigenvalue"},
    FUNCTIONS_OPTIONS,
    {0},
};

const cli_command ode_eigen_command = {
    .name = "eigen",
    .summary = "Enclose eigenvalues and eigenfunctions of -c f'' + V f = E f on the line.",
    .operands = "EQUATION",
    .min_operands = 1,
    .max_operands = 1,
    .details = "V is a polynomial or a rational function, bounded below and without real poles,\n"
               "and c > 0. The terms may stand on either side. Both the bounds and the index are\n"
               "proved. Eigenfunctions have norm 1 and are positive towards +infinity; their\n"
               "values enclose the true ones. In tsv, a line has the index and the two bounds.\n",
    .examples = "certab-gen ode eigen \"-f'' + x^4 f = E f\" --digits 100\n"
                "certab-gen ode eigen \"f'' + (E - x^2) f = 0\" --index 0..3 --at 1 --svg f.svg\n"
                "certab-gen ode eigen \"-1/2 u'' + (r^2/2 + g r^4) u = lambda u\" --var g=0.1\n"
                "certab-gen ode eigen \"-f''/2 - 5/(1+x^2) f = E f\" --index 2 --format json\n",
    .options = options,
    .run = run,
};
