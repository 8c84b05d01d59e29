#include "gen/ode/ivp/rounded.h"

#include <math.h>
#include <string.h>

enum {
    TRIAL_DIGITS = 4,
    MOST_TRIALS = 64,
    LEAST_DECIMAL_DIGITS = 3, /* of a numeral that looks rounded */
    LEAST_HEX_DIGITS = 6,
    MOST_HALVINGS = 10, /* in one that looks exact, such as 0.375 */
};

/* A change matters if it reaches the second digit, and is far more than the numeral's own. */
static const double LEAST_CHANGE = 0.01, LEAST_MAGNIFICATION = 100;

typedef struct {
    const ivp_problem *route;
    const ivp_target *targets;
    slong count, derivatives;
    slong together;
    acb_ptr typed; /* the values for the numerals as typed; null until they are needed */
    acb_ptr changed;
    int trials;
} experiment;

static bool has_binary_fraction(const ct_numeral *numeral, size_t end)
{
    if (end > numeral->whole_length + MOST_HALVINGS)
        return false;
    uint64_t fraction = 0, power_of_five = 1;
    for (size_t i = numeral->whole_length; i < end; i++) {
        fraction = 10 * fraction + ct_numeral_digit(numeral, i);
        power_of_five *= 5;
    }
    return fraction % power_of_five == 0;
}

static bool looks_rounded(const ct_numeral *numeral)
{
    size_t first = 0, end = ct_numeral_length(numeral);
    while (first < end && ct_numeral_digit(numeral, first) == 0)
        first++;
    while (end > first && ct_numeral_digit(numeral, end - 1) == 0)
        end--;
    if (end - first < (numeral->hexadecimal ? LEAST_HEX_DIGITS : LEAST_DECIMAL_DIGITS))
        return false;
    if (end <= numeral->whole_length)
        return numeral->exponent < 0;
    return numeral->hexadecimal || !has_binary_fraction(numeral, end);
}

/* The numeral in units of its last digit; infinite if it is very long. */
static double units_of(const ct_numeral *numeral)
{
    double units = 0;
    for (size_t i = 0; i < ct_numeral_length(numeral); i++)
        units = units * (numeral->hexadecimal ? 16 : 10) + ct_numeral_digit(numeral, i);
    return units;
}

static slong value_count(const experiment *e)
{
    return e->count * (e->derivatives + 1);
}

static bool solve(acb_ptr values, const experiment *e)
{
    ct_error unused;
    return ivp_values(values, e->route, e->targets, e->count, e->derivatives, TRIAL_DIGITS,
                      &unused);
}

/* The evaluator reads numerals from their text each time, so the digit is changed in place. */
static bool solve_with_other_digit(experiment *e, const ct_syntax *syntax,
                                   const ct_numeral *numeral)
{
    const char *const end = numeral->fraction_length > 0
                                ? numeral->fraction + numeral->fraction_length
                                : numeral->whole + numeral->whole_length;
    char *const digit = syntax->words + (end - 1 - syntax->words);
    const char typed = *digit;
    *digit = (char)(strchr("0aA", typed) != NULL ? typed + 1 : typed - 1);
    const bool solved = solve(e->changed, e);
    *digit = typed;
    return solved;
}

static bool differ(const acb_t typed, const acb_t changed, double share)
{
    acb_t difference;
    mag_ptr v = _mag_vec_init(3), change = v, size = v + 1, factor = v + 2;
    acb_init(difference);
    acb_sub(difference, changed, typed, MAG_BITS);
    acb_get_mag_lower(change, difference);
    acb_get_mag(size, typed);
    mag_set_d(factor, share);
    mag_mul(size, size, factor);
    const bool result = mag_cmp(change, size) > 0;
    acb_clear(difference);
    _mag_vec_clear(v, 3);
    return result;
}

/* The first target at which a value has changed, or null. */
static const ivp_target *find_change(const experiment *e, double share)
{
    const slong each = e->derivatives + 1;
    for (slong i = 0; i < e->count; i += e->together) {
        for (slong d = 0; d < each; d++) {
            bool all = true;
            for (slong j = i; j < i + e->together; j++)
                all = all && differ(e->typed + j * each + d, e->changed + j * each + d, share);
            if (all)
                return e->targets + i;
        }
    }
    return NULL;
}

/* A trial that cannot be solved, as when the equation fixes the value, says nothing. */
static const ivp_target *try_numeral(experiment *e, const ct_syntax *syntax, const ct_node *node)
{
    const ct_numeral numeral = ct_node_numeral(node);
    if (!looks_rounded(&numeral) || e->trials++ >= MOST_TRIALS)
        return NULL;
    if (e->typed == NULL) {
        e->typed = _acb_vec_init(2 * value_count(e));
        e->changed = e->typed + value_count(e);
        if (!solve(e->typed, e)) {
            e->trials = MOST_TRIALS;
            return NULL;
        }
    }
    if (!solve_with_other_digit(e, syntax, &numeral))
        return NULL;
    return find_change(e, fmax(LEAST_CHANGE, LEAST_MAGNIFICATION / units_of(&numeral)));
}

static void set_place(ivp_rounding *result, const ivp_target *target)
{
    acb_t x;
    acb_init(x);
    ct_error unused;
    if (target->ball == NULL || !target->ball(x, FLINT_BITS, target->context, &unused))
        gaussian_get_acb(x, &target->exact, FLINT_BITS);
    result->re = arf_get_d(arb_midref(acb_realref(x)), ARF_RND_NEAR);
    result->im = arf_get_d(arb_midref(acb_imagref(x)), ARF_RND_NEAR);
    result->is_complex = !arb_contains_zero(acb_imagref(x));
    acb_clear(x);
}

ivp_rounding ivp_find_rounding(const ivp_problem *route, const ivp_formulas *initial,
                               const ivp_target targets[], slong count, slong derivatives,
                               slong together)
{
    experiment e = {route, targets, count, derivatives, together, NULL, NULL, 0};
    ivp_rounding result = {0};
    for (size_t i = 0; i < initial->count && result.numeral == NULL; i++) {
        const ct_syntax *const syntax = initial->syntax(initial->context, i);
        for (size_t k = 0; k < syntax->count && result.numeral == NULL; k++) {
            const ct_node *const node = syntax->nodes + k;
            const ivp_target *const found =
                node->kind == CT_NODE_NUMERAL ? try_numeral(&e, syntax, node) : NULL;
            if (found != NULL) {
                result.numeral = node;
                set_place(&result, found);
            }
        }
    }
    if (e.typed != NULL)
        _acb_vec_clear(e.typed, 2 * value_count(&e));
    return result;
}
