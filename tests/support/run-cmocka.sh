# Runs a test program. cmocka 1.1.5 reports a skipped test as "not ok", which TAP counts as failed.
output=$("$@" 2>&1)
status=$?
printf '%s\n' "$output" | sed 's/^not \(ok [0-9]* # SKIP\)/\1/'
exit $status
