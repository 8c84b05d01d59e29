/* The known terms of a power series over Q(i). */
#ifndef GEN_SERIES_PADE_SERIES_H
#define GEN_SERIES_PADE_SERIES_H

#include "gen/support/gaussian_poly.h"

typedef struct {
    gaussian_poly terms; /* of degree below `length` */
    slong length;        /* the series is terms + O(x^length) */
} pade_series;

void pade_series_init(pade_series *f);
void pade_series_clear(pade_series *f);

/* The number of zeros that f starts with; its length if it has nothing else. */
slong pade_series_valuation(const pade_series *f);

/* At most `most` terms of g'/g, where f = x^v g and g(0) is not zero. f's terms are not all zero,
 * and determine length - v - 1 of them. The result must not be f. */
void pade_series_log_derivative(pade_series *result, const pade_series *f, slong most);

/* Likewise, but false if `count` terms would pass most_bits in all. Then fewer than g's do fit. */
bool pade_series_log_derivative_within(pade_series *g, const pade_series *f, slong count,
                                       double most_bits);

void pade_truncate(gaussian_poly *p, slong length);

/* p = x^offset (values[0] + values[1] x + ...), unless its numerators would pass most_bits. */
bool pade_set_terms(fmpq_poly_t p, const fmpq *values, slong count, slong offset, double most_bits);

#endif
