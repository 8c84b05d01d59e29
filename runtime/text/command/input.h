/* The options that steer the reader, for every command that reads a file of numbers. */
#ifndef CT_TEXT_COMMAND_INPUT_H
#define CT_TEXT_COMMAND_INPUT_H

#include "runtime/text/command/command.h"
#include "runtime/text/input/numbers.h"

/* Entries for a command's list of cli_option. */
/* clang-format off */
#define INPUT_OPTIONS \
    {"column", "NAME|N", "read this column of a table, counting from 1"}, \
    {"layout", "KIND", "list, table or b-file (default: auto, as for\nthe next three)"}, \
    {"separator", "NAME", "comma, semicolon, tab, space or bar"}, \
    {"decimal", "MARK", "point or comma; the other may then group thousands"}, \
    {"header", "yes|no", "whether the first row names the columns"}, \
    {"skip", "N", "pass over the first N lines"}
/* clang-format on */

/* Reads the file as the call's options say; `content` is a sum of INPUT_SEQUENCE and INPUT_COMPLEX,
 * or INPUT_DATA. Prints any message and returns the exit status. On success, input_clear. */
int input_load(input_numbers *numbers, const cli_call *call, const char *path, unsigned content);

/* The order of the first moment or cumulant in a file: that of --first-order, if `stated` is not
 * negative; else a b-file's first index; else 1, with a note if the entry could be the moment of
 * order 0. */
long input_first_order(const cli_call *call, const input_numbers *numbers, long stated,
                       bool is_moment_one);

#endif
