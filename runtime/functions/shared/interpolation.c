/* The nodes are Chebyshev's points on a segment, and roots of unity on a disc. The basis is
 * Chebyshev's polynomials or the powers, none of which exceeds 1 there. So the moduli of the
 * interpolant's coefficients bound its distance from the first one. doc/proofs/shared-tools.md has
 * the whole proof. */
#include "runtime/functions/shared/interpolation.h"

#include "runtime/core/directed.h"
#include "runtime/functions/elementary/real.h"
#include "runtime/functions/shared/geometric.h"

enum { MOST_NODES = 64, MOST_SAMPLES = 4096, LEAST_KEPT_TERMS = 4, RADII = 6 };
enum { NODE_COST = 200, SAMPLE_COST = 20, TRANSFORM_COST = 2 };

/* Errors of interpolation, against the change of the function over the operands. */
#define GOOD_ERROR 0x1p-5
#define USELESS_ERROR 0x1p10
/* A low guess of the relative change over a reach. */
#define SLOW_CHANGE 0x1p-6

typedef struct {
    double re, im;
} sample;

/* With n nodes in one operand, the error is at most C q^n. */
typedef struct {
    int n;
    double C, q, error;
} direction;

/* All sizes are in the units of the central model. */
typedef struct {
    const holomorphic_function *f;
    const ct_scaled *x;
    budget *work;
    taylor_model centre;
    direction along[MOST_WIDE_OPERANDS];
    int nodes;
} plan;

/* The first `kept` terms at each node, less the central value; later, their coefficients. Each is
 * at most `largest`, and within `rounding` of what exact transforms would give. */
typedef struct {
    sample *samples;
    int count, kept;
    double largest, rounding;
    double error; /* of the polynomial that a node's samples make */
} grid;

static bool model_at(taylor_model *model, const plan *p, const ct_scaled x[])
{
    if (p->f->expand != NULL)
        return p->f->expand(model, p->f->context, x, p->work);
    const ct_scaled value = scaled_normalise(p->f->value(p->f->context, x, p->work));
    model->term[0] = value.ball;
    model->count = 1;
    model->tail = 0;
    model->exponent = value.exponent;
    return scaled_is_known(value);
}

static double sum_from(const taylor_model *model, int first)
{
    double sum = model->tail;
    for (int k = first; k < model->count; k++)
        sum = ct_up(sum + cball_abs_upper(model->term[k]));
    return sum;
}

/* The member of x that lies `unit` radii from its centre. */
static ct_scaled member(ct_scaled x, ct_cball unit)
{
    const ct_cball at = cball_add(cball_centre(x.ball), cball_mul_double(unit, x.ball.rad));
    return scaled_make(at, x.exponent, scaled_is_real(x) ? CT_REAL_AXIS : CT_OFF_AXIS, true);
}

/* A guess from the ends of each operand or from its reach, and never below a hundredth of a
 * double's rounding. */
static double guess_change(const plan *p, ct_scaled centre[])
{
    const ct_cball middle = p->centre.term[0];
    double change = sum_from(&p->centre, 1) + 0x1p-60 * cball_abs_upper(middle);
    for (size_t i = 0; i < p->f->operands; i++) {
        if (p->f->majorant == NULL) {
            change += SLOW_CHANGE * cball_abs_upper(middle) * p->x[i].ball.rad / p->f->reach[i];
            continue;
        }
        const ct_scaled own = centre[i];
        double most = 0;
        for (int side = -1; side <= 1 && !is_point(p->x[i]); side += 2) {
            centre[i] = member(p->x[i], cball_exact(side, 0));
            const ct_scaled value = p->f->value(p->f->context, centre, p->work);
            const ct_cball step = cball_sub(in_units(value, p->centre.exponent), middle);
            most = ct_max(most, cball_abs_upper(step));
        }
        centre[i] = own;
        change += most;
    }
    return change;
}

static void set_nodes(direction *d, int most, double target)
{
    d->error = d->C;
    d->n = 0;
    do {
        d->error = ct_up(d->error * d->q);
        d->n++;
    } while (d->n < most && !(d->error <= target));
}

/* Let |f| <= K within R of the centre of operand i, whose radius is r. On a disc, coefficient k is
 * at most K q^k for q = r/R (Cauchy). On a segment it is at most 2K q^k for
 * q = r/(R + sqrt(R^2 - r^2)), since the ellipse with the ends as foci and the half-axis R lies in
 * that disc (Bernstein). At the n nodes, each basis function from n on agrees with 0 or with plus
 * or minus a lower one, and so errs by at most 2. The sum over k >= n is C q^n. */
static direction with_reach(const plan *p, size_t i, double R)
{
    ct_scaled larger[MOST_WIDE_OPERANDS];
    for (size_t j = 0; j < p->f->operands; j++) {
        larger[j] = p->x[j];
        larger[j].axis = j != i && scaled_is_real(p->x[j]) ? CT_REAL_AXIS : CT_OFF_AXIS;
    }
    larger[i].ball.rad = R;
    enclosure *const majorant = p->f->majorant != NULL ? p->f->majorant : p->f->value;
    const double K =
        cball_abs_upper(in_units(majorant(p->f->context, larger, p->work), p->centre.exponent));
    const bool segment = scaled_is_real(p->x[i]);
    const double ratio = ct_up(p->x[i].ball.rad / R);
    const double q = segment ? ct_up(ratio / (1 + sqrt(ct_down(1 - ct_up(ratio * ratio))))) : ratio;
    return (direction){.C = ct_up(2 * (segment ? 2 * K : K) * geometric_sum(q)), .q = q};
}

/* R shrinks while that saves nodes, and stays clear of r. Two nodes with a tiny error will do. */
static direction fewest_nodes(const plan *p, size_t i, double target)
{
    if (is_point(p->x[i]))
        return (direction){.n = 1};
    direction best = {MOST_NODES, INFINITY, 1, INFINITY};
    double R = ct_min(p->f->reach[i], DBL_MAX);
    for (int tries = 0; tries < RADII && R > p->x[i].ball.rad * (1 + 0x1p-6); tries++) {
        direction d = with_reach(p, i, R);
        set_nodes(&d, MOST_NODES, target);
        if (d.n > best.n)
            break;
        if (d.n < best.n || d.error < best.error)
            best = d;
        if (p->f->majorant == NULL || (best.n <= 2 && best.error <= GOOD_ERROR * target))
            break;
        R /= 3;
    }
    return best;
}

/* The moduli of an interpolant's coefficients add up to at most this times the largest sample, by
 * Parseval's identity and Cauchy's inequality. */
static double amplification(const direction *d)
{
    return ct_up(sqrt(2 * d->n - 1));
}

/* With I and J for interpolation in the first operand and in all others,
 * f - I J f = (f - I f) + I (f - J f). The samples' own error is innermost. */
static double total_error(const plan *p, double of_samples)
{
    double error = of_samples;
    for (size_t i = p->f->operands; i-- > 0;)
        error = ct_up(p->along[i].error + amplification(&p->along[i]) * error);
    return error;
}

/* If the grid is too large, the operand with the least error gives up nodes. */
static void choose_nodes(plan *p, double target)
{
    p->nodes = 1;
    for (size_t i = 0; i < p->f->operands; i++) {
        p->along[i] = fewest_nodes(p, i, target);
        p->nodes *= p->along[i].n;
        target /= amplification(&p->along[i]);
    }
    while (p->nodes > MOST_SAMPLES / (p->f->expand != NULL ? LEAST_KEPT_TERMS : 2)) {
        direction *least = p->along;
        for (direction *d = p->along; d < p->along + p->f->operands; d++)
            if (d->n > 1 && (least->n == 1 || d->error <= least->error))
                least = d;
        p->nodes -= p->nodes / least->n;
        set_nodes(least, least->n - 1, 0);
    }
}

/* exp(i pi numerator/denominator), or its real part. */
static ct_cball turn(int numerator, int denominator, bool real, ct_precision precision)
{
    ct_ball sine, cosine;
    ball_sin_cos_pi(&sine, &cosine, ball_div_double(ball_exact(numerator), denominator), precision);
    return real ? cball_from_ball(cosine) : join_parts(cosine, sine);
}

static ct_scaled node(ct_scaled x, int j, int n)
{
    if (is_point(x))
        return x;
    return member(x, scaled_is_real(x) ? turn(2 * j + 1, 2 * n, true, CT_FULL)
                                       : turn(2 * j, n, false, CT_FULL));
}

static bool add_node(grid *g, const plan *p, const ct_scaled at[])
{
    taylor_model model;
    if (!model_at(&model, p, at))
        return false;
    const int64_t shift = model.exponent - p->centre.exponent;
    double error = ct_ldexp_up(sum_from(&model, g->kept), shift);
    for (int k = 0; k < g->kept; k++) {
        ct_cball term = k < model.count ? cball_ldexp(model.term[k], shift) : cball_exact(0, 0);
        if (k == 0)
            term = cball_sub(term, cball_centre(p->centre.term[0]));
        if (!cball_is_known(term))
            return false;
        error = ct_up(error + rough_of(term).rad);
        g->largest = ct_max(g->largest, cball_abs_upper(term));
        g->samples[g->count++] = (sample){term.re.hi, term.im.hi};
    }
    g->error = ct_max(g->error, error);
    return true;
}

/* The first operand varies fastest. */
static bool fill(grid *g, const plan *p)
{
    ct_scaled at[MOST_WIDE_OPERANDS];
    for (int index = 0; index < p->nodes; index++) {
        int stride = 1;
        for (size_t i = 0; i < p->f->operands && index % stride == 0; stride *= p->along[i++].n)
            at[i] = node(p->x[i], index / stride % p->along[i].n, p->along[i].n);
        if (!add_node(g, p, at))
            return false;
    }
    return true;
}

/* From values at n nodes, `stride` apart, to coefficients. Each is at most 2/n times a sum of n
 * samples times roots. Against its sample, a term errs by the root's radius, by 3u in the product,
 * by (n - 1)u in the sum and by u in the division. Apart, so that the roots take no stack while
 * nodes are evaluated. */
static __attribute__((noinline)) void transform(grid *g, int n, int stride, bool segment)
{
    const int period = segment ? 4 * n : n;
    sample roots[4 * MOST_NODES] = {{0, 0}}, line[MOST_NODES];
    double root_error = 0;
    for (int j = 0; j < period; j++) {
        const rough root = rough_of(turn(-2 * j, period, segment, CT_QUICK));
        roots[j] = (sample){root.re, root.im};
        root_error = ct_max(root_error, root.rad);
    }
    for (int first = 0; first < g->count; first++) {
        if (first / stride % n != 0)
            continue;
        for (int j = 0; j < n; j++)
            line[j] = g->samples[first + j * stride];
        for (int k = 0; k < n; k++) {
            sample sum = {0, 0};
            for (int j = 0, at = segment ? k : 0; j < n; j++) {
                sum.re += roots[at].re * line[j].re - roots[at].im * line[j].im;
                sum.im += roots[at].re * line[j].im + roots[at].im * line[j].re;
                at += segment ? 2 * k : k;
                at -= at < period ? 0 : period;
            }
            const double divisor = segment && k > 0 ? n / 2.0 : n;
            g->samples[first + k * stride] = (sample){sum.re / divisor, sum.im / divisor};
        }
    }
    const double term_error = ct_up((root_error + (n + 3) * CT_U) * g->largest);
    g->rounding = ct_up(2 * (g->rounding + term_error));
    g->largest = ct_up(2 * (g->largest + term_error));
}

static ct_scaled from_nodes(const plan *p)
{
    const int wanted = p->f->expand != NULL ? p->centre.count + 2 : 1;
    const int room = MOST_SAMPLES / p->nodes, kept = wanted < room ? wanted : room;
    sample samples[p->nodes * kept];
    grid g = {.samples = samples, .kept = kept};
    samples[0] = (sample){0, 0};
    int sample_cost = SAMPLE_COST;
    for (size_t i = 0; i < p->f->operands; i++)
        sample_cost += p->along[i].n * TRANSFORM_COST;
    if (!spend(p->work, p->nodes, NODE_COST + g.kept * sample_cost) || !fill(&g, p))
        return scaled_unknown(true);
    int stride = g.kept;
    for (size_t i = 0; i < p->f->operands; stride *= p->along[i++].n)
        if (p->along[i].n > 1)
            transform(&g, p->along[i].n, stride, scaled_is_real(p->x[i]));
    double radius = ct_up(total_error(p, g.error) + g.count * g.rounding);
    for (int i = 1; i < g.count; i++)
        radius = ct_up(radius + cball_abs_upper(cball_exact(g.samples[i].re, g.samples[i].im)));
    const ct_cball first = cball_exact(g.samples->re, g.samples->im);
    const ct_cball mean = cball_add(cball_centre(p->centre.term[0]), first);
    return scaled_make(cball_widen(mean, radius), p->centre.exponent, CT_OFF_AXIS, true);
}

ct_scaled disc_by_interpolation(const holomorphic_function *f, const ct_scaled x[], budget *work)
{
    plan p;
    p.f = f;
    p.x = x;
    p.work = work;
    ct_scaled centre[MOST_WIDE_OPERANDS] = {0};
    bool all_points = true;
    for (size_t i = 0; i < f->operands; i++) {
        centre[i] = is_point(x[i]) ? x[i] : centre_of(x[i]);
        all_points &= is_point(x[i]);
    }
    if (!model_at(&p.centre, &p, centre))
        return scaled_unknown(true);
    if (all_points)
        return scaled_make(cball_widen(p.centre.term[0], sum_from(&p.centre, 1)), p.centre.exponent,
                           CT_OFF_AXIS, true);
    const double change = guess_change(&p, centre);
    choose_nodes(&p, GOOD_ERROR * change);
    double error = 0;
    for (size_t i = 0; i < f->operands; i++)
        error += p.along[i].error;
    return error < USELESS_ERROR * change ? from_nodes(&p) : scaled_unknown(true);
}
