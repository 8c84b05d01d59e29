#include "gen/ode/ivp/step.h"

#include "gen/ode/ivp/bound.h"
#include "gen/ode/ivp/series.h"

enum { GUARD_BITS = 12, STEP_WORK = 10000 };

/* The terms of a step that decays by exp(-g) first rise by exp(g): about 3 g bits cancel. */
static slong cancelled_bits(const ivp_recurrence *scaled)
{
    mag_t radius;
    mag_init(radius);
    slong growth = 2;
    for (;; growth += 1 + growth / 2) {
        ivp_growth_radius(radius, scaled, growth);
        if (mag_cmp_2exp_si(radius, 0) >= 0)
            break;
    }
    mag_clear(radius);
    return 3 * growth;
}

/* The series run in the variable t / step. From an ordinary point they are a basis and then one
 * with the forcing; from a singular point, the solution alone. */
static void init_seeds(acb_mat_t seeds, const ivp_solution *solution, const acb_t step, slong prec)
{
    slong order = solution->equation->order, count = solution->seed_count;
    if (!solution->recurrence.singular) {
        acb_mat_init(seeds, order + (solution->recurrence.forcing_length > 0), order);
        acb_mat_one(seeds);
        return;
    }
    acb_mat_init(seeds, 1, count);
    for (slong n = 0; n < count; n++) {
        acb_ptr seed = acb_mat_entry(seeds, 0, n);
        acb_pow_si(seed, step, n, prec);
        acb_mul(seed, seed, solution->seeds + n, prec);
    }
}

static void take_sums(ivp_solution *solution, const acb_mat_t sums, const acb_t step, slong prec)
{
    slong order = solution->equation->order, last = acb_mat_nrows(sums) - 1;
    bool singular = solution->recurrence.singular;
    acb_ptr powers = _acb_vec_init(order), offset = _acb_vec_init(order);
    _acb_vec_set_powers(powers, step, order, prec);
    for (slong d = 0; d < order && (singular || last == order); d++)
        acb_div(offset + d, acb_mat_entry(sums, last, d), powers + d, prec);
    if (singular) {
        _acb_vec_clear(solution->seeds, FLINT_MAX(solution->seed_count, order));
        solution->seeds = _acb_vec_init(order);
        solution->seed_count = order;
        _acb_vec_set(solution->seeds, offset, order);
        ivp_frame_reset(solution);
    } else {
        acb_mat_t transition;
        acb_mat_init(transition, order, order);
        for (slong d = 0; d < order; d++)
            for (slong k = 0; k < order; k++)
                (k >= d ? acb_mul : acb_div)(acb_mat_entry(transition, d, k),
                                             acb_mat_entry(sums, k, d), powers + labs(k - d), prec);
        ivp_frame_advance(solution, transition, offset);
        acb_mat_clear(transition);
    }
    _acb_vec_clear(powers, order);
    _acb_vec_clear(offset, order);
}

/* A short step divides the tails of the derivatives by its powers. */
static slong shortness_bits(const gaussian_number *step, slong order)
{
    mag_t length;
    mag_init(length);
    gaussian_get_mag(length, step);
    slong bits = -(slong)mag_get_d_log2_approx(length);
    mag_clear(length);
    return FLINT_MAX(bits, 0) * (order - 1);
}

static bool move_seeds(ivp_solution *solution, const gaussian_number *step, double limit)
{
    slong order = solution->equation->order;
    ivp_recurrence scaled;
    ivp_recurrence_init_scaled(&scaled, &solution->recurrence, step);
    slong prec = solution->prec + GUARD_BITS + cancelled_bits(&scaled);
    acb_t ball;
    acb_mat_t seeds, sums;
    acb_init(ball);
    gaussian_get_acb(ball, step, prec);
    init_seeds(seeds, solution, ball, prec);
    acb_mat_init(sums, acb_mat_nrows(seeds), order);
    solution->work +=
        STEP_WORK + (double)(2 * order * order * order) * ivp_product_work(prec) +
        (double)(4 * scaled.size) * ivp_product_work((scaled.depth + 1) * gaussian_bits(step));
    bool ok = ivp_series_sum(sums, &scaled, seeds, prec + shortness_bits(step, order), prec,
                             &solution->work, limit);
    if (ok)
        take_sums(solution, sums, ball, prec);
    acb_clear(ball);
    acb_mat_clear(seeds);
    acb_mat_clear(sums);
    ivp_recurrence_clear(&scaled);
    return ok;
}

bool ivp_step(ivp_solution *solution, const gaussian_number *next, double limit)
{
    gaussian_number step;
    gaussian_init(&step);
    gaussian_sub(&step, next, &solution->point);
    bool ok = move_seeds(solution, &step, limit);
    gaussian_clear(&step);
    if (!ok)
        return false;
    ct_error unused; /* the new point is ordinary */
    gaussian_set(&solution->point, next);
    ivp_recurrence_clear(&solution->recurrence);
    return ivp_recurrence_init(&solution->recurrence, solution->equation, next, &unused);
}
