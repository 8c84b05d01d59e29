#include "gen/cli/rounded.h"

#include "gen/ode/ivp/path.h"
#include "gen/tables/patches/box.h"
#include "runtime/text/command/report.h"

#include <math.h>
#include <string.h>

enum {
    TRIAL_DIGITS = 4,
    MOST_TRIALS = 64,
    LEAST_DECIMAL_DIGITS = 3, /* of a numeral that looks rounded */
    LEAST_HEX_DIGITS = 6,
    MOST_HALVINGS = 10, /* in one that looks exact, such as 0.375 */
    SAMPLES_ON_A_LINE = 16,
    SAMPLES_ON_A_SIDE = 4,
};

/* A change matters if it reaches the second digit, and is far more than the numeral's own. */
static const double LEAST_CHANGE = 0.01, LEAST_MAGNIFICATION = 100;

typedef struct {
    const ivp_problem *route;
    const ivp_target *targets;
    slong count, derivatives;
    slong together; /* consecutive targets that must all change */
    acb_ptr typed;  /* the values for the numerals as typed; null until they are needed */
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

static void print_note(const cli_call *call, const ct_node *node, const ivp_target *target)
{
    enum { SHOWN_CHARACTERS = 60 };
    acb_t x;
    acb_init(x);
    ct_error unused;
    if (target->ball == NULL || !target->ball(x, FLINT_BITS, target->context, &unused))
        ivp_point_get_acb(x, &target->exact, FLINT_BITS);
    buffer place = {0};
    buffer_printf(&place, "%.6g", arf_get_d(arb_midref(acb_realref(x)), ARF_RND_NEAR));
    if (!arb_contains_zero(acb_imagref(x)))
        buffer_printf(&place, "%+.6gi", arf_get_d(arb_midref(acb_imagref(x)), ARF_RND_NEAR));
    cli_note(call,
             "the initial values look rounded: another last digit in %.*s%s would change the "
             "leading digits of the result at %s",
             (int)FLINT_MIN(node->word_length, SHOWN_CHARACTERS), node->word,
             node->word_length > SHOWN_CHARACTERS ? "..." : "", buffer_text(&place));
    cli_note(call,
             "the result holds for the values exactly as typed; give more digits, or formulas");
    buffer_clear(&place);
    acb_clear(x);
}

static void run(experiment e, const constant_list *initial)
{
    const ivp_target *found = NULL;
    for (size_t i = 0; i < initial->count && found == NULL; i++) {
        const ct_syntax *const syntax = &initial->items[i].program.syntax;
        for (size_t k = 0; k < syntax->count && found == NULL; k++) {
            if (syntax->nodes[k].kind == CT_NODE_NUMERAL)
                found = try_numeral(&e, syntax, syntax->nodes + k);
            if (found != NULL)
                print_note(initial->call, syntax->nodes + k, found);
        }
    }
    if (e.typed != NULL)
        _acb_vec_clear(e.typed, 2 * value_count(&e));
}

void rounded_note_at_points(const ode_problem *problem, const ivp_problem *route,
                            const ivp_target targets[], slong count, slong derivatives)
{
    run((experiment){.route = route,
                     .targets = targets,
                     .count = count,
                     .derivatives = derivatives,
                     .together = 1},
        &problem->initial);
}

/* At a zero any change is a leading one. So each sample has a neighbour, a little further inside,
 * that must change too. */
static void place_pair(ivp_target pair[2], const ode_equation *equation, const ct_interval sides[2],
                       const double fractions[2])
{
    double at[2];
    for (int i = 0; i < 2; i++) {
        const double length = i == 0 ? 0 : ivp_step_length(equation, &pair->exact);
        for (int axis = 0; axis < 2; axis++) {
            const ct_interval side = sides[axis];
            const double width = side.hi - side.lo;
            const double inwards = copysign(fmin(width / 16, length) / 3, 0.5 - fractions[axis]);
            at[axis] = fmin(fmax(side.lo + fractions[axis] * width + inwards, side.lo), side.hi);
        }
        ivp_point_init(&pair[i].exact);
        box_rational(pair[i].exact.re, at[0]);
        box_rational(pair[i].exact.im, at[1]);
    }
}

void rounded_note_on_box(const ode_problem *problem, const ct_interval sides[2])
{
    const int rows = sides[1].lo < sides[1].hi ? SAMPLES_ON_A_SIDE : 1;
    const int columns = SAMPLES_ON_A_LINE / rows;
    ivp_target targets[2 * SAMPLES_ON_A_LINE] = {0};
    for (slong i = 0; i < SAMPLES_ON_A_LINE; i++) {
        const slong column = i % columns, row = i / columns;
        const double fractions[] = {(double)column / (columns - 1),
                                    (double)row / (SAMPLES_ON_A_SIDE - 1)};
        place_pair(targets + 2 * i, &problem->equation, sides, fractions);
    }
    /* The branch is that of the tables. */
    ivp_point entry;
    double unused[2];
    ivp_point_init(&entry);
    box_enter(&entry, unused, &problem->ivp.start, sides);
    const ivp_path path = {&problem->ivp, &entry, 1};
    const ivp_problem route =
        ivp_point_equal(&entry, &problem->ivp.start) ? problem->ivp : ivp_path_problem(&path);
    const slong count = sizeof targets / sizeof *targets;
    run((experiment){.route = &route, .targets = targets, .count = count, .together = 2},
        &problem->initial);
    ivp_point_clear(&entry);
    for (slong i = 0; i < count; i++)
        ivp_point_clear(&targets[i].exact);
}
