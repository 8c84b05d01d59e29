/* The confluent hypergeometric functions; certab/confluent.h says what they mean. */
#ifndef CT_FUNCTIONS_CONFLUENT_CONFLUENT_H
#define CT_FUNCTIONS_CONFLUENT_CONFLUENT_H

#include "runtime/core/scaled.h"
#include "runtime/functions/elementary/real.h"

#define CT_CONFLUENT(name)                                                                         \
    ct_scaled name(ct_scaled a, ct_scaled b, ct_scaled z, ct_precision precision) CT_KERNEL(name)

/* Sound for any radii, but tuned for tiny ones. They set the flag and the axis. CT_QUICK may stop
 * at about 54 bits. The last is z^a U. */
CT_CONFLUENT(narrow_hyp1f1);
CT_CONFLUENT(narrow_hyp1f1_regularized);
CT_CONFLUENT(narrow_hyperu);
CT_CONFLUENT(narrow_hyperu_scaled);

/* For any radii. */
CT_CONFLUENT(scaled_hyp1f1);
CT_CONFLUENT(scaled_hyp1f1_regularized);
CT_CONFLUENT(scaled_hyperu);
CT_CONFLUENT(scaled_hyperu_scaled);

#define CT_CONFLUENT_ON(type, name) type name(type a, type b, type z) CT_KERNEL(name)

CT_CONFLUENT_ON(ct_interval, interval_hyp1f1);
CT_CONFLUENT_ON(ct_interval, interval_hyp1f1_regularized);
CT_CONFLUENT_ON(ct_interval, interval_hyperu);
CT_CONFLUENT_ON(ct_interval, interval_hyperu_scaled);

CT_CONFLUENT_ON(ct_disc, disc_hyp1f1);
CT_CONFLUENT_ON(ct_disc, disc_hyp1f1_regularized);
CT_CONFLUENT_ON(ct_disc, disc_hyperu);
CT_CONFLUENT_ON(ct_disc, disc_hyperu_scaled);

#endif
