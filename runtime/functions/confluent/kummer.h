/* The methods for 1F1 among which kummer.c chooses. Each is sound for any arguments, and its
 * result's flag and axis are left to the caller. */
#ifndef CT_FUNCTIONS_CONFLUENT_KUMMER_H
#define CT_FUNCTIONS_CONFLUENT_KUMMER_H

#include "runtime/core/budget.h"
#include "runtime/core/scaled.h"
#include "runtime/functions/elementary/real.h"
#include "runtime/functions/shared/accuracy.h"

enum { SHORT_DESCENT = 1 << 12, LONGEST_DESCENT = 1 << 16 };

typedef struct {
    ct_scaled a, b, z;
    bool regularized;
    ct_precision precision;
} kummer_call;

/* The function by the best method, with its flag and axis. */
ct_scaled kummer_value(const kummer_call *call, budget *work) CT_KERNEL(kummer_value);

/* Tries all methods but kummer_by_tricomi, until one has `wanted` bits. For Re b > 0 none calls U,
 * so U may call this. */
ct_scaled kummer_directly(const kummer_call *call, int wanted, budget *work)
    CT_KERNEL(kummer_directly);

/* The series on one side of Kummer's transformation, and on both if that has under `bits` bits. */
ct_scaled kummer_by_series(const kummer_call *call, int bits, budget *work)
    CT_KERNEL(kummer_by_series);

/* These give the regularised function, whatever the call says. */
ct_scaled kummer_by_expansion(const kummer_call *call, budget *work) CT_KERNEL(kummer_by_expansion);
ct_scaled kummer_by_tricomi(const kummer_call *call, budget *work) CT_KERNEL(kummer_by_tricomi);

/* For b far to the left, from 1F1 at 2 - b and U at z, or with `transform` U at -z. */
ct_scaled kummer_by_mirror(const kummer_call *call, bool transform, budget *work)
    CT_KERNEL(kummer_by_mirror);

/* Comes down from b + n, or with `diagonal` from a + n and b + n, for an n where the series has
 * `bits` bits, at most `longest` beyond the least. */
ct_scaled kummer_by_recurrence(const kummer_call *call, bool diagonal, int bits, int longest,
                               budget *work) CT_KERNEL(kummer_by_recurrence);

/* Goes out along the ray to z, from where the series has `bits` bits. */
ct_scaled kummer_by_steps(const kummer_call *call, int bits, budget *work)
    CT_KERNEL(kummer_by_steps);

#endif
