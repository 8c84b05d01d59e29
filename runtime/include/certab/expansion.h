/* Functions on the whole line, from `certab-gen ode solve` and `ode eigen`. Include <certab.h>. */
#ifndef CERTAB_EXPANSION_H
#define CERTAB_EXPANSION_H

#include <certab/interval.h>
#include <certab/piecewise.h>

/* Only certab-gen fills the structures below; doc/proofs/expansions.md states what they satisfy. */
#define CT_EXPANSION_FORMAT 1

/* Exactly hi + lo. */
typedef struct {
    double hi, lo;
} ct_expansion_term;

/* From v = start to the next cell's start, p stays in `range` and |p''(t)| <= curvature. */
typedef struct {
    double start, curvature;
    ct_interval range;
} ct_expansion_cell;

/* The function is within `error` of 2^exponent p(t), where v = shift + scale tan(t/2) and
 *     p(t) = sum of cosines[j] cos(j t) + sum of sines[j] sin((j+1) t). */
typedef struct {
    int format;
    int32_t exponent;
    double error;
    ct_interval square; /* x = square v^2 with v >= 0; if this is zero, x = v */
    ct_piece_term shift, scale;
    uint32_t cosine_count, sine_count, cell_count;
    const ct_expansion_term *cosines, *sines;
    const ct_expansion_cell *cells; /* the first starts at -infinity */
} ct_expansion;

/* x may be unbounded. The whole line if the format is newer than the library, or if there is a
 * square and x reaches below zero. */
CT_API ct_interval ct_expansion_eval(const ct_expansion *table, ct_interval x);

#endif
