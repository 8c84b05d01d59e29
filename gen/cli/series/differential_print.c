#include "gen/cli/series/differential_print.h"

#include "gen/cli/common/print.h"

enum { TABLE_DIGITS = 12, SCATTER_DIGITS = 2, SPARE_DIGITS = 2 };

static const char CAVEAT[] = "An enclosure certifies the approximant, not the true critical point.";
static const char *const STATUS[] = {"used", "outlier", "repeated root", "no physical singularity",
                                     "no fit"};

static void json_ball(json_writer *json, const char *key, const acb_t z, slong digits)
{
    if (json_object_or_null(json, key, acb_is_finite(z))) {
        json_disc(json, NULL, z, digits, SPARE_DIGITS);
        json_close(json);
    }
}

/* The midpoint alone, padded to the width. */
static void add_rounded(buffer *out, const arb_t x, slong digits, int width)
{
    arb_t middle;
    arb_init(middle);
    arb_get_mid_arb(middle, x);
    char *const text = arb_get_str(middle, digits, ARB_STR_NO_RADIUS);
    buffer_printf(out, "%-*s", width, text);
    flint_free(text);
    arb_clear(middle);
}

static void add_degrees(buffer *out, const da_shape *shape)
{
    for (slong k = 0; k <= shape->order; k++)
        buffer_printf(out, "%s%ld", k ? "," : "", (long)shape->q[k]);
}

static void add_shape(buffer *out, const da_shape *shape)
{
    buffer_printf(out, "order %ld, degrees ", (long)shape->order);
    add_degrees(out, shape);
    if (shape->p == DA_HOMOGENEOUS)
        buffer_add(out, ", homogeneous");
    else
        buffer_printf(out, ", P of degree %ld", (long)shape->p);
}

static void json_shape(json_writer *json, const da_shape *shape)
{
    json_integer(json, "order", shape->order);
    json_array(json, "degrees");
    for (slong k = 0; k <= shape->order; k++)
        json_integer(json, NULL, shape->q[k]);
    json_close(json);
    json_integer(json, "inhomogeneous", shape->p);
}

static void json_coefficients(json_writer *json, const char *key, const fmpz_poly_t p)
{
    json_array(json, key);
    for (slong n = 0; n < p->length; n++) {
        char *const text = fmpz_get_str(NULL, 10, p->coeffs + n);
        json_string(json, NULL, text);
        flint_free(text);
    }
    json_close(json);
}

static void json_point(json_writer *json, const char *key, const da_point *point, slong digits)
{
    if (!json_object_or_null(json, key, point != NULL))
        return;
    json_ball(json, "x", point->x, digits);
    json_ball(json, "exponent", point->exponent, digits);
    json_integer(json, "multiplicity", point->multiplicity);
    json_bool(json, "defect", point->defect);
    json_close(json);
}

static void add_point(buffer *out, const da_point *point, const differential_style *style)
{
    buffer_add(out, point ? "x = " : "none");
    if (!point)
        return;
    decimal_add_ball(out, point->x, style->digits, SPARE_DIGITS);
    buffer_add(out, "  exponent ");
    decimal_add_ball(out, point->exponent, style->digits, SPARE_DIGITS);
    if (point->multiplicity > 1)
        buffer_printf(out, "  multiplicity %ld", (long)point->multiplicity);
    buffer_add(out, point->defect ? "  defect" : "");
}

static void add_one_text(buffer *out, const differential_style *style, const da_shape *asked,
                         const da_equation *equation, const da_points *points)
{
    buffer_add(out, "Differential approximant of ");
    add_shape(out, asked);
    buffer_printf(out, ", from %ld terms\n", (long)da_terms_needed(asked, style->problem));
    if (equation->exact) {
        buffer_printf(out, "All %ld terms satisfy an equation of ", (long)equation->matched);
        add_shape(out, &equation->shape);
        buffer_add(out, ".\n");
    } else if (!equation->unique) {
        buffer_add(out, "Several equations fit; this one has ");
        add_shape(out, &equation->shape);
        buffer_add(out, ".\n");
    }
    buffer_add(out, "\nequation: ");
    da_add_equation(out, equation);
    buffer_add(out, "\n\nsingular points, with f ~ (x_c - x)^exponent:\n");
    for (slong i = 0; i < FLINT_MAX(points->count, 1); i++) {
        buffer_add(out, "  ");
        add_point(out, points->count ? points->items + i : NULL, style);
        buffer_add(out, "\n");
    }
    buffer_add(out, "\nphysical: ");
    add_point(out, points->physical, style);
    buffer_printf(out, "\n%s\n", CAVEAT);
}

static void print_one_json(const differential_style *style, const da_shape *asked,
                           const da_equation *equation, const da_points *points)
{
    json_writer json = json_begin(stdout);
    json_shape(&json, &equation->shape);
    json_integer(&json, "terms", da_terms_needed(asked, style->problem));
    json_integer(&json, "matched", equation->matched);
    json_bool(&json, "unique", equation->unique);
    json_bool(&json, "exact", equation->exact);
    json_array(json_line(&json, 1), "q");
    for (slong k = 0; k <= equation->shape.order; k++)
        json_coefficients(&json, NULL, equation->q[k]);
    json_close(&json);
    json_coefficients(json_line(&json, 1), "p", equation->p);
    buffer text = {0};
    da_add_equation(&text, equation);
    json_buffer(json_line(&json, 1), "equation", &text);
    json_array(json_line(&json, 1), "points");
    for (slong i = 0; i < points->count; i++)
        json_point(json_line(&json, 2), NULL, points->items + i, style->digits);
    json_close(&json);
    json_point(json_line(&json, 1), "physical", points->physical, style->digits);
    json_string(json_line(&json, 1), "note", CAVEAT);
    json_finish(&json);
}

void differential_print_one(const differential_style *style, const da_shape *asked,
                            const da_equation *equation)
{
    buffer out = {0};
    if (style->format == FORMAT_ODE) {
        da_add_equation(&out, equation);
        buffer_add(&out, "\n");
    } else {
        da_points points;
        da_points_init(&points, equation, style->problem, style->digits);
        if (style->format == FORMAT_JSON)
            print_one_json(style, asked, equation, &points);
        else
            add_one_text(&out, style, asked, equation, &points);
        da_points_clear(&points);
    }
    print_buffer(&out);
}

static void add_row(buffer *out, const differential_style *style, const da_member *member)
{
    const da_point *const point = member->points.physical;
    const slong digits = FLINT_MIN(style->digits, TABLE_DIGITS);
    buffer degrees = {0};
    add_degrees(&degrees, &member->shape);
    buffer_printf(out, "%-14s", buffer_text(&degrees));
    buffer_clear(&degrees);
    if (member->shape.p == DA_HOMOGENEOUS)
        buffer_add(out, "  -");
    else
        buffer_printf(out, "%3ld", (long)member->shape.p);
    buffer_printf(out, "  %5ld  ", (long)da_terms_needed(&member->shape, style->problem));
    if (point) {
        add_rounded(out, acb_realref(point->x), digits, TABLE_DIGITS + 5);
        buffer_add(out, "  ");
    }
    if (point && acb_is_finite(point->exponent))
        add_rounded(out, acb_realref(point->exponent), digits,
                    member->status == DA_USED ? 0 : TABLE_DIGITS + 7);
    buffer_printf(out, "%s\n", member->status == DA_USED ? "" : STATUS[member->status]);
}

/* The mean stops two digits past the scatter's first. A single value leaves `scatter` empty. */
static void write_estimate(buffer *mean, buffer *scatter, const da_estimate *estimate, slong digits)
{
    if (arb_is_finite(estimate->scatter)) {
        digits = FLINT_MIN(digits, da_estimate_digits(estimate, digits) + 1 + SPARE_DIGITS);
        if (arb_contains_zero(estimate->scatter))
            buffer_add(scatter, "0");
        else
            add_rounded(scatter, estimate->scatter, SCATTER_DIGITS, 0);
    }
    add_rounded(mean, estimate->mean, digits, 0);
}

static void add_estimate(buffer *out, const char *name, const da_estimate *estimate, slong digits)
{
    buffer scatter = {0};
    buffer_printf(out, "%s = ", name);
    write_estimate(out, &scatter, estimate, digits);
    buffer_printf(out, "%s%s\n", scatter.size > 0 ? ", scatter " : "", buffer_text(&scatter));
    buffer_clear(&scatter);
}

static void json_estimate(json_writer *json, const char *key, const da_estimate *estimate,
                          slong digits)
{
    buffer mean = {0}, scatter = {0};
    write_estimate(&mean, &scatter, estimate, digits);
    json_object(json, key);
    json_buffer(json, "mean", &mean);
    if (scatter.size > 0)
        json_buffer(json, "scatter", &scatter);
    else
        json_null(json, "scatter");
    json_close(json);
}

static void add_family_text(buffer *out, const differential_style *style, const da_family *family)
{
    buffer_add(out, "degrees of Q    P  terms  x_c                exponent\n");
    for (slong i = 0; i < family->count; i++)
        add_row(out, style, family->members + i);
    if (family->used == 0) {
        buffer_printf(out,
                      "\nNo estimate: no approximant has a simple singularity on the %s axis.\n",
                      style->problem->negative ? "negative" : "positive");
        return;
    }
    buffer_printf(out, "\nMean of %ld of the %ld approximants, with f ~ (x_c - x)^exponent:\n",
                  (long)family->used, (long)family->count);
    add_estimate(out, "x_c", &family->x, style->digits);
    add_estimate(out, "exponent", &family->exponent, style->digits);
    buffer_printf(out, "The scatter is a standard deviation, not an error bound.\n%s\n", CAVEAT);
}

static void print_family_json(const differential_style *style, const da_family *family)
{
    json_writer json = json_begin(stdout);
    json_bool(&json, "exact", false);
    json_array(&json, "approximants");
    for (const da_member *member = family->members; member < family->members + family->count;
         member++) {
        json_object(json_line(&json, 2), NULL);
        json_shape(&json, &member->shape);
        json_integer(&json, "terms", da_terms_needed(&member->shape, style->problem));
        json_string(&json, "status", STATUS[member->status]);
        json_point(&json, "physical", member->points.physical, style->digits);
        json_close(&json);
    }
    json_close(&json);
    if (json_object_or_null(json_line(&json, 1), "estimate", family->used > 0)) {
        json_integer(&json, "used", family->used);
        json_estimate(&json, "x", &family->x, style->digits);
        json_estimate(&json, "exponent", &family->exponent, style->digits);
        json_close(&json);
    }
    json_string(json_line(&json, 1), "note", CAVEAT);
    json_finish(&json);
}

void differential_print_family(const differential_style *style, const da_family *family)
{
    buffer out = {0};
    if (style->format == FORMAT_JSON)
        print_family_json(style, family);
    else
        add_family_text(&out, style, family);
    print_buffer(&out);
}
