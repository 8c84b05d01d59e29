/* A compiled formula against the same calls written out in Arb. */
#include "gen/support/flint.h"
#include "tests/bench/bench.h"

#include <certab.h>

enum { POINTS = 256, BITS = 53 };

typedef struct {
    ct_expr *expr;
    ct_disc z[POINTS], w[POINTS];
} workload;

static void ours(void *context)
{
    workload *const work = context;
    for (size_t i = 0; i < POINTS; i++)
        work->w[i] = ct_expr_eval_disc(work->expr, &work->z[i]);
}

static void theirs(void *context)
{
    const workload *const work = context;
    acb_t z, w;
    acb_init(z), acb_init(w);
    for (size_t i = 0; i < POINTS; i++) {
        acb_set_d_d(z, work->z[i].re, work->z[i].im);
        acb_mul_si(w, z, 2, BITS);
        acb_exp(w, w, BITS);
        acb_sub_si(w, w, 1, BITS);
        acb_sin(z, z, BITS);
        acb_div(w, z, w, BITS);
    }
    acb_clear(z), acb_clear(w);
}

BENCH(expr)
{
    workload work = {.expr =
                         ct_expr_compile("sin(z)/(exp(2z) - 1)", (const char *[]){"z"}, 1, NULL)};
    for (size_t i = 0; i < POINTS; i++)
        work.z[i] = ct_disc_make(random_uniform(-5, 5), random_uniform(-5, 5), 0);
    bench_row("compiled sin(z)/(exp(2z) - 1)", bench_time(ours, &work, POINTS), "Arb",
              bench_time(theirs, &work, POINTS), 0);
    ct_expr_free(work.expr);
}
