/* The confluent hypergeometric functions; certab/confluent.h says what they mean. */
#ifndef CT_FUNCTIONS_CONFLUENT_CONFLUENT_H
#define CT_FUNCTIONS_CONFLUENT_CONFLUENT_H

#include "runtime/functions/kernels.h"

#define CT_CONFLUENT(name)                                                                         \
    ct_scaled name(ct_scaled a, ct_scaled b, ct_scaled z, ct_precision precision) CT_KERNEL(name)

/* Sound for any radii, but tuned for tiny ones. They set the flag and the axis. CT_QUICK may stop
 * at about 54 bits. The last is z^a U. */
CT_CONFLUENT(narrow_hyp1f1);
CT_CONFLUENT(narrow_hyp1f1_regularized);
CT_CONFLUENT(narrow_hyperu);
CT_CONFLUENT(narrow_hyperu_scaled);

#endif
