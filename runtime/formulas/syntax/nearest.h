/* Finding the name that a misspelt word most likely meant. */
#ifndef CT_FORMULAS_SYNTAX_NEAREST_H
#define CT_FORMULAS_SYNTAX_NEAREST_H

#include <stddef.h>

typedef struct {
    const char *word;
    size_t length;
    const char *name; /* the nearest so far; null while none is near enough to suggest */
    size_t distance;
} ct_nearest;

ct_nearest ct_nearest_start(const char *word, size_t length);

/* A name is near if it starts alike and is one slip away (two from 8 letters on, none below 3), or
 * if the word is its first 4 letters or more. */
void ct_nearest_offer(ct_nearest *nearest, const char *name);

#endif
