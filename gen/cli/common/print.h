/* Printing the generator's numbers. In JSON they are strings. */
#ifndef GEN_CLI_COMMON_PRINT_H
#define GEN_CLI_COMMON_PRINT_H

#include "gen/support/decimal.h"
#include "runtime/text/output/json.h"

/* These two leave the buffer empty. */
void print_buffer(buffer *text);
void json_buffer(json_writer *json, const char *key, buffer *text);

void json_rational(json_writer *json, const char *key, const fmpq_t x);
/* The members PREFIXlo and PREFIXhi, rounded outwards. */
void json_bounds(json_writer *json, const char *prefix, const arb_t x, slong digits);
/* The members re, im and rad, or NAME, NAME_im and NAME_rad; see decimal_disc_init. */
void json_disc(json_writer *json, const char *name, const acb_t z, slong digits, slong spare);

/* The key NAME + SUFFIX, which lasts to the end of the block. */
#define JSON_KEY(name, suffix) json_join_key((char[JSON_KEY_SIZE]){0}, name, suffix)
enum { JSON_KEY_SIZE = 32 };
const char *json_join_key(char key[JSON_KEY_SIZE], const char *name, const char *suffix);

#endif
