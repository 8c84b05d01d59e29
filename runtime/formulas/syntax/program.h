/* An expression whose names have their meanings, ready for an evaluator of any number type.
 * Each step takes `operands` values off a stack, the last on top, and puts one back. A list has no
 * step: its items are operands of the function that takes it. */
#ifndef CT_FORMULAS_SYNTAX_PROGRAM_H
#define CT_FORMULAS_SYNTAX_PROGRAM_H

#include "runtime/formulas/syntax/catalogue.h"
#include "runtime/formulas/syntax/expression.h"

enum {
    CT_PROGRAM_MAX_STACK = 1024, /* values waiting for an operator or a function */
    CT_PROGRAM_MAX_LISTS = 2,    /* among the arguments of one function */
};

typedef struct {
    const ct_node *node; /* its place in the source, and a numeral's digits */
    size_t operands;
    size_t first;    /* the subexpression is steps[first] up to this step */
    size_t variable; /* the index of a variable's name */
    size_t list_length[CT_PROGRAM_MAX_LISTS];
    ct_operation operation;
    bool constant; /* the subexpression has no variable */
} ct_step;

typedef struct {
    ct_syntax syntax;
    ct_step *steps;
    size_t count;
    size_t stack_size; /* the most values held at once */
} ct_program;

/* A variable hides a constant of its name, and a function unless a bracket follows; so new rows of
 * the catalogue seldom change what a text means. After a failure there is nothing to clear. */
bool ct_program_parse(ct_program *program, const char *text, size_t length,
                      const char *const names[], size_t name_count, ct_error *error);
void ct_program_clear(ct_program *program);

/* Whether the step's operands from `first` up to, but without, `end` have no variable. */
bool ct_operands_are_constant(const ct_step *step, size_t first, size_t end);

/* Refuses i, complex and disc. [c +/- r] passes: real arithmetic takes that disc's real points. */
bool ct_program_check_real(const ct_program *program, ct_error *error);

/* Refuses anything but distinct names, each one word. */
bool ct_check_variable_names(const char *const names[], size_t count, ct_error *error);

#endif
