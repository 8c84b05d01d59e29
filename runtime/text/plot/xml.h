/* Any bytes as the text of an XML element or attribute. */
#ifndef CT_TEXT_PLOT_XML_H
#define CT_TEXT_PLOT_XML_H

#include <stdio.h>

/* Markup is escaped, control characters become spaces, and what is not UTF-8 becomes U+FFFD.
 * After `most` characters an ellipsis stands for the rest. */
void xml_write_text(FILE *out, const char *text, size_t most);

#endif
