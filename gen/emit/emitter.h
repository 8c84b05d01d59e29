/* An emitter collects values and rows, and a template turns them into NAME.h and NAME.c.
 *
 *     emit_value(e, "degree", "%ld", n);          emit_value(<%degree%>)
 *     emit_text(e, "equation", equation);         emit_value(<%equation%>)
 *     emit_row(e, "terms", "%ld", k);             emit_rows(<%terms%>, <%    {$1, $2},
 *     emit_field(e, "%s", literal_fmpz(c).text);  %>)
 *
 * Whatever is given reaches the output unchanged and is never expanded, so a value may be a piece
 * of C. Commands get their emitter from gen/cli/common/emit.h; doc/reference/templates.md describes
 * templates. */
#ifndef GEN_EMIT_EMITTER_H
#define GEN_EMIT_EMITTER_H

#include "runtime/formulas/syntax/error.h"

typedef struct emitter emitter;

/* `name` has passed emit_name_fault. `command`, for the banner, ends with a null. */
emitter *emitter_new(const char *template_name, const char *name, const char *const command[]);
void emitter_free(emitter *e);

/* Uses the file at `path` instead of the named template. */
void emitter_use_template(emitter *e, const char *path);

void emit_value(emitter *e, const char *key, const char *format, ...) CT_PRINTF(3);

/* A value from a user's text, escaped for a C comment or the inside of a string literal. */
void emit_text(emitter *e, const char *key, const char *text);

/* Adds a row to a list, with its first field. Lists may be filled in any order. */
void emit_row(emitter *e, const char *list, const char *format, ...) CT_PRINTF(3);

/* Adds a further field to the latest row. */
void emit_field(emitter *e, const char *format, ...) CT_PRINTF(2);

/* Writes the files that the template fills, all or none, creating the folder if need be.
 * output_write explains `force`. */
bool emitter_write(const emitter *e, const char *folder, bool force, ct_error *error);

#endif
