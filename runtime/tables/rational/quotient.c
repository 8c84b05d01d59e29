/* A rational function on one disc, with centre c. Dividing a polynomial K times by z - c gives
 *     P(z) = p_0 + p_1 t + ... + p_(K-1) t^(K-1) + p_K(z) t^K,   t = z - c,
 * exactly, where p_K is the last quotient. For any number v,
 *     P/Q = v + (sum of (p_k - v q_k) t^k) / (sum of q_k t^k),
 * and with v near P(c)/Q(c) what P and Q have in common cancels before the disc's radius enters.
 * Both are identities evaluated in ct_scaled, so no further error arises. */
#include "runtime/tables/rational/rational.h"

enum { DIVISIONS = 8 };

typedef struct {
    size_t order; /* K */
    ct_scaled at[DIVISIONS + 1];
} expansion;

static ct_scaled term_value(const ct_rational_term *term)
{
    const ct_cball ball = {{term->re, term->re_low}, {term->im, term->im_low}, term->rad};
    return scaled_make(ball, term->exponent, CT_OFF_AXIS, true);
}

/* Horner's rule for all the divisions at once: each takes its terms from the one before. */
static void expand(expansion *e, const ct_rational_term *terms, size_t degree, ct_scaled z,
                   bool reversed)
{
    const ct_scaled centre = rational_centre(z);
    for (size_t k = 0; k <= e->order; k++)
        e->at[k] = scaled_exact(0);
    for (size_t j = 0; j <= degree; j++) {
        for (size_t k = (j < e->order ? j : e->order) + 1; k-- > 0;) {
            const ct_scaled next =
                k > 0 ? e->at[k - 1] : term_value(&terms[reversed ? j : degree - j]);
            e->at[k] = scaled_add(scaled_mul(e->at[k], k == e->order ? z : centre), next);
        }
    }
}

static ct_scaled sum(const expansion *e, ct_scaled t)
{
    ct_scaled total = e->at[e->order];
    for (size_t k = e->order; k-- > 0;)
        total = scaled_add(scaled_mul(total, t), e->at[k]);
    return total;
}

ct_quotient rational_quotient(const ct_rational *table, ct_scaled z, bool reversed)
{
    const double degree =
        ct_max((double)table->numerator_degree, (double)table->denominator_degree);
    const size_t order = z.ball.rad == 0 ? 0 : (size_t)ct_min(degree + 1, DIVISIONS);
    expansion p = {.order = order}, q = {.order = order};
    expand(&p, table->numerator, table->numerator_degree, z, reversed);
    expand(&q, table->denominator, table->denominator_degree, z, reversed);
    const ct_scaled middle = scaled_div(p.at[0], q.at[0]);
    if (order == 0 || !scaled_is_known(middle))
        return (ct_quotient){middle, q.at[0]};
    const ct_scaled v = rational_centre(middle), t = rational_spread(z), denominator = sum(&q, t);
    for (size_t k = 0; k <= order; k++)
        p.at[k] = scaled_sub(p.at[k], scaled_mul(v, q.at[k]));
    return (ct_quotient){scaled_add(v, scaled_div(sum(&p, t), denominator)), denominator};
}
