/* Polynomials over partitions as text, streamed in constant memory. */
#ifndef GEN_COMBINATORICS_LISTING_LISTING_H
#define GEN_COMBINATORICS_LISTING_LISTING_H

#include "gen/combinatorics/partitions/terms.h"

#include <stdint.h>

typedef enum {
    LISTING_TEXT,
    LISTING_PAPER,
    LISTING_TSV,
    LISTING_JSON,
    LISTING_LATEX,
    LISTING_C,
    LISTING_PARI,
    LISTING_SYMPY,
    LISTING_MATHEMATICA,
    LISTING_FORMAT_COUNT
} listing_format;

/* A null ends them. */
extern const char *const listing_format_names[LISTING_FORMAT_COUNT + 1];

/* Takes the next piece of the listing, which has reached so many terms. Returns false to stop. */
typedef bool listing_sink(const char *bytes, size_t length, uint64_t terms, void *context);

terms_outcome listing_write(const terms_range *range, listing_format format, listing_sink *sink,
                            void *context);

#endif
