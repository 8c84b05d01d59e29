# Everything but the command line, so that tests can link it.
gen_sources =
certab_gen_sources =

include gen/cli/local.mk
include gen/combinatorics/local.mk
include gen/emit/local.mk
include gen/eval/local.mk
include gen/ode/local.mk
include gen/series/local.mk
include gen/support/local.mk
include gen/tables/local.mk

if GENERATOR
include gen/templates/local.mk
noinst_LIBRARIES += gen/libgen.a
bin_PROGRAMS += gen/certab-gen
endif
.PHONY: link-templates unlink-templates

gen_libgen_a_SOURCES = $(gen_sources)
gen_libgen_a_CPPFLAGS = $(AM_CPPFLAGS) -DCERTAB_TEMPLATE_DIR='"$(templatesdir)"'

gen_certab_gen_SOURCES = $(certab_gen_sources)
gen_certab_gen_LDADD = gen/libgen.a runtime/libcommand.a runtime/libsyntax.la $(FLINT_LIBS)

# The names in libcertab's headers, which emitted code must not take.
public_names = generated/public_names.h
BUILT_SOURCES += $(public_names)
CLEANFILES += $(public_names)
$(public_names): $(include_HEADERS) $(pkginclude_HEADERS)
	$(AM_V_GEN)$(MKDIR_P) generated && { echo 'static const char *const public_names[] = {' && \
	    (cd $(srcdir) && cat $(include_HEADERS) $(pkginclude_HEADERS)) | \
	    LC_ALL=C tr -cs 'A-Za-z0-9_' '\012' | grep -E '^(ct|CT|CERTAB)_.*[^_]$$' | LC_ALL=C sort -u | \
	    sed 's/.*/    "&",/' && echo '};'; } >$@
if !SHIPPED_TABLES
$(gen_libgen_a_OBJECTS): | $(public_names)
endif
