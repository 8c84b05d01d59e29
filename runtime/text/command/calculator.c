#include "config.h"

#include "runtime/text/command/calculator.h"

#include "runtime/text/command/lines.h"
#include "runtime/text/command/report.h"
#include "runtime/text/command/variables.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LABEL_WIDTH = 18, COLUMN_WIDTH = 36, MOST_TABLE_NOTES = 5 };

typedef struct {
    char *text;
    void *compiled;
} column;

typedef struct {
    const cli_call *call;
    const cli_evaluator *evaluator;
    cli_variables variables;
    cli_output out;
    column *columns; /* the expressions of a table */
    size_t column_count;
    size_t notes;
    int status;
} calculator;

static bool is_table(const calculator *c)
{
    return c->variables.range.count > 0;
}

void cli_write_label(char *text, size_t size, const char *re, const char *im)
{
    if (strcmp(im, "0") == 0)
        snprintf(text, size, "%s", re);
    else
        snprintf(text, size, "%s%s%si", re, im[0] == '-' ? "" : "+", im);
}

void cli_print_disc(cli_output *out, const char *re, const char *im, const char *rad, bool flag)
{
    if (out->format == FORMAT_TSV) {
        printf("%s\t%s\t%s\t%d", re, im, rad, flag);
        return;
    }
    json_string(&out->json, "re", re);
    json_string(&out->json, "im", im);
    json_string(&out->json, "rad", rad);
    json_bool(&out->json, "holomorphic", flag);
}

static void open_result(calculator *c, const char *text)
{
    json_object(json_line(&c->out.json, 2), NULL);
    json_foreign_string(&c->out.json, "expression", text);
    if (is_table(c))
        json_foreign_string(&c->out.json, "at", c->variables.point);
}

static void close_result(json_writer *json, const char *key, const ct_error *remark)
{
    if (remark->message[0] != '\0') {
        json_object(json, key);
        json_foreign_string(json, "message", remark->message);
        json_integer(json, "offset", (intmax_t)remark->offset);
        json_integer(json, "length", (intmax_t)remark->length);
        json_close(json);
    }
    json_close(json);
}

/* Flushes first, so that a message follows the line it is about. */
static void report(const calculator *c, const char *origin, const char *text, const ct_error *error)
{
    fflush(stdout);
    cli_error_in_text(c->call, origin, text, error);
}

static void refuse(calculator *c, const char *origin, const char *text, const ct_error *error)
{
    c->status = CLI_BAD_INPUT;
    if (c->out.format == FORMAT_JSON && !is_table(c)) {
        open_result(c, text);
        close_result(&c->out.json, "error", error);
        return;
    }
    if (c->out.format == FORMAT_TSV && !is_table(c))
        printf("error\t%s\n", error->message);
    report(c, origin, text, error);
}

/* Leaves in `note` only what is still to be reported. */
static int answer(calculator *c, const char *text, const void *compiled, ct_error *note)
{
    const cli_evaluator *const evaluator = c->evaluator;
    const bool wanted = c->notes <= MOST_TABLE_NOTES;
    note->message[0] = '\0';
    if (c->out.format != FORMAT_JSON)
        return evaluator->answer(evaluator->context, compiled, &c->out, wanted ? note : NULL);
    open_result(c, text);
    evaluator->answer(evaluator->context, compiled, &c->out, note);
    close_result(&c->out.json, "note", note);
    note->message[0] = '\0';
    return 0;
}

static void add_column(calculator *c, const char *text, void *compiled)
{
    column *const grown = realloc(c->columns, (c->column_count + 1) * sizeof *grown);
    char *const copy = grown != NULL ? strdup(text) : NULL;
    if (grown != NULL)
        c->columns = grown;
    if (copy != NULL) {
        c->columns[c->column_count++] = (column){copy, compiled};
        return;
    }
    c->evaluator->release(compiled);
    c->status = cli_error(c->call, "out of memory");
}

static void take_expression(calculator *c, const char *origin, const char *text)
{
    ct_error remark;
    void *const compiled = cli_variables_compile(&c->variables, text, &remark);
    if (compiled == NULL) {
        refuse(c, origin, text, &remark);
    } else if (is_table(c)) {
        add_column(c, text, compiled);
    } else {
        answer(c, text, compiled, &remark);
        c->evaluator->release(compiled);
        if (c->out.format != FORMAT_JSON)
            putchar('\n');
        if (remark.message[0] != '\0')
            report(c, origin, text, &remark);
    }
}

/* In tsv even a blank line has its answer, so that the lines stay in step. */
static void take_lines(calculator *c)
{
    struct stat input;
    const bool awaited = fstat(STDIN_FILENO, &input) != 0 || !S_ISREG(input.st_mode);
    cli_lines lines = {0};
    while (!ferror(stdout) && cli_lines_next(&lines)) {
        char origin[32];
        snprintf(origin, sizeof origin, "line %zu", lines.number);
        if (lines.text == NULL) {
            refuse(c, origin, "", &lines.fault);
        } else {
            lines.text[strcspn(lines.text, "#")] = '\0';
            if (lines.text[strspn(lines.text, " \t")] != '\0' ||
                (c->out.format == FORMAT_TSV && !is_table(c)))
                take_expression(c, origin, lines.text);
        }
        if (awaited)
            fflush(stdout);
    }
    cli_lines_clear(&lines);
}

static void separate(const calculator *c, size_t index, int printed)
{
    const int gap = (index == 0 ? LABEL_WIDTH : COLUMN_WIDTH) - printed;
    if (c->out.format == FORMAT_TEXT)
        printf("%*s  ", gap > 0 ? gap : 0, "");
    else if (c->out.format == FORMAT_TSV)
        putchar('\t');
}

/* Reports the first note of the row, after it. */
static void print_row(calculator *c)
{
    ct_error note, first_note;
    const char *noted = NULL;
    int printed = c->out.format != FORMAT_JSON ? printf("%s", c->variables.label) : 0;
    for (size_t i = 0; i < c->column_count; i++) {
        separate(c, i, printed);
        printed = answer(c, c->columns[i].text, c->columns[i].compiled, &note);
        if (noted == NULL && note.message[0] != '\0') {
            noted = c->columns[i].text;
            first_note = note;
        }
    }
    if (c->out.format != FORMAT_JSON)
        putchar('\n');
    if (noted == NULL)
        return;
    if (c->notes++ == MOST_TABLE_NOTES)
        (void)ct_fail(&first_note, "from here on, wide and unknown results are not explained");
    char origin[160];
    snprintf(origin, sizeof origin, "%.60s = %.80s", c->variables.names[0], c->variables.label);
    report(c, origin, noted, &first_note);
}

static void print_table(calculator *c)
{
    if (c->out.format == FORMAT_TEXT) {
        int printed = printf("%s", c->variables.names[0]);
        for (size_t i = 0; i < c->column_count; i++) {
            separate(c, i, printed);
            printed = printf("%s", c->columns[i].text);
        }
        putchar('\n');
    }
    for (long k = 0; k < c->variables.range.count && !ferror(stdout); k++) {
        c->status = cli_variables_assign(&c->variables, k);
        if (c->status != CLI_SUCCESS)
            return;
        print_row(c);
    }
}

static void take_operands(calculator *c)
{
    const cli_call *const call = c->call;
    if (c->out.format == FORMAT_JSON) {
        c->out.json = json_begin(stdout);
        json_array(&c->out.json, "results");
    }
    for (size_t i = 0; i < call->operand_count && !ferror(stdout); i++) {
        if (strcmp(call->operands[i], "-") == 0)
            take_lines(c);
        else if (!cli_is_assignment(call->operands[i]))
            take_expression(c, NULL, call->operands[i]);
    }
    if (c->column_count > 0 && c->status == CLI_SUCCESS)
        print_table(c);
    if (c->out.format == FORMAT_JSON)
        json_finish(json_line(&c->out.json, 0));
}

int cli_calculate(const cli_call *call, const cli_evaluator *evaluator)
{
    calculator c = {.call = call, .evaluator = evaluator};
    if (!cli_format(&c.out.format, call))
        return CLI_BAD_USAGE;
    size_t assignments = 0;
    for (size_t i = 0; i < call->operand_count; i++)
        assignments += cli_is_assignment(call->operands[i]);
    if (assignments == call->operand_count)
        return cli_usage_error(call, "NAME=VALUE only sets a variable; add an expression");
    c.status = cli_variables_read(&c.variables, call, evaluator);
    if (c.status == CLI_SUCCESS)
        c.status = cli_variables_assign(&c.variables, 0);
    if (c.status == CLI_SUCCESS)
        take_operands(&c);
    for (size_t i = 0; i < c.column_count; i++) {
        free(c.columns[i].text);
        evaluator->release(c.columns[i].compiled);
    }
    free(c.columns);
    cli_variables_clear(&c.variables);
    return c.status;
}
