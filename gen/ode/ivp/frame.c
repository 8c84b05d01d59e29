/* Errors are kept as a box in a frame that turns with the solutions, so that they are not wrapped
 * anew at each step. This is Lohner's method, with elimination in place of a QR factorisation. */
#include "gen/ode/ivp/step.h"

static void get_radius(mag_t radius, const acb_t z)
{
    mag_hypot(radius, arb_radref(acb_realref(z)), arb_radref(acb_imagref(z)));
}

void ivp_frame_reset(ivp_solution *solution)
{
    acb_mat_one(solution->frame);
    for (slong k = 0; k < solution->equation->order; k++) {
        get_radius(solution->errors + k, solution->seeds + k);
        mag_one(solution->stretch + k);
    }
}

static slong find_pivot(const acb_mat_t image, slong column, const bool *used)
{
    slong pivot = -1;
    mag_t size, largest;
    mag_init(size);
    mag_init(largest);
    for (slong i = 0; i < acb_mat_nrows(image); i++) {
        acb_get_mag(size, acb_mat_entry(image, i, column));
        if (!used[i] && (pivot < 0 || mag_cmp(size, largest) > 0)) {
            pivot = i;
            mag_swap(size, largest);
        }
    }
    mag_clear(size);
    mag_clear(largest);
    return pivot;
}

/* Factors the image as frame * T with an exact frame. Row k of T is left in row pivots[k]. */
static void factor(acb_mat_t frame, slong *pivots, acb_mat_t image, slong prec)
{
    slong order = acb_mat_nrows(frame);
    bool used[ODE_MAX_ORDER] = {false};
    acb_mat_zero(frame);
    for (slong k = 0; k < order; k++) {
        slong pivot = pivots[k] = find_pivot(image, k, used);
        acb_srcptr top = acb_mat_entry(image, pivot, 0);
        used[pivot] = true;
        acb_one(acb_mat_entry(frame, pivot, k));
        for (slong i = 0; i < order && !acb_contains_zero(top + k); i++) {
            if (used[i])
                continue;
            acb_ptr multiplier = acb_mat_entry(frame, i, k), row = acb_mat_entry(image, i, 0);
            acb_div(multiplier, row + k, top + k, prec);
            acb_get_mid(multiplier, multiplier);
            _acb_vec_scalar_submul(row, top, order, multiplier, prec);
        }
    }
}

/* result += |row| . sizes */
static void add_weighted(mag_t result, acb_srcptr row, mag_srcptr sizes, slong count)
{
    mag_t entry;
    mag_init(entry);
    for (slong k = 0; k < count; k++) {
        acb_get_mag(entry, row + k);
        mag_addmul(result, entry, sizes + k);
    }
    mag_clear(entry);
}

static void note_stretch(ivp_solution *solution, const acb_mat_t triangle, const slong *pivots)
{
    slong least = 0, most = 0;
    mag_t entry;
    mag_init(entry);
    for (slong k = 0; k < solution->equation->order; k++) {
        acb_get_mag(entry, acb_mat_entry(triangle, pivots[k], k));
        mag_mul(solution->stretch + k, solution->stretch + k, entry);
        slong bits = (slong)mag_get_d_log2_approx(solution->stretch + k);
        least = FLINT_MIN(least, bits);
        most = FLINT_MAX(most, bits);
    }
    solution->spread = FLINT_MAX(solution->spread, most - least);
    mag_clear(entry);
}

/* The new errors: the old ones through T, and the radii of `centre` through the inverse frame,
 * which forward substitution bounds. */
static void carry_errors(ivp_solution *solution, const acb_mat_t triangle, const slong *pivots,
                         acb_srcptr centre)
{
    slong order = solution->equation->order;
    mag_ptr errors = _mag_vec_init(order);
    for (slong k = 0; k < order; k++) {
        get_radius(errors + k, centre + pivots[k]);
        add_weighted(errors + k, acb_mat_entry(solution->frame, pivots[k], 0), errors, k);
    }
    for (slong k = 0; k < order; k++)
        add_weighted(errors + k, acb_mat_entry(triangle, pivots[k], 0), solution->errors, order);
    _mag_vec_clear(solution->errors, order);
    solution->errors = errors;
}

static void set_seeds(ivp_solution *solution, acb_srcptr centre, bool real)
{
    slong order = solution->equation->order;
    for (slong i = 0; i < order; i++) {
        acb_ptr seed = solution->seeds + i;
        mag_ptr radius = arb_radref(acb_realref(seed));
        acb_get_mid(seed, centre + i);
        add_weighted(radius, acb_mat_entry(solution->frame, i, 0), solution->errors, order);
        if (!real)
            mag_set(arb_radref(acb_imagref(seed)), radius);
    }
}

void ivp_frame_advance(ivp_solution *solution, const acb_mat_t transition, acb_srcptr offset)
{
    slong order = solution->equation->order, prec = solution->prec, pivots[ODE_MAX_ORDER];
    bool real = acb_mat_is_real(transition) && _acb_vec_is_real(offset, order) &&
                _acb_vec_is_real(solution->seeds, order);
    acb_ptr centre = _acb_vec_init(order);
    acb_mat_t image;
    acb_mat_init(image, order, order);
    for (slong i = 0; i < order; i++)
        acb_get_mid(solution->seeds + i, solution->seeds + i);
    for (slong i = 0; i < order; i++)
        acb_dot(centre + i, offset + i, 0, acb_mat_entry(transition, i, 0), 1, solution->seeds, 1,
                order, prec);
    acb_mat_mul_classical(image, transition, solution->frame, prec);
    factor(solution->frame, pivots, image, prec);
    carry_errors(solution, image, pivots, centre);
    note_stretch(solution, image, pivots);
    set_seeds(solution, centre, real);
    acb_mat_clear(image);
    _acb_vec_clear(centre, order);
}
