#include "tests/runtime/functions/confluent/cases.h"

#include "gen/eval/confluent.h"
#include "runtime/functions/confluent/confluent.h"

#include ARB_HEADER(acb_hypgeom.h)

CT_DECLARE_VARIANTS(narrow_hyp1f1);
CT_DECLARE_VARIANTS(narrow_hyp1f1_regularized);

enum { TRUE_BITS = 128 };

#define CALL_FORMAT "1F1%s(%s, %s, %s)"
#define CALL_FIELDS(call)                                                                          \
    (call)->regularized ? "*" : "", show_scaled((call)->a), show_scaled((call)->b),                \
        show_scaled((call)->z)

ct_scaled point(double re, double im)
{
    return scaled_from_cball(cball_exact(re, im));
}

static void expect_all_hold(const kummer_call *call, const ct_scaled *values, int count)
{
    acb_ptr x = _acb_vec_init(4);
    random_in_scaled(x, call->a);
    random_in_scaled(x + 1, call->b);
    random_in_scaled(x + 2, call->z);
    confluent_to_bits(x + 3, call->regularized ? box_hyp1f1_regularized : box_hyp1f1, x, x + 1,
                      x + 2, TRUE_BITS);
    if (!acb_is_finite(x + 3)) /* Arb's choice of method fails where b is huge */
        acb_hypgeom_m_1f1(x + 3, x, x + 1, x + 2, call->regularized, (slong)4 * TRUE_BITS);
    for (int i = 0; i < count; i++)
        expect(scaled_holds(values[i], x + 3), CALL_FORMAT " is not in %s", CALL_FIELDS(call),
               show_scaled(values[i]));
    _acb_vec_clear(x, 4);
}

void expect_holds(const kummer_call *call, ct_scaled value)
{
    if (scaled_is_known(value))
        expect_all_hold(call, &value, 1);
}

static double bits_of(ct_scaled x)
{
    return x.ball.rad == 0 ? INFINITY : cball_bits(x.ball);
}

double checked_bits(const kummer_call *call)
{
    const ct_scaled values[] = {
        (call->regularized ? narrow_hyp1f1_regularized : narrow_hyp1f1)(call->a, call->b, call->z,
                                                                        call->precision),
        (call->regularized ? CT_FASTEST(narrow_hyp1f1_regularized) : CT_FASTEST(narrow_hyp1f1))(
            call->a, call->b, call->z, call->precision)};
    if (scaled_is_known(values[0]) || scaled_is_known(values[1]))
        expect_all_hold(call, values, 2);
    return fmin(bits_of(values[0]), bits_of(values[1]));
}

void expect_bits(ct_scaled a, ct_scaled b, ct_scaled z, bool regularized, double bits)
{
    for (int full = 0; full < 2; full++) {
        const kummer_call call = {a, b, z, regularized, full ? CT_FULL : CT_QUICK};
        const double found = checked_bits(&call);
        expect(found >= bits, CALL_FORMAT " has %.1f bits", CALL_FIELDS(&call), found);
    }
}
