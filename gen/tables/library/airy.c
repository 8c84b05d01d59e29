/* The tables of the runtime's Airy functions. */
#include "gen/tables/library/library.h"

#include "gen/tables/numbers.h"

enum { PRECISION = 256, TERMS = 64 };

/* DLMF 9.7.2. */
static void emit_coefficients(emitter *e)
{
    arb_t u, v;
    arb_init(u);
    arb_init(v);
    arb_one(u);
    for (slong k = 0; k < TERMS; k++) {
        arb_mul_si(v, u, 6 * k + 1, PRECISION);
        arb_div_si(v, v, 1 - 6 * k, PRECISION);
        emit_row(e, "u", "%s", literal_ball(u).text);
        emit_row(e, "v", "%s", literal_ball(v).text);
        arb_mul_si(u, u, (6 * k + 1) * (6 * k + 5), PRECISION);
        arb_div_si(u, u, 72 * (k + 1), PRECISION);
    }
    arb_clear(u);
    arb_clear(v);
}

bool emit_airy_tables(emitter *e)
{
    emit_coefficients(e);
    arb_t constant;
    arb_init(constant);
    arb_const_sqrt_pi(constant, PRECISION);
    arb_inv(constant, constant, PRECISION);
    emit_value(e, "inverse_sqrt_pi", "%s", literal_ball(constant).text);
    arb_const_pi(constant, PRECISION);
    arb_mul_ui(constant, constant, 3, PRECISION);
    arb_ui_div(constant, 2, constant, PRECISION);
    emit_value(e, "two_over_3_pi", "%s", literal_ball(constant).text);
    arb_clear(constant);
    return emit_airy_grid(e);
}
