#include "runtime/text/input/layout.h"

#include "runtime/formulas/syntax/error.h"
#include "runtime/formulas/syntax/numeral.h"
#include "runtime/text/input/text.h"

#include <stdlib.h>
#include <string.h>

enum { SPARE_BYTES = 8 }; /* for what a cell can gain: -i becomes "0" and "-1" */

typedef struct {
    char mark;    /* the decimal mark */
    bool settled; /* by the user, or by a cell that reads in one way only */
    bool given;   /* by the user */
    bool complex_allowed;
} notation;

static bool has(input_cell cell, char c)
{
    return memchr(cell.text, c, cell.length) != NULL;
}

static char mark_shown(input_cell cell)
{
    if (!has(cell, ',') && !has(cell, '.'))
        return '\0';
    const bool point = cell_fits_mark(cell, '.'), comma = cell_fits_mark(cell, ',');
    return (char)(point == comma ? '\0' : point ? '.' : ',');
}

/* The chosen cells decide. If they do not, a decimal comma in another column casts doubt on 1.234
 * without proving anything, since it may be part of a text. */
static notation find_notation(const input_selection *s)
{
    const input_decimal given = s->options->decimal;
    notation n = {given == DECIMAL_COMMA ? ',' : '.', given != DECIMAL_DETECT,
                  given != DECIMAL_DETECT, (s->options->content & INPUT_COMPLEX) != 0};
    for (size_t i = 0; i < s->count && !n.settled; i++) {
        const char mark = mark_shown(s->chosen[i]);
        if (mark != '\0') {
            n.mark = mark;
            n.settled = true;
        }
    }
    for (size_t i = 0; s->is_table && !n.settled && i < s->grid->cell_count; i++)
        if (has(s->grid->cells[i], ',') && mark_shown(s->grid->cells[i]) == ',')
            n.mark = ',';
    return n;
}

/* How many digits precede the point, or the end. */
static size_t whole_digits(input_cell cell)
{
    size_t count = 0;
    for (size_t i = 0; i < cell.length && cell.text[i] != '.'; i++)
        count += text_is_digit(cell.text[i]);
    return count;
}

/* When no cell shows the decimal mark, 1.250 beside 980 may be thousands. Semicolons make that
 * likely and commas rule it out. Between other separators it takes a further sign: an integer with
 * more digits than stand before some point, or a last zero that the integer has not been given. */
static bool check_thousands(const input_selection *s, notation n, ct_error *error)
{
    if (n.settled || s->grid->separator == ',')
        return true;
    input_cell bare = {NULL, 0, 0};
    for (size_t i = 0; i < s->count; i++)
        if (!has(s->chosen[i], '.') && cell_fits_mark(s->chosen[i], '.') &&
            whole_digits(s->chosen[i]) > whole_digits(bare))
            bare = s->chosen[i];
    const size_t digits = whole_digits(bare);
    for (size_t i = 0; i < s->count && digits > 0; i++) {
        const input_cell cell = s->chosen[i];
        if (!has(cell, '.') || !cell_fits_mark(cell, ','))
            continue;
        const bool padded = cell.text[cell.length - 1] == '0';
        if (s->grid->separator == ';' || (digits > 1 && (padded || digits > whole_digits(cell))))
            return ct_fail_on_line(error, cell.line,
                                   "beside '%.*s', the point of '%.*s' could mark thousands; give "
                                   "--decimal comma if it does, or --decimal point",
                                   CELL_EXCERPT(bare), CELL_EXCERPT(cell));
    }
    return true;
}

static bool check_marks(input_cell cell, notation n, ct_error *error)
{
    const bool comma = has(cell, ','), point = has(cell, '.');
    if (!comma && !(point && n.mark == ','))
        return true;
    if (!cell_fits_mark(cell, n.mark)) {
        if (!cell_fits_mark(cell, n.mark == ',' ? '.' : ','))
            return !(point && n.mark == ',') ||
                   ct_fail_on_line(error, cell.line, "'%.*s' is not a number with a decimal comma",
                                   CELL_EXCERPT(cell));
        return ct_fail_on_line(error, cell.line, "'%.*s' does not fit the decimal %s of %s",
                               CELL_EXCERPT(cell), n.mark == ',' ? "comma" : "point",
                               n.given ? "--decimal" : "the other numbers; see --decimal");
    }
    const bool either = cell_fits_mark(cell, n.mark == ',' ? '.' : ',');
    const bool as_group = n.mark == ',' ? point : comma;
    if (!either || n.given || (n.settled && !as_group))
        return true;
    return ct_fail_on_line(error, cell.line,
                           "'%.*s' could have a decimal mark or a mark for thousands; give "
                           "--decimal point or --decimal comma",
                           CELL_EXCERPT(cell));
}

/* Copies the cell without its grouping, and with a point and an e in place of other notations:
 * Fortran's 1D-3, PARI/GP's 1.0 E-3, Mathematica's 1.0`20.*^-3. Returns the length. */
static size_t respell(char *out, input_cell cell, notation n)
{
    const bool grouped = cell_fits_mark(cell, n.mark) && (n.given || !has(cell, ' '));
    const bool hexadecimal = has(cell, 'x') || has(cell, 'X');
    const char *const end = cell.text + cell.length;
    size_t length = 0;
    for (const char *at = cell.text; at < end; at++) {
        const bool after_digit = length > 0 && (text_is_digit(at[-1]) || at[-1] == '.');
        if (*at == n.mark) {
            out[length++] = '.';
        } else if ((grouped && text_is_one_of(*at, ".,' _")) ||
                   (after_digit && *at == ' ' && at + 1 < end && at[1] == 'E')) {
            continue;
        } else if (after_digit && *at == '`') {
            while (at + 1 < end && text_is_one_of(at[1], "`.0123456789"))
                at++;
        } else if (*at == '*' && at + 1 < end && at[1] == '^') {
            out[length++] = 'e';
            at++;
        } else {
            const bool fortran = after_digit && !hexadecimal && (*at | 0x20) == 'd';
            out[length++] = (char)(fortran ? 'e' : *at);
        }
    }
    out[length] = '\0';
    return length;
}

static bool is_ratio(const char *text, size_t length)
{
    ct_ratio ratio;
    return ct_ratio_parse(&ratio, text, length, NULL);
}

static const char *copy_numeral(char **out, const char *at, const char *unit)
{
    ct_numeral numeral;
    at += strspn(at, " ");
    const size_t length = ct_numeral_scan(&numeral, at, strlen(at));
    const size_t written = length > 0 ? length : strlen(unit);
    memcpy(*out, length > 0 ? at : unit, written);
    *out += written;
    return at + length + strspn(at + length, " ");
}

/* Reads a term such as -3/4, 2i, 4*I, I/2, 3*I/4 or 3/4*I as a ratio. Null if it is none. */
static const char *read_term(char *out, bool *imaginary, const char *at)
{
    char *const start = out;
    if (*at == '-')
        *out++ = '-';
    at += text_is_one_of(*at, "+-");
    at += strspn(at, " ");
    *imaginary = text_is_one_of(*at, "iIj");
    if (*imaginary)
        at += at[1] == '*' ? 2 : 1;
    const bool bare = *imaginary && at[-1] != '*';
    if (bare && (text_is_digit(at[strspn(at, " ")]) || at[strspn(at, " ")] == '.'))
        return NULL;
    at = copy_numeral(&out, at, bare ? "1" : "");
    for (int part = 0; part < 2; part++) {
        const char *const unit = at + (*at == '*') + strspn(at + (*at == '*'), " ");
        /* 1/2i could be i/2 or 1/(2i). */
        if (!*imaginary && text_is_one_of(*unit, "iIj") &&
            (part == 0 || !text_is_digit(unit[-1]))) {
            *imaginary = true;
            at = unit + 1 + strspn(unit + 1, " ");
        }
        if (part == 0 && *at == '/') {
            *out++ = '/';
            at = copy_numeral(&out, at + 1, "");
        }
    }
    *out = '\0';
    return is_ratio(start, (size_t)(out - start)) ? at : NULL;
}

/* Writes the parts at *out, and advances it. */
static bool read_complex(input_number *number, char **out, const char *at)
{
    const char *parts[2] = {NULL, NULL};
    const bool enclosed = *at == '(';
    at += enclosed;
    do {
        bool imaginary;
        at = read_term(*out, &imaginary, at);
        if (at == NULL || parts[imaginary] != NULL)
            return false;
        parts[imaginary] = *out;
        *out += strlen(*out) + 1;
    } while (text_is_one_of(*at, "+-"));
    number->real = parts[0] != NULL ? parts[0] : "0";
    number->imaginary = parts[1];
    return parts[1] != NULL && strcmp(at, enclosed ? ")" : "") == 0;
}

static bool refuse(input_cell cell, const char *spelt, bool first, ct_error *error)
{
    ct_ratio ratio;
    ct_error cause = {0};
    if (cell.length == 0)
        return ct_fail_on_line(error, cell.line, "a value is missing");
    if (cell_marks_missing(cell))
        return ct_fail_on_line(error, cell.line, "a value is missing: '%.*s' is not a number",
                               CELL_EXCERPT(cell));
    ct_ratio_parse(&ratio, spelt, strlen(spelt), &cause);
    const char *hint = first ? "; if the line is a title, give --skip N or --header yes" : "";
    if (strstr(cause.message, "denominator") != NULL || strstr(cause.message, "exponent") != NULL)
        return ct_fail_on_line(error, cell.line, "'%.*s' is not a number: %s", CELL_EXCERPT(cell),
                               cause.message);
    if (cell_fits_mark(cell, '.') || cell_fits_mark(cell, ','))
        hint = "; if spaces group its digits, give --decimal point or --decimal comma";
    return ct_fail_on_line(error, cell.line, "'%.*s' is not a number%s", CELL_EXCERPT(cell), hint);
}

static bool convert(input_number *number, char **out, char *scratch, input_cell cell, notation n,
                    bool first, ct_error *error)
{
    if (!check_marks(cell, n, error))
        return false;
    const size_t length = respell(scratch, cell, n);
    *number = (input_number){*out, NULL, cell.line};
    if (length > 2 && scratch[0] == '-' && scratch[1] == ' ')
        return ct_fail_on_line(error, cell.line,
                               "the dash of '%.*s' could be a sign or a bullet; remove the dash "
                               "or the space",
                               CELL_EXCERPT(cell));
    if (is_ratio(scratch, length)) {
        memcpy(*out, scratch, length + 1);
        *out += length + 1;
        return true;
    }
    if (!read_complex(number, out, scratch))
        return refuse(cell, scratch, first, error);
    return n.complex_allowed ||
           ct_fail_on_line(error, cell.line, "'%.*s' is not a real number", CELL_EXCERPT(cell));
}

bool value_convert_all(const input_selection *s, ct_error *error)
{
    size_t total = 0, longest = 0;
    for (size_t i = 0; i < s->count; i++) {
        total += s->chosen[i].length + SPARE_BYTES;
        longest = s->chosen[i].length > longest ? s->chosen[i].length : longest;
    }
    input_numbers *const numbers = s->numbers;
    numbers->at = calloc(s->count + 1, sizeof *numbers->at);
    numbers->storage = calloc(total + longest + SPARE_BYTES, 1);
    if (numbers->at == NULL || numbers->storage == NULL)
        return ct_fail(error, "out of memory");
    const notation n = find_notation(s);
    if (!check_thousands(s, n, error))
        return false;
    char *out = numbers->storage, *const scratch = out + total;
    for (size_t i = 0; i < s->count; i++)
        if (!convert(&numbers->at[i], &out, scratch, s->chosen[i], n, i == 0, error))
            return false;
    numbers->count = s->count;
    return true;
}
