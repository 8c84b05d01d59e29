#include "gen/cli/series/pade_print.h"

#include "gen/support/decimal.h"

#include <string.h>

enum { COLUMNS = 3, COLUMN_GAP = 3 };

static const char *const region_names[] = {"on the positive axis", "on the negative axis",
                                           "in the plane"};

static void add_ball(buffer *out, const char *before, const acb_t z, slong digits)
{
    buffer_add(out, before);
    decimal_add_ball(out, z, digits, 1);
}

static void add_term(buffer *out, const char *coefficient, slong power, bool first)
{
    const bool compound = strpbrk(coefficient + 1, "+-") != NULL;
    const bool negative = !compound && coefficient[0] == '-';
    const char *const size = coefficient + negative;
    if (!first)
        buffer_add(out, negative ? " - " : " + ");
    else if (negative)
        buffer_add(out, "-");
    if (power == 0 || strcmp(size, "1") != 0)
        buffer_printf(out, compound ? "(%s)%s" : "%s%s", size, power > 0 ? "*" : "");
    if (power > 0)
        buffer_add(out, "x");
    if (power > 1)
        buffer_printf(out, "^%ld", (long)power);
}

static void add_polynomial(buffer *out, const char *name, const gaussian_poly *p)
{
    buffer_printf(out, "%s = ", name);
    const size_t start = out->size;
    for (slong power = 0; power <= gaussian_poly_degree(p); power++) {
        buffer coefficient = {0};
        pade_add_coefficient(&coefficient, p, power);
        if (strcmp(buffer_text(&coefficient), "0") != 0)
            add_term(out, buffer_text(&coefficient), power, out->size == start);
        buffer_clear(&coefficient);
    }
    buffer_add(out, out->size == start ? "0\n" : "\n");
}

static void add_poles(buffer *out, const pade_entry *entry, const pade_request *request)
{
    buffer_add(out, entry->poles.count ? "\nPoles, by distance from 0:\n" : "\nNo poles.\n");
    for (slong i = 0; i < entry->poles.count; i++) {
        const pade_pole *const pole = &entry->poles.at[i];
        add_ball(out, "  ", pole->place, request->digits);
        add_ball(out, "  residue ", pole->residue, request->digits);
        if (pole->multiplicity > 1)
            buffer_printf(out, "  multiplicity %ld", (long)pole->multiplicity);
        buffer_printf(out, "%s\n",
                      pole->defect         ? "  defect"
                      : i == entry->chosen ? "  chosen"
                                           : "");
    }
    const pade_pole *const pole = pade_estimate(entry);
    if (pole == NULL) {
        buffer_printf(out, "\nNo estimate: no pole %s can be the singularity.\n",
                      region_names[request->region]);
        return;
    }
    add_ball(out, "\nSingularity: ", pole->place, request->digits);
    add_ball(out, request->dlog ? "\nExponent:    " : "\nResidue:     ", pole->residue,
             request->digits);
    buffer_add(out, "\n");
    if (pole->multiplicity > 1 && request->dlog)
        buffer_add(out, "The pole is repeated, so the singularity is not a power.\n");
    if (entry->defective)
        buffer_add(out, "A defect is about as near 0 or nearer: compare other L and M.\n");
}

static void add_single(buffer *out, const pade_analysis *analysis)
{
    const pade_request *const request = &analysis->request;
    const pade_entry *const entry = analysis->entries;
    const pade_approximant *const a = &entry->approximant;
    const long l = FLINT_MAX(gaussian_poly_degree(&a->numerator), 0);
    const long m = gaussian_poly_degree(&a->denominator);
    buffer_printf(out, "%s[%ld/%ld], from a_0 to a_%ld, ", request->dlog ? "Dlog " : "", (long)a->l,
                  (long)a->m, (long)analysis->terms_used - 1);
    if (a->exists) {
        buffer_add(out, "is P/Q");
        if (l < a->l || m < a->m)
            buffer_printf(out, ", which reduces to [%ld/%ld]", l, m);
        buffer_add(out, ":\n");
        add_polynomial(out, "P", &a->numerator);
        add_polynomial(out, "Q", &a->denominator);
        if (!request->skip_poles)
            add_poles(out, entry, request);
    } else {
        buffer_add(out, "does not exist: no such fraction matches all these terms.\n");
    }
    if (acb_is_finite(entry->biased)) {
        add_ball(out, "Biased:      ", entry->biased, request->digits);
        buffer_add(out, "\n");
    } else if (request->critical_point.evaluate != NULL) {
        buffer_add(out, "There is no biased estimate.\n");
    }
    if (entry->poles.count > 0 || acb_is_finite(entry->biased))
        buffer_add(out, PADE_CAVEAT "\n");
}

typedef void cell_writer(buffer *out, const pade_entry *entry, slong digits);

static void add_estimate_cell(buffer *out, const pade_entry *entry, slong digits)
{
    const pade_pole *const pole = pade_estimate(entry);
    if (pole == NULL) {
        buffer_add(out, entry->approximant.exists ? "no pole" : "none");
        return;
    }
    pade_add_centre(out, pole->place, digits);
    buffer_add(out, " (");
    pade_add_centre(out, pole->residue, digits);
    buffer_add(out, entry->defective ? ")*" : ")");
}

static void add_biased_cell(buffer *out, const pade_entry *entry, slong digits)
{
    if (acb_is_finite(entry->biased))
        pade_add_centre(out, entry->biased, digits);
    else
        buffer_add(out, "none");
}

static void add_grid(buffer *out, const pade_analysis *analysis, cell_writer *add_cell,
                     slong digits)
{
    buffer *const cells = flint_calloc((size_t)analysis->count, sizeof *cells);
    size_t width = strlen("[N-1/N]");
    for (slong i = 0; i < analysis->count; i++) {
        add_cell(&cells[i], &analysis->entries[i], digits);
        width = FLINT_MAX(width, cells[i].size);
    }
    const int padded = (int)width + COLUMN_GAP;
    buffer_printf(out, "  N   %-*s%-*s[N+1/N]\n", padded, "[N-1/N]", padded, "[N/N]");
    for (slong i = 0; i < analysis->count; i++) {
        const bool last = i % COLUMNS == COLUMNS - 1 || i + 1 == analysis->count;
        if (i % COLUMNS == 0)
            buffer_printf(out, "%3ld   ", (long)analysis->entries[i].approximant.m);
        buffer_printf(out, "%-*s%s", last ? 0 : padded, buffer_text(&cells[i]), last ? "\n" : "");
        buffer_clear(&cells[i]);
    }
    flint_free(cells);
}

static void add_summary(buffer *out, const char *name, const pade_summary *summary, slong digits)
{
    buffer_printf(out, "  %-13s", name);
    if (summary->count == 0) {
        buffer_add(out, "none\n");
        return;
    }
    pade_add_centre(out, summary->value, pade_summary_digits(summary, digits));
    if (summary->count == 1) {
        buffer_add(out, "  from one approximant\n");
        return;
    }
    buffer_add(out, "  scatter ");
    pade_summary_add_scatter(out, summary, digits);
    buffer_printf(out, " among %ld\n", (long)summary->count);
}

static void add_table(buffer *out, const pade_analysis *analysis, slong digits)
{
    const pade_request *const request = &analysis->request;
    const char *const residue = request->dlog ? "exponent" : "residue";
    const bool biased = request->critical_point.evaluate != NULL;
    buffer_printf(out, "%sPadé table, from a_0 to a_%ld: singularity %s (%s)\n",
                  request->dlog ? "Dlog " : "", (long)analysis->terms_used - 1,
                  region_names[request->region], residue);
    add_grid(out, analysis, add_estimate_cell, digits);
    bool starred = false;
    for (slong i = 0; i < analysis->count; i++)
        starred |= analysis->entries[i].defective;
    if (starred)
        buffer_add(out, "* A defect is about as near 0 or nearer.\n");
    if (biased) {
        buffer_printf(out, "\nThe %s, biased at the critical point\n", residue);
        add_grid(out, analysis, add_biased_cell, digits);
    }
    buffer_printf(out, "\nSummary of N = %ld to %ld:\n", (long)analysis->summary_from,
                  (long)request->last);
    add_summary(out, "singularity", &analysis->pole, request->digits);
    add_summary(out, residue, &analysis->residue, request->digits);
    if (biased)
        add_summary(out, "biased", &analysis->biased, request->digits);
    buffer_add(out, "Scatter is no error bound: approximants can agree and all be off.\n");
    buffer_add(out, PADE_CAVEAT "\n");
}

void pade_add_text(buffer *out, const pade_analysis *analysis, slong table_digits)
{
    if (analysis->request.table)
        add_table(out, analysis, table_digits);
    else
        add_single(out, analysis);
}
