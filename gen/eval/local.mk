gen_sources += \
	gen/eval/airy.c gen/eval/airy.h \
	gen/eval/confluent.c gen/eval/confluent.h \
	gen/eval/evaluate.c gen/eval/evaluate.h \
	gen/eval/exact.c gen/eval/exact.h \
	gen/eval/flag.c gen/eval/flag.h \
	gen/eval/functions.c gen/eval/functions.h \
	gen/eval/power.c gen/eval/power.h \
	gen/eval/q.h \
	gen/eval/q_bessel.c \
	gen/eval/q_calls.c gen/eval/q_calls.h \
	gen/eval/q_near_one.c \
	gen/eval/q_parts.c gen/eval/q_parts.h \
	gen/eval/q_products.c \
	gen/eval/q_series.c \
	gen/eval/q_steps.c \
	gen/eval/removable.c gen/eval/removable.h \
	gen/eval/refine.c gen/eval/refine.h \
	gen/eval/value.c gen/eval/value.h
