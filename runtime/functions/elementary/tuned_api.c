/* The public functions on intervals that have a path in plain doubles. */
#include "runtime/functions/entries.h"

#define FAMILIES TUNED_FAMILY
#define FORM_interval INTERVAL_ENTRY
#define FORM_array ARRAY_ENTRY
#include "runtime/functions/list.def"
