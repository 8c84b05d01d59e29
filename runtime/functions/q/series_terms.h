/* What the methods for r-phi-s share. With l = 1 + s - r and b_s = q, the terms are T_0 = 1 and
 *     T_(n+1)/T_n = w_n prod_(i<r) (1 - a_i q^n) / prod_(j<=s) (1 - b_j q^n),  w_n = z (-q^n)^l. */
#ifndef CT_FUNCTIONS_Q_SERIES_TERMS_H
#define CT_FUNCTIONS_Q_SERIES_TERMS_H

#include "runtime/functions/q/parts.h"
#include "runtime/functions/q/series.h"

#define CT_NEVER INT64_MAX

typedef struct {
    const ct_scaled *a, *b;
    size_t r, s;
    ct_scaled q, z;
    ct_precision precision;
    budget *work;
} qhyper_series;

CT_INLINE int qhyper_excess(const qhyper_series *f)
{
    return 1 + (int)f->s - (int)f->r;
}

/* b_j, for j <= s. */
CT_INLINE const ct_scaled *qhyper_lower(const qhyper_series *f, size_t j)
{
    return j < f->s ? &f->b[j] : &f->q;
}

/* The lists, then q and z, for k < r + s + 2. */
CT_INLINE const ct_scaled *qhyper_operand(const qhyper_series *f, size_t k)
{
    return k < f->r ? &f->a[k] : k <= f->r + f->s ? qhyper_lower(f, k - f->r) : &f->z;
}

/* A tail of this size relative to the sum is not worth more terms. */
CT_INLINE double qhyper_tolerance(const qhyper_series *f)
{
    return f->precision == CT_QUICK ? 0x1p-58 : 0x1p-104;
}

CT_INLINE double qhyper_abs_upper(const ct_scaled *x)
{
    if (x->exponent != 0)
        return cball_abs_upper(scaled_to_cball(*x));
    return single_upper(x->ball, x->ball.im.hi != 0);
}

/* The least n >= 0 for which x q^n is exactly 1, or CT_NEVER. */
int64_t qhyper_steps_to_one(const ct_scaled *x, const ct_scaled *q) CT_KERNEL(qhyper_steps_to_one);

/* The index of the last term if the series certainly terminates, or CT_NEVER. */
int64_t qhyper_last_term(const qhyper_series *f) CT_KERNEL(qhyper_last_term);

/* Whether the operands are known and not too many, and the series certainly ends or converges. */
bool qhyper_is_summable(const qhyper_series *f, int64_t last) CT_KERNEL(qhyper_is_summable);

/* Given |q^N| <= power and |w_N| <= weight, the terms after T_N add up to within |T_N| times this
 * of 0 if l > 0, and of T_N z/(1 - z) if l = 0. If it is finite, none of them has a pole. */
double qhyper_tail(const qhyper_series *f, double power, double weight) CT_KERNEL(qhyper_tail);

/* The defining series. A known result proves that there is no pole. */
ct_scaled qhyper_sum(const qhyper_series *f) CT_KERNEL(qhyper_sum);

/* By the q-difference equation, for |q| < 1 and a series that converges and has no pole. It
 * starts where the first ratio of terms is about `reach`. */
ct_scaled qhyper_by_steps(const qhyper_series *f, double reach) CT_KERNEL(qhyper_by_steps);

#endif
