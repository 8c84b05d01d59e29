#include "gen/ode/ivp/bound.h"

enum { RADIUS_BISECTIONS = 4 };

static void entry_modulus(mag_t result, const ivp_recurrence *recurrence, slong index)
{
    mag_set_fmpz(result, recurrence->re + index);
    if (!fmpz_is_zero(recurrence->im + index)) {
        mag_t im;
        mag_init(im);
        mag_set_fmpz(im, recurrence->im + index);
        mag_hypot(result, result, im);
        mag_clear(im);
    }
}

/* W(j) / radius^j. In row 0, a term with a positive real part only enlarges the divisor. */
static void row_weight(mag_t weight, const ivp_recurrence *recurrence, slong j, slong count)
{
    mag_t entry;
    mag_init(entry);
    mag_zero(weight);
    for (slong k = 0; k <= recurrence->order; k++) {
        slong index = ivp_q_index(recurrence, j, k);
        if (j > 0)
            entry_modulus(entry, recurrence, index);
        else if (fmpz_sgn(recurrence->re + index) < 0)
            mag_set_fmpz(entry, recurrence->re + index);
        else
            mag_zero(entry);
        mag_add(weight, weight, entry);
        if (k < recurrence->order)
            mag_div_ui(weight, weight, (ulong)(count - k));
    }
    mag_clear(entry);
}

static void forcing_tail(mag_t tail, const ivp_recurrence *recurrence, slong count,
                         const mag_t radius)
{
    mag_t entry, power;
    mag_init(entry);
    mag_init(power);
    for (slong n = count; n < recurrence->forcing_length; n++) {
        entry_modulus(entry, recurrence, ivp_forcing_index(recurrence, n));
        mag_pow_ui(power, radius, (ulong)n);
        mag_addmul(tail, entry, power);
    }
    for (slong k = 0; k < recurrence->order; k++)
        mag_div_ui(tail, tail, (ulong)(count - k));
    mag_clear(entry);
    mag_clear(power);
}

void ivp_tail(mag_t tail, const ivp_recurrence *recurrence, bool forced, acb_srcptr last,
              slong count, const mag_t radius)
{
    if (count < recurrence->order) {
        mag_inf(tail);
        return;
    }
    mag_ptr v = _mag_vec_init(3), weights = v, term = v + 1, power = v + 2;
    mag_zero(tail);
    if (forced)
        forcing_tail(tail, recurrence, count, radius);
    for (slong j = recurrence->depth; j >= 0; j--) {
        row_weight(term, recurrence, j, count);
        mag_pow_ui(power, radius, (ulong)j);
        mag_addmul(weights, term, power);
        if (j == 0 || j > count)
            continue;
        acb_get_mag(term, last - (j - 1));
        mag_pow_ui(power, radius, (ulong)(count - j));
        mag_mul(term, term, power);
        mag_addmul(tail, term, weights);
    }
    mag_set_fmpz_lower(term, recurrence->re + recurrence->order);
    mag_sub_lower(term, term, weights);
    if (mag_is_zero(term))
        mag_inf(tail);
    else
        mag_div(tail, tail, term);
    _mag_vec_clear(v, 3);
}

static bool sums_below_one(mag_srcptr weights, slong depth, const mag_t radius)
{
    mag_t sum;
    mag_init(sum);
    for (slong j = depth; j > 0; j--) {
        mag_add(sum, sum, weights + j);
        mag_mul(sum, sum, radius);
    }
    bool below = mag_cmp_2exp_si(sum, 0) < 0;
    mag_clear(sum);
    return below;
}

/* Nearly the largest radius with the sum of weights[j] radius^j over j > 0 below q(0,order). If no
 * term alone reaches it before radius r, then at r/2 the terms are at most 1/2, 1/4, ... of it. */
static void largest_radius(mag_t radius, mag_ptr weights, const ivp_recurrence *recurrence)
{
    mag_t trial, change;
    mag_init(trial);
    mag_init(change);
    for (slong j = 1; j <= recurrence->depth; j++) {
        mag_div_fmpz(weights + j, weights + j, recurrence->re + recurrence->order);
        mag_root(trial, weights + j, (ulong)j);
        mag_max(change, change, trial);
    }
    if (mag_is_zero(change))
        mag_inf(radius);
    else
        mag_inv_lower(radius, change);
    mag_mul_2exp_si(radius, radius, -1);
    mag_set(change, radius);
    for (int i = 0; i < RADIUS_BISECTIONS && mag_is_finite(radius); i++) {
        mag_mul_2exp_si(change, change, -1);
        mag_add(trial, radius, change);
        if (sums_below_one(weights, recurrence->depth, trial))
            mag_set(radius, trial);
    }
    mag_clear(trial);
    mag_clear(change);
}

void ivp_leading_radius(mag_t radius, const ivp_recurrence *recurrence)
{
    mag_ptr weights = _mag_vec_init(recurrence->depth + 1);
    for (slong j = 1; j <= recurrence->depth; j++)
        entry_modulus(weights + j, recurrence, ivp_q_index(recurrence, j, recurrence->order));
    largest_radius(radius, weights, recurrence);
    _mag_vec_clear(weights, recurrence->depth + 1);
}

void ivp_growth_radius(mag_t radius, const ivp_recurrence *recurrence, slong growth)
{
    mag_ptr weights = _mag_vec_init(recurrence->depth + 1), entry = weights;
    for (slong j = 1; j <= recurrence->depth; j++) {
        for (slong k = 0; k < recurrence->order; k++) {
            entry_modulus(entry, recurrence, ivp_q_index(recurrence, j, k));
            mag_add(weights + j, weights + j, entry);
            mag_div_ui(weights + j, weights + j, (ulong)growth);
        }
    }
    largest_radius(radius, weights, recurrence);
    _mag_vec_clear(weights, recurrence->depth + 1);
}
