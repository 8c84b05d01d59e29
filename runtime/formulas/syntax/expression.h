/* The expression parser of both programs. It knows syntax; names get their meaning from callers.
 *
 *     whole   = sum ["=" sum]
 *     sum     = product {("+" | "-") product}
 *     product = signed {("*" | "/") signed | power}       the last is an implicit product
 *     signed  = ("+" | "-") signed | power
 *     power   = primary [("^" | "**") signed | superscript]
 *     primary = numeral | name [primes] [arguments [primes]] | "(" sum ")" [primes] | "[" items "]"
 *             | "[" sum "+/-" sum "]"
 *
 * Nodes come in post-order, so one loop evaluates them: each node takes `operands` values off a
 * stack, the last operand on top, and puts one back. */
#ifndef CT_FORMULAS_SYNTAX_EXPRESSION_H
#define CT_FORMULAS_SYNTAX_EXPRESSION_H

#include "runtime/formulas/syntax/numeral.h"

enum {
    CT_SYNTAX_MAX_LENGTH = 4000000, /* bytes */
    CT_SYNTAX_MAX_NESTING = 200,    /* brackets, signs and exponents; fits a 128 KiB stack */
};

typedef enum {
    CT_NODE_NUMERAL,
    CT_NODE_NAME,
    CT_NODE_CALL, /* name(a, b) or Name[a, b] */
    CT_NODE_LIST,
    CT_NODE_NEGATE,
    CT_NODE_DERIVATIVE, /* its operand is a name, a call (f'(x) and f(x)' alike) or in brackets */
    CT_NODE_ADD,
    CT_NODE_SUBTRACT,
    CT_NODE_MULTIPLY,
    CT_NODE_DIVIDE,
    CT_NODE_POWER,
    CT_NODE_EQUALS, /* only ever the last node */
    CT_NODE_BALL,   /* [centre +/- radius] */
} ct_node_kind;

typedef struct {
    ct_node_kind kind;
    size_t operands;
    size_t first;          /* the subexpression is nodes[first] up to this node */
    size_t offset, length; /* its bytes in the source, with any brackets around it */
    const char *word;      /* a numeral or name; pi, inf and superscripts are spelt in ASCII */
    size_t word_length;
    size_t primes; /* of a derivative */
} ct_node;

typedef struct {
    ct_node *nodes;
    size_t count;
    size_t stack_size; /* the most values that evaluation holds at once */
    char *words;       /* what the nodes point into, so that they outlive the source */
} ct_syntax;

/* Only a caller can tell x(x+1) from sin(x+1). `length` says how many bytes at the start of a word
 * name a value, which a bracket then multiplies; 0 if it may be a function. Less than the whole
 * word splits it, as in xf. */
typedef struct {
    size_t (*length)(const void *context, const char *word, size_t word_length);
    const void *context;
    /* Null in a formula. In an equation f^(4) is a derivative, and a product after a quotient or a
     * power goes from left to right if a blank sets it off (1/2 x) or it holds the unknown. */
    const char *unknown;
} ct_value_names;

/* `values` may be null: then every name before a bracket is called. After a failure there is
 * nothing to clear. Every numeral's exponent is within CT_NUMERAL_MAX_EXPONENT. */
bool ct_syntax_parse(ct_syntax *syntax, const char *text, size_t length,
                     const ct_value_names *values, ct_error *error);
void ct_syntax_clear(ct_syntax *syntax);

/* Operand `index`, from 0, of a node of this syntax. */
const ct_node *ct_node_operand(const ct_syntax *syntax, const ct_node *node, size_t index);
ct_numeral ct_node_numeral(const ct_node *node);
bool ct_node_is(const ct_node *node, const char *word);

/* The bytes before the first separator outside brackets, or `length` if there is none. This splits
 * a list such as 1/2,complex(1,2). */
size_t ct_length_before(const char *text, size_t length, const char *separator);

#endif
