/* The public gamma functions. */
#include "runtime/functions/entries.h"

#define FAMILIES GAMMA_FAMILY
#define FORM_interval INTERVAL_ENTRY
#define FORM_disc DISC_ENTRY
#define FORM_array ARRAY_ENTRY
#include "runtime/functions/list.def"
