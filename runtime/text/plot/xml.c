#include "runtime/text/plot/xml.h"

#include <stdbool.h>
#include <string.h>

/* The bytes of the character beyond ASCII that starts the text, or 0 if XML does not allow it. */
static size_t sequence_length(const unsigned char *text)
{
    static const unsigned least[] = {0, 0, 0x80, 0x800, 0x10000};
    if (text[0] < 0xC0 || text[0] >= 0xF8)
        return 0;
    const size_t length = text[0] < 0xE0 ? 2 : text[0] < 0xF0 ? 3 : 4;
    unsigned code = text[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((text[i] & 0xC0) != 0x80)
            return 0;
        code = code << 6 | (text[i] & 0x3FU);
    }
    const bool reserved = (code >= 0xD800 && code <= 0xDFFF) || code == 0xFFFE || code == 0xFFFF;
    return code < least[length] || code > 0x10FFFF || reserved ? 0 : length;
}

static size_t write_character(FILE *out, const unsigned char *text)
{
    if (*text >= 0x80) {
        const size_t length = sequence_length(text);
        if (length > 0)
            return fwrite(text, 1, length, out), length;
        fputs("&#xFFFD;", out);
    } else if (strchr("<>&\"'", *text)) {
        fprintf(out, "&#%d;", *text);
    } else {
        fputc(*text < ' ' ? ' ' : *text, out);
    }
    return 1;
}

void xml_write_text(FILE *out, const char *text, size_t most)
{
    for (; *text && most > 0; most--)
        text += write_character(out, (const unsigned char *)text);
    if (*text)
        fputs("&#x2026;", out);
}
