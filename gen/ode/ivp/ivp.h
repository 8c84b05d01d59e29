/* Initial value problems of linear equations, solved in balls. doc/proofs/taylor-bounds.md has the
 * proofs. Errors have no place in a text. Real data on a real path give imaginary parts of exactly
 * zero. */
#ifndef GEN_ODE_IVP_IVP_H
#define GEN_ODE_IVP_IVP_H

#include "gen/ode/ivp/recurrence.h"
#include "gen/support/buffer.h"

#include ARB_HEADER(acb_mat.h)

enum { IVP_MAX_DIGITS = 1000000 };

/* The most that one call may do, in estimated operations on machine words. */
#define IVP_MAX_WORK 3e10

/* Fills `values` with balls that shrink to fixed numbers as prec grows. */
typedef bool ivp_constants(acb_ptr values, slong prec, const void *context, ct_error *error);

/* The initial values are f, f', f'', ... at the start. An ordinary start needs `order` of them, and
 * a regular singular one as many as single out one power series. Further ones are checked. */
typedef struct {
    const ode_equation *equation;
    gaussian_number start;
    slong initial_count;
    ivp_constants *initial;
    const void *context;
} ivp_problem;

/* Values to a number of digits. */

/* The point `exact`, unless `ball` is set: then it gives the one value that is the point. */
typedef struct {
    gaussian_number exact;
    ivp_constants *ball;
    const void *context;
} ivp_target;

/* values[i * (derivatives + 1) + d] is the d-th derivative at target i, continued along the
 * straight segment from the start. Its radius is below 10^-digits / 16 times its modulus; or, for a
 * value that much further precision cannot tell from zero, it contains zero and its radius is
 * below 10^(-2 digits). */
bool ivp_values(acb_ptr values, const ivp_problem *problem, const ivp_target *targets, slong count,
                slong derivatives, slong digits, ct_error *error);

/* A solution that walks at one working precision. Its balls are always right; whether they are
 * narrow enough is for the caller to see. It borrows the problem's equation. */

typedef struct {
    const ode_equation *equation;
    slong prec;
    gaussian_number point;
    ivp_recurrence recurrence; /* about the point */
    slong seed_count;
    acb_ptr seeds; /* the first Taylor coefficients at the point */
    /* At an ordinary point they are their midpoints plus frame e, for some |e[k]| <= errors[k]. */
    acb_mat_t frame;
    mag_ptr errors;
    mag_ptr stretch; /* roughly how much the walk has stretched each column of the frame */
    slong spread;    /* the most bits by which those, and 1, have differed */
    double work;     /* done so far */
} ivp_solution;

/* After a failure there is nothing to clear. */
bool ivp_solution_init(ivp_solution *solution, const ivp_problem *problem, slong prec,
                       ct_error *error);
void ivp_solution_init_copy(ivp_solution *copy, const ivp_solution *solution);
void ivp_solution_clear(ivp_solution *solution);

/* Along the straight segment. Fails if that meets a singular point (other than by starting from
 * it), or at the work limit; the solution is then still valid, at some point on the way. */
bool ivp_solution_walk(ivp_solution *solution, const gaussian_number *target, ct_error *error);

/* Roughly the distance from the point over which solutions change their character. It may be
 * infinite, and is 0 at an irregular singular point. No proof uses it. */
double ivp_step_length(const ode_equation *equation, const gaussian_number *point);

/* Local expansions. */

/* f(point + t) = sum of coefficients[n] t^n over n < count, plus a tail. On |t| <= radius the tail
 * is at most `tail` and its derivative at most `derivative_tail`; either may be null. They are
 * infinite if the radius is too large, or the count too small for it (or below the order). */
void ivp_solution_expand(acb_ptr coefficients, mag_t tail, mag_t derivative_tail,
                         const ivp_solution *solution, slong count, const mag_t radius);

/* Below this radius, which may be infinite, enough terms make the tails as small as one likes. No
 * other singular point is nearer; the nearest is at most about 1.5 times the degree of the leading
 * coefficient as far. */
void ivp_solution_radius(mag_t radius, const ivp_solution *solution);

/* Singular points: the zeros of the leading coefficient. */

/* Each once, in a vector of *count balls for _acb_vec_clear (null if there are none). Where
 * prec is too low to tell, the conjugate of one may be listed too. */
acb_ptr ivp_singular_points(slong *count, const ode_equation *equation, slong prec);

/* Appends the exponents at the recurrence's centre that no power series has, as in "-1/2 and 1/2",
 * and returns their number. Exponents with very long numerals are not looked for. */
slong ivp_other_exponents(buffer *text, const ivp_recurrence *recurrence);

/* Decides exactly that none lies on the segment, `from` excepted; the error names the first. */
bool ivp_segment_is_clear(const ode_equation *equation, const gaussian_number *from,
                          const gaussian_number *to, ct_error *error);

/* Analytic continuation along a polygon, as a new problem that starts at its last corner. */

typedef struct {
    const ivp_problem *origin;
    /* After the origin's start; at least one, and the last is ordinary. */
    const gaussian_number *corners;
    slong count;
} ivp_path;

/* The result borrows the path and all that it points to, and needs no clearing. */
ivp_problem ivp_path_problem(const ivp_path *path);

#endif
