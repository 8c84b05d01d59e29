script_tests += tests/runtime/text/command/t-conventions.sh tests/runtime/text/command/t-ranges.sh
script_tests += tests/runtime/text/command/t-help.sh
