/* Enclosing the zeros of a model's derivative, and its values there. */
#include "gen/tables/piecewise/piece.h"

#include <math.h>

/* Past MAX_SPLITS in one piece, a box that may hold a zero becomes a turn as it is. */
enum { PRECISION = 192, MAX_SPLITS = 200, NEWTON_ROUNDS = 40 };

typedef struct {
    piecewise_table *table;
    const taylor_model *model;
    arb_poly_t reduced; /* the derivative without its exact zeros at the centre */
    int splits;
} turn_search;

/* The model about the middle of a box. */
typedef struct {
    ct_interval span;
    arb_t middle, offsets;
    arb_poly_t value, slope, bend;
} turn_box;

static void add_turn(const turn_search *search, ct_interval where, const arb_t values)
{
    const table_turn turn = {where, doubles_around(values)};
    buffer_add_bytes(&search->table->turns, (const char *)&turn, sizeof turn);
}

static bool may_vanish(const arb_poly_t poly, const arb_t s)
{
    arb_t y;
    arb_init(y);
    arb_poly_evaluate_horner(y, poly, s, PRECISION);
    const bool result = arb_contains_zero(y);
    arb_clear(y);
    return result;
}

/* Interval Newton. It leaves a ball with every zero of the slope that was in x; false if there is
 * none. Each |x| stays within rounding of the box, so within the model's reach. */
static bool contract(arb_t x, const turn_box *box)
{
    arb_t middle, slope, bend;
    arb_init(middle);
    arb_init(slope);
    arb_init(bend);
    bool possible = true;
    for (int round = 0; possible && round < NEWTON_ROUNDS; round++) {
        const double before = bound_log2(arb_radref(x));
        arb_get_mid_arb(middle, x);
        arb_poly_evaluate_horner(slope, box->slope, middle, PRECISION);
        arb_poly_evaluate_horner(bend, box->bend, x, PRECISION);
        arb_div(slope, slope, bend, PRECISION);
        if (before < -90 || !arb_is_finite(slope))
            break;
        arb_sub(middle, middle, slope, PRECISION);
        possible = arb_intersection(x, x, middle, PRECISION);
        if (bound_log2(arb_radref(x)) > before - 0.25)
            break;
    }
    arb_clear(middle);
    arb_clear(slope);
    arb_clear(bend);
    return possible;
}

/* By the mean value theorem, which is tight about a zero of the slope. */
static void add_narrow_turn(const turn_search *search, const turn_box *box, const arb_t x)
{
    arb_t part, slope, value;
    arb_init(part);
    arb_init(slope);
    arb_init(value);
    arb_get_mid_arb(part, x);
    arb_poly_evaluate_horner(value, box->value, part, PRECISION);
    arb_poly_evaluate_horner(slope, box->slope, x, PRECISION);
    arb_sub(part, x, part, PRECISION);
    arb_addmul(value, slope, part, PRECISION);
    arb_add(part, x, box->middle, PRECISION);
    model_argument(part, search->model, part);
    const ct_interval around = doubles_around(part);
    const ct_interval where = {fmax(around.lo, box->span.lo), fmin(around.hi, box->span.hi)};
    if (where.lo <= where.hi)
        add_turn(search, where, value);
    arb_clear(part);
    arb_clear(slope);
    arb_clear(value);
}

/* Whether the values vary by less than doubles, or the model, can show. */
static bool is_flat(const arb_t values, const turn_box *box)
{
    const double spread = bound_log2(arb_radref(values));
    return spread < -1076 || arb_rel_accuracy_bits(values) > 58 ||
           spread < bound_log2(arb_radref(box->value->coeffs)) + 2;
}

/* False if the box has to be split. */
static bool settle(const turn_search *search, const turn_box *box, bool must)
{
    if (!may_vanish(box->slope, box->offsets))
        return true;
    arb_t x, values;
    arb_init(x);
    arb_init(values);
    arb_set(x, box->offsets);
    bool settled = true;
    if (contract(x, box)) {
        arb_poly_evaluate_horner(values, box->value, box->offsets, PRECISION);
        if (bound_log2(arb_radref(x)) < -60)
            add_narrow_turn(search, box, x);
        else if (must || is_flat(values, box))
            add_turn(search, box->span, values);
        else
            settled = false;
    }
    arb_clear(x);
    arb_clear(values);
    return settled;
}

static bool settle_ball(const turn_search *search, ct_interval span, const arb_t s, bool must)
{
    turn_box box = {.span = span};
    arb_init(box.middle);
    arb_init(box.offsets);
    arb_poly_init(box.value);
    arb_poly_init(box.slope);
    arb_poly_init(box.bend);
    arb_get_mid_arb(box.middle, s);
    arb_add_error_mag(box.offsets, arb_radref(s));
    arb_poly_taylor_shift(box.value, search->model->poly, box.middle, PRECISION);
    arb_poly_derivative(box.slope, box.value, PRECISION);
    arb_poly_derivative(box.bend, box.slope, PRECISION);
    const bool settled = settle(search, &box, must);
    arb_clear(box.middle);
    arb_clear(box.offsets);
    arb_poly_clear(box.value);
    arb_poly_clear(box.slope);
    arb_poly_clear(box.bend);
    return settled;
}

static void search_span(turn_search *search, ct_interval span)
{
    const double middle = span.lo + (span.hi - span.lo) / 2;
    const bool must = search->splits >= MAX_SPLITS || middle <= span.lo || middle >= span.hi;
    arb_t s, end;
    arb_init(s);
    arb_init(end);
    model_variable(s, search->model, span.lo);
    model_variable(end, search->model, span.hi);
    arb_union(s, s, end, PRECISION);
    const bool settled = !may_vanish(search->reduced, s) || settle_ball(search, span, s, must);
    arb_clear(s);
    arb_clear(end);
    if (settled)
        return;
    search->splits++;
    search_span(search, (ct_interval){span.lo, middle});
    search_span(search, (ct_interval){middle, span.hi});
}

void turns_add(piecewise_table *table, const taylor_model *model)
{
    turn_search search = {.table = table, .model = model};
    arb_t constant;
    arb_init(constant);
    arb_poly_init(search.reduced);
    arb_poly_get_coeff_arb(constant, model->poly, 0);
    arb_poly_derivative(search.reduced, model->poly, PRECISION);
    const slong zeros = arb_poly_valuation(search.reduced);
    if (zeros < 0) {
        add_turn(&search, model->span, constant);
    } else {
        if (zeros > 0)
            add_turn(&search, (ct_interval){model->centre, model->centre}, constant);
        arb_poly_shift_right(search.reduced, search.reduced, zeros);
        search_span(&search, model->span);
    }
    arb_poly_clear(search.reduced);
    arb_clear(constant);
}
