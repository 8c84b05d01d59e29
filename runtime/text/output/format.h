/* The formats of both programs. Each command offers some of them. */
#ifndef CT_TEXT_OUTPUT_FORMAT_H
#define CT_TEXT_OUTPUT_FORMAT_H

typedef enum {
    FORMAT_TEXT,
    FORMAT_PAPER,
    FORMAT_TSV,
    FORMAT_JSON,
    FORMAT_LATEX,
    FORMAT_C,
    FORMAT_PARI,
    FORMAT_SYMPY,
    FORMAT_MATHEMATICA,
    FORMAT_ODE,
    FORMAT_COUNT
} output_format;

static inline const char *format_name(output_format format)
{
    static const char *const names[FORMAT_COUNT] = {
        "text", "paper", "tsv", "json", "latex", "c", "pari", "sympy", "mathematica", "ode"};
    return names[format];
}

#endif
