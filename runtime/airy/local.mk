pkginclude_HEADERS += runtime/include/certab/airy.h

kernel_sources += runtime/airy/scaled.c runtime/airy/airy.h
kernel_sources += runtime/airy/line.c runtime/airy/line.h
kernel_sources += runtime/airy/series.h
kernel_sources += runtime/airy/line_far.c
kernel_sources += runtime/airy/line_scaled.c
kernel_sources += runtime/airy/plane.c runtime/airy/plane.h runtime/airy/pair.h
kernel_sources += runtime/airy/plane_near.c runtime/airy/plane_far.c runtime/airy/plane_wide.c

runtime_sources += runtime/airy/api.c
