/* The values and rows of gen/templates/piecewise.m4. */
#include "gen/tables/piecewise/piecewise.h"

#include "gen/emit/literal.h"

#include <inttypes.h>

static void add_pieces(buffer *text, const piecewise_table *table)
{
    const ct_piecewise *const view = &table->view;
    for (const ct_piece *p = view->pieces; p < view->pieces + view->piece_count; p++) {
        const double head[] = {p->lo, p->hi, p->centre, p->scale, p->error, p->error_slope, p->low};
        buffer_add(text, "    {");
        add_doubles(text, head, sizeof head / sizeof *head);
        buffer_add(text, ",\n     {");
        add_doubles(text, p->quick, sizeof p->quick / sizeof *p->quick);
        buffer_printf(
            text, "},\n     %" PRId32 ", %" PRId32 ", %" PRIu32 ", %" PRIu32 ", %" PRIu32 "},\n",
            p->exponent, p->valuation, p->first_term, p->term_count, p->first_turn);
    }
}

static void add_terms(buffer *text, const piecewise_table *table)
{
    for (size_t i = 0; i < table->terms.size / sizeof(ct_piece_term); i++) {
        const ct_piece_term term = table->view.terms[i];
        buffer_add(text, "    {");
        add_doubles(text, (const double[]){term.hi, term.lo, term.rad}, 3);
        buffer_add(text, "},\n");
    }
}

static void add_cells(buffer *text, const piecewise_table *table)
{
    enum { IN_A_LINE = 16 };
    const size_t count = table->cells.size / sizeof(uint32_t);
    for (size_t i = 0; i < count; i++)
        buffer_printf(text, "%s%" PRIu32 ",%s", i % IN_A_LINE == 0 ? "    " : " ",
                      table->view.cells[i], (i + 1) % IN_A_LINE == 0 || i + 1 == count ? "\n" : "");
}

static void add_intervals(buffer *text, const buffer *list)
{
    const ct_interval *const x = (const void *)list->bytes;
    for (size_t i = 0; i < list->size / sizeof *x; i++)
        buffer_printf(text, "    %s,\n", literal_interval(x[i].lo, x[i].hi).text);
}

static void add_turns(buffer *text, const piecewise_table *table)
{
    add_intervals(text, &table->turn_places);
}

static void add_turn_values(buffer *text, const piecewise_table *table)
{
    add_intervals(text, &table->turn_values);
}

/* Each array is one field, which m4 copies faster than it expands thousands of rows. */
static void emit_table(emitter *e, const char *suffix, const piecewise_table *table)
{
    static void (*const arrays[])(buffer *, const piecewise_table *) = {
        add_cells, add_pieces, add_terms, add_turns, add_turn_values};
    const ct_piecewise *const view = &table->view;
    emit_row(e, "tables", "%s", suffix);
    emit_field(e, "%d, %s, %s, %s, %" PRIu32 ", %" PRIu32, view->format,
               literal_interval(view->domain.lo, view->domain.hi).text,
               literal_double(view->cell_origin).text, literal_double(view->cell_scale).text,
               view->piece_count, view->turn_count);
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++) {
        buffer text = {0};
        arrays[i](&text, table);
        emit_field(e, "%s", buffer_text(&text));
        buffer_clear(&text);
    }
}

void emit_piecewise(emitter *e, const piecewise_table tables[2])
{
    const ct_interval domain = tables->view.domain;
    emit_value(e, "domain", "[%.17g, %.17g]", domain.lo, domain.hi);
    emit_value(e, "pieces", "%" PRIu32, tables[0].view.piece_count);
    emit_value(e, "derivative_pieces", "%" PRIu32, tables[1].view.piece_count);
    emit_value(e, "kibibytes", "%zu",
               (table_bytes(tables) + table_bytes(tables + 1) + 1023) / 1024);
    emit_table(e, "", tables);
    emit_table(e, "_derivative", tables + 1);
}
