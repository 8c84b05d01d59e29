#include "runtime/formulas/syntax/program.h"

#include "runtime/formulas/syntax/error.h"
#include "runtime/formulas/syntax/token.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_QUOTE = 60 };

/* What a node leaves behind. Its values are the last `values` on the evaluator's stack. */
typedef struct {
    const ct_node *node;
    size_t values, first;
    char kind; /* as in the catalogue, where e is now +-inf */
    bool constant;
} operand;

typedef struct {
    ct_program *program;
    const char *const *names;
    size_t name_count;
    ct_error *error;
    operand *stack;
    bool *stays_list; /* for each node */
    size_t depth, values;
} resolver;

#define refuse(r, node, ...) ct_fail_at((r)->error, (node)->offset, (node)->length, __VA_ARGS__)

/* The index of the variable, or name_count. */
static size_t find_variable(const resolver *r, const char *word, size_t length)
{
    size_t i = 0;
    while (i < r->name_count &&
           !(strlen(r->names[i]) == length && memcmp(r->names[i], word, length) == 0))
        i++;
    return i;
}

static bool is_value(const resolver *r, const char *word, size_t length)
{
    const ct_entry *const entry = ct_catalogue_find(word, length);
    return entry != NULL ? !ct_entry_is_function(entry)
                         : find_variable(r, word, length) < r->name_count;
}

static size_t value_length(const void *context, const char *word, size_t length)
{
    return is_value(context, word, length) ? length : 0;
}

/* Recognises sinx, sin2, iz and xsin(x). Words are never split silently, or Ei(x) would be e*i*x.
 */
static bool advise_split(char *advice, size_t size, const resolver *r, const ct_node *node)
{
    const bool called = node->kind == CT_NODE_CALL;
    for (int head = node->word_length < LONGEST_QUOTE ? (int)node->word_length : 0; --head > 0;) {
        const char *const rest = node->word + head;
        const size_t length = node->word_length - (size_t)head;
        const ct_entry *const first = ct_catalogue_find(node->word, (size_t)head);
        const ct_entry *const second = ct_catalogue_find(rest, length);
        const bool number = strspn(rest, "0123456789") >= length;
        const bool fits =
            called ? second != NULL && ct_entry_is_function(second) : is_value(r, rest, length);
        if (fits && is_value(r, node->word, (size_t)head))
            return snprintf(advice, size, "; for a product write %.*s*%.*s", head, node->word,
                            (int)length, rest) > 0;
        if (!called && (fits || number) && first != NULL && ct_entry_is_function(first))
            return snprintf(advice, size, "; write %s(%.*s)", first->name, (int)length, rest) > 0;
    }
    return false;
}

static void advise(char *advice, size_t size, const resolver *r, const ct_node *node)
{
    const char *const known = ct_catalogue_advice(node->word, node->word_length);
    ct_nearest nearest = ct_nearest_start(node->word, node->word_length);
    for (size_t i = 0; i < r->name_count && node->kind != CT_NODE_CALL; i++)
        ct_nearest_offer(&nearest, r->names[i]);
    ct_catalogue_offer(&nearest, node->kind == CT_NODE_CALL);
    if (known != NULL)
        snprintf(advice, size, "; %s", known);
    else if (advise_split(advice, size, r, node))
        return;
    else if (nearest.name != NULL)
        snprintf(advice, size, "; did you mean '%s'?", nearest.name);
    else if (node->kind != CT_NODE_CALL && r->name_count == 1)
        snprintf(advice, size, "; the variable is %.60s", r->names[0]);
    else if (node->kind != CT_NODE_CALL)
        snprintf(advice, size, "; a variable needs a value");
}

static bool refuse_unknown(const resolver *r, const ct_node *node)
{
    const int length = node->word_length < LONGEST_QUOTE ? (int)node->word_length : LONGEST_QUOTE;
    char advice[160] = "";
    advise(advice, sizeof advice, r, node);
    return ct_fail_at(r->error, (size_t)(node->word - r->program->syntax.words), node->word_length,
                      "unknown %s '%.*s'%s", node->kind == CT_NODE_CALL ? "function" : "name",
                      length, node->word, advice);
}

static bool check_kind(const resolver *r, const operand *argument, char wanted)
{
    if (argument->kind == wanted || (argument->kind == 'n' && wanted == 'e'))
        return true;
    if (wanted == 'l')
        return refuse(r, argument->node, "expected a list such as [a, b] or []");
    if (argument->kind == 'l')
        return refuse(r, argument->node,
                      "expected a number, not a list; group with ( ), and write a range as "
                      "interval(lo, hi)");
    return refuse(r, argument->node,
                  "inf is not a number; it can be an end, as in interval(0, inf)");
}

static bool check_call(const resolver *r, ct_step *step, const ct_entry *entry,
                       const operand *arguments)
{
    const size_t count = step->node->operands, least = strcspn(entry->kinds, "|");
    const size_t most = strlen(entry->kinds) - (entry->kinds[least] == '|');
    if (count < least || count > most) {
        const bool base = entry->operation == CT_OP_LOG && count == 2;
        return refuse(r, step->node, "%s(%s) takes %s%zu argument%s, not %zu%s", entry->name,
                      entry->parameters,
                      least == most   ? ""
                      : count < least ? "at least "
                                      : "at most ",
                      count < least ? least : most, most == 1 ? "" : "s", count,
                      base ? "; for the base b write log(x)/log(b)" : "");
    }
    for (size_t i = 0, lists = 0; i < count; i++) {
        if (!check_kind(r, &arguments[i], entry->kinds[i + (i >= least)]))
            return false;
        if (arguments[i].kind == 'l' && lists < CT_PROGRAM_MAX_LISTS)
            step->list_length[lists++] = arguments[i].values;
    }
    return true;
}

/* In 1e -5 a numeral was meant, but not in 2e^x. */
static bool may_be_broken_exponent(const resolver *r, const ct_node *node)
{
    const char *const after = node->word + node->word_length;
    const char *const next = after + strspn(after, " ");
    return node->word > r->program->syntax.words && strchr("0123456789.", node->word[-1]) != NULL &&
           *next != '^' && *next != '*';
}

static bool resolve_word(const resolver *r, ct_step *step, const operand *arguments)
{
    const ct_node *const node = step->node;
    step->variable = find_variable(r, node->word, node->word_length);
    if (node->kind == CT_NODE_NAME && step->variable < r->name_count) {
        step->operation = CT_OP_VARIABLE;
        step->constant = false;
        return true;
    }
    const ct_entry *const entry = ct_catalogue_find(node->word, node->word_length);
    if (entry == NULL)
        return refuse_unknown(r, node);
    step->operation = entry->operation;
    if (entry->operation == CT_OP_E && may_be_broken_exponent(r, node))
        return refuse(r, node, "write an exponent without gaps, as 2e-5, and a product as 2*e");
    if (node->kind == CT_NODE_NAME && ct_entry_is_function(entry))
        return refuse(r, node, "%s needs brackets right after its name: %s(%s)", entry->name,
                      entry->name, entry->parameters);
    return check_call(r, step, entry, arguments);
}

static bool is_plain_end(const ct_node *node)
{
    node -= node->kind == CT_NODE_NEGATE;
    return node->kind == CT_NODE_NUMERAL || (node->kind == CT_NODE_NAME && ct_node_is(node, "inf"));
}

/* [-0.5, inf], as wide intervals are printed, where no list is taken. */
static bool is_printed_interval(const resolver *r, const ct_node *node)
{
    const ct_syntax *const syntax = &r->program->syntax;
    return node->kind == CT_NODE_LIST && node->operands == 2 &&
           !r->stays_list[node - syntax->nodes] && is_plain_end(ct_node_operand(syntax, node, 0)) &&
           is_plain_end(node - 1);
}

/* qpoch takes no list, but whoever writes qpoch([a, b], q) means a product, not an interval. */
static void mark_lists(const resolver *r, const ct_node *call)
{
    const ct_syntax *const syntax = &r->program->syntax;
    const ct_entry *const entry = ct_catalogue_find(call->word, call->word_length);
    for (size_t i = 0; entry != NULL && i < call->operands && entry->kinds[i] != '\0'; i++)
        if (entry->kinds[i] == 'l' || (entry->operation == CT_OP_QPOCH && i == 0))
            r->stays_list[ct_node_operand(syntax, call, i) - syntax->nodes] = true;
}

static bool resolve_step(const resolver *r, ct_step *step, const operand *arguments)
{
    static const ct_operation operators[] = {
        [CT_NODE_NUMERAL] = CT_OP_NUMERAL,   [CT_NODE_NEGATE] = CT_OP_NEGATE,
        [CT_NODE_ADD] = CT_OP_ADD,           [CT_NODE_SUBTRACT] = CT_OP_SUBTRACT,
        [CT_NODE_MULTIPLY] = CT_OP_MULTIPLY, [CT_NODE_DIVIDE] = CT_OP_DIVIDE,
        [CT_NODE_POWER] = CT_OP_POWER,       [CT_NODE_BALL] = CT_OP_DISC,
        [CT_NODE_LIST] = CT_OP_COUNT, /* no step */
    };
    const ct_node *const node = step->node;
    if (node->kind == CT_NODE_NAME || node->kind == CT_NODE_CALL)
        return resolve_word(r, step, arguments);
    if (node->kind == CT_NODE_DERIVATIVE)
        return refuse(r, node, "a derivative cannot be evaluated here; remove the quote marks");
    if (node->kind == CT_NODE_EQUALS)
        return refuse(r, node, "expected an expression, not an equation");
    step->operation = is_printed_interval(r, node) ? CT_OP_INTERVAL : operators[node->kind];
    for (size_t i = 0; i < node->operands; i++) {
        const bool may_be_infinite = step->operation == CT_OP_NEGATE ||
                                     step->operation == CT_OP_INTERVAL ||
                                     (step->operation == CT_OP_DISC && i == 1);
        if (!check_kind(r, &arguments[i], may_be_infinite ? 'e' : 'n'))
            return false;
    }
    return true;
}

static bool resolve_node(resolver *r, const ct_node *node)
{
    ct_program *const program = r->program;
    r->depth -= node->operands;
    operand *const top = &r->stack[r->depth++];
    ct_step step = {.node = node, .constant = true};
    step.first = node->operands > 0 ? top->first : program->count;
    for (size_t i = 0; i < node->operands; i++) {
        step.operands += top[i].values;
        step.constant &= top[i].constant;
    }
    if (!resolve_step(r, &step, top))
        return false;
    if (step.operation == CT_OP_COUNT) {
        *top = (operand){node, step.operands, step.first, 'l', step.constant};
        return true;
    }
    const bool infinite =
        step.operation == CT_OP_INF || (step.operation == CT_OP_NEGATE && top->kind == 'e');
    *top = (operand){node, 1, step.first, infinite ? 'e' : 'n', step.constant};
    program->steps[program->count++] = step;
    r->values = r->values + 1 - step.operands;
    if (r->values > program->stack_size)
        program->stack_size = r->values;
    return r->values <= CT_PROGRAM_MAX_STACK ||
           refuse(r, node, "at most %d values may wait for an operator or a function at once",
                  CT_PROGRAM_MAX_STACK);
}

static bool resolve(resolver *r)
{
    const ct_syntax *const syntax = &r->program->syntax;
    r->program->steps = calloc(syntax->count, sizeof *r->program->steps);
    r->stack = calloc(syntax->stack_size, sizeof *r->stack);
    r->stays_list = calloc(syntax->count, sizeof *r->stays_list);
    if (r->program->steps == NULL || r->stack == NULL || r->stays_list == NULL)
        return ct_fail(r->error, "out of memory");
    for (size_t i = 0; i < syntax->count; i++)
        if (syntax->nodes[i].kind == CT_NODE_CALL)
            mark_lists(r, &syntax->nodes[i]);
    for (size_t i = 0; i < syntax->count; i++)
        if (!resolve_node(r, &syntax->nodes[i]))
            return false;
    return check_kind(r, r->stack, 'n');
}

bool ct_program_parse(ct_program *program, const char *text, size_t length,
                      const char *const names[], size_t name_count, ct_error *error)
{
    *program = (ct_program){0};
    resolver r = {.program = program, .names = names, .name_count = name_count, .error = error};
    const ct_value_names values = {value_length, &r, NULL};
    if (!ct_syntax_parse(&program->syntax, text, length, &values, error))
        return false;
    const bool resolved = resolve(&r);
    free(r.stack);
    free(r.stays_list);
    if (!resolved)
        ct_program_clear(program);
    return resolved;
}

void ct_program_clear(ct_program *program)
{
    ct_syntax_clear(&program->syntax);
    free(program->steps);
    *program = (ct_program){0};
}

/* Each operand's steps end where those of the next one start. */
bool ct_operands_are_constant(const ct_step *step, size_t first, size_t end)
{
    for (size_t i = step->operands; i-- > first;) {
        if (i < end && !step[-1].constant)
            return false;
        for (size_t missing = 1; missing > 0;)
            missing = missing + (--step)->operands - 1;
    }
    return true;
}

bool ct_program_check_real(const ct_program *program, ct_error *error)
{
    for (const ct_step *step = program->steps; step < program->steps + program->count; step++) {
        const bool disc = step->operation == CT_OP_DISC && step->node->kind != CT_NODE_BALL;
        if (disc || step->operation == CT_OP_I || step->operation == CT_OP_COMPLEX)
            return ct_fail_at(error, step->node->offset, step->node->length, "%s",
                              disc ? "a disc is not real; write interval(lo, hi)"
                                   : "a complex number has no place in real arithmetic");
    }
    return true;
}

bool ct_check_variable_names(const char *const names[], size_t count, ct_error *error)
{
    for (size_t i = 0; i < count; i++) {
        const size_t length = strlen(names[i]);
        const ct_token token = ct_token_scan(names[i], length, 0);
        if (token.kind != CT_TOKEN_NAME || token.length != length || token.spelling != NULL)
            return ct_fail(error, "'%.60s' cannot name a variable; use a word such as x or t_0",
                           names[i]);
        for (size_t j = 0; j < i; j++)
            if (strcmp(names[i], names[j]) == 0)
                return ct_fail(error, "the variable %.60s is given twice", names[i]);
    }
    return true;
}
