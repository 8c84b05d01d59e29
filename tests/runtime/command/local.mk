script_tests += tests/runtime/command/t-conventions.sh tests/runtime/command/t-ranges.sh
script_tests += tests/runtime/command/t-help.sh
