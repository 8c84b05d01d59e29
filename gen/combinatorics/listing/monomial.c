#include "gen/combinatorics/listing/monomial.h"

/* Texts are copied in whole strides, for which both sides keep room: that saves a call to memcpy
 * for each factor. */
enum { STRIDE = 16, MOST_KNOWN = 128 };

void monomial_init(monomial_writer *writer, name_scope scope)
{
    const bool joint = scope.polynomial->kind == TERMS_JOINT_CUMULANT;
    writer->scope = scope;
    writer->rising = scope.notation->rising && !joint;
    writer->times_size = strlen(names_times(scope));
    writer->most_factors = terms_weight(scope.polynomial) + 1;
    writer->factors = flint_calloc(writer->most_factors, sizeof *writer->factors);
    writer->known_below = joint ? 1 : FLINT_MIN(writer->most_factors, MOST_KNOWN);
    writer->known = flint_calloc(writer->known_below * writer->known_below, sizeof *writer->known);
}

void monomial_clear(monomial_writer *writer)
{
    for (size_t i = 0; i < writer->most_factors; i++)
        buffer_clear(&writer->factors[i].own);
    for (size_t i = 0; i < writer->known_below * writer->known_below; i++)
        buffer_clear(writer->known + i);
    flint_free(writer->factors);
    flint_free(writer->known);
}

static void update_factor(monomial_writer *writer, size_t depth, const terms_factor *factor)
{
    monomial_factor *const slot = writer->factors + depth;
    buffer *text = &slot->own;
    if (factor->part < writer->known_below && factor->power < writer->known_below)
        text = writer->known + factor->part * writer->known_below + factor->power;
    else
        text->size = 0;
    if (text->size == 0) {
        names_put_factor(text, writer->scope, factor);
        append_text(text, names_times(writer->scope));
        append_room(text, STRIDE);
    }
    slot->text = *text;
    slot->total = (depth > 0 ? slot[-1].total : 0) + text->size;
}

void monomial_put(buffer *out, monomial_writer *writer, const terms_term *term)
{
    const size_t count = term->factor_count;
    for (size_t depth = term->unchanged; depth < count; depth++)
        update_factor(writer, depth, term->factors + depth);
    const monomial_factor *const factors = writer->factors;
    const bool rising = writer->rising;
    char *end = append_room(out, factors[count - 1].total + STRIDE);
    for (size_t i = 0; i < count; i++) {
        const buffer text = factors[rising ? count - 1 - i : i].text;
        memcpy(end, text.bytes, STRIDE);
        for (size_t done = STRIDE; done < text.size; done += STRIDE)
            memcpy(end + done, text.bytes + done, STRIDE);
        end += text.size;
    }
    out->size += factors[count - 1].total - writer->times_size;
}
