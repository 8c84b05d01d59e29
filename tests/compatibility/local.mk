script_tests += tests/compatibility/t-released.sh
EXTRA_DIST += tests/compatibility/0.1.0 tests/compatibility/use_tables.c
