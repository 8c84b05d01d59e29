#include "runtime/core/overlap.h"
#include "runtime/functions/elementary/tuned_lanes.h"
#include "runtime/functions/kernels.h"

enum { STEP = CT_LANES / 2 };

CT_INLINE void map(pairs_function *quick, ct_interval (*single)(ct_interval), ct_interval *result,
                   const ct_interval *x, size_t count)
{
    if (ct_runs_ahead(result, x, count * sizeof *x)) {
        interval_fill_entire(result, count);
        return;
    }
    for (size_t i = 0; i < count; i++) {
        ct_lanes pairs;
        for (; i + STEP <= count && CT_LIKELY(quick(&pairs, lanes_load(x + i))); i += STEP)
            lanes_store(result + i, pairs);
        if (i < count)
            result[i] = single(x[i]);
    }
}

void interval_exp_array(ct_interval *result, const ct_interval *x, size_t count)
{
    map(pairs_exp, interval_exp, result, x, count);
}

/* All of log's arithmetic waits for its table, so each round looks up the next round's cells. */
void interval_log_array(ct_interval *result, const ct_interval *x, size_t count)
{
    size_t i = 0;
    if (count >= STEP && !ct_runs_ahead(result, x, count * sizeof *x)) {
        log_argument next = split_for_log(lanes_load(x));
        for (; i + STEP + STEP <= count && pairs_suit_log(lanes_load(x + i)); i += STEP) {
            const log_argument current = next;
            next = split_for_log(lanes_load(x + i + STEP));
            lanes_store(result + i, log_of_split(current));
        }
    }
    if (i < count)
        map(pairs_log, interval_log, result + i, x + i, count - i);
}

void interval_sin_array(ct_interval *result, const ct_interval *x, size_t count)
{
    map(pairs_sin, interval_sin, result, x, count);
}

void interval_cos_array(ct_interval *result, const ct_interval *x, size_t count)
{
    map(pairs_cos, interval_cos, result, x, count);
}
