script_tests += tests/gen/series/differential/t-command.sh
