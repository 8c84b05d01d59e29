#include "gen/support/flint.h"
#include "tests/bench/bench.h"

#include <certab.h>

enum { SIZE = 512, PRECISION = 53 };

typedef struct {
    const char *task;
    ct_interval (*ours)(ct_interval);
    void (*theirs)(arb_t, const arb_t, slong);
    double least, greatest;
    ct_interval x[SIZE], y[SIZE];
    arb_ptr peer_x, peer_y;
} trial;

static ct_interval own_power(ct_interval x)
{
    return ct_interval_pow(x, x);
}

static void peer_own_power(arb_t y, const arb_t x, slong precision)
{
    arb_pow(y, x, x, precision);
}

static ct_interval seventh_power(ct_interval x)
{
    return ct_interval_pow_integer(x, 7);
}

static void peer_seventh_power(arb_t y, const arb_t x, slong precision)
{
    arb_pow_ui(y, x, 7, precision);
}

static void our_pass(void *context)
{
    trial *t = context;
    for (int i = 0; i < SIZE; i++)
        t->y[i] = t->ours(t->x[i]);
}

static void peer_pass(void *context)
{
    trial *t = context;
    for (int i = 0; i < SIZE; i++)
        t->theirs(t->peer_y + i, t->peer_x + i, PRECISION);
}

static void compare(trial *t)
{
    t->peer_x = _arb_vec_init(SIZE), t->peer_y = _arb_vec_init(SIZE);
    for (int i = 0; i < SIZE; i++) {
        t->x[i].lo = t->x[i].hi = random_uniform(t->least, t->greatest);
        arb_set_d(t->peer_x + i, t->x[i].lo);
    }
    bench_row(t->task, bench_time(our_pass, t, SIZE), "Arb", bench_time(peer_pass, t, SIZE), 0);
    _arb_vec_clear(t->peer_x, SIZE), _arb_vec_clear(t->peer_y, SIZE);
}

#define COMPARE(name, lo, hi)                                                                      \
    compare(                                                                                       \
        &(trial){"real " #name, ct_interval_##name, arb_##name, .least = (lo), .greatest = (hi)})

BENCH(interval_functions)
{
    COMPARE(expm1, -5, 5);
    COMPARE(log1p, -1, 5);
    COMPARE(tan, -10, 10);
    COMPARE(asin, -1, 1);
    COMPARE(acos, -1, 1);
    COMPARE(atan, -5, 5);
    COMPARE(sinh, -5, 5);
    COMPARE(cosh, -5, 5);
    COMPARE(tanh, -5, 5);
    COMPARE(asinh, -5, 5);
    COMPARE(acosh, 1, 5);
    COMPARE(atanh, -1, 1);
    compare(&(trial){"real x^x", own_power, peer_own_power, .least = 0, .greatest = 10});
    compare(&(trial){"real x^7", seventh_power, peer_seventh_power, .least = -5, .greatest = 5});
}
