#include "runtime/text/command/ends.h"

#include "runtime/formulas/syntax/expression.h"
#include "runtime/text/input/text.h"

#include <string.h>

bool cli_split_ranges(cli_span ends[], size_t ranges, const char *text)
{
    const size_t length = strlen(text);
    size_t at = 0;
    for (size_t i = 0; i < 2 * ranges; i++) {
        ends[i] = (cli_span){at, ct_length_before(text + at, length - at, ",")};
        const size_t dots = ct_length_before(text + at, ends[i].length, "..");
        const bool dotted = dots < ends[i].length;
        /* 0...5 could end at 5 or at .5. */
        if (dotted && (i % 2 == 1 || text[at + dots + 2] == '.'))
            return false;
        ends[i].length = dots;
        at += dots;
        if (at == length)
            return i + 1 == 2 * ranges;
        at += dotted ? 2 : 1;
    }
    return false;
}

static bool parse_end(long *result, const char *text, cli_span end)
{
    for (; end.length > 0 && text[end.offset] == ' '; end.length--)
        end.offset++;
    while (end.length > 0 && text[end.offset + end.length - 1] == ' ')
        end.length--;
    return text_parse_integer(result, text + end.offset, end.length);
}

bool cli_parse_integer_range(cli_integer_range *range, const char *text)
{
    cli_span ends[2];
    range->single = !cli_split_ranges(ends, 1, text);
    if (range->single)
        ends[0] = ends[1] = (cli_span){0, strlen(text)};
    range->last_text = text + ends[1].offset;
    return parse_end(&range->first, text, ends[0]) && parse_end(&range->last, text, ends[1]);
}
