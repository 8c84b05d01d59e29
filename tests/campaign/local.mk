flag_trial_sources = tests/campaign/campaign.h tests/campaign/operands.c \
	tests/campaign/flag.c tests/campaign/flag.h tests/campaign/flag_cases.c

gen_tests += tests/campaign/t-flag
tests_campaign_t_flag_SOURCES = tests/campaign/t-flag.c $(flag_trial_sources)
tests_campaign_t_flag_CFLAGS = $(test_cflags)
tests_campaign_t_flag_LDADD = $(test_libs)

EXTRA_PROGRAMS += tests/campaign/campaign
tests_campaign_campaign_SOURCES = \
	$(flag_trial_sources) \
	tests/campaign/compiled.c \
	tests/campaign/elementary.c \
	tests/campaign/main.c \
	tests/campaign/q.c \
	tests/campaign/series.c \
	tests/campaign/special.c \
	tests/campaign/subjects.def \
	tests/campaign/trial.c
nodist_tests_campaign_campaign_SOURCES = $(solved_sources) tests/solved_airy_box.c
$(tests_campaign_campaign_OBJECTS): | $(solved_sources) tests/solved_airy_box.c
tests_campaign_campaign_CFLAGS = $(test_cflags)
tests_campaign_campaign_LDADD = $(test_libs)

POINTS = 1000000
SEED = 1
campaign: $(BUILT_SOURCES)
	@$(MAKE) $(AM_MAKEFLAGS) --no-print-directory tests/campaign/campaign$(EXEEXT)
	@tests/campaign/campaign$(EXEEXT) $(POINTS) $(SEED) $(ONLY)
.PHONY: campaign
