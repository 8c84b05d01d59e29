/* A format as data: the text that stands around numbers, factors, terms and polynomials.
 * A null string is empty. */
#ifndef GEN_COMBINATORICS_LISTING_STYLE_H
#define GEN_COMBINATORICS_LISTING_STYLE_H

#include "gen/combinatorics/listing/listing.h"

typedef enum {
    LETTER_SERIES,
    LETTER_LOGDERIV,
    LETTER_MOMENT,
    LETTER_CENTRAL_MOMENT,
    LETTER_CUMULANT,
    LETTER_PARTITIONS,
    LETTER_COUNT
} style_letter;

/* A subscript is an order, or the variables of a block with `comma` between them. */
typedef struct {
    const char *open, *comma, *close;
} style_subscript;

typedef enum {
    INPUT_NAME,    /* m2, m_1_3 */
    INPUT_ELEMENT, /* m[2], m[5] */
    INPUT_BARE     /* the subscript alone */
} style_input;

typedef struct {
    const char *const *letters; /* null for the usual ones */
    style_subscript single, joint;
    style_input input;
    const char *power_open, *power_close; /* without them a factor is repeated */
    bool writes_ones;                     /* as coefficients and exponents */
    bool rising;                          /* the order of the parts */
    const char *times, *joint_times;      /* between factors; the second only if it differs */
} style_notation;

/* In a template @n is the polynomial's name, @x the letter of its inputs, @k its kind, @o its
 * order, @w its weight, @W one more, @c whether it is central, and @i the member "index" of a joint
 * cumulant in JSON. In a declaration, @n is the input's name. */
typedef struct {
    const style_notation *notation;

    const char *prologue, *between, *epilogue; /* templates, around the polynomials */
    const char *declaration;                   /* template, once for each input */
    const char *open, *close;                  /* templates, around a polynomial's terms */
    const char *unused_inputs;                 /* template, after `open` if it is constant */
    const char *no_terms;

    const char *separator;                 /* between terms */
    const char *line_break;                /* in its place where the line would pass `width` */
    const char *batch_break;               /* template, in its place after each `batch` lines */
    size_t width, batch;                   /* 0 for no limit; with no width a term is a line */
    const char *term_open, *term_close;    /* around a term */
    const char *first_signs[2], *signs[2]; /* plus and minus, of the first term and of the rest */
    const char *after_coefficient;
    const char *before_factors, *joint_before_factors; /* the second only if it differs */
    bool always_coefficient;                           /* with `before_factors`, even if it is 1 */
    const char *no_factors;
} listing_style;

const listing_style *style_for(output_format format, const terms_polynomial *polynomial);

#endif
