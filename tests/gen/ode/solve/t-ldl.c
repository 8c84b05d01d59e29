#include "gen/ode/spectral/ldl.h"
#include "tests/support/harness.h"

#include <math.h>

enum { SIZE = 20, PRECISION = 200 };

/* T^2 - shift, where T has 2 on the diagonal and -1 beside it. */
static void init_squared_difference(band_ldl *matrix, slong shift)
{
    band_ldl_init(matrix, SIZE, 2);
    for (slong i = 0; i < SIZE; i++) {
        arb_set_si(band_ldl_entry(matrix, i, i), (i == 0 || i == SIZE - 1 ? 5 : 6) - shift);
        for (slong j = FLINT_MAX(0, i - 2); j < i; j++)
            arb_set_si(band_ldl_entry(matrix, i, j), j == i - 1 ? -4 : 1);
    }
}

TEST(negative_pivots_count_eigenvalues)
{
    const slong shifts[] = {0, 2, 3, 7, 11, 17};
    for (size_t s = 0; s < COUNT(shifts); s++) {
        slong below = 0;
        for (int j = 1; j <= SIZE; j++)
            below += pow(2 - 2 * cos(j * acos(-1) / (SIZE + 1)), 2) < (double)shifts[s];
        band_ldl matrix;
        init_squared_difference(&matrix, shifts[s]);
        expect(band_ldl_factor(&matrix, PRECISION) == below, "shift %ld", shifts[s]);
        band_ldl_clear(&matrix);
    }
}

TEST(solving_recovers_a_known_vector)
{
    band_ldl matrix;
    init_squared_difference(&matrix, 3);
    arb_ptr vector = _arb_vec_init(SIZE);
    for (slong i = 0; i < SIZE; i++)
        for (slong j = FLINT_MAX(0, i - 2); j <= FLINT_MIN(SIZE - 1, i + 2); j++)
            arb_addmul_si(vector + i, band_ldl_entry(&matrix, FLINT_MAX(i, j), FLINT_MIN(i, j)),
                          j * j, PRECISION);
    band_ldl_factor(&matrix, PRECISION);
    band_ldl_solve(vector, &matrix, PRECISION);
    for (slong i = 0; i < SIZE; i++) {
        arb_sub_si(vector + i, vector + i, i * i, PRECISION);
        expect(arf_cmpabs_2exp_si(arb_midref(vector + i), 40 - PRECISION) < 0, "entry %ld", i);
    }
    _arb_vec_clear(vector, SIZE);
    band_ldl_clear(&matrix);
}
