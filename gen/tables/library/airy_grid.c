/* The values from which the runtime's complex Airy functions take their Taylor step. */
/* Ai and Bi solve an initial value problem at 0, and one expansion there reaches every node. */
#include "gen/tables/library/library.h"

#include "gen/ode/ivp/ivp.h"
#include "gen/tables/numbers.h"

#include ARB_HEADER(acb_hypgeom.h)
#include ARB_HEADER(acb_poly.h)

#include <string.h>

/* The series of Ai cancels by 112 bits at RADIUS. */
enum {
    PRECISION = 256,
    TAYLOR_TERMS = 360,
    RADIUS = 15,
    NODES_PER_UNIT = 2,
    REACH = RADIUS * NODES_PER_UNIT
};

/* Whether the node's cell may meet the disc. The slack covers the cells on the axes, and the
 * rounding of the runtime's |z|. */
static bool is_needed(slong across, slong up)
{
    const slong x = 2 * FLINT_ABS(across) - 1, y = 2 * up - 1;
    return x * x + y * y <= 4 * REACH * REACH + 4;
}

static bool values_at_zero(acb_ptr values, slong prec, const void *is_bi, ct_error *error)
{
    (void)error;
    acb_t zero;
    acb_init(zero);
    if (*(const bool *)is_bi)
        acb_hypgeom_airy(NULL, NULL, values, values + 1, zero, prec);
    else
        acb_hypgeom_airy(values, values + 1, NULL, NULL, zero, prec);
    acb_clear(zero);
    return true;
}

static compound_literal literal_complex_dd(const acb_t z)
{
    acb_t rest;
    acb_init(rest);
    acb_set(rest, z);
    const double re = take_double(acb_realref(rest)), im = take_double(acb_imagref(rest));
    compound_literal result;
    snprintf(result.text, sizeof result.text, "{%.28s, %.28s, %.28s, %.28s}",
             literal_double(re).text, literal_double(im).text,
             literal_nearest(acb_realref(rest)).text, literal_nearest(acb_imagref(rest)).text);
    acb_clear(rest);
    return result;
}

typedef struct {
    acb_ptr coefficients;
    mag_t tails[2];
} expansion;

/* The runtime allows 2u^2 of the modulus, and the nearest double-doubles take u^2. */
static bool emit_node(emitter *e, const char *list, const expansion *series, slong across, slong up)
{
    acb_ptr y = _acb_vec_init(3), node = y + 2;
    acb_set_d_d(node, (double)across / NODES_PER_UNIT, (double)up / NODES_PER_UNIT);
    _acb_poly_evaluate2_rectangular(y, y + 1, series->coefficients, TAYLOR_TERMS, node, PRECISION);
    bool accurate = true;
    for (int order = 0; order < 2; order++) {
        acb_add_error_mag(y + order, series->tails[order]);
        accurate &= acb_rel_accuracy_bits(y + order) >= 110;
    }
    if (accurate)
        emit_row(e, list, "{%s, %s}", literal_complex_dd(y).text, literal_complex_dd(y + 1).text);
    _acb_vec_clear(y, 3);
    return accurate;
}

static bool emit_nodes(emitter *e, const char *list, const ivp_solution *solution)
{
    expansion series = {.coefficients = _acb_vec_init(TAYLOR_TERMS)};
    mag_t radius;
    mag_init(radius);
    mag_init(series.tails[0]);
    mag_init(series.tails[1]);
    mag_set_d(radius, RADIUS + 1.0 / NODES_PER_UNIT);
    ivp_solution_expand(series.coefficients, series.tails[0], series.tails[1], solution,
                        TAYLOR_TERMS, radius);
    bool accurate = true;
    for (slong across = -REACH; across <= REACH; across++) {
        for (slong up = 0; is_needed(across, up); up++)
            accurate &= emit_node(e, list, &series, across, up);
    }
    mag_clear(radius);
    mag_clear(series.tails[0]);
    mag_clear(series.tails[1]);
    _acb_vec_clear(series.coefficients, TAYLOR_TERMS);
    return accurate;
}

static bool emit_function(emitter *e, const ode_equation *equation, bool is_bi)
{
    ct_error error;
    ivp_problem problem = {
        .equation = equation, .initial_count = 2, .initial = values_at_zero, .context = &is_bi};
    gaussian_init(&problem.start);
    ivp_solution solution;
    bool accurate = ivp_solution_init(&solution, &problem, PRECISION, &error);
    if (accurate) {
        accurate = emit_nodes(e, is_bi ? "grid_bi" : "grid_ai", &solution);
        ivp_solution_clear(&solution);
    }
    gaussian_clear(&problem.start);
    return accurate;
}

bool emit_airy_grid(emitter *e)
{
    emit_value(e, "radius", "%d", RADIUS);
    emit_value(e, "nodes_per_unit", "%d", NODES_PER_UNIT);
    long count = 0;
    for (slong across = -REACH; across <= REACH; across++) {
        emit_row(e, "grid_feet", "%ld", count);
        for (slong up = 0; is_needed(across, up); up++)
            count++;
    }
    static const char text[] = "f'' = x*f";
    ct_error error;
    ode_equation equation;
    if (!ode_equation_parse(&equation, text, strlen(text), &error))
        return false;
    const bool accurate = emit_function(e, &equation, false) && emit_function(e, &equation, true);
    ode_equation_clear(&equation);
    return accurate;
}
