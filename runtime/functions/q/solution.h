/* The two entire functions behind the q-Bessel and q-Airy functions, and the methods for them:
 *     F(z) = phi(; b; q, z)          G(z) = phi(0; b; q, z)
 * doc/proofs/q-functions.md has the formulas. A method that does not apply returns unknown. The
 * flags of these results mean nothing: callers know where their functions are holomorphic. */
#ifndef CT_FUNCTIONS_Q_SOLUTION_H
#define CT_FUNCTIONS_Q_SOLUTION_H

#include "runtime/functions/q/parts.h"
#include "runtime/functions/q/products.h"
#include "runtime/functions/shared/interpolation.h"

typedef enum { QSOLUTION_F, QSOLUTION_G } qsolution_kind;

enum { QSOLUTION_MOST_SHIFT = 1 << 16 };

/* The operands are known, and |q| < 1. */
typedef struct {
    qsolution_kind kind;
    ct_scaled b, z, q;
    bool regularised; /* times (b;q)_inf, which removes the poles in b */
    bool airy;        /* G with b = -q, not regularised */
    int64_t shift;    /* if regularised: the series never divides by 1 - b q^k for k < shift */
    const ct_scaled *last_factor; /* 1 - b q^(shift - 1) with less cancellation, or NULL */
    budget *work;
} qsolution;

/* The value, by whichever method suits. */
ct_scaled qsolution_value(const qsolution *f, ct_precision precision) CT_KERNEL(qsolution_value);

/* The function at z, times (b;q)_shift. The other methods need 0 < q < 1. */
ct_scaled qsolution_series(const qsolution *f, ct_scaled z, ct_precision precision)
    CT_KERNEL(qsolution_series);

/* The same at f->z, from the series at z q^steps and the q-difference equation; steps >= 1. */
ct_scaled qsolution_steps(const qsolution *f, int64_t steps) CT_KERNEL(qsolution_steps);

/* Makes the value from the result of either of those. */
ct_scaled qsolution_complete(const qsolution *f, ct_scaled sum, ct_precision precision)
    CT_KERNEL(qsolution_complete);

/* (b;q)_inf F(z) and (b;q)_inf G(z), for large z. */
ct_scaled qsolution_theta(const qsolution *f, ct_precision precision) CT_KERNEL(qsolution_theta);
ct_scaled qsolution_swapped(const qsolution *f, ct_precision precision)
    CT_KERNEL(qsolution_swapped);

/* Narrows `value`, that of an entire function on the wide disc `at`. `scale`, in the units of its
 * radius, is a guess at the distance over which the function changes by a moderate factor. */
ct_scaled qsolution_improve(ct_scaled value, enclosure *f, const void *context, ct_scaled at,
                            double scale, budget *work) CT_KERNEL(qsolution_improve);

/* As a lower parameter, this needs a shift: the series' tail is bounded in doubles. */
static inline bool qsolution_is_huge(ct_scaled b)
{
    return scaled_size_exponent(b) > 300;
}

/* Whether the radius is more than roundings leave. */
CT_INLINE bool qsolution_is_wide(ct_scaled z)
{
    return relative_width(z) > 0x1p-80;
}

/* The relative width that operands of the given one are likely to allow. */
CT_INLINE double qsolution_goal(double given, ct_precision precision)
{
    return (precision == CT_QUICK ? 0x1p-46 : 0x1p-52) + ct_min(64 * given, 0.25);
}

CT_INLINE bool qsolution_is_enough(ct_scaled value, double given, ct_precision precision)
{
    return is_within(value, qsolution_goal(given, precision));
}

/* (-y, -w; base)_inf. */
static inline ct_scaled qsolution_pair(ct_scaled y, ct_scaled w, ct_scaled base,
                                       ct_precision precision, budget *work)
{
    return scaled_mul(scaled_qpoch(scaled_neg(y), base, precision, work),
                      scaled_qpoch(scaled_neg(w), base, precision, work));
}

CT_INLINE bool qsolution_is_real(const qsolution *f)
{
    return scaled_is_real(f->b) && scaled_is_real(f->z) && scaled_is_real(f->q);
}

#endif
