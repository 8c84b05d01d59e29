/* The names of polynomials and of their inputs, in a style's notation. */
#ifndef GEN_COMBINATORICS_LISTING_NAMES_H
#define GEN_COMBINATORICS_LISTING_NAMES_H

#include "gen/combinatorics/listing/append.h"
#include "gen/combinatorics/listing/style.h"

typedef struct {
    const style_notation *notation;
    const terms_polynomial *polynomial;
} name_scope;

/* The input with its power. */
void names_put_factor(buffer *out, name_scope scope, const terms_factor *factor);

/* What stands between two factors. */
const char *names_times(name_scope scope);

/* Fills in a template (style.h). `input` is null, except in a declaration. */
void names_expand(buffer *out, name_scope scope, const char *template, const terms_factor *input);

#endif
