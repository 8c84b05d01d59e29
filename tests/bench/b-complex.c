#include "gen/support/flint.h"
#include "tests/bench/bench.h"

#include <certab.h>

enum { SIZE = 256 };

typedef struct {
    const char *task;
    ct_disc (*ours)(ct_disc);
    void (*theirs)(acb_t, const acb_t, slong);
    double goal;
} comparison;

static ct_disc points[SIZE], results[SIZE];
static acb_t peer_points[SIZE], peer_result;

static void our_pass(void *context)
{
    const comparison *row = context;
    for (int i = 0; i < SIZE; i++)
        results[i] = row->ours(points[i]);
}

static void peer_pass(void *context)
{
    const comparison *row = context;
    for (int i = 0; i < SIZE; i++)
        row->theirs(peer_result, peer_points[i], 53);
}

BENCH(complex)
{
    comparison rows[] = {
        {"complex exp", ct_disc_exp, acb_exp, 6},    {"complex log", ct_disc_log, acb_log, 6},
        {"complex sin", ct_disc_sin, acb_sin, 6},    {"complex cos", ct_disc_cos, acb_cos, 6},
        {"complex sqrt", ct_disc_sqrt, acb_sqrt, 0}, {"complex tan", ct_disc_tan, acb_tan, 0},
        {"complex asin", ct_disc_asin, acb_asin, 0}, {"complex atan", ct_disc_atan, acb_atan, 0},
    };
    acb_init(peer_result);
    for (int i = 0; i < SIZE; i++) {
        const double re = random_uniform(-10, 10), im = random_uniform(-10, 10);
        points[i] = ct_disc_make(re, im, 0);
        acb_init(peer_points[i]);
        acb_set_d_d(peer_points[i], re, im);
    }
    for (size_t k = 0; k < sizeof rows / sizeof rows[0]; k++)
        bench_row(rows[k].task, bench_time(our_pass, &rows[k], SIZE), "Arb",
                  bench_time(peer_pass, &rows[k], SIZE), rows[k].goal);
    for (int i = 0; i < SIZE; i++)
        acb_clear(peer_points[i]);
    acb_clear(peer_result);
}
