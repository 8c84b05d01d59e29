# These need no generator.
release_tests = tests/release/t-exports.sh tests/release/t-shell.sh tests/release/t-static.sh
script_tests += $(release_tests)
EXTRA_DIST += tests/release/exports.txt tests/release/installed.sh tests/release/other-build.sh

installcheck-local:
	@$(test_environment) export bindir='$(bindir)' libdir='$(libdir)' mandir='$(mandir)' \
	    pkgconfigdir='$(pkgconfigdir)' completionsdir='$(completionsdir)'; \
	$(SHELL) $(srcdir)/tests/release/installed.sh | \
	    $(AWK) '{ print } /^not ok/ { bad = 1 } /^1\.\./ { done = 1 } END { exit bad || !done }'

check-portable: all
	+@$(test_environment) $(SHELL) $(srcdir)/tests/release/other-build.sh portable
check-aarch64: all
	+@$(test_environment) $(SHELL) $(srcdir)/tests/release/other-build.sh aarch64 '$(AARCH64_ROOT)'
.PHONY: check-portable check-aarch64
