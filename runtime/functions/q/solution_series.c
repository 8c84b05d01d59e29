/* The defining series, with the factors of (b;q)_n that may vanish multiplied out. */
#include "runtime/functions/q/series.h"
#include "runtime/functions/q/solution.h"

/* Write the series as the sum of t_n/(b;q)_n, and m for the shift. Times (b;q)_m, the terms below m
 * are t_n (b q^n;q)_(m-n), which Horner's rule sums. The others are t_m times the terms of a series
 * with lower parameters b q^m and q^(m+1), whose own (q;q)_n an upper parameter q cancels. */
static ct_scaled shifted_series(const qsolution *f, ct_scaled z, ct_precision precision)
{
    if (!spend(f->work, 4 * f->shift, Q_SCALED_FACTOR))
        return scaled_unknown(true);
    const bool is_f = f->kind == QSOLUTION_F;
    const ct_scaled decay = is_f ? scaled_sqr(f->q) : f->q;
    ct_scaled head = scaled_exact(0), term = scaled_exact(1), b = f->b, power = f->q;
    for (int64_t n = 1; n <= f->shift; n++) {
        const bool given = n == f->shift && f->last_factor != NULL;
        head = scaled_mul(scaled_add(head, term), given ? *f->last_factor : one_minus(b));
        term = scaled_div(scaled_mul(term, is_f ? z : scaled_neg(z)), one_minus(power));
        z = scaled_mul(z, decay);
        b = scaled_mul(b, f->q);
        power = scaled_mul(power, f->q);
    }
    const ct_scaled upper[] = {f->q, scaled_exact(0)},
                    lower[] = {scaled_normalise(b), scaled_normalise(power)};
    const ct_scaled rest =
        scaled_qhyper_series(upper, is_f ? 1 : 2, lower, 2, f->q, z, precision, f->work);
    return scaled_add(head, scaled_mul(term, rest));
}

ct_scaled qsolution_series(const qsolution *f, ct_scaled z, ct_precision precision)
{
    if (f->shift > 0)
        return shifted_series(f, z, CT_FULL);
    const ct_scaled zero = scaled_exact(0), b = scaled_normalise(f->b);
    return scaled_qhyper_series(&zero, f->kind == QSOLUTION_F ? 0 : 1, &b, 1, f->q, z, precision,
                                f->work);
}

ct_scaled qsolution_complete(const qsolution *f, ct_scaled sum, ct_precision precision)
{
    if (!f->regularised || !scaled_is_known(sum))
        return sum;
    const ct_scaled b = f->shift > 0 ? scaled_mul(f->b, scaled_pow_integer(f->q, f->shift)) : f->b;
    return scaled_mul(sum, scaled_qpoch(b, f->q, precision, f->work));
}
