#include "gen/tables/polynomials/polynomials.h"

#include "gen/emit/literal.h"
#include "gen/support/buffer.h"

typedef struct {
    emitter *emitter;
    terms_polynomial polynomial;
    size_t term_count, factor_count; /* so far */
} table;

/* As in the library: joint moments are numbered in mixed radix, the first variable fastest. */
static size_t input_position(const terms_polynomial *polynomial, const terms_factor *factor)
{
    if (factor->index == NULL)
        return factor->part - 1;
    size_t number = 0;
    for (size_t i = polynomial->variables; i-- > 0;)
        number = number * (polynomial->index[i] + 1) + factor->index[i];
    return number;
}

static void emit_factors(table *t, const terms_term *term)
{
    buffer pairs = {0}, product = {0};
    for (size_t i = 0; i < term->factor_count; i++) {
        const size_t input = input_position(&t->polynomial, &term->factors[i]);
        buffer_printf(&pairs, " {%zu, %u},", input, term->factors[i].power);
        for (unsigned copy = 0; copy < term->factors[i].power; copy++)
            buffer_printf(&product, "%sx[%zu]", product.size > 0 ? "*" : "", input);
    }
    emit_field(t->emitter, "%s", product.size > 0 ? buffer_text(&product) : "1");
    emit_field(t->emitter, "%zu", t->factor_count);
    emit_field(t->emitter, "%zu", term->factor_count);
    emit_field(t->emitter, "%s", buffer_text(&pairs));
    buffer_clear(&pairs);
    buffer_clear(&product);
    t->factor_count += term->factor_count;
}

static bool emit_term(const terms_term *term, void *context)
{
    table *const t = context;
    char *const digits = fmpz_get_str(NULL, 10, term->coefficient);
    emit_row(t->emitter, "terms", "%u", t->polynomial.order);
    emit_field(t->emitter, "%s", digits);
    emit_field(t->emitter, "%s", literal_fmpz(term->coefficient).text);
    flint_free(digits);
    emit_factors(t, term);
    t->term_count++;
    return true;
}

static size_t emit_variables(emitter *e, const terms_polynomial *polynomial)
{
    size_t stride = 1;
    for (unsigned i = 0; i < polynomial->variables; i++) {
        emit_row(e, "variables", "%u", i + 1);
        emit_field(e, "%u", polynomial->index[i]);
        emit_field(e, "%zu", stride);
        stride *= polynomial->index[i] + 1;
    }
    return stride;
}

bool emit_polynomials(emitter *e, const terms_range *range)
{
    table t = {.emitter = e};
    for (unsigned order = range->first.order; order <= range->last_order; order++) {
        const size_t first_term = t.term_count;
        t.polynomial = terms_range_at(range, order);
        if (terms_visit(&t.polynomial, emit_term, &t) != TERMS_COMPLETE)
            return false;
        emit_row(e, "polynomials", "%u", order);
        emit_field(e, "%zu", first_term);
        emit_field(e, "%zu", t.term_count - first_term);
    }
    const bool joint = range->first.kind == TERMS_JOINT_CUMULANT;
    emit_value(e, "inputs", "%zu",
               joint ? emit_variables(e, &t.polynomial) : terms_weight(&t.polynomial));
    emit_value(e, "first_order", "%u", range->first.order);
    emit_value(e, "last_order", "%u", range->last_order);
    emit_value(e, "central", "%d", range->first.central);
    return true;
}
