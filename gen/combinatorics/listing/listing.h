/* Polynomials over partitions as text, streamed in constant memory. */
#ifndef GEN_COMBINATORICS_LISTING_LISTING_H
#define GEN_COMBINATORICS_LISTING_LISTING_H

#include "gen/combinatorics/partitions/terms.h"
#include "runtime/text/output/format.h"

#include <stdint.h>

/* Those that a listing can have; FORMAT_COUNT ends them. */
extern const output_format listing_formats[];

/* Takes the next piece of the listing, which has reached so many terms. Returns false to stop. */
typedef bool listing_sink(const char *bytes, size_t length, uint64_t terms, void *context);

terms_outcome listing_write(const terms_range *range, output_format format, listing_sink *sink,
                            void *context);

#endif
