#include "gen/cli/ode_print.h"

#include "gen/support/decimal.h"
#include "runtime/text/command/report.h"

/* With two more digits, rounding outwards leaves hi - lo below 10^-digits of the value. */
enum { SPARE_DIGITS_OF_BOUNDS = 2, MOST_PRIMES = 3 };

static acb_srcptr value_at(const ode_results *r, size_t point, slong derivative)
{
    return r->values + (slong)point * (r->derivatives + 1) + derivative;
}

/* An expression has no quote or backslash, so this is safe in JSON and tsv. */
static void add_point(buffer *out, const ode_results *r, size_t point)
{
    const constant *const item = &r->points->items[point];
    for (size_t i = item->offset; i < item->offset + item->length; i++) {
        const char *const byte = &r->points->text[i];
        buffer_add_bytes(out, (unsigned char)*byte < ' ' ? " " : byte, 1);
    }
}

static void add_name(buffer *out, const ode_results *r, size_t point, slong derivative)
{
    if (derivative <= MOST_PRIMES)
        buffer_printf(out, "%s%.*s(", r->name, (int)derivative, "'''");
    else
        buffer_printf(out, "%s^(%ld)(", r->name, (long)derivative);
    add_point(out, r, point);
    buffer_add_char(out, ')');
}

static void add_ends(buffer *out, const ode_results *r, arb_srcptr x, const char *between)
{
    decimal_add_lower(out, x, r->digits + SPARE_DIGITS_OF_BOUNDS);
    buffer_add(out, between);
    decimal_add_upper(out, x, r->digits + SPARE_DIGITS_OF_BOUNDS);
}

static void add_text(buffer *out, const ode_results *r, size_t point)
{
    for (slong d = 0; d <= r->derivatives; d++) {
        decimal_disc disc;
        decimal_disc_init(&disc, value_at(r, point, d), r->digits, 0);
        add_name(out, r, point, d);
        buffer_add(out, " = ");
        decimal_add_disc(out, &disc);
        buffer_add_char(out, '\n');
        decimal_disc_clear(&disc);
    }
}

static void add_tsv(buffer *out, const ode_results *r, size_t point)
{
    for (slong d = 0; d <= r->derivatives; d++) {
        add_point(out, r, point);
        buffer_printf(out, "\t%ld\t", (long)d);
        add_ends(out, r, acb_realref(value_at(r, point, d)), "\t");
        buffer_add_char(out, '\t');
        add_ends(out, r, acb_imagref(value_at(r, point, d)), "\t");
        buffer_add_char(out, '\n');
    }
}

static void add_json_bounds(buffer *out, const ode_results *r, acb_srcptr z)
{
    buffer_add(out, "\"lo\": \"");
    add_ends(out, r, acb_realref(z), "\", \"hi\": \"");
    if (!acb_is_real(z)) {
        buffer_add(out, "\", \"im_lo\": \"");
        add_ends(out, r, acb_imagref(z), "\", \"im_hi\": \"");
    }
    buffer_add_char(out, '"');
}

static void add_json(buffer *out, const ode_results *r, size_t point)
{
    buffer_add(out, point == 0 ? "{\"values\": [\n  {\"at\": \"" : ",\n  {\"at\": \"");
    add_point(out, r, point);
    buffer_add(out, "\", ");
    add_json_bounds(out, r, value_at(r, point, 0));
    for (slong d = 1; d <= r->derivatives; d++) {
        buffer_add(out, d == 1 ? ", \"derivatives\": [{" : ", {");
        add_json_bounds(out, r, value_at(r, point, d));
        buffer_add(out, d == r->derivatives ? "}]" : "}");
    }
    buffer_add(out, point + 1 == r->points->count ? "}\n]}\n" : "}");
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

void ode_print_results(const ode_results *results, cli_format format)
{
    static void (*const add[])(buffer *, const ode_results *, size_t) = {
        [CLI_TEXT] = add_text, [CLI_TSV] = add_tsv, [CLI_JSON] = add_json};
    for (size_t i = 0; i < results->points->count && !ferror(stdout); i++) {
        buffer out = {0};
        add[format](&out, results, i);
        fputs(buffer_text(&out), stdout);
        buffer_clear(&out);
    }
    for (size_t i = 0; i < results->points->count && !ferror(stdout); i++)
        note_zeros(results, i);
}
