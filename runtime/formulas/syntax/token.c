#include "runtime/formulas/syntax/token.h"

#include "runtime/formulas/syntax/numeral.h"

#include <string.h>

/* A sign comes before any shorter one that it starts with. */
static const struct {
    const char *text;
    ct_token_kind kind;
    const char *spelling;
} signs[] = {
    {"(", CT_TOKEN_OPEN, NULL},
    {")", CT_TOKEN_CLOSE, NULL},
    {",", CT_TOKEN_COMMA, NULL},
    {"+/-", CT_TOKEN_PLUS_MINUS, NULL},
    {u8"\u00B1", CT_TOKEN_PLUS_MINUS, NULL},
    {"+", CT_TOKEN_PLUS, NULL},
    {"-", CT_TOKEN_MINUS, NULL},
    {"**", CT_TOKEN_POWER, NULL},
    {"*", CT_TOKEN_TIMES, NULL},
    {"/", CT_TOKEN_DIVIDE, NULL},
    {"^", CT_TOKEN_POWER, NULL},
    {"[", CT_TOKEN_OPEN_SQUARE, NULL},
    {"]", CT_TOKEN_CLOSE_SQUARE, NULL},
    {"==", CT_TOKEN_EQUALS, NULL},
    {"=", CT_TOKEN_EQUALS, NULL},
    {"'", CT_TOKEN_PRIMES, "'"},
    {"\"", CT_TOKEN_PRIMES, "''"},
    {u8"\u2032", CT_TOKEN_PRIMES, "'"},
    {u8"\u2033", CT_TOKEN_PRIMES, "''"},
    {u8"\u2034", CT_TOKEN_PRIMES, "'''"},
    {u8"\u2057", CT_TOKEN_PRIMES, "''''"},
    {u8"\u2019", CT_TOKEN_PRIMES, "'"}, /* what word processors make of quotes */
    {u8"\u201D", CT_TOKEN_PRIMES, "''"},
    {u8"\u2212", CT_TOKEN_MINUS, NULL},
    {u8"\u2013", CT_TOKEN_MINUS, NULL},
    {u8"\u00D7", CT_TOKEN_TIMES, NULL},
    {u8"\u00B7", CT_TOKEN_TIMES, NULL},
    {u8"\u22C5", CT_TOKEN_TIMES, NULL},
    {u8"\u2217", CT_TOKEN_TIMES, NULL},
    {u8"\u00F7", CT_TOKEN_DIVIDE, NULL},
    {u8"\u03C0", CT_TOKEN_NAME, "pi"},
    {u8"\u221E", CT_TOKEN_NAME, "inf"},
    {u8"\u00B5", CT_TOKEN_NAME, NULL}, /* other forms of mu, theta, phi, epsilon, h and l */
    {u8"\u03D1", CT_TOKEN_NAME, NULL},
    {u8"\u03D5", CT_TOKEN_NAME, NULL},
    {u8"\u03F5", CT_TOKEN_NAME, NULL},
    {u8"\u0127", CT_TOKEN_NAME, NULL},
    {u8"\u210F", CT_TOKEN_NAME, NULL},
    {u8"\u2113", CT_TOKEN_NAME, NULL},
    {u8"\u207B", CT_TOKEN_RAISED_MINUS, NULL},
    {u8"\u2070", CT_TOKEN_RAISED_DIGIT, "0"},
    {u8"\u00B9", CT_TOKEN_RAISED_DIGIT, "1"},
    {u8"\u00B2", CT_TOKEN_RAISED_DIGIT, "2"},
    {u8"\u00B3", CT_TOKEN_RAISED_DIGIT, "3"},
    {u8"\u2074", CT_TOKEN_RAISED_DIGIT, "4"},
    {u8"\u2075", CT_TOKEN_RAISED_DIGIT, "5"},
    {u8"\u2076", CT_TOKEN_RAISED_DIGIT, "6"},
    {u8"\u2077", CT_TOKEN_RAISED_DIGIT, "7"},
    {u8"\u2078", CT_TOKEN_RAISED_DIGIT, "8"},
    {u8"\u2079", CT_TOKEN_RAISED_DIGIT, "9"},
    {u8"\u221A", CT_TOKEN_INVALID, "write a square root as sqrt(x)"},
    {"|", CT_TOKEN_INVALID, "write an absolute value as abs(x)"},
    {"!", CT_TOKEN_INVALID, "write a factorial as gamma(n+1)"},
    {"{", CT_TOKEN_INVALID, "group with ( ), and write a list as [a, b]"},
};

static size_t match(const char *text, const char *sign)
{
    if (text[0] != sign[0])
        return 0;
    const size_t length = strlen(sign);
    return strncmp(text, sign, length) == 0 ? length : 0;
}

static size_t blank_length(const char *text)
{
    static const char *const blanks[] = {" ", "\t", "\r", "\n", u8"\u00A0", u8"\u2009", u8"\u202F"};
    size_t length = 0;
    for (size_t i = 0; length == 0 && i < sizeof blanks / sizeof *blanks; i++)
        length = match(text, blanks[i]);
    return length;
}

static bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

static size_t word_length(const char *text)
{
    size_t length = 0;
    while (is_letter(text[length]) || (length > 0 && text[length] >= '0' && text[length] <= '9'))
        length++;
    return length;
}

static size_t character_length(const char *text)
{
    size_t length = 1;
    while (length < 4 && ((unsigned char)text[length] & 0xC0) == 0x80)
        length++;
    return length;
}

static bool is_greek(const char *text)
{
    return character_length(text) == 2 && strncmp(text, u8"\u0391", 2) >= 0 &&
           strncmp(text, u8"\u03C9", 2) <= 0;
}

ct_token ct_token_scan(const char *text, size_t length, size_t at)
{
    size_t used;
    while ((used = blank_length(text + at)) > 0)
        at += used;
    if (at == length)
        return (ct_token){CT_TOKEN_END, at, 0, NULL};
    if ((used = word_length(text + at)) > 0)
        return (ct_token){CT_TOKEN_NAME, at, used, NULL};
    ct_numeral numeral;
    if ((used = ct_numeral_scan(&numeral, text + at, length - at)) > 0)
        return (ct_token){CT_TOKEN_NUMERAL, at, used, NULL};
    for (size_t i = 0; i < sizeof signs / sizeof *signs; i++)
        if ((used = match(text + at, signs[i].text)) > 0)
            return (ct_token){signs[i].kind, at, used, signs[i].spelling};
    const ct_token_kind kind = is_greek(text + at) ? CT_TOKEN_NAME : CT_TOKEN_INVALID;
    return (ct_token){kind, at, character_length(text + at), NULL};
}
