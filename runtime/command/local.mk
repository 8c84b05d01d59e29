command_sources += \
	runtime/command/calculator.c runtime/command/calculator.h \
	runtime/command/command.c runtime/command/command.h \
	runtime/command/ends.c runtime/command/ends.h \
	runtime/command/files.c runtime/command/files.h \
	runtime/command/help.c runtime/command/help.h \
	runtime/command/lines.c runtime/command/lines.h \
	runtime/command/options.c runtime/command/options.h \
	runtime/command/range.c runtime/command/range.h \
	runtime/command/report.c runtime/command/report.h \
	runtime/command/variables.c runtime/command/variables.h
