/* The operators, constants and functions of the expression language, apart from any number type.
 * A new function is one row here and one in each evaluator's table, which its id indexes. */
#ifndef CT_FORMULAS_SYNTAX_CATALOGUE_H
#define CT_FORMULAS_SYNTAX_CATALOGUE_H

#include "runtime/formulas/syntax/nearest.h"

#include <stdbool.h>

/* ROW(id, name, kinds, parameters). `kinds` has a letter for each argument: n for a number, e for a
 * number or +-inf, l for a list of numbers. Those after | may be left out. A constant has none. */
#define CT_CATALOGUE(ROW)                                                                          \
    ROW(PI, "pi", "", "")                                                                          \
    ROW(E, "e", "", "")                                                                            \
    ROW(I, "i", "", "")                                                                            \
    ROW(INF, "inf", "", "")                                                                        \
    ROW(COMPLEX, "complex", "nn", "re, im")                                                        \
    ROW(DISC, "disc", "ne", "centre, radius")                                                      \
    ROW(INTERVAL, "interval", "ee", "lo, hi")                                                      \
    ROW(SQR, "sqr", "n", "x")                                                                      \
    ROW(SQRT, "sqrt", "n", "x")                                                                    \
    ROW(EXP, "exp", "n", "x")                                                                      \
    ROW(EXPM1, "expm1", "n", "x")                                                                  \
    ROW(LOG, "log", "n", "x")                                                                      \
    ROW(LOG1P, "log1p", "n", "x")                                                                  \
    ROW(POW, "pow", "nn", "x, y")                                                                  \
    ROW(SIN, "sin", "n", "x")                                                                      \
    ROW(COS, "cos", "n", "x")                                                                      \
    ROW(TAN, "tan", "n", "x")                                                                      \
    ROW(ASIN, "asin", "n", "x")                                                                    \
    ROW(ACOS, "acos", "n", "x")                                                                    \
    ROW(ATAN, "atan", "n", "x")                                                                    \
    ROW(SINH, "sinh", "n", "x")                                                                    \
    ROW(COSH, "cosh", "n", "x")                                                                    \
    ROW(TANH, "tanh", "n", "x")                                                                    \
    ROW(ASINH, "asinh", "n", "x")                                                                  \
    ROW(ACOSH, "acosh", "n", "x")                                                                  \
    ROW(ATANH, "atanh", "n", "x")                                                                  \
    ROW(ABS, "abs", "n", "x")                                                                      \
    ROW(AIRY_AI, "airy_ai", "n", "x")                                                              \
    ROW(AIRY_AI_PRIME, "airy_ai_prime", "n", "x")                                                  \
    ROW(AIRY_BI, "airy_bi", "n", "x")                                                              \
    ROW(AIRY_BI_PRIME, "airy_bi_prime", "n", "x")                                                  \
    ROW(HYP1F1, "hyp1f1", "nnn", "a, b, z")                                                        \
    ROW(HYP1F1_REGULARIZED, "hyp1f1_regularized", "nnn", "a, b, z")                                \
    ROW(HYPERU, "hyperu", "nnn", "a, b, z")                                                        \
    ROW(HYPERU_SCALED, "hyperu_scaled", "nnn", "a, b, z")                                          \
    ROW(GAMMA, "gamma", "n", "x")                                                                  \
    ROW(RGAMMA, "rgamma", "n", "x")                                                                \
    ROW(LGAMMA, "lgamma", "n", "x")                                                                \
    ROW(QPOCH, "qpoch", "nn|n", "z, q, n")                                                         \
    ROW(QGAMMA, "qgamma", "nn", "z, q")                                                            \
    ROW(QHYPER, "qhyper", "llnn", "[a1, ...], [b1, ...], q, z")                                    \
    ROW(QBESSEL1, "qbessel1", "nnn", "nu, x, q")                                                   \
    ROW(QBESSEL2, "qbessel2", "nnn", "nu, x, q")                                                   \
    ROW(QBESSEL3, "qbessel3", "nnn", "nu, x, q")                                                   \
    ROW(QAIRY_HKW, "qairy_hkw", "nn", "x, q")                                                      \
    ROW(QAIRY_RAMANUJAN, "qairy_ramanujan", "nn", "x, q")

#define CT_CATALOGUE_ID(id, name, kinds, parameters) CT_OP_##id,

typedef enum {
    CT_OP_NUMERAL,
    CT_OP_VARIABLE,
    CT_OP_NEGATE,
    CT_OP_ADD,
    CT_OP_SUBTRACT,
    CT_OP_MULTIPLY,
    CT_OP_DIVIDE,
    CT_OP_POWER, /* x^y: the integer power wherever y is an integer */
    CT_CATALOGUE(CT_CATALOGUE_ID) CT_OP_COUNT
} ct_operation;

typedef struct {
    ct_operation operation;
    const char *name, *kinds, *parameters;
} ct_entry;

/* Ignores case and knows other systems' names, such as ln and ArcSin. Null if there is none. */
const ct_entry *ct_catalogue_find(const char *word, size_t length);

/* What to type for a name that users bring but the catalogue lacks, or null. */
const char *ct_catalogue_advice(const char *word, size_t length);

void ct_catalogue_offer(ct_nearest *nearest, bool functions_only);

static inline bool ct_entry_is_function(const ct_entry *entry)
{
    return entry->kinds[0] != '\0';
}

#endif
