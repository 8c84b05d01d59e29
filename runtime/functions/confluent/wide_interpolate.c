/* Wide parameters: the expansions in z are interpolated in a and b, at Chebyshev's points on a
 * segment and at roots of unity on a disc. A majorant on a larger disc bounds the error, so its
 * crudeness costs only nodes. */
#include "runtime/functions/confluent/wide.h"

enum { MOST_NODES = 64, MOST_SAMPLES = 4096, LEAST_KEPT_TERMS = 4, RADII = 6 };
enum { NODE_COST = 200, SAMPLE_COST = 20, TRANSFORM_COST = 2 };

typedef struct {
    double re, im;
} sample;

/* With n nodes the error is at most scale ratio^n, in the units of the central expansion. */
typedef struct {
    ct_scaled set;
    int nodes;
    double scale, ratio, error;
} direction;

static ct_scaled *parameter(wide_call *call, int index)
{
    return index == 0 ? &call->a : &call->b;
}

static double sum_from(const wide_expansion *e, int first)
{
    double sum = e->tail;
    for (int k = first; k < e->count; k++)
        sum = ct_up(sum + cball_abs_upper(e->term[k]));
    return sum;
}

/* How much the function changes along a parameter; only a guess is needed. */
static double probe(const wide_call *centre, int index, ct_scaled set, const wide_expansion *e,
                    ct_precision precision, budget *work)
{
    double change = 0;
    for (int side = -1; side <= 1 && !is_point(set); side += 2) {
        wide_call moved = *centre;
        *parameter(&moved, index) = shifted(centre_of(set), side * set.ball.rad);
        const ct_scaled value =
            wide_point(moved.kind, moved.a, moved.b, centre_of(moved.z), precision, work);
        change =
            ct_max(change, cball_abs_upper(cball_sub(in_units(value, e->exponent), e->term[0])));
    }
    return change;
}

static void set_nodes(direction *d, int most, double target)
{
    d->error = d->scale;
    d->nodes = 0;
    do {
        d->error = ct_up(d->error * d->ratio);
        d->nodes++;
    } while (d->nodes < most && !(d->error <= target));
}

/* If |f| <= K within `reach` of the centre, coefficient k is at most 2K ratio^k, and each one from
 * n on errs by at most twice its size. For a segment, 1/ratio is the sum of the half-axes of the
 * ellipse with its ends as foci, in units of the radius. */
static direction with_reach(const wide_call *call, int index, double reach, int64_t exponent,
                            budget *work)
{
    wide_call larger = *call;
    ct_scaled *const disc = parameter(&larger, index);
    direction d = {.set = *disc, .ratio = ct_up(disc->ball.rad / reach)};
    if (scaled_is_real(d.set))
        d.ratio = ct_up(d.ratio / (1 + sqrt(ct_down(1 - ct_up(d.ratio * d.ratio)))));
    disc->ball.rad = reach;
    disc->axis = CT_OFF_AXIS;
    const double bound = cball_abs_upper(in_units(wide_majorant(&larger, work), exponent));
    d.scale = ct_up(4 * bound / ct_down(1 - d.ratio));
    return d;
}

static direction plan(const wide_call *call, int index, double target, int64_t exponent,
                      budget *work)
{
    const ct_scaled set = index == 0 ? call->a : call->b;
    if (is_point(set))
        return (direction){.set = set, .nodes = 1};
    direction best = {set, MOST_NODES, INFINITY, 1, INFINITY};
    const double r = set.ball.rad, room = index == 0 ? INFINITY : wide_pole_distance(call);
    double reach = r + ct_min(ct_max(r < 0x1p-10 ? 1 : 24, 8 * r), 0.9 * room);
    for (int i = 0; i < RADII && reach > r * (1 + 0x1p-6); i++) {
        direction d = with_reach(call, index, reach, exponent, work);
        set_nodes(&d, MOST_NODES, target);
        if (d.nodes > best.nodes)
            break;
        if (d.nodes < best.nodes || d.error < best.error)
            best = d;
        reach /= 3;
    }
    return best;
}

/* The moduli of an interpolant's coefficients add up to at most this times the largest sample, by
 * Parseval's identity and Cauchy's inequality. */
static double amplification(const direction *d)
{
    return ct_up(sqrt(2 * d->nodes - 1));
}

/* exp(i pi numerator/denominator). */
static ct_cball turn(int numerator, int denominator, ct_precision precision)
{
    ct_ball sine, cosine;
    ball_sin_cos_pi(&sine, &cosine, ball_div_double(ball_exact(numerator), denominator), precision);
    return join_parts(cosine, sine);
}

static ct_scaled node(const direction *d, int j)
{
    if (is_point(d->set))
        return d->set;
    const ct_cball unit = scaled_is_real(d->set)
                              ? cball_from_ball(cball_real(turn(2 * j + 1, 2 * d->nodes, CT_FULL)))
                              : turn(2 * j, d->nodes, CT_FULL);
    const ct_cball offset = cball_mul_double(unit, d->set.ball.rad);
    return scaled_make(cball_add(cball_centre(d->set.ball), offset), 0, d->set.axis, true);
}

/* From values at the nodes, `stride` apart, to coefficients. The weights' moduli add up to at most
 * 2, and each is right to 2^-51/n, so an output errs by less than 2^-44 of the largest input. */
static void transform(sample *samples, int count, int stride, const direction *d)
{
    const int n = d->nodes;
    const bool real = scaled_is_real(d->set);
    const int period = real ? 4 * n : n;
    sample roots[4 * MOST_NODES], line[MOST_NODES];
    for (int j = 0; j < period; j++) {
        const ct_cball root = turn(-2 * j, period, CT_QUICK);
        roots[j] = (sample){root.re.hi, real ? 0 : root.im.hi};
    }
    for (int first = 0; first < count; first++) {
        if (first / stride % n != 0)
            continue;
        for (int j = 0; j < n; j++)
            line[j] = samples[first + j * stride];
        for (int k = 0; k < n; k++) {
            sample sum = {0, 0};
            for (int j = 0, at = real ? k : 0; j < n; j++) {
                sum.re += roots[at].re * line[j].re - roots[at].im * line[j].im;
                sum.im += roots[at].re * line[j].im + roots[at].im * line[j].re;
                at += real ? 2 * k : k;
                at -= at < period ? 0 : period;
            }
            const double divisor = real && k > 0 ? n / 2.0 : n;
            samples[first + k * stride] = (sample){sum.re / divisor, sum.im / divisor};
        }
    }
}

/* The first `kept` terms at each node, less the central value. */
typedef struct {
    sample samples[MOST_SAMPLES];
    int count, kept;
    double largest, error; /* of a sample; of a node's polynomial */
    ct_cball origin;
    int64_t exponent;
} grid;

static bool add_node(grid *g, const wide_call *call, ct_precision precision, budget *work)
{
    wide_expansion e;
    if (!wide_expand(&e, call, precision, work))
        return false;
    const int64_t shift = e.exponent - g->exponent;
    double error = ct_ldexp_up(sum_from(&e, g->kept), shift);
    for (int k = 0; k < g->kept; k++) {
        ct_cball term = k < e.count ? cball_ldexp(e.term[k], shift) : cball_exact(0, 0);
        if (k == 0)
            term = cball_sub(term, g->origin);
        if (!cball_is_known(term))
            return false;
        error = ct_up(error + term.rad + fabs(term.re.lo) + fabs(term.im.lo));
        g->largest = ct_max(g->largest, cball_abs_upper(term));
        g->samples[g->count++] = (sample){term.re.hi, term.im.hi};
    }
    g->error = ct_max(g->error, error);
    return true;
}

/* No basis function exceeds 1. After two transforms each of at most 2^12 coefficients errs by less
 * than 2^-41 of the largest sample, and their sum has fewer than 2^13 roundings. */
static ct_scaled enclose_grid(grid *g, const direction *a, const direction *b)
{
    if (b->nodes > 1)
        transform(g->samples, g->count, g->kept, b);
    if (a->nodes > 1)
        transform(g->samples, g->count, g->kept * b->nodes, a);
    double sum = 0;
    for (int i = 1; i < g->count; i++)
        sum += ct_modulus(g->samples[i].re, g->samples[i].im);
    const double error = a->error + amplification(a) * (b->error + amplification(b) * g->error);
    const double radius = ct_up(sum * (1 + 0x1p-38) + 0x1p-29 * g->largest + error);
    const ct_cball mean = cball_add(g->origin, cball_exact(g->samples->re, g->samples->im));
    return scaled_make(cball_widen(mean, radius), g->exponent, CT_OFF_AXIS, true);
}

static ct_scaled sample_grid(const wide_call *call, const wide_expansion *centre,
                             const direction *a, const direction *b, ct_precision precision,
                             budget *work)
{
    grid g;
    const int room = MOST_SAMPLES / (a->nodes * b->nodes);
    const int wanted = is_point(call->z) ? 1 : centre->count + 2;
    g.kept = wanted < room ? wanted : room;
    const int node_cost =
        NODE_COST + g.kept * (SAMPLE_COST + (a->nodes + b->nodes) * TRANSFORM_COST);
    if (!spend(work, (int64_t)a->nodes * b->nodes, node_cost))
        return scaled_unknown(true);
    g.count = 0;
    g.largest = g.error = 0;
    g.samples[0] = (sample){0, 0};
    g.origin = cball_centre(centre->term[0]);
    g.exponent = centre->exponent;
    wide_call at = *call;
    for (int i = 0; i < a->nodes; i++) {
        at.a = node(a, i);
        for (int j = 0; j < b->nodes; j++) {
            at.b = node(b, j);
            if (!add_node(&g, &at, precision, work))
                return scaled_unknown(true);
        }
    }
    return enclose_grid(&g, a, b);
}

ct_scaled wide_interpolate(const wide_call *call, budget *work)
{
    const bool a_fixed = is_point(call->a), b_fixed = is_point(call->b);
    const wide_call centre = {call->kind, a_fixed ? call->a : centre_of(call->a),
                              b_fixed ? call->b : centre_of(call->b), call->z};
    const double widest = ct_max(ct_max(call->a.ball.rad, call->b.ball.rad), call->z.ball.rad);
    const ct_precision precision = widest < 0x1p-24 ? CT_FULL : CT_QUICK;
    wide_expansion e;
    if (wide_pole_distance(call) == 0 || !wide_expand(&e, &centre, precision, work))
        return scaled_unknown(true);
    if (a_fixed && b_fixed)
        return scaled_make(cball_widen(e.term[0], sum_from(&e, 1)), e.exponent, CT_OFF_AXIS, true);
    const double change = probe(&centre, 0, call->a, &e, precision, work) +
                          probe(&centre, 1, call->b, &e, precision, work) + sum_from(&e, 1) +
                          0x1p-60 * cball_abs_upper(e.term[0]);
    direction a = plan(call, 0, change / 32, e.exponent, work);
    direction b = plan(call, 1, change / (32 * amplification(&a)), e.exponent, work);
    const int most = is_point(call->z) ? MOST_SAMPLES / 2 : MOST_SAMPLES / LEAST_KEPT_TERMS;
    while (a.nodes * b.nodes > most) {
        direction *const d = a.nodes > 1 && (a.error < b.error || b.nodes == 1) ? &a : &b;
        set_nodes(d, d->nodes - 1, 0);
    }
    if (!(a.error + b.error < 0x1p10 * change))
        return scaled_unknown(true);
    return sample_grid(call, &e, &a, &b, precision, work);
}
