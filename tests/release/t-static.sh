# A static program links only what it calls: by objects, or with --gc-sections by functions.
. "$source_root/tests/support/tap.sh"
archive=$build_root/runtime/.libs/libruntime.a

# link NAME [FLAG]: lists in `symbols` what a program needs that calls ct_interval_NAME.
link() {
    cat >main.c <<END
#include <certab.h>
int main(void)
{
    return !(ct_interval_$1((ct_interval){1, 1}).lo > 0);
}
END
    $CC -I"$source_root/runtime/include" -o main main.c "$archive" -lm $2 && ./main &&
        nm main | awk '$NF ~ /^ct_/ { print $NF }' >symbols && grep -qx "ct_interval_$1" symbols
}

# leaves_out PATTERN NAME [FLAG]
leaves_out() {
    link "$2" "$3" && ! grep -E "$1" symbols
}

# Each pattern must match something, or its absence would say nothing.
all_occur() {
    nm "$archive" 2>/dev/null | awk '$NF ~ /^ct_/ { print $NF }' >symbols &&
        for pattern; do grep -qE "$pattern" symbols || return 1; done
}

airy='airy|^ct_[ab]i_' gamma=gamma confluent='hyp1f1|hyperu|kummer|tricomi'
q='^ct_q_|qcall|qpoch|qhyper|qbessel' formulas='_expr_|catalogue'
others="$confluent|$q|$formulas"

if ! readelf -h "$archive" >/dev/null 2>&1; then
    skip "static links" "needs readelf and ELF objects"
elif echo "$CC $CFLAGS" | grep -qE -- '-fsanitize|-flto|coverage|-fprofile'; then
    skip "static links" "these flags add symbols"
else
    check "the library has each family" all_occur "$airy" "$gamma" "$confluent" "$q" "$formulas"
    check "exp brings no special function" leaves_out "$airy|$gamma|$others" exp
    check "gamma brings no other family" leaves_out "$airy|$others" gamma
    check "airy_ai brings no other family" leaves_out "$gamma|$others" airy_ai
    check "with --gc-sections, exp brings no other function" \
        leaves_out "$airy|$gamma|$others|sin|cos|tan|_log|disc|array" exp -Wl,--gc-sections
fi
finish
