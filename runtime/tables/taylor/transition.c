#include "runtime/tables/taylor/transition.h"

enum { MAX_TERMS = 128, TERMS_PER_CHECK = 4, LEAST_SCALE = -1074 };

/* These two choose the speed and the accuracy; no bound depends on them. */
#define GREATEST_LOAD 0.375
#define NEGLIGIBLE 0x1p-102

/* d[m][k] is the coefficient of t^k in the m-th derivative, known for k < terms + order - m. */
typedef struct {
    ct_ball d[CT_ODE_MAX_ORDER + 1][MAX_TERMS + CT_ODE_MAX_ORDER];
    int terms;
    bool forced;
} series;

static int read_polynomial(ct_ball *p, const ct_ode_coefficient *row, int degree)
{
    int length = 0;
    for (int j = 0; j <= degree; j++) {
        p[j] = (ct_ball){{row[j].hi, row[j].lo}, row[j].rad};
        if (!ball_is_zero(p[j]))
            length = j + 1;
    }
    return length;
}

static void shift_polynomial(ct_ball *p, int length, ct_ball centre)
{
    if (ball_is_zero(centre))
        return;
    for (int done = 0; done < length - 1; done++)
        for (int j = length - 2; j >= done; j--)
            p[j] = ball_add(p[j], ball_mul(p[j + 1], centre));
}

void ode_localise(ode_local *local, const ct_ode *ode, ct_ball centre)
{
    local->order = ode->order;
    local->scale = 0;
    const ct_ode_coefficient *row = ode->coefficients;
    for (int m = 0; m <= ode->order + 1; m++, row += ode->degree + 1) {
        const int length = local->length[m] = read_polynomial(local->q[m], row, ode->degree);
        shift_polynomial(local->q[m], length, centre);
        local->work += (uint64_t)(length * (length + 4) / 2 + 1);
    }
    const ct_ball leading = local->q[ode->order][0];
    for (int m = 0; m <= ode->order + 1; m++)
        for (int j = 0; j < local->length[m]; j++)
            if (!ball_is_zero(local->q[m][j]))
                local->q[m][j] = ball_div(local->q[m][j], leading);
}

/* The first power of t in q[m] that stands on the right of the recurrence. */
static int first_power(const ode_local *local, int m)
{
    return m == local->order;
}

/* A bound of the sum of |q[m][j]| / damping^(order - m), after the scale has risen by `rise`. */
static double load(ode_local *local, int rise, double damping)
{
    double sum = 0;
    for (int m = 0; m <= local->order; m++) {
        sum /= damping;
        for (int j = first_power(local, m); j < local->length[m]; j++)
            sum = ct_up(sum + ct_ldexp(ball_abs_upper(local->q[m][j]),
                                       (int64_t)rise * (j + local->order - m)));
        sum = ct_up(sum);
        local->work += (uint64_t)local->length[m];
    }
    return sum;
}

bool ode_choose_scale(int *scale, ode_local *local, int ceiling)
{
    const ct_ball leading = local->q[local->order][0];
    if (!ball_is_known(leading) || ball_is_zero(leading))
        return false;
    for (*scale = ceiling; *scale >= LEAST_SCALE; --*scale)
        if (load(local, *scale - local->scale, 4) <= GREATEST_LOAD)
            return true;
    return false;
}

void ode_set_scale(ode_local *local, int scale)
{
    const int64_t rise = scale - local->scale;
    for (int m = 0; m <= local->order + 1; m++) {
        const int excess = m > local->order ? local->order : local->order - m;
        for (int j = 0; j < local->length[m]; j++)
            local->q[m][j] = ball_ldexp(local->q[m][j], rise * (j + excess));
    }
    local->scale = scale;
}

/* Stores d[m][k], and what follows from it in the lower derivatives. */
static void integrate(series *s, int m, int k, ct_ball value)
{
    s->d[m][k] = value;
    while (m > 0) {
        k++;
        if (!ball_is_zero(value))
            value = ball_div_double(value, k);
        s->d[--m][k] = value;
    }
}

static void add_term(series *s, ode_local *local)
{
    const int order = local->order, n = s->terms++;
    const bool forced = s->forced && n < local->length[order + 1];
    ct_ball sum = forced ? local->q[order + 1][n] : ball_exact(0);
    for (int m = 0; m <= order; m++) {
        for (int j = first_power(local, m); j < local->length[m] && j <= n; j++)
            if (!ball_is_zero(s->d[m][n - j]))
                sum = ball_sub(sum, ball_mul(local->q[m][j], s->d[m][n - j]));
        local->work += (uint64_t)local->length[m] + 3;
    }
    integrate(s, order, n, sum);
}

/* W: what the known coefficients add to the moduli of the later ones. The forcing has ended. */
static double inflow(const series *s, const ode_local *local)
{
    double sum = 0;
    for (int m = 0; m <= local->order; m++) {
        double recent = 0;
        int k = s->terms + local->order - m;
        for (int j = first_power(local, m); j < local->length[m]; j++) {
            while (k > 0 && k > s->terms - j)
                recent = ct_up_relative(recent + ball_abs_upper(s->d[m][--k]));
            if (recent != 0)
                sum = ct_up(sum + ball_abs_upper(local->q[m][j]) * recent);
        }
    }
    return sum;
}

/* W/(1 - theta) bounds the sum of the moduli that are left out of any derivative. */
static double tail_bound(const series *s, ode_local *local, double known_part)
{
    const double theta = load(local, 0, s->terms + 1);
    if (!(theta < 1))
        return INFINITY;
    return known_part == 0 ? 0 : ct_up(known_part / (1 - theta));
}

/* Column `order` is the forced solution that starts at rest. Returns the bound of the tail. */
static double expand(series *s, ode_local *local, int column)
{
    const int order = local->order;
    s->terms = 0;
    s->forced = column == order;
    for (int m = 0; m < order; m++)
        integrate(s, m, 0, ball_exact(m == column));
    double size = s->forced ? 0 : 1;
    while (s->forced && s->terms < local->length[order + 1]) {
        size += ball_abs_upper(local->q[order + 1][s->terms]);
        add_term(s, local);
    }
    double known_part = inflow(s, local);
    while (known_part > NEGLIGIBLE * size && s->terms + TERMS_PER_CHECK <= MAX_TERMS) {
        for (int i = 0; i < TERMS_PER_CHECK; i++)
            add_term(s, local);
        known_part = inflow(s, local);
    }
    /* From 3 terms on, theta is at most the load that chose the scale. */
    while (s->terms < 3) {
        add_term(s, local);
        known_part = inflow(s, local);
    }
    return tail_bound(s, local, known_part);
}

/* For |t| <= 1 the tail is t^length times a number of modulus at most `tail`. */
static ct_ball sum_series(const ct_ball *coefficients, int length, double tail, ct_ball t)
{
    ct_ball sum = {{0, 0}, tail};
    for (int k = length - 1; k >= 0; k--)
        sum = ball_is_zero(sum) ? coefficients[k] : ball_add(ball_mul(sum, t), coefficients[k]);
    return sum;
}

void ode_transitions(ode_map *maps, ode_local *local, const ct_ball *t, int count)
{
    const int order = local->order;
    series s;
    for (int column = 0; column <= order; column++) {
        const double tail = expand(&s, local, column);
        for (int i = 0; i < count; i++)
            for (int m = 0; m < order; m++)
                maps[i].at[m][column] = sum_series(s.d[m], s.terms + order - m, tail, t[i]);
        local->work += (uint64_t)(count * order * (s.terms + order));
    }
}
