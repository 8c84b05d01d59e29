/* Reading a parsed expression. */
#include "runtime/formulas/syntax/expression.h"

#include <stdlib.h>
#include <string.h>

void ct_syntax_clear(ct_syntax *syntax)
{
    free(syntax->nodes);
    free(syntax->words);
    *syntax = (ct_syntax){0};
}

const ct_node *ct_node_operand(const ct_syntax *syntax, const ct_node *node, size_t index)
{
    const ct_node *operand = node - 1;
    for (size_t later = index + 1; later < node->operands; later++)
        operand = &syntax->nodes[operand->first - 1];
    return operand;
}

ct_numeral ct_node_numeral(const ct_node *node)
{
    ct_numeral numeral;
    ct_numeral_scan(&numeral, node->word, node->word_length);
    return numeral;
}

bool ct_node_is(const ct_node *node, const char *word)
{
    return node->word != NULL && node->word_length == strlen(word) &&
           memcmp(node->word, word, node->word_length) == 0;
}

size_t ct_length_before(const char *text, size_t length, const char *separator)
{
    const size_t size = strlen(separator);
    size_t depth = 0;
    for (size_t at = 0; at < length; at++) {
        if (depth == 0 && size <= length - at && memcmp(text + at, separator, size) == 0)
            return at;
        if (text[at] == '(' || text[at] == '[')
            depth++;
        else if ((text[at] == ')' || text[at] == ']') && depth > 0)
            depth--;
    }
    return length;
}
