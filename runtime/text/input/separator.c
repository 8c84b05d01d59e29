#include "runtime/text/input/grid.h"

#include "runtime/formulas/syntax/error.h"
#include "runtime/text/input/cell.h"
#include "runtime/text/input/text.h"

#include <string.h>

/* In order of precedence: a file with tabs or semicolons may have commas inside its cells. */
static const char candidates[] = "\t;|,";
enum { CANDIDATES = sizeof candidates - 1 };

typedef struct {
    size_t lines; /* those with a digit, since others are titles */
    size_t with[CANDIDATES];
    bool tabbed_header; /* so that a tab at the end of a line comes before an empty cell */
} census;

/* A tab next to another separator is padding, and 1, 2, 3; only ends in a semicolon. */
static bool separates(const char *at, char last, size_t commas)
{
    if (*at == '\t')
        return last != '\0' && !text_is_one_of(last, ",;|");
    if (*at != ';' || commas < 2)
        return true;
    const char next = at[1 + strspn(at + 1, " \t")];
    return next != '\n' && next != '\0';
}

static const char *count_line(census *count, const char *at)
{
    bool seen[CANDIDATES] = {false}, digit = false, tab = false;
    size_t commas = 0;
    for (char last = '\0'; *at != '\0' && *at != '\n'; at++) {
        const char *close = NULL;
        if (*at == '"' && (last == '\0' || text_is_one_of(at[-1], " \t,;|")))
            close = text_closing_quote(at);
        if (*at == '\t')
            tab = tab || separates(at, last, commas);
        else if (text_is_one_of(*at, candidates) && separates(at, last, commas))
            seen[strchr(candidates, *at) - candidates] = true;
        if (!text_is_blank(*at)) {
            seen[0] = seen[0] || (tab && !text_is_one_of(*at, ",;|"));
            tab = false;
            last = *at;
        }
        commas += *at == ',';
        for (; close != NULL && at < close; at++)
            digit = digit || text_is_digit(*at);
        digit = digit || text_is_digit(*at);
    }
    count->tabbed_header = count->tabbed_header || (!digit && seen[0]);
    seen[0] = seen[0] || (tab && count->tabbed_header);
    count->lines += digit;
    for (size_t i = 0; i < CANDIDATES; i++)
        count->with[i] += digit && seen[i];
    return at + (*at == '\n');
}

static char commonest_separator(const char *text)
{
    census count = {0};
    while (*text != '\0')
        text = count_line(&count, text);
    for (size_t i = 0; i < CANDIDATES; i++)
        if (2 * count.with[i] > count.lines)
            return candidates[i];
    for (size_t i = CANDIDATES; i-- > 0;)
        if (count.with[i] > 0 && 2 * count.with[i] == count.lines)
            return candidates[i];
    return ' ';
}

/* Skips the titles. False if the last of them is a header with commas, which settles the matter. */
static bool skip_titles(const char **text, size_t *line, const input_options *options)
{
    bool commas = false;
    for (; **text != '\0'; *text = text_next_line(*text), ++*line) {
        const input_cell title = cell_trimmed(*text, *text + strcspn(*text, "\n"), *line);
        if (cell_is_value(title, options))
            break;
        if (title.length > 0)
            commas = memchr(title.text, ',', title.length) != NULL;
    }
    return !commas;
}

/* Whether each of the words, which are at least `fewest`, reads as one number with the given mark.
 * `example` becomes the first with a comma inside. */
static bool words_are_numbers(input_cell *example, const char *at, size_t line, char mark,
                              size_t fewest)
{
    size_t words = 0;
    *example = (input_cell){NULL, 0, 0};
    while (*at != '\0') {
        const size_t length = strcspn(at, " \t\n");
        if (length == 0) {
            line += *at++ == '\n';
            continue;
        }
        const input_cell word = cell_trimmed(at, at + length - (at[length - 1] == ','), line);
        if (*at == ',' || !cell_fits_mark(word, mark))
            return false;
        if (example->text == NULL && memchr(word.text, ',', word.length) != NULL)
            *example = word;
        words++;
        at += length;
    }
    return words >= fewest && example->text != NULL;
}

static bool settle_commas(char *separator, const char *text, const input_options *options,
                          ct_error *error)
{
    input_cell example;
    size_t line = 1;
    if (!skip_titles(&text, &line, options))
        return true;
    /* Unless the user says otherwise, a lone 1,5 is a list. */
    const size_t fewest = options->decimal == DECIMAL_DETECT ? 2 : 1;
    const bool decimal =
        options->decimal != DECIMAL_POINT && words_are_numbers(&example, text, line, ',', fewest);
    if (!decimal && !(options->decimal != DECIMAL_COMMA &&
                      words_are_numbers(&example, text, line, '.', fewest)))
        return true;
    if (options->decimal != DECIMAL_DETECT) {
        *separator = ' ';
        return true;
    }
    if (*separator == ',' && (options->column != NULL || options->layout == LAYOUT_B_FILE))
        return true;
    return ct_fail_on_line(error, example.line,
                           "'%.*s' could be one number or several: give %s, or --separator comma "
                           "if commas part the numbers",
                           CELL_EXCERPT(example),
                           !decimal ? "--decimal point if commas group thousands"
                           : cell_fits_mark(example, '.')
                               ? "--decimal comma, --decimal point if commas group thousands"
                               : "--decimal comma");
}

/* Whether spaces part numbers too, so that tabs are just more blanks. In a true table of tabs they
 * occur only in text, or before the groups of three digits in 1 234. */
static bool spaces_part_numbers(const char *text)
{
    bool found = false;
    for (const char *at = text; *at != '\0';) {
        const size_t length = strcspn(at, "\t\n");
        const input_cell cell = cell_trimmed(at, at + length, 0);
        if (strspn(at, " +-./0123456789eE") < length || (length == 0 && *at == '\t'))
            return false;
        found = found || (memchr(cell.text, ' ', cell.length) != NULL &&
                          !cell_fits_mark(cell, '.') && !cell_is_date(cell));
        at += length + (at[length] != '\0');
    }
    return found;
}

bool separator_choose(char *separator, const char *text, const input_options *options,
                      ct_error *error)
{
    *separator = options->separator;
    if (*separator != '\0')
        return true;
    *separator = commonest_separator(text);
    if (*separator == '\t' && spaces_part_numbers(text))
        *separator = ' ';
    return !text_is_one_of(*separator, ", ") || settle_commas(separator, text, options, error);
}
