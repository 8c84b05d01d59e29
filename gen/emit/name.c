#include "gen/emit/name.h"

#include "gen/support/buffer.h"
#include "generated/public_names.h"

#include <regex.h>
#include <string.h>

/* Those of C23, GNU C and C++20, since the header serves all of them. */
static const char keywords[] =
    "alignas alignof and and_eq asm auto bitand bitor bool break case catch char char16_t char32_t "
    "char8_t class co_await co_return co_yield compl concept const const_cast consteval constexpr "
    "constinit continue decltype default delete do double dynamic_cast else enum explicit export "
    "extern false float for friend goto if inline int long mutable namespace new noexcept not "
    "not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires "
    "restrict return short signed sizeof static static_assert static_cast struct switch template "
    "this thread_local throw true try typedef typeid typename typeof typeof_unqual union unsigned "
    "using virtual void volatile wchar_t while xor xor_eq ";

/* Extended regular expressions. Such a name would clash with a header, or replace a function of the
 * C library throughout the program. Names that C only reserves, such as `total`, work. */
static const char *const taken[] = {
    /* What every program has, and headers that NAME.h would hide from <certab.h>. */
    "NULL|certab|ct|features|linux|main|math|std|stdbool|stddef|stdint|unix|_(e?data|end|etext|"
    "exit|fini|init|start)",
    /* <stddef.h> and <stdint.h>. */
    "offsetof|(max_align|nullptr|ptrdiff|size)_t|u?int((_least|_fast)?(8|16|32|64)|max|ptr)_t|"
    "U?INT(8|16|32|64|MAX)_C|(U?INT((_LEAST|_FAST)?(8|16|32|64)|MAX|PTR)|PTRDIFF|SIG_ATOMIC|SIZE|"
    "WCHAR|WINT)_(MAX|MIN|WIDTH)",
    /* <math.h> in each precision, with what the GNU library and compilers add by default. */
    "(a?(cos|sin|tan)h?|atan2|cbrt|ceil|copysign|drem|erfc?|exp(2|10|m1)?|fabs|fdim|finite|floor|"
    "fma|fmax|fmin|fmod|frexp|[lt]?gamma|hypot|i?logb|isinf|isnan|[jy][01n]|ldexp|l?l?(rint|"
    "round)|log(2|10|1p)?|modf|nan|nearbyint|next(after|down|toward|up)|pow|remainder|remquo|"
    "roundeven|scalb(n|ln)?|signbit|significand|sincos|sqrt|trunc)(f|l|f(16|32|64|128)x?)?",
    "l?gamma[fl]?_r|signgam|fpclassify|is(finite|normal|unordered)|is(greater|less)(equal)?|"
    "islessgreater|(double|float)_t|INFINITY|NAN|HUGE_VAL[FL]?|MAXFLOAT|MATH_ERR(NO|EXCEPT)|"
    "math_errhandling|FP_(ILOGB0|ILOGBNAN|INFINITE|NAN|NORMAL|SUBNORMAL|ZERO)|M_(E|LOG2E|LOG10E|"
    "LN2|LN10|PI|PI_[24]|[12]_PI|2_SQRTPI|SQRT2|SQRT1_2)[fl]?",
    /* <complex.h>, but for I, and <fenv.h>, <float.h> and <limits.h>. */
    "complex|CMPLX[FL]?|c(a?(cos|sin|tan)h?|abs|arg|exp|imag|log|log10|onj|pow|proj|real|"
    "sqrt)[fl]?|fe(clear|hold|raise|test)except|fe[gs]et(env|exceptflag|round)|feupdateenv|f(env|"
    "except)_t|FE_(ALL_EXCEPT|DFL_ENV|DIVBYZERO|DOWNWARD|INEXACT|INVALID|OVERFLOW|TONEAREST|"
    "TOWARDZERO|UNDERFLOW|UPWARD)",
    "(FLT|L?DBL)_((DECIMAL_|MANT_)?DIG|EPSILON|HAS_SUBNORM|(MAX|MIN)((_10)?_EXP)?|TRUE_MIN)|"
    "FLT_(EVAL_METHOD|RADIX|ROUNDS)|DECIMAL_DIG|CHAR_BIT|MB_(CUR|LEN)_MAX|([SU]?CHAR|U?(SHRT|INT|"
    "L?LONG))_(MAX|MIN)",
    /* <stdio.h> and <stdlib.h>. */
    "v?(f|s|sn)?w?(printf|scanf)|f?(get|put)w?[cs]|(get|put)w?char|ungetw?c|f(close|eof|error|"
    "flush|[gs]etpos|open|read|reopen|seek|tell|wide|write)|clearerr|perror|remove|rename|rewind|"
    "setv?buf|tmp(file|nam)|std(err|in|out)|fpos_t|FILE|BUFSIZ|W?EOF|(FILENAME|FOPEN|RAND|"
    "TMP)_MAX|L_tmpnam|SEEK_(CUR|END|SET)",
    "(l|ll|imax)?(abs|div|div_t)|(aligned_|c|m|re)alloc|alloca|free|abort|(at|at_quick_|"
    "quick_)?exit|ato(f|i|ll?)|(str|wcs)to(d|f|ld|u?ll?|[iu]max)|bsearch|qsort|getenv|s?rand|"
    "system|EXIT_(FAILURE|SUCCESS)",
    /* Strings and characters. */
    "w?mem(chr|cmp|cpy|move|set)|(str|wcs)(n?cat|r?chr|n?cmp|coll|n?cpy|c?spn|ftime|len|pbrk|str|"
    "tok|xfrm)|strerror|isw?(alnum|alpha|blank|cntrl|x?digit|graph|lower|print|punct|space|"
    "upper)|tow?(lower|upper)|(isw|w)ctype|(to)?wctrans|btowc|wctob|mbr?(len|towc)|mbsr?towcs|"
    "wcr?tomb|wcsr?tombs|mbsinit|mbrtoc(16|32)|c(16|32)rtomb|(mbstate|wctrans|wctype|wint)_t",
    /* The rest of the standard library. */
    "assert|errno|EDOM|EILSEQ|ERANGE|va_(arg|copy|end|list|start)|(set|long)jmp|jmp_buf|raise|"
    "signal|sig_atomic_t|SIG(ABRT|FPE|ILL|INT|SEGV|TERM|_DFL|_ERR|_IGN)|setlocale|localeconv|"
    "LC_(ALL|COLLATE|CTYPE|MONETARY|NUMERIC|TIME)|(asc|c|diff|gm|local|mk)?time|clock|(clock|"
    "time)_t|timespec_get|CLOCKS_PER_SEC|TIME_UTC",
    /* Other functions that compilers know by name, and that they would warn of. */
    "bcmp|bcopy|bzero|r?index|ffs(ll?|imax)?|(is|to)ascii|mempcpy|stpn?cpy|strn?(casecmp|dup)|"
    "strnlen|strfmon|pow10[fl]?|posix_memalign|v?fork|exec(l[ep]?|v[ep]?)|(dc?)?gettext",
    "(f?printf|fput[cs]|fwrite|put(c|char|s))_unlocked|(fabs|finite|isinf|isnan|nan|signbit)d(32|"
    "64|"
    "128)",
    /* The usual names of POSIX that <math.h> brings along in C++. */
    "s?random|[dejlmns]rand48|rand_r|p?select|(put|set|unset)env|mk[ds]?temp|realpath|u_?(int|long|"
    "short)|(dev|gid|id|ino|key|locale|mode|off|pid|pthread|sigset|ssize|timer|uid)_t|BYTE_ORDER|"
    "(BIG|LITTLE)_ENDIAN",
};

static bool is_listed(const char *name, const char *list)
{
    const size_t length = strlen(name);
    for (const char *word = list; *word != '\0'; word += strcspn(word, " ") + 1)
        if (strncmp(word, name, length) == 0 && word[length] == ' ')
            return true;
    return false;
}

static bool matches(const char *name, const char *pattern)
{
    buffer whole = {0};
    buffer_printf(&whole, "^(%s)$", pattern);
    regex_t compiled;
    const bool usable = regcomp(&compiled, buffer_text(&whole), REG_EXTENDED | REG_NOSUB) == 0;
    const bool found = usable && regexec(&compiled, name, 0, NULL, 0) == 0;
    if (usable)
        regfree(&compiled);
    buffer_clear(&whole);
    return found;
}

bool emit_name_is_public(const char *name)
{
    for (size_t i = 0; i < sizeof public_names / sizeof *public_names; i++)
        if (strcmp(name, public_names[i]) == 0)
            return true;
    return false;
}

const char *emit_name_fault(const char *name)
{
    const size_t length =
        strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_");
    if (length == 0 || name[length] != '\0' || (name[0] >= '0' && name[0] <= '9'))
        return "is not a C identifier: use letters, digits and _, and do not start with a digit";
    if (length > EMIT_MAX_NAME_LENGTH)
        return "is longer than 200 characters";
    if (is_listed(name, keywords))
        return "is a keyword of C or C++";
    if (name[0] == '_' && (name[1] == '_' || (name[1] >= 'A' && name[1] <= 'Z')))
        return "is reserved for the compiler";
    for (size_t i = 0; i < sizeof taken / sizeof *taken; i++)
        if (matches(name, taken[i]))
            return "is already used by C or by libcertab";
    return NULL;
}
