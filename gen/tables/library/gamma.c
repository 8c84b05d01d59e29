/* The series behind the runtime's gamma functions, with bounds of their remainders. */
#include "gen/tables/library/library.h"

#include "gen/tables/numbers.h"

#include ARB_HEADER(acb_poly.h)

enum {
    PRECISION = 384,
    NODES_PER_UNIT = 16,
    NODE_ROWS = 18,
    ZERO_ROWS = 36,
    STIRLING_ROWS = 24,
    CELLS_PER_UNIT = 4,
    CELLS_HEIGHT = 5,
    CELL_ROWS = 25,
    KNOWN_TERMS = 96
};

/* Bounds the later Taylor coefficients. Those of log gamma at 1 and 2 are at most zeta(k)/k. For
 * 1/gamma use Cauchy's estimate on a unit circle, where |z| <= 6.2: by Weierstrass's product,
 * |1/gamma(z)| <= |z| exp(0.58 |z| + pi^2 |z|^2/12). */
#define LATER_TERMS 0x1p54

/* The runtime allows 2u^2 for a coefficient, and the nearest double-double takes u^2. */
static bool is_accurate(const arb_t coefficient)
{
    return arb_rel_accuracy_bits(coefficient) >= 120;
}

static bool emit_term(emitter *e, const char *list, const arb_t coefficient, const arb_t tail)
{
    emit_row(e, list, "%s", literal_dd(coefficient).text);
    emit_field(e, "%s", literal_upper_bound(tail).text);
    return is_accurate(coefficient);
}

/* For |t| <= reach, the terms from k on are at most |t|^k times the sum of |c_j| reach^(j - k). */
static bool emit_taylor(emitter *e, const char *list, const acb_poly_t series, slong rows,
                        double reach)
{
    arb_ptr tails = _arb_vec_init(KNOWN_TERMS + 1);
    arb_t radius;
    arb_init(radius);
    arb_set_d(radius, reach);
    arb_set_d(tails + KNOWN_TERMS, LATER_TERMS / (1 - 0.5)); /* reach is below 1/2 */
    for (slong k = KNOWN_TERMS - 1; k >= 0; k--) {
        acb_abs(tails + k, series->coeffs + k, PRECISION);
        arb_addmul(tails + k, tails + k + 1, radius, PRECISION);
    }
    bool accurate = true;
    for (slong k = 0; k < rows; k++)
        accurate &= emit_term(e, list, acb_realref(series->coeffs + k), tails + k);
    arb_clear(radius);
    _arb_vec_clear(tails, KNOWN_TERMS + 1);
    return accurate;
}

typedef void series_function(acb_poly_t result, const acb_poly_t x, slong length, slong precision);

static void expand(acb_poly_t series, series_function *f, double re, double im)
{
    acb_poly_t z;
    acb_poly_init(z);
    acb_poly_set_coeff_si(z, 1, 1);
    acb_set_d_d(z->coeffs, re, im);
    f(series, z, KNOWN_TERMS + 1, PRECISION);
    acb_poly_clear(z);
}

static bool emit_real_series(emitter *e, acb_poly_t series)
{
    bool accurate = true;
    for (int node = 0; node <= NODES_PER_UNIT; node++) {
        expand(series, acb_poly_rgamma_series, 0.5 + (double)node / NODES_PER_UNIT, 0);
        accurate &= emit_taylor(e, "reciprocal", series, NODE_ROWS, 1.0 / NODES_PER_UNIT);
    }
    for (int zero = 1; zero <= 2; zero++) {
        expand(series, acb_poly_lgamma_series, zero, 0);
        acb_poly_shift_right(series, series, 1);
        accurate &= emit_taylor(e, "near_zero", series, ZERO_ROWS, 0.25);
    }
    return accurate;
}

static bool emit_cells(emitter *e, acb_poly_t series)
{
    bool accurate = true;
    for (int up = 0; up < CELLS_PER_UNIT * CELLS_HEIGHT; up++) {
        for (int across = 0; across < CELLS_PER_UNIT; across++) {
            expand(series, acb_poly_rgamma_series, 0.5 + (across + 0.5) / CELLS_PER_UNIT,
                   (up + 0.5) / CELLS_PER_UNIT);
            accurate &= emit_taylor(e, "cells", series, CELL_ROWS, 0.75 / CELLS_PER_UNIT);
            for (acb_srcptr c = series->coeffs; c < series->coeffs + CELL_ROWS; c++) {
                emit_row(e, "cells_im", "%s", literal_dd(acb_imagref(c)).text);
                accurate &= is_accurate(acb_imagref(c));
            }
        }
    }
    return accurate;
}

/* Term k is B_2k/(2k (2k - 1) z^(2k - 1)). For Re z >= 0, what follows it is below sqrt(pi k) times
 * its modulus (R. P. Brent, J. Aust. Math. Soc. 107 (2019), 319-337). */
static bool emit_stirling(emitter *e)
{
    bool accurate = true;
    arb_t coefficient, tail;
    arb_init(coefficient);
    arb_init(tail);
    for (ulong k = 1; k <= STIRLING_ROWS; k++) {
        arb_bernoulli_ui(coefficient, 2 * k, PRECISION);
        arb_div_ui(coefficient, coefficient, 2 * k * (2 * k - 1), PRECISION);
        arb_const_pi(tail, PRECISION);
        arb_mul_ui(tail, tail, k, PRECISION);
        arb_sqrt(tail, tail, PRECISION);
        arb_add_ui(tail, tail, 1, PRECISION);
        arb_mul(tail, tail, coefficient, PRECISION);
        accurate &= emit_term(e, "stirling", coefficient, tail);
    }
    arb_const_log_sqrt2pi(coefficient, PRECISION);
    emit_value(e, "log_sqrt_2pi", "%s", literal_ball(coefficient).text);
    arb_clear(coefficient);
    arb_clear(tail);
    return accurate;
}

bool emit_gamma_tables(emitter *e)
{
    emit_value(e, "nodes_per_unit", "%d", NODES_PER_UNIT);
    emit_value(e, "node_rows", "%d", NODE_ROWS);
    emit_value(e, "zero_rows", "%d", ZERO_ROWS);
    emit_value(e, "cells_per_unit", "%d", CELLS_PER_UNIT);
    emit_value(e, "cells_height", "%d", CELLS_HEIGHT);
    emit_value(e, "cell_rows", "%d", CELL_ROWS);
    acb_poly_t series;
    acb_poly_init(series);
    const bool accurate = emit_real_series(e, series) && emit_cells(e, series) && emit_stirling(e);
    acb_poly_clear(series);
    return accurate;
}
