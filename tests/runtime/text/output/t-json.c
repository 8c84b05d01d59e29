#include "runtime/text/output/json.h"
#include "tests/support/harness.h"

#include <string.h>

static void expect_document(void (*fill)(json_writer *), const char *wanted)
{
    char got[200] = "";
    FILE *out = fmemopen(got, sizeof got, "w");
    json_writer json = json_begin(out);
    fill(&json);
    json_finish(&json);
    fclose(out);
    expect(strcmp(got, wanted) == 0, "%s, not %s", got, wanted);
}

static void fill_nested(json_writer *json)
{
    json_array(json, "none");
    json_close(json);
    json_object_or_null(json, "absent", false);
    json_array(json_line(json, 1), "rows");
    json_integer(json_line(json, 2), NULL, -1);
    json_number(json, NULL, "2.5");
    json_object(json_line(json, 2), NULL);
    json_bool(json, "open", true);
}

TEST(commas_lines_and_brackets_are_placed)
{
    expect_document(fill_nested, "{\"none\": [], \"absent\": null,\n \"rows\": [\n  -1, 2.5,\n"
                                 "  {\"open\": true}]}\n");
}

static void fill_strings(json_writer *json)
{
    json_string(json, "\"", "\\\n\001π");
    json_foreign_string(json, "latin", "caf\xE9");
}

TEST(text_stays_text)
{
    expect_document(fill_strings, "{\"\\\"\": \"\\\\\\u000a\\u0001π\", \"latin\": \"café\"}\n");
}
