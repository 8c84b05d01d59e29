#include "gen/emit/emitter.h"
#include "gen/emit/quote.h"
#include "tests/support/harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Texts are all triples of these. */
static const char *const pieces[] = {
    "<%", "%>", "<",       "%", "m4_dnl",  "emit_header", "m4_m4exit(3)", "$1",   ",", "(",
    ")",  "\n", "\001401", "#", "`",       " ",           "m4",           "_dnl", "*", "/",
    "?",  "\\", "\"",      "'", "\xC3\xA9"};
enum { PIECES = COUNT(pieces), TEXTS = PIECES * PIECES * PIECES };

static void make_text(buffer *text, size_t number)
{
    buffer_clear(text);
    for (int i = 0; i < 3; i++, number /= PIECES)
        buffer_add(text, pieces[number % PIECES]);
}

static emitter *new_emitter(void)
{
    static const char *const command[] = {"test", NULL};
    return emitter_new("unused", "out", command);
}

/* Frees the emitter. */
static void expect_output(emitter *e, const char *template, const char *wanted)
{
    char folder[] = "emit-XXXXXX", template_path[32], output_path[32];
    expect(mkdtemp(folder) != NULL, "no folder");
    snprintf(template_path, sizeof template_path, "%s/in.m4", folder);
    snprintf(output_path, sizeof output_path, "%s/out.c", folder);
    FILE *file = fopen(template_path, "w");
    expect(file != NULL && fputs(template, file) >= 0 && fclose(file) == 0, "no template");
    emitter_use_template(e, template_path);
    ct_error error;
    expect(emitter_write(e, folder, false, &error), "%s", error.message);
    emitter_free(e);
    file = fopen(output_path, "r");
    expect(file != NULL, "no output");
    for (const char *c = wanted; *c != '\0'; c++)
        expect(fgetc(file) == (unsigned char)*c, "differs at '%.40s'", c);
    expect(fgetc(file) == EOF, "too long");
    fclose(file);
    expect(unlink(template_path) == 0 && unlink(output_path) == 0 && rmdir(folder) == 0, "litter");
}

TEST(text_survives_a_template_that_quotes_nothing)
{
    emitter *const e = new_emitter();
    buffer text = {0}, wanted = {0};
    for (size_t i = 0; i < TEXTS; i++) {
        make_text(&text, i);
        emit_row(e, "texts", "[%s]", buffer_text(&text));
        buffer_printf(&wanted, "[%s]\n", buffer_text(&text));
    }
    expect_output(e, "m4_define(again, $1)emit_rows(texts, <%again(again($1))\n%>)",
                  buffer_text(&wanted));
    buffer_clear(&text);
    buffer_clear(&wanted);
}

TEST(lists_interleave_and_nest)
{
    emitter *const e = new_emitter();
    emit_row(e, "groups", "a");
    emit_row(e, "in_a", "1");
    emit_row(e, "groups", "b");
    emit_row(e, "in_a", "2");
    emit_field(e, "x");
    expect_output(e,
                  "m4_define(<%item%>, <%$1$2%>)"
                  "m4_define(<%items%>, <%emit_rows(<%in_$1%>, m4_defn(<%item%>), +)%>)"
                  "emit_rows(<%groups%>, <%$1=items($1)/emit_count(in_$1)%>, <%, %>)",
                  "a=1+2x/2, b=/0");
}

static void expect_safe_in_comment(const char *text)
{
    expect(!strstr(text, "*/") && !strstr(text, "/*") && !strstr(text, "??") && !strchr(text, '\n'),
           "%s", text);
}

static void expect_string_literal(const char *quoted, const char *text)
{
    for (const char *c = quoted; *c != '\0'; c++, text++) {
        int byte = (unsigned char)*c;
        expect(byte != '"', "%s", quoted);
        if (c[0] == '\\' && c[1] == '"') {
            byte = (unsigned char)*++c;
        } else if (c[0] == '\\') {
            byte = 64 * (c[1] - '0') + 8 * (c[2] - '0') + c[3] - '0';
            c += 3;
        }
        expect(byte == (unsigned char)*text, "%s", quoted);
    }
    expect(*text == '\0', "%s", quoted);
}

TEST(text_cannot_leave_a_comment_or_a_string)
{
    buffer text = {0}, quoted = {0};
    for (size_t i = 0; i < TEXTS; i++) {
        make_text(&text, i);
        buffer_add(&quoted, "*");
        quote_for_c(&quoted, buffer_text(&text));
        expect_string_literal(buffer_text(&quoted) + 1, buffer_text(&text));
        buffer_add(&quoted, "/ ");
        quote_for_shell(&quoted, buffer_text(&text));
        expect_safe_in_comment(buffer_text(&quoted));
        buffer_clear(&quoted);
    }
    buffer_clear(&text);
}
