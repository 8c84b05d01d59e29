/* The exact recurrence of the Taylor coefficients a(n) of a solution about a centre:
 *
 *     sum over j <= depth, k <= order of  q(j,k) [n-j]_k a(n-j)  =  forcing(n)
 *
 * with [m]_k = m (m-1) ... (m-k+1), and a(n) = 0 for n < 0. The q(j,k) and forcing(n) are Gaussian
 * integers, and q(0,order) is real and positive. At an ordinary centre c, q(j,k) is one common
 * factor times the coefficient of t^(j+k-order) in coefficients[k](c + t). */
#ifndef GEN_ODE_IVP_RECURRENCE_H
#define GEN_ODE_IVP_RECURRENCE_H

#include "gen/ode/operator/equation.h"

typedef struct {
    slong order, depth, forcing_length;
    slong size;    /* of re and im */
    fmpz *re, *im; /* the q(j,k) by rows, then the forcing(n) */
    bool real, singular;
} ivp_recurrence;

static inline slong ivp_q_index(const ivp_recurrence *recurrence, slong j, slong k)
{
    return j * (recurrence->order + 1) + k;
}

static inline slong ivp_forcing_index(const ivp_recurrence *recurrence, slong n)
{
    return ivp_q_index(recurrence, recurrence->depth + 1, n);
}

/* Fails, leaving nothing to clear, only at a singular centre: one that is irregular, or where the
 * forcing rules out a power series. */
bool ivp_recurrence_init(ivp_recurrence *recurrence, const ode_equation *equation,
                         const gaussian_number *centre, ct_error *error);
/* The recurrence of a(n) step^n, for a step that is not zero; a copy if it is null. */
void ivp_recurrence_init_scaled(ivp_recurrence *result, const ivp_recurrence *recurrence,
                                const gaussian_number *step);
void ivp_recurrence_clear(ivp_recurrence *recurrence);

/* Row n as  w[0] a(n) = w[1] a(n-1) + ... + w[depth] a(n-depth) + w[depth+1],  with w[0] real. */
void ivp_recurrence_row(fmpz *re, fmpz *im, const ivp_recurrence *recurrence, slong n);

/* One more than the last n at which w[0] vanishes, or 0: the coefficients before it determine the
 * rest. At an ordinary centre this is the order. */
void ivp_recurrence_seed_count(fmpz_t count, const ivp_recurrence *recurrence);

/* The factor of a(n) in row n, as a polynomial in n. Its zeros are the exponents at the centre. */
void ivp_recurrence_indicial(gaussian_poly *result, const ivp_recurrence *recurrence);

#endif
