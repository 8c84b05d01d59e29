/* The values and rows of gen/templates/patches.m4. */
#include "gen/tables/patches/cover.h"

#include "gen/emit/literal.h"

#include <inttypes.h>

static void add_patch(buffer *text, const ct_patch *p)
{
    buffer_add(text, "    {");
    add_doubles(text, (const double[]){p->re, p->im, p->scale, p->reach}, 4);
    buffer_add(text, ", {");
    add_doubles(text, p->error, 3);
    buffer_add(text, "},\n     ");
    add_doubles(text, (const double[]){p->derivative_error, p->variation, p->slope, p->curvature},
                4);
    buffer_printf(text, ", %" PRId64 ", %" PRIu32 ", %" PRIu32 ", %" PRIu32 "},\n", p->exponent,
                  p->first_term, p->quick_count, p->term_count);
}

static void add_term(buffer *text, const ct_patch_term *t)
{
    buffer_add(text, "    {");
    add_doubles(text, (const double[]){t->re, t->im, t->re_low, t->im_low, t->rad}, 5);
    buffer_add(text, "},\n");
}

/* Each array is one field, which m4 copies faster than it expands thousands of rows. */
static void emit_table(emitter *e, const patch_cover *cover, int derivative)
{
    const ct_patches table = patch_cover_table(cover, derivative);
    buffer patches = {0}, terms = {0};
    for (size_t i = 0; i < cover->patches[derivative].size / sizeof *table.patches; i++)
        add_patch(&patches, table.patches + i);
    for (size_t i = 0; i < cover->terms[derivative].size / sizeof *table.terms; i++)
        add_term(&terms, table.terms + i);
    emit_row(e, "tables", "%s", derivative == 0 ? "" : "_derivative");
    emit_field(e, "%d, %" PRId32 ", %s, %s", table.format, table.whole,
               literal_interval(table.re.lo, table.re.hi).text,
               literal_interval(table.im.lo, table.im.hi).text);
    emit_field(e, "%s", buffer_text(&patches));
    emit_field(e, "%s", buffer_text(&terms));
    buffer_clear(&patches);
    buffer_clear(&terms);
}

void emit_patches(emitter *e, const patch_cover *cover)
{
    const ct_patches table = patch_cover_table(cover, 0);
    emit_value(e, "domain", "[%.17g, %.17g] + [%.17g, %.17g] i", table.re.lo, table.re.hi,
               table.im.lo, table.im.hi);
    for (int d = 0; d < 2; d++) {
        emit_value(e, d == 0 ? "pieces" : "derivative_pieces", "%zu",
                   cover->patches[d].size / sizeof *table.patches);
        emit_table(e, cover, d);
    }
    emit_value(e, "kibibytes", "%zu", (patch_cover_bytes(cover) + 1023) / 1024);
    for (size_t i = 0; i < cover->cuts.size / sizeof *table.cuts; i++) {
        const ct_patch_cut cut = table.cuts[i];
        emit_row(e, "cuts", "{%s, %" PRId32 ", {%" PRId32 ", %" PRId32 "}}",
                 literal_double(cut.at).text, cut.axis, cut.parts[0], cut.parts[1]);
    }
}
