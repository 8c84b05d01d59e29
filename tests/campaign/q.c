/* The q-functions, about the seams of doc/proofs/q-functions.md and the lattice of their zeros and
 * poles.
 */
#include "gen/eval/q.h"
#include "tests/campaign/campaign.h"

#define TRUTH(f, call)                                                                             \
    static void f(acb_t y, acb_srcptr x, slong count, slong precision)                             \
    {                                                                                              \
        (void)count;                                                                               \
        if (!(call))                                                                               \
            acb_indeterminate(y);                                                                  \
    }

static slong whole(const acb_t n)
{
    return arf_get_si(arb_midref(acb_realref(n)), ARF_RND_NEAR);
}

/* The operands of a series are r, the upper and lower parameters, z and q. */
static bool series_box(acb_t y, acb_srcptr x, slong count, slong precision)
{
    const slong r = whole(x);
    const q_series series = {x + 1, x + 1 + r, x + count - 1, x + count - 2, r, count - 3 - r, 0};
    return box_qhyper(y, &series, precision);
}

TRUTH(qpoch, box_qpoch(y, x, x + 1, precision))
TRUTH(qpoch_finite, box_qpoch_finite(y, x + 1, x + 2, whole(x), precision))
TRUTH(qhyper, series_box(y, x, count, precision))

static ct_interval line_finite(ct_interval n, ct_interval z, ct_interval q)
{
    return ct_interval_qpoch_finite(z, q, (int64_t)n.lo);
}

static ct_disc plane_finite(ct_disc n, ct_disc z, ct_disc q)
{
    return ct_disc_qpoch_finite(z, q, (int64_t)n.re);
}

static ct_interval line_series(const ct_interval *x, size_t count)
{
    const size_t r = (size_t)x[0].lo;
    return ct_interval_qhyper(x + 1, r, x + 1 + r, count - 3 - r, x[count - 1], x[count - 2]);
}

static ct_disc plane_series(const ct_disc *z, size_t count)
{
    const size_t r = (size_t)z[0].re;
    return ct_disc_qhyper(z + 1, r, z + 1 + r, count - 3 - r, z[count - 1], z[count - 2]);
}

/* Bases near 1 cost a hundred times the rest, so they are rare. */
static double base_size(bool is_product)
{
    static const double near_one[] = {0.9, 0.9375, 0.98, 0.9922, 0.99610137, 0.99804878};
    static const double seams[] = {
        0.125, 0.25, 0.5, 0.5, 0.6126263941844161, 0.625, 0.7795799733847004};
    if (one_in(is_product ? 60 : 600))
        return 1 - beside(1 - PICK(near_one));
    if (one_in(30))
        return fabs(random_scaled(-1074, -5));
    return one_in(3) ? beside(PICK(seams)) : random_uniform(0, one_in(6) ? 0.9 : 0.6);
}

static void add_argument(trial *t, double q)
{
    const double lattice = pow(q, (double)random_integer(-16, 4) / (one_in(4) ? 2 : 1));
    const int most = q > 0.85 ? 3 : one_in(300) ? 300 : one_in(5) ? 16 : 2;
    if (one_in(3) && lattice < 1e300)
        add_operand(t, beside(one_in(4) ? -lattice : lattice), one_in(4) ? beside(0) : 0, 60);
    else
        add_polar(t, fabs(random_scaled(one_in(50) ? -1074 : -5, most)), random_uniform(0, 7), 60);
}

static void add_order(trial *t)
{
    const double x = random_uniform(-8, one_in(20) ? 200 : 8);
    add_operand(t, one_in(2) ? beside(round(x)) : x, one_in(3) ? height(3) : 0, 150);
}

static void add_series_operands(trial *t, double q)
{
    const long s = random_integer(0, 2), r = random_integer(0, s + 1);
    add_operand(t, (double)r, 0, 0);
    for (long i = 0; i < r + s; i++)
        add_argument(t, q);
    if (r <= s)
        add_argument(t, q);
    else
        add_polar(t, random_uniform(0, one_in(30) ? 0.97 : 0.5), random_uniform(0, 7), 60);
}

void draw_q(trial *t)
{
    static const subject subjects[] = {
        {"qpoch", .line2 = ct_interval_qpoch, .plane2 = ct_disc_qpoch, .truth = qpoch},
#define FAMILIES Q_FAMILY
#include "tests/campaign/subjects.def"
        {"qpoch_finite", .line3 = line_finite, .plane3 = plane_finite, .truth = qpoch_finite},
        {"qhyper", .line = line_series, .plane = plane_series, .truth = qhyper},
    };
    const bool has_order = one_in(4);
    const subject *const f = t->f = PICK_BY_SIGN(subjects, has_order);
    double q =
        base_size(f->truth == qpoch || f->operation == CT_OP_QGAMMA || f->truth == qpoch_finite);
    if (has_order)
        add_order(t);
    if (f->truth == qpoch_finite) {
        add_operand(t, round(random_scaled(-1, one_in(20) ? 9 : 4)), 0, 0);
        q = one_in(8) ? beside(1) : one_in(4) && q > 1e-300 ? 1 / q : q;
    }
    if (f->truth == qhyper)
        add_series_operands(t, q);
    else if (f->operation != CT_OP_QGAMMA)
        add_argument(t, q);
    /* A wide base could reach the unit circle, where the oracle's sums do not end. */
    const long wide = q < 0.4 ? 100 : 0;
    if (one_in(4) && !(has_order && t->real))
        add_polar(t, q, random_uniform(0, 7), wide);
    else
        add_operand(t, q, 0, wide);
}
