/* The limit of work: it holds, and a call that meets it stays right. */
#include "runtime/functions/q/call.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

#include <math.h>

enum { OVERDRAFT = 200000 }; /* for the brief work after the end */

static qcall random_call(ct_interval point[])
{
    qcall f = {.kind = (qcall_kind)random_integer(QCALL_POCH, QCALL_AIRY_RAMANUJAN),
               .n = random_integer(-3000, 3000)};
    f.s = (size_t)random_integer(0, 3);
    f.r = (size_t)random_integer(0, (long)f.s);
    for (size_t i = 0; i < qcall_count(&f); i++) {
        double x = random_uniform(-2, 3);
        if (i == qcall_base(&f))
            x = 1 - exp2(random_uniform(-9, -1));
        else if (qcall_is_bessel(&f) && i == 0)
            x = round(x);
        point[i] = (ct_interval){x, x};
    }
    return f;
}

TEST(any_budget_gives_an_enclosure_and_is_kept)
{
    long cut_short = 0, bounded = 0;
    for (long round = test_rounds(600); round > 0; round--) {
        ct_interval x[QCALL_MAX_OPERANDS];
        const qcall f = random_call(x);
        const ct_interval value = interval_qcall(&f, x);
        if (round % 2 == 0)
            x[random_integer(0, (long)qcall_count(&f) - 1)].lo -= exp2(random_uniform(-30, 1));
        budget work = {(int64_t)exp2(random_uniform(8, 20))};
        const ct_interval range = qcall_range(&f, x, &work);
        expect(work.left > -OVERDRAFT, "kind %d overdraws to %lld", (int)f.kind,
               (long long)work.left);
        expect(ct_interval_is_empty(value) || (range.lo <= value.hi && value.lo <= range.hi),
               "kind %d: %s misses %s", (int)f.kind, show_interval(range), show_interval(value));
        cut_short += isfinite(value.hi) && range.hi == INFINITY;
        bounded += isfinite(range.hi);
    }
    expect(test_rounds(600) < 100 || (cut_short > 0 && bounded > 0), "%ld, %ld", cut_short,
           bounded);
}

TEST(a_wide_series_next_to_the_unit_circle_is_cheap)
{
    const double z = 1 - 0x1p-52;
    const ct_interval x[] = {{0.3, 0.3}, {0.4, 0.5}, {0.7, 0.7}, {0.5, 0.5}, {z, z}};
    const qcall f = {.kind = QCALL_HYPER, .r = 2, .s = 1};
    const ct_interval range = qcall_range(&f, x, &(budget){2000000});
    /* (1 - z) phi tends to (a, b; q)_inf/(c, q; q)_inf, which falls from 5.1315 to 3.7977. */
    expect(range.lo * 0x1p-52 > 3.6 && range.lo * 0x1p-52 < 3.7977 && range.hi * 0x1p-52 > 5.13 &&
               range.hi * 0x1p-52 < 5.3,
           "%s", show_interval(range));
}
