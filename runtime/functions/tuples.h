/* Macros on the tuples of list.def, which have up to four items. */
#ifndef CT_FUNCTIONS_TUPLES_H
#define CT_FUNCTIONS_TUPLES_H

#define CT_MOST_NAMED_OPERANDS 4

#define CT_ITEMS(...) __VA_ARGS__
#define CT_TEXT(...) #__VA_ARGS__
#define CT_FIFTH(a, b, c, d, fifth, ...) fifth
#define CT_APPLY(macro, ...) macro(__VA_ARGS__)

/* For (nu, z) these are "nn" and stem2. */
#define CT_KINDS(tuple) CT_APPLY(CT_FIFTH, CT_ITEMS tuple, "nnnn", "nnn", "nn", "n", )
#define CT_COUNTED(stem, tuple)                                                                    \
    CT_APPLY(CT_FIFTH, CT_ITEMS tuple, stem##4, stem##3, stem##2, stem##1, )

/* CT_EACH(M, (nu, z)) is M(nu, 0), M(z, 1). */
#define CT_EACH(M, tuple) CT_APPLY(CT_COUNTED(CT_EACH_, tuple), M, CT_ITEMS tuple)
#define CT_EACH_1(M, a) M(a, 0)
#define CT_EACH_2(M, a, b) M(a, 0), M(b, 1)
#define CT_EACH_3(M, a, b, c) M(a, 0), M(b, 1), M(c, 2)
#define CT_EACH_4(M, a, b, c, d) M(a, 0), M(b, 1), M(c, 2), M(d, 3)

/* Parameters and arguments, for CT_EACH. */
#define CT_AN_INTERVAL(name, index) ct_interval name
#define CT_A_DISC(name, index) ct_disc name
#define CT_A_SCALED(name, index) ct_scaled name
#define CT_FROM_DISC(name, index) scaled_from_disc(name)

/* A row's case in a switch. Its clauses see OPERAND(0), OPERAND(1), ... by their names. */
#define CT_NAMED(name, index) name __attribute__((unused)) = OPERAND(index)
#define CT_CASE(ID, name, operands, forms, ...)                                                    \
    case CT_OP_##ID: {                                                                             \
        __typeof__(OPERAND(0)) CT_EACH(CT_NAMED, operands);                                        \
        __VA_ARGS__                                                                                \
    } break;

/* CT_FORMS((interval, disc), x) is FORM_interval(x) FORM_disc(x). */
#define CT_FORMS(forms, ...) CT_PADDED_FORMS((__VA_ARGS__), CT_ITEMS forms, , , , )
#define CT_PADDED_FORMS(...) CT_FOUR_FORMS(__VA_ARGS__)
#define CT_FOUR_FORMS(row, a, b, c, d, ...) FORM_##a row FORM_##b row FORM_##c row FORM_##d row
#define FORM_(...)

#endif
