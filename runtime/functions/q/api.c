/* The public q-functions. */
#include "runtime/core/entry.h"
#include "runtime/core/interval.h"
#include "runtime/functions/q/call.h"

#include <certab/q.h>

/* All pass through these two entries, which are not exported. */
static ct_interval ct_interval_qcall(const qcall *f, const ct_interval x[]);
static ct_disc ct_disc_qcall(const qcall *f, const ct_disc x[]);

CT_ENTRY(ct_interval, interval_qcall, (const qcall *f, const ct_interval x[]), (f, x),
         interval_entire())
CT_ENTRY(ct_disc, disc_qcall, (const qcall *f, const ct_disc x[]), (f, x), disc_unknown())

#define ENTRY(type, PARAMETER, name, operands, KIND)                                               \
    ct_##type ct_##type##_##name(CT_EACH(PARAMETER, operands))                                     \
    {                                                                                              \
        return ct_##type##_qcall(&(qcall){.kind = (KIND)}, (ct_##type[]){CT_ITEMS operands});      \
    }
#define ENTRIES(KIND, name, operands, ...)                                                         \
    ENTRY(interval, CT_AN_INTERVAL, name, operands, QCALL_##KIND)                                  \
    ENTRY(disc, CT_A_DISC, name, operands, QCALL_##KIND)

#define Q_FUNCTION ENTRIES
#include "runtime/functions/list.def"

ENTRIES(POCH, qpoch, (z, q), )

#define FUNCTIONS(type, unknown)                                                                   \
    ct_##type ct_##type##_qpoch_finite(ct_##type z, ct_##type q, int64_t n)                        \
    {                                                                                              \
        return ct_##type##_qcall(&(qcall){.kind = QCALL_POCH_FINITE, .n = n},                      \
                                 (ct_##type[]){z, q});                                             \
    }                                                                                              \
    ct_##type ct_##type##_qhyper(const ct_##type a[], size_t r, const ct_##type b[], size_t s,     \
                                 ct_##type q, ct_##type z)                                         \
    {                                                                                              \
        if (!qcall_lists_fit(r, s))                                                                \
            return unknown();                                                                      \
        ct_##type x[QCALL_MAX_OPERANDS];                                                           \
        for (size_t i = 0; i < r + s; i++)                                                         \
            x[i] = i < r ? a[i] : b[i - r];                                                        \
        x[r + s] = q;                                                                              \
        x[r + s + 1] = z;                                                                          \
        return ct_##type##_qcall(&(qcall){.kind = QCALL_HYPER, .r = r, .s = s}, x);                \
    }

FUNCTIONS(interval, interval_entire)
FUNCTIONS(disc, disc_unknown)
