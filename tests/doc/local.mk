script_tests += tests/doc/t-manual.sh
EXTRA_DIST += tests/doc/examples.awk tests/support/stage.sh
script_tests += tests/doc/t-reference.sh
