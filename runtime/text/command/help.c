#include "runtime/text/command/help.h"

#include "runtime/formulas/syntax/catalogue.h"

#include <stdio.h>
#include <string.h>

enum { HELP_COLUMN = 24, LINE_WIDTH = 80 };

/* Prints the lines of a text from column `indent`, `used` columns being taken on the first. */
static void print_indented(const char *text, int used, int indent)
{
    if (used >= indent) {
        putchar('\n');
        used = 0;
    }
    while (*text != '\0') {
        const size_t length = strcspn(text, "\n");
        printf("%*s%.*s\n", length > 0 ? indent - used : 0, "", (int)length, text);
        text += length + (text[length] == '\n');
        used = 0;
    }
}

static void print_option(const char *name, const char *value, const char *help)
{
    print_indented(help, printf("  --%s %s ", name, value ? value : ""), HELP_COLUMN);
}

/* Prints name(parameters), or the bare name for a constant or a function of x alone. */
static void print_call(int *column, const char *name, const char *parameters, int length)
{
    const bool bare = length == 0 || strcmp(parameters, "x") == 0;
    if (*column + 1 + (int)strlen(name) + (bare ? 0 : length + 2) > LINE_WIDTH)
        *column = printf("\n ") - 1;
    *column += bare ? printf(" %s", name) : printf(" %s(%.*s)", name, length, parameters);
}

void cli_print_functions(void)
{
    int column = LINE_WIDTH;
    printf("\nExpressions have + - * / ^ and these constants and functions:");
    for (const ct_entry *entry = ct_catalogue; entry < ct_catalogue + CT_CATALOGUE_SIZE; entry++) {
        const char *const all = entry->parameters;
        if (strchr(entry->kinds, '|') != NULL)
            print_call(&column, entry->name, all, (int)(strrchr(all, ',') - all));
        print_call(&column, entry->name, all, (int)strlen(all));
    }
    putchar('\n');
}

void cli_print_help(const cli_command *command, const char *path)
{
    const char *const operands = command->subcommands ? "COMMAND ..." : command->operands;
    printf("Usage: %s", path);
    if (operands != NULL)
        printf(" %s", operands);
    printf(" [OPTION]...\n%s\n", command->summary);
    if (command->internal)
        puts("This command is internal to the build of libcertab, and may change in any release.");
    if (command->details != NULL)
        printf("\n%s", command->details);
    if (command->more_details != NULL)
        command->more_details();
    if (command->subcommands != NULL) {
        puts("\nCommands (each has its own --help):");
        for (const cli_command *const *sub = command->subcommands; *sub != NULL; sub++)
            if (!(*sub)->internal)
                print_indented((*sub)->summary, printf("  %s ", (*sub)->name), HELP_COLUMN);
    }
    puts("\nOptions:");
    for (const cli_option *option = command->options; option && option->name; option++)
        print_option(option->name, option->value, option->help);
    print_option("help", NULL, "show this help");
    print_option("version", NULL, "show the version");
    if (command->examples != NULL) {
        puts("\nExamples:");
        print_indented(command->examples, 0, 2);
    }
    puts("\nExit status: 0 success, 1 bad input or an unreachable request, 2 bad usage.");
}
