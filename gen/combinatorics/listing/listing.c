#include "gen/combinatorics/listing/listing.h"

#include "gen/combinatorics/listing/monomial.h"

enum { PIECE_SIZE = 1 << 16 };

typedef struct {
    output_format format;
    listing_sink *sink;
    void *context;
    buffer out;
    buffer term; /* held back until it is known to fit on the line */
    uint64_t terms;

    const listing_style *style;
    name_scope scope;
    monomial_writer monomials;
    const char *before_factors;
    size_t column, lines; /* of this polynomial; lines is 0 before its first term */
} listing_writer;

static bool flush(listing_writer *writer)
{
    const size_t length = writer->out.size;
    writer->out.size = 0;
    return length == 0 || writer->sink(writer->out.bytes, length, writer->terms, writer->context);
}

static bool flush_if_full(listing_writer *writer)
{
    return writer->out.size < PIECE_SIZE || flush(writer);
}

/* Also keeps the column, which is why it suits only what is written seldom. */
static void put_template(listing_writer *writer, const char *template)
{
    size_t at = writer->out.size;
    names_expand(&writer->out, writer->scope, template, NULL);
    for (; at < writer->out.size; at++)
        writer->column = writer->out.bytes[at] == '\n' ? 0 : writer->column + 1;
}

static void put_coefficient(buffer *out, const listing_writer *writer, const terms_term *term)
{
    const listing_style *const style = writer->style;
    const bool negative = fmpz_sgn(term->coefficient) < 0;
    append_text(out, (writer->lines == 0 ? style->first_signs : style->signs)[negative]);
    if (!style->always_coefficient && !style->notation->writes_ones && term->factor_count > 0 &&
        fmpz_is_pm1(term->coefficient))
        return;
    append_magnitude(out, term->coefficient);
    append_text(out, style->after_coefficient);
    if (term->factor_count > 0 || style->always_coefficient)
        append_text(out, writer->before_factors);
}

static void put_term(buffer *out, listing_writer *writer, const terms_term *term)
{
    append_text(out, writer->style->term_open);
    if (writer->scope.polynomial->kind != TERMS_PARTITIONS)
        put_coefficient(out, writer, term);
    if (term->factor_count > 0)
        monomial_put(out, &writer->monomials, term);
    else
        append_text(out, writer->style->no_factors);
    append_text(out, writer->style->term_close);
}

static void start_line(listing_writer *writer)
{
    const listing_style *const style = writer->style;
    if (writer->lines == 0)
        return;
    if (style->batch > 0 && writer->lines % style->batch == 0)
        put_template(writer, style->batch_break);
    else if (style->width > 0)
        put_template(writer, style->line_break);
    else
        append_text(&writer->out, style->separator);
}

static void put_wrapped_term(listing_writer *writer, const terms_term *term)
{
    const listing_style *const style = writer->style;
    writer->term.size = 0;
    put_term(&writer->term, writer, term);
    const size_t gap = strlen(style->separator);
    if (writer->lines > 0 && writer->column + gap + writer->term.size <= style->width) {
        append_text(&writer->out, style->separator);
        writer->column += gap;
    } else {
        start_line(writer);
        writer->lines++;
    }
    append_buffer(&writer->out, &writer->term);
    writer->column += writer->term.size;
}

static bool write_term(const terms_term *term, void *context)
{
    listing_writer *const writer = context;
    if (writer->style->width > 0) {
        put_wrapped_term(writer, term);
    } else {
        start_line(writer);
        put_term(&writer->out, writer, term);
        writer->lines++;
    }
    writer->terms++;
    return flush_if_full(writer);
}

static bool declare(listing_writer *writer, const terms_factor *input)
{
    if (input->part > 1 || !terms_omit_ones(writer->scope.polynomial))
        names_expand(&writer->out, writer->scope, writer->style->declaration, input);
    return flush_if_full(writer);
}

/* Later polynomials of a range need only the inputs that the one before did not have. */
static bool declare_inputs(listing_writer *writer, bool only_new)
{
    const terms_polynomial *const polynomial = writer->scope.polynomial;
    if (polynomial->kind != TERMS_JOINT_CUMULANT) {
        const unsigned weight = terms_weight(polynomial);
        for (unsigned part = only_new ? weight : 1; part <= weight; part++)
            if (!declare(writer, &(terms_factor){part, 1, NULL}))
                return false;
        return true;
    }
    unsigned index[TERMS_MAX_VARIABLES] = {0};
    for (terms_factor input = {0, 1, index}; input.part < polynomial->order;) {
        size_t i = 0;
        for (; index[i] == polynomial->index[i]; index[i++] = 0)
            input.part -= index[i];
        index[i]++;
        input.part++;
        if ((!only_new || index[polynomial->variables - 1] > 0) && !declare(writer, &input))
            return false;
    }
    return true;
}

static terms_outcome write_polynomial(listing_writer *writer, bool first)
{
    const terms_polynomial *const polynomial = writer->scope.polynomial;
    const listing_style *const style = style_for(writer->format, polynomial);
    const bool joint = polynomial->kind == TERMS_JOINT_CUMULANT && style->joint_before_factors;
    writer->style = style;
    writer->scope.notation = style->notation;
    writer->before_factors = joint ? style->joint_before_factors : style->before_factors;
    put_template(writer, first ? style->prologue : style->between);
    if (style->declaration != NULL && !declare_inputs(writer, !first))
        return TERMS_STOPPED;
    put_template(writer, style->open);
    if (terms_weight(polynomial) <= terms_omit_ones(polynomial))
        put_template(writer, style->unused_inputs);
    writer->lines = 0;
    monomial_init(&writer->monomials, writer->scope);
    const terms_outcome outcome = terms_visit(polynomial, write_term, writer);
    monomial_clear(&writer->monomials);
    if (writer->lines == 0)
        put_template(writer, style->no_terms);
    put_template(writer, style->close);
    return outcome;
}

terms_outcome listing_write(const terms_range *range, output_format format, listing_sink *sink,
                            void *context)
{
    terms_polynomial polynomial = range->first;
    listing_writer writer = {
        .format = format, .sink = sink, .context = context, .scope.polynomial = &polynomial};
    terms_outcome outcome;
    unsigned order = polynomial.order;
    do {
        polynomial = terms_range_at(range, order);
        outcome = write_polynomial(&writer, order == range->first.order);
    } while (outcome == TERMS_COMPLETE && order++ < range->last_order);
    put_template(&writer, writer.style->epilogue);
    if (outcome == TERMS_COMPLETE && !flush(&writer))
        outcome = TERMS_STOPPED;
    buffer_clear(&writer.out);
    buffer_clear(&writer.term);
    return outcome;
}
