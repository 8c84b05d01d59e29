/* Adding to a buffer in inner loops. These write no final null, so buffer_text does not apply. */
#ifndef GEN_COMBINATORICS_LISTING_APPEND_H
#define GEN_COMBINATORICS_LISTING_APPEND_H

#include "gen/support/buffer.h"
#include "gen/support/flint.h"

#include <string.h>

void append_capacity(buffer *out, size_t room);

/* The end of the text, with so much room after it. */
static inline char *append_room(buffer *out, size_t room)
{
    if (out->capacity - out->size <= room)
        append_capacity(out, room);
    return out->bytes + out->size;
}

static inline void append_buffer(buffer *out, const buffer *more)
{
    if (more->size > 0)
        memcpy(append_room(out, more->size), more->bytes, more->size);
    out->size += more->size;
}

static inline void append_char(buffer *out, char character)
{
    *append_room(out, 1) = character;
    out->size++;
}

/* For a few characters, where strlen and memcpy cost more than they save. Null is empty. */
static inline void append_text(buffer *out, const char *text)
{
    for (; text != NULL && *text != '\0'; text++)
        append_char(out, *text);
}

void append_unsigned(buffer *out, ulong number);

/* The digits without the sign. */
void append_magnitude(buffer *out, const fmpz_t number);

#endif
