/* The subcommands of `list` that sum over partitions. */
#include "gen/cli/list.h"

#include "gen/cli/polynomials.h"
#include "gen/combinatorics/listing/listing.h"
#include "runtime/text/command/options.h"
#include "runtime/text/command/report.h"

#include <errno.h>
#include <time.h>
#include <unistd.h>

/* Minutes of work, and some hundred gigabytes. */
static const unsigned long MOST_TERMS = 1000000000;

typedef struct {
    double total;
    bool shows_progress, has_shown;
    clock_t next_report; /* processor time, so that waiting for a pager draws nothing over it */
    int write_error;
} output_state;

static bool write_piece(const char *bytes, size_t length, uint64_t terms, void *context)
{
    output_state *const state = context;
    if (fwrite(bytes, 1, length, stdout) != length) {
        state->write_error = errno;
        return false;
    }
    if (state->shows_progress && clock() >= state->next_report) {
        fprintf(stderr, "\r%ju terms, %.0f%%", (uintmax_t)terms,
                100 * (double)terms / state->total);
        state->has_shown = true;
        state->next_report = clock() + CLOCKS_PER_SEC / 4;
    }
    return true;
}

static int list_terms(const cli_call *call, terms_kind kind)
{
    output_format format;
    if (!cli_format_among(&format, call, listing_formats))
        return CLI_BAD_USAGE;
    polynomials_request request;
    const int status = polynomials_read(&request, call, kind, call->operands[0], MOST_TERMS);
    if (status != CLI_SUCCESS)
        return status;
    output_state state = {.total = request.terms,
                          .shows_progress = isatty(STDERR_FILENO) && !isatty(STDOUT_FILENO),
                          .next_report = CLOCKS_PER_SEC};
    const terms_outcome outcome = listing_write(&request.range, format, write_piece, &state);
    if (state.has_shown)
        fprintf(stderr, "\r%40s\r", "");
    if (outcome == TERMS_CHECK_FAILED)
        return cli_error(call, "internal error: the coefficients failed their sum check");
    errno = state.write_error; /* for cli_main to report */
    return CLI_SUCCESS;
}

static int list_partitions(const cli_call *call)
{
    return list_terms(call, TERMS_PARTITIONS);
}

static int list_logderiv(const cli_call *call)
{
    return list_terms(call, TERMS_LOGDERIV);
}

static int list_cumulant(const cli_call *call)
{
    return list_terms(call, TERMS_CUMULANT);
}

static int list_moment(const cli_call *call)
{
    return list_terms(call, TERMS_MOMENT);
}

static int list_joint_cumulant(const cli_call *call)
{
    return list_terms(call, TERMS_JOINT_CUMULANT);
}

// clang-format off
#define OPTION_FORMAT \
    {"format", "FORMAT", "text (default), paper, tsv, json, latex, c, pari, sympy, mathematica"}

static const cli_option plain_options[] = {
    OPTION_FORMAT, POLYNOMIALS_OPTION_ORDER, POLYNOMIALS_OPTION_FORCE, {0}};
static const cli_option moment_options[] = {
    OPTION_FORMAT, POLYNOMIALS_OPTION_CENTRAL, POLYNOMIALS_OPTION_ORDER, POLYNOMIALS_OPTION_FORCE,
    {0}};
static const cli_option joint_options[] = {
    OPTION_FORMAT, POLYNOMIALS_OPTION_CENTRAL, POLYNOMIALS_OPTION_FORCE, {0}};
// clang-format on

const cli_command list_partitions_command = {
    .name = "partitions",
    .summary = "List the partitions of an integer.",
    .operands = "N|A..B",
    .min_operands = 1,
    .max_operands = 1,
    .details = "In the paper's order the largest part falls, and the other parts rise\n"
               "lexicographically: 6, 5 1, 4 1 1, 4 2, 3 1 1 1, ...\n",
    .examples = "certab-gen list partitions 6\n"
                "certab-gen list partitions 6 --sort reverse-lex\n",
    .options = plain_options,
    .run = list_partitions,
};

const cli_command list_logderiv_command = {
    .name = "logderiv",
    .summary = "List a coefficient of f'/f in those of the series f.",
    .operands = "N|A..B",
    .min_operands = 1,
    .max_operands = 1,
    .details = "For f = 1 + a1 x + a2 x^2 + ... and f'/f = c0 + c1 x + ..., this is cN,\n"
               "which has a term for each partition of N + 1.\n",
    .examples = "certab-gen list logderiv 0..2 --format paper\n"
                "certab-gen list logderiv 20 --format pari >c20.gp\n",
    .options = plain_options,
    .run = list_logderiv,
};

const cli_command list_cumulant_command = {
    .name = "cumulant",
    .summary = "List a cumulant in terms of the moments.",
    .operands = "N|A..B",
    .min_operands = 1,
    .max_operands = 1,
    .details = "k is a cumulant, m a moment and mu a central moment. With --central, k1 is\n"
               "still the mean m1.\n",
    .examples = "certab-gen list cumulant 4\n"
                "certab-gen list cumulant 2..8 --central --format latex\n",
    .options = moment_options,
    .run = list_cumulant,
};

const cli_command list_moment_command = {
    .name = "moment",
    .summary = "List a moment in terms of the cumulants.",
    .operands = "N|A..B",
    .min_operands = 1,
    .max_operands = 1,
    .details = "k is a cumulant, m a moment and mu a central moment.\n",
    .examples = "certab-gen list moment 1..4\n"
                "certab-gen list moment 6 --central --format sympy >mu6.py\n",
    .options = moment_options,
    .run = list_moment,
};

const cli_command list_joint_cumulant_command = {
    .name = "joint-cumulant",
    .summary = "List a joint cumulant in terms of the joint moments.",
    .operands = "N|A..B|I,J,...",
    .min_operands = 1,
    .max_operands = 1,
    .details = "N is a number of distinct variables. A multi-index says how often each\n"
               "variable occurs: 2,1 is the cumulant of X1, X1 and X2. m(1,3) is the mean of\n"
               "X1 X3.\n",
    .examples = "certab-gen list joint-cumulant 3\n"
                "certab-gen list joint-cumulant 2,2 --central\n",
    .options = joint_options,
    .run = list_joint_cumulant,
};
