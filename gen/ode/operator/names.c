#include "gen/ode/operator/names.h"

#include "runtime/formulas/syntax/catalogue.h"
#include "runtime/formulas/syntax/error.h"
#include "runtime/formulas/syntax/token.h"

#include <stdio.h>
#include <string.h>

enum { MOST_WORDS = 128, LONGEST_PLAIN_WORD = 4 };

/* Lists of names, each followed by a blank, the likeliest first. */
static const char usual_unknowns[] = u8"f y psi \u03C8 u phi \u03C6 ";
static const char usual_eigenvalues[] = u8"E lambda \u03BB ";
static const char sure_variables[] = "x t z ";
static const char usual_variables[] = u8"x t z r s y u v q rho xi tau eta zeta theta time "
                                      u8"\u03C1 \u03BE \u03C4 \u03B7 \u03B6 \u03B8 ";
static const char whole_words[] = "alpha beta gamma delta epsilon eps zeta eta theta iota kappa "
                                  "lambda mu nu xi rho sigma tau phi chi psi omega hbar ";

typedef struct {
    const char *text;
    size_t length;
} word;

/* How a word is used, anywhere in the equation. */
typedef struct {
    word name, argument; /* the t of y(t) */
    bool primed, raised;
    bool ordered; /* as in f^(4), or in x^(4) */
    bool alone;   /* with no bracket after it, so it is no function */
} use;

typedef struct {
    const char *text;
    size_t length;
    const ode_notation *notation;
    ode_names *names;
    use uses[MOST_WORDS]; /* any further words are left to the parser */
    size_t count;
} census;

static bool same(word a, word b)
{
    return a.length == b.length && (a.length == 0 || memcmp(a.text, b.text, a.length) == 0);
}

static word word_of(const char *name)
{
    return (word){name, strlen(name)};
}

static bool is(word w, const char *name)
{
    return same(w, word_of(name));
}

/* The place in the list, or SIZE_MAX. */
static size_t rank(word w, const char *list)
{
    for (const char *at = list; *at != '\0'; at = strchr(at, ' ') + 1)
        if (same(w, (word){at, strcspn(at, " ")}))
            return (size_t)(at - list);
    return SIZE_MAX;
}

static bool is_in(word w, const char *list)
{
    return rank(w, list) != SIZE_MAX;
}

size_t ode_find_parameter(const ode_notation *notation, const char *text, size_t length)
{
    size_t i = 0;
    while (i < notation->parameter_count && !is((word){text, length}, notation->parameters[i]))
        i++;
    return i;
}

static bool is_parameter(const ode_notation *notation, word w)
{
    return ode_find_parameter(notation, w.text, w.length) < notation->parameter_count;
}

static bool is_unit(word w)
{
    return is(w, "i") || is(w, "I");
}

static bool is_value(const ode_names *names, const ode_notation *notation, word w)
{
    return is(w, names->variable) || is(w, names->eigenvalue) || is_parameter(notation, w);
}

/* mu is not m times u, nor sin s times i times n. */
static bool is_whole(word w)
{
    return is_in(w, whole_words) || ct_catalogue_find(w.text, w.length) != NULL;
}

static bool is_plain(word w)
{
    for (size_t i = 0; i < w.length; i++)
        if (strchr(i == w.length - 1 ? "xiIEfy" : "xiIE", w.text[i]) == NULL)
            return false;
    return w.length <= LONGEST_PLAIN_WORD;
}

size_t ode_factor_length(const ode_names *names, const ode_notation *notation, const char *text,
                         size_t length)
{
    word rest = {text, length};
    if (is(rest, names->unknown))
        return 0;
    if (is_value(names, notation, rest) || is_unit(rest))
        return length;
    if (names->plain && is_plain(rest))
        return 1;
    if (length > ODE_MAX_NAME || is_whole(rest))
        return 0;
    size_t first = 0;
    while (rest.length > 0 && !is(rest, names->unknown)) {
        word factor = rest;
        while (factor.length > 0 && !is_value(names, notation, factor) &&
               !(first == 0 && is_unit(factor)))
            factor.length--;
        if (factor.length == 0)
            return 0;
        first = first > 0 ? first : factor.length;
        rest = (word){rest.text + factor.length, rest.length - factor.length};
    }
    return first;
}

static ct_token after(const census *c, ct_token token)
{
    return ct_token_scan(c->text, c->length, token.offset + token.length);
}

static word word_at(const census *c, ct_token token)
{
    return (word){c->text + token.offset, token.length};
}

/* Moves past a token of that kind in round brackets, and returns it; or returns an empty word. */
static word take_bracketed(const census *c, ct_token *next, ct_token_kind kind)
{
    const ct_token inside = after(c, *next), closing = after(c, inside);
    if (next->kind != CT_TOKEN_OPEN || inside.kind != kind || closing.kind != CT_TOKEN_CLOSE)
        return word_of("");
    *next = after(c, closing);
    return word_at(c, inside);
}

static void record(census *c, ct_token token)
{
    use *u = c->uses;
    while (u < c->uses + c->count && !same(u->name, word_at(c, token)))
        u++;
    if (u == c->uses + MOST_WORDS)
        return;
    if (u == c->uses + c->count)
        c->uses[c->count++] = (use){.name = word_at(c, token)};
    ct_token next = after(c, token);
    u->alone |= next.kind != CT_TOKEN_OPEN && next.kind != CT_TOKEN_OPEN_SQUARE;
    u->raised |= next.kind == CT_TOKEN_POWER || next.kind == CT_TOKEN_RAISED_DIGIT;
    if (next.kind == CT_TOKEN_POWER) {
        next = after(c, next);
        if (take_bracketed(c, &next, CT_TOKEN_NUMERAL).length == 0)
            return;
        u->ordered = true;
    }
    for (; next.kind == CT_TOKEN_PRIMES; next = after(c, next))
        u->primed = true;
    const word argument = take_bracketed(c, &next, CT_TOKEN_NAME);
    u->primed |= argument.length > 0 && next.kind == CT_TOKEN_PRIMES;
    if (u->argument.length == 0 && !is_parameter(c->notation, argument) && !is_unit(argument))
        u->argument = argument;
}

static void name(char *role, word w)
{
    if (role[0] == '\0' && w.length > 0 && w.length <= ODE_MAX_NAME)
        snprintf(role, ODE_MAX_NAME + 1, "%.*s", (int)w.length, w.text);
}

/* Records every word but the parameters, and settles the unknown of a plain equation. */
static bool take_census(census *c, ct_error *error)
{
    const ode_notation *const n = c->notation;
    bool plain = n->unknown == NULL && n->variable == NULL && n->eigenvalue == NULL;
    ct_token first = {0}, other = {0};
    for (ct_token t = after(c, first); t.kind != CT_TOKEN_END; t = after(c, t)) {
        const word w = word_at(c, t);
        if (t.kind != CT_TOKEN_NAME || t.spelling != NULL || is(w, "complex") || is_parameter(n, w))
            continue;
        record(c, t);
        plain = plain && is_plain(w);
        const ct_token last = {.offset = t.offset + t.length - 1, .length = 1};
        if (!is_in(word_at(c, last), "f y "))
            continue;
        if (first.length == 0)
            first = last;
        else if (other.length == 0 && !same(word_at(c, first), word_at(c, last)))
            other = last;
    }
    bool has_x = false;
    for (const use *u = c->uses; u < c->uses + c->count; u++) {
        has_x |= is(u->name, "x");
        plain = plain && !(is_in(u->name, "f y ") && is_in(u->argument, "f y "));
    }
    if (!plain || first.length == 0 || (other.length > 0 && n->seeks_eigenvalue && !has_x))
        return true;
    c->names->plain = true;
    name(c->names->unknown, word_at(c, first));
    return other.length == 0 ||
           ct_fail_at(error, other.offset, 1,
                      "the unknown is f or y, not both; if one is the variable, name it with "
                      "--variable");
}

static const use *likeliest(const census *c, const char *list)
{
    const use *best = NULL;
    for (const use *u = c->uses; u < c->uses + c->count; u++)
        if (rank(u->name, list) < (best != NULL ? rank(best->name, list) : SIZE_MAX))
            best = u;
    return best;
}

static bool is_letter(word w)
{
    return w.length == 1 && (w.text[0] | 0x20) >= 'a' && (w.text[0] | 0x20) <= 'z';
}

static bool occurs(const census *c, word w)
{
    for (const use *u = c->uses; u < c->uses + c->count; u++)
        if (same(u->name, w))
            return true;
    return false;
}

/* The y of ty'. */
static word without_factor(const census *c, word w)
{
    const word head = {w.text, 1}, tail = {w.text + 1, w.length - 1};
    if (is_whole(w) || !is_letter(head) || !(is_letter(tail) || is_in(tail, whole_words)))
        return w;
    return is_in(head, "x t ") || is_parameter(c->notation, head) || occurs(c, tail) ? tail : w;
}

/* The shortest word with a prime. Failing that, f^(4) must be told from x^(4) by its name. */
static void find_unknown(census *c)
{
    word best = {"", 0};
    for (const use *u = c->uses; u < c->uses + c->count; u++) {
        const word w = without_factor(c, u->name);
        if (u->primed && (best.length == 0 || w.length < best.length))
            best = w;
    }
    char *const unknown = c->names->unknown;
    name(unknown, best);
    for (const use *u = c->uses; u < c->uses + c->count; u++)
        if (u->ordered && (u->argument.length > 0 || !is_in(u->name, usual_variables)))
            name(unknown, without_factor(c, u->name));
    const use *const usual = likeliest(c, usual_unknowns);
    if (usual != NULL)
        name(unknown, usual->name);
    for (const use *u = c->uses; u < c->uses + c->count; u++)
        if (u->ordered)
            name(unknown, u->name);
}

static bool ends_with(word w, word end)
{
    return w.length >= end.length && same((word){w.text + w.length - end.length, end.length}, end);
}

/* The factor of a word that may still need a meaning: the t of ty, or the x of kx. */
static word free_factor(const census *c, word w)
{
    const word unknown = word_of(c->names->unknown);
    word core = w;
    if (is_whole(w) && !same(w, unknown))
        return w;
    if (ends_with(core, unknown))
        core.length -= unknown.length;
    if (is_parameter(c->notation, core))
        core.length = 0;
    while (core.length > 0 && (is_parameter(c->notation, (word){core.text, 1}) ||
                               (core.length > 1 && is_unit((word){core.text, 1}))))
        core = (word){core.text + 1, core.length - 1};
    return core.length == 0 || is_letter(core) || is_in(core, whole_words) ? core : w;
}

/* Leaves only the words that could be the variable or the eigenvalue. */
static void keep_free_words(census *c)
{
    const ode_names *const names = c->names;
    const size_t count = c->count;
    c->count = 0;
    for (size_t i = 0; i < count; i++) {
        use u = c->uses[i];
        const word w = free_factor(c, u.name);
        const bool usual = is_in(w, usual_variables) || is_in(w, usual_eigenvalues);
        u.alone |= w.length < u.name.length;
        u.name = w;
        if (w.length > 0 && (u.alone || usual) && !is_unit(w) && !is(w, names->unknown) &&
            !is_value(names, c->notation, w) && !occurs(c, w))
            c->uses[c->count++] = u;
    }
}

static void give_role(census *c, char *role, const use *u)
{
    if (u != NULL)
        name(role, u->name);
    keep_free_words(c);
}

/* A potential must vary, so there any name will do; and an eigenvalue has no exponent. */
static void find_variable(census *c)
{
    ode_names *const names = c->names;
    const bool seeks = c->notation->seeks_eigenvalue;
    const use *found = likeliest(c, seeks ? "x " : usual_variables);
    for (const use *u = c->uses; seeks && found == NULL && u < c->uses + c->count; u++)
        found = u->raised && is_in(u->name, usual_variables) ? u : NULL;
    for (const use *u = c->uses; seeks && found == NULL && u < c->uses + c->count; u++)
        found = u->raised ? u : NULL;
    if (seeks && found == NULL)
        found = likeliest(c, usual_variables);
    if (seeks && found == NULL && c->count > (names->eigenvalue[0] == '\0'))
        found = c->uses;
    names->guessed = found != NULL && !is_in(found->name, seeks ? usual_variables : sure_variables);
    give_role(c, names->variable, found);
}

static void find_other_roles(census *c)
{
    ode_names *const names = c->names;
    for (const use *u = c->uses; u < c->uses + c->count; u++)
        if (is(u->name, names->unknown) && !is(u->argument, names->unknown) &&
            !is(u->argument, names->eigenvalue))
            name(names->variable, u->argument);
    keep_free_words(c);
    const bool seeks = c->notation->seeks_eigenvalue;
    give_role(c, names->eigenvalue, likeliest(c, seeks ? usual_eigenvalues : "E "));
    if (names->variable[0] == '\0')
        find_variable(c);
    if (seeks && c->count == 1)
        name(names->eigenvalue, c->uses->name);
}

static void name_by_default(const census *c, char *role, const char *list)
{
    for (const char *at = list; *at != '\0'; at += 2)
        if (!is((word){at, 1}, c->names->unknown) &&
            !is_value(c->names, c->notation, (word){at, 1}))
            name(role, (word){at, 1});
}

static bool take_stated_names(const census *c, ct_error *error)
{
    const char *const stated[] = {c->notation->unknown, c->notation->variable,
                                  c->notation->eigenvalue};
    char *const roles[] = {c->names->unknown, c->names->variable, c->names->eigenvalue};
    for (size_t i = 0; i < sizeof roles / sizeof *roles; i++) {
        if (stated[i] == NULL)
            continue;
        const word w = word_of(stated[i]);
        if (w.length > ODE_MAX_NAME)
            return ct_fail(error, "a name may have at most %d bytes", ODE_MAX_NAME);
        if (is(w, c->names->unknown) || is_value(c->names, c->notation, w))
            return ct_fail(error, "%s is given two meanings", stated[i]);
        name(roles[i], w);
    }
    return true;
}

bool ode_names_infer(ode_names *names, const char *text, size_t length,
                     const ode_notation *notation, ct_error *error)
{
    *names = (ode_names){0};
    census c = {.text = text, .length = length, .notation = notation, .names = names};
    if (!take_stated_names(&c, error) || !take_census(&c, error))
        return false;
    if (!names->plain) {
        find_unknown(&c);
        if (is_value(names, notation, word_of(names->unknown)) && names->unknown[0] != '\0')
            return ct_fail(error, "%s seems to be the unknown; if not, name that with --unknown",
                           names->unknown);
        find_other_roles(&c);
    }
    names->has_variable = names->plain || names->variable[0] != '\0';
    names->has_eigenvalue = names->eigenvalue[0] != '\0';
    name_by_default(&c, names->unknown, "f ");
    name_by_default(&c, names->variable, "x t ");
    name_by_default(&c, names->eigenvalue, "E ");
    return true;
}
