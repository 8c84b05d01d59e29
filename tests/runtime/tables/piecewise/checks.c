#include "tests/runtime/tables/piecewise/checks.h"

#include "runtime/tables/piecewise/piecewise.h"
#include "tests/support/harness.h"

static void truth_at(arb_t y, const table_case *c, const arb_t x)
{
    arb_t other;
    arb_init(other);
    for (slong precision = 192; precision <= 3072; precision *= 4) {
        c->truth(c->is_derivative ? other : y, c->is_derivative ? y : other, x, precision);
        if (arb_rel_accuracy_bits(y) > 130)
            break;
    }
    arb_clear(other);
}

double random_in_domain(const ct_piecewise *table)
{
    const ct_piece *const piece = table->pieces + random_integer(0, table->piece_count - 1);
    return ct_min(random_uniform(piece->lo, piece->hi), piece->hi);
}

static void check_point(const table_case *c, double x)
{
    if (!piecewise_covers(c->table, interval_point(x)))
        return;
    const ct_interval y = ct_piecewise_eval(c->table, interval_point(x));
    const ct_interval portable = piecewise_eval(c->table, interval_point(x));
    arb_t point, truth;
    arb_init(point);
    arb_init(truth);
    arb_set_d(point, x);
    truth_at(truth, c, point);
    const bool holds = interval_holds(y, truth) && interval_holds(portable, truth);
    const bool vanishes = arb_contains_zero(truth);
    arb_clear(point);
    arb_clear(truth);
    expect(holds, "%s(%a) is not in %s", c->name, x, show_interval(y));
    expect(interval_bits(y) >= 49 || interval_ulps(y) <= 3 ||
               (vanishes && interval_magnitude(y) < 1e-50),
           "%s(%a) is wide: %s", c->name, x, show_interval(y));
}

static void check_around(const table_case *c, double x)
{
    check_point(c, ct_next_down(x));
    check_point(c, x);
    check_point(c, ct_next_up(x));
}

void check_points(const table_case *c, long rounds)
{
    for (long round = 0; round < rounds; round++) {
        check_point(c, random_in_domain(c->table));
        if (round % 8 == 0) {
            check_point(c, random_scaled(-1074, 0));
            check_around(c, piecewise_find(c->table, random_in_domain(c->table))->lo);
        }
    }
    check_around(c, c->table->domain.lo);
    check_around(c, c->table->domain.hi);
}

static int sign_at(const ct_piecewise *table, double x)
{
    const ct_interval y = ct_piecewise_eval(table, interval_point(x));
    return (y.lo > 0) - (y.hi < 0);
}

void check_zeros(const table_case *c)
{
    const ct_piecewise *const table = c->table;
    for (const ct_piece *p = table->pieces; p < table->pieces + table->piece_count; p++) {
        double lo = p->lo, hi = p->hi;
        if (sign_at(table, lo) * sign_at(table, hi) > 0 || sign_at(table, lo) == 0)
            continue;
        for (int step = 0; step < 64; step++) {
            const double middle = lo + (hi - lo) / 2;
            *(sign_at(table, middle) == sign_at(table, lo) ? &lo : &hi) = middle;
        }
        check_around(c, lo);
        check_point(c, lo * (1 + 0x1p-30));
    }
}

/* The least (sign -1) or greatest value that a search by thirds finds between two points. */
static double extreme_between(const ct_piecewise *table, double lo, double hi, double sign)
{
    double best = -INFINITY;
    for (int step = 0; step < 60; step++) {
        const double third = (hi - lo) / 3;
        const ct_interval left = ct_piecewise_eval(table, interval_point(lo + third));
        const ct_interval right = ct_piecewise_eval(table, interval_point(hi - third));
        const double a = sign > 0 ? left.lo : -left.hi, b = sign > 0 ? right.lo : -right.hi;
        best = ct_max(best, ct_max(a, b));
        if (a < b)
            lo += third;
        else
            hi -= third;
    }
    return sign * best;
}

/* Values that the function certainly gets below and above, from its enclosures at points. */
static ct_interval inner_range(const ct_piecewise *table, ct_interval x)
{
    ct_interval range = interval_empty();
    for (const ct_piece *p = table->pieces; p < table->pieces + table->piece_count; p++) {
        const double ends[] = {ct_max(p->lo, x.lo), ct_min(p->hi, x.hi)};
        for (int i = 0; i < 2 && ends[0] <= ends[1]; i++) {
            const ct_interval y = ct_piecewise_eval(table, interval_point(ends[i]));
            const double inside = extreme_between(table, ends[0], ends[1], i == 0 ? -1 : 1);
            range.lo = ct_min(range.lo, i == 0 ? ct_min(y.hi, inside) : y.hi);
            range.hi = ct_max(range.hi, i == 1 ? ct_max(y.lo, inside) : y.lo);
        }
    }
    return range;
}

/* Arb's value at a point of x, which the range y must hold. */
static double value_in_range(const table_case *c, ct_interval x, ct_interval y, double at)
{
    arb_t point, truth;
    arb_init(point);
    arb_init(truth);
    arb_set_d(point, at);
    truth_at(truth, c, point);
    const bool holds = interval_holds(y, truth);
    const double value = arf_get_d(arb_midref(truth), ARF_RND_NEAR);
    arb_clear(point);
    arb_clear(truth);
    expect(holds, "%s%s = %s misses the value at %a", c->name, show_interval(x), show_interval(y),
           at);
    return value;
}

/* Climbs by Arb's values alone to a local minimum (sign -1) or maximum. */
static void climb_in_range(const table_case *c, ct_interval x, ct_interval y, double sign)
{
    double lo = x.lo, hi = x.hi;
    for (int step = 0; step < 36; step++) {
        const double left = lo + (hi - lo) * 0.49, right = lo + (hi - lo) * 0.51;
        if (sign * value_in_range(c, x, y, left) < sign * value_in_range(c, x, y, right))
            lo = left;
        else
            hi = right;
    }
}

void check_ranges(const table_case *c, long rounds)
{
    for (long round = 0; round < rounds; round++) {
        const double a = random_in_domain(c->table), far = random_in_domain(c->table);
        const double b = a + (far - a) * ldexp(0.99, -(int)random_integer(0, round % 2 ? 50 : 5));
        const ct_interval x = {ct_min(a, b), ct_max(a, b)};
        const ct_interval y = ct_piecewise_eval(c->table, x), inner = inner_range(c->table, x);
        expect(y.lo <= inner.lo && inner.hi <= y.hi, "%s%s = %s misses %s", c->name,
               show_interval(x), show_interval(y), show_interval(inner));
        (void)value_in_range(c, x, y, x.lo);
        (void)value_in_range(c, x, y, x.hi);
        if (round % 16 == 0)
            climb_in_range(c, x, y, round % 32 == 0 ? 1 : -1);
        const double slack = 0x1p-46 * interval_magnitude(inner) + 4 * DBL_TRUE_MIN;
        expect(!ct_is_finite(y.hi - y.lo) || (inner.lo - y.lo <= slack && y.hi - inner.hi <= slack),
               "%s%s = %s is wider than %s", c->name, show_interval(x), show_interval(y),
               show_interval(inner));
        expect(ct_is_finite(y.hi - y.lo) || interval_magnitude(inner) > 1e307, "%s%s is unbounded",
               c->name, show_interval(x));
    }
}

void check_balls(const table_case *c, long rounds)
{
    for (long round = 0; round < rounds; round++) {
        const double centre = random_in_domain(c->table);
        const ct_ball x = round % 2 ? random_ball_near(centre) : ball_exact(centre);
        const ct_ball y = piecewise_ball(c->table, x);
        if (!piecewise_covers(c->table, ball_to_interval(x))) {
            expect(!ball_is_known(y), "%s%s is known", c->name, show_ball(x));
            continue;
        }
        arb_t member, truth;
        arb_init(member);
        arb_init(truth);
        random_in_ball(member, x);
        truth_at(truth, c, member);
        const bool holds = ball_holds(y, truth);
        arb_clear(member);
        arb_clear(truth);
        expect(holds, "%s%s is not in %s", c->name, show_ball(x), show_ball(y));
        const bool ordinary = fabs(y.mid.hi) > 1e-250 && fabs(y.mid.hi) < 1e300;
        expect(!ball_is_double(x) || !ordinary || ball_bits(y) >= 98, "%s%s is wide: %s", c->name,
               show_ball(x), show_ball(y));
    }
}
