/* Functions given by tables from `certab-gen ode compile`. Include <certab.h>. */
#ifndef CERTAB_PIECEWISE_H
#define CERTAB_PIECEWISE_H

#include <certab/interval.h>

/* Only certab-gen fills the structures below; doc/proofs/piecewise.md states what they satisfy. */
#define CT_PIECEWISE_FORMAT 1

/* The numbers within rad of hi + lo. */
typedef struct {
    double hi, lo, rad;
} ct_piece_term;

/* The function from lo to hi, in the variable s = (x - centre) scale. */
typedef struct {
    double lo, hi, centre, scale;
    /* In doubles: low + sum of quick[k] s^k, which errs by at most error + error_slope |s|. */
    double error, error_slope, low, quick[13];
    /* In double-double: 2^exponent s^valuation (sum of terms[first_term + k] s^k). */
    int32_t exponent, valuation;
    uint32_t first_term, term_count;
    uint32_t first_turn; /* earlier turns end before lo */
} ct_piece;

typedef struct {
    int format;
    ct_interval domain;
    /* x is in or near piece cells[(x - cell_origin) cell_scale]. */
    double cell_origin, cell_scale;
    uint32_t piece_count, turn_count;
    const uint32_t *cells;
    const ct_piece *pieces;
    const ct_piece_term *terms;
    /* Rising intervals that hold every zero of the derivative, and then one past the domain. */
    const ct_interval *turns;
    /* Entry turn_count + i holds the values at the zeros in turn i. Entry i, from 1 up to there,
     * is the hull of entries 2i and 2i + 1. */
    const ct_interval *turn_values;
} ct_piecewise;

/* The whole line if x leaves the domain, or if the format is newer than the library. */
CT_API ct_interval ct_piecewise_eval(const ct_piecewise *table, ct_interval x);

/* The result may be x itself; one that starts further inside x is filled with the whole line. */
CT_API void ct_piecewise_eval_array(ct_interval *result, const ct_piecewise *table,
                                    const ct_interval *x, size_t count);

#endif
