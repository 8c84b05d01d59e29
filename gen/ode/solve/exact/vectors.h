/* Matrices of Gaussian integers, seen as lists of row vectors. */
#ifndef GEN_ODE_SOLVE_EXACT_VECTORS_H
#define GEN_ODE_SOLVE_EXACT_VECTORS_H

#include "gen/ode/solve/exact/exact.h"

#include ARB_HEADER(acb_mat.h)

void exact_vectors_init(exact_vectors *v, slong count, slong length);
void exact_vectors_clear(exact_vectors *v);

static inline slong exact_count(const exact_vectors *v)
{
    return fmpz_mat_nrows(v->re);
}

static inline slong exact_length(const exact_vectors *v)
{
    return fmpz_mat_ncols(v->re);
}

static inline fmpz *exact_re(const exact_vectors *v, slong row, slong n)
{
    return fmpz_mat_entry(v->re, row, n);
}

static inline fmpz *exact_im(const exact_vectors *v, slong row, slong n)
{
    return fmpz_mat_entry(v->im, row, n);
}

/* Adds (re + i im) times row `from` of v, cut to the result's length, to row `to` of the result. */
void exact_add_multiple(exact_vectors *result, slong to, const exact_vectors *v, slong from,
                        const fmpz_t re, const fmpz_t im);
/* Divides a row by the common divisor of all its parts. */
void exact_make_primitive(exact_vectors *v, slong row);

/* Both initialise their result: the rounded vectors, and the inner products of rows a_i and b_j. */
void exact_approximate(acb_mat_t result, const exact_vectors *v, slong precision);
void exact_inner_products(acb_mat_t result, const acb_mat_t a, const acb_mat_t b, slong precision);

#endif
