/* Any q-function, applied to an array of operands in the order of certab/q.h. */
#ifndef CT_FUNCTIONS_Q_CALL_H
#define CT_FUNCTIONS_Q_CALL_H

#include "runtime/core/disc.h"
#include "runtime/functions/q/series.h"

enum { QCALL_MAX_OPERANDS = 2 * CT_QHYPER_MAX_PARAMETERS + 2 };

typedef enum {
    QCALL_POCH,
    QCALL_POCH_FINITE,
    QCALL_GAMMA,
    QCALL_HYPER,
    QCALL_BESSEL1,
    QCALL_BESSEL2,
    QCALL_BESSEL3,
    QCALL_AIRY_HKW,
    QCALL_AIRY_RAMANUJAN,
} qcall_kind;

typedef struct {
    qcall_kind kind;
    size_t r, s; /* the lengths of a series' lists, which must fit */
    int64_t n;   /* of a finite product; no operand */
} qcall;

CT_INLINE bool qcall_lists_fit(size_t r, size_t s)
{
    return r <= CT_QHYPER_MAX_PARAMETERS && s <= CT_QHYPER_MAX_PARAMETERS;
}

CT_INLINE bool qcall_is_bessel(const qcall *f)
{
    return f->kind == QCALL_BESSEL1 || f->kind == QCALL_BESSEL2 || f->kind == QCALL_BESSEL3;
}

/* The index of q. */
CT_INLINE size_t qcall_base(const qcall *f)
{
    return f->kind == QCALL_HYPER ? f->r + f->s : qcall_is_bessel(f) ? 2 : 1;
}

CT_INLINE size_t qcall_count(const qcall *f)
{
    return qcall_base(f) + (f->kind == QCALL_HYPER ? 2 : 1);
}

/* With a budget of its own. */
ct_scaled qcall_scaled(const qcall *f, const ct_scaled x[], ct_precision precision)
    CT_KERNEL(qcall_scaled);

/* At CT_QUICK, and again at CT_FULL if that can help. */
ct_scaled qcall_narrow(const qcall *f, const ct_scaled x[], budget *work) CT_KERNEL(qcall_narrow);

ct_disc disc_qcall(const qcall *f, const ct_disc x[]) CT_KERNEL(disc_qcall);
ct_interval interval_qcall(const qcall *f, const ct_interval x[]) CT_KERNEL(interval_qcall);

/* The same, for a caller that makes several calls from one budget. */
ct_interval qcall_range(const qcall *f, const ct_interval x[], budget *work) CT_KERNEL(qcall_range);

/* Whether every point is certainly in the real domain. */
bool qcall_is_inside(const qcall *f, const ct_interval x[]) CT_KERNEL(qcall_is_inside);

/* The hull of the values at the points of a box, by bounded subdivision. */
ct_interval qcall_cover(const qcall *f, const ct_interval x[], budget *work) CT_KERNEL(qcall_cover);

#endif
