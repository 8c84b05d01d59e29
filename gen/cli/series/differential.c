/* certab-gen differential */
#include "gen/cli/commands.h"
#include "gen/cli/common/constants.h"
#include "gen/cli/common/progress.h"
#include "gen/cli/series/differential_print.h"
#include "gen/cli/series/file.h"
#include "runtime/text/input/text.h"

#include <string.h>

enum { DEFAULT_DIGITS = 20, MOST_DIGITS = 1000, BIAS_BITS = 128 };
enum { FAMILY_TERMS = 100 };
static const double MOST_WORK = 1e10;

typedef struct {
    const cli_call *call;
    long order, p, terms;
    da_shape shape; /* of order 0 for the family */
    da_problem problem;
    differential_style style;
} request;

static int refuse_work(const request *r)
{
    return cli_error(r->call, "the coefficients are too long for a fit of this size; %s",
                     r->shape.order ? "lower the degrees" : "use fewer with --terms");
}

static int run_one(const request *r)
{
    const long needed = da_terms_needed(&r->shape, &r->problem);
    if (needed > r->problem.length)
        return cli_error(r->call, "this approximant needs %ld terms, and there are %ld", needed,
                         (long)r->problem.length);
    if (needed > DA_MAX_TERMS)
        return cli_error(r->call, "this approximant needs %ld terms, and the limit is %d", needed,
                         DA_MAX_TERMS);
    if (da_work(&r->shape, &r->problem) > MOST_WORK)
        return refuse_work(r);
    da_equation equation;
    da_equation_init(&equation);
    progress_start();
    const bool exists = da_fit(&equation, &r->shape, &r->problem);
    progress_stop();
    if (exists)
        differential_print_one(&r->style, &r->shape, &equation);
    da_equation_clear(&equation);
    return exists ? CLI_SUCCESS
                  : cli_error(r->call, "this approximant does not exist: the fit has a highest Q "
                                       "that vanishes at 0; try neighbouring degrees");
}

static int report_family(const request *r, da_family *family)
{
    if (da_family_work(family, &r->problem) > MOST_WORK)
        return refuse_work(r);
    progress_start();
    da_family_run(family, &r->problem, r->style.digits);
    progress_stop();
    if (family->last.exact)
        differential_print_one(&r->style, &family->members[family->count - 1].shape, &family->last);
    else if (r->style.format == FORMAT_ODE)
        return cli_error(r->call, "no one equation was found to fit the whole series, so "
                                  "--format ode needs the degrees of an approximant");
    else
        differential_print_family(&r->style, family);
    return CLI_SUCCESS;
}

static int run_family(const request *r)
{
    long terms = FLINT_MIN(r->terms, r->problem.length);
    if (!cli_given(r->call, "terms"))
        terms = da_family_affordable_terms(&r->problem, terms, r->order, r->p);
    da_family family;
    int status;
    if (da_family_init(&family, &r->problem, terms, r->order, r->p) > 0) {
        status = report_family(r, &family);
    } else {
        const da_shape least = {
            r->order == DA_ANY ? 1 : r->order, {1, 1, 1, 1}, FLINT_MAX(r->p, DA_HOMOGENEOUS)};
        status = cli_error(r->call, "the family needs at least %ld terms, and there are %ld",
                           (long)da_terms_needed(&least, &r->problem), terms);
    }
    if (status == CLI_SUCCESS && terms < r->problem.length && !family.last.exact)
        cli_note(r->call, "the family uses the first %ld terms; --terms changes that", terms);
    da_family_clear(&family);
    return status;
}

/* A point that is not a short fraction is rounded to BIAS_BITS bits. */
static int get_bias(fmpq_t bias, const constant_list *list)
{
    if (list->count != 1)
        return constants_refuse(list, list->count, "expected one point");
    const eval_value *const value = &list->items[0].value;
    acb_t ball;
    acb_init(ball);
    ct_error error;
    const bool usable = constant_evaluate(ball, 4L * BIAS_BITS, list->items, &error) &&
                        acb_is_real(ball) && !acb_contains_zero(ball) &&
                        acb_rel_accuracy_bits(ball) >= BIAS_BITS &&
                        arf_cmpabs_2exp_si(arb_midref(acb_realref(ball)), BIAS_BITS) < 0 &&
                        arf_cmpabs_2exp_si(arb_midref(acb_realref(ball)), -BIAS_BITS) > 0;
    if (usable && value->exact && gaussian_bits(&value->number) <= BIAS_BITS) {
        fmpq_set(bias, value->number.re);
    } else if (usable) {
        acb_set_round(ball, ball, BIAS_BITS);
        arf_get_fmpq(bias, arb_midref(acb_realref(ball)));
    }
    acb_clear(ball);
    return usable ? CLI_SUCCESS
                  : constants_refuse(list, 0, "expected a real point of a size from 1e-38 to 1e38");
}

static int read_bias(request *r, fmpq_t bias)
{
    constant_list list = {0};
    int status = constants_read(&list, r->call, "critical-point", NULL);
    if (status == CLI_SUCCESS)
        status = get_bias(bias, &list);
    constants_clear(&list);
    if (status == CLI_SUCCESS && cli_given(r->call, "axis") &&
        r->problem.negative != (fmpq_sgn(bias) < 0))
        return cli_usage_error(r->call, "the critical point is not on the axis given");
    r->problem.bias = bias;
    r->problem.negative = fmpq_sgn(bias) < 0;
    return status;
}

static int read_degrees(request *r)
{
    const cli_call *const call = r->call;
    if (call->operand_count == 1)
        return CLI_SUCCESS;
    if (call->operand_count == 2)
        return cli_usage_error(call, "give a degree for each of Q0, Q1, ...: two, three or four");
    r->shape =
        (da_shape){.order = (slong)call->operand_count - 2, .p = FLINT_MAX(r->p, DA_HOMOGENEOUS)};
    if (r->order != DA_ANY && r->order != r->shape.order)
        return cli_usage_error(call, "order %ld takes %ld degrees", r->order, r->order + 1);
    if (cli_given(call, "terms"))
        return cli_usage_error(call, "--terms is for the family; degrees fix the terms used");
    for (slong k = 0; k <= r->shape.order; k++) {
        const char *const text = call->operands[k + 1];
        long degree;
        if (!text_parse_integer(&degree, text, strlen(text)) || degree < 0 || degree > DA_MAX_TERMS)
            return cli_usage_error(call, "a degree is a whole number from 0 to %d, not '%s'",
                                   DA_MAX_TERMS, text);
        r->shape.q[k] = degree;
    }
    if (r->shape.q[r->shape.order] == 0 && cli_given(call, "critical-point"))
        return cli_usage_error(call, "--critical-point needs a last degree of at least 1");
    return CLI_SUCCESS;
}

static int analyse(request *r, const pade_series *f)
{
    if (!gaussian_poly_is_real(&f->terms))
        return cli_error(r->call, "the series must be real; `certab-gen pade` takes complex ones");
    if (gaussian_poly_is_zero(&f->terms))
        return cli_error(r->call, "every term of the series is zero");
    r->problem.series = f->terms.re;
    r->problem.length = f->length;
    return r->shape.order ? run_one(r) : run_family(r);
}

static int run(const cli_call *call)
{
    request r = {.call = call, .order = DA_ANY, .p = DA_ANY, .terms = FAMILY_TERMS};
    long digits = DEFAULT_DIGITS;
    static const output_format offered[] = {FORMAT_TEXT, FORMAT_JSON, FORMAT_ODE, FORMAT_COUNT};
    output_format format;
    size_t axis = 0;
    if (!cli_integer(&digits, call, "digits", 1, MOST_DIGITS) ||
        !cli_integer(&r.order, call, "order", 1, DA_MAX_ORDER) ||
        !cli_integer(&r.p, call, "inhomogeneous", DA_HOMOGENEOUS, DA_MAX_TERMS) ||
        !cli_integer(&r.terms, call, "terms", 1, DA_MAX_TERMS) ||
        !cli_choice(&axis, call, "axis", (const char *const[]){"positive", "negative", NULL}) ||
        !cli_format_among(&format, call, offered))
        return CLI_BAD_USAGE;
    r.problem.negative = axis == 1;
    r.style = (differential_style){&r.problem, digits, format};
    fmpq_t bias;
    pade_series f;
    fmpq_init(bias);
    pade_series_init(&f);
    int status = read_degrees(&r);
    if (status == CLI_SUCCESS && cli_given(call, "critical-point"))
        status = read_bias(&r, bias);
    if (status == CLI_SUCCESS)
        status = series_file_load(&f, call, call->operands[0], SERIES_FILE_MAX_TERMS);
    if (status == CLI_SUCCESS)
        status = analyse(&r, &f);
    fmpq_clear(bias);
    pade_series_clear(&f);
    return status;
}

static const cli_option options[] = {
    {"inhomogeneous", "L",
     "the degree of P, or -1 for P = 0 (default: -1\nwith degrees, and several in the family)"},
    {"order", "K", "keep the family to order 1, 2 or 3"},
    {"terms", "N", "the family uses at most N terms (default: up to 100)"},
    {"axis", "WHERE", "where to seek the singularity: positive (default)\nor negative"},
    {"critical-point", "X", "bias the fit at X, such as sqrt(2)-1"},
    {"digits", "D", "significant digits, up to 1000 (default 20)"},
    {"format", "FORMAT", "text (default), json, or ode for the equation alone"},
    INPUT_OPTIONS,
    {0},
};

const cli_command differential_command = {
    .name = "differential",
    .summary = "Estimate a critical point and exponent by differential approximants.",
    .operands = "FILE [N0 N1 [N2 [N3]]]",
    .min_operands = 1,
    .max_operands = 2 + DA_MAX_ORDER,
    .details = "Fits Q0 f + Q1 (x d/dx) f + ... + QK (x d/dx)^K f = P exactly to the series in\n"
               "FILE, where Qk has degree Nk, and lists the singular points with exponents:\n"
               "f ~ (x_c - x)^exponent. Without degrees it fits a family and gives their mean.\n"
               "An enclosure certifies the approximant, not the true critical point.\n",
    .examples = "echo 1 4 12 36 100 284 780 2172 5916 16268 | certab-gen differential -\n"
                "echo 1 4 12 36 100 284 780 2172 5916 16268 | certab-gen differential - 2 2 "
                "--inhomogeneous 1\n"
                "echo 1 3 13 63 321 1683 8989 48639 | certab-gen differential - --critical-point "
                "'3-sqrt(8)'\n",
    .options = options,
    .run = run,
};
