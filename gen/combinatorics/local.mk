gen_sources += \
	gen/combinatorics/listing/append.c gen/combinatorics/listing/append.h \
	gen/combinatorics/listing/listing.c gen/combinatorics/listing/listing.h \
	gen/combinatorics/listing/monomial.c gen/combinatorics/listing/monomial.h \
	gen/combinatorics/listing/names.c gen/combinatorics/listing/names.h \
	gen/combinatorics/listing/style.c gen/combinatorics/listing/style.h \
	gen/combinatorics/partitions/combinatorics.c gen/combinatorics/partitions/combinatorics.h \
	gen/combinatorics/partitions/count.c \
	gen/combinatorics/partitions/integer.c \
	gen/combinatorics/partitions/multiset.c \
	gen/combinatorics/partitions/sums.c \
	gen/combinatorics/partitions/terms.c gen/combinatorics/partitions/terms.h \
	gen/combinatorics/partitions/walk.h
