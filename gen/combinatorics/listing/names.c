#include "gen/combinatorics/listing/names.h"

static const char *const usual_letters[LETTER_COUNT] = {"a", "c", "m", "mu", "k", "p"};

static const struct {
    const char *word;
    style_letter result, input;
} kinds[] = {
    [TERMS_PARTITIONS] = {"partitions", LETTER_PARTITIONS, LETTER_PARTITIONS},
    [TERMS_LOGDERIV] = {"logderiv", LETTER_LOGDERIV, LETTER_SERIES},
    [TERMS_CUMULANT] = {"cumulant", LETTER_CUMULANT, LETTER_MOMENT},
    [TERMS_MOMENT] = {"moment", LETTER_MOMENT, LETTER_CUMULANT},
    [TERMS_JOINT_CUMULANT] = {"joint-cumulant", LETTER_CUMULANT, LETTER_MOMENT},
};

static void put_letter(buffer *out, name_scope scope, style_letter letter)
{
    if (letter == LETTER_MOMENT && terms_omit_ones(scope.polynomial))
        letter = LETTER_CENTRAL_MOMENT;
    append_text(out, (scope.notation->letters ? scope.notation->letters : usual_letters)[letter]);
}

static void put_variables(buffer *out, name_scope scope, const unsigned *index)
{
    const char *before = NULL;
    append_text(out, scope.notation->joint.open);
    for (unsigned i = 0; i < scope.polynomial->variables; i++) {
        for (unsigned copy = 0; copy < index[i]; copy++) {
            append_text(out, before);
            append_unsigned(out, i + 1);
            before = scope.notation->joint.comma;
        }
    }
    append_text(out, scope.notation->joint.close);
}

static void put_name(buffer *out, name_scope scope, style_letter letter, unsigned order,
                     const unsigned *index)
{
    put_letter(out, scope, letter);
    if (index != NULL) {
        put_variables(out, scope, index);
    } else {
        append_text(out, scope.notation->single.open);
        append_unsigned(out, order);
        append_text(out, scope.notation->single.close);
    }
}

/* A joint moment's place in an array: mixed radix, with the first variable lowest. */
static void put_place(buffer *out, const terms_polynomial *polynomial, const unsigned *index)
{
    fmpz_t place;
    fmpz_init(place);
    for (unsigned i = polynomial->variables; i-- > 0;) {
        fmpz_mul_ui(place, place, polynomial->index[i] + 1);
        fmpz_add_ui(place, place, index[i]);
    }
    append_magnitude(out, place);
    fmpz_clear(place);
}

static void put_input(buffer *out, name_scope scope, const terms_factor *factor)
{
    const style_letter letter = kinds[scope.polynomial->kind].input;
    const style_input form = scope.notation->input;
    if (form == INPUT_NAME) {
        put_name(out, scope, letter, factor->part, factor->index);
        return;
    }
    if (form == INPUT_ELEMENT) {
        put_letter(out, scope, letter);
        append_text(out, "[");
    }
    if (factor->index == NULL)
        append_unsigned(out, factor->part);
    else if (form == INPUT_ELEMENT)
        put_place(out, scope.polynomial, factor->index);
    else
        put_variables(out, scope, factor->index);
    if (form == INPUT_ELEMENT)
        append_text(out, "]");
}

const char *names_times(name_scope scope)
{
    const bool joint = scope.polynomial->kind == TERMS_JOINT_CUMULANT;
    return joint && scope.notation->joint_times ? scope.notation->joint_times
                                                : scope.notation->times;
}

void names_put_factor(buffer *out, name_scope scope, const terms_factor *factor)
{
    const style_notation *const notation = scope.notation;
    put_input(out, scope, factor);
    if (notation->power_open == NULL) {
        for (unsigned copy = 1; copy < factor->power; copy++) {
            append_text(out, names_times(scope));
            put_input(out, scope, factor);
        }
    } else if (factor->power > 1 || notation->writes_ones) {
        append_text(out, notation->power_open);
        append_unsigned(out, factor->power);
        append_text(out, notation->power_close);
    }
}

static void put_json_index(buffer *out, const terms_polynomial *polynomial)
{
    for (unsigned i = 0; i < polynomial->variables; i++) {
        append_text(out, i == 0 ? "\"index\": [" : ", ");
        append_unsigned(out, polynomial->index[i]);
    }
    if (polynomial->variables > 0)
        append_text(out, "], ");
}

static void put_field(buffer *out, name_scope scope, char field)
{
    const terms_polynomial *const polynomial = scope.polynomial;
    switch (field) {
    case 'n':
        put_name(out, scope, kinds[polynomial->kind].result, polynomial->order,
                 polynomial->kind == TERMS_JOINT_CUMULANT ? polynomial->index : NULL);
        break;
    case 'x':
        put_letter(out, scope, kinds[polynomial->kind].input);
        break;
    case 'k':
        append_text(out, kinds[polynomial->kind].word);
        break;
    case 'c':
        append_text(out, polynomial->central ? "true" : "false");
        break;
    case 'i':
        put_json_index(out, polynomial);
        break;
    case 'o':
        append_unsigned(out, polynomial->order);
        break;
    default:
        append_unsigned(out, terms_weight(polynomial) + (field == 'W'));
    }
}

void names_expand(buffer *out, name_scope scope, const char *template, const terms_factor *input)
{
    for (const char *at = template; at != NULL && *at != '\0'; at++) {
        if (*at != '@')
            append_char(out, *at);
        else if (*++at == 'n' && input != NULL)
            put_input(out, scope, input);
        else
            put_field(out, scope, *at);
    }
}
