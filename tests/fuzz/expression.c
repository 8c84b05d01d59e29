/* The expression parser, with its names resolved. */
#include "runtime/formulas/syntax/program.h"
#include "tests/fuzz/fuzz.h"

/* Evaluators trust these without checking. */
static void check_stack(const ct_program *program, size_t name_count, size_t size)
{
    size_t height = 0;
    for (size_t i = 0; i < program->count; i++) {
        const ct_step *const step = &program->steps[i];
        assert(step->operands <= height && step->first <= i);
        assert(step->operation != CT_OP_VARIABLE || step->variable < name_count);
        assert(step->node->offset + step->node->length <= size);
        height = height - step->operands + 1;
        assert(height <= program->stack_size);
    }
    assert(height == 1 && program->stack_size <= CT_PROGRAM_MAX_STACK);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const names[] = {"x", "z", "gamma"};
    const size_t name_count = sizeof names / sizeof names[0];
    ct_program program;
    ct_error error = {0};
    if (!ct_program_parse(&program, (const char *)data, size, names, name_count, &error)) {
        check_refusal(&error, size);
        return 0;
    }
    check_stack(&program, name_count, size);
    if (!ct_program_check_real(&program, &error))
        check_refusal(&error, size);
    ct_program_clear(&program);
    return 0;
}
