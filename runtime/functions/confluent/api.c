/* The public confluent functions. */
#include "runtime/functions/entries.h"

#define FAMILIES CONFLUENT_FAMILY
#define FORM_interval INTERVAL_ENTRY
#define FORM_disc DISC_ENTRY
#include "runtime/functions/list.def"
