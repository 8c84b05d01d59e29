#include "gen/cli/common/constants.h"

#include "runtime/text/command/ends.h"
#include "runtime/text/command/options.h"
#include "runtime/text/command/report.h"

#include <string.h>

enum { ROUGH_BITS = 64 };

static const char blanks[] = " \t\r\n";

static bool settle(constant *item, ct_error *error)
{
    if (!eval_constant(&item->value, &item->program, item->parameters, ROUGH_BITS, error))
        return false;
    return !item->value.is_set ||
           ct_fail_at(error, 0, item->length, "this must be one number, not an interval or a disc");
}

static int add_item(constant_list *list, size_t offset, size_t end)
{
    offset += strspn(list->text + offset, blanks);
    while (end > offset && strchr(blanks, list->text[end - 1]) != NULL)
        end--;
    constant *const item = &list->items[list->count];
    *item =
        (constant){.offset = offset, .length = end - offset, .parameters = list->parameters.values};
    ct_error error;
    if (ct_length_before(list->text + offset, item->length, "..") < item->length) {
        (void)ct_fail_at(&error, 0, item->length,
                         "expected numbers with commas between them, not a range");
    } else if (parameters_parse(&item->program, &list->parameters, list->text + offset,
                                item->length, &error)) {
        eval_value_init(&item->value);
        list->count++;
        if (settle(item, &error))
            return CLI_SUCCESS;
    }
    error.offset += offset;
    return cli_error_in_text(list->call, list->origin, list->text, &error);
}

static int start_list(constant_list *list, const cli_call *call, const char *option,
                      const char *fallback)
{
    *list = (constant_list){.call = call, .text = cli_value(call, option, fallback)};
    snprintf(list->origin, sizeof list->origin, "--%s", option);
    return list->text != NULL ? parameters_read(&list->parameters, call)
                              : cli_usage_error(call, "--%s is required", option);
}

int constants_read_ranges(constant_list *list, const cli_call *call, const char *option,
                          size_t ranges)
{
    int status = start_list(list, call, option, NULL);
    if (status != CLI_SUCCESS)
        return status;
    cli_span ends[4];
    if (!cli_split_ranges(ends, ranges, list->text))
        return constants_refuse(list, 0,
                                ranges == 1
                                    ? "a domain has two ends, A,B or A..B"
                                    : "a box takes 4 numbers: X0,X1,Y0,Y1 or X0..X1,Y0..Y1");
    list->items = flint_malloc(2 * ranges * sizeof *list->items);
    for (size_t i = 0; i < 2 * ranges && status == CLI_SUCCESS; i++)
        status = add_item(list, ends[i].offset, ends[i].offset + ends[i].length);
    return status;
}

int constants_read(constant_list *list, const cli_call *call, const char *option,
                   const char *fallback)
{
    int status = start_list(list, call, option, fallback);
    const char *const text = list->text;
    if (text == NULL || status != CLI_SUCCESS)
        return status;
    const size_t length = strlen(text);
    size_t most = 1;
    for (size_t i = 0; i < length; i++)
        most += text[i] == ',';
    list->items = flint_malloc(most * sizeof *list->items);
    for (size_t offset = 0; length > 0 && offset <= length && status == CLI_SUCCESS;) {
        const size_t end = offset + ct_length_before(text + offset, length - offset, ",");
        status = add_item(list, offset, end);
        offset = end + 1;
    }
    return status;
}

void constants_clear(constant_list *list)
{
    for (size_t i = 0; i < list->count; i++) {
        ct_program_clear(&list->items[i].program);
        eval_value_clear(&list->items[i].value);
    }
    parameters_clear(&list->parameters);
    flint_free(list->items);
    *list = (constant_list){0};
}

int constants_refuse(const constant_list *list, size_t index, const char *message)
{
    const bool whole = index >= list->count;
    ct_error error;
    (void)ct_fail_at(&error, whole ? 0 : list->items[index].offset,
                     whole ? strlen(list->text) : list->items[index].length, "%s", message);
    return cli_error_in_text(list->call, list->origin, list->text, &error);
}

void constants_add_text(buffer *out, const constant_list *list, size_t index)
{
    const char *const text = list->text + list->items[index].offset;
    for (const char *c = text; c < text + list->items[index].length; c++)
        buffer_add_bytes(out, (unsigned char)*c < ' ' ? " " : c, 1);
}

int constants_get_point(gaussian_number *point, const constant_list *list, size_t index)
{
    const eval_value *const x = &list->items[index].value;
    if (!x->exact)
        return constants_refuse(list, index,
                                "this must be an exact point, such as 1/3, 0.25 or 1+2i, of at "
                                "most 78000 digits");
    gaussian_set(point, &x->number);
    return CLI_SUCCESS;
}

bool constant_evaluate(acb_ptr value, slong precision, const void *item, ct_error *error)
{
    eval_value x;
    eval_value_init(&x);
    ct_error fault;
    const constant *const c = item;
    const bool known = eval_constant(&x, &c->program, c->parameters, precision, &fault);
    acb_swap(value, x.box);
    eval_value_clear(&x);
    return known || ct_fail(error, "%s", fault.message);
}

bool constants_evaluate(acb_ptr values, slong precision, const void *list, ct_error *error)
{
    const constant_list *const constants = list;
    for (size_t i = 0; i < constants->count; i++)
        if (!constant_evaluate(values + i, precision, &constants->items[i], error))
            return false;
    return true;
}
