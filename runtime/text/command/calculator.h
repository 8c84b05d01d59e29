/* What an `eval` command does apart from arithmetic: expressions from operands and standard input,
 * variables, tables over a range, errors and the frame of each format. */
#ifndef CT_TEXT_COMMAND_CALCULATOR_H
#define CT_TEXT_COMMAND_CALCULATOR_H

#include "runtime/text/command/options.h"
#include "runtime/text/output/json.h"

#include <certab/base.h>

enum { CLI_MAX_VARIABLES = 256 };

typedef struct {
    output_format format;
    json_writer json; /* if that is the format: within the result's object */
} cli_output;

typedef struct {
    void *context;
    /* Null on failure. `release` accepts null. */
    void *(*compile)(void *context, const char *text, const char *const names[], size_t count,
                     ct_error *error);
    void (*release)(void *compiled);
    /* Gives a variable the value of an expression in those before it. */
    void (*assign)(void *context, size_t variable, const void *compiled);
    /* Writes a variable's rough value for the first column of a table, as 0.5 or 1+2i. */
    void (*label)(void *context, char *text, size_t size, size_t variable);
    /* Prints the value with no line end, and returns its width if it is text. Unless `note` is
     * null, it may write there why the value is unknown or wide. */
    int (*answer)(void *context, const void *compiled, cli_output *out, ct_error *note);
} cli_evaluator;

// clang-format off
#define CLI_CALCULATOR_OPTIONS \
    {"var", "NAME=VALUE", "give a variable a value; may be repeated"}, \
    {"range", "NAME=A..B", "print a table over evenly spaced points from A to B"}, \
    {"step", "H", "the exact distance between those points"}, \
    {"points", "N", "their number, ends included (default 11)"}, \
    CLI_FORMAT_OPTION
// clang-format on

/* For an evaluator: a label from two numerals, and a disc in tsv or JSON from three. */
void cli_write_label(char *text, size_t size, const char *re, const char *im);
void cli_print_disc(cli_output *out, const char *re, const char *im, const char *rad, bool flag);

/* Returns the exit status. */
int cli_calculate(const cli_call *call, const cli_evaluator *evaluator);

#endif
