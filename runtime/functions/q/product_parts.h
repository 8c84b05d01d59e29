/* The methods behind products.h. They leave the flag to their callers, and return unknown where
 * they do not apply. A `tolerance` is the truncation error to aim for, relative to the product. */
#ifndef CT_FUNCTIONS_Q_PRODUCT_PARTS_H
#define CT_FUNCTIONS_Q_PRODUCT_PARTS_H

#include "runtime/functions/q/parts.h"
#include "runtime/functions/q/products.h"

/* No loop takes more factors or terms, which leaves some of the budget for other methods. */
#define CT_Q_MOST_FACTORS (1 << 22)

/* The natural logarithm of the largest z q^k that qpoch_factors takes. */
#define CT_Q_LARGEST_LOG 270

/* Below log2 e, so |q|^n <= exp(-n gap) <= 2^(-CT_Q_LOG2_E n gap) despite roundings. */
#define CT_Q_LOG2_E 1.44

/* A base q, and the accuracy wanted of its products. */
typedef struct {
    ct_scaled q;
    ct_cball ball; /* q without an exponent */
    double gap;    /* at most 1 - |q|, or 0 */
    double decay;  /* about -log |q|, for the largest |q| */
    ct_precision precision;
    double tolerance;
    budget *work;
} ct_q_base;

ct_q_base q_base(ct_scaled q, ct_precision precision, budget *work) CT_KERNEL(q_base);

/* Whether q is real, and lies between 0 and 1. */
CT_INLINE bool is_positive_base(const ct_q_base *base)
{
    return scaled_is_real(base->q) && base->gap > 0 && base->ball.re.hi > 2 * base->ball.rad;
}

/* -log q, for a positive base. */
CT_INLINE ct_ball base_step(const ct_q_base *base)
{
    return ball_neg(ball_log(cball_real(base->ball), CT_FULL));
}

/* cball_mul, not inlined. */
ct_cball times_off_axis(ct_cball a, ct_cball b) CT_KERNEL(times_off_axis);

CT_INLINE ct_cball times(ct_cball a, ct_cball b)
{
    return a.im.hi == 0 && b.im.hi == 0 ? single_mul(a, b, false) : times_off_axis(a, b);
}

/* factor e^x, for a factor whose ball is of moderate size. `real` says that both are real. */
ct_scaled times_exp(const ct_scaled *factor, ct_cball x, bool real, ct_precision precision)
    CT_KERNEL(times_exp);

/* (z; q)_count, factor by factor, where `largest_log` is about the log of the largest |z q^k|.
 * Sets *rest to z q^count. */
ct_scaled qpoch_factors(ct_cball *rest, const ct_scaled *z, const ct_q_base *base, int count,
                        double largest_log) CT_KERNEL(qpoch_factors);

/* log (z; q)_inf for |z| < 1, by its power series. */
ct_cball qpoch_log_series(const ct_cball *z, const ct_q_base *base) CT_KERNEL(qpoch_log_series);

/* The same by the Euler-Maclaurin formula, for a positive base. `real` is for a real z. */
ct_cball qpoch_log_near_one(const ct_cball *z, bool real, const ct_q_base *base)
    CT_KERNEL(qpoch_log_near_one);

/* (z; q)_inf (q/z; q)_inf by the modular transformation, for a positive base with -log q <= 1/4. */
ct_scaled qpoch_theta(ct_scaled z, const ct_q_base *base) CT_KERNEL(qpoch_theta);

/* (q; q)_inf in the same way, for -log q <= 1/2. */
ct_scaled qpoch_eta(const ct_q_base *base) CT_KERNEL(qpoch_eta);

/* (q; q)_inf/(q^s; q)_inf for a positive base, Re s well above 1 and |s log q| <= 2. */
ct_scaled qpoch_eta_ratio(ct_scaled s, const ct_q_base *base) CT_KERNEL(qpoch_eta_ratio);

/* (z; q)_inf for gap > 0, and (z; q)_count for any q, each by the cheapest method. */
ct_scaled qpoch_infinite(const ct_scaled *z, const ct_q_base *base) CT_KERNEL(qpoch_infinite);
ct_scaled qpoch_finite(ct_scaled z, const ct_q_base *base, uint64_t count) CT_KERNEL(qpoch_finite);

/* z q^n. */
ct_scaled qpoch_shift(ct_scaled z, const ct_q_base *base, int64_t n) CT_KERNEL(qpoch_shift);

/* Whether z q^k is very near 1 for some k, and that k. */
bool qpoch_find_zero(int64_t *k, ct_scaled z, ct_scaled q) CT_KERNEL(qpoch_find_zero);

/* 1 - z q^k for such a k, to about 150 bits after the point; exact if it is zero. */
ct_scaled qpoch_small_factor(ct_scaled z, ct_scaled q, int64_t k) CT_KERNEL(qpoch_small_factor);

#endif
