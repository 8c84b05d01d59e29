/* The JSON writer of both programs. It streams, and knows the commas, brackets and escapes:
 *
 *     json_writer json = json_begin(stdout);           {"values": [
 *     json_array(&json, "values");                       "1/2"]}
 *     json_string(json_line(&json, 2), NULL, "1/2");
 *     json_finish(&json);
 *
 * The key is null for an element of an array. A failure to write shows in ferror. */
#ifndef CT_TEXT_OUTPUT_JSON_H
#define CT_TEXT_OUTPUT_JSON_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef struct {
    FILE *out;
    unsigned depth;  /* of the open brackets, at most 64 */
    uint64_t arrays; /* a bit for each, the innermost lowest */
    bool empty;      /* the innermost has nothing in it yet */
    bool breaks;     /* see json_line */
    int indent;
} json_writer;

/* A document is one object. json_finish closes all that is open, and ends the line. */
json_writer json_begin(FILE *out);
void json_finish(json_writer *json);

void json_object(json_writer *json, const char *key);
void json_array(json_writer *json, const char *key);
void json_close(json_writer *json);

/* Puts the next value or closing bracket on a new line. Returns `json`. */
json_writer *json_line(json_writer *json, int indent);

/* The text is UTF-8. */
void json_string(json_writer *json, const char *key, const char *text);
/* For a user's text, or a message cut short, which may have any encoding. */
void json_foreign_string(json_writer *json, const char *key, const char *text);
/* The text is a valid number. */
void json_number(json_writer *json, const char *key, const char *text);
void json_integer(json_writer *json, const char *key, intmax_t value);
void json_bool(json_writer *json, const char *key, bool value);
void json_null(json_writer *json, const char *key);

/* Opens an object if it `exists`, and otherwise writes null. Returns `exists`. */
static inline bool json_object_or_null(json_writer *json, const char *key, bool exists)
{
    (exists ? json_object : json_null)(json, key);
    return exists;
}

#endif
