/* Where r-phi-s ends, whether it converges, and how large its tail is. */
#include "runtime/functions/q/series_terms.h"

#include "runtime/functions/shared/geometric.h"

enum { MAX_SEARCH = 1 << 18 }; /* powers, for all parameters together */

/* sqrt(2)^level exp(i pi octant/4) */
typedef struct {
    int64_t level;
    int octant;
} unit;

static bool as_unit(const ct_scaled *x, unit *result)
{
    const double re = x->ball.re.hi, im = x->ball.im.hi, size = ct_max(fabs(re), fabs(im));
    const bool diagonal = fabs(re) == fabs(im);
    if (!cball_is_double(x->ball) || size == 0 || !(diagonal || re == 0 || im == 0))
        return false;
    const int exponent = ct_exponent(size);
    if (ct_ldexp(size, -exponent) != 1)
        return false;
    const int turn = im == 0 ? (re > 0 ? 0 : 4) : re > 0 ? 1 : re == 0 ? 2 : 3;
    *result = (unit){2 * (x->exponent + exponent) + diagonal, im < 0 ? 8 - turn : turn};
    return true;
}

/* Exact operands lie in Z[i, 1/2]. So x q^n = 1 with n > 0 makes both of them units of that ring,
 * which are the numbers i^j (1 + i)^k. */
int64_t qhyper_steps_to_one(const ct_scaled *x, const ct_scaled *q)
{
    unit start, step;
    if (!as_unit(x, &start))
        return CT_NEVER;
    if (start.level == 0 && start.octant == 0)
        return 0;
    if (!as_unit(q, &step))
        return CT_NEVER;
    const int64_t first = step.level == 0 ? 1 : -start.level / step.level;
    const int64_t last = step.level == 0 ? 3 : first;
    for (int64_t n = first; n > 0 && n <= last; n++)
        if (start.level + n * step.level == 0 && (start.octant + n % 8 * step.octant) % 8 == 0)
            return n;
    return CT_NEVER;
}

int64_t qhyper_last_term(const qhyper_series *f)
{
    int64_t last = cball_is_zero(f->z.ball) ? 0 : CT_NEVER;
    for (size_t i = 0; i < f->r; i++) {
        const int64_t n = qhyper_steps_to_one(&f->a[i], &f->q);
        last = n < last ? n : last;
    }
    return last;
}

static bool fits(const qhyper_series *f)
{
    return f->r <= CT_QHYPER_MAX_PARAMETERS && f->s <= CT_QHYPER_MAX_PARAMETERS;
}

static bool operands_are_known(const qhyper_series *f)
{
    for (size_t k = 0; k < f->r + f->s + 2; k++)
        if (!cball_is_known(qhyper_operand(f, k)->ball))
            return false;
    return true;
}

static bool converges(const qhyper_series *f)
{
    const int excess = qhyper_excess(f);
    return inside_unit_circle(&f->q) && (excess > 0 || (excess == 0 && inside_unit_circle(&f->z)));
}

bool qhyper_is_summable(const qhyper_series *f, int64_t last)
{
    return fits(f) && operands_are_known(f) && (last != CT_NEVER || converges(f));
}

static double distance_upper(ct_cball a, ct_cball b)
{
    const double lows = fabs(a.re.lo) + fabs(a.im.lo) + fabs(b.re.lo) + fabs(b.im.lo);
    const double re = a.re.hi - b.re.hi, im = a.im.hi - b.im.hi;
    return ct_up((im == 0 ? fabs(re) : ct_modulus(re, im)) + lows + a.rad + b.rad);
}

/* Theorem 2 of Kanaizumi and Maruno, corrected. For n >= N, |1 - b_j q^n| >= g_j = 1 - c_j |q|^N,
 * where c_j is |b_j|, or max(Re b_j, 0) if q is positive. Since
 *     (1 - a q^n)/(1 - b q^n) = 1 + (b - a) q^n/(1 - b q^n),
 * the r paired factors multiply to within H = prod (1 + |b_i - a_i| |q|^N/g_i) - 1 of 1. Hence
 * |T_(n+1)/T_n| <= D = |w_N| (1 + H)/prod_(j>=r) g_j, and the later terms add up to at most
 * |T_N| D/(1 - D). If l = 0, T_(N+k) is within |T_N| (D^k - |z|^k) of T_N z^k, and these errors
 * add up to |T_N| |z| H/((1 - D)(1 - |z|)), where 1 - D = (1 - |z|) - |z| H. */
double qhyper_tail(const qhyper_series *f, double power, double weight)
{
    const ct_cball q = f->q.ball;
    if (qhyper_excess(f) < 0 || !(qhyper_abs_upper(&f->q) <= 1))
        return INFINITY;
    const bool positive = f->q.axis == CT_REAL_AXIS && q.re.hi > 2 * q.rad;
    double deviation = 0, unpaired = weight;
    for (size_t j = 0; j <= f->s; j++) {
        const ct_cball b = scaled_to_cball(*qhyper_lower(f, j));
        const double reach = positive ? ct_up(ct_max(0, b.re.hi) + b.rad) : cball_abs_upper(b);
        const double gap = ct_down(1 - ct_up(reach * power));
        if (gap == 0)
            return INFINITY;
        if (j < f->r) {
            const double distance = distance_upper(b, scaled_to_cball(f->a[j]));
            deviation = ct_up(deviation + (1 + deviation) * ct_up(ct_up(distance * power) / gap));
        } else
            unpaired = ct_up(unpaired / gap);
    }
    if (qhyper_excess(f) == 0) {
        const double gap = gap_to_circle(scaled_to_cball(f->z)), drift = ct_up(weight * deviation);
        return drift < gap ? ct_up(ct_up(drift / gap) / (gap - drift)) : INFINITY;
    }
    const double ratio = ct_up(unpaired * (1 + deviation));
    return ct_up(ratio * geometric_sum(ratio));
}

/* Whether x q^n may be 1 for some n < count. This only chooses a message. */
static bool may_reach_one(ct_scaled x, const qhyper_series *f, int64_t count)
{
    const bool shrinks = inside_unit_circle(&f->q);
    const int64_t operands = (int64_t)(f->r + f->s + 2);
    for (int64_t n = 0; n < count && n * operands < MAX_SEARCH && scaled_is_known(x); n++) {
        if (cball_abs_lower(scaled_sub(x, scaled_exact(1)).ball) == 0)
            return true;
        if (shrinks && qhyper_abs_upper(&x) < 1)
            break;
        x = scaled_mul(x, f->q);
    }
    return false;
}

static const char *why_divergent(const qhyper_series *f)
{
    for (size_t i = 0; i < f->r; i++)
        if (cball_abs_lower(f->a[i].ball) > 0x1p40 * f->a[i].ball.rad &&
            cball_abs_lower(f->q.ball) > 0x1p40 * f->q.ball.rad &&
            may_reach_one(f->a[i], f, CT_NEVER))
            return "the series diverges unless it terminates, and rounding hides whether an upper "
                   "parameter is exactly q^-n";
    if (!inside_unit_circle(&f->q))
        return "the series does not terminate, so it needs |q| < 1";
    if (qhyper_excess(f) < 0)
        return "the series diverges: it does not terminate, and has r > s + 1 upper parameters";
    return "the series diverges: it does not terminate, and with r = s + 1 it needs |z| < 1";
}

const char *qhyper_obstacle(const ct_scaled *a, size_t r, const ct_scaled *b, size_t s, ct_scaled q,
                            ct_scaled z)
{
    const qhyper_series f = {a, b, r, s, q, z, CT_QUICK, NULL};
    _Static_assert(CT_QHYPER_MAX_PARAMETERS == 32, "the message states the limit");
    if (!fits(&f))
        return "a list has more than 32 parameters";
    if (!operands_are_known(&f))
        return NULL;
    const int64_t last = qhyper_last_term(&f);
    if (!qhyper_is_summable(&f, last))
        return why_divergent(&f);
    for (size_t j = 0; j < s; j++)
        if (qhyper_steps_to_one(&b[j], &q) < last)
            return "the series has a pole: a lower parameter is q^-n";
    for (size_t j = 0; j < s; j++)
        if (may_reach_one(b[j], &f, last))
            return "the series may have a pole: a lower parameter cannot be told from q^-n";
    if (!inside_unit_circle(&q) && may_reach_one(q, &f, last))
        return "the series may have a pole: q cannot be told from a root of unity";
    return NULL;
}
