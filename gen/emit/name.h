/* The names under which code can be emitted. */
#ifndef GEN_EMIT_NAME_H
#define GEN_EMIT_NAME_H

#include <stdbool.h>

enum { EMIT_MAX_NAME_LENGTH = 200 };

/* Null for a usable name; otherwise why not, to follow the name in a message. */
const char *emit_name_fault(const char *name);

/* Whether the headers of libcertab have the name. Its own tables, such as ct_ai, are not there. */
bool emit_name_is_public(const char *name);

#endif
