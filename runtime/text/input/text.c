#include "runtime/text/input/text.h"

#include "runtime/formulas/syntax/error.h"
#include "runtime/formulas/syntax/numeral.h"
#include "runtime/text/input/numbers.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool read_stream(char **bytes, size_t *size, FILE *stream, ct_error *error)
{
    const size_t limit = (size_t)INPUT_MAX_MEBIBYTES << 20;
    for (size_t room = 1 << 16; *size <= limit; room *= 2) {
        char *const grown = realloc(*bytes, room + 1);
        if (grown == NULL)
            return ct_fail(error, "out of memory");
        *bytes = grown;
        *size += fread(grown + *size, 1, room + 1 - *size, stream);
        if (ferror(stream))
            return ct_fail(error, "cannot read: %s", strerror(errno));
        if (*size <= room)
            return true;
    }
    return ct_fail(error, "a file of numbers may have at most %d MiB", INPUT_MAX_MEBIBYTES);
}

char *text_load(size_t *size, const char *path, ct_error *error)
{
    FILE *const stream = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (stream == NULL) {
        (void)ct_fail(error, "cannot open: %s", strerror(errno));
        return NULL;
    }
    char *bytes = NULL;
    *size = 0;
    if (!read_stream(&bytes, size, stream, error)) {
        free(bytes);
        bytes = NULL;
    }
    if (stream != stdin)
        fclose(stream);
    return bytes;
}

typedef struct {
    const unsigned char *at, *end;
    size_t unit; /* bytes in a code unit: 1, 2 or 4 */
    bool big_endian;
} decoder;

enum { END_OF_TEXT = 0x110000, IGNORED, NARROW_SPACE };

/* Without a byte-order mark, UTF-16 shows in the zero bytes of its first two characters. */
static decoder start_decoder(const char *bytes, size_t size)
{
    const unsigned char *const b = (const unsigned char *)bytes;
    decoder d = {b, b + size, 1, false};
    if (size >= 4 && (memcmp(b, "\xFF\xFE\0\0", 4) == 0 || memcmp(b, "\0\0\xFE\xFF", 4) == 0))
        d.unit = 4;
    else if ((size >= 2 && (memcmp(b, "\xFF\xFE", 2) == 0 || memcmp(b, "\xFE\xFF", 2) == 0)) ||
             (size >= 4 && ((b[0] == 0 && b[2] == 0) || (b[1] == 0 && b[3] == 0))))
        d.unit = 2;
    d.big_endian = d.unit > 1 && (b[0] == 0 || b[0] == 0xFE);
    return d;
}

static uint32_t next_unit(decoder *d)
{
    uint32_t code = 0;
    for (size_t i = 0; i < d->unit; i++)
        code = code << 8 | d->at[d->big_endian ? i : d->unit - 1 - i];
    d->at += d->unit;
    return code;
}

/* A byte that is no UTF-8 is taken as Latin-1. That can misspell a name, but makes no digit. */
static uint32_t finish_utf8(decoder *d, uint32_t lead)
{
    const size_t more = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    if (lead < 0xC2 || (size_t)(d->end - d->at) < more)
        return lead;
    uint32_t code = lead & (0x3FU >> more);
    for (size_t i = 0; i < more; i++) {
        if ((d->at[i] & 0xC0) != 0x80)
            return lead;
        code = code << 6 | (d->at[i] & 0x3FU);
    }
    if (code < 0x80 || code >= END_OF_TEXT)
        return lead;
    d->at += more;
    return code;
}

static uint32_t next_code(decoder *d)
{
    if (d->at == d->end)
        return END_OF_TEXT;
    const uint32_t code = next_unit(d);
    if (d->unit == 1)
        return finish_utf8(d, code);
    if (d->unit == 2 && code >> 10 == 0xD800 >> 10 && d->at < d->end) {
        decoder ahead = *d;
        const uint32_t low = next_unit(&ahead);
        if (low >> 10 == 0xDC00 >> 10) {
            *d = ahead;
            return 0x10000 + ((code & 0x3FF) << 10 | (low & 0x3FF));
        }
    }
    return code < END_OF_TEXT ? code : 0xFFFD;
}

static uint32_t plain_form(uint32_t code)
{
    static const struct {
        uint32_t first, last, plain;
    } forms[] = {
        {'\v', '\f', ' '},         {0xA0, 0xA0, NARROW_SPACE}, {0x2000, 0x200A, NARROW_SPACE},
        {0x200B, 0x200F, IGNORED}, {0x2010, 0x2013, '-'},      {0x2018, 0x2019, '\''},
        {0x201C, 0x201D, '"'},     {0x2028, 0x2029, '\n'},     {0x202F, 0x202F, NARROW_SPACE},
        {0x2044, 0x2044, '/'},     {0x2212, 0x2212, '-'},      {0x3000, 0x3000, ' '},
        {0xFEFF, 0xFEFF, IGNORED},
    };
    if (code >= ' ' && code < 0x80)
        return code;
    for (size_t i = 0; i < sizeof forms / sizeof forms[0]; i++)
        if (code >= forms[i].first && code <= forms[i].last)
            return forms[i].plain;
    return code >= 0xFF01 && code <= 0xFF5E ? code - 0xFF01 + '!' : code; /* full-width ASCII */
}

static char *put_utf8(char *out, uint32_t code)
{
    const unsigned more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    *out++ = (char)(more == 0 ? code : (0xFF80U >> more & 0xFF) | code >> 6 * more);
    for (unsigned i = more; i-- > 0;)
        *out++ = (char)(0x80 | (code >> 6 * i & 0x3F));
    return out;
}

static bool transcode(char *text, decoder d, ct_error *error)
{
    enum { DOS_END_MARK = 0x1A };
    if ((size_t)(d.end - d.at) % d.unit != 0)
        return ct_fail(error, "the UTF-%zu text ends in the middle of a character", 8 * d.unit);
    char *out = text;
    uint32_t previous = 0;
    for (uint32_t code = plain_form(next_code(&d)), next; code != END_OF_TEXT; code = next) {
        next = plain_form(next_code(&d));
        if (code == IGNORED || (code == '\r' && (next == '\n' || next == '\r')) ||
            (code == DOS_END_MARK && next == END_OF_TEXT))
            continue;
        if (code == NARROW_SPACE)
            code = previous - '0' < 10 && next - '0' < 10 ? TEXT_GROUP_MARK : ' ';
        if (code == '\r')
            code = '\n';
        if (code < ' ' && code != '\n' && code != '\t')
            return ct_fail_on_line(error, 1 + text_count_lines(text, out),
                                   "this is not text (it has the control character 0x%02X); "
                                   "unpack an archive, or save a spreadsheet as CSV",
                                   (unsigned)code);
        out = put_utf8(out, code);
        previous = code;
    }
    *out = '\0';
    return true;
}

char *text_decode(const char *bytes, size_t size, ct_error *error)
{
    char *const text = calloc(size + 1, 2); /* Latin-1 grows most: one byte becomes two */
    if (text == NULL ? ct_fail(error, "out of memory")
                     : transcode(text, start_decoder(bytes, size), error))
        return text;
    free(text);
    return NULL;
}

const char *text_closing_quote(const char *quote)
{
    const char *close = strchr(quote + 1, '"');
    while (close != NULL && close[1] == '"')
        close = strchr(close + 2, '"');
    return close;
}

const char *text_next_line(const char *at)
{
    at += strcspn(at, "\n");
    return at + (*at == '\n');
}

size_t text_count_lines(const char *from, const char *to)
{
    size_t count = 0;
    for (; from < to; from++)
        count += *from == '\n';
    return count;
}

bool text_parse_integer(long *result, const char *text, size_t length)
{
    const size_t minus = ct_minus_scan(text, length);
    const size_t start = length > 0 && text[0] == '+' ? 1 : minus;
    long size = 0;
    for (size_t i = start; i < length; i++) {
        if (text[i] < '0' || text[i] > '9')
            return false;
        const int digit = text[i] - '0';
        size = size > (LONG_MAX - digit) / 10 ? LONG_MAX : 10 * size + digit;
    }
    *result = minus > 0 ? -size : size;
    return start < length;
}
