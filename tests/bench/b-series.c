#include "tests/bench/bench.h"

#include "gen/support/flint.h"

#include <certab.h>
#include <math.h>

enum { VECTORS = 512, PRECISION = 53, ATOMS = 5, HIGH_ORDER = 24 };

typedef struct {
    size_t order;
    ct_interval *moments, *cumulants;
    arb_ptr arb_moments, arb_cumulants, weighted;
} workload;

/* The moments of a few random atoms, rounded to doubles, so that both sides get the same points. */
static workload workload_new(size_t order)
{
    const slong size = (slong)(VECTORS * order);
    const workload w = {order,
                        flint_calloc((size_t)size, sizeof *w.moments),
                        flint_calloc((size_t)size, sizeof *w.cumulants),
                        _arb_vec_init(size),
                        _arb_vec_init(size),
                        _arb_vec_init((slong)order)};
    for (size_t v = 0; v < VECTORS; v++) {
        for (int atom = 0; atom < ATOMS; atom++) {
            const double x = random_uniform(-1, 3);
            for (size_t k = 0; k < order; k++)
                w.moments[v * order + k].lo += pow(x, (double)k + 1) / ATOMS;
        }
    }
    for (slong i = 0; i < size; i++) {
        w.moments[i].hi = w.moments[i].lo;
        arb_set_d(w.arb_moments + i, w.moments[i].lo);
    }
    return w;
}

static void workload_free(const workload *w)
{
    flint_free(w->moments);
    flint_free(w->cumulants);
    _arb_vec_clear(w->arb_moments, (slong)(VECTORS * w->order));
    _arb_vec_clear(w->arb_cumulants, (slong)(VECTORS * w->order));
    _arb_vec_clear(w->weighted, (slong)w->order);
}

static void by_array(void *context)
{
    const workload *const w = context;
    ct_interval_cumulants_from_moments_array(w->cumulants, w->moments, w->order, VECTORS);
}

static void one_by_one(void *context)
{
    const workload *const w = context;
    for (size_t i = 0; i < VECTORS * w->order; i += w->order)
        ct_interval_cumulants_from_moments(w->cumulants + i, w->moments + i, w->order);
}

static void arb_recurrence(const workload *w, bool dot)
{
    const slong order = (slong)w->order;
    slong binomial[HIGH_ORDER][HIGH_ORDER] = {{1}};
    for (slong n = 1; n < order; n++)
        for (slong j = 0; j <= n; j++)
            binomial[n][j] = binomial[n - 1][j] + (j > 0 ? binomial[n - 1][j - 1] : 0);
    for (slong v = 0; v < VECTORS; v++) {
        const arb_srcptr mu = w->arb_moments + v * order;
        arb_struct *const kappa = w->arb_cumulants + v * order;
        for (slong n = 0; n < order; n++) {
            arb_set(kappa + n, mu + n);
            for (slong j = 0; j < n; j++) {
                arb_mul_si(w->weighted + j, kappa + j, binomial[n][j], PRECISION);
                if (!dot)
                    arb_submul(kappa + n, w->weighted + j, mu + n - 1 - j, PRECISION);
            }
            if (dot && n > 0)
                arb_dot(kappa + n, mu + n, 1, w->weighted, 1, mu + n - 1, -1, n, PRECISION);
        }
    }
}

static void by_arb(void *context)
{
    arb_recurrence(context, false);
}

static void by_arb_dot(void *context)
{
    arb_recurrence(context, true);
}

static void remark_on_width(const workload *w)
{
    double total = 0, worst = -INFINITY;
    for (size_t i = 0; i < VECTORS * w->order; i++) {
        const double width = w->cumulants[i].hi - w->cumulants[i].lo;
        const double arb_width = 2 * mag_get_d(arb_radref(w->arb_cumulants + i));
        const double bits = width == arb_width ? 0 : log2(width / arb_width);
        worst = fmax(worst, bits);
        total += (i + 1) % w->order == 0 ? bits : 0;
    }
    bench_remark("bits wider than Arb: %+.1f on average at order %zu, %+.1f at worst (goal: +2)",
                 total / VECTORS, w->order, worst);
}

BENCH(series_cumulants)
{
    workload w = workload_new(8);
    const double ours = bench_time(by_array, &w, VECTORS), arb = bench_time(by_arb, &w, VECTORS);
    bench_row("cumulants to order 8, array", ours, "Arb, 53 bits", arb, 50);
    remark_on_width(&w);
    bench_row("cumulants to order 8, array", ours, "Arb with arb_dot",
              bench_time(by_arb_dot, &w, VECTORS), 0);
    remark_on_width(&w);
    bench_row("cumulants to order 8, one call each", bench_time(one_by_one, &w, VECTORS),
              "Arb, 53 bits", arb, 0);
    workload_free(&w);

    w = workload_new(HIGH_ORDER);
    bench_row("cumulants to order 24, array", bench_time(by_array, &w, VECTORS), "Arb, 53 bits",
              bench_time(by_arb, &w, VECTORS), 0);
    workload_free(&w);
}
