pkginclude_HEADERS += runtime/include/certab/confluent.h

kernel_sources += \
	runtime/functions/confluent/asymptotic.c runtime/functions/confluent/asymptotic.h \
	runtime/functions/confluent/confluent.h \
	runtime/functions/confluent/connection.c \
	runtime/functions/confluent/descent.c \
	runtime/functions/confluent/kummer.c runtime/functions/confluent/kummer.h \
	runtime/functions/confluent/miller.c runtime/functions/confluent/miller.h \
	runtime/functions/confluent/miller_start.c \
	runtime/functions/confluent/outward.c \
	runtime/functions/confluent/step_matrix.c runtime/functions/confluent/step_matrix.h \
	runtime/functions/confluent/steps.c runtime/functions/confluent/steps.h \
	runtime/functions/confluent/tricomi.c runtime/functions/confluent/tricomi.h \
	runtime/functions/confluent/tricomi_methods.c \
	runtime/functions/confluent/wide.c runtime/functions/confluent/wide.h \
	runtime/functions/confluent/wide_cover.c \
	runtime/functions/confluent/wide_expand.c \
	runtime/functions/confluent/wide_interpolate.c \
	runtime/functions/confluent/wide_interval.c \
	runtime/functions/confluent/wide_majorant.c \
	runtime/functions/confluent/wide_piece.c \
	runtime/functions/confluent/wronskian.c

runtime_sources += runtime/functions/confluent/api.c
