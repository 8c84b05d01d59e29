/* The Bernoulli and Eulerian coefficients behind the runtime's q-products. */
#include "gen/tables/library/library.h"

#include "gen/tables/numbers.h"

#include <flint/fmpz_vec.h>

enum { PRECISION = 256, DILOGARITHM_ROWS = 23, CORRECTION_ROWS = 11 };

/* B_2k/n!. */
static void bernoulli_over_factorial(arb_t result, ulong k, ulong n)
{
    arb_t factorial;
    arb_init(factorial);
    arb_fac_ui(factorial, n, PRECISION);
    arb_bernoulli_ui(result, 2 * k, PRECISION);
    arb_div(result, result, factorial, PRECISION);
    arb_clear(factorial);
}

/* From row m - 1 of the Eulerian numbers to row m, in place. */
static void next_eulerian_row(fmpz *row, ulong m)
{
    for (ulong j = m - 1; j > 0; j--) {
        fmpz_mul_ui(row + j, row + j, j + 1);
        fmpz_addmul_ui(row + j, row + j - 1, m - j);
    }
}

/* Li_-m(z) = z A_m(z)/(1 - z)^(m + 1), with the Eulerian polynomial A_m. */
static void emit_corrections(emitter *e, arb_t coefficient)
{
    const slong length = 2 * (slong)CORRECTION_ROWS;
    fmpz *const row = _fmpz_vec_init(length);
    arb_t factor, weight;
    arb_init(factor);
    arb_init(weight);
    fmpz_one(row);
    for (ulong k = 1, first = 0; k <= CORRECTION_ROWS; k++) {
        const ulong count = k == 1 ? 1 : 2 * k - 2;
        bernoulli_over_factorial(factor, k, 2 * k);
        arb_zero(weight);
        for (ulong j = 0; j < count; j++) {
            arb_mul_fmpz(coefficient, factor, row + j, PRECISION);
            arb_add(weight, weight, coefficient, PRECISION);
            emit_row(e, "eulerian", "%s", literal_ball(coefficient).text);
        }
        emit_row(e, "corrections", "{%d, %d, %s}", (int)first, (int)count,
                 literal_upper_bound(weight).text);
        first += count;
        next_eulerian_row(row, 2 * k - 1);
        next_eulerian_row(row, 2 * k);
    }
    arb_clear(factor);
    arb_clear(weight);
    _fmpz_vec_clear(row, length);
}

bool emit_q_tables(emitter *e)
{
    arb_t coefficient;
    arb_init(coefficient);
    for (ulong k = 1; k <= DILOGARITHM_ROWS; k++) {
        bernoulli_over_factorial(coefficient, k, 2 * k + 1);
        emit_row(e, "dilogarithm", "%s", literal_ball(coefficient).text);
    }
    emit_corrections(e, coefficient);
    arb_zeta_ui(coefficient, 2, PRECISION);
    emit_value(e, "zeta_2", "%s", literal_ball(coefficient).text);
    arb_clear(coefficient);
    return true;
}
