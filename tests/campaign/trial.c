/* One comparison with Arb. It counts only if Arb's whole box lies inside the result or outside. */
#include "gen/eval/functions.h"
#include "tests/campaign/campaign.h"

enum { FIRST_PRECISION = 120, LANES = 9 };

/* Copies fill the vector lanes and the remainder loop; any one of them is judged. */
static ct_interval through_array(const trial *t)
{
    ct_interval a[LANES], b[LANES];
    for (size_t i = 0; i < LANES; i++) {
        a[i] = t->x[0];
        b[i] = t->x[t->count - 1];
    }
    if (t->f->array1)
        t->f->array1(a, a, LANES);
    else
        t->f->array2(a, a, b, LANES);
    return PICK(a);
}

static ct_interval on_intervals(const trial *t)
{
    const subject *const f = t->f;
    if ((f->array1 || f->array2) && one_in(2))
        return through_array(t);
    return f->line1   ? f->line1(t->x[0])
           : f->line2 ? f->line2(t->x[0], t->x[1])
           : f->line3 ? f->line3(t->x[0], t->x[1], t->x[2])
           : f->line4 ? f->line4(t->x[0], t->x[1], t->x[2], t->x[3])
                      : f->line(t->x, t->count);
}

static ct_disc on_discs(const trial *t)
{
    const subject *const f = t->f;
    return f->plane1   ? f->plane1(t->z[0])
           : f->plane2 ? f->plane2(t->z[0], t->z[1])
           : f->plane3 ? f->plane3(t->z[0], t->z[1], t->z[2])
           : f->plane4 ? f->plane4(t->z[0], t->z[1], t->z[2], t->z[3])
                       : f->plane(t->z, t->count);
}

static void in_arb(acb_t y, const trial *t, acb_srcptr x, slong precision)
{
    if (t->f->truth1)
        t->f->truth1(y, x, precision);
    else if (t->f->truth2)
        t->f->truth2(y, x, x + 1, precision);
    else if (t->f->truth)
        t->f->truth(y, x, (slong)t->count, precision);
    else if (!eval_oracle(y, t->f->operation, x, precision))
        acb_indeterminate(y);
    if (t->real && t->f->real_part)
        arb_zero(acb_imagref(y));
}

/* False if they lie outside the real domain. */
static bool choose_members(acb_ptr members, const trial *t)
{
    for (size_t i = 0; i < t->count; i++) {
        if (t->real) {
            const double x = t->x[i].lo == t->x[i].hi ? t->x[i].lo : random_in_interval(t->x[i]);
            if (x <= 0 && (uint64_t)t->f->positive >> i & 1)
                return false;
            acb_set_d(members + i, x);
        } else {
            random_in_disc(members + i, t->z[i]);
        }
    }
    return true;
}

static verdict judge_interval(ct_interval y, const acb_t truth)
{
    if (!arb_contains_zero(acb_imagref(truth)))
        return NO_VALUE;
    if (!interval_holds(y, acb_realref(truth)))
        return MISSED;
    arb_t end;
    arb_init(end);
    arb_set_d(end, y.lo);
    bool inside = y.lo == -INFINITY || arb_ge(acb_realref(truth), end);
    arb_set_d(end, y.hi);
    inside = inside && (y.hi == INFINITY || arb_le(acb_realref(truth), end));
    arb_clear(end);
    return inside ? HELD : UNDECIDED;
}

/* Overwrites `truth`. */
static verdict judge_disc(ct_disc y, acb_t truth, slong precision)
{
    acb_t work;
    acb_init(work);
    acb_set_d_d(work, y.re, y.im);
    acb_mul_2exp_si(truth, truth, -y.exponent);
    acb_sub(truth, truth, work, precision);
    arb_ptr distance = acb_realref(work), radius = acb_imagref(work);
    acb_abs(distance, truth, precision);
    arb_set_d(radius, y.rad);
    const verdict v = arb_le(distance, radius)   ? HELD
                      : arb_gt(distance, radius) ? MISSED
                                                 : UNDECIDED;
    acb_clear(work);
    return v;
}

static void print_miss(const trial *t, acb_srcptr members, const char *result, slong precision)
{
    acb_t truth;
    acb_init(truth);
    in_arb(truth, t, members, precision);
    printf("miss: %s gives %s, not ", t->f->name, result);
    acb_printd(truth, 25);
    for (size_t i = 0; i < t->count; i++) {
        printf("\n    operand %s at ", t->real ? show_interval(t->x[i]) : show_disc(t->z[i]));
        acb_printd(members + i, 20);
    }
    printf("\n");
    acb_clear(truth);
}

verdict run_trial(const trial *t, slong most_precision, double *bits)
{
    const ct_interval line = t->real ? on_intervals(t) : ct_interval_entire();
    const ct_disc plane = t->real ? ct_disc_make(0, 0, INFINITY) : on_discs(t);
    if (line.lo == -INFINITY && line.hi == INFINITY && !ct_disc_is_bounded(plane))
        return UNBOUNDED;
    *bits = t->real ? interval_bits(line) : disc_bits(plane);
    const slong count = (slong)t->count;
    acb_ptr members = _acb_vec_init(count + 1), truth = members + count;
    verdict v = choose_members(members, t) ? UNDECIDED : NO_VALUE;
    for (slong precision = FIRST_PRECISION; v == UNDECIDED && precision <= most_precision;
         precision = 2 * precision + 8) {
        in_arb(truth, t, members, precision);
        if (acb_is_finite(truth))
            v = t->real ? judge_interval(line, truth) : judge_disc(plane, truth, precision);
        if (v == MISSED)
            print_miss(t, members, t->real ? show_interval(line) : show_disc(plane), precision);
    }
    _acb_vec_clear(members, count + 1);
    return v;
}
