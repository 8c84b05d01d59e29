# `make fuzz`, or `make fuzz-TARGET`; see doc/testing.md. Each target compiles only what it needs.
FUZZ_CC = clang
FUZZ_SECONDS = 30
run_fuzzer = source_root='$(abs_srcdir)' FUZZ_CC='$(FUZZ_CC) $(CPPFLAGS) $(LDFLAGS)' \
	FUZZ_SECONDS='$(FUZZ_SECONDS)' $(SHELL) $(srcdir)/tests/fuzz/run.sh
fuzzed_numerals = $(srcdir)/runtime/formulas/syntax/error.c $(srcdir)/runtime/formulas/syntax/numeral.c

fuzz: fuzz-expression fuzz-equation fuzz-numbers fuzz-interval
fuzz-expression:
	$(run_fuzzer) expression $(srcdir)/runtime/formulas/syntax/*.c
fuzz-equation:
	$(run_fuzzer) equation $(srcdir)/runtime/formulas/syntax/*.c $(srcdir)/gen/ode/operator/*.c \
	    $(srcdir)/gen/support/*.c $(FLINT_LIBS)
fuzz-numbers: runtime/libcommand.a runtime/libsyntax.la
	$(run_fuzzer) numbers $(fuzzed_numerals) $(srcdir)/runtime/text/input/*.c \
	    runtime/libcommand.a runtime/.libs/libsyntax.a
fuzz-interval: runtime/libruntime.la
	$(run_fuzzer) interval $(fuzzed_numerals) $(srcdir)/runtime/core/decimal/*.c \
	    runtime/.libs/libruntime.a
.PHONY: fuzz fuzz-expression fuzz-equation fuzz-numbers fuzz-interval

EXTRA_DIST += tests/fuzz/run.sh tests/fuzz/seeds.txt tests/fuzz/words.dict tests/fuzz/fuzz.h
EXTRA_DIST += tests/fuzz/expression.c tests/fuzz/equation.c tests/fuzz/numbers.c
EXTRA_DIST += tests/fuzz/interval.c
