/* One row of the fast pass, on CT_LANES vectors at once.
 * "The rounding bound of the fast pass" in doc/proofs/cumulants.md proves it, in the letters given
 * here. */
#ifndef CT_STATISTICS_CUMULANTS_ROW_H
#define CT_STATISTICS_CUMULANTS_ROW_H

#include "runtime/core/lanes.h"

#include <certab/interval.h>

/* The proof ties these together. */
enum { ROW_MOST_TERMS = 127 };
#define ROW_PADDING 0x1p-89
#define ROW_INFLATION (1 + 0x1p-44)
#define ROW_FLOOR 0x1p-700
#define ROW_LEAST_CENTRE 0x1p-300
#define ROW_GREATEST_RESULT 0x1p1000

typedef struct {
    ct_lanes lo, hi;
} row_ends;

typedef struct {
    ct_lanes centre, radius; /* m, r */
    ct_lanes size, padded;   /* |m| + r, r + ROW_PADDING |m| */
} row_input;

typedef struct {
    ct_lanes high, low, radius; /* h, l, R */
} row_result;

typedef struct {
    row_result sum;
    ct_mask errors;   /* the bits of every radius and rounding error so far, ORed */
    ct_mask accepted; /* the lanes in which the proof's conditions have held so far */
} row_state;

CT_INLINE void row_check_centre(row_state *state, ct_lanes centre)
{
    state->accepted &= (lanes_abs(centre) >= ROW_LEAST_CENTRE) | (centre == 0);
}

CT_INLINE row_input row_read(row_state *state, row_ends x)
{
    const ct_lanes centre = lanes_rounded((x.lo + x.hi) * 0.5), size = lanes_abs(centre);
    const ct_lanes radius = lanes_max(x.hi - centre, centre - x.lo);
    state->accepted &= x.lo <= x.hi;
    row_check_centre(state, centre);
    state->errors |= (ct_mask)radius;
    return (row_input){centre, radius, size + radius,
                       lanes_multiply_add(size, lanes_of(ROW_PADDING), radius)};
}

/* weight x = hi + lo, for an integer weight. Adding the -0 costs no instruction. */
CT_INLINE ct_lanes_dd row_weigh(row_state *state, double weight, ct_lanes x)
{
    const bool power_of_two = ct_bits(weight) << 12 == 0;
    if (power_of_two)
        return (ct_lanes_dd){weight * x, lanes_of(-0.0)};
    const ct_lanes_dd product = lanes_two_product(lanes_of(weight), x);
    state->errors |= (ct_mask)product.lo;
    return product;
}

CT_INLINE void row_start(row_state *state, double weight, const row_input *x)
{
    const ct_lanes_dd product = row_weigh(state, weight, x->centre);
    state->sum = (row_result){product.hi, product.lo, weight * x->padded};
}

CT_INLINE void row_add(row_state *state, double weight, const row_result *y, const row_input *x)
{
    row_result *const sum = &state->sum;
    const ct_lanes_dd factor = row_weigh(state, weight, y->high);        /* t, d */
    const ct_lanes_dd product = lanes_two_product(factor.hi, x->centre); /* p, e */
    const ct_lanes_dd total = lanes_two_sum(sum->high, product.hi);      /* s', f */
    const ct_lanes error = product.lo + total.lo;
    const ct_lanes factor_low = lanes_multiply_add(lanes_of(weight), y->low, factor.lo);
    state->errors |= (ct_mask)error;
    sum->high = total.hi;
    sum->low = lanes_multiply_add(factor_low, x->centre, sum->low) + error;
    const ct_lanes spread = lanes_multiply_add(y->radius, x->size, lanes_abs(y->high) * x->padded);
    sum->radius = lanes_multiply_add(lanes_of(fabs(weight)), spread, sum->radius);
    /* Only for speed: otherwise the compiler defers these sums and spills their operands. */
    CT_HIDE(sum->low);
    CT_HIDE(sum->radius);
    CT_HIDE(state->errors);
}

/* After the last term. */
CT_INLINE void row_settle(row_state *state)
{
    const ct_lanes_dd centre = lanes_two_sum(state->sum.high, state->sum.low);
    const ct_lanes radius =
        lanes_multiply_add(state->sum.radius, lanes_of(ROW_INFLATION), lanes_of(ROW_FLOOR));
    state->sum = (row_result){centre.hi, centre.lo, radius};
    row_check_centre(state, centre.hi);
}

CT_INLINE row_input row_read_divisor(row_state *state, row_ends x)
{
    const row_input divisor = row_read(state, x);
    const ct_lanes size = lanes_abs(divisor.centre);
    state->accepted &= (size > 0) & (size <= 1 / ROW_LEAST_CENTRE) & (divisor.radius <= 0.5 * size);
    return divisor;
}

/* Divides a settled sum. */
CT_INLINE void row_divide(row_state *state, const row_input *divisor)
{
    const row_result sum = state->sum;
    const ct_lanes quotient = sum.high / divisor->centre;
    const ct_lanes remainder = lanes_fma(-quotient, divisor->centre, sum.high);
    const ct_lanes_dd centre = lanes_two_sum(quotient, (remainder + sum.low) / divisor->centre);
    const ct_lanes spread = lanes_multiply_add(lanes_abs(quotient), divisor->radius, sum.radius) /
                            (lanes_abs(divisor->centre) - divisor->radius);
    state->errors |= (ct_mask)remainder;
    state->sum = (row_result){centre.hi, centre.lo, spread * ROW_INFLATION};
    row_check_centre(state, centre.hi);
}

CT_INLINE row_result row_finish(row_state *state)
{
    const row_result sum = state->sum;
    const ct_mask inexact = (ct_lanes)state->errors != 0;
    state->accepted &= lanes_abs(sum.high) + sum.radius < ROW_GREATEST_RESULT;
    return (row_result){sum.high, sum.low, (ct_lanes)((ct_mask)sum.radius & inexact)};
}

CT_INLINE row_ends row_to_ends(const row_result *y)
{
    const ct_lanes reach = lanes_multiply_add(lanes_abs(y->high), lanes_of(CT_U), y->radius);
    const ct_lanes margin = (ct_lanes)((ct_mask)(reach * (1 + 8 * CT_U)) & (y->radius != 0));
    return (row_ends){y->high + (y->low - margin), y->high + (y->low + margin)};
}

#endif
