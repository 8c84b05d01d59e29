/* The self-check of a stream of terms. */
/* The two sums give the polynomial's value where every input is 1, and where every input is -1.
 * The first is the paper's check: 1 for c_n, and 0 for a cumulant past the first. The second is,
 * but for its sign, the sum of their absolute values. The recurrences give both independently. */
#include "gen/combinatorics/partitions/walk.h"

#include <flint/fmpz_vec.h>

/* values[n], from the earlier values. A joint cumulant of equal variables is a cumulant. */
static void step_recurrence(fmpz *values, const fmpz *inputs, ulong n, terms_kind kind)
{
    fmpz_t product;
    fmpz_init_set_ui(product, 1);
    fmpz_mul_ui(values + n, inputs + n, kind == TERMS_LOGDERIV ? n : 1);
    for (ulong j = 1; j < n; j++) {
        fmpz_bin_uiui(product, n - 1, kind == TERMS_LOGDERIV ? 0 : j - 1);
        if (kind == TERMS_MOMENT) {
            fmpz_mul(product, product, inputs + j);
            fmpz_addmul(values + n, product, values + n - j);
        } else {
            fmpz_mul(product, product, inputs + n - j);
            fmpz_submul(values + n, product, values + j);
        }
    }
    fmpz_clear(product);
}

static bool has_value(const terms_polynomial *polynomial, slong input, const fmpz_t value)
{
    const slong weight = terms_weight(polynomial);
    fmpz *const inputs = _fmpz_vec_init(weight + 1), *const values = _fmpz_vec_init(weight + 1);
    for (slong n = 1; n <= weight; n++) {
        fmpz_set_si(inputs + n, n == 1 && terms_omit_ones(polynomial) ? 0 : input);
        step_recurrence(values, inputs, (ulong)n, polynomial->kind);
    }
    const bool equal = fmpz_equal(values + weight, value);
    _fmpz_vec_clear(inputs, weight + 1);
    _fmpz_vec_clear(values, weight + 1);
    return equal;
}

bool sums_hold(const terms_polynomial *polynomial, const fmpz_t even, const fmpz_t odd)
{
    fmpz_t at_one, other;
    fmpz_init(at_one);
    fmpz_init(other);
    fmpz_add(at_one, even, odd);
    bool hold;
    if (polynomial->kind == TERMS_PARTITIONS) {
        hold = terms_count(other, polynomial) && fmpz_equal(at_one, other);
    } else {
        fmpz_sub(other, even, odd);
        hold = has_value(polynomial, 1, at_one) && has_value(polynomial, -1, other);
    }
    fmpz_clear(at_one);
    fmpz_clear(other);
    return hold;
}
