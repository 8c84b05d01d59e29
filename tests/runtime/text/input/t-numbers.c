#include "runtime/formulas/syntax/numeral.h"
#include "runtime/text/input/numbers.h"
#include "tests/support/harness.h"

#include <stdio.h>
#include <string.h>

/* `outcome` is the entries ("@OFFSET " first for a b-file), or "LINE: part of the message". */
typedef struct {
    const char *file, *outcome;
    input_options options;
} file_case;

static void describe(char *text, size_t room, const input_numbers *numbers)
{
    size_t used =
        numbers->indexed ? (size_t)snprintf(text, room, "@%ld ", numbers->first_index) : 0;
    for (size_t i = 0; i < numbers->count; i++) {
        const char *const imaginary = numbers->at[i].imaginary;
        used +=
            (size_t)snprintf(text + used, room - used, "%s%s%s%s", i > 0 ? " " : "",
                             numbers->at[i].real, imaginary ? "&" : "", imaginary ? imaginary : "");
    }
}

static bool holds(const file_case *c, size_t size)
{
    input_numbers numbers;
    ct_error error;
    char found[300];
    const char *const cause = strstr(c->outcome, ": ");
    bool right;
    if (input_parse(&numbers, c->file, size, &c->options, &error)) {
        describe(found, sizeof found, &numbers);
        right = strcmp(found, c->outcome) == 0;
        input_clear(&numbers);
    } else {
        snprintf(found, sizeof found, "%zu: %s", error.line, error.message);
        right = cause != NULL &&
                strncmp(found, c->outcome, (size_t)(cause - c->outcome) + 1) == 0 &&
                strstr(error.message, cause + 2) != NULL;
    }
    if (!right)
        fprintf(stderr, "<%s>\n gives %s\n and not %s\n", c->file, found, c->outcome);
    return right;
}

static void check(const file_case *cases, size_t count)
{
    size_t wrong = 0;
    for (size_t i = 0; i < count; i++)
        wrong += !holds(&cases[i], strlen(cases[i].file));
    expect(wrong == 0, "%zu files were misread", wrong);
}

static const file_case lists[] = {
    {"1\n-2.5\n1/3", "1 -2.5 1/3", {0}},
    {"\xEF\xBB\xBF"
     "1\r\n\r\n−2\r3e−1\r\n\x1A",
     "1 -2 3e-1",
     {0}},
    {"# a\n% b\n// c\n1 # one\n2 // two\n", "1 2", {0}},
    {"1,4,12,100", "1 4 12 100", {0}},
    {"1,1", "1 1", {0}},
    {"1, 4,\t12, ...", "1 4 12", {0}},
    {"1, 4, 12,\n36, 100\n", "1 4 12 36 100", {0}},
    {"1 2 3 4 5 6\n7 8\n", "1 2 3 4 5 6 7 8", {0}},
    {"1;2;3", "1 2 3", {0}},
    {"1, 2, 3;", "1 2 3", {0}},
    {"  1  -2\t3 ", "1 -2 3", {0}},
    {"0 1\n1\t4\n2 12\n3\t36", "@0 1 4 12 36", {0}},
    {"1 / 3  2", "1 / 3 2", {0}},
    {"Run 3 of the test\nvalue\n1\n2", "1 2", {0}},
    {"Heights, in metres\n1\n2", "1 2", {0}},
    {"Series\n1, 2, 3", "1 2 3", {0}},
    {"\"1\"\n'2'\n１２", "1 2 12", {0}},
    {"1.5D+03 0x1.dp1", "1.5e+03 0x1.dp1", {0}},
    {"1 2\n4 8", "1 2 4 8", {.layout = LAYOUT_LIST}},
    {"2024 results\n1\n2", "1 2", {.skip = 1}},
    {"2024 results\n1\n2", "2: --skip", {0}},
    {"value\nabout 1.5\n2\n3", "3: --skip", {0}},
    {"x\nabout 10.962\n17.167", "3: 'about 10.962' on line 2", {0}},
    {"ca. 10.9 kg\n17.1\n3", "2: 'ca. 10.9 kg' on line 1", {0}},
    {"x\n\"about 10.962\"\n17.167", "2: 'about 10.962' is not a number", {0}},
    {"x\n≈10.9\n17.1", "2: '≈10.9' is not a number", {0}},
    {"About 20 people took part\n1\n2", "1 2", {0}},
    {"Ca2\n1\n2", "1 2", {0}},
    {"Report\n\"\"\nvalue\n1\n2", "1 2", {0}},
    {"1O\n2\n3", "1: '1O' is not a number", {0}},
    {"NaN\n2\n3", "1: missing", {0}},
    {"inf\n2\n3", "1: 'inf'", {0}},
    {"1\n#N/A\n3", "2: missing", {0}},
    {"1\n#DIV/0!\n3", "2: missing", {0}},
    {"x\n\"\"\n3", "2: missing", {0}},
    {"1\nabc\n3", "2: 'abc'", {0}},
    {"1,,3", "1: missing", {0}},
    {"1\n1/0", "2: denominator", {0}},
    {"- 1\n- 2", "1: bullet", {0}},
    {"1 - 2", "1: not a number", {0}},
    {"1\n5%", "2: '5%'", {0}},
    {"(5)\n2", "1: '(5)'", {0}},
    {"1\n\"2\n3", "2: never closed", {0}},
    {"# nothing\n", "0: no numbers", {0}},
    {"PK\3\4", "1: not text", {0}},
};

static const file_case pasted[] = {
    {"[1, 4, 12]", "1 4 12", {0}},
    {"[1,400]", "1 400", {0}},
    {"%3 = [1, -1/2, 1.0 E-5]~", "1 -1/2 1.0E-5", {0}},
    {"Out[2]= {1, 2.5`20.*^-3,\n 123\\\n456}", "1 2.5e-3 123456", {0}},
    {"a := [1,\n2];", "1 2", {0}},
    {"np.array([1., 2.])", "1. 2.", {0}},
    {"x <- c(1, 2)", "1 2", {0}},
    {"(1, 2)", "1 2", {0}},
    {"[\n  1,\n  2\n]\n", "1 2", {0}},
    {"[1. 2. 3.]", "1. 2. 3.", {0}},
    {"[1; 2; 3]", "1 2 3", {0}},
    {"Matrix([[1], [2]])", "1 2", {0}},
    {"Walks\n{1, 4}", "1 4", {0}},
    {"x[0]\n1\n2", "1 2", {0}},
    {"{{0, 1}, {1, 4}}", "1: list of lists", {0}},
    {"[[0 1]\n [1 4]]", "2: list of lists", {0}},
    {"[1,2; 3,4]", "1: matrix", {0}},
    {"[1,2; 3,4]", "1.2 3.4", {.decimal = DECIMAL_COMMA}},
    {"[1, 2", "1: never closed", {0}},
    {"[1, 2}", "1: do not match", {0}},
    {"[1, 2]\n[3]", "2: follows", {0}},
    {"[1, 2(3)]", "1: out of place", {0}},
    {"[1, ..., 9]", "1: '...'", {0}},
    {"{1\\\n2,\nx}", "3: 'x'", {0}},
};

static const file_case tables[] = {
    {"# A0\n0 1\n1 4\n2 12\n", "@0 1 4 12", {.content = INPUT_SEQUENCE}},
    {"-1\t1\n0\t4\n", "@-1 1 4", {0}},
    {"n,a(n)\n1,1\n2,4\n", "@1 1 4", {0}},
    {"0 1\n1 4\n3 36\n", "3: where 2 should", {0}},
    {"0 1\n1 4\n2\n3 36\n", "3: has 1 cell", {0}},
    {"n,a,b\n0,1,2\n2,3,4", "3: gap", {.content = INPUT_SEQUENCE, .column = "b"}},
    {"n,a\n0,1\n2,3", "1 3", {.content = INPUT_SEQUENCE, .column = "a", .layout = LAYOUT_TABLE}},
    {"n\ta\n1.0\t5\n2.0\t6", "@1 5 6", {0}},
    {"n\ta\n1\t\n2\t", "2: missing", {.content = INPUT_SEQUENCE}},
    {"n,a\n1,\n2,", "2: missing", {.content = INPUT_SEQUENCE}},
    {"a,n\n7,2\n5,3", "@2 7 5", {.content = INPUT_SEQUENCE}},
    {"a,b,n\n1,7,2\n1,5,3", "@2 7 5", {.content = INPUT_SEQUENCE, .column = "b"}},
    {"a,n\n7,2\n5,3\n1,5", "4: column 2 is no index", {.content = INPUT_SEQUENCE}},
    {"size,n\n1,2\n2,3", "2: several columns", {.content = INPUT_SEQUENCE}},
    {"size,n\n1,2\n2,9", "@1 2 9", {.content = INPUT_SEQUENCE}},
    {"n,a\n-,-\n0,1\n1,5", "2: not a whole number", {.content = INPUT_SEQUENCE}},
    {"count,n\n1,0\n2,1\n6,2", "@0 1 2 6", {.content = INPUT_SEQUENCE}},
    {"9.000000000000000000e+00 5\n1E+01 6\n110e-1 7", "@9 5 6 7", {0}},
    {"n,a\n0E+00,5\n1.5e0,6", "3: where 1 should", {.content = INPUT_SEQUENCE}},
    {"n,a\n1e99,5\n2,6", "2: not a whole number", {.content = INPUT_SEQUENCE}},
    {"5 7", "@5 7", {.layout = LAYOUT_B_FILE}},
    {"x,y\n1,5\n2,6", "2: --column ('x', 'y')", {0}},
    {"x,y\n1,5\n2,6", "5 6", {.column = "Y"}},
    {"x,y\n1,5\n2,6", "1 2", {.column = "1"}},
    {"x,y\n1,5\n2,6", "1: no column 'z'", {.column = "z"}},
    {"x,y\n1,5\n2,6", "1: no column '3'", {.column = "3"}},
    {"x,x\n1,5\n2,6", "1: 2 columns are named", {.column = "x"}},
    {"Report,2024\n\nx,y\n1,5\n,\n2,6", "5 6", {.column = "y"}},
    {"Report,,\nx,y,\n1,5,\n2,6,", "5 6", {.column = "2"}},
    {"# x y\n1 5\n3 6", "5 6", {.column = "y"}},
    {"sep=;\nx;y\n1;5\n2;6", "5 6", {.column = "y"}},
    {"who,y\n\"a, \"\"b\"\"\n# c\",5\nd,\"6\"", "5 6", {0}},
    {"day\ty\n2024-01-02\t5\n2024-01-03\t6", "5 6", {0}},
    {"gr\xF6\xDF"
     "e,y\n1,5",
     "1",
     {.column = "größe"}},
    {"a,2023,2024\nb,5,7\nc,6,8", "7 8", {.column = "2024"}},
    {"a,2023,2024\nb,5,7\nc,6,8", "1: --header", {.column = "2"}},
    {"a,2023,2024\nb,5,7\nc,6,8", "5 6", {.column = "2", .header = HEADER_PRESENT}},
    {"x,y\n1,\n2,6", "2: missing", {.column = "y"}},
    {"x,y\na,\nb,6", "2: missing", {.column = "2"}},
    {"x\ty\n\t5\n2\t6", "2: missing", {.column = "x"}},
    {"x,y\n1,5\n2,6,5", "3: has 3 cells", {.column = "y"}},
    {"x,y\n1,5,5\n2,6,5", "2: header has 2", {.column = "y"}},
    {"x,y\n1,5,5\n2,6,5", "2: header has 2", {.column = "2"}},
    {"x,y\na,5\nb,6\nTotal,11", "4: summary", {.column = "y"}},
    {"x,y\na,5\n#7,6\nc,1", "3: comment or a row", {.column = "y"}},
    {"1 2 3\n4 5 6", "1: --layout list", {0}},
    {"x,y\na,about 10.9\nb,17", "2: 'about 10.9' is not", {.column = "2"}},
    {"\"Pipe 1\"\"\",b\n1,2\n3,5", "1 3", {.column = "Pipe 1\""}},
    {"a;\"\"\"b\"\" c\"\n1;2\n3;5", "2 5", {.column = "\"b\" c"}},
    {"| n | count |\n|---|---:|\n| 0 | 1 |\n| 1 | 3 |\n", "1 3", {.column = "2"}},
    {"n | count\n:-|-:\n0 | 1\n1 | 3", "@0 1 3", {.content = INPUT_SEQUENCE}},
    {"Run 3, 2024\n\n| # | **y** |\n|-|-|\n| 4 | `1` |\n| 9 | **3** |", "1 3", {.column = "y"}},
    {"| 2023 | 2024 |\n| --- | --- |\n| 5 | 6 |", "6", {.column = "2"}},
    {"| x |\n|---|\n| 1,5 |\n| 2 |", "1.5 2", {0}},
    {"+---+---+\n| a | b |\n+---+---+\n| 1 | 2 |\n+---+---+", "2", {.column = "b"}},
    {"| a | b |\n|---|---|\n| 1 | 2 |\n| - | - |", "4: missing", {.column = "b"}},
    {"| a | b |\n|---|---|\n| 1 | |\n| 3 | 4 |", "3: missing", {.column = "b"}},
    {"1|2\n-|-\n3|4", "2: missing", {.column = "2"}},
    {"| a | b |\n|---|---|\n| x | 2 |\n| **Total** | 2 |", "4: summary", {.column = "b"}},
};

static const file_case marks[] = {
    {"x;y\na;1,5\nb;2,125\nc;3", "1.5 2.125 3", {.column = "y"}},
    {"1,5; 2,5", "1.5 2.5", {0}},
    {"y\n\"1,5\"\n\"2\"", "1.5 2", {0}},
    {"y\n\"1,234.5\"\n2", "1234.5 2", {0}},
    {"1.234,5;2", "1234.5 2", {0}},
    {"1\u00A0234\n5", "1234 5", {0}},
    {"1,5\n2,25\n", "1: --decimal comma", {0}},
    {"1\n2\n3,5\n4", "3: '3,5'", {0}},
    {"1,5, 2,5", "1: --decimal comma", {0}},
    {"1,5, 2,5", "1.5 2.5", {.decimal = DECIMAL_COMMA}},
    {"y\n1,5\n2,25\n", "1.5 2.25", {.decimal = DECIMAL_COMMA}},
    {"1,5\n2,25\n", "@1 5 25", {.separator = ','}},
    {"1, 40, 1,200", "1: thousands", {0}},
    {"1, 40, 1,200", "1 40 1200", {.decimal = DECIMAL_POINT}},
    {"1,5", "1.5", {.decimal = DECIMAL_COMMA}},
    {"1,000,000", "1: '000'", {0}},
    {"0 1\n1 1,234", "2: '1,234'", {0}},
    {"1,234;2,345", "1: --decimal point or", {0}},
    {"1.5;2,5", "1: does not fit", {0}},
    {"1.5;2,500", "1: --decimal", {0}},
    {"x;y\n0,5;1.234", "2: --decimal", {.column = "y"}},
    {"1 234;5", "1: --decimal", {0}},
    {"980; 1.250; 1.100", "1: --decimal comma", {0}},
    {"980; 1.250; 1.100", "980 1250 1100", {.decimal = DECIMAL_COMMA}},
    {"980; 1.250; 1.100", "980 1.250 1.100", {.decimal = DECIMAL_POINT}},
    {"980; 1,250; 1,100", "1: --decimal", {0}},
    {"m;y\nJan;7\nFeb;-12.345", "3: --decimal", {0}},
    {"m\ty\nJan\t980\nFeb\t1.251", "3: --decimal", {0}},
    {"y\n980\n125.500", "3: --decimal", {0}},
    {"y\n980\n\"1,250\"", "3: --decimal", {0}},
    {"980; 1.250; 1.1", "980 1.250 1.1", {0}},
    {"980; 1.250; 0.125", "980 1.250 0.125", {0}},
    {"980, 1.250", "980 1.250", {0}},
    {"1.125; 2.375", "1.125 2.375", {0}},
    {"1\n1.125\n2", "1 1.125 2", {0}},
    {"1 234;5", "1234 5", {.decimal = DECIMAL_COMMA}},
};

static const file_case complex_entries[] = {
    {"1, i, -I, 1+2i, 3 - 4*I", "1 0&1 0&-1 1&2 3&-4", {.content = INPUT_COMPLEX}},
    {"i\n1/2 + 3/4*I\n(1e-3-2j)", "0&1 1/2&3/4 1e-3&-2", {.content = INPUT_COMPLEX}},
    {"{1 + 2 I, I/2, 3*I/4, I*5 + 1, (3*I)/4}",
     "1&2 0&1/2 0&3/4 1&5 0&3/4",
     {.content = INPUT_COMPLEX}},
    {"1 +2i", "1: part of the number before", {.content = INPUT_COMPLEX}},
    {"1, 1/2i", "1: not a number", {.content = INPUT_COMPLEX}},
    {"1, 1+2", "1: not a number", {.content = INPUT_COMPLEX}},
    {"1, i+i", "1: not a number", {.content = INPUT_COMPLEX}},
    {"1, 2i", "1: not a real number", {0}},
};

TEST(lists_are_read_or_refused)
{
    check(lists, COUNT(lists));
}

TEST(pasted_lists_lose_their_brackets)
{
    check(pasted, COUNT(pasted));
}

TEST(a_table_gives_one_column)
{
    check(tables, COUNT(tables));
}

TEST(a_comma_is_never_guessed)
{
    check(marks, COUNT(marks));
}

TEST(complex_entries_are_two_numerals)
{
    check(complex_entries, COUNT(complex_entries));
}

TEST(doubtful_rows_get_a_remark)
{
    static const file_case cases[] = {
        {"x\n1\n\n3\n", "line 3 is blank", {0}},
        {"x\n\n1\n \n3\n", "2 lines are blank and left out, from line 2", {0}},
        {"x;\n1;\n;\n3;", "line 3 is blank", {0}},
        {"| x |\n|---|\n| 1 |\n|  |\n| 3 |", "line 4 is blank", {0}},
        {"\n1\n# two\n3\n\n", "", {0}},
        {"x,y\n1,2\n\n3,4", "", {.column = "y"}},
        {"item,y\na,10\nb,20\nc,60\n,90", "'90' on line 5, is the sum", {.column = "y"}},
        {"item;y\na;0,1\nb;0,2\nSumme;0,3", "'0,3' on line 4, is the sum", {.column = "y"}},
        {"5\n-1/2\n7\n11.5", "is the sum", {.content = INPUT_SEQUENCE}},
        {"10\n20\n60\n91", "", {0}},
        {"1\n2\n3", "", {0}},
        {"1\n1\n2\n4\n8", "", {.content = INPUT_SEQUENCE}},
        {"a,depth = 1.5\nb,2", "line 1 ('a') is taken as a title", {.column = "2"}},
    };
    for (const file_case *c = cases; c < cases + COUNT(cases); c++) {
        input_numbers numbers;
        ct_error error;
        expect(input_parse(&numbers, c->file, strlen(c->file), &c->options, &error), "<%s>: %s",
               c->file, error.message);
        input_numbers found = numbers;
        input_clear(&numbers);
        expect(c->outcome[0] == '\0' ? found.remark[0] == '\0'
                                     : strstr(found.remark, c->outcome) != NULL,
               "<%s> gives <%s>", c->file, found.remark);
    }
}

TEST(wide_encodings_are_decoded)
{
    static const uint32_t codes[] = {0xFEFF, '1', '\r', '\n', 0x2212, '2'};
    for (size_t form = 0; form < 6; form++) {
        const size_t unit = form < 4 ? 2 : 4, big_endian = form % 2;
        char bytes[32] = "";
        size_t size = 0;
        for (size_t i = form / 2 == 1; i < COUNT(codes); i++)
            for (size_t k = 0; k < unit; k++)
                bytes[size++] = (char)(codes[i] >> 8 * (big_endian ? unit - 1 - k : k));
        assert_true(holds(&(file_case){bytes, "1 -2", {0}}, size));
        assert_true(holds(&(file_case){bytes, "0: middle of a character", {0}}, size - 1));
    }
}

static bool is_numeral(const char *text)
{
    ct_ratio ratio;
    return ct_ratio_parse(&ratio, text, strlen(text), NULL);
}

TEST(damaged_files_give_numerals_or_a_message)
{
    static const char damage[] = "0123456789,,;;..  \t\n\n\"'#[](){}-+*/\\`iIe=x\xE2\xA0";
    const file_case *const groups[] = {lists, pasted, tables, marks, complex_entries};
    const long sizes[] = {COUNT(lists), COUNT(pasted), COUNT(tables), COUNT(marks),
                          COUNT(complex_entries)};
    for (long round = test_rounds(50000); round-- > 0;) {
        const file_case *const c = &groups[round % 5][random_integer(0, sizes[round % 5] - 1)];
        char file[100];
        const long size = snprintf(file, sizeof file, "%s", c->file);
        for (long i = random_integer(1, 4); i-- > 0;)
            file[random_integer(0, size - 1)] = damage[random_integer(0, sizeof damage - 2)];
        input_numbers numbers;
        ct_error error = {0};
        if (!input_parse(&numbers, file, (size_t)size, &c->options, &error)) {
            expect(error.message[0] != '\0', "no message for <%s>", file);
            continue;
        }
        expect(numbers.count > 0, "no entries in <%s>", file);
        for (const input_number *n = numbers.at; n < numbers.at + numbers.count; n++)
            expect(is_numeral(n->real) && (!n->imaginary || is_numeral(n->imaginary)), "<%s>",
                   file);
        input_clear(&numbers);
    }
}
