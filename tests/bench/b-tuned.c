#include "gen/support/flint.h"
#include "tests/bench/bench.h"

#include <certab.h>

enum { SIZE = 1024 };

typedef struct {
    const char *name;
    ct_interval (*single)(ct_interval);
    void (*array)(ct_interval *result, const ct_interval *x, size_t count);
    void (*peer)(arb_t y, const arb_t x, slong precision);
    double least, most;
} contest;

static ct_interval x[SIZE], y[SIZE];
static arb_ptr peer_x, peer_y;

static void singly(void *context)
{
    const contest *const c = context;
    for (int i = 0; i < SIZE; i++)
        y[i] = c->single(x[i]);
}

static void together(void *context)
{
    const contest *const c = context;
    c->array(y, x, SIZE);
}

static void by_peer(void *context)
{
    const contest *const c = context;
    for (int i = 0; i < SIZE; i++)
        c->peer(peer_y + i, peer_x + i, 53);
}

/* Arb gets exact points, its quickest case; ours cost the same as narrow intervals. */
static void run(contest c)
{
    for (int i = 0; i < SIZE; i++) {
        x[i].lo = x[i].hi = random_uniform(c.least, c.most);
        arb_set_d(peer_x + i, x[i].lo);
    }
    const double peer = bench_time(by_peer, &c, SIZE);
    char task[64];
    snprintf(task, sizeof task, "interval %s", c.name);
    bench_row(task, bench_time(singly, &c, SIZE), "Arb", peer, 10);
    snprintf(task, sizeof task, "interval %s, array", c.name);
    bench_row(task, bench_time(together, &c, SIZE), "Arb", peer, 30);
}

BENCH(exp_log_sin_cos)
{
    peer_x = _arb_vec_init(SIZE);
    peer_y = _arb_vec_init(SIZE);
    run((contest){"exp", ct_interval_exp, ct_interval_exp_array, arb_exp, -20, 20});
    run((contest){"log", ct_interval_log, ct_interval_log_array, arb_log, 0.01, 100});
    run((contest){"sin", ct_interval_sin, ct_interval_sin_array, arb_sin, -20, 20});
    run((contest){"cos", ct_interval_cos, ct_interval_cos_array, arb_cos, -20, 20});
    _arb_vec_clear(peer_x, SIZE);
    _arb_vec_clear(peer_y, SIZE);
}
