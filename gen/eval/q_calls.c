#include "gen/eval/q_calls.h"

#include "gen/eval/flag.h"
#include "gen/eval/q_parts.h"
#include "gen/eval/removable.h"

#include <math.h>

#define NEVER WORD_MAX

enum { MOST_COUNT_BITS = 62, SMALL_POWERS = 64, MOST_EXACT_BITS = 1 << 17 };

static bool is_bessel(ct_operation f)
{
    return f == CT_OP_QBESSEL1 || f == CT_OP_QBESSEL2 || f == CT_OP_QBESSEL3;
}

static bool is_finite_product(const eval_call *call)
{
    return call->step->operation == CT_OP_QPOCH && call->step->operands == 3;
}

static const eval_value *base_of(const eval_call *call)
{
    const bool followed = call->step->operation == CT_OP_QHYPER || is_finite_product(call);
    return call->operands + call->step->operands - 1 - followed;
}

static bool is_zero(const eval_value *x)
{
    return x->exact && fmpq_is_zero(x->number.re) && fmpq_is_zero(x->number.im);
}

/* result = 1 - c q^n */
static bool exact_factor(eval_value *result, const eval_value *c, const eval_value *q, slong n)
{
    eval_value exponent;
    eval_value_init(&exponent);
    fmpq_set_si(exponent.number.re, n, 1);
    eval_value_set(result, q);
    const bool done =
        exact_update(result, exact_pow, &exponent) && exact_update(result, exact_mul, c);
    fmpq_sub_si(result->number.re, result->number.re, 1);
    fmpq_neg(result->number.re, result->number.re);
    fmpq_neg(result->number.im, result->number.im);
    eval_value_clear(&exponent);
    return done;
}

/* The least k >= 0 with c q^(direction k) = 1 that exact operands show, or NEVER. */
static slong first_zero(const eval_value *c, const eval_value *q, int direction)
{
    if (c->exact && fmpq_is_one(c->number.re) && fmpq_is_zero(c->number.im) && direction > 0)
        return 0;
    if (!c->exact || !q->exact || is_zero(c) || is_zero(q))
        return NEVER;
    const double decay = -direction * q_log_size(q->box);
    const bool on_circle = fabs(decay) < 0x1p-30;
    const double guess = on_circle ? 0 : round(q_log_size(c->box) / decay);
    if (!(guess >= 0 && guess <= 2 * EVAL_MAX_EXACT_BITS))
        return NEVER;
    eval_value factor;
    eval_value_init(&factor);
    slong found = NEVER;
    const slong last = on_circle ? SMALL_POWERS : (slong)guess;
    for (slong k = FLINT_MAX((slong)guess, direction < 0); k <= last && found == NEVER; k++)
        if (exact_factor(&factor, c, q, direction * k) && is_zero(&factor))
            found = k;
    eval_value_clear(&factor);
    return found;
}

static slong first_zero_among(const eval_value *c, size_t count, const eval_value *q)
{
    slong first = NEVER;
    for (size_t i = 0; i < count; i++) {
        const slong k = first_zero(c + i, q, 1);
        first = FLINT_MIN(first, k);
    }
    return first;
}

/* The index of the last term of a series, or NEVER. */
static slong last_term(const eval_call *call)
{
    const eval_value *const q = base_of(call);
    return is_zero(q + 1) ? 0 : first_zero_among(call->operands, call->step->list_length[0], q);
}

/* The sign of |x| - 1, for exact x. */
static int side_of_circle(const eval_value *x)
{
    fmpq_t norm;
    fmpq_init(norm);
    gaussian_norm(norm, &x->number);
    const int side = fmpq_cmp_ui(norm, 1);
    fmpq_clear(norm);
    return side;
}

static bool is_outside_unit_disc(const eval_value *x, slong precision)
{
    arf_t least;
    arf_init(least);
    acb_get_abs_lbound_arf(least, x->box, precision);
    const bool outside = x->exact ? side_of_circle(x) >= 0 : arf_cmp_si(least, 1) >= 0;
    arf_clear(least);
    return outside;
}

static const char *refuse_series(const eval_call *call)
{
    const size_t r = call->step->list_length[0], s = call->step->list_length[1];
    const eval_value *const q = base_of(call);
    const slong last = last_term(call);
    if (first_zero_among(call->operands + r, s + 1, q) < last)
        return "a pole: a lower parameter is 1, 1/q, 1/q^2, ... before the series ends";
    if (last != NEVER)
        return NULL;
    if (is_outside_unit_disc(q, call->precision))
        return "a series that does not end needs |q| < 1";
    if (r > s + 1)
        return "the series is divergent: r > s + 1, and no upper parameter is exactly q^-n";
    if (r == s + 1 && is_outside_unit_disc(q + 1, call->precision))
        return "the series is divergent: r = s + 1 needs |z| < 1";
    return NULL;
}

static const char *refuse_finite_product(const eval_value *x)
{
    if (!eval_value_is_integer(x + 2))
        return "n must be an integer";
    if (fmpz_bits(fmpq_numref(x[2].number.re)) > MOST_COUNT_BITS)
        return "|n| must be less than 2^62";
    const slong n = fmpz_get_si(fmpq_numref(x[2].number.re));
    return n < 0 && (is_zero(x + 1) || first_zero(x, x + 1, -1) <= -n)
               ? "a pole: z is one of q, q^2, ..., q^-n, or q is 0"
               : NULL;
}

static bool is_pole_of_first_kind(const eval_value *x, const eval_value *q, slong precision)
{
    eval_value c;
    eval_value_init(&c);
    fmpq_set_si(c.number.re, -1, 4);
    acb_sqr(c.box, x->box, precision);
    acb_mul_2exp_si(c.box, c.box, -2);
    const bool pole = x->exact && exact_update(&c, exact_mul, x) &&
                      exact_update(&c, exact_mul, x) && first_zero(&c, q, 1) != NEVER;
    eval_value_clear(&c);
    return pole;
}

const char *q_call_refusal(const eval_call *call)
{
    const ct_operation f = call->step->operation;
    const eval_value *const x = call->operands, *const q = base_of(call);
    if (f == CT_OP_QHYPER)
        return refuse_series(call);
    if (is_finite_product(call))
        return refuse_finite_product(x);
    if (f == CT_OP_QGAMMA && q->exact && side_of_circle(q) == 0)
        return "qgamma needs |q| < 1 or |q| > 1; its limit at q = 1 is gamma";
    if (f != CT_OP_QGAMMA && is_outside_unit_disc(q, call->precision))
        return "this function needs |q| < 1";
    if (f == CT_OP_QGAMMA && eval_value_is_integer(x) && fmpq_sgn(x->number.re) <= 0)
        return "qgamma has poles at 0, -1, -2, ...";
    if (f == CT_OP_QBESSEL1 && is_pole_of_first_kind(x + 1, q, call->precision))
        return "qbessel1 has poles where x^2 = -4 q^-n";
    if (is_bessel(f) && is_zero(x + 1) && x->exact && !eval_value_is_integer(x) &&
        fmpq_sgn(x->number.re) <= 0)
        return "x^nu is singular at x = 0";
    return NULL;
}

/* Whether n steps of that many factors stay short. This only saves time. */
static bool is_short(const eval_call *call, slong n)
{
    double bits =
        (double)n * (double)call->step->operands * (double)gaussian_bits(&base_of(call)->number);
    for (size_t i = 0; i < call->step->operands; i++)
        bits += (double)gaussian_bits(&call->operands[i].number);
    return (double)n * bits <= MOST_EXACT_BITS;
}

static bool exact_product(eval_value *result, const eval_call *call)
{
    const eval_value *const z = call->operands, *const q = z + 1;
    const slong n = is_finite_product(call) ? fmpz_get_si(fmpq_numref(z[2].number.re)) : NEVER;
    if (n > 0 && first_zero(z, q, 1) < n)
        return true;
    if (!is_short(call, FLINT_ABS(n)))
        return false;
    eval_value factor;
    eval_value_init(&factor);
    fmpq_one(result->number.re);
    bool done = true;
    for (slong k = FLINT_MIN(n, 0); done && k < FLINT_MAX(n, 0); k++)
        done = exact_factor(&factor, z, q, k) &&
               exact_update(result, n < 0 ? exact_div : exact_mul, &factor);
    eval_value_clear(&factor);
    return done;
}

/* Without lower parameters the sum has the factor (z;q)_inf or (a z;q)_inf. */
static bool vanishes_as_product(const eval_call *call)
{
    const eval_value *const q = base_of(call);
    if (call->step->list_length[1] != 0 || call->step->list_length[0] > 1)
        return false;
    eval_value c;
    eval_value_init(&c);
    eval_value_set(&c, q + 1);
    if (call->step->list_length[0] == 1 && exact_update(&c, exact_mul, call->operands))
        acb_mul(c.box, c.box, call->operands->box, call->precision);
    const slong k = first_zero(&c, q, 1);
    eval_value_clear(&c);
    return k < last_term(call);
}

/* Horner's rule from the last term. */
static bool exact_series(eval_value *result, const eval_call *call)
{
    const slong r = (slong)call->step->list_length[0], s = (slong)call->step->list_length[1];
    const eval_value *const q = base_of(call);
    const slong last = last_term(call);
    if (vanishes_as_product(call))
        return true;
    if (!is_short(call, last))
        return false;
    eval_value factor, one;
    eval_value_init(&one);
    fmpq_one(one.number.re);
    eval_value_init(&factor);
    fmpq_one(result->number.re);
    bool done = true;
    for (slong n = last - 1; done && n >= 0; n--) {
        for (slong i = 0; done && i <= r + s; i++)
            done = exact_factor(&factor, call->operands + i, q, n) &&
                   exact_update(result, i < r ? exact_mul : exact_div, &factor);
        done = done && exact_factor(&factor, &one, q, n) && exact_update(&factor, exact_sub, &one);
        for (slong k = FLINT_ABS(1 + s - r); done && k > 0; k--)
            done = exact_update(result, r <= s ? exact_mul : exact_div, &factor);
        done =
            done && exact_update(result, exact_mul, q + 1) && exact_update(result, exact_add, &one);
    }
    eval_value_clear(&one);
    eval_value_clear(&factor);
    return done;
}

bool q_call_exact(eval_value *result, const eval_call *call)
{
    return call->step->operation == CT_OP_QPOCH ? exact_product(result, call)
                                                : exact_series(result, call);
}

/* The series points into x, which has room for all the operands. */
static q_series series_of(acb_ptr x, const eval_call *call)
{
    const slong r = (slong)call->step->list_length[0], s = (slong)call->step->list_length[1];
    const slong last = last_term(call);
    for (slong i = 0; i < r + s + 2; i++)
        acb_set(x + i, call->operands[i].box);
    return (q_series){x, x + r, x + r + s, x + r + s + 1, r, s, last == NEVER ? 0 : last + 1};
}

bool q_call_series(acb_t result, const eval_call *call)
{
    const slong count = (slong)call->step->operands;
    acb_ptr boxes = _acb_vec_init(count);
    const q_series series = series_of(boxes, call);
    const bool done = box_qhyper(result, &series, call->precision);
    _acb_vec_clear(boxes, count);
    return done;
}

typedef struct {
    const eval_call *call;
    bool *done;
} bessel_call;

/* After one call has reached the limit of work, the others do not start. */
static void bessel_in_order(acb_t result, const acb_t nu, const void *context, slong precision)
{
    const bessel_call *const c = context;
    const eval_value *const x = c->call->operands;
    const int kind = 1 + (int)(c->call->step->operation - CT_OP_QBESSEL1);
    *c->done = *c->done && box_qbessel(result, kind, nu, x[1].box, x[2].box, precision);
    if (!*c->done)
        acb_indeterminate(result);
}

/* For x and q other than 0 it is entire in the order, though its series has poles. */
bool q_call_bessel(acb_t result, const eval_call *call)
{
    const eval_value *const x = call->operands;
    bool done = true;
    const bessel_call context = {call, &done};
    if (acb_contains_zero(x[1].box) || acb_contains_zero(x[2].box))
        bessel_in_order(result, x->box, &context, call->precision);
    else
        box_entire(result, bessel_in_order, x->box, &context, call->precision);
    return done;
}

bool q_call_product(acb_t result, const eval_call *call)
{
    const eval_value *const x = call->operands;
    if (!is_finite_product(call))
        return box_qpoch(result, x[0].box, x[1].box, call->precision);
    const slong n = fmpz_get_si(fmpq_numref(x[2].number.re));
    return box_qpoch_finite(result, x[0].box, x[1].box, n, call->precision);
}

/* Whether the sum may end. Boxes can be points although their numbers are too long to be exact. */
static bool may_end(const eval_call *call)
{
    for (size_t i = 0; i < call->step->operands; i++)
        if (!call->operands[i].exact && acb_is_exact(call->operands[i].box))
            return true;
    return last_term(call) != NEVER;
}

/* Operands that vary may end a series here, but not beside this point. So the sum must stay finite
 * on a small box about each of them. */
static bool series_is_holomorphic_nearby(const eval_call *call)
{
    if (call->step->constant || !may_end(call))
        return true;
    const size_t count = call->step->operands;
    eval_value *const x = eval_value_vec_init(count + 1);
    mag_t blur;
    mag_init(blur);
    for (size_t i = 0; i < count; i++) {
        eval_value_set(x + i, call->operands + i);
        if (!operand_varies(call, i))
            continue;
        acb_get_mag(blur, x[i].box);
        if (mag_is_zero(blur))
            mag_one(blur);
        mag_mul_2exp_si(blur, blur, -call->precision);
        acb_add_error_mag(x[i].box, blur);
        x[i].exact = false;
    }
    acb_ptr boxes = _acb_vec_init((slong)count), sum = x[count].box;
    const q_series series = series_of(boxes, &(eval_call){call->step, x, call->precision});
    const bool finite = q_series_is_regular(&series, call->precision) ||
                        (box_qhyper(sum, &series, call->precision) && acb_is_finite(sum));
    _acb_vec_clear(boxes, (slong)count);
    mag_clear(blur);
    eval_value_vec_clear(x, count + 1);
    return finite;
}

/* With its first operand w, qgamma is meromorphic in w, q and q^w, and a q-Bessel function in those
 * and x and x^w. An exact zero may hide that a box for q leaves the domain. */
bool q_call_avoids_cuts(const eval_call *call)
{
    const ct_operation f = call->step->operation;
    const eval_value *const q = base_of(call);
    if (f == CT_OP_QHYPER)
        return series_is_holomorphic_nearby(call);
    if (is_finite_product(call))
        return !operand_varies(call, 2) &&
               (fmpq_sgn(q[1].number.re) >= 0 || !acb_contains_zero(q->box));
    if (f != CT_OP_QGAMMA && !q->exact && !q_inside_unit_circle(q->box, call->precision))
        return false;
    if (f != CT_OP_QGAMMA && !is_bessel(f))
        return true;
    return flag_power_at(call, 1, 0) && flag_power_at(call, call->step->operands - 1, 0);
}
