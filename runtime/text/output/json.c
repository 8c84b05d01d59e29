#include "runtime/text/output/json.h"

#include "runtime/text/input/text.h"

#include <stdlib.h>
#include <string.h>

static void put_gap(json_writer *json, const char *within_line)
{
    if (json->breaks)
        fprintf(json->out, "\n%*s", json->indent, "");
    else
        fputs(within_line, json->out);
    json->breaks = json->empty = false;
}

/* Bytes that are not UTF-8 are taken as Latin-1. */
static void put_string(FILE *out, const char *text, bool is_utf8)
{
    putc('"', out);
    for (; *text != '\0'; text++) {
        const unsigned char byte = (unsigned char)*text;
        if (byte == '"' || byte == '\\')
            putc('\\', out);
        if (byte < ' ' || (byte >= 0x80 && !is_utf8))
            fprintf(out, "\\u%04x", byte);
        else
            putc(byte, out);
    }
    putc('"', out);
}

/* Writes all that precedes a value, and returns the stream for it. */
static FILE *start_value(json_writer *json, const char *key)
{
    fputs(json->empty ? "" : ",", json->out);
    put_gap(json, json->empty ? "" : " ");
    if (key != NULL) {
        put_string(json->out, key, true);
        fputs(": ", json->out);
    }
    return json->out;
}

static void open_bracket(json_writer *json, const char *key, bool is_array)
{
    putc(is_array ? '[' : '{', start_value(json, key));
    json->arrays = json->arrays << 1 | is_array;
    json->depth++;
    json->empty = true;
}

void json_object(json_writer *json, const char *key)
{
    open_bracket(json, key, false);
}

void json_array(json_writer *json, const char *key)
{
    open_bracket(json, key, true);
}

void json_close(json_writer *json)
{
    put_gap(json, "");
    putc(json->arrays & 1 ? ']' : '}', json->out);
    json->arrays >>= 1;
    json->depth--;
}

json_writer json_begin(FILE *out)
{
    json_writer json = {.out = out, .empty = true};
    json_object(&json, NULL);
    return json;
}

void json_finish(json_writer *json)
{
    while (json->depth > 0)
        json_close(json);
    putc('\n', json->out);
}

json_writer *json_line(json_writer *json, int indent)
{
    json->breaks = true;
    json->indent = indent;
    return json;
}

void json_string(json_writer *json, const char *key, const char *text)
{
    put_string(start_value(json, key), text, true);
}

void json_foreign_string(json_writer *json, const char *key, const char *text)
{
    char *const decoded = text_decode(text, strlen(text), NULL);
    put_string(start_value(json, key), decoded != NULL ? decoded : text, decoded != NULL);
    free(decoded);
}

void json_number(json_writer *json, const char *key, const char *text)
{
    fputs(text, start_value(json, key));
}

void json_integer(json_writer *json, const char *key, intmax_t value)
{
    fprintf(start_value(json, key), "%jd", value);
}

void json_bool(json_writer *json, const char *key, bool value)
{
    fputs(value ? "true" : "false", start_value(json, key));
}

void json_null(json_writer *json, const char *key)
{
    fputs("null", start_value(json, key));
}
