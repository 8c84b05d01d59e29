# Everything but the command line, so that tests can link it.
gen_sources =
certab_gen_sources =

include gen/support/local.mk
include gen/partitions/local.mk
include gen/listing/local.mk
include gen/emit/local.mk
include gen/eval/local.mk
include gen/ode/local.mk
include gen/ivp/local.mk
include gen/differential/local.mk
include gen/local/local.mk
include gen/band/local.mk
include gen/eigen/local.mk
include gen/exact/local.mk
include gen/spectral/local.mk
include gen/solve/local.mk
include gen/stepping/local.mk
include gen/patches/local.mk
include gen/pade/local.mk
include gen/tables/local.mk
include gen/compile/local.mk
include gen/cli/local.mk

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
