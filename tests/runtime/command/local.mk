script_tests += tests/runtime/command/t-conventions.sh tests/runtime/command/t-ranges.sh
