#include "gen/ode/local/end.h"

#include <flint/ulong_extras.h>
#include <math.h>

enum { MOST_TWISTS = 600, MOST_RAMIFICATION = 64 };

typedef struct {
    local_context *context;
    slong borderline; /* t^rho has finite norm if 2 Re rho is below this */
    slong rough;      /* admissible powers too rough to cut off, were they not matched */
    local_end end;
} census;

/* Solutions with theta f / f of the size of s^(rise/run), s being the operator's variable. */
typedef struct {
    slong first, last, rise, run;
} polygon_edge;

static slong degree_of(const local_operator *op, slong m)
{
    return acb_poly_degree(op->coefficients + m);
}

/* The horizontal edge, whose polynomial is the indicial one. */
static polygon_edge flat_edge(const local_operator *op)
{
    polygon_edge edge = {0, 0, 0, 1};
    for (slong m = 1; m <= op->order; m++)
        if (degree_of(op, m) >= degree_of(op, edge.last))
            edge.last = m;
    return edge;
}

/* Its run is 0 if there is none. */
static polygon_edge edge_from(const local_operator *op, slong first)
{
    polygon_edge edge = {first, first, 1, 0};
    for (slong m = first + 1; m <= op->order; m++) {
        const slong rise = degree_of(op, first) - degree_of(op, m);
        if (degree_of(op, m) >= 0 && rise * edge.run <= edge.rise * (m - first))
            edge = (polygon_edge){first, m, rise, m - first};
    }
    const slong common = (slong)n_gcd((ulong)edge.rise, (ulong)edge.run);
    return (polygon_edge){first, edge.last, edge.rise / common, edge.run / common};
}

static void edge_roots_init(local_roots *roots, local_context *context, const local_operator *op,
                            polygon_edge edge)
{
    acb_poly_t p;
    acb_poly_init(p);
    for (slong m = edge.last, degree = degree_of(op, m); m >= edge.first; m -= edge.run) {
        if (degree >= 0 && degree_of(op, m) == degree)
            acb_poly_set_coeff_acb(p, m - edge.first, op->coefficients[m].coeffs + degree);
        degree += edge.rise;
    }
    local_roots_init(roots, context, p);
    acb_poly_clear(p);
}

static void count_power(census *c, const acb_t rho, slong multiplicity)
{
    arb_t excess;
    arb_init(excess);
    arb_mul_2exp_si(excess, acb_realref(rho), 1);
    arb_sub_si(excess, excess, c->borderline, c->context->prec);
    const int sign = local_sign(c->context, excess);
    c->end.borderline = c->end.borderline || sign == 0;
    if (sign < 0) {
        c->end.admissible += multiplicity;
        c->end.margin = fmin(c->end.margin, -arf_get_d(arb_midref(excess), ARF_RND_NEAR) / 2);
        arb_add_si(excess, excess, 2 * c->end.conditions, c->context->prec);
        if (local_sign(c->context, excess) >= 0)
            c->rough += multiplicity;
    }
    arb_clear(excess);
}

static void count_solutions(census *c, const local_operator *op, slong limit, int depth);

/* The leading term of Q decides, unless it only oscillates: then it is divided out. */
// NOLINTNEXTLINE(misc-no-recursion): MOST_TWISTS bounds the depth
static void count_exponential(census *c, const local_operator *op, polygon_edge edge,
                              const acb_t root, slong multiplicity, int depth)
{
    const int sign = local_sign(c->context, acb_realref(root));
    if (sign < 0)
        c->end.admissible += multiplicity;
    if (sign != 0)
        return;
    c->end.gap = false;
    if (depth == MOST_TWISTS || op->ramification * edge.run > MOST_RAMIFICATION) {
        c->context->failed = true;
        return;
    }
    local_operator twisted;
    local_operator_init_twisted(&twisted, c->context, op, root, edge.rise, edge.run);
    count_solutions(c, &twisted, edge.rise, depth + 1);
    local_operator_clear(&twisted);
}

/* Those on the edges of slope below `limit`. */
// NOLINTNEXTLINE(misc-no-recursion)
static void count_solutions(census *c, const local_operator *op, slong limit, int depth)
{
    for (polygon_edge edge = flat_edge(op); edge.rise < limit * edge.run && !c->context->failed;
         edge = edge_from(op, edge.last)) {
        local_roots roots;
        edge_roots_init(&roots, c->context, op, edge);
        for (slong i = 0; i < roots.count && !c->context->failed; i++) {
            if (edge.rise == 0)
                count_power(c, roots.values + i, roots.multiplicities[i]);
            else
                count_exponential(c, op, edge, roots.values + i, roots.multiplicities[i], depth);
        }
        local_roots_clear(&roots);
    }
}

/* At a point the operator lowers powers of x - point by at most some number v. If v > 0, then
 * 0, ..., v-1 are exponents, and cutting those solutions off gives the first v derivatives of
 * delta. Least squares matches these across the point, but reaches no other power as rough. */
local_end local_end_of(local_context *context, const ode_equation *equation, slong weight,
                       acb_srcptr point, int side)
{
    local_operator op;
    local_operator_init(&op, context, equation, point, side);
    const slong top = degree_of(&op, flat_edge(&op).last);
    const slong lowering = point != NULL ? top - op.padding : 0;
    census c = {context, point != NULL ? 1 : -2 * weight - 1, 0,
                (local_end){0, FLINT_MAX(lowering, 0), lowering >= 0, INFINITY, false}};
    count_solutions(&c, &op, top + 1, 0);
    c.end.gap = c.end.gap && c.rough <= c.end.conditions;
    local_operator_clear(&op);
    return c.end;
}
