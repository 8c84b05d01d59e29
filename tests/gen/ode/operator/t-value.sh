. "$source_root/tests/support/tap.sh"

value() {
    certab-gen ode value "$@"
}

# same DIGITS FORMULA ARGUMENTS...: the value has the digits that Arb gives for the closed form.
same() {
    digits=$1 formula=$2
    shift 2
    ours=$(value "$@" --digits "$digits" | sed 's/.* = //; s| +/-.*||')
    echo "$ours"
    [ -n "$ours" ] && [ "$ours" = "$(certab-gen eval "$formula" --digits "$digits" | sed 's| +/-.*||')" ]
}

gauss="f'' + (1-x^2)f = 0"
bessel="x f'' + f' + x f = 0"
tab=$(printf '\t')

check 'a decaying solution' same 40 'exp(-200)' "$gauss" --initial 1,0 --at -20
check 'many digits' same 5000 'exp(-1/2)' "$gauss" --initial 1,0 --at 1
check 'a complex point' same 50 'exp(-(1+2i)^2/2)' "$gauss" --initial 1,0 --at 'complex(1, 2)'
check 'an irrational point' same 300 'exp(-pi^2/2)' "$gauss" --initial 1,0 --at pi
check 'formulas as initial values' same 200 'sin(2)' "f'' = -f" \
    --from 1/3 --initial 'sin(1/3), cos(1/3)' --at 2
check 'past complex poles' same 60 'atan(10)' "f' = 1/(1+x^2)" --initial 0 --at 10
check 'a singular start' same 60 'sin(7)/7' "x f'' + 2f' + x f = 0" --initial 1 --at 7
check 'a common factor' same 40 'exp(2)' "x f' = x f" --from -1 --initial 'exp(-1)' --at 2
check 'a complex one, with a right side' same 40 '2*exp(2i) - 1' \
    "(x-i)^2 f' = (x-i)^2 f + (x-i)^2" --initial 1 --at 2i
refuses 'a factor that the right side lacks' 1 'singular point x = 0' \
    value "x f' = x f + 1" --from -1 --initial 1 --at 2
check 'above a branch point' same 60 'log(-2)' "x f' = 1" --from 1 --initial 0 --via i --at -2
check 'below it' same 60 'log(-2) - 2pi*i' "x f' = 1" --from 1 --initial 0 --via 1,-i --at -2
check 'around it, at order 3' same 60 '4*(log(2) + 2pi*i)' "x f''' = 2" \
    --from 1 --initial 0,1,3 --via i,-1,-i,1 --at 2
check 'decay along a path' same 10 'exp(-1800)' "$gauss" --initial 1,0 --via 59 --at 60
check 'a path that stays at the start' same 30 'sin(1)' "x f'' + 2f' + x f = 0" \
    --initial 1 --via 0 --at 1

prints 'Airy' 'f(1) = [0.13529241631288141552 +/- 5e-21]' value "f'' = x f" --at 1 --digits 20 \
    --initial '1/(3^(2/3)*gamma(2/3)),-1/(3^(1/3)*gamma(1/3))'
prints 'derivatives' "f(1) = [0.76520 +/- 3e-6]
f'(1) = [-0.44005 +/- 6e-7]" value "$bessel" --initial 1 --at 1 --derivatives 1 --digits 5
prints 'tsv' "1${tab}0${tab}2.718281${tab}2.718282${tab}0${tab}0" \
    value "f' = f" --initial 1 --at 1 --digits 5 --format tsv
prints 'json' '{"values": [
  {"at": "-1", "lo": "0.3678", "hi": "0.3679", "derivatives": [{"lo": "0.3678", "hi": "0.3679"}]},
  {"at": "i", "lo": "0.5403", "hi": "0.5404", "im_lo": "0.8414", "im_hi": "0.8415", "derivatives": [{"lo": "0.5403", "hi": "0.5404", "im_lo": "0.8414", "im_hi": "0.8415"}]}
]}' value "f' = f" --initial 1 --at '-1, i' --digits 2 --derivatives 1 --format json

k0="x f'' + f' - x f = 0"
silent() {
    value "$@" 2>notes && test ! -s notes
}
refuses 'rounded initial values' 0 'in 0.4210244382 would change the leading digits of the result at 30' \
    value "$k0" --from 1 --initial 0.4210244382,-0.6019072302 --at 2,30
refuses 'in a formula, along a path' 0 'initial values look rounded' \
    value "f'' = f" --initial 'exp(1),-2718281828e-9' --via i --at '10*pi'
refuses 'as hexadecimal doubles' 0 'initial values look rounded' \
    value "f'' = f" --initial 0x1.5555555555555p-2,-1/3 --at 30
check 'rounded values that suffice' silent "$k0" --from 1 --initial 0.4210244382,-0.6019072302 --at 2
check 'few digits that are not magnified' silent "f' = f" --initial 0.123 --at 30
for exact in 1 0.5 1/3 0.1 0.375 1234 2.000 1e-5 'sqrt(2)'; do
    check "$exact is exact" silent "f'' = f" --initial "$exact,-$exact" --at 30
done

refuses 'other exponents' 0 'exponents -1/2 and 1/2 ' \
    value "x^2 f'' + x f' + (x^2-1/4) f = 0" --initial 0 --at 1
refuses 'a negative one' 0 'exponent -1 ' value "x^2 f'' + x f' + (x^2-1) f = 0" --initial 0,1/2 --at 1
refuses 'irrational ones' 0 '1.41421356237310 ' value "x^2 f'' + x f' = 2f" --initial 0 --at 1
refuses 'a complex one' 0 'exponent 1/3+i ' value "(x-1) f' = (1/3+i) f" --from 1 --initial 0 --at 2
refuses 'and beside a refusal' 1 'exponent 1/2 ' value "2x f' = f" --initial 1 --at 1
check 'no other exponent' silent "$bessel" --initial 1 --at 1

refuses 'a path in doubt' 1 'singular point, x = 0' value "x f' = 1" --from 1 --initial 0 --at 'exp(i*pi)'
refuses 'and at many digits' 1 'singular point, x = 1.41421356' \
    value "(x^2-2) f' = 1" --initial 0 --at '2*exp(2*pi*i)' --digits 3000
check 'a path that is only close' same 20 'log(exp(i*(pi-1e-9)))' \
    "x f' = 1" --from 1 --initial 0 --at 'exp(i*(pi-1e-9))'

refuses 'a zero' 0 'f(pi) may be zero' value "f'' = -f" --initial 0,1 --at pi
refuses 'too few values' 1 'needs 2 initial values, not 1' value "$gauss" --initial 1 --at 1
refuses 'too many values' 1 '      ^' value "$gauss" --initial 1,0,5 --at 1
refuses 'values that fit no series' 1 '--initial: ' value "$bessel" --initial 1,1 --at 1
refuses 'an irregular start' 1 'irregular' value "x^2 f' = f" --initial 1 --at 1
refuses 'a singular point on the way' 1 '1/3' value "(3x-1) f' = f" --initial 1 --at 0.25,2
refuses 'and on the way to a formula' 1 '1/3' value "(3x-1) f' = f" --initial 1 --at pi
refuses 'and on a path' 1 '--via: ' value "(1+x^2) f' = f" --initial 1 --via 2i --at 1
refuses 'an eigenvalue' 1 'write a number for E' value "-f'' = E f" --initial 1,0 --at 1
refuses 'an inexact start' 1 'exact point' value "f' = f" --from pi --initial 1 --at 1
refuses 'a huge start' 1 'exact point' value "f' = f" --from '10^10^10' --initial 1 --at 1
refuses 'a huge point' 1 'point 1 is too large' value "f' = f" --initial 1 --at '10^10^10'
refuses 'a long point' 1 'at most 655 bits' value "f' = x^400 f" --initial 1 --at 1e-60000
refuses 'a huge value' 1 'larger than' value "f' = f" --initial 'gamma(10^(10^9))' --at 1
refuses 'a pole in a value' 1 '    ^~~' value "$gauss" --initial 1,1/0 --at 1
refuses 'a set' 1 'one number' value "f' = f" --initial 'interval(1,2)' --at 1
refuses 'an empty item' 1 '--at: ' value "f' = f" --initial 1 --at 1,,2
refuses 'no points' 2 '--at is required' value "f' = f" --initial 1
refuses 'too many digits' 2 '1000000' value "f' = f" --initial 1 --at 1 --digits 2000000
finish
