#include "runtime/text/command/options.h"

#include "runtime/formulas/syntax/numeral.h"
#include "runtime/text/command/report.h"

#include <limits.h>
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

bool cli_parse_integer(long *result, const char *text, size_t length)
{
    const size_t minus = ct_minus_scan(text, length);
    const size_t start = length > 0 && text[0] == '+' ? 1 : minus;
    long size = 0;
    for (size_t i = start; i < length; i++) {
        if (text[i] < '0' || text[i] > '9')
            return false;
        const int digit = text[i] - '0';
        size = size > (LONG_MAX - digit) / 10 ? LONG_MAX : 10 * size + digit;
    }
    *result = minus > 0 ? -size : size;
    return start < length;
}

bool cli_integer(long *result, const cli_call *call, const char *name, long min, long max)
{
    const char *const value = cli_value(call, name, NULL);
    if (value == NULL)
        return true;
    if (cli_parse_integer(result, value, strlen(value)) && *result >= min && *result <= max)
        return true;
    cli_usage_error(call, "--%s is '%.80s', but must be a whole number from %ld to %ld", name,
                    value, min, max);
    return false;
}
