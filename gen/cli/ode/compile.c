/* certab-gen ode compile */
#include "gen/cli/commands.h"
#include "gen/cli/common/emit.h"
#include "gen/cli/ode/problem.h"
#include "gen/support/doubles.h"
#include "gen/tables/patches/box.h"
#include "gen/tables/patches/cover.h"
#include "gen/tables/piecewise/piecewise.h"
#include "gen/tables/piecewise/sweep.h"

#include <math.h>

enum { DEFAULT_KIB = 16384, MOST_KIB = 65536, END_PRECISION = 256 };

/* emit_start, with the values that state the problem. */
static int compile_start(emitter **e, const cli_call *call, const char *template_name,
                         const ode_problem *problem)
{
    const int status = emit_start(e, call, template_name, "solution");
    if (status == CLI_SUCCESS) {
        equation_emit(*e, call);
        emit_text(*e, "from", problem->from.text);
        emit_text(*e, "initial", problem->initial.text);
    }
    return status;
}

static int read_end(double *result, const ivp_problem *problem, const constant_list *ends,
                    size_t index)
{
    acb_t end;
    acb_init(end);
    ct_error error;
    bool read = constant_evaluate(end, END_PRECISION, ends->items + index, &error);
    if (read && !acb_is_real(end))
        read = ct_fail(&error, "an end of the domain must be real");
    const ct_interval around = doubles_around(acb_realref(end));
    if (read && fmax(-around.lo, around.hi) > SWEEP_MAX_END)
        read = ct_fail(&error, "an end of the domain must be at most 2^1000 in size");
    read = read && domain_round_end(result, problem, acb_realref(end), index == 1, &error);
    acb_clear(end);
    return read ? CLI_SUCCESS : constants_refuse(ends, index, error.message);
}

static int read_domain(ct_interval *domain, const ivp_problem *problem, const constant_list *ends)
{
    int status = read_end(&domain->lo, problem, ends, 0);
    if (status == CLI_SUCCESS)
        status = read_end(&domain->hi, problem, ends, 1);
    if (status == CLI_SUCCESS && domain->lo >= domain->hi)
        return constants_refuse(ends, ends->count, "the first end must be below the second");
    return status;
}

static int compile_real(const cli_call *call, const ode_problem *problem, const constant_list *ends,
                        size_t max_bytes)
{
    ct_interval domain = {0, 0};
    const int status = read_domain(&domain, &problem->ivp, ends);
    if (status != CLI_SUCCESS)
        return status;
    emitter *e;
    const int started = compile_start(&e, call, "piecewise", problem);
    if (started != CLI_SUCCESS)
        return started;
    piecewise_table tables[2] = {0};
    ct_error error;
    const bool compiled = sweep_compile(tables, &problem->ivp, domain, max_bytes, &error);
    if (compiled) {
        emit_piecewise(e, tables);
        problem_note_rounding(call, box_find_rounding(&problem->ivp, &problem->formulas,
                                                      (const ct_interval[]){domain, {0, 0}}));
    }
    table_clear(tables);
    table_clear(tables + 1);
    return compiled ? emit_finish(call, e) : emit_abandon(call, e, error.message);
}

static int read_side(ct_interval *around, const constant_list *ends, size_t index)
{
    acb_t end;
    acb_init(end);
    ct_error error;
    const bool read = constant_evaluate(end, END_PRECISION, ends->items + index, &error) &&
                      (acb_is_real(end) || ct_fail(&error, "X0, X1, Y0 and Y1 must be real"));
    *around = doubles_around(acb_realref(end));
    acb_clear(end);
    return read ? CLI_SUCCESS : constants_refuse(ends, index, error.message);
}

/* The box is rounded outwards. */
static int read_sides(ct_interval sides[2], const constant_list *ends)
{
    ct_interval around[4];
    for (size_t i = 0; i < 4; i++) {
        const int status = read_side(around + i, ends, i);
        if (status != CLI_SUCCESS)
            return status;
    }
    sides[0] = (ct_interval){around[0].lo, around[1].hi};
    sides[1] = (ct_interval){around[2].lo, around[3].hi};
    if (sides[0].lo > sides[0].hi || sides[1].lo > sides[1].hi)
        return constants_refuse(ends, ends->count, "X0,X1,Y0,Y1 needs X0 <= X1 and Y0 <= Y1");
    return CLI_SUCCESS;
}

static int compile_box(const cli_call *call, const ode_problem *problem, const constant_list *ends,
                       size_t max_bytes)
{
    ct_interval sides[2] = {0};
    const int status = read_sides(sides, ends);
    if (status != CLI_SUCCESS)
        return status;
    emitter *e;
    const int started = compile_start(&e, call, "patches", problem);
    if (started != CLI_SUCCESS)
        return started;
    patch_cover cover;
    ct_error error;
    if (!patch_cover_init(&cover, &problem->ivp, sides, max_bytes, &error))
        return emit_abandon(call, e, error.message);
    emit_patches(e, &cover);
    patch_cover_clear(&cover);
    problem_note_rounding(call, box_find_rounding(&problem->ivp, &problem->formulas, sides));
    return emit_finish(call, e);
}

static int compile_problem(const cli_call *call, const ode_problem *problem, size_t max_bytes)
{
    constant_list ends;
    const bool box = cli_given(call, "box");
    int status = constants_read_ranges(&ends, call, box ? "box" : "domain", box ? 2 : 1);
    if (status == CLI_SUCCESS)
        status = (box ? compile_box : compile_real)(call, problem, &ends, max_bytes);
    constants_clear(&ends);
    return status;
}

static int run(const cli_call *call)
{
    if (cli_given(call, "box") && cli_given(call, "domain"))
        return cli_usage_error(call, "give only one of --domain and --box");
    long max_kib = DEFAULT_KIB;
    if (!cli_integer(&max_kib, call, "max-size", 1, MOST_KIB))
        return CLI_BAD_USAGE;
    ode_problem problem;
    int status = problem_read(&problem, call);
    if (status == CLI_SUCCESS)
        status = compile_problem(call, &problem, (size_t)max_kib * 1024);
    problem_clear(&problem);
    return status;
}

static const cli_option options[] = {
    PROBLEM_OPTIONS,
    {"domain", "A,B", "the interval to cover; its ends are numbers or formulas"},
    {"box", "X0,X1,Y0,Y1", "or the complex box X0 <= Re z <= X1, Y0 <= Im z <= Y1"},
    {"max-size", "KIB", "refuse tables larger than this (default 16384, at most 65536)"},
    EMIT_OPTIONS,
    {0},
};

const cli_command ode_compile_command = {
    .name = "compile",
    .summary = "Write the solution of an initial value problem as a fast, proved C function.",
    .operands = "EQUATION",
    .min_operands = 1,
    .max_operands = 1,
    .details =
        "NAME.h declares ct_interval NAME(ct_interval x), NAME_derivative, and array forms\n"
        "of both. They enclose the range over x, and give the whole line if x leaves the\n"
        "domain. Link NAME.c with `pkg-config --libs certab`. NAME is `solution` by default.\n"
        "With --box it declares ct_disc NAME(ct_disc z) and NAME_derivative instead.\n",
    .examples = "certab-gen ode compile \"x*f'' + f' + x*f = 0\" --initial 1 --domain 0,50 "
                "--name bessel0\n"
                "certab-gen ode compile \"f' + 2*x*f = 1\" --initial 0 --domain -10,10 "
                "--name dawson\n"
                "certab-gen ode compile \"f' + 2*x*f = 1\" --initial 0 --box -2,2,-1,1\n",
    .options = options,
    .run = run,
};
