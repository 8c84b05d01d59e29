#include "runtime/text/input/cell.h"

#include "runtime/formulas/syntax/numeral.h"
#include "runtime/text/input/text.h"

#include <limits.h>
#include <string.h>
#include <strings.h>

int cell_excerpt_length(input_cell cell)
{
    uint32_t length = cell.length < 32 ? cell.length : 32;
    while (length > 0 && length < cell.length && (cell.text[length] & 0xC0) == 0x80)
        length--;
    return (int)length;
}

input_cell cell_trimmed(const char *start, const char *end, size_t line)
{
    for (; start < end && text_is_one_of(*start, " \t\n"); start++)
        line += *start == '\n';
    while (start < end && text_is_one_of(end[-1], " \t\n"))
        end--;
    if (end - start >= 2 && *start == '\'' && end[-1] == '\'') {
        start++;
        end--;
    }
    return (input_cell){start, (uint32_t)(end - start), (uint32_t)line};
}

bool cell_is_one_of(input_cell cell, const char *words)
{
    for (;; words++) {
        const size_t length = strcspn(words, "|");
        if (length == cell.length && strncasecmp(words, cell.text, length) == 0)
            return true;
        words += length;
        if (*words == '\0')
            return false;
    }
}

bool cell_marks_missing(input_cell cell)
{
    return (cell.length > 2 && cell.text[0] == '#' &&
            (text_is_one_of(cell.text[cell.length - 1], "!?") || cell.text[2] == '/')) ||
           cell_is_one_of(cell, "na|n/a|n.a.|<na>|#nv|nan|-nan|null|\\n|none|nil|missing|unknown|"
                                "undefined|indeterminate|?|-|--|.|—");
}

bool cell_is_hedge(input_cell cell)
{
    return cell_is_one_of(cell, "about|approx|approx.|approximately|around|roughly|nearly|almost|"
                                "circa|ca|ca.|c.|est.|≈|≤|≥|±");
}

/* A hedge, a number and at most a unit. */
static bool is_hedged_number(input_cell cell)
{
    uint32_t length = 0;
    while (length < cell.length && !text_is_digit(cell.text[length]) &&
           !text_is_one_of(cell.text[length], " +-"))
        length++;
    uint32_t at = length, blanks = 0;
    while (at < cell.length && text_is_one_of(cell.text[at], " +-"))
        at++;
    if (length == 0 || at == cell.length || !text_is_digit(cell.text[at]) ||
        (cell.text[length] != ' ' && (cell.text[length - 1] | 0x20) == 'a')) /* Ca2, CA-125 */
        return false;
    for (; at < cell.length; at++)
        blanks += cell.text[at] == ' ';
    return blanks <= 1 && cell_is_hedge((input_cell){cell.text, length, cell.line});
}

bool cell_is_value(input_cell cell, const input_options *options)
{
    size_t at = 0;
    if (cell.length > 3 && memcmp(cell.text, "€", 3) == 0)
        at = 3;
    else if (cell.length > 2 && (memcmp(cell.text, "£", 2) == 0 || memcmp(cell.text, "¥", 2) == 0))
        at = 2;
    while (at < cell.length && text_is_one_of(cell.text[at], "+-.,([{$<>~='\" "))
        at++;
    if (at < cell.length && text_is_digit(cell.text[at]))
        return true;
    const input_cell rest = {cell.text + at, cell.length - (uint32_t)at, cell.line};
    return cell_marks_missing(cell) || is_hedged_number(cell) ||
           cell_is_one_of(rest, "inf|infinity|∞") ||
           ((options->content & INPUT_COMPLEX) && rest.length > 0 && (rest.text[0] | 0x20) == 'i' &&
            (rest.length == 1 || text_is_one_of(rest.text[1], "+-*/")));
}

bool cell_is_date(input_cell cell)
{
    size_t dashes = 0, slashes = 0, colons = 0;
    for (size_t i = 1; i < cell.length; i++)
        if (text_is_digit(cell.text[i - 1])) {
            dashes += cell.text[i] == '-';
            slashes += cell.text[i] == '/';
            colons += cell.text[i] == ':';
        }
    return dashes >= 2 || slashes >= 2 || colons >= 1;
}

/* Spreadsheets write 3 as 3.0, and NumPy as 3.000e+00. */
bool cell_integer(long *value, input_cell cell)
{
    const size_t sign = cell.length > 0 && text_is_one_of(cell.text[0], "+-");
    ct_numeral numeral;
    if (cell.length == sign ||
        ct_numeral_scan(&numeral, cell.text + sign, cell.length - sign) != cell.length - sign ||
        numeral.hexadecimal)
        return false;
    const int64_t places = (int64_t)numeral.whole_length + numeral.exponent;
    const int64_t length = (int64_t)ct_numeral_length(&numeral);
    long size = 0;
    for (int64_t i = 0; i < length || (i < places && size != 0); i++) {
        const long digit = i < length ? (long)ct_numeral_digit(&numeral, (size_t)i) : 0;
        if (i < places ? size > LONG_MAX / 100 : digit != 0)
            return false;
        size = i < places ? 10 * size + digit : size;
    }
    *value = cell.text[0] == '-' ? -size : size;
    return true;
}

static size_t count_digits(const char *at, const char *end)
{
    size_t count = 0;
    while (at + count < end && text_is_digit(at[count]))
        count++;
    return count;
}

bool cell_fits_mark(input_cell cell, char mark)
{
    const char *const end = cell.text + cell.length;
    const char *at = cell.text + (cell.length > 0 && text_is_one_of(cell.text[0], "+-"));
    const char groups[] = {mark == '.' ? ',' : '.', ' ', '\'', TEXT_GROUP_MARK, '\0'};
    size_t digits = count_digits(at, end);
    const bool may_group = digits >= 1 && digits <= 3 && *at != '0';
    at += digits;
    if (may_group && at < end && text_is_one_of(*at, groups))
        for (const char group = *at; at < end && *at == group && count_digits(at + 1, end) == 3;)
            at += 4;
    if (at < end && *at == mark) {
        const size_t fraction = count_digits(at + 1, end);
        at += 1 + fraction;
        digits += fraction;
    }
    if (end - at >= 2 && (*at | 0x20) == 'e') {
        at += 1 + text_is_one_of(at[1], "+-");
        at += count_digits(at, end);
    }
    return digits > 0 && at == end;
}
