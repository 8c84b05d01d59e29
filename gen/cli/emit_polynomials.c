#include "gen/cli/emit_polynomials.h"

#include "gen/cli/emit.h"
#include "gen/cli/polynomials.h"
#include "gen/tables/polynomials/polynomials.h"
#include "runtime/text/command/report.h"

enum { MOST_TERMS_UNFORCED = 250000 };

#define DETAILS                                                                                    \
    "For one order, NAME.h declares  ct_interval NAME(const ct_interval inputs[])\n"               \
    "and for a range,  void NAME(ct_interval results[], const ct_interval inputs[]).\n"            \
    "Link with libcertab. The limit is 250000 terms, or 1000000 with --force.\n"

static int run(const cli_call *call, terms_kind kind, const char *default_name)
{
    emitter *e;
    const int started = emit_start(&e, call, "polynomials", default_name);
    if (started != CLI_SUCCESS)
        return started;
    const char *const operand = call->operands[0];
    polynomials_request request;
    int status = polynomials_read(&request, call, kind, operand, MOST_TERMS_UNFORCED);
    if (status == CLI_SUCCESS && request.terms > EMIT_MAX_TERMS)
        status = cli_error(call, "a table has at most %d terms, even with --force", EMIT_MAX_TERMS);
    if (status == CLI_SUCCESS && !emit_polynomials(e, &request.range))
        status = cli_error(call, "the coefficients failed their sum check; please report this");
    if (status != CLI_SUCCESS) {
        emitter_free(e);
        return status;
    }
    emit_value(e, "kind", "%s", call->command->name);
    emit_value(e, "is_range", "%d", request.is_range);
    return emit_finish(call, e);
}

static int run_partitions(const cli_call *call)
{
    return run(call, TERMS_PARTITIONS, "partitions");
}

static int run_logderiv(const cli_call *call)
{
    return run(call, TERMS_LOGDERIV, "logderiv");
}

static int run_cumulant(const cli_call *call)
{
    return run(call, TERMS_CUMULANT, "cumulant");
}

static int run_moment(const cli_call *call)
{
    return run(call, TERMS_MOMENT, "moment");
}

static int run_joint_cumulant(const cli_call *call)
{
    return run(call, TERMS_JOINT_CUMULANT, "joint_cumulant");
}

// clang-format off
#define OPTION_FORCE {"force", NULL, "allow more terms, and replace files that certab-gen did not make"}
// clang-format on

static const cli_option plain_options[] = {
    EMIT_OPTIONS_BUT_FORCE, POLYNOMIALS_OPTION_ORDER, OPTION_FORCE, {0}};
static const cli_option moment_options[] = {EMIT_OPTIONS_BUT_FORCE,
                                            POLYNOMIALS_OPTION_CENTRAL,
                                            POLYNOMIALS_OPTION_ORDER,
                                            OPTION_FORCE,
                                            {0}};
static const cli_option joint_options[] = {
    EMIT_OPTIONS_BUT_FORCE, POLYNOMIALS_OPTION_CENTRAL, OPTION_FORCE, {0}};

const cli_command emit_partitions_command = {
    .name = "partitions",
    .summary = "Write the partitions of N, as a sum of products with coefficient 1.",
    .operands = "N|A..B",
    .min_operands = 1,
    .max_operands = 1,
    .details = "inputs[j - 1] stands for a part of size j.\n" DETAILS,
    .examples = "certab-gen emit partitions 10 --name parts10\n",
    .options = plain_options,
    .run = run_partitions,
};

const cli_command emit_logderiv_command = {
    .name = "logderiv",
    .summary = "Write the coefficient c_N of f'/f, from the series of f.",
    .operands = "N|A..B",
    .min_operands = 1,
    .max_operands = 1,
    .details = "inputs[j - 1] is a_j, where f = 1 + a_1 x + a_2 x^2 + ...\n" DETAILS,
    .examples = "certab-gen emit logderiv 20 --name c20\n"
                "certab-gen emit logderiv 0..7 --name dlog --output tables\n",
    .options = plain_options,
    .run = run_logderiv,
};

const cli_command emit_cumulant_command = {
    .name = "cumulant",
    .summary = "Write the cumulant of order N, from moments.",
    .operands = "N|A..B",
    .min_operands = 1,
    .max_operands = 1,
    .details = "inputs[j - 1] is the moment of order j.\n" DETAILS,
    .examples = "certab-gen emit cumulant 6 --name kappa6\n"
                "certab-gen emit cumulant 2..8 --central --name kappas\n",
    .options = moment_options,
    .run = run_cumulant,
};

const cli_command emit_moment_command = {
    .name = "moment",
    .summary = "Write the moment of order N, from cumulants.",
    .operands = "N|A..B",
    .min_operands = 1,
    .max_operands = 1,
    .details = "inputs[j - 1] is the cumulant of order j.\n" DETAILS,
    .examples = "certab-gen emit moment 6 --name mu6\n"
                "certab-gen emit moment 1..8 --name moments\n",
    .options = moment_options,
    .run = run_moment,
};

const cli_command emit_joint_cumulant_command = {
    .name = "joint-cumulant",
    .summary = "Write the joint cumulant of N variables or of a multi-index, from joint moments.",
    .operands = "N|A..B|I,J,...",
    .min_operands = 1,
    .max_operands = 1,
    .details = "The header says which joint moment each of the inputs is.\n" DETAILS,
    .examples = "certab-gen emit joint-cumulant 4 --name kappa_xyzw\n"
                "certab-gen emit joint-cumulant 2,1 --name kappa_xxy\n",
    .options = joint_options,
    .run = run_joint_cumulant,
};
