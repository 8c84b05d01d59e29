#include "runtime/text/command/options.h"

#include "runtime/text/command/report.h"
#include "runtime/text/input/text.h"

#include <stdio.h>
#include <string.h>

const char *cli_value(const cli_call *call, const char *name, const char *fallback)
{
    for (size_t i = call->setting_count; i-- > 0;)
        if (strcmp(call->settings[i].name, name) == 0)
            return call->settings[i].value;
    return fallback;
}

bool cli_given(const cli_call *call, const char *name)
{
    return cli_value(call, name, NULL) != NULL;
}

bool cli_choice(size_t *result, const cli_call *call, const char *name, const char *const choices[])
{
    const char *const value = cli_value(call, name, NULL);
    if (value == NULL)
        return true;
    char listed[256] = "";
    for (size_t i = 0; choices[i] != NULL; i++) {
        if (strcmp(value, choices[i]) == 0) {
            *result = i;
            return true;
        }
        const size_t used = strlen(listed);
        snprintf(listed + used, sizeof listed - used, "%s%s", i > 0 ? ", " : "", choices[i]);
    }
    cli_usage_error(call, "--%s is '%.80s', but must be one of: %s", name, value, listed);
    return false;
}

bool cli_format_among(output_format *format, const cli_call *call, const output_format offered[])
{
    const char *names[FORMAT_COUNT + 1] = {0};
    for (size_t i = 0; offered[i] != FORMAT_COUNT; i++)
        names[i] = format_name(offered[i]);
    size_t choice = 0;
    const bool valid = cli_choice(&choice, call, "format", names);
    *format = offered[choice];
    return valid;
}

bool cli_format(output_format *format, const cli_call *call)
{
    static const output_format usual[] = {FORMAT_TEXT, FORMAT_TSV, FORMAT_JSON, FORMAT_COUNT};
    return cli_format_among(format, call, usual);
}

bool cli_integer(long *result, const cli_call *call, const char *name, long min, long max)
{
    const char *const value = cli_value(call, name, NULL);
    if (value == NULL)
        return true;
    if (text_parse_integer(result, value, strlen(value)) && *result >= min && *result <= max)
        return true;
    cli_usage_error(call, "--%s is '%.80s', but must be a whole number from %ld to %ld", name,
                    value, min, max);
    return false;
}
