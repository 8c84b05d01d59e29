#include "config.h"

#include "runtime/text/command/command.h"

#include "runtime/formulas/syntax/nearest.h"
#include "runtime/text/command/help.h"
#include "runtime/text/command/report.h"

#include <fenv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char **at;
    size_t count;
} word_list;

static bool is_option(const char *word)
{
    return word[0] == '-' && word[1] == '-' && word[2] >= 'a' && word[2] <= 'z';
}

static bool has_word(word_list words, const char *wanted)
{
    for (size_t i = 0; i < words.count && strcmp(words.at[i], "--") != 0; i++)
        if (strcmp(words.at[i], wanted) == 0)
            return true;
    return false;
}

static int refuse_word(const cli_call *call, const char *kind, const char *dashes,
                       const ct_nearest *nearest)
{
    const int length = nearest->length > 80 ? 80 : (int)nearest->length;
    if (nearest->name == NULL)
        return cli_usage_error(call, "unknown %s '%s%.*s'", kind, dashes, length, nearest->word);
    return cli_usage_error(call, "unknown %s '%s%.*s'; did you mean '%s%s'?", kind, dashes, length,
                           nearest->word, dashes, nearest->name);
}

/* Removes the word that names a subcommand and returns that subcommand. Options may precede it.
 * If there is none, `nearest` holds the word that stood in its place, if any. */
static const cli_command *take_subcommand(const cli_command *group, word_list *words,
                                          ct_nearest *nearest)
{
    for (size_t i = 0; i < words->count; i++) {
        const char *const word = words->at[i];
        for (const cli_command *const *sub = group->subcommands; *sub != NULL; sub++) {
            if (strcmp(word, (*sub)->name) == 0) {
                memmove(words->at + i, words->at + i + 1, (--words->count - i) * sizeof *words->at);
                return *sub;
            }
        }
        const bool may_be_value = i > 0 && is_option(words->at[i - 1]);
        if (!is_option(word) && !may_be_value) {
            *nearest = ct_nearest_start(word, strlen(word));
            for (const cli_command *const *sub = group->subcommands; *sub != NULL; sub++)
                if (!(*sub)->internal)
                    ct_nearest_offer(nearest, (*sub)->name);
            break;
        }
    }
    return NULL;
}

/* Reads the option at words.at[*index], and its value. */
static int take_option(cli_call *call, word_list words, size_t *index)
{
    const char *const name = words.at[*index] + 2;
    const size_t length = strcspn(name, "=");
    ct_nearest nearest = ct_nearest_start(name, length);
    for (const cli_option *option = call->command->options; option && option->name; option++) {
        if (strlen(option->name) != length || memcmp(option->name, name, length) != 0) {
            ct_nearest_offer(&nearest, option->name);
            continue;
        }
        const char *value = name[length] == '=' ? name + length + 1 : NULL;
        if (option->value == NULL && value != NULL)
            return cli_usage_error(call, "--%s takes no value", option->name);
        if (option->value != NULL && value == NULL) {
            if (++*index == words.count)
                return cli_usage_error(call, "--%s needs a value: %s", option->name, option->value);
            value = words.at[*index];
        }
        call->settings[call->setting_count++] = (cli_setting){option->name, value ? value : ""};
        return CLI_SUCCESS;
    }
    return refuse_word(call, "option", "--", &nearest);
}

static int run_leaf(cli_call *call, word_list words)
{
    const cli_command *const command = call->command;
    bool options_ended = false;
    for (size_t i = 0; i < words.count; i++) {
        if (!options_ended && strcmp(words.at[i], "--") == 0)
            options_ended = true;
        else if (options_ended || !is_option(words.at[i]))
            call->operands[call->operand_count++] = words.at[i];
        else if (take_option(call, words, &i) != CLI_SUCCESS)
            return CLI_BAD_USAGE;
    }
    if (call->operand_count < command->min_operands)
        return cli_usage_error(call, "missing operand; expected %s", command->operands);
    if (call->operand_count > command->max_operands)
        return cli_usage_error(call, "extra operand '%.80s'",
                               call->operands[command->max_operands]);
    return command->run(call);
}

static int run_tree(cli_call call, word_list words)
{
    char path[128];
    snprintf(path, sizeof path, "%s", call.command->name);
    call.path = path;
    if (has_word(words, "--version")) {
        printf("%s %s\n", path, PACKAGE_VERSION);
        return CLI_SUCCESS;
    }
    ct_nearest unknown = {0};
    while (call.command->subcommands != NULL) {
        const cli_command *const sub = take_subcommand(call.command, &words, &unknown);
        if (sub == NULL)
            break;
        call.command = sub;
        snprintf(path + strlen(path), sizeof path - strlen(path), " %s", sub->name);
    }
    if (has_word(words, "--help") || has_word(words, "-h")) {
        cli_print_help(call.command, path);
        return CLI_SUCCESS;
    }
    if (call.command->subcommands == NULL)
        return run_leaf(&call, words);
    if (unknown.word != NULL)
        return refuse_word(&call, "command", "", &unknown);
    if (words.count > 0)
        return cli_usage_error(&call, "'%.80s' needs a command to go with it", words.at[0]);
    return cli_usage_error(&call, "missing command");
}

int cli_main(const cli_command *program, int argc, char *const argv[])
{
    /* Linking with -Ofast turns on flush-to-zero before main. */
    fesetenv(FE_DFL_ENV);
    const size_t count = argc > 1 ? (size_t)argc - 1 : 0;
    const word_list words = {calloc(count + 1, sizeof *words.at), count};
    const cli_call call = {.command = program,
                           .path = program->name,
                           .operands = calloc(count + 1, sizeof *call.operands),
                           .settings = calloc(count + 1, sizeof *call.settings)};
    int status;
    if (words.at == NULL || call.operands == NULL || call.settings == NULL) {
        status = cli_error(&call, "out of memory");
    } else {
        for (size_t i = 0; i < count; i++)
            words.at[i] = argv[i + 1];
        status = run_tree(call, words);
    }
    free(words.at);
    free(call.operands);
    free(call.settings);
    return cli_finish_output(&call, status);
}
