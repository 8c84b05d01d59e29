#include "runtime/formulas/syntax/expression.h"

#include "runtime/formulas/syntax/error.h"
#include "runtime/formulas/syntax/token.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_QUOTE = 70 };

/* The last quotient or power, if a factor after it could be meant as part of its second part. */
typedef struct {
    char sign;  /* 0 if there is no such doubt */
    bool tight; /* no blank follows the sign */
    size_t start, second;
} open_end;

typedef struct {
    ct_syntax *syntax;
    const char *text;
    size_t length, capacity;
    const ct_value_names *values;
    ct_error *error;
    ct_token token; /* the next one */
    size_t end;     /* of the token before it */
    size_t nesting, stack;
    open_end open;
} parser;

static bool parse_sum(parser *p);
static bool parse_signed(parser *p);

static __attribute__((noinline)) void advance(parser *p)
{
    p->end = p->token.offset + p->token.length;
    p->token = ct_token_scan(p->syntax->words, p->length, p->end);
}

static bool accept(parser *p, ct_token_kind kind)
{
    if (p->token.kind != kind)
        return false;
    advance(p);
    return true;
}

static bool refuse(const parser *p, const char *message)
{
    if (p->token.kind == CT_TOKEN_INVALID)
        message = p->token.spelling != NULL ? p->token.spelling : "unexpected character";
    if (p->token.kind == CT_TOKEN_PLUS_MINUS)
        message = "write a centre and a radius in brackets of their own, as in [2.7 +/- 0.1]";
    return ct_fail_at(p->error, p->token.offset, p->token.length > 0 ? p->token.length : 1, "%s",
                      message);
}

static ct_node *last_node(const parser *p)
{
    return &p->syntax->nodes[p->syntax->count - 1];
}

/* Appends a node that spans from `start` to the last token read. Inlining it would enlarge the
 * frames of the recursion. */
static __attribute__((noinline)) bool push(parser *p, ct_node_kind kind, size_t operands,
                                           size_t start)
{
    ct_syntax *const syntax = p->syntax;
    if (syntax->count == p->capacity) {
        p->capacity = 2 * p->capacity + 16;
        ct_node *const nodes = realloc(syntax->nodes, p->capacity * sizeof *nodes);
        if (nodes == NULL)
            return ct_fail(p->error, "out of memory");
        syntax->nodes = nodes;
    }
    size_t first = syntax->count;
    for (size_t i = 0; i < operands; i++)
        first = syntax->nodes[first - 1].first;
    syntax->nodes[syntax->count++] =
        (ct_node){kind, operands, first, start, p->end - start, NULL, 0, 0};
    p->stack = p->stack + 1 - operands;
    if (p->stack > syntax->stack_size)
        syntax->stack_size = p->stack;
    return true;
}

static bool push_word(parser *p, ct_node_kind kind, size_t operands, size_t start, size_t length)
{
    if (!push(p, kind, operands, start))
        return false;
    ct_node *const node = last_node(p);
    node->word = p->syntax->words + start;
    node->word_length = length;
    if (kind == CT_NODE_NUMERAL && llabs(ct_node_numeral(node).exponent) > CT_NUMERAL_MAX_EXPONENT)
        return ct_fail_at(p->error, start, length, CT_NUMERAL_TOO_LARGE);
    return true;
}

static size_t read_primes(parser *p)
{
    size_t primes = 0;
    for (; p->token.kind == CT_TOKEN_PRIMES; advance(p))
        primes += strlen(p->token.spelling);
    return primes;
}

static bool push_derivative(parser *p, size_t primes, size_t start)
{
    if (primes == 0)
        return true;
    if (!push(p, CT_NODE_DERIVATIVE, 1, start))
        return false;
    last_node(p)->primes = primes;
    return true;
}

static bool parse_closing(parser *p, ct_token_kind closing, size_t opening)
{
    if (accept(p, closing))
        return true;
    if (p->token.kind == CT_TOKEN_END)
        return ct_fail_at(p->error, opening, 1, "this bracket is never closed");
    return refuse(p, closing == CT_TOKEN_CLOSE ? "expected ')'" : "expected ']'");
}

/* From an opening bracket of either kind to its partner. A list may turn out to be a ball. */
static bool parse_items(parser *p, size_t *count, ct_node_kind *kind)
{
    const size_t opening = p->token.offset;
    const ct_token_kind closing =
        p->token.kind == CT_TOKEN_OPEN ? CT_TOKEN_CLOSE : CT_TOKEN_CLOSE_SQUARE;
    advance(p);
    if (accept(p, closing))
        return true;
    do {
        if (!parse_sum(p))
            return false;
        ++*count;
    } while (accept(p, CT_TOKEN_COMMA));
    if (*kind == CT_NODE_LIST && *count == 1 && accept(p, CT_TOKEN_PLUS_MINUS)) {
        *kind = CT_NODE_BALL;
        ++*count;
        if (!parse_sum(p))
            return false;
    }
    return parse_closing(p, closing, opening);
}

static bool is_unknown(const parser *p, const char *word, size_t length)
{
    const char *const unknown = p->values != NULL ? p->values->unknown : NULL;
    return unknown != NULL && strlen(unknown) == length && memcmp(unknown, word, length) == 0;
}

/* The 4 of f^(4). It is 0 for f^(0), and if no order follows. */
static __attribute__((noinline)) size_t read_order(parser *p)
{
    parser ahead = *p;
    if (!accept(&ahead, CT_TOKEN_POWER) || !accept(&ahead, CT_TOKEN_OPEN))
        return 0;
    const char *const digits = p->syntax->words + ahead.token.offset;
    const size_t length = ahead.token.length;
    if (strspn(digits, "0123456789") != length || length > 4 || !accept(&ahead, CT_TOKEN_NUMERAL) ||
        !accept(&ahead, CT_TOKEN_CLOSE))
        return 0;
    *p = ahead;
    return strtoul(digits, NULL, 10);
}

static bool parse_name(parser *p)
{
    const size_t start = p->token.offset;
    char *const word = p->syntax->words + start;
    size_t length = p->token.length;
    if (p->token.spelling != NULL) {
        length = strlen(p->token.spelling);
        memcpy(word, p->token.spelling, length);
    }
    const size_t value =
        p->values == NULL ? 0 : p->values->length(p->values->context, word, length);
    if (value > 0 && value < length)
        p->token.length = length = value;
    advance(p);
    const size_t order = is_unknown(p, word, length) ? read_order(p) : 0;
    const size_t primes = order + read_primes(p);
    const bool called =
        value == 0 && (p->token.kind == CT_TOKEN_OPEN || p->token.kind == CT_TOKEN_OPEN_SQUARE);
    size_t count = 0;
    ct_node_kind kind = called ? CT_NODE_CALL : CT_NODE_NAME;
    return (!called || parse_items(p, &count, &kind)) && push_word(p, kind, count, start, length) &&
           push_derivative(p, primes + read_primes(p), start);
}

static bool parse_primary(parser *p)
{
    const size_t start = p->token.offset;
    size_t count = 0;
    ct_node_kind kind = CT_NODE_LIST;
    if (p->token.kind == CT_TOKEN_NAME)
        return parse_name(p);
    if (p->token.kind == CT_TOKEN_OPEN_SQUARE)
        return parse_items(p, &count, &kind) && push(p, kind, count, start);
    if (accept(p, CT_TOKEN_NUMERAL))
        return push_word(p, CT_NODE_NUMERAL, 0, start, p->end - start);
    if (!accept(p, CT_TOKEN_OPEN))
        return refuse(p, "expected a number, a name or '('");
    if (!parse_sum(p) || !parse_closing(p, CT_TOKEN_CLOSE, start))
        return false;
    last_node(p)->offset = start;
    last_node(p)->length = p->end - start;
    return push_derivative(p, read_primes(p), start);
}

/* Overwrites the raised digits, which have been read, with ordinary ones. */
static bool parse_superscript(parser *p)
{
    const size_t sign = p->token.offset;
    const bool negative = accept(p, CT_TOKEN_RAISED_MINUS);
    const size_t start = p->token.offset;
    size_t digits = 0;
    for (; p->token.kind == CT_TOKEN_RAISED_DIGIT && (digits == 0 || p->token.offset == p->end);
         advance(p))
        p->syntax->words[start + digits++] = p->token.spelling[0];
    if (digits == 0)
        return refuse(p, "expected a raised digit");
    return push_word(p, CT_NODE_NUMERAL, 0, start, digits) &&
           (!negative || push(p, CT_NODE_NEGATE, 1, sign));
}

/* Whether the exponent just read clearly stops here. It does in x^2y, 10^3 x and 2^(n)x, but
 * e^2x, 2^3x and x^a b are often meant the other way. */
static bool exponent_is_closed(const parser *p, const ct_node *base)
{
    const ct_node *exponent = last_node(p);
    if (exponent->kind == CT_NODE_NEGATE && p->syntax->words[exponent->offset] != '(')
        exponent--;
    if (p->syntax->words[p->end - 1] == ')')
        return true;
    const bool exponential = base->kind == CT_NODE_NUMERAL || ct_node_is(base, "e");
    return exponent->kind == CT_NODE_NUMERAL && (!exponential || p->token.offset > p->end);
}

static bool parse_power(parser *p)
{
    const size_t start = p->token.offset;
    if (!parse_primary(p))
        return false;
    p->open.sign = 0;
    if (p->token.kind == CT_TOKEN_RAISED_DIGIT || p->token.kind == CT_TOKEN_RAISED_MINUS)
        return parse_superscript(p) && push(p, CT_NODE_POWER, 2, start);
    const size_t base = p->syntax->count - 1;
    if (!accept(p, CT_TOKEN_POWER))
        return true;
    const size_t second = p->token.offset;
    const bool tight = second == p->end;
    if (!parse_signed(p))
        return false;
    p->open =
        (open_end){exponent_is_closed(p, &p->syntax->nodes[base]) ? 0 : '^', tight, start, second};
    return push(p, CT_NODE_POWER, 2, start);
}

/* Every cycle of the recursion passes through here. */
static bool parse_signed(parser *p)
{
    const size_t start = p->token.offset;
    if (p->nesting > CT_SYNTAX_MAX_NESTING)
        return ct_fail_at(p->error, start, 1, "an expression may be nested at most %d deep",
                          CT_SYNTAX_MAX_NESTING);
    p->nesting++;
    bool parsed;
    if (accept(p, CT_TOKEN_MINUS))
        parsed = parse_signed(p) && push(p, CT_NODE_NEGATE, 1, start);
    else
        parsed = accept(p, CT_TOKEN_PLUS) ? parse_signed(p) : parse_power(p);
    p->nesting--;
    return parsed;
}

static bool last_holds_unknown(const parser *p)
{
    for (const ct_node *node = &p->syntax->nodes[last_node(p)->first]; node <= last_node(p); node++)
        if (node->word != NULL && is_unknown(p, node->word, node->word_length))
            return true;
    return false;
}

/* Judges the factor just read, which followed an open end that stopped at `stop`. */
static __attribute__((noinline)) bool check_factor(const parser *p, const open_end *open,
                                                   size_t stop, size_t start)
{
    const bool in_equation = p->values != NULL && p->values->unknown != NULL;
    if (open->sign == 0 ||
        (in_equation && ((open->tight && start > stop) || last_holds_unknown(p))))
        return true;
    const size_t length = p->end - start;
    if (p->end - open->start > LONGEST_QUOTE)
        return ct_fail_at(p->error, start, length,
                          "a product after %c is ambiguous; write (a%cb)*c or a%c(b*c)", open->sign,
                          open->sign, open->sign);
    const char *const text = p->text;
    return ct_fail_at(p->error, start, length,
                      "a product after %c is ambiguous; write (%.*s)*%.*s or %.*s(%.*s*%.*s)",
                      open->sign, (int)(stop - open->start), text + open->start, (int)length,
                      text + start, (int)(open->second - open->start), text + open->start,
                      (int)(stop - open->second), text + open->second, (int)length, text + start);
}

static bool parse_product(parser *p)
{
    const size_t start = p->token.offset;
    if (!parse_signed(p))
        return false;
    for (;;) {
        const ct_token_kind next = p->token.kind;
        if (next == CT_TOKEN_NUMERAL)
            return refuse(p, "an operator is missing before this number; write * for a product");
        const bool divides = accept(p, CT_TOKEN_DIVIDE);
        const bool implicit = !divides && !accept(p, CT_TOKEN_TIMES);
        if (implicit && next != CT_TOKEN_NAME && next != CT_TOKEN_OPEN)
            return true;
        const open_end open = p->open;
        const size_t stop = p->end, second = p->token.offset;
        if (!parse_signed(p) || (implicit && !check_factor(p, &open, stop, second)) ||
            !push(p, divides ? CT_NODE_DIVIDE : CT_NODE_MULTIPLY, 2, start))
            return false;
        if (divides)
            p->open = (open_end){'/', second == stop, start, second};
    }
}

static bool parse_sum(parser *p)
{
    const size_t start = p->token.offset;
    if (!parse_product(p))
        return false;
    while (p->token.kind == CT_TOKEN_PLUS || p->token.kind == CT_TOKEN_MINUS) {
        const ct_node_kind kind = p->token.kind == CT_TOKEN_PLUS ? CT_NODE_ADD : CT_NODE_SUBTRACT;
        advance(p);
        if (!parse_product(p) || !push(p, kind, 2, start))
            return false;
    }
    return true;
}

static bool parse_end(const parser *p)
{
    switch (p->token.kind) {
    case CT_TOKEN_END:
        return true;
    case CT_TOKEN_CLOSE:
    case CT_TOKEN_CLOSE_SQUARE:
        return refuse(p, "this bracket was never opened");
    case CT_TOKEN_EQUALS:
        return refuse(p, "there may be only one '='");
    case CT_TOKEN_COMMA:
        return refuse(p, "unexpected comma; write a decimal as 1.5, and a list as [a, b]");
    default:
        return refuse(p, "expected an operator such as + or *");
    }
}

static bool parse_whole(parser *p)
{
    advance(p);
    const size_t start = p->token.offset;
    if (p->token.kind == CT_TOKEN_END)
        return ct_fail(p->error, "the expression is empty");
    if (!parse_sum(p))
        return false;
    if (accept(p, CT_TOKEN_EQUALS) && !(parse_sum(p) && push(p, CT_NODE_EQUALS, 2, start)))
        return false;
    return parse_end(p);
}

bool ct_syntax_parse(ct_syntax *syntax, const char *text, size_t length,
                     const ct_value_names *values, ct_error *error)
{
    *syntax = (ct_syntax){0};
    if (length > CT_SYNTAX_MAX_LENGTH)
        return ct_fail(error, "an expression may have at most %d bytes", CT_SYNTAX_MAX_LENGTH);
    syntax->words = calloc(length + 1, 1);
    if (syntax->words == NULL)
        return ct_fail(error, "out of memory");
    memcpy(syntax->words, text, length);
    parser p = {.syntax = syntax, .text = text, .length = length, .values = values, .error = error};
    if (parse_whole(&p))
        return true;
    ct_syntax_clear(syntax);
    return false;
}
