#include "gen/cli/ode_print.h"

#include "gen/cli/print.h"
#include "runtime/text/command/report.h"

/* With two more digits, rounding outwards leaves hi - lo below 10^-digits of the value. */
enum { SPARE_DIGITS_OF_BOUNDS = 2, MOST_PRIMES = 3 };

static acb_srcptr value_at(const ode_results *r, size_t point, slong derivative)
{
    return r->values + (slong)point * (r->derivatives + 1) + derivative;
}

static void add_name(buffer *out, const ode_results *r, size_t point, slong derivative)
{
    if (derivative <= MOST_PRIMES)
        buffer_printf(out, "%s%.*s(", r->name, (int)derivative, "'''");
    else
        buffer_printf(out, "%s^(%ld)(", r->name, (long)derivative);
    constants_add_text(out, r->points, point);
    buffer_add_char(out, ')');
}

static void add_text(buffer *out, const ode_results *r, size_t point)
{
    for (slong d = 0; d <= r->derivatives; d++) {
        add_name(out, r, point, d);
        buffer_add(out, " = ");
        decimal_add_ball(out, value_at(r, point, d), r->digits, 0);
        buffer_add_char(out, '\n');
    }
}

static void add_tsv(buffer *out, const ode_results *r, size_t point)
{
    for (slong d = 0; d <= r->derivatives; d++) {
        constants_add_text(out, r->points, point);
        buffer_printf(out, "\t%ld\t", (long)d);
        decimal_add_ends(out, acb_realref(value_at(r, point, d)), "\t",
                         r->digits + SPARE_DIGITS_OF_BOUNDS);
        buffer_add_char(out, '\t');
        decimal_add_ends(out, acb_imagref(value_at(r, point, d)), "\t",
                         r->digits + SPARE_DIGITS_OF_BOUNDS);
        buffer_add_char(out, '\n');
    }
}

static void json_value(json_writer *json, const ode_results *r, acb_srcptr z)
{
    json_bounds(json, "", acb_realref(z), r->digits + SPARE_DIGITS_OF_BOUNDS);
    if (!acb_is_real(z))
        json_bounds(json, "im_", acb_imagref(z), r->digits + SPARE_DIGITS_OF_BOUNDS);
}

static void print_json(const ode_results *r)
{
    json_writer json = json_begin(stdout);
    json_array(&json, "values");
    for (size_t point = 0; point < r->points->count && !ferror(stdout); point++) {
        buffer at = {0};
        constants_add_text(&at, r->points, point);
        json_object(json_line(&json, 2), NULL);
        json_buffer(&json, "at", &at);
        json_value(&json, r, value_at(r, point, 0));
        if (r->derivatives > 0) {
            json_array(&json, "derivatives");
            for (slong d = 1; d <= r->derivatives; d++) {
                json_object(&json, NULL);
                json_value(&json, r, value_at(r, point, d));
                json_close(&json);
            }
            json_close(&json);
        }
        json_close(&json);
    }
    json_finish(json_line(&json, 0));
}

static void note_zeros(const ode_results *r, size_t point)
{
    for (slong d = 0; d <= r->derivatives; d++) {
        if (acb_is_zero(value_at(r, point, d)) || !acb_contains_zero(value_at(r, point, d)))
            continue;
        buffer name = {0};
        add_name(&name, r, point, d);
        fflush(stdout);
        cli_note(r->points->call, "%s may be zero: only its size is bounded", buffer_text(&name));
        buffer_clear(&name);
    }
}

void ode_print_results(const ode_results *results, output_format format)
{
    if (format == FORMAT_JSON)
        print_json(results);
    for (size_t i = 0; format != FORMAT_JSON && i < results->points->count && !ferror(stdout);
         i++) {
        buffer out = {0};
        (format == FORMAT_TSV ? add_tsv : add_text)(&out, results, i);
        print_buffer(&out);
    }
    for (size_t i = 0; i < results->points->count && !ferror(stdout); i++)
        note_zeros(results, i);
}
