/* Taylor steps along the line for f'' = (W - lambda) f, which count the zeros of f.
 *
 * Between steps the state is the number of zeros and an exact f'/f, which together are Pruefer's
 * angle. Solutions keep the order of their angles, so rounding f'/f always down gives an upper
 * bound of the true angle, and always up a lower bound. No interval is carried, and none grows. */
#ifndef GEN_ODE_EIGEN_MARCH_H
#define GEN_ODE_EIGEN_MARCH_H

#include "gen/ode/eigen/potential.h"
#include "gen/ode/eigen/work.h"

#include ARB_HEADER(arb_poly.h)

enum { EIGEN_GUARD_BITS = 24 };

typedef enum { EIGEN_AT_LEAST, EIGEN_AT_MOST } eigen_side;

typedef struct {
    arf_t x, slope; /* f'/f at x; +inf where f starts from 0 */
    slong zeros;
    double phase; /* an estimate of the integral of sqrt |W - lambda| over the last step */

    eigen_side side;
    slong bits, guard_bits; /* a step works with their sum */
    eigen_work *work;
    arf_t step;
    arb_poly_t r, q;             /* W - lambda = r / q, exactly */
    arb_poly_t local_r, local_q; /* the same for the equation in t, at x + step t */
    mag_t size;                  /* bounds their ratio for |t| <= 4 */
} eigen_march;

void eigen_march_init(eigen_march *m, const eigen_potential *w, const arf_t lambda, eigen_side side,
                      slong bits, eigen_work *work);
void eigen_march_clear(eigen_march *m);

/* Whether W(x) >= lambda. */
bool eigen_march_is_forbidden(const eigen_march *m);

/* These return false at the work limit. The first moves only x, in the direction 1 or -1; the
 * second carries the solution to the right. */
bool eigen_march_walk(eigen_march *m, int direction);
bool eigen_march_solve(eigen_march *m);

#endif
