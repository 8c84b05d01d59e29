gen_sources += \
	gen/series/differential/family.c gen/series/differential/family.h \
	gen/series/differential/fit.c gen/series/differential/fit.h \
	gen/series/differential/points.c gen/series/differential/points.h \
	gen/series/pade/analysis.c gen/series/pade/analysis.h \
	gen/series/pade/approximant.c gen/series/pade/approximant.h \
	gen/series/pade/biased.c \
	gen/series/pade/choice.c \
	gen/series/pade/modular.c gen/series/pade/modular.h \
	gen/series/pade/moments.c gen/series/pade/moments.h \
	gen/series/pade/poles.c gen/series/pade/poles.h \
	gen/series/pade/series.c gen/series/pade/series.h \
	gen/series/pade/summary.c gen/series/pade/summary.h
