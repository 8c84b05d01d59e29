/* Prints the table of doc/reference/functions.md from the list of functions. */
#include <stdio.h>
#include <string.h>

typedef struct {
    const char *name, *parameters, *forms, *aliases[3], *domain;
} row;

static const row rows[] = {
#define ROW(operation, word, kinds, names, c_forms, ...)                                           \
    {.name = (word), .parameters = (names), .forms = CT_TEXT c_forms, __VA_ARGS__},
#define ALSO(...) .aliases = {__VA_ARGS__},
#define REAL_DOMAIN(text, message) .domain = (text),
#include "runtime/functions/list.def"
};

/* A bare bar would end the cell. */
static void print_cell(const char *text)
{
    for (; *text != '\0'; text++)
        printf("%s%c", *text == '|' ? "\\" : "", *text);
}

int main(void)
{
    puts("| name | arguments | other names | real domain | C forms |\n|---|---|---|---|---|");
    for (const row *r = rows; r < rows + sizeof rows / sizeof *rows; r++) {
        printf("| `%s` | %s | ", r->name, r->parameters);
        for (size_t i = 0; i < sizeof r->aliases / sizeof *r->aliases && r->aliases[i] != NULL; i++)
            printf("%s`%s`", i > 0 ? ", " : "", r->aliases[i]);
        printf(" | ");
        print_cell(r->domain != NULL ? r->domain : strlen(r->parameters) > 0 ? "all" : "");
        printf(" | %s |\n", r->forms);
    }
    return 0;
}
