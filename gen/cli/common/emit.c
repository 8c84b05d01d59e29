#include "gen/cli/common/emit.h"

#include "gen/emit/name.h"
#include "gen/emit/output.h"
#include "gen/support/buffer.h"
#include "gen/support/flint.h"
#include "runtime/text/command/options.h"
#include "runtime/text/command/report.h"

#include <string.h>

/* Words, each with its null. */
typedef struct {
    buffer bytes;
    size_t count;
} word_list;

static void end_word(word_list *words)
{
    buffer_add_char(&words->bytes, '\0');
    words->count++;
}

static void add_word(word_list *words, const char *word)
{
    buffer_add(&words->bytes, word);
    end_word(words);
}

static bool looks_like_option(const char *word)
{
    return strncmp(word, "--", 2) == 0 || strcmp(word, "-h") == 0;
}

static bool takes_value(const cli_command *command, const char *name)
{
    const cli_option *option = command->options;
    while (strcmp(option->name, name) != 0)
        option++;
    return option->value != NULL;
}

/* The files are the same wherever they are made, and whatever they replace. */
static bool is_recorded(const char *option, const char *template_name)
{
    if (strcmp(option, "force") == 0) /* for polynomials it also lifts a limit */
        return strcmp(template_name, "polynomials") == 0;
    return strcmp(option, "output") != 0;
}

static void add_options(word_list *words, const cli_call *call, const char *template_name)
{
    for (size_t i = 0; i < call->setting_count; i++) {
        const cli_setting setting = call->settings[i];
        if (!is_recorded(setting.name, template_name))
            continue;
        buffer_printf(&words->bytes, "--%s", setting.name);
        if (looks_like_option(setting.value))
            buffer_add_char(&words->bytes, '=');
        else if (takes_value(call->command, setting.name))
            end_word(words);
        add_word(words, setting.value);
    }
}

static word_list remaking_command(const cli_call *call, const char *template_name)
{
    word_list words = {0};
    for (const char *c = call->path; *c != '\0'; c++) {
        if (*c == ' ')
            end_word(&words);
        else
            buffer_add_char(&words.bytes, *c);
    }
    end_word(&words);
    bool options_first = false;
    for (size_t i = 0; i < call->operand_count; i++)
        options_first = options_first || looks_like_option(call->operands[i]);
    if (options_first) {
        add_options(&words, call, template_name);
        add_word(&words, "--");
    }
    for (size_t i = 0; i < call->operand_count; i++)
        add_word(&words, call->operands[i]);
    if (!options_first)
        add_options(&words, call, template_name);
    return words;
}

static int check_options(const cli_call *call, const char *name)
{
    if (name == NULL)
        return cli_usage_error(call, "--name is required");
    const char *const fault = emit_name_fault(name);
    if (fault != NULL)
        return cli_usage_error(call, "--name '%.80s' %s", name, fault);
    if (!call->command->internal && emit_name_is_public(name))
        return cli_usage_error(call, "--name '%.80s' is already used by libcertab", name);
    if (cli_value(call, "output", ".")[0] == '\0')
        return cli_usage_error(call, "--output is empty, but must name a folder");
    return CLI_SUCCESS;
}

/* The usual templates put the banner in both files. Of others, only their output can tell. */
static int check_files(const cli_call *call, const char *name)
{
    ct_error error;
    if (cli_given(call, "force") || cli_given(call, "template") || call->command->internal ||
        output_check(cli_value(call, "output", "."), name, &error))
        return CLI_SUCCESS;
    return cli_error(call, "%s", error.message);
}

int emit_start(emitter **e, const cli_call *call, const char *template_name,
               const char *default_name)
{
    const char *const name = cli_value(call, "name", default_name);
    *e = NULL;
    int status = check_options(call, name);
    if (status == CLI_SUCCESS)
        status = check_files(call, name);
    if (status != CLI_SUCCESS)
        return status;
    word_list words = remaking_command(call, template_name);
    const char **const command = flint_calloc(words.count + 1, sizeof *command);
    const char *word = buffer_text(&words.bytes);
    for (size_t i = 0; i < words.count; i++, word += strlen(word) + 1)
        command[i] = word;
    *e = emitter_new(template_name, name, command);
    flint_free(command);
    buffer_clear(&words.bytes);
    if (cli_given(call, "template"))
        emitter_use_template(*e, cli_value(call, "template", NULL));
    return CLI_SUCCESS;
}

int emit_finish(const cli_call *call, emitter *e)
{
    ct_error error;
    const bool written =
        emitter_write(e, cli_value(call, "output", "."), cli_given(call, "force"), &error);
    emitter_free(e);
    return written ? CLI_SUCCESS : cli_error(call, "%s", error.message);
}

int emit_abandon(const cli_call *call, emitter *e, const char *message)
{
    emitter_free(e);
    return cli_error(call, "%s", message);
}
