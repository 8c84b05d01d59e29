#include "config.h"

#include "gen/emit/emitter.h"

#include "gen/emit/output.h"
#include "gen/emit/quote.h"
#include "gen/emit/template.h"
#include "gen/support/flint.h"

#include <string.h>

/* A list is one macro whose body calls emit_row_ for each row. That takes linear time, where
 * m4's usual recursion over $@ takes quadratic. */
typedef struct {
    buffer name;
    buffer calls; /* without the last closing parenthesis */
    size_t row_count;
} row_list;

struct emitter {
    buffer name, template_path, values;
    row_list *lists;
    size_t list_count, latest_list;
};

__attribute__((format(printf, 2, 0))) static void add_argument(buffer *out, const char *format,
                                                               va_list arguments)
{
    buffer text = {0};
    buffer_vprintf(&text, format, arguments);
    quote_for_m4(out, buffer_text(&text));
    buffer_clear(&text);
}

void emit_value(emitter *e, const char *key, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    buffer_printf(&e->values, "m4_define(<%%value:%s%%>,", key);
    add_argument(&e->values, format, arguments);
    buffer_add_char(&e->values, ')');
    va_end(arguments);
}

void emit_text(emitter *e, const char *key, const char *text)
{
    buffer quoted = {0};
    quote_for_c(&quoted, text);
    emit_value(e, key, "%s", buffer_text(&quoted));
    buffer_clear(&quoted);
}

static size_t find_list(emitter *e, const char *name)
{
    for (size_t i = e->list_count; i-- > 0;)
        if (strcmp(buffer_text(&e->lists[i].name), name) == 0)
            return i;
    e->lists = flint_realloc(e->lists, (e->list_count + 1) * sizeof *e->lists);
    e->lists[e->list_count] = (row_list){0};
    buffer_add(&e->lists[e->list_count].name, name);
    return e->list_count++;
}

void emit_row(emitter *e, const char *list, const char *format, ...)
{
    e->latest_list = find_list(e, list);
    row_list *const rows = &e->lists[e->latest_list];
    buffer_add(&rows->calls, rows->row_count++ > 0 ? ")emit_between_()emit_row_(" : "emit_row_(");
    va_list arguments;
    va_start(arguments, format);
    add_argument(&rows->calls, format, arguments);
    va_end(arguments);
}

void emit_field(emitter *e, const char *format, ...)
{
    buffer *const calls = &e->lists[e->latest_list].calls;
    buffer_add_char(calls, ',');
    va_list arguments;
    va_start(arguments, format);
    add_argument(calls, format, arguments);
    va_end(arguments);
}

static void define_names(emitter *e, const char *name)
{
    buffer upper = {0};
    for (const char *c = name; *c != '\0'; c++)
        buffer_add_char(&upper, (char)(*c >= 'a' && *c <= 'z' ? *c - 'a' + 'A' : *c));
    emit_value(e, "name", "%s", name);
    emit_value(e, "NAME", "%s", buffer_text(&upper));
    buffer_clear(&upper);
}

static void define_command(emitter *e, const char *const command[])
{
    buffer line = {0};
    for (size_t i = 0; command[i] != NULL; i++) {
        buffer_add(&line, i > 0 ? " " : "");
        quote_for_shell(&line, command[i]);
    }
    emit_value(e, "banner_command", "%s", buffer_text(&line));
    emit_text(e, "command", buffer_text(&line));
    buffer_clear(&line);
}

emitter *emitter_new(const char *template_name, const char *name, const char *const command[])
{
    emitter *const e = flint_calloc(1, sizeof *e);
    buffer_add(&e->name, name);
    template_find(&e->template_path, template_name);
    emit_value(e, "version", "%s", PACKAGE_VERSION);
    define_names(e, name);
    define_command(e, command);
    return e;
}

void emitter_use_template(emitter *e, const char *path)
{
    buffer_clear(&e->template_path);
    buffer_add(&e->template_path, path);
}

void emitter_free(emitter *e)
{
    if (e == NULL)
        return;
    for (size_t i = 0; i < e->list_count; i++) {
        buffer_clear(&e->lists[i].name);
        buffer_clear(&e->lists[i].calls);
    }
    flint_free(e->lists);
    buffer_clear(&e->name);
    buffer_clear(&e->template_path);
    buffer_clear(&e->values);
    flint_free(e);
}

static void define_list(buffer *out, const row_list *rows)
{
    const char *const name = buffer_text(&rows->name);
    buffer_printf(out, "m4_define(<%%count:%s%%>,%zu)m4_define(<%%rows:%s%%>,<%%", name,
                  rows->row_count, name);
    buffer_add(out, buffer_text(&rows->calls));
    buffer_add(out, ")%>)");
}

bool emitter_write(const emitter *e, const char *folder, bool force, ct_error *error)
{
    const char *const path = buffer_text(&e->template_path);
    buffer definitions = {0}, output = {0}, header = {0}, source = {0};
    buffer_add(&definitions, buffer_text(&e->values));
    for (size_t i = 0; i < e->list_count; i++)
        define_list(&definitions, &e->lists[i]);
    bool good = template_expand(&output, path, &definitions, error);
    buffer_clear(&definitions);
    if (good)
        unquote_m4_output(&header, &source, &output);
    buffer_clear(&output);
    if (good && header.size + source.size == 0)
        good = ct_fail(error, "m4 gave no output for the template %.180s", path);
    good = good && output_write(folder, buffer_text(&e->name), &header, &source, force, error);
    buffer_clear(&header);
    buffer_clear(&source);
    return good;
}
