/* The bracketed forms of ct_interval_parse. */
#include "runtime/core/decimal/read.h"

#include "runtime/formulas/syntax/error.h"

/* Part of `text`, from byte `start` up to `end`. */
typedef struct {
    const char *text;
    size_t start, end;
} span;

static span trimmed(const char *text, size_t start, size_t end)
{
    while (start < end && strchr(" \t\r\n", text[start]) != NULL)
        start++;
    while (end > start && strchr(" \t\r\n", text[end - 1]) != NULL)
        end--;
    return (span){text, start, end};
}

static bool is_word(span s, const char *word)
{
    return s.end - s.start == strlen(word) && memcmp(s.text + s.start, word, strlen(word)) == 0;
}

static bool split_at(span s, const char *separator, span *left, span *right)
{
    const char *const found = strstr(s.text + s.start, separator);
    if (found == NULL)
        return false;
    const size_t place = (size_t)(found - s.text);
    *left = trimmed(s.text, s.start, place);
    *right = trimmed(s.text, place + strlen(separator), s.end);
    return true;
}

static bool read_number(ct_interval *result, span s, ct_error *error)
{
    ct_ratio ratio;
    if (!ct_ratio_parse(&ratio, s.text + s.start, s.end - s.start, error)) {
        if (error != NULL)
            error->offset += s.start;
        return false;
    }
    *result = scaled_to_interval(scaled_from_ratio(&ratio));
    return true;
}

static bool read_end(ct_interval *result, span s, ct_error *error)
{
    const size_t minus = ct_minus_scan(s.text + s.start, s.end - s.start);
    const span size = {s.text, s.start + (s.text[s.start] == '+' ? 1 : minus), s.end};
    if (!is_word(size, "inf") && !is_word(size, "infinity"))
        return read_number(result, s, error);
    *result = interval_point(minus > 0 ? -INFINITY : INFINITY);
    return true;
}

static bool read_inside(ct_interval *result, span s, ct_error *error)
{
    span left, right;
    ct_interval first, second;
    if (is_word(s, "empty") || is_word(s, "entire")) {
        *result = is_word(s, "empty") ? interval_empty() : interval_entire();
        return true;
    }
    if (split_at(s, "+/-", &left, &right)) {
        if (!read_number(&first, left, error) || !read_end(&second, right, error))
            return false;
        if (second.hi < 0)
            return ct_fail_at(error, right.start, right.end - right.start,
                              "the radius is negative");
        *result = interval_add(first, (ct_interval){-second.hi, second.hi});
        return true;
    }
    if (!split_at(s, ",", &left, &right))
        return read_number(result, s, error);
    if (!read_end(&first, left, error) || !read_end(&second, right, error))
        return false;
    *result = (ct_interval){first.lo, second.hi};
    return interval_is_proper(*result) ||
           ct_fail_at(error, s.start, s.end - s.start, "no real number lies between these ends");
}

static bool read_text(ct_interval *result, const char *text, ct_error *error)
{
    const span all = trimmed(text, 0, strlen(text));
    if (text[all.start] != '[')
        return read_number(result, all, error);
    if (text[all.end - 1] != ']')
        return ct_fail_at(error, all.end, 1, "expected ']' at the end");
    return read_inside(result, trimmed(text, all.start + 1, all.end - 1), error);
}

bool interval_parse(ct_interval *result, const char *text, ct_error *error)
{
    if (read_text(result, text, error))
        return true;
    *result = interval_entire();
    return false;
}
