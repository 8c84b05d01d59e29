# The library's own tables. A table named ct_example takes three lines:
#
#     table_ct_example = emit example 8
#     generated_headers += generated/ct_example.h
#     runtime_generated += generated/ct_example.c
#
# A template that fills only the header needs only the first two. The library then has
# #include "generated/ct_example.h".
generated_headers =

if OWN_GENERATOR
generator = gen/certab-gen$(EXEEXT)
generator_prerequisite = $(generator)
else
generator = $(CERTAB_GEN)
generator_prerequisite =
endif
run_generator = M4='$(M4)' CERTAB_TEMPLATES='$(srcdir)/gen/templates' $(generator)

table_prerequisites = $(generator_prerequisite) $(dist_templates_DATA) generated/local.mk

# A tarball carries the tables and man pages in a folder of their own, where a build that makes
# its own cannot mistake them for up to date. Nothing on this path needs GNU make.
shipped = generated/shipped
copy_shipped = $(AM_V_GEN)$(MKDIR_P) generated && cat $(srcdir)/$(shipped)/$(@F) >$@

dist-hook: $(generated_headers) $(runtime_generated) $(man_pages)
	$(MKDIR_P) $(distdir)/$(shipped)
	cp $(generated_headers) $(runtime_generated) $(man_pages) $(distdir)/$(shipped)

if SHIPPED_TABLES
$(generated_headers) $(runtime_generated): $(srcdir)/configure
	$(copy_shipped)
else
make_table = $(AM_V_GEN)$(run_generator) \
	$(or $(table_$*),$(error generated/local.mk has no table_$*)) --name $* --output generated

# One run of a pattern rule makes all of its targets, so this is safe under make -j.
generated/%.c generated/%.h: $(table_prerequisites)
	$(make_table)

lone_headers = $(filter-out $(runtime_generated:.c=.h),$(generated_headers))
$(lone_headers): generated/%.h: $(table_prerequisites)
	$(make_table)

# BUILT_SOURCES does not apply when make is asked for a single program.
$(runtime_libruntime_la_OBJECTS) $(kernel_objects): | $(generated_headers)
endif

BUILT_SOURCES += $(generated_headers) $(runtime_generated)
CLEANFILES += $(generated_headers) $(runtime_generated)

# The tables.

table_ct_logderiv_steps = emit recurrence logderiv 11
table_ct_cumulant_steps = emit recurrence cumulant 12
table_ct_moment_steps = emit recurrence moment 12
table_ct_joint_steps = emit recurrence joint-cumulant 4
generated_headers += generated/ct_logderiv_steps.h generated/ct_cumulant_steps.h \
	generated/ct_moment_steps.h generated/ct_joint_steps.h

table_ct_elementary = emit elementary
generated_headers += generated/ct_elementary.h
runtime_generated += generated/ct_elementary.c

table_ct_gamma = emit gamma
generated_headers += generated/ct_gamma.h
runtime_generated += generated/ct_gamma.c

table_ct_airy = emit airy
generated_headers += generated/ct_airy.h
runtime_generated += generated/ct_airy.c

compile_airy = ode compile "f'' = x*f" --domain -16,16
table_ct_ai = $(compile_airy) --initial '1/(3^(2/3)*gamma(2/3)),-1/(3^(1/3)*gamma(1/3))'
table_ct_bi = $(compile_airy) --initial '1/(3^(1/6)*gamma(2/3)),3^(1/6)/gamma(1/3)'
generated_headers += generated/ct_ai.h generated/ct_bi.h
runtime_generated += generated/ct_ai.c generated/ct_bi.c

table_ct_q = emit q
generated_headers += generated/ct_q.h
runtime_generated += generated/ct_q.c
