#include "gen/cli/series/pade_print.h"

#include "gen/cli/common/print.h"
#include "gen/support/rational.h"

#include <string.h>

enum { SPARE_DIGITS = 1 };

void pade_add_coefficient(buffer *out, const gaussian_poly *p, slong power)
{
    gaussian_number c;
    gaussian_init(&c);
    gaussian_poly_get_coefficient(&c, p, power);
    fmpq *const re = c.re, *const im = c.im;
    if (!fmpq_is_zero(re) || fmpq_is_zero(im))
        buffer_add_rational(out, re);
    if (!fmpq_is_zero(im)) {
        buffer_add(out, fmpq_sgn(im) < 0 ? "-" : fmpq_is_zero(re) ? "" : "+");
        fmpq_abs(im, im);
        if (!fmpq_is_one(im))
            buffer_add_rational(out, im);
        buffer_add(out, fmpq_is_one(im) ? "i" : "*i");
    }
    gaussian_clear(&c);
}

void pade_add_centre(buffer *out, const acb_t z, slong digits)
{
    decimal_disc disc;
    decimal_disc_init(&disc, z, digits, 0);
    const char *const im = buffer_text(&disc.im);
    buffer_add(out, buffer_text(&disc.re));
    if (strcmp(im, "0") != 0)
        buffer_printf(out, "%s%si", im[0] == '-' ? "" : "+", im);
    decimal_disc_clear(&disc);
}

static void json_coefficients(json_writer *json, const char *key, const gaussian_poly *p,
                              bool exists)
{
    (exists ? json_array : json_null)(json_line(json, 1), key);
    if (!exists)
        return;
    for (slong power = 0; power == 0 || power <= gaussian_poly_degree(p); power++) {
        buffer text = {0};
        pade_add_coefficient(&text, p, power);
        json_buffer(json, NULL, &text);
    }
    json_close(json);
}

static void json_poles(json_writer *json, const pade_poles *poles, slong digits)
{
    json_array(json_line(json, 1), "poles");
    for (slong i = 0; i < poles->count; i++) {
        const pade_pole *const pole = &poles->at[i];
        json_object(json_line(json, 2), NULL);
        json_disc(json, NULL, pole->place, digits, SPARE_DIGITS);
        json_object(json, "residue");
        json_disc(json, NULL, pole->residue, digits, SPARE_DIGITS);
        json_close(json);
        json_integer(json, "multiplicity", pole->multiplicity);
        json_bool(json, "defect", pole->defect);
        json_close(json);
    }
    json_close(json);
}

static void json_entry(json_writer *json, const pade_entry *entry, const pade_request *request)
{
    const pade_pole *const pole = pade_estimate(entry);
    json_integer(json, "l", entry->approximant.l);
    json_integer(json, "m", entry->approximant.m);
    json_bool(json, "exists", entry->approximant.exists);
    json_bool(json, "defective", entry->defective);
    if (json_object_or_null(json, "estimate", pole != NULL)) {
        json_disc(json, "pole", pole->place, request->digits, SPARE_DIGITS);
        json_disc(json, "residue", pole->residue, request->digits, SPARE_DIGITS);
        json_close(json);
    }
    if (request->critical_point.evaluate != NULL &&
        json_object_or_null(json, "biased", acb_is_finite(entry->biased))) {
        json_disc(json, "residue", entry->biased, request->digits, SPARE_DIGITS);
        json_close(json);
    }
}

static void json_summary(json_writer *json, const char *name, const pade_summary *summary,
                         slong digits)
{
    decimal_disc disc;
    decimal_disc_init(&disc, summary->value, digits, 0);
    json_buffer(json, name, &disc.re);
    json_buffer(json, JSON_KEY(name, "_im"), &disc.im);
    decimal_disc_clear(&disc);
    json_integer(json, JSON_KEY(name, "_count"), summary->count);
    buffer scatter = {0};
    pade_summary_add_scatter(&scatter, summary, digits);
    json_buffer(json, JSON_KEY(name, "_scatter"), &scatter);
}

static void json_table(json_writer *json, const pade_analysis *analysis)
{
    const pade_request *const request = &analysis->request;
    json_array(json, "table");
    for (slong i = 0; i < analysis->count; i++) {
        json_object(json_line(json, 2), NULL);
        json_entry(json, &analysis->entries[i], request);
        json_close(json);
    }
    json_close(json);
    if (json_object_or_null(json_line(json, 1), "estimate", analysis->pole.count > 0)) {
        json_summary(json, "pole", &analysis->pole, request->digits);
        json_summary(json, "residue", &analysis->residue, request->digits);
        json_close(json);
    }
    if (request->critical_point.evaluate != NULL &&
        json_object_or_null(json_line(json, 1), "biased", analysis->biased.count > 0)) {
        json_summary(json, "residue", &analysis->biased, request->digits);
        json_close(json);
    }
}

void pade_print_json(const pade_analysis *analysis)
{
    const pade_request *const request = &analysis->request;
    const pade_approximant *const a = &analysis->entries->approximant;
    json_writer json = json_begin(stdout);
    json_bool(&json, "dlog", request->dlog);
    json_integer(&json, "terms_used", analysis->terms_used);
    if (request->table) {
        json_table(json_line(&json, 1), analysis);
    } else {
        json_entry(json_line(&json, 1), analysis->entries, request);
        json_coefficients(&json, "numerator", &a->numerator, a->exists);
        json_coefficients(&json, "denominator", &a->denominator, a->exists);
        if (!request->skip_poles)
            json_poles(&json, &analysis->entries->poles, request->digits);
    }
    json_string(json_line(&json, 1), "note", PADE_CAVEAT);
    json_finish(&json);
}

/* Three cells, each with a tab after it; they are empty if z is null. */
static void add_cells(buffer *out, acb_srcptr z, slong digits)
{
    decimal_disc disc = {0};
    if (z != NULL)
        decimal_disc_init(&disc, z, digits, SPARE_DIGITS);
    buffer_printf(out, "%s\t%s\t%s\t", buffer_text(&disc.re), buffer_text(&disc.im),
                  buffer_text(&disc.rad));
    decimal_disc_clear(&disc);
}

static void add_tsv_row(buffer *out, const pade_entry *entry, const pade_request *request)
{
    const pade_pole *const pole = pade_estimate(entry);
    buffer_printf(out, "%ld\t%ld\t", (long)entry->approximant.l, (long)entry->approximant.m);
    add_cells(out, pole ? pole->place : NULL, request->digits);
    add_cells(out, pole ? pole->residue : NULL, request->digits);
    if (request->critical_point.evaluate != NULL)
        add_cells(out, acb_is_finite(entry->biased) ? entry->biased : NULL, request->digits);
    if (pole != NULL)
        buffer_add(out, entry->defective ? "defective\n" : "ok\n");
    else
        buffer_add(out, entry->approximant.exists ? "no-pole\n" : "none\n");
}

void pade_add_tsv(buffer *out, const pade_analysis *analysis)
{
    const pade_request *const request = &analysis->request;
    const pade_entry *const entry = analysis->entries;
    for (slong i = 0; request->table && i < analysis->count; i++)
        add_tsv_row(out, entry + i, request);
    for (slong i = 0; !request->table && i < entry->poles.count; i++) {
        const pade_pole *const pole = &entry->poles.at[i];
        const char *const kind = pole->defect ? "defect" : "pole";
        add_cells(out, pole->place, request->digits);
        add_cells(out, pole->residue, request->digits);
        buffer_printf(out, "%ld\t%s\n", (long)pole->multiplicity,
                      i == entry->chosen ? "chosen" : kind);
    }
}
