/* certab-gen list band, and emit band */
#include "gen/tables/band/band.h"
#include "gen/cli/commands.h"
#include "gen/cli/common/emit.h"
#include "gen/cli/ode/band_print.h"
#include "gen/cli/ode/equation.h"

// clang-format off
#define BASIS_OPTIONS \
    {"weight", "K", "the basis is orthogonal with weight (1+u^2)^K (default 0)"}, \
    {"scale", "L", "substitute x = X0 + L*u, for a positive rational L (default 1)"}, \
    {"shift", "X0", "the rational centre of the basis (default 0)"}
// clang-format on

typedef struct {
    band_basis basis;
    ode_equation equation;
    band_matrix matrix;
} band_problem;

static int read_matrix(band_problem *problem, const cli_call *call)
{
    const int status = equation_read(&problem->equation, call);
    ct_error error;
    if (status != CLI_SUCCESS ||
        band_matrix_init(&problem->matrix, &problem->equation, &problem->basis, &error))
        return status;
    ode_equation_clear(&problem->equation);
    return cli_error_in_text(call, NULL, call->operands[0], &error);
}

static int run_on_matrix(const cli_call *call,
                         int (*action)(const cli_call *, const band_problem *))
{
    band_problem problem;
    band_basis_init(&problem.basis);
    int status = band_read_basis(&problem.basis, call);
    if (status == CLI_SUCCESS)
        status = read_matrix(&problem, call);
    if (status == CLI_SUCCESS) {
        status = action(call, &problem);
        band_matrix_clear(&problem.matrix);
        ode_equation_clear(&problem.equation);
    }
    band_basis_clear(&problem.basis);
    return status;
}

static int list_matrix(const cli_call *call, const band_problem *problem)
{
    static const output_format offered[] = {FORMAT_TEXT,  FORMAT_LATEX,       FORMAT_PARI,
                                            FORMAT_SYMPY, FORMAT_MATHEMATICA, FORMAT_TSV,
                                            FORMAT_JSON,  FORMAT_COUNT};
    output_format format;
    if (!cli_format_among(&format, call, offered))
        return CLI_BAD_USAGE;
    band_print(format, &problem->matrix, &problem->equation, &problem->basis);
    return CLI_SUCCESS;
}

static int run_list(const cli_call *call)
{
    return run_on_matrix(call, list_matrix);
}

static const char details[] =
    "EQUATION is linear and homogeneous in f, with coefficients that are rational\n"
    "functions of x and may contain i. Once denominators are cleared, its operator P acts on\n"
    "psi(k,t) = (u-i)^t / (u+i)^(t+k+1) through a few diagonals, each a polynomial in t.\n";

static const cli_option list_options[] = {
    EQUATION_OPTIONS,
    BASIS_OPTIONS,
    {"format", "FORMAT", "text (default), tsv, json, latex, pari, sympy or mathematica"},
    {0},
};

const cli_command list_band_command = {
    .name = "band",
    .summary = "List the diagonals of the band matrix of a linear equation.",
    .operands = "EQUATION",
    .min_operands = 1,
    .max_operands = 1,
    .details = details,
    .examples = "certab-gen list band \"f'' + (1-x^2)*f = 0\"\n"
                "certab-gen list band \"y'' = xy\" --weight 2 --scale 3/2 --format json\n",
    .options = list_options,
    .run = run_list,
};

static void emit_rational(emitter *e, const char *key, const fmpq_t value)
{
    char *const text = fmpq_get_str(NULL, 10, value);
    emit_value(e, key, "%s", text);
    flint_free(text);
}

static int emit_matrix(const cli_call *call, const band_problem *problem)
{
    emitter *e;
    const int started = emit_start(&e, call, "band", "band_matrix");
    if (started != CLI_SUCCESS)
        return started;
    equation_emit(e, call);
    emit_rational(e, "scale", problem->basis.scale);
    emit_rational(e, "shift", problem->basis.shift);
    emit_band(e, &problem->matrix);
    return emit_finish(call, e);
}

static int run_emit(const cli_call *call)
{
    return run_on_matrix(call, emit_matrix);
}

static const cli_option emit_options[] = {EQUATION_OPTIONS, BASIS_OPTIONS, EMIT_OPTIONS, {0}};

const cli_command emit_band_command = {
    .name = "band",
    .summary = "Write the band matrix of a linear differential equation.",
    .operands = "EQUATION",
    .min_operands = 1,
    .max_operands = 1,
    .details = details,
    .examples = "certab-gen emit band \"f'' + (1-x^2)*f = 0\" --weight 2 --name hermite\n",
    .options = emit_options,
    .run = run_emit,
};
