/* Operands on the integers, cuts and poles, and in every spelling that takes another path. */
#include "tests/campaign/flag.h"

#include <string.h>

const char *const flag_names[MOST_VARIABLES] = {"s", "t", "u", "v", "w", "x", "y", "z"};

static const ct_entry operators[] = {
    {CT_OP_NEGATE, "-", "n", "x", {NULL}},       {CT_OP_ADD, "+", "nn", "x, y", {NULL}},
    {CT_OP_SUBTRACT, "-", "nn", "x, y", {NULL}}, {CT_OP_MULTIPLY, "*", "nn", "x, y", {NULL}},
    {CT_OP_DIVIDE, "/", "nn", "x, y", {NULL}},   {CT_OP_POWER, "^", "nn", "x, y", {NULL}},
};

static const ct_entry *entry_of(long operation)
{
    return operation <= CT_OP_POWER ? &operators[operation - CT_OP_NEGATE]
                                    : &ct_catalogue[operation - ct_catalogue->operation];
}

/* Each further operand multiplies the special cases, and lists do so most. */
ct_operation flag_draw_operation(void)
{
    for (;;) {
        const ct_entry *const entry = entry_of(random_integer(CT_OP_NEGATE, CT_OP_COUNT - 1));
        const long size = (long)strlen(entry->kinds);
        if (random_integer(1, 16) <= size * size)
            return entry->operation;
    }
}

static const char *draw_member(bool is_base)
{
    static const char *const integers[] = {"-4", "-3", "-2", "-2", "-1", "-1", "0",
                                           "0",  "1",  "1",  "2",  "2",  "3",  "4"};
    static const char *const others[] = {"1/2", "-1/2", "1/4", "-3/2", "5/2", "1/10", "-9/10",
                                         "i",   "-i",   "2i",  "-4i",  "i/2", "1+i",  "-2+i/2"};
    static const char *const bases[] = {"1/2", "1/2", "1/2", "-1/2", "-1/2", "1/4",
                                        "i/2", "0",   "0",   "1",    "-1",   "2"};
    return is_base ? PICK(bases) : one_in(3) ? PICK(others) : PICK(integers);
}

/* A number that is exact or not, perhaps by way of a cut, or a set that holds it. */
static void spell(buffer *text, const char *member)
{
    static const char *const points[] = {"-0.4*10+4", "sqrt(2)^2-2", "sqrt(-1)-i"};
    static const char *const discs[] = {"disc(0,1e-20)", "disc(0,1/64)", "disc(1/64+i/64,1/32)"};
    static const char *const ranges[] = {"interval(0,1/64)", "interval(-1/64,0)",
                                         "interval(-1e-9,1/50)"};
    buffer_printf(text, "(%s", member);
    if (one_in(3))
        buffer_printf(text, "+(%s)",
                      one_in(2)   ? PICK(points)
                      : one_in(2) ? PICK(discs)
                                  : PICK(ranges));
    buffer_add_char(text, ')');
}

static void add_to_both(flag_case *c, const char *text)
{
    buffer_add(&c->formula, text);
    buffer_add(&c->plain, text);
}

/* A shared variable is near 0, and is added to each operand that it moves. */
static void add_case_operand(flag_case *c, bool is_base, bool shared)
{
    const size_t index = c->operands++;
    const char *const member = c->members[index] = draw_member(is_base);
    const bool fixed = one_in(2);
    buffer_printf(&c->plain, "(%s)", fixed ? member : flag_names[index]);
    if (fixed) {
        c->mover[index] = -1;
        spell(&c->formula, member);
    } else if (shared) {
        c->mover[index] = 0;
        buffer_printf(&c->formula, "(%s+%s)", member, flag_names[0]);
        if (c->count == 0)
            spell(&c->values[c->count++], "0");
    } else {
        c->mover[index] = (int)c->count;
        buffer_add(&c->formula, flag_names[c->count]);
        spell(&c->values[c->count++], member);
    }
}

static void add_list(flag_case *c, long length, bool shared)
{
    add_to_both(c, "[");
    for (long i = 0; i < length; i++) {
        add_to_both(c, i > 0 ? "," : "");
        add_case_operand(c, false, shared);
    }
    add_to_both(c, "]");
}

static void draw_call(flag_case *c, const ct_entry *entry)
{
    const bool infix = entry->operation >= CT_OP_ADD && entry->operation <= CT_OP_POWER;
    const bool shared = one_in(3);
    const char *parameter = entry->parameters;
    add_to_both(c, infix ? "" : entry->name);
    add_to_both(c, "(");
    for (const char *kind = entry->kinds; *kind != '\0'; kind++) {
        if (*kind == '|' && one_in(3))
            break;
        if (*kind == '|')
            continue;
        add_to_both(c, kind == entry->kinds ? "" : infix ? entry->name : ",");
        if (*kind == 'l')
            add_list(c, random_integer(0, kind == entry->kinds ? 3 : 2), shared);
        else
            add_case_operand(c, *parameter == 'q', shared);
        parameter += strcspn(parameter, *kind == 'l' ? "]" : ",");
        parameter += strspn(parameter, "], ");
    }
    add_to_both(c, ")");
}

void flag_case_draw(flag_case *c, ct_operation operation)
{
    for (*c = (flag_case){0}; c->count == 0; draw_call(c, entry_of(operation)))
        flag_case_clear(c);
}

void flag_case_clear(flag_case *c)
{
    buffer_clear(&c->formula);
    buffer_clear(&c->plain);
    for (size_t i = 0; i < c->count; i++)
        buffer_clear(&c->values[i]);
    *c = (flag_case){0};
}
