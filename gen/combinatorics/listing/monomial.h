/* The product of a term's factors as text, pieced together from the remembered text of each. */
#ifndef GEN_COMBINATORICS_LISTING_MONOMIAL_H
#define GEN_COMBINATORICS_LISTING_MONOMIAL_H

#include "gen/combinatorics/listing/names.h"

typedef struct {
    buffer text;  /* shared with `known` or with `own` */
    buffer own;   /* for a factor that is not remembered */
    size_t total; /* the size of this text and of those before it */
} monomial_factor;

typedef struct {
    name_scope scope;
    bool rising;
    size_t times_size; /* every text ends with what stands between factors */
    size_t most_factors;
    monomial_factor *factors; /* of the last term */
    size_t known_below;
    buffer *known; /* [part][power] */
} monomial_writer;

void monomial_init(monomial_writer *writer, name_scope scope);
void monomial_clear(monomial_writer *writer);

/* Must see, in turn, every term that has factors. */
void monomial_put(buffer *out, monomial_writer *writer, const terms_term *term);

#endif
