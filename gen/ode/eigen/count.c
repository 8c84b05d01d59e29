#include "gen/ode/eigen/count.h"

enum { PLACE_BITS = 128, THRESHOLD_BITS = 96, THRESHOLD_REACH = 40 };

/* False only if W >= lambda at that critical point. */
static bool is_low(const eigen_potential *w, slong i, const arf_t lambda)
{
    arb_t level;
    arb_init(level);
    arb_set_arf(level, lambda);
    const bool low = !arb_ge(w->critical_values + i, level);
    arb_clear(level);
    return low;
}

/* A short number just beside a critical point. */
static void beside(arf_t x, const eigen_potential *w, slong i, int direction)
{
    arb_t point;
    arb_init(point);
    arb_set(point, w->critical_points + i);
    (direction > 0 ? arb_get_ubound_arf : arb_get_lbound_arf)(x, point, PLACE_BITS);
    arb_clear(point);
}

/* A state decays by exp(-action) under a barrier, and a cut there moves it by the square. */
static bool is_deep(double *action, const eigen_march *m)
{
    *action = eigen_march_is_forbidden(m) ? *action + m->phase : 0;
    return *action > 0.35 * (double)m->bits + 3;
}

/* Ends a piece with Neumann's condition for an upper bound; Dirichlet's adds nothing. */
static void close_piece(eigen_march *m)
{
    m->zeros += m->side == EIGEN_AT_MOST && arf_sgn(m->slope) < 0;
}

static void open_piece(eigen_march *m, bool dirichlet)
{
    (dirichlet ? arf_pos_inf : arf_zero)(m->slope);
}

/* Starts a new piece deep in the barrier to the left of `well`, if that is beyond m->x. */
static bool approach(eigen_march *m, const arf_t well, slong most)
{
    arf_t reached;
    arf_init(reached);
    arf_swap(reached, m->x);
    arf_set(m->x, well);
    bool going = true, deep = false;
    double action = 0, phase = 0;
    while (going && !deep && arf_cmp(m->x, reached) > 0) {
        going = eigen_march_walk(m, -1) && phase < 8 * (double)(most + 10);
        deep = is_deep(&action, m);
        phase += action > 0 ? 0 : m->phase;
    }
    if (arf_cmp(m->x, reached) > 0) {
        close_piece(m);
        open_piece(m, m->side == EIGEN_AT_LEAST);
    } else {
        arf_swap(reached, m->x);
    }
    arf_clear(reached);
    return going;
}

/* Carries the solution past `well` and deep into the next barrier. */
static bool cross(eigen_march *m, const arf_t well, slong most)
{
    double action = 0;
    do {
        if (!eigen_march_solve(m) || m->zeros > most)
            return false;
    } while (!is_deep(&action, m) || arf_cmp(m->x, well) <= 0);
    return true;
}

/* What is left out has W >= lambda at its ends and at its critical points, hence throughout. For
 * an even W, 0 is a critical point, so this holds for a gap that starts there too. */
slong eigen_count(const eigen_sector *sector, const arf_t lambda, eigen_side side, slong bits)
{
    const eigen_potential *const w = sector->potential;
    eigen_march m;
    eigen_march_init(&m, w, lambda, side, bits, sector->work);
    m.guard_bits = sector->guard_bits;
    if (w->even)
        open_piece(&m, sector->odd);
    else
        arf_neg_inf(m.x);
    arf_t left, right;
    arf_init(left);
    arf_init(right);
    bool going = true;
    for (slong i = 0; i < w->critical_count && going; i++) {
        beside(left, w, i, -1);
        beside(right, w, i, 1);
        if (is_low(w, i, lambda) && arf_cmp(right, m.x) >= 0)
            going = approach(&m, left, sector->most) && cross(&m, right, sector->most);
    }
    close_piece(&m);
    const slong count = going ? m.zeros : side == EIGEN_AT_MOST ? WORD_MAX : 0;
    arf_clear(left);
    arf_clear(right);
    eigen_march_clear(&m);
    return count;
}

/* An e with W(x) >= -1/(4 x^2) for |x| >= 2^e, if there is one. */
static bool find_hardy_range(slong *e, const eigen_potential *w)
{
    fmpz_poly_t excess;
    fmpz_t bound;
    fmpz_poly_init(excess);
    fmpz_init(bound);
    fmpz_poly_shift_left(excess, w->p, 2);
    fmpz_poly_scalar_mul_ui(excess, excess, 4);
    fmpz_poly_add(excess, excess, w->q);
    const bool found = fmpz_poly_degree(excess) % 2 == 0 && fmpz_sgn(fmpz_poly_lead(excess)) > 0;
    if (found)
        fmpz_poly_bound_roots(bound, excess);
    *e = (slong)fmpz_bits(bound);
    fmpz_poly_clear(excess);
    fmpz_clear(bound);
    return found;
}

/* By Hardy's inequality, the line beyond b adds at least -f(b)^2 / (2|b|) to the quadratic form.
 * So the count with the ends f'/f = 1/(2b) is an upper bound. */
slong eigen_count_bound_states(const eigen_sector *sector)
{
    const eigen_potential *const w = sector->potential;
    slong e;
    if (arf_sgn(w->floor) >= 0)
        return 0;
    if (!find_hardy_range(&e, w))
        return WORD_MAX;
    e += THRESHOLD_REACH;
    arf_t t;
    arf_init(t);
    eigen_march m;
    eigen_march_init(&m, w, t, EIGEN_AT_MOST, THRESHOLD_BITS, sector->work);
    if (w->even) {
        open_piece(&m, sector->odd);
    } else {
        arf_set_si_2exp_si(m.x, -1, e);
        arf_set_si_2exp_si(m.slope, -1, -e - 1);
    }
    bool going = true;
    while (going && arf_cmp_2exp_si(m.x, e) < 0)
        going = eigen_march_solve(&m) && m.zeros <= sector->most;
    arf_mul(t, m.slope, m.x, ARF_PREC_EXACT, ARF_RND_DOWN);
    const slong count = going ? m.zeros + (arf_cmp_2exp_si(t, -1) < 0) : WORD_MAX;
    eigen_march_clear(&m);
    arf_clear(t);
    return count;
}

bool eigen_turning_point(arf_t x, const eigen_sector *sector, const arf_t lambda, int direction)
{
    const eigen_potential *const w = sector->potential;
    eigen_march m;
    eigen_march_init(&m, w, lambda, EIGEN_AT_MOST, 0, sector->work);
    for (slong k = 0; k < w->critical_count; k++) {
        const slong i = direction > 0 ? k : w->critical_count - 1 - k;
        if (is_low(w, i, lambda))
            beside(m.x, w, i, direction);
    }
    bool going = true;
    do
        going = eigen_march_walk(&m, direction);
    while (going && !eigen_march_is_forbidden(&m));
    arf_set(x, m.x);
    eigen_march_clear(&m);
    return going;
}
