#include "runtime/text/command/input.h"

#include "runtime/text/command/options.h"
#include "runtime/text/command/report.h"

#include <string.h>

static bool read_separator(char *separator, const cli_call *call)
{
    static const char *const names[] = {"comma", "semicolon", "tab", "space", "bar", NULL};
    static const char marks[] = ",;\t |";
    const char *const value = cli_value(call, "separator", "");
    size_t choice = strlen(marks);
    if (strlen(value) == 1 && strchr(marks, value[0]) != NULL)
        choice = strcspn(marks, value);
    else if (!cli_choice(&choice, call, "separator", names))
        return false;
    *separator = marks[choice];
    return true;
}

static bool read_options(input_options *options, const cli_call *call)
{
    /* In the order of their enumerations. */
    static const char *const layouts[] = {"auto", "list", "table", "b-file", NULL};
    static const char *const decimals[] = {"auto", "point", "comma", NULL};
    static const char *const headers[] = {"auto", "yes", "no", NULL};
    size_t layout = 0, decimal = 0, header = 0;
    long skip = 0;
    if (!cli_choice(&layout, call, "layout", layouts) ||
        !cli_choice(&decimal, call, "decimal", decimals) ||
        !cli_choice(&header, call, "header", headers) ||
        !cli_integer(&skip, call, "skip", 0, INPUT_MAX_CELLS))
        return false;
    options->column = cli_value(call, "column", NULL);
    options->layout = (input_layout)layout;
    options->decimal = (input_decimal)decimal;
    options->header = (input_header)header;
    options->skip = (size_t)skip;
    return read_separator(&options->separator, call);
}

int input_load(input_numbers *numbers, const cli_call *call, const char *path, unsigned content)
{
    input_options options = {.content = content};
    ct_error error;
    if (!read_options(&options, call))
        return CLI_BAD_USAGE;
    if (!input_read(numbers, path, &options, &error))
        return cli_error_in_file(call, path, &error);
    if (numbers->remark[0] != '\0')
        cli_note(call, "note: %s", numbers->remark);
    return CLI_SUCCESS;
}

long input_first_order(const cli_call *call, const input_numbers *numbers, long stated,
                       bool is_moment_one)
{
    if (stated >= 0 || numbers->indexed)
        return stated >= 0 ? stated : numbers->first_index;
    if (is_moment_one)
        cli_note(call, "note: the first entry, 1, is taken as the mean; if it is the moment of "
                       "order 0, give --first-order 0");
    return 1;
}
