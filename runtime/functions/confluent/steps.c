/* Balls that pass through n matrices in turn can swell by a factor at each. Multiplying the
 * matrices as a balanced tree, and the start last, leaves log2 n such factors. */
#include "runtime/functions/confluent/steps.h"

#include "runtime/core/rough.h"
#include "runtime/functions/confluent/step_matrix.h"

enum { LEVELS = 13, MOST_STEPS = (1 << LEVELS) - 1 };
enum { PLAN_COST = 30, MATRIX_COST = 350, TERM_COST = 17, USUAL_TERMS = 40 };

/* level[i] is the product of 2^i steps if bit i of `steps` is set; higher levels came earlier. */
typedef struct {
    ct_cball a, b, points[CT_LANES + 1];
    int waiting, steps;
    step_matrix level[LEVELS];
    budget *work;
} journey;

static void multiply(step_matrix *later, const step_matrix *earlier)
{
    step_matrix product = {.exponent = later->exponent + earlier->exponent};
    double size = 0;
    for (int i = 0; i < 4; i++) {
        const ct_cball *const row = later->entry[i / 2];
        const ct_cball entry = cball_add(cball_mul(row[0], earlier->entry[0][i % 2]),
                                         cball_mul(row[1], earlier->entry[1][i % 2]));
        product.entry[i / 2][i % 2] = entry;
        if (cball_is_known(entry))
            size = ct_max(fabs(entry.re.hi) + fabs(entry.im.hi) + entry.rad, size);
    }
    if (size > 0 && size <= DBL_MAX && (size < 0x1p-100 || size > 0x1p100)) {
        const int shift = ct_exponent(size);
        for (int i = 0; i < 4; i++)
            product.entry[i / 2][i % 2] = cball_ldexp(product.entry[i / 2][i % 2], -shift);
        product.exponent += shift;
    }
    *later = product;
}

static bool take_waiting_steps(journey *trip)
{
    step_matrix matrices[CT_LANES];
    const int terms = step_matrices(matrices, trip->a, trip->b, trip->points, trip->waiting);
    if (!spend(trip->work, CT_LANES, MATRIX_COST + terms * TERM_COST))
        return false;
    for (int j = 0; j < trip->waiting; j++, trip->steps++) {
        if (trip->steps == MOST_STEPS || !cball_is_known(matrices[j].entry[0][0]))
            return false;
        int i = 0;
        for (; trip->steps >> i & 1; i++)
            multiply(&matrices[j], &trip->level[i]);
        trip->level[i] = matrices[j];
    }
    trip->points[0] = trip->points[trip->waiting];
    trip->waiting = 0;
    return true;
}

static bool step_to(journey *trip, ct_cball point)
{
    trip->points[++trip->waiting] = point;
    return trip->waiting < CT_LANES || take_waiting_steps(trip);
}

/* The next point from z towards `end`. The terms of a step grow to about e^reach, and so do the
 * parameters' radii. */
static rough next_point(const journey *trip, rough z, rough end)
{
    const double reach = trip->a.rad + trip->b.rad > 0x1p-80 ? 3 : 12;
    const double scale = rough_size(z) < 0x1p-400 ? 0x1p600 : 1;
    const rough rest = {end.re - z.re, end.im - z.im, 0};
    const double size = sqrt(rough_norm(rough_scale(z, scale)));
    const double rate = sqrt(rough_norm(rough_sub(rough_of(trip->b), z))) +
                        sqrt(rough_size(rough_of(trip->a)) * size / scale);
    const double part =
        ct_min(reach / rate, 0.3) * size / sqrt(rough_norm(rough_scale(rest, scale)));
    if (part >= 1)
        return end;
    const double taken = ct_min(part, 0.5);
    return (rough){z.re + taken * rest.re, z.im + taken * rest.im, 0};
}

/* Takes the steps between doubles; or only counts them, which spares hopeless journeys. */
static bool travel(journey *trip, const ct_cball *path, int count, bool only_count)
{
    rough z = rough_of(path[0]);
    int steps = 0;
    for (int i = 1; i < count; i++) {
        const rough end = rough_of(path[i]);
        while (z.re != end.re || z.im != end.im) {
            z = next_point(trip, z, end);
            if (++steps >= MOST_STEPS || !ct_is_finite(rough_size(z)) ||
                !spend(trip->work, 1, PLAN_COST) ||
                !(only_count || step_to(trip, cball_exact(z.re, z.im))))
                return false;
        }
    }
    return !only_count ||
           can_afford(trip->work, (int64_t)steps * (MATRIX_COST + USUAL_TERMS * TERM_COST));
}

ct_scaled kummer_continue(ct_cball a, ct_cball b, ct_scaled value, ct_scaled slope,
                          const ct_cball *path, int count, budget *work)
{
    journey trip = {.a = a, .b = b, .points = {path[0]}, .work = work};
    const ct_cball end = path[count - 1];
    if (!scaled_is_known(value) || !scaled_is_known(slope) || !cball_is_double(path[0]) ||
        !travel(&trip, path, count, true) || !travel(&trip, path, count, false) ||
        !(cball_is_double(end) || step_to(&trip, end)) ||
        !(trip.waiting == 0 || take_waiting_steps(&trip)))
        return scaled_unknown(false);
    const ct_cball one = cball_exact(1, 0), zero = cball_exact(0, 0);
    step_matrix whole = {{{one, zero}, {zero, zero}}, 0};
    bool started = false;
    for (int i = 0; i < LEVELS; i++) {
        if (!(trip.steps >> i & 1))
            continue;
        if (started)
            multiply(&whole, &trip.level[i]);
        else
            whole = trip.level[i];
        started = true;
    }
    const ct_scaled start[2] = {value, scaled_mul(slope, scaled_from_cball(path[0]))};
    return scaled_ldexp(scaled_add(scaled_mul(scaled_from_cball(whole.entry[0][0]), start[0]),
                                   scaled_mul(scaled_from_cball(whole.entry[0][1]), start[1])),
                        whole.exponent);
}
