gen_sources += \
	gen/emit/emitter.c gen/emit/emitter.h \
	gen/emit/literal.c gen/emit/literal.h \
	gen/emit/name.c gen/emit/name.h \
	gen/emit/output.c gen/emit/output.h \
	gen/emit/polynomials.c gen/emit/polynomials.h \
	gen/emit/process.c gen/emit/process.h \
	gen/emit/quote.c gen/emit/quote.h \
	gen/emit/template.c gen/emit/template.h
gen_sources += gen/emit/recurrence.c gen/emit/recurrence.h
gen_sources += gen/emit/rational.c gen/emit/rational.h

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
$(gen_libgen_la_OBJECTS): | $(public_names)
endif
