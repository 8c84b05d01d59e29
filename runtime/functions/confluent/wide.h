/* What the confluent functions of wide arguments share. doc/proofs/confluent.md has the proofs. */
#ifndef CT_FUNCTIONS_CONFLUENT_WIDE_H
#define CT_FUNCTIONS_CONFLUENT_WIDE_H

#include "runtime/core/budget.h"
#include "runtime/core/range.h"
#include "runtime/core/scaled_parts.h"
#include "runtime/functions/confluent/confluent.h"
#include "runtime/functions/elementary/complex.h"
#include "runtime/functions/shared/interpolation.h"
#include "runtime/functions/shared/pfq.h"

typedef enum { WIDE_M, WIDE_M_REGULARIZED, WIDE_U, WIDE_U_SCALED } wide_kind;

/* A function and its arguments, which are known and have exponent 0. */
typedef struct {
    wide_kind kind;
    ct_scaled a, b, z;
} wide_call;

CT_INLINE bool is_tricomi(wide_kind kind)
{
    return kind == WIDE_U || kind == WIDE_U_SCALED;
}

CT_INLINE bool is_polynomial(const wide_call *call)
{
    return call->kind != WIDE_U_SCALED && pfq_degree(call->a) < INFINITY;
}

/* The narrow function; the second form tries CT_FULL if CT_QUICK leaves M wide. */
ct_scaled wide_narrow(wide_kind kind, ct_scaled a, ct_scaled b, ct_scaled z, ct_precision precision,
                      budget *work) CT_KERNEL(wide_narrow);
ct_scaled wide_point(wide_kind kind, ct_scaled a, ct_scaled b, ct_scaled z, ct_precision first,
                     budget *work) CT_KERNEL(wide_point);

/* At most the distance from the disc b to the poles of M; infinite if there are none. */
double wide_pole_distance(const wide_call *call) CT_KERNEL(wide_pole_distance);

/* A disc about 0 that holds every value: crude, but cheap, and finite where the function is. */
ct_scaled wide_majorant(const wide_call *call, budget *work) CT_KERNEL(wide_majorant);

/* The same for z^a U - 1 on |z| >= least, or if `positive` on z >= least. */
ct_scaled wide_excess(ct_scaled a, ct_scaled b, double least, bool positive, budget *work)
    CT_KERNEL(wide_excess);

/* For parameters that are points, a model on the wide disc z0 + r t. Across the cut, this is the
 * continuation from z0. False if there is none. */
bool wide_expand(taylor_model *result, const wide_call *call, ct_precision precision, budget *work)
    CT_KERNEL(wide_expand);

/* Every value, from expansions at nodes in the parameters; unknown if too many are needed. If z
 * crosses the cut, this holds only on the side of its centre.  */
ct_scaled wide_interpolate(const wide_call *call, budget *work) CT_KERNEL(wide_interpolate);

/* For calls that wide_interpolate cannot serve. */
ct_scaled wide_fallback(const wide_call *call, budget *work) CT_KERNEL(wide_fallback);

/* Real arguments, none empty. For U and z^a U, x has one sign or is 0 at an end. */
typedef struct {
    ct_interval a, b, x;
} wide_box;

/* The real parts of the values on a box, in one piece. */
piece_range wide_piece(wide_kind kind, wide_box box, budget *work) CT_KERNEL(wide_piece);

/* The same, from as many pieces as help. */
ct_interval wide_cover(wide_kind kind, wide_box box, budget *work) CT_KERNEL(wide_cover);

/* Whether b holds a pole of M. */
bool wide_meets_pole(wide_box box) CT_KERNEL(wide_meets_pole);

#endif
