#include "runtime/text/command/report.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { EXCERPT_REACH = 60 }; /* bytes shown on each side of a caret */

/* Users' text may hold control characters, which must not reach the terminal. */
static void print_visible(const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++)
        fputc((unsigned char)text[i] < ' ' || text[i] == 0x7F ? ' ' : text[i], stderr);
}

__attribute__((format(printf, 2, 0))) static void
print_message(const cli_call *call, const char *format, va_list arguments)
{
    char message[8192];
    vsnprintf(message, sizeof message, format, arguments);
    fprintf(stderr, "%.*s: ", (int)strcspn(call->path, " "), call->path);
    print_visible(message, strlen(message));
    fputc('\n', stderr);
}

void cli_note(const cli_call *call, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_message(call, format, arguments);
    va_end(arguments);
}

int cli_error(const cli_call *call, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_message(call, format, arguments);
    va_end(arguments);
    return CLI_BAD_INPUT;
}

int cli_usage_error(const cli_call *call, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    print_message(call, format, arguments);
    va_end(arguments);
    fprintf(stderr, "Try '%s --help'.\n", call->path);
    return CLI_BAD_USAGE;
}

static bool continues_character(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

static size_t count_characters(const char *text, size_t length)
{
    size_t count = 0;
    for (size_t i = 0; i < length; i++)
        count += !continues_character(text[i]);
    return count;
}

static void print_caret(const char *text, const ct_error *error)
{
    const size_t length = strlen(text);
    const size_t place = error->offset < length ? error->offset : length;
    size_t start = place > EXCERPT_REACH ? place - EXCERPT_REACH : 0;
    size_t end = length - place > EXCERPT_REACH ? place + EXCERPT_REACH : length;
    while (start < place && continues_character(text[start]))
        start++;
    while (end > place && continues_character(text[end]))
        end--;
    const char *const lead = start > 0 ? "  ..." : "  ";
    fputs(lead, stderr);
    print_visible(text + start, end - start);
    fprintf(stderr, "%s\n%*s^", end < length ? "..." : "",
            (int)(strlen(lead) + count_characters(text + start, place - start)), "");
    const size_t marked = error->length < end - place ? error->length : end - place;
    for (size_t i = count_characters(text + place, marked); i > 1; i--)
        fputc('~', stderr);
    fputc('\n', stderr);
}

int cli_error_in_text(const cli_call *call, const char *origin, const char *text,
                      const ct_error *error)
{
    cli_error(call, "%s%s%s", origin ? origin : "", origin ? ": " : "", error->message);
    if (error->length > 0)
        print_caret(text, error);
    return CLI_BAD_INPUT;
}

int cli_error_in_file(const cli_call *call, const char *path, const ct_error *error)
{
    const char *const name = strcmp(path, "-") == 0 ? "standard input" : path;
    if (error->line == 0)
        return cli_error(call, "%s: %s", name, error->message);
    return cli_error(call, "%s:%zu: %s", name, error->line, error->message);
}

int cli_finish_output(const cli_call *call, int status)
{
    if ((fflush(stdout) == 0 && !ferror(stdout)) || errno == EPIPE)
        return status;
    return cli_error(call, "cannot write to standard output: %s", strerror(errno));
}
