# Input past each limit is refused, in 1 GB of memory and 3 seconds of processor time.
. "$source_root/tests/support/tap.sh"

# Sanitizers reserve terabytes of addresses, and are slow.
if sh -c 'ulimit -v 1000000 && certab --version && certab-gen --version; exit' >/dev/null 2>&1; then
    within() (ulimit -v "$1" && ulimit -t 3 && shift && exec "$@")
    confined=true
else
    within() (shift && exec "$@")
    confined=false
fi
past() {
    status=$1 text=$2
    shift 2
    refuses "$(printf %.100s "$*")" "$status" "$text" within 1000000 "$@"
}

gen=certab-gen hermite="f''+(1-x^2)f=0" well="-f''+x^2*f=E*f"
deep=$(awk 'BEGIN { for (i = 0; i < 5000; i++) printf "("; print "x" }')
awk 'BEGIN { for (i = 1; i <= 200; i++) print i }' >short
{ echo 1 && echo 1e100000 && cat short; } >large
{ echo 1 && echo 1e999999999 && cat short; } >huge

for kind in partitions logderiv cumulant moment joint-cumulant; do
    past 1 'highest order' $gen list $kind 99999999999999999999 --force
    past 1 terms $gen emit $kind 200 --force --name t
done
past 1 'over the limit' $gen list joint-cumulant 30,30,30,30
past 1 'from 1 to' $gen emit recurrence cumulant 100000 --name t

for command in 'list band' 'emit band --name t' 'emit taylor --name t' 'ode solve' 'ode eigen' \
    'ode value --initial 1 --at 1' 'ode compile --initial 1 --domain 0,1 --name t'; do
    past 1 'at most 200 deep' $gen $command "$deep"
    past 1 '65536 bits' $gen $command "f'+(10^10^10)*f"
    past 1 '65536 bits' $gen $command "f'+1e999999999*f"
    past 1 'at most 500' $gen $command "f'+(1+x)^501*f"
    past 1 32 $gen $command "f'''''''''''''''''''''''''''''''''+f"
done
past 1 '32 MiB' $gen list band "$hermite" --scale 1e1000000
past 1 'too large' $gen ode value "$hermite" --initial 1,0 --at 10^10^10
past 1 'work limit' $gen ode value "$hermite" --initial 1,0 --at 1e9
past 2 1000000 $gen ode value "$hermite" --initial 1,0 --at 1 --digits 1000001
past 2 1000 $gen ode value "$hermite" --initial 1,0 --at 1 --derivatives 1001
past 1 '2^1000' $gen ode compile "$hermite" --initial 1,0 --domain 0,10^10^10 --name t
past 1 'past the limit' $gen ode compile "$hermite" --initial 1,0 --box 0,1e9,0,1 --name t
past 2 10000 $gen ode eigen "$well" --index 10001
past 2 1000000 $gen ode eigen "$well" --digits 1000001
past 2 1000000 $gen ode eigen "$well" --csv t.csv --points 1000001
past 1 'degree 100' $gen ode eigen "-f''+x^102*f=E*f"
past 2 100000 $gen ode solve "$hermite" --digits 100001
past 2 16384 $gen ode solve "$hermite" --method exact --size 16385
past 1 'too large' $gen ode solve "$hermite" --at 10^10^10
refuses 'a value lost in a tail' 0 'about 0 of the 30 digits' \
    within 1000000 $gen ode solve "f''+(3-x^2)f=0" --at 1e5
check 'long coefficients count as work' within 1000000 $gen ode solve "f''+(1e10000-x^2)f=0"

for command in pade differential 'series logderiv' 'series cumulants' 'series moments'; do
    past 1 'exponent of at most' $gen $command huge
done
past 1 '256 MiB' $gen pade /dev/zero
past 1 '256 MiB' certab cumulants /dev/zero
past 2 1000 $gen pade short 1001 1
past 2 1000 $gen pade short 1 1001
past 2 300 $gen differential short 301 1
past 2 32 certab cumulants short --order 33
past 1 'would pass 200000000 bits' $gen series logderiv large
check 'the order that it suggests fits' within 1000000 $gen series logderiv large --order 3

for program in certab $gen; do
    past 1 'at most 200 deep' $program eval "$deep"
    past 1 exponent $program eval 1e2000000000000000001
    past 2 'at most' $program eval x --range x=0..1 --step 1e-12
    past 1 'not text' sh -c "exec $program eval - </dev/zero"
done
past 1 'at most 4000000 bytes' sh -c "tr '\\0' 1 </dev/zero | certab eval -"
past 2 1000000 $gen eval pi --digits 1000001
past 1 'at most 200 deep' certab holo "$deep" --disc 0,0,1
past 1 'at most 1e+300' certab holo z --disc 0,0,10^10^10
past 2 10000000 certab holo z --disc 0,0,1 --limit 10000001

if $confined; then
    awk 'BEGIN { for (i = 0; i < 2000; i++) print "1e200000" }' >bulky
    refuses 'GMP runs out of memory' 1 'out of memory' within 60000 $gen pade bulky 999 999
    refuses 'the reader runs out' 1 'out of memory' within 60000 certab cumulants /dev/zero
    refuses 'the cover runs out' 1 'out of memory' \
        within 60000 certab holo z --disc 0,0,1 --limit 10000000
else
    skip 'running out of memory' 'the programs do not start under ulimit -v'
fi
check 'no refusal wrote a file' test ! -e t.c -a ! -e t.h -a ! -e t.csv
finish
