# The names and constants of an equation, in every command that takes one.
. "$source_root/tests/support/tap.sh"

shows() {
    expected=$1
    shift
    certab-gen "$@" >shown 2>&1 && cat shown && grep -qF -- "$expected" shown
}
emits() {
    certab-gen "$@" --name out && grep -F "u' = g t u, g=-2" out.h
}

check "value" shows "y(1) = [7.389056099" ode value "y^(4)(t) = k^4 y(t)" --var k=2 \
    --initial 1,k,k^2,k^3 --at 1 --digits 10
check "a constant has every digit in a formula" shows "[0.5773502691896257645091487805019574556476" \
    ode value "f' = 0" --var a=1/3 --initial 'sqrt(a)' --at 1 --digits 40
check "constants build on each other" shows "x(1) = [0.5403023059" ode value "mx'' + kx = 0" \
    --var m=0.1 --var k=m --initial 1,0 --at 1 --digits 10
check "a constant hides E" shows "f(1) = [2.718" ode value "f' = E f" --var E=1 --initial 1 --at 1
check "a stated variable" shows "y(2) = [7.389" ode value "y' = k y" --variable k --initial 1 --at 2
check "a doubtful variable is noted" shows "r is taken as the variable" ode value "y' = r y" \
    --initial 1 --at 1
check "y alone is still called f" shows "f(1) =" ode value "y' = xy" --initial 1 --at 1
check "eigen" shows "lambda_0 = [0.5" ode eigen "-1/2 psi'' + x^2/2 psi = lambda psi" --digits 10
check "eigen with a constant" shows "E_0 = [1.06528551" ode eigen "-u'' + (x^2 + g*x^4) u = E u" \
    --var g=0.1 --digits 9
check "a stated eigenvalue" shows "t_0 = [1" ode eigen "-w'' + E^2 w = t w" --eigenvalue t --digits 5
check "solve" shows "ψ_1(0) =" ode solve "ψ' + a ρ ψ = 0" --var a=1 --at 0 --digits 5 --svg plot.svg
check "its plot" grep -F "ψ(ρ)" plot.svg
check "list band" shows "P w = (1)*w' + (2*u)*w" list band "w' + g u w" --var g=2
check "compile" emits ode compile "u' = g t u" --var g=-2 --initial 1 --domain 0..-g
check "emit band" emits emit band "u' = g t u" --var g=-2
check "emit taylor" emits emit taylor "u' = g t u" --var g=-2

value() {
    certab-gen ode value "$@" --initial 1 --at 1
}
refuses "a constant without a value" 1 "--var k=VALUE" value "y' = k y"
refuses "a constant that is not exact" 1 "must be exact" value "y' = k y" --var k=pi
refuses "a constant without a name" 2 "NAME=VALUE" value "y' = k y" --var 2
refuses "a constant given twice" 2 "twice" value "y' = k y" --var k=1 --var k=2
refuses "a name with two meanings" 1 "two meanings" value "y' = k y" --var k=1 --variable k
refuses "a name that is none" 2 "--unknown" value "y' = y" --unknown 'y"'
refuses "a singular point has its name" 1 "t = 1/2" value "(2t-1) y' = y"
refuses "two names for one eigenvalue" 1 "--eigenvalue a" certab-gen ode eigen "-u'' + a x^2 u = b u"
refuses "a form has its names" 1 "-c*u'' + V(r)*u = mu*u" certab-gen ode eigen "u'' + r^2 u = mu u"
finish
