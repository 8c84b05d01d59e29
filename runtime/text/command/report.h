/* Messages on standard error. Those that return an int return the exit status they stand for. */
#ifndef CT_TEXT_COMMAND_REPORT_H
#define CT_TEXT_COMMAND_REPORT_H

#include "runtime/formulas/syntax/error.h"
#include "runtime/text/command/command.h"

int cli_error(const cli_call *call, const char *format, ...) CT_PRINTF(2);
int cli_usage_error(const cli_call *call, const char *format, ...) CT_PRINTF(2);
void cli_note(const cli_call *call, const char *format, ...) CT_PRINTF(2);

/* An error in an expression, equation or numeral, with a caret under its place in `text`.
 * `origin` says where the text came from ("--scale", "line 3"), or is null. */
int cli_error_in_text(const cli_call *call, const char *origin, const char *text,
                      const ct_error *error);

/* An error in a file, as PATH:LINE: message. */
int cli_error_in_file(const cli_call *call, const char *path, const ct_error *error);

/* Flushes standard output. A closed pipe is no error; any other failure to write is. A command
 * that streams stops as soon as ferror(stdout), leaves errno alone and lets cli_main call this. */
int cli_finish_output(const cli_call *call, int status);

#endif
