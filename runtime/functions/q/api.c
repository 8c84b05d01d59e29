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

#define BINARY(type, name, id)                                                                     \
    ct_##type ct_##type##_##name(ct_##type x, ct_##type q)                                         \
    {                                                                                              \
        return ct_##type##_qcall(&(qcall){.kind = QCALL_##id}, (ct_##type[]){x, q});               \
    }

#define BESSEL(type, number)                                                                       \
    ct_##type ct_##type##_qbessel##number(ct_##type nu, ct_##type x, ct_##type q)                  \
    {                                                                                              \
        return ct_##type##_qcall(&(qcall){.kind = QCALL_BESSEL##number}, (ct_##type[]){nu, x, q}); \
    }

#define FUNCTIONS(type, unknown)                                                                   \
    BINARY(type, qpoch, POCH)                                                                      \
    BINARY(type, qgamma, GAMMA)                                                                    \
    BINARY(type, qairy_hkw, AIRY_HKW)                                                              \
    BINARY(type, qairy_ramanujan, AIRY_RAMANUJAN)                                                  \
    BESSEL(type, 1)                                                                                \
    BESSEL(type, 2)                                                                                \
    BESSEL(type, 3)                                                                                \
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
