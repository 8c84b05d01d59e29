gen_sources += \
	gen/emit/emitter.c gen/emit/emitter.h \
	gen/emit/literal.c gen/emit/literal.h \
	gen/emit/name.c gen/emit/name.h \
	gen/emit/output.c gen/emit/output.h \
	gen/emit/process.c gen/emit/process.h \
	gen/emit/quote.c gen/emit/quote.h \
	gen/emit/template.c gen/emit/template.h
