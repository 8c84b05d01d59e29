#include "gen/combinatorics/listing/style.h"

const output_format listing_formats[] = {
    FORMAT_TEXT, FORMAT_PAPER, FORMAT_TSV,   FORMAT_JSON,        FORMAT_LATEX,
    FORMAT_C,    FORMAT_PARI,  FORMAT_SYMPY, FORMAT_MATHEMATICA, FORMAT_COUNT};

static const char *const capitals[LETTER_COUNT] = {"A", "C", "M", "MU", "K", "P"};
static const char *const greek[LETTER_COUNT] = {"a", "c", "m", "\\mu", "\\kappa", "P"};

// clang-format off
static const style_notation text_names = {
    .joint = {"(", ",", ")"}, .power_open = "^", .rising = true, .times = " "};
static const style_notation paper_names = {
    .letters = capitals, .joint = {"(", ",", ")"}, .power_open = " ** ", .power_close = ")",
    .writes_ones = true, .rising = true, .times = " * ("};
static const style_notation latex_names = {
    .letters = greek, .single = {"_{", NULL, "}"}, .joint = {"_{", ",", "}"},
    .power_open = "^{", .power_close = "}", .rising = true, .times = " "};
static const style_notation c_names = {
    .joint = {"_", "_", NULL}, .input = INPUT_ELEMENT, .rising = true, .times = " * "};
static const style_notation pari_names = {
    .joint = {"_", "_", NULL}, .power_open = "^", .rising = true, .times = "*"};
static const style_notation sympy_names = {
    .joint = {"_", "_", NULL}, .power_open = "**", .rising = true, .times = "*"};
static const style_notation sympy_arguments = {
    .joint = {"_", "_", NULL}, .power_open = "**", .rising = true, .times = ", "};
static const style_notation mathematica_names = {
    .single = {"[", NULL, "]"}, .joint = {"[", ",", "]"}, .power_open = "^", .rising = true,
    .times = "*"};

static const style_notation spaced_parts = {
    .joint = {NULL, ",", NULL}, .input = INPUT_BARE, .times = " ", .joint_times = "|"};
static const style_notation listed_parts = {
    .joint = {"[", ", ", "]"}, .input = INPUT_BARE, .times = ", "};

/* JSON is a style like the others, and has no json_writer: it holds nothing to escape, and shares
 * their loop over up to a billion terms. */
#define JSON_DOCUMENT \
    .notation = &listed_parts, \
    .prologue = "{\"kind\": \"@k\", \"central\": @c, \"listings\": [\n", \
    .between = ",\n", .epilogue = "\n]}\n", \
    .open = "  {\"order\": @o, \"weight\": @w, @i\"terms\": [", .close = "\n  ]}", \
    .separator = ",", .term_close = "]}"

/* TeX holds a whole environment in memory, and does not break a page within it. */
#define LATEX_DOCUMENT \
    .close = "\n\\end{align*}\n", \
    .batch = 30, .batch_break = "\n\\end{align*}\n\\begin{align*}\n  &"

#define INFIX_SIGNS .first_signs = {NULL, "-"}, .signs = {"+ ", "- "}
#define PREFIX_SIGNS .first_signs = {NULL, "-"}, .signs = {NULL, "-"}

/* GP's declarations make the input of least weight the main variable, which stores best. */
#define PARI_DOCUMENT .notation = &pari_names, .declaration = "@n;\n"
#define SYMPY_DOCUMENT \
    .prologue = "from sympy import Add, Mul, Symbol\n", .declaration = "@n = Symbol(\"@n\")\n"
#define PLAIN_SUM \
    .no_terms = "0", .separator = " ", .width = 79, .line_break = "\n    ", INFIX_SIGNS

static const listing_style polynomial_styles[FORMAT_COUNT] = {
    [FORMAT_TEXT] = {
        .notation = &text_names, PLAIN_SUM, .open = "@n = ", .close = "\n", .before_factors = " "},
    [FORMAT_PAPER] = {
        .notation = &paper_names, .open = "@n =\n", .no_terms = "0\n", .term_close = "\n",
        .first_signs = {NULL, "- "}, .signs = {NULL, "- "}, .before_factors = " * ("},
    [FORMAT_TSV] = {
        .notation = &spaced_parts, .term_close = "\n",
        PREFIX_SIGNS, .before_factors = "\t", .always_coefficient = true},
    [FORMAT_JSON] = {
        JSON_DOCUMENT, .term_open = "\n    {\"coefficient\": \"", PREFIX_SIGNS,
        .before_factors = "\", \"parts\": [", .joint_before_factors = "\", \"blocks\": [",
        .always_coefficient = true},
    [FORMAT_LATEX] = {
        .notation = &latex_names, LATEX_DOCUMENT, .open = "\\begin{align*}\n@n ={}& ",
        .no_terms = "0", .separator = " ", .width = 110, .line_break = " \\\\\n  &",
        INFIX_SIGNS, .before_factors = " "},
    [FORMAT_C] = {
        .notation = &c_names,
        .prologue = "/* Exact coefficients, evaluated in rounded arithmetic: no error bound. */\n",
        .open = "\ndouble @n(const double @x[]);\n"
                "double @n(const double @x[])\n{\n    double sum = 0;\n",
        .unused_inputs = "    (void)@x;\n", .close = "    return sum;\n}\n",
        .term_open = "    sum ", .term_close = ";\n",
        .first_signs = {"+= ", "-= "}, .signs = {"+= ", "-= "},
        .after_coefficient = ".0", .before_factors = " * "},
    [FORMAT_PARI] = {
        PARI_DOCUMENT, PLAIN_SUM, .open = "{@n = ", .close = ";}\n", .before_factors = "*"},
    [FORMAT_SYMPY] = {
        .notation = &sympy_names, SYMPY_DOCUMENT, PLAIN_SUM, .open = "@n = Add(", .close = ")\n",
        .before_factors = "*"},
    [FORMAT_MATHEMATICA] = {
        .notation = &mathematica_names, PLAIN_SUM, .open = "@n = (", .close = ");\n",
        .before_factors = "*"},
};

/* Parsers recurse on a sum and fail on a long one, and adding term by term takes quadratic time.
 * So a long sum is a list, read in batches; GP then adds those in pairs. */
enum { LONGEST_PLAIN_SUM = 100 };

static const listing_style long_sum_styles[FORMAT_COUNT] = {
    [FORMAT_PARI] = {
        PARI_DOCUMENT,
        .open = "\\\\ If the stack overflows, start gp with a larger one: gp -s 1G\n"
                "@n = List();\n{listput(~@n, vecsum([\n  ",
        .close = "\n]));}\n"
                 "while(#@n > 1, listput(~@n, @n[1] + @n[2]); listpop(~@n, 1); listpop(~@n, 1));\n"
                 "@n = @n[1];\n",
        .separator = ", ", .width = 99, .line_break = ",\n  ",
        .batch = 50, .batch_break = "\n]));}\n{listput(~@n, vecsum([\n  ",
        PREFIX_SIGNS, .before_factors = "*"},
    [FORMAT_SYMPY] = {
        .notation = &sympy_arguments, SYMPY_DOCUMENT,
        .open = "@n = [\n", .close = "]\n@n = Add(*@n)\n",
        .batch = 1000, .batch_break = "]\n@n += [\n",
        .term_open = "    Mul(", .term_close = "),\n",
        PREFIX_SIGNS, .before_factors = ", ", .always_coefficient = true},
    [FORMAT_MATHEMATICA] = {
        .notation = &mathematica_names, .open = "@n = Plus[\n  ", .close = "\n];\n",
        .separator = ", ", .width = 99, .line_break = ",\n  ",
        PREFIX_SIGNS, .before_factors = "*"},
};

static const style_notation paper_parts = {.letters = capitals, .input = INPUT_BARE, .times = " "};
static const style_notation latex_parts = {
    .letters = greek, .single = {"_{", NULL, "}"}, .input = INPUT_BARE, .times = ","};
static const style_notation mathematica_parts = {
    .single = {"[", NULL, "]"}, .input = INPUT_BARE, .times = ", "};

static const listing_style partition_styles[FORMAT_COUNT] = {
    [FORMAT_TEXT] = {.notation = &spaced_parts, .between = "\n", .term_close = "\n"},
    [FORMAT_PAPER] = {.notation = &paper_parts, .open = "@n =\n", .term_close = "\n"},
    [FORMAT_TSV] = {.notation = &spaced_parts, .term_close = "\n"},
    [FORMAT_JSON] = {JSON_DOCUMENT, .term_open = "\n    {\"parts\": ["},
    [FORMAT_LATEX] = {
        .notation = &latex_parts, LATEX_DOCUMENT, .open = "\\begin{align*}\n@n \\colon{}& ",
        .separator = "\\ ", .width = 80, .line_break = " \\\\\n  &",
        .term_open = "(", .term_close = ")"},
    [FORMAT_C] = {
        .notation = &listed_parts, .prologue = "/* A row is a partition, ended by zeros. */\n",
        .open = "\nconst unsigned @n[][@W] = {\n", .close = "};\n",
        .term_open = "    {", .term_close = "},\n", .no_factors = "0"},
    [FORMAT_PARI] = {
        .notation = &listed_parts, .open = "@n = List();\n{foreach([",
        .close = "\n], parts, listput(~@n, parts));}\n", .separator = ",",
        .batch = 1000, .batch_break = "\n], parts, listput(~@n, parts));}\n{foreach([",
        .term_open = "\n  [", .term_close = "]"},
    [FORMAT_SYMPY] = {
        .notation = &listed_parts, .open = "@n = [\n", .close = "]\n",
        .batch = 1000, .batch_break = "]\n@n += [\n", .term_open = "    [", .term_close = "],\n"},
    [FORMAT_MATHEMATICA] = {
        .notation = &mathematica_parts, .open = "@n = {", .close = "\n};\n", .separator = ",",
        .term_open = "\n  {", .term_close = "}"},
};
// clang-format on

static bool is_long(const terms_polynomial *polynomial)
{
    fmpz_t count;
    fmpz_init(count);
    terms_count(count, polynomial);
    const bool result = fmpz_cmp_ui(count, LONGEST_PLAIN_SUM) > 0;
    fmpz_clear(count);
    return result;
}

const listing_style *style_for(output_format format, const terms_polynomial *polynomial)
{
    if (polynomial->kind == TERMS_PARTITIONS)
        return partition_styles + format;
    if (long_sum_styles[format].notation != NULL && is_long(polynomial))
        return long_sum_styles + format;
    return polynomial_styles + format;
}
