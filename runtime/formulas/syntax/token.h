/* The words and signs of an expression, in ASCII or UTF-8. */
#ifndef CT_FORMULAS_SYNTAX_TOKEN_H
#define CT_FORMULAS_SYNTAX_TOKEN_H

#include <certab/base.h>

typedef enum {
    CT_TOKEN_END,
    CT_TOKEN_INVALID,
    CT_TOKEN_NUMERAL,
    CT_TOKEN_NAME,
    CT_TOKEN_PLUS,
    CT_TOKEN_MINUS,
    CT_TOKEN_PLUS_MINUS,
    CT_TOKEN_TIMES,
    CT_TOKEN_DIVIDE,
    CT_TOKEN_POWER,
    CT_TOKEN_EQUALS,
    CT_TOKEN_COMMA,
    CT_TOKEN_OPEN,
    CT_TOKEN_CLOSE,
    CT_TOKEN_OPEN_SQUARE,
    CT_TOKEN_CLOSE_SQUARE,
    CT_TOKEN_PRIMES,
    CT_TOKEN_RAISED_DIGIT,
    CT_TOKEN_RAISED_MINUS,
} ct_token_kind;

typedef struct {
    ct_token_kind kind;
    size_t offset, length;
    /* In ASCII: primes, or (no longer than the token) a raised digit or a name such as pi.
     * For an invalid token, advice or null. */
    const char *spelling;
} ct_token;

/* The first token at or after `at`. text[length] must be a null character. */
ct_token ct_token_scan(const char *text, size_t length, size_t at);

#endif
