/* Derivatives written as quotients. */
#include "gen/ode/operator/linear.h"

#include "runtime/formulas/syntax/token.h"

#include <string.h>

enum { HIGHEST_ORDER = 4 };

typedef struct {
    const char *text;
    size_t length, at;
} cursor;

static ct_token take(cursor *c)
{
    const ct_token token = ct_token_scan(c->text, c->length, c->at);
    c->at = token.offset + token.length;
    return token;
}

static bool take_d(cursor *c)
{
    const ct_token token = take(c);
    c->at = token.offset + 1;
    return token.kind == CT_TOKEN_NAME && c->text[token.offset] == 'd';
}

/* 1 if there is no exponent, and 0 if it is no digit. */
static size_t take_order(cursor *c)
{
    cursor ahead = *c;
    ct_token token = take(&ahead);
    if (token.kind != CT_TOKEN_POWER && token.kind != CT_TOKEN_RAISED_DIGIT)
        return 1;
    const char *digit = token.spelling;
    if (token.kind == CT_TOKEN_POWER) {
        token = take(&ahead);
        if (token.kind != CT_TOKEN_NUMERAL || token.length != 1)
            return 0;
        digit = c->text + token.offset;
    }
    *c = ahead;
    return (size_t)(*digit - '0');
}

/* The two d and the slash make room for the brackets and a prime, and two exponents for three more.
 */
static void rewrite(char *text, size_t length, size_t start)
{
    cursor c = {text, length, start};
    if (!take_d(&c))
        return;
    const size_t order = take_order(&c);
    const ct_token unknown = take(&c);
    if (unknown.kind != CT_TOKEN_NAME || take(&c).kind != CT_TOKEN_DIVIDE || !take_d(&c))
        return;
    const ct_token variable = take(&c);
    if (variable.kind != CT_TOKEN_NAME || order == 0 || order > HIGHEST_ORDER ||
        take_order(&c) != order)
        return;
    const size_t opening = c.at - variable.length - 2;
    memmove(text + start, text + unknown.offset, unknown.length);
    memmove(text + opening + 1, text + variable.offset, variable.length);
    memset(text + start + unknown.length, ' ', opening - start - unknown.length);
    memset(text + start + unknown.length, '\'', order);
    text[opening] = '(';
    text[c.at - 1] = ')';
}

void ode_rewrite_quotients(char *text, size_t length)
{
    for (cursor c = {text, length, 0}; c.at < length;) {
        const size_t start = take(&c).offset;
        if (text[start] != 'd')
            continue;
        rewrite(text, length, start);
        c.at = start;
        take(&c);
    }
}
