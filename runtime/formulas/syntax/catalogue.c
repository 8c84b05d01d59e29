#include "runtime/formulas/syntax/catalogue.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

const ct_entry ct_catalogue[CT_CATALOGUE_SIZE] = {
#define ROW(id, word, letters, names, forms, ...)                                                  \
    {.operation = (id), .name = (word), .kinds = (letters), .parameters = (names), __VA_ARGS__},
#define ALSO(...) .aliases = {__VA_ARGS__}
#include "runtime/functions/list.def"
};

static const struct {
    const char *name, *advice;
} missing[] = {
    {"log10", "write log(x)/log(10)"},
    {"log2", "write log(x)/log(2)"},
    {"lg", "write log(x)/log(10) or log(x)/log(2)"},
    {"exp2", "write 2^x"},
    {"cbrt", "write x^(1/3)"},
    {"root", "write x^(1/n)"},
    {"hypot", "write sqrt(x^2 + y^2)"},
    {"sec", "write 1/cos(x)"},
    {"csc", "write 1/sin(x)"},
    {"cosec", "write 1/sin(x)"},
    {"cot", "write cos(x)/sin(x)"},
    {"sech", "write 1/cosh(x)"},
    {"csch", "write 1/sinh(x)"},
    {"coth", "write 1/tanh(x)"},
    {"acot", "write atan(1/x)"},
    {"arccot", "write atan(1/x)"},
    {"acoth", "write atanh(1/x)"},
    {"arccoth", "write atanh(1/x)"},
    {"cis", "write exp(i*x)"},
    {"sgn", "write x/abs(x)"},
    {"sign", "write x/abs(x)"},
    {"ai", "write airy_ai(x)"},
    {"bi", "write airy_bi(x)"},
    {"airy", "write airy_ai, airy_bi, airy_ai_prime or airy_bi_prime"},
    {"sinc", "write sin(x)/x"},
    {"atan2", "the angle of x + iy is the imaginary part of log(complex(x, y))"},
    {"arg", "the angle of z is the imaginary part of log(z)"},
    {"factorial", "write gamma(n+1)"},
    {"gammaln", "write lgamma(x), or log(abs(gamma(x))) for negative x"},
    {"beta", "write gamma(a)*gamma(b)/gamma(a+b)"},
    {"binomial", "write gamma(n+1)*rgamma(k+1)*rgamma(n-k+1)"},
    {"qfactorial", "write qgamma(n+1, q)"},
    {"qbessel", "write qbessel1, qbessel2 (Jackson's) or qbessel3 (Hahn-Exton)"},
    {"qairy", "write qairy_hkw or qairy_ramanujan"},
    {"j", "the imaginary unit is i"},
    {"unknown", "for an unknown number write [0 +/- inf]"},
    {"nan", "for an unknown real number write interval(-inf, inf)"},
};

/* `name` has no capitals. */
static bool spells(const char *word, size_t length, const char *name)
{
    for (size_t i = 0; i < length; i++) {
        const int letter = word[i] >= 'A' && word[i] <= 'Z' ? word[i] - 'A' + 'a' : word[i];
        if (name[i] == '\0' || letter != name[i])
            return false;
    }
    return name[length] == '\0';
}

const ct_entry *ct_catalogue_find(const char *word, size_t length)
{
    for (const ct_entry *entry = ct_catalogue; entry < ct_catalogue + CT_CATALOGUE_SIZE; entry++) {
        if (spells(word, length, entry->name))
            return entry;
        for (size_t i = 0; i < CT_MOST_ALIASES && entry->aliases[i] != NULL; i++)
            if (spells(word, length, entry->aliases[i]))
                return entry;
    }
    return NULL;
}

const char *ct_catalogue_advice(const char *word, size_t length)
{
    for (size_t i = 0; i < COUNT(missing); i++)
        if (spells(word, length, missing[i].name))
            return missing[i].advice;
    return NULL;
}

/* The first offer wins a tie, so the names come before all aliases. */
void ct_catalogue_offer(ct_nearest *nearest, bool functions_only)
{
    for (size_t k = 0; k <= CT_MOST_ALIASES; k++) {
        for (size_t i = 0; i < CT_CATALOGUE_SIZE; i++) {
            const ct_entry *const entry = &ct_catalogue[i];
            const char *const name = k == 0 ? entry->name : entry->aliases[k - 1];
            if (name != NULL && (!functions_only || ct_entry_is_function(entry)))
                ct_nearest_offer(nearest, name);
        }
    }
}
