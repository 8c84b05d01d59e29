#include "runtime/text/plot/plot.h"
#include "runtime/text/plot/ticks.h"
#include "runtime/text/plot/xml.h"
#include "tests/support/harness.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void expect_escaped(const char *text, size_t most, const char *wanted)
{
    char got[200] = "";
    FILE *out = fmemopen(got, sizeof got, "w");
    xml_write_text(out, text, most);
    fclose(out);
    expect(strcmp(got, wanted) == 0, "%s, not %s", got, wanted);
}

TEST(text_stays_text)
{
    expect_escaped("<a b='\"'>&\f", 99, "&#60;a b=&#39;&#34;&#39;&#62;&#38; ");
    expect_escaped("π−z", 3, "π−z");
    expect_escaped("π−z", 2, "π−&#x2026;");
    expect_escaped("\xE2\x88z\xC0\x80", 99, "&#xFFFD;&#xFFFD;z&#xFFFD;&#xFFFD;");
    expect_escaped("\xEF\xBF\xBF", 99, "&#xFFFD;&#xFFFD;&#xFFFD;");
}

TEST(tick_labels_name_their_places)
{
    for (long round = test_rounds(2000); round > 0; round--) {
        const double lo = random_scaled(-900, 900), hi = lo + fabs(lo * random_scaled(-42, 10));
        const int parts = (int)random_integer(3, PLOT_MOST_TICKS - 1);
        plot_ticks ticks;
        plot_choose_ticks(&ticks, lo, hi, parts);
        expect(ticks.count >= 1 && ticks.count <= (size_t)parts + 1, "%zu in [%a, %a]", ticks.count,
               lo, hi);
        for (size_t i = 0; i < ticks.count; i++)
            expect(fabs(strtod(ticks.label[i], NULL) - ticks.value[i]) < (hi - lo) / 500,
                   "%s for %.17g", ticks.label[i], ticks.value[i]);
    }
}

TEST(lines_break_and_series_enter_the_legend)
{
    static char svg[8000];
    FILE *out = fmemopen(svg, sizeof svg, "w");
    plot p;
    plot_begin(&p, out, &(plot_layout){.title = "a<b", .low = {-1, -1}, .high = {1, 1}});
    plot_series(&p, &(plot_style){"f&g", PLOT_LINE, "black", NULL, 1, 0});
    plot_line(&p, (plot_point[]){{-1.1, -1.1}, {0, 0}, {0.5, NAN}, {1.1, 1.1}}, 4);
    plot_series(&p, &(plot_style){"poles", PLOT_CROSS, "red", NULL, 1, 0});
    plot_marker(&p, (plot_point){0, 0});
    plot_end(&p);
    fclose(out);
    static const char *const parts[] = {">a&#60;b<",
                                        ">f&#38;g<",
                                        ">poles<",
                                        ">-0.5<",
                                        "</svg>",
                                        "M72.00 444.00L352.00 254.00M632.00 64.00",
                                        "M348.00 250.00l8 8"};
    for (size_t i = 0; i < COUNT(parts); i++)
        expect(strstr(svg, parts[i]), "no %s in %s", parts[i], svg);
}
