/* The operators, constants and functions of the expression language, apart from any number type.
 * All but the operators come from runtime/functions/list.def. */
#ifndef CT_FORMULAS_SYNTAX_CATALOGUE_H
#define CT_FORMULAS_SYNTAX_CATALOGUE_H

#include "runtime/formulas/syntax/nearest.h"

#include <stdbool.h>

typedef enum {
    CT_OP_NUMERAL,
    CT_OP_VARIABLE,
    CT_OP_NEGATE,
    CT_OP_ADD,
    CT_OP_SUBTRACT,
    CT_OP_MULTIPLY,
    CT_OP_DIVIDE,
    CT_OP_POWER, /* x^y: the integer power wherever y is an integer */
#define ROW(operation, ...) operation,
#include "runtime/functions/list.def"
    CT_OP_COUNT
} ct_operation;

enum { CT_CATALOGUE_SIZE = CT_OP_COUNT - CT_OP_POWER - 1, CT_MOST_ALIASES = 3 };

/* `kinds` has a letter for each argument: n for a number, e for a number or +-inf, l for a list of
 * numbers. Those after | may be left out. A constant has none. */
typedef struct {
    ct_operation operation;
    const char *name, *kinds, *parameters;
    const char *aliases[CT_MOST_ALIASES]; /* the unused ones are null */
} ct_entry;

extern const ct_entry ct_catalogue[CT_CATALOGUE_SIZE];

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
