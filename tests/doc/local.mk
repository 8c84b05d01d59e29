script_tests += tests/doc/t-manual.sh tests/doc/t-links.sh
EXTRA_DIST += tests/doc/examples.awk tests/doc/links.awk tests/support/stage.sh
script_tests += tests/doc/t-reference.sh
script_tests += tests/doc/t-functions.sh
EXTRA_DIST += tests/doc/function-index.c
