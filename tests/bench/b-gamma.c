#include "tests/bench/bench.h"

#include "gen/support/flint.h"

#include <certab.h>

enum { POINTS = 512, PRECISION = 53 };

typedef struct {
    const char *task;
    double least, greatest, height, goal;
    ct_interval (*real)(ct_interval x);
    ct_disc (*disc)(ct_disc z);
    void (*arb)(arb_t result, const arb_t x, slong precision);
    void (*acb)(acb_t result, const acb_t z, slong precision);
} gamma_case;

typedef struct {
    const gamma_case *what;
    ct_disc points[POINTS];
    acb_ptr arb_points, arb_result;
    volatile double sink;
} workload;

static void ours(void *context)
{
    workload *const w = context;
    for (const ct_disc *z = w->points; z < w->points + POINTS; z++)
        w->sink =
            w->what->real ? w->what->real((ct_interval){z->re, z->re}).hi : w->what->disc(*z).rad;
}

static void theirs(void *context)
{
    const workload *const w = context;
    for (acb_srcptr z = w->arb_points; z < w->arb_points + POINTS; z++) {
        if (w->what->arb)
            w->what->arb(acb_realref(w->arb_result), acb_realref(z), PRECISION);
        else
            w->what->acb(w->arb_result, z, PRECISION);
    }
}

static const gamma_case cases[] = {
    {"real gamma, 0 to 10", 0, 10, 0, 10, .real = ct_interval_gamma, .arb = arb_gamma},
    {"real gamma, 10 to 170", 10, 170, 0, 10, .real = ct_interval_gamma, .arb = arb_gamma},
    {"real gamma, -30 to 0", -30, 0, 0, 10, .real = ct_interval_gamma, .arb = arb_gamma},
    {"real rgamma, -10 to 10", -10, 10, 0, 0, .real = ct_interval_rgamma, .arb = arb_rgamma},
    {"real lgamma, 0 to 100", 0, 100, 0, 0, .real = ct_interval_lgamma, .arb = arb_lgamma},
    {"complex gamma, parts to 3", -3, 3, 3, 10, .disc = ct_disc_gamma, .acb = acb_gamma},
    {"complex gamma, parts to 10", -10, 10, 10, 10, .disc = ct_disc_gamma, .acb = acb_gamma},
    {"complex gamma, parts to 100", -100, 100, 100, 10, .disc = ct_disc_gamma, .acb = acb_gamma},
    {"complex lgamma, parts to 10", -10, 10, 10, 0, .disc = ct_disc_lgamma, .acb = acb_lgamma},
};

BENCH(gamma)
{
    workload w = {.arb_points = _acb_vec_init(POINTS), .arb_result = _acb_vec_init(1)};
    for (w.what = cases; w.what < cases + sizeof cases / sizeof *cases; w.what++) {
        for (int i = 0; i < POINTS; i++) {
            const double re = random_uniform(w.what->least, w.what->greatest);
            w.points[i] = ct_disc_make(re, w.what->height * random_uniform(-1, 1), 0);
            acb_set_d_d(w.arb_points + i, re, w.points[i].im);
        }
        const double time = bench_time(ours, &w, POINTS);
        bench_row(w.what->task, time, "Arb", bench_time(theirs, &w, POINTS), w.what->goal);
    }
    _acb_vec_clear(w.arb_points, POINTS);
    _acb_vec_clear(w.arb_result, 1);
}
