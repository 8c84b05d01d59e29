/* The rows of gen/templates/expansion.m4. */
#include "gen/tables/expansion/expansion.h"

#include "gen/emit/literal.h"
#include "gen/ode/spectral/accuracy.h"
#include "gen/support/decimal.h"

#include <inttypes.h>

static void add_promise(buffer *text, const ct_expansion *table, bool proved, slong number,
                        slong digits)
{
    arb_t error;
    arb_init(error);
    arb_set_d(error, table->error);
    if (proved)
        buffer_printf(text, "Encloses the true normalised eigenfunction of index %ld.",
                      (long)number);
    else
        buffer_printf(text,
                      "Encloses the expansion f_%ld, not the true solution.\n"
                      " * That they agree to %ld digits is an estimate.",
                      (long)number, (long)digits);
    buffer_add(text, "\n * To the rounding, each result adds a radius of at most ");
    decimal_add_upper(text, error, 2);
    buffer_add_char(text, '.');
    if (table->square.hi > 0)
        buffer_add(text, "\n * The result is the whole line if x reaches below zero.");
    arb_clear(error);
}

static void add_head(buffer *text, const ct_expansion *table)
{
    buffer_printf(text, "%d, %" PRId32 ", %s, %s,\n    {", table->format, table->exponent,
                  literal_double(table->error).text,
                  literal_interval(table->square.lo, table->square.hi).text);
    add_doubles(text, (const double[]){table->shift.hi, table->shift.lo, table->shift.rad}, 3);
    buffer_add(text, "}, {");
    add_doubles(text, (const double[]){table->scale.hi, table->scale.lo, table->scale.rad}, 3);
    buffer_printf(text, "},\n    %" PRIu32 ", %" PRIu32 ", %" PRIu32, table->cosine_count,
                  table->sine_count, table->cell_count);
}

static void add_terms(buffer *text, const ct_expansion_term terms[], uint32_t count)
{
    for (uint32_t i = 0; i < count; i++)
        buffer_printf(text, "    {%s, %s},\n", literal_double(terms[i].hi).text,
                      literal_double(terms[i].lo).text);
}

static void add_cells(buffer *text, const ct_expansion *table)
{
    for (const ct_expansion_cell *c = table->cells; c < table->cells + table->cell_count; c++)
        buffer_printf(text, "    {%s, %s, %s},\n", literal_double(c->start).text,
                      literal_double(c->curvature).text,
                      literal_interval(c->range.lo, c->range.hi).text);
}

bool emit_expansion(emitter *e, const spectral_expansion *f, slong number, slong digits, bool alone,
                    ct_error *error)
{
    ct_expansion rounded, *const table = &rounded;
    if (!expansion_table_init(table, f, error))
        return false;
    enum { SUFFIX, PROMISE, HEAD, TERMS, CELLS, FIELDS };
    buffer fields[FIELDS] = {{0}};
    if (!alone)
        buffer_printf(&fields[SUFFIX], "_%ld", (long)number);
    add_promise(&fields[PROMISE], table, spectral_is_proved(f), number, digits);
    add_head(&fields[HEAD], table);
    add_terms(&fields[TERMS], table->cosines, table->cosine_count);
    add_terms(&fields[TERMS], table->sines, table->sine_count);
    add_cells(&fields[CELLS], table);
    emit_row(e, "functions", "%s", buffer_text(&fields[SUFFIX]));
    for (size_t i = PROMISE; i < FIELDS; i++)
        emit_field(e, "%s", buffer_text(&fields[i]));
    emit_field(e, "%" PRIu32, table->cosine_count);
    for (size_t i = 0; i < FIELDS; i++)
        buffer_clear(&fields[i]);
    expansion_table_clear(table);
    return true;
}
