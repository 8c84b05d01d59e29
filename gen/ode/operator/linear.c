#include "gen/ode/operator/linear.h"

#include "gen/support/rational.h"
#include "runtime/formulas/syntax/error.h"
#include "runtime/formulas/syntax/expression.h"

#include <string.h>

/* Bits in all intermediate results together: a few seconds of work. */
#define MAX_WORK (INT64_C(1) << 30)
/* A bit of a true fraction counts so many times, for the common divisors that it needs. */
#define FRACTION_COST 64

typedef struct {
    const ct_syntax *syntax;
    const ct_node *node; /* being evaluated */
    const ode_names *names;
    const ode_notation *notation;
    int64_t work;
    ct_error *error;
} reader;

#define refuse(r, node, ...) ct_fail_at((r)->error, (node)->offset, (node)->length, __VA_ARGS__)

static fraction *term(linear_form *form, slong index)
{
    for (; form->count <= index; form->count++)
        fraction_init(&form->terms[form->count]);
    return &form->terms[index];
}

void linear_form_clear(linear_form *form)
{
    for (slong i = 0; i < form->count; i++)
        fraction_clear(&form->terms[i]);
    form->count = 0;
}

slong linear_form_top(const linear_form *form)
{
    slong top = form->count - 1;
    while (top > TERM_FREE && fraction_is_zero(&form->terms[top]))
        top--;
    return top;
}

static bool has_term(const linear_form *form, slong index)
{
    return index < form->count && !fraction_is_zero(&form->terms[index]);
}

static bool check_size(reader *r, const fraction *value)
{
    const fraction_size size = fraction_measure(value);
    r->work += (size.degree + 1) * size.bits * (size.polynomial ? 1 : FRACTION_COST);
    if (size.degree > ODE_MAX_DEGREE)
        return refuse(r, r->node, "a coefficient may have degree at most %d", ODE_MAX_DEGREE);
    if (size.bits > ODE_MAX_BITS)
        return refuse(r, r->node, "a number in an equation may have at most %d bits", ODE_MAX_BITS);
    return r->work <= MAX_WORK || refuse(r, r->node, "the equation is too large to expand");
}

static void set_rational(fmpz_poly_q_t result, const fmpq_t value)
{
    fmpz_poly_set_fmpz(result->num, fmpq_numref(value));
    fmpz_poly_set_fmpz(result->den, fmpq_denref(value));
}

static bool read_numeral(const reader *r, linear_form *result)
{
    const ct_numeral numeral = ct_node_numeral(r->node);
    fmpq_t value;
    fmpq_init(value);
    const bool read = rational_from_numeral(value, &numeral, NULL);
    set_rational(result->terms[TERM_FREE].re, value);
    fmpq_clear(value);
    return read ||
           refuse(r, r->node, "a number in an equation may have at most %d bits", ODE_MAX_BITS);
}

static int shown_length(const ct_node *node)
{
    return (int)FLINT_MIN(node->word_length, 40);
}

static bool refuse_name(const reader *r)
{
    const ct_node *const node = r->node;
    const ode_names *const names = r->names;
    const int length = shown_length(node);
    if (ct_node_is(node, "pi") || ct_node_is(node, "inf"))
        return refuse(r, node, "unknown name '%.*s'; the numbers of an equation are rational, or i",
                      length, node->word);
    if (node + 1 < r->syntax->nodes + r->syntax->count && node[1].kind == CT_NODE_DERIVATIVE)
        return refuse(r, node, "there may be only one unknown, and that is %s", names->unknown);
    if (ct_node_is(node, "d"))
        return refuse(r, node,
                      "unknown name 'd'; write a derivative as %s' or d%s/d%s, or give a "
                      "constant its value with --var d=VALUE",
                      names->unknown, names->unknown, names->variable);
    const char *role = NULL;
    if (!names->has_variable)
        role = "variable";
    else if (r->notation->seeks_eigenvalue && !names->has_eigenvalue)
        role = "eigenvalue";
    if (role != NULL)
        return refuse(r, node,
                      "unknown name '%.*s'; say --%s %.*s, or --var %.*s=VALUE for a constant",
                      length, node->word, role, length, node->word, length, node->word);
    return refuse(r, node,
                  "unknown name '%.*s'; the unknown is %s and the variable %s; give a constant its "
                  "value with --var %.*s=VALUE",
                  length, node->word, names->unknown, names->variable, length, node->word);
}

static bool read_name(const reader *r, linear_form *result)
{
    const ct_node *const node = r->node;
    const size_t parameter = ode_find_parameter(r->notation, node->word, node->word_length);
    if (parameter < r->notation->parameter_count) {
        set_rational(result->terms[TERM_FREE].re, r->notation->values + 2 * parameter);
        set_rational(result->terms[TERM_FREE].im, r->notation->values + 2 * parameter + 1);
    } else if (ct_node_is(node, r->names->unknown)) {
        fmpz_poly_q_one(term(result, TERM_F)->re);
    } else if (ct_node_is(node, r->names->variable)) {
        fmpz_poly_set_coeff_si(result->terms[TERM_FREE].re->num, 1, 1);
    } else if (ct_node_is(node, r->names->eigenvalue)) {
        fmpz_poly_q_one(term(result, TERM_E)->re);
        result->eigenvalue_place = (ode_place){node->offset, node->length};
    } else if (ct_node_is(node, "i") || ct_node_is(node, "I")) {
        fmpz_poly_q_one(result->terms[TERM_FREE].im);
    } else {
        return refuse_name(r);
    }
    return true;
}

static bool read_call(reader *r, linear_form *arguments)
{
    const ct_node *const node = r->node;
    const char *const variable = r->names->variable;
    if (ct_node_is(node, r->names->unknown)) {
        if (node->operands != 1 || node[-1].kind != CT_NODE_NAME || !ct_node_is(node - 1, variable))
            return refuse(r, node, "the unknown can only be taken at %s; write * for a product",
                          variable);
        fmpz_poly_q_zero(term(arguments, TERM_FREE)->re);
        fmpz_poly_q_one(term(arguments, TERM_F)->re);
        return true;
    }
    for (size_t i = 0; i < node->operands; i++)
        if (linear_form_top(&arguments[i]) >= TERM_E_F)
            return refuse(r, node, "the equation is not linear: the unknown is inside a function");
    if (!ct_node_is(node, "complex"))
        return refuse(r, node,
                      "'%.*s' is not allowed: coefficients must be rational functions of %s",
                      shown_length(node), node->word, variable);
    if (node->operands != 2 || has_term(&arguments[0], TERM_E) || has_term(&arguments[1], TERM_E))
        return refuse(r, node, "expected complex(re, im)");
    fraction *const re = &arguments[0].terms[TERM_FREE], *const im = &arguments[1].terms[TERM_FREE];
    fmpz_poly_q_sub(re->re, re->re, im->im);
    fmpz_poly_q_add(re->im, re->im, im->re);
    return true;
}

static void negate(linear_form *form)
{
    for (slong i = 0; i < form->count; i++)
        fraction_negate(&form->terms[i]);
}

static void add(linear_form *a, const linear_form *b)
{
    if (!has_term(a, TERM_FREE))
        a->free_place = b->free_place;
    for (slong i = 0; i < b->count; i++)
        fraction_add(term(a, i), term(a, i), &b->terms[i]);
}

static bool multiply(const reader *r, linear_form *a, linear_form *b)
{
    if (linear_form_top(a) < linear_form_top(b))
        for (slong i = 0; i < a->count || i < b->count; i++)
            fraction_swap(term(a, i), term(b, i));
    if (linear_form_top(b) >= TERM_E_F)
        return refuse(r, r->node, "the equation is not linear: the unknown multiplies itself");
    const bool by_eigenvalue = has_term(b, TERM_E);
    if (by_eigenvalue) {
        if (linear_form_top(a) != TERM_F || has_term(a, TERM_FREE) || has_term(a, TERM_E) ||
            has_term(a, TERM_E_F))
            return refuse(r, r->node, LINEAR_MISPLACED_EIGENVALUE(r->names));
        fraction_mul(&a->terms[TERM_E_F], &a->terms[TERM_F], &b->terms[TERM_E]);
    }
    for (slong i = by_eigenvalue ? TERM_F : 0; i < a->count; i++)
        fraction_mul(&a->terms[i], &a->terms[i], &b->terms[TERM_FREE]);
    return true;
}

static bool invert(reader *r, linear_form *form, const ct_node *place)
{
    if (linear_form_top(form) >= TERM_E_F)
        return refuse(r, place, "the equation is not linear: it divides by the unknown");
    if (has_term(form, TERM_E))
        return refuse(r, place, LINEAR_MISPLACED_EIGENVALUE(r->names));
    if (!has_term(form, TERM_FREE))
        return refuse(r, place, "division by zero");
    fraction_invert(&form->terms[TERM_FREE]);
    return check_size(r, &form->terms[TERM_FREE]);
}

/* Checks each step, so that a huge power stops as soon as it passes a limit. */
static bool raise_to(reader *r, fraction *base, const fmpz_t exponent)
{
    fraction power;
    fraction_init(&power);
    fmpz_poly_q_one(power.re);
    bool fits = true;
    for (ulong bit = fmpz_bits(exponent); fits && bit-- > 0;) {
        fraction_mul(&power, &power, &power);
        if (fmpz_tstbit(exponent, bit))
            fraction_mul(&power, &power, base);
        fits = check_size(r, &power);
    }
    fraction_swap(base, &power);
    fraction_clear(&power);
    return fits;
}

static bool power(reader *r, linear_form *base, const linear_form *exponent)
{
    if (linear_form_top(base) >= TERM_E_F || linear_form_top(exponent) >= TERM_E_F)
        return refuse(r, r->node,
                      "the equation is not linear: the unknown is in a power (write derivatives "
                      "as %s'' or %s^(4))",
                      r->names->unknown, r->names->unknown);
    if (has_term(base, TERM_E))
        return refuse(r, r->node, LINEAR_MISPLACED_EIGENVALUE(r->names));
    fmpz_t n;
    fmpz_init(n);
    bool done = (!has_term(exponent, TERM_E) && fraction_get_integer(n, exponent->terms) &&
                 fmpz_bits(n) < 64) ||
                refuse(r, r->node - 1, "an exponent must be an integer of at most 63 bits");
    done = done && (fmpz_sgn(n) >= 0 || invert(r, base, r->node));
    fmpz_abs(n, n);
    done = done && raise_to(r, &base->terms[TERM_FREE], n);
    fmpz_clear(n);
    return done;
}

static bool differentiate(reader *r, linear_form *form)
{
    const slong top = linear_form_top(form);
    if (top < TERM_F || has_term(form, TERM_E) || has_term(form, TERM_E_F))
        return refuse(r, r->node,
                      "a prime must follow the unknown, or brackets with it and no eigenvalue");
    if (top + 1 == TERM_LIMIT)
        return refuse(r, r->node, "the order may be at most %d", ODE_MAX_ORDER);
    fraction_differentiate(&form->terms[TERM_FREE]);
    for (slong i = top; i >= TERM_F; i--) {
        fraction_add(term(form, i + 1), term(form, i + 1), &form->terms[i]);
        fraction_differentiate(&form->terms[i]);
    }
    return true;
}

static bool check_form(reader *r, const linear_form *form)
{
    for (slong i = 0; i < form->count; i++)
        if (!check_size(r, &form->terms[i]))
            return false;
    return true;
}

/* Replaces the first operand, or a zero if there is none, by the node's value. */
static bool apply(reader *r, linear_form *a)
{
    switch (r->node->kind) {
    case CT_NODE_NUMERAL:
        return read_numeral(r, a);
    case CT_NODE_NAME:
        return read_name(r, a);
    case CT_NODE_CALL:
        return read_call(r, a);
    case CT_NODE_NEGATE:
        negate(a);
        return true;
    case CT_NODE_DERIVATIVE:
        for (size_t i = 0; i < r->node->primes; i++)
            if (!differentiate(r, a) || !check_form(r, a))
                return false;
        return true;
    case CT_NODE_SUBTRACT:
    case CT_NODE_EQUALS:
        negate(a + 1);
        /* fall through */
    case CT_NODE_ADD:
        add(a, a + 1);
        return true;
    case CT_NODE_MULTIPLY:
        return multiply(r, a, a + 1);
    case CT_NODE_DIVIDE:
        return invert(r, a + 1, r->node - 1) && multiply(r, a, a + 1);
    case CT_NODE_POWER:
        return power(r, a, a + 1);
    case CT_NODE_BALL:
        return refuse(r, r->node, "the numbers of an equation must be exact");
    default:
        return refuse(r, r->node, "an equation has no lists; group with ( )");
    }
}

static bool evaluate(reader *r, linear_form *stack)
{
    const ct_syntax *const syntax = r->syntax;
    size_t size = 0;
    for (r->node = syntax->nodes; r->node < syntax->nodes + syntax->count; r->node++) {
        const ct_node *const node = r->node;
        size -= node->operands;
        linear_form *const value = &stack[size++];
        if (node->operands == 0) {
            *value = (linear_form){.count = 0};
            term(value, TERM_FREE);
        }
        if (!apply(r, value) || !check_form(r, value))
            return false;
        if (node->kind != CT_NODE_EQUALS && linear_form_top(value) == TERM_FREE)
            value->free_place = (ode_place){node->offset, node->length};
        for (size_t i = 1; i < node->operands; i++) {
            if (value->eigenvalue_place.length == 0)
                value->eigenvalue_place = value[i].eigenvalue_place;
            linear_form_clear(&value[i]);
        }
    }
    return true;
}

static size_t value_length(const void *context, const char *word, size_t length)
{
    const reader *const r = context;
    return ode_factor_length(r->names, r->notation, word, length);
}

bool linear_form_parse(linear_form *form, const char *text, size_t length, const ode_names *names,
                       const ode_notation *notation, ct_error *error)
{
    ct_syntax syntax;
    reader r = {.syntax = &syntax, .names = names, .notation = notation, .error = error};
    const ct_value_names values = {value_length, &r, names->unknown};
    if (!ct_syntax_parse(&syntax, text, length, &values, error))
        return false;
    linear_form *const stack = calloc(syntax.stack_size, sizeof *stack);
    const bool read = stack != NULL ? evaluate(&r, stack) : ct_fail(error, "out of memory");
    if (read)
        *form = stack[0];
    for (size_t i = read ? 1 : 0; stack != NULL && i < syntax.stack_size; i++)
        linear_form_clear(&stack[i]);
    free(stack);
    ct_syntax_clear(&syntax);
    return read;
}
