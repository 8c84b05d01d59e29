/* The command line of both programs: a tree of commands, each with its options and help.
 * Only --word and -h are options, so an operand or a value may begin with a minus sign. */
#ifndef CT_TEXT_COMMAND_COMMAND_H
#define CT_TEXT_COMMAND_COMMAND_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { CLI_SUCCESS = 0, CLI_BAD_INPUT = 1, CLI_BAD_USAGE = 2 };

#define CLI_ANY_NUMBER SIZE_MAX

typedef struct {
    const char *name;  /* without the dashes; null ends a list */
    const char *value; /* its value's name in the help; null for a switch */
    const char *help;
} cli_option;

typedef struct {
    const char *name, *value; /* a switch has the value "" */
} cli_setting;

typedef struct cli_command cli_command;

typedef struct {
    const cli_command *command;
    const char *path; /* the words that chose it, such as "certab-gen list moment" */
    const char **operands;
    size_t operand_count;
    cli_setting *settings; /* in the order given */
    size_t setting_count;
} cli_call;

/* A group has subcommands; any other command has `run`, which returns the exit status. */
struct cli_command {
    const char *name;
    const char *summary;  /* one line */
    const char *operands; /* for the usage line, such as "N|A..B" */
    size_t min_operands, max_operands;
    const char *details;        /* whole lines, or null */
    void (*more_details)(void); /* prints whole lines after those, or null */
    const char *examples;       /* whole lines, or null */
    const cli_option *options;
    int (*run)(const cli_call *call);
    const cli_command *const *subcommands; /* null ends the list */
    bool internal; /* for the build alone: not listed, not suggested, and free to change */
};

/* Runs the command that the arguments choose, then checks that standard output was written. */
int cli_main(const cli_command *program, int argc, char *const argv[]);

#endif
