#include "runtime/formulas/syntax/catalogue.h"

#define ENTRY(id, name, kinds, parameters) {CT_OP_##id, name, kinds, parameters},
#define COUNT(array) (sizeof(array) / sizeof *(array))

static const ct_entry entries[] = {CT_CATALOGUE(ENTRY)};

static const struct {
    const char *name;
    ct_operation operation;
} aliases[] = {
    {"ln", CT_OP_LOG},
    {"arcsin", CT_OP_ASIN},
    {"arccos", CT_OP_ACOS},
    {"arctan", CT_OP_ATAN},
    {"arcsinh", CT_OP_ASINH},
    {"arccosh", CT_OP_ACOSH},
    {"arctanh", CT_OP_ATANH},
    {"arsinh", CT_OP_ASINH},
    {"arcosh", CT_OP_ACOSH},
    {"artanh", CT_OP_ATANH},
    {"power", CT_OP_POW},
    {"fabs", CT_OP_ABS},
    {"tgamma", CT_OP_GAMMA},
    {"loggamma", CT_OP_LGAMMA},
    {"lngamma", CT_OP_LGAMMA},
    {"logp1", CT_OP_LOG1P},
    {u8"\u0393", CT_OP_GAMMA},
    {"infinity", CT_OP_INF},
    {"oo", CT_OP_INF},
    {"airyai", CT_OP_AIRY_AI},
    {"airybi", CT_OP_AIRY_BI},
    {"airyaiprime", CT_OP_AIRY_AI_PRIME},
    {"airybiprime", CT_OP_AIRY_BI_PRIME},
    {"disk", CT_OP_DISC},
    {"hypergeometric1f1", CT_OP_HYP1F1},
    {"hypergeometric1f1regularized", CT_OP_HYP1F1_REGULARIZED},
    {"hypergeometricu", CT_OP_HYPERU},
    {"kummerm", CT_OP_HYP1F1},
    {"kummeru", CT_OP_HYPERU},
    {"qp", CT_OP_QPOCH},
    {"qpochhammer", CT_OP_QPOCH},
    {"qhypergeometricpfq", CT_OP_QHYPER},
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
    for (size_t i = 0; i < COUNT(entries); i++)
        if (spells(word, length, entries[i].name))
            return &entries[i];
    for (size_t i = 0; i < COUNT(aliases); i++)
        if (spells(word, length, aliases[i].name))
            return &entries[aliases[i].operation - entries[0].operation];
    return NULL;
}

const char *ct_catalogue_advice(const char *word, size_t length)
{
    for (size_t i = 0; i < COUNT(missing); i++)
        if (spells(word, length, missing[i].name))
            return missing[i].advice;
    return NULL;
}

void ct_catalogue_offer(ct_nearest *nearest, bool functions_only)
{
    for (size_t i = 0; i < COUNT(entries); i++)
        if (!functions_only || ct_entry_is_function(&entries[i]))
            ct_nearest_offer(nearest, entries[i].name);
    for (size_t i = 0; i < COUNT(aliases); i++)
        if (!functions_only || aliases[i].operation != CT_OP_INF)
            ct_nearest_offer(nearest, aliases[i].name);
}
