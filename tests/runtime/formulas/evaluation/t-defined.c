/* Real evaluation calls a formula defined only if it has a value at every point. */
#include "gen/support/buffer.h"
#include "runtime/formulas/evaluation/expr.h"
#include "tests/support/harness.h"
#include "tests/support/oracle.h"

enum { OPERANDS = CT_MOST_NAMED_OPERANDS };

static expr_value on_box(const ct_expr *expr, const ct_interval x[])
{
    return expr_evaluate(expr, &(expr_request){.intervals = x, .precision = CT_FULL, .real = true});
}

/* Ends and members are quarters, as the poles and the edges of the domains are. */
static void check_formula(const char *text)
{
    ct_expr *const expr =
        ct_expr_compile(text, (const char *[]){"a", "b", "c", "d"}, OPERANDS, NULL);
    expect(expr != NULL, "%s", text);
    for (long round = test_rounds(60); round > 0; round--) {
        ct_interval box[OPERANDS], member[OPERANDS];
        for (size_t i = 0; i < OPERANDS; i++) {
            const double x = (double)random_integer(-4, 4) / (random_integer(0, 1) ? 1 : 4);
            const bool wide = random_integer(0, 3) == 0;
            member[i] = interval_point(x);
            box[i] = (ct_interval){x - wide * (double)random_integer(0, 1) / 4,
                                   x + wide * (double)random_integer(0, 1) / 4};
        }
        const expr_value at_member = on_box(expr, member);
        const bool holds = interval_is_empty(at_member.range)
                               ? !at_member.defined && !on_box(expr, box).defined
                               : at_member.defined || !interval_is_bounded(at_member.range);
        expect(holds, "%s on %s, %s, %s", text, show_interval(box[0]), show_interval(box[1]),
               show_interval(box[2]));
    }
    ct_expr_free(expr);
}

TEST(defined_means_that_no_point_is_left_out)
{
    static const char *const others[] = {"a/b",
                                         "a^b",
                                         "qpoch(a, b)",
                                         "qpoch(a, b, c)",
                                         "qhyper([a], [b], 0.5, c)",
                                         "qhyper([a, 3], [], b, c)"};
    for (size_t i = 0; i < COUNT(others); i++)
        check_formula(others[i]);
    for (const ct_entry *entry = ct_catalogue; entry < ct_catalogue + CT_CATALOGUE_SIZE; entry++) {
        const size_t count = strlen(entry->kinds);
        if (count == 0 || strspn(entry->kinds, "n") < count || entry->operation == CT_OP_COMPLEX)
            continue;
        buffer text = {0};
        buffer_printf(&text, "%s(%.*s)", entry->name, (int)(2 * count - 1), "a,b,c,d");
        check_formula(buffer_text(&text));
        buffer_clear(&text);
    }
}

TEST(a_variable_without_members_is_not_defined)
{
    static const ct_interval values[] = {{1, 2}, {INFINITY, -INFINITY}, {NAN, 1}, {1, NAN}};
    ct_expr *const expr = ct_expr_compile("0*exp(-x) + 1", (const char *[]){"x"}, 1, NULL);
    for (size_t i = 0; i < COUNT(values); i++) {
        for (ct_precision precision = CT_QUICK; precision <= CT_FULL; precision++) {
            const expr_request request = {
                .intervals = values + i, .precision = precision, .real = true};
            expect(expr_evaluate(expr, &request).defined == (i == 0), "%s",
                   show_interval(values[i]));
        }
    }
    ct_expr_free(expr);
}
