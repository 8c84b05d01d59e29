#include "gen/cli/common/print.h"

#include "gen/support/rational.h"

void print_buffer(buffer *text)
{
    fputs(buffer_text(text), stdout);
    buffer_clear(text);
}

void json_buffer(json_writer *json, const char *key, buffer *text)
{
    json_string(json, key, buffer_text(text));
    buffer_clear(text);
}

const char *json_join_key(char key[JSON_KEY_SIZE], const char *name, const char *suffix)
{
    snprintf(key, JSON_KEY_SIZE, "%s%s", name, suffix);
    return key;
}

void json_rational(json_writer *json, const char *key, const fmpq_t x)
{
    buffer text = {0};
    buffer_add_rational(&text, x);
    json_buffer(json, key, &text);
}

void json_bounds(json_writer *json, const char *prefix, const arb_t x, slong digits)
{
    buffer text = {0};
    decimal_add_lower(&text, x, digits);
    json_buffer(json, JSON_KEY(prefix, "lo"), &text);
    decimal_add_upper(&text, x, digits);
    json_buffer(json, JSON_KEY(prefix, "hi"), &text);
}

void json_disc(json_writer *json, const char *name, const acb_t z, slong digits, slong spare)
{
    decimal_disc disc;
    decimal_disc_init(&disc, z, digits, spare);
    json_buffer(json, name ? name : "re", &disc.re);
    json_buffer(json, name ? JSON_KEY(name, "_im") : "im", &disc.im);
    json_buffer(json, name ? JSON_KEY(name, "_rad") : "rad", &disc.rad);
}
