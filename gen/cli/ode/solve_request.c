#include "gen/cli/ode/solve.h"

#include "gen/cli/common/digits.h"
#include "gen/cli/ode/equation.h"
#include "gen/ode/operator/equation.h"
#include "runtime/text/command/options.h"
#include "runtime/text/command/report.h"

#include <flint/fmpq_vec.h>
#include <string.h>

enum { MOST_EFFORT = 1000, MOST_SQUARE_BITS = 256 };

const cli_option solve_request_options[] = {
    EQUATION_OPTIONS,
    {"digits", "D", "digits to aim at, up to 100000 (default 30)"},
    {"weight", "K", "the norm is the integral of f^2 (1+x^2)^K (default 0)"},
    {"scale", "L", "the basis is in (x - X0)/L, for a positive rational L (default: chosen)"},
    {"shift", "X0", "the rational centre of the basis (default: chosen)"},
    {"square", "C", "solve for x > 0, substituting x = C^2 u^2"},
    {"effort", "N", "multiply the work limit of the fast method by N"},
    {"method", "METHOD", "fast (default), or exact for the integer algorithm"},
    {"size", "N", "exact: the number of coefficients to compute (default: chosen)"},
    {"cut", "CUT", "exact: keep about 3/4 of them (A) or 7/8 (B, default)"},
    {"reduction", "KIND", "exact: lll (default), or phases for the paper's two phases"},
    {"dimension", "N", "exact: the number of solutions to seek (default: estimated)"},
    {"psi", NULL, "exact: give the coefficients of psi_n beside other output"},
    FUNCTIONS_OPTIONS,
    CLI_FORMAT_OPTION,
    {0},
};

static bool read_exact_options(solve_request *r)
{
    static const char *const names[] = {"size", "cut", "reduction", "dimension", "psi"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        if (r->method != SOLVE_METHOD_EXACT && cli_given(r->call, names[i])) {
            cli_usage_error(r->call, "--%s needs --method exact", names[i]);
            return false;
        }
    }
    long size = 0, dimension = 0;
    size_t cut = 1, reduction = 0;
    if (!cli_integer(&size, r->call, "size", 1, EXACT_MAX_SIZE) ||
        !cli_integer(&dimension, r->call, "dimension", 1, EXACT_MAX_BANDWIDTH) ||
        !cli_choice(&cut, r->call, "cut", (const char *const[]){"A", "B", NULL}) ||
        !cli_choice(&reduction, r->call, "reduction", (const char *const[]){"lll", "phases", NULL}))
        return false;
    r->exact = (exact_options){.dimension = dimension,
                               .size = size,
                               .digits = r->functions.digits,
                               .cut = cut == 0 ? EXACT_CUT_A : EXACT_CUT_B,
                               .reduction = reduction == 0 ? EXACT_LLL : EXACT_TWO_PHASES};
    return true;
}

static int read_square(solve_request *r)
{
    if (!cli_given(r->call, "square"))
        return CLI_SUCCESS;
    if (cli_given(r->call, "shift"))
        return cli_usage_error(r->call, "--square keeps the basis centred, so it takes no --shift");
    r->square = _fmpq_vec_init(1);
    if (!band_read_rational(r->square, r->call, "--square"))
        return CLI_BAD_INPUT;
    if (fmpq_height_bits(r->square) > MOST_SQUARE_BITS || fmpq_cmp_ui(r->square, 0) <= 0)
        return cli_error(r->call, "--square must be positive, of at most %d bits",
                         MOST_SQUARE_BITS);
    return CLI_SUCCESS;
}

static int read_points(solve_request *r)
{
    const constant_list *const at = &r->functions.at;
    r->points = _fmpq_vec_init((slong)at->count + 1);
    for (size_t i = 0; i < at->count; i++) {
        const eval_value *const x = &at->items[i].value;
        const arf_struct *const middle = arb_midref(acb_realref(x->box));
        if (x->exact)
            fmpq_set(r->points + i, x->number.re);
        else if (arf_cmpabs_2exp_si(middle, EVAL_MAX_EXACT_BITS) > 0)
            return constants_refuse(at, i, "this point is too large");
        else if (arf_cmpabs_2exp_si(middle, -EVAL_MAX_EXACT_BITS) > 0)
            arf_get_fmpq(r->points + i, middle);
        if (r->square != NULL && fmpq_sgn(r->points + i) < 0)
            return constants_refuse(at, i, "with --square there are no values below zero");
    }
    return CLI_SUCCESS;
}

static bool check_equation(const ode_equation *equation, const solve_request *r, ct_error *error)
{
    if (!ode_require_no_eigenvalue(equation, error))
        return false;
    if (r->method == SOLVE_METHOD_EXACT && !gaussian_poly_is_zero(&equation->forcing))
        return ct_fail_at(
            error, equation->forcing_place.offset, equation->forcing_place.length,
            "--method exact needs a homogeneous equation; the default method does not");
    return ode_require_derivative(equation, error) && ode_require_real(equation, error);
}

static int read_equation(solve_request *r)
{
    const int status = equation_read(&r->equation, r->call);
    if (status != CLI_SUCCESS)
        return status;
    r->has_equation = true;
    r->functions.names = r->equation.names;
    ode_equation_cancel(&r->equation);
    ct_error error;
    if (!check_equation(&r->equation, r, &error))
        return cli_error_in_text(r->call, NULL, r->call->operands[0], &error);
    return CLI_SUCCESS;
}

int solve_request_read(solve_request *r, const cli_call *call)
{
    *r = (solve_request){.call = call, .effort = 1, .method = SOLVE_METHOD_FAST};
    band_basis_init(&r->basis);
    long digits = DIGITS_DEFAULT;
    if (!cli_integer(&digits, call, "digits", 1, SOLVE_MAX_DIGITS) ||
        !cli_integer(&r->effort, call, "effort", 1, MOST_EFFORT))
        return CLI_BAD_USAGE;
    int status = functions_read(&r->functions, call, digits);
    if (status != CLI_SUCCESS)
        return status;
    if (!cli_format(&r->format, call) ||
        !cli_choice(&r->method, call, "method", (const char *const[]){"fast", "exact", NULL}) ||
        !read_exact_options(r))
        return CLI_BAD_USAGE;
    long weight = 0; /* read here for its narrower limit */
    if (!cli_integer(&weight, call, "weight", -SOLVE_MAX_WEIGHT, SOLVE_MAX_WEIGHT))
        return CLI_BAD_USAGE;
    status = band_read_basis(&r->basis, call);
    if (status == CLI_SUCCESS)
        status = read_square(r);
    if (status == CLI_SUCCESS)
        status = read_points(r);
    return status == CLI_SUCCESS ? read_equation(r) : status;
}

void solve_request_clear(solve_request *r)
{
    if (r->has_equation)
        ode_equation_clear(&r->equation);
    if (r->points != NULL)
        _fmpq_vec_clear(r->points, (slong)r->functions.at.count + 1);
    functions_clear(&r->functions);
    band_basis_clear(&r->basis);
    if (r->square != NULL)
        _fmpq_vec_clear(r->square, 1);
}
