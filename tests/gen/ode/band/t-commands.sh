. "$source_root/tests/support/tap.sh"

band() {
    certab-gen list band "$@"
}

prints 'text gives the rule for D' "P f = (1)*f'
psi(k,t) = (u-i)^t / (u+i)^(t+k+1), where x = u
P psi(2,t) = sum of c[j] psi(3,t+j), with half-bandwidth 1

c[-1] = t
c[0] = -t - 3" band "f' = 0" --weight 2

prints 'tsv, with a scale and a shift' "$(printf '0\t0\t1\t-1/4\n1\t0\t1\t1/4')" \
    band 'x*f' --scale 2 --shift 1/2 --format tsv
prints 'latex' '\begin{align*}
c_{-1}(t) &= i \left(\frac{1}{2} t\right) \\
c_{0}(t) &= i \left(-\frac{1}{2} t - \frac{1}{2}\right)
\end{align*}' band "i*f'/2" --format latex
prints 'mathematica' '{{0, 1/2}, {1, 1/2}}' band 'x*f' --format mathematica
prints 'json' '{
  "operator": "(x)*f",
  "scale": "1",
  "shift": "0",
  "order": 0,
  "weight": 0,
  "row_weight": -1,
  "half_bandwidth": 1,
  "diagonals": [
    {"offset": 0, "re": ["1/2"], "im": ["0"]},
    {"offset": 1, "re": ["1/2"], "im": ["0"]}
  ]
}' band 'x*f' --format json

# Each system differentiates psi(1,3) itself. The row weight is 1 - 2.
equation="f'' + i*x*f'/3 + (1-x^2)*f"

pari_residual() {
    "$GP" -q -f <<END
b = $(band "$equation" --weight 1 --format pari);
p(k, t) = (x-I)^t / (x+I)^(t+k+1);
f = p(1, 3);
print(f'' + I*x*f'/3 + (1-x^2)*f == sum(n = 1, #b, subst(b[n][2], t, 3) * p(-1, 3 + b[n][1])))
END
}

sympy_residual() {
    "$PYTHON_SYMPY" - <<END
from sympy import I, Rational, expand, symbols, sympify
x, t = symbols("x t")
b = $(band "$equation" --weight 1 --format sympy)
p = lambda k, t: (x-I)**t / (x+I)**(t+k+1)
f = p(1, 3)
r = f.diff(x, 2) + I*x*f.diff(x)/3 + (1-x**2)*f
r -= sum(sympify(c).subs(t, 3) * p(-1, 3 + j) for j, c in b)
print(expand(r.subs(x, 2), complex=True))
END
}

if [ -n "$GP" ]; then
    prints 'PARI/GP confirms the diagonals' 1 pari_residual
else
    skip 'PARI/GP confirms the diagonals' 'no gp'
fi
if [ -n "$PYTHON_SYMPY" ]; then
    prints 'SymPy confirms the diagonals' 0 sympy_residual
else
    skip 'SymPy confirms the diagonals' 'no SymPy'
fi

# D psi(0,0) = -psi(1,0), and the recurrence starts a vector that the first rows annihilate.
emitted_table_works() {
    certab-gen emit band "f'/3" --name third || return
    certab-gen emit band "f'' + (1 − x²)f" --weight 2 --name hermite || return
    cat >use.c <<'END'
#include "hermite.h"
#include "third.h"

static bool holds(ct_disc z, double numerator, double denominator)
{
    const ct_interval re = ct_disc_real(ct_disc_mul(z, ct_disc_make(denominator, 0, 0)));
    return re.lo <= numerator && numerator <= re.hi && re.hi - re.lo < 1e-6;
}

int main(void)
{
    ct_disc f[20], residual[20 - HERMITE_HALF_BANDWIDTH];
    for (int n = 0; n < 20; n++)
        f[n] = ct_disc_make(n == 1, 0, 0);
    third_apply(residual, 3, f, 2);
    bool right = holds(residual[2], -1, 3) && hermite_recur(f, HERMITE_HALF_BANDWIDTH, 20) == 20;
    hermite_apply(residual, 20 - HERMITE_HALF_BANDWIDTH, f, 20);
    for (int row = 0; row < 20 - HERMITE_HALF_BANDWIDTH; row++)
        right = right && holds(residual[row], 0, 1);
    return !right;
}
END
    for file in use third hermite; do
        $CC -std=c99 -O2 -ffast-math -Wall -Wextra -Werror -I"$source_root/runtime/include" \
            -c $file.c || return
    done
    "$build_root/libtool" --quiet --tag=CC --mode=link $CC $CFLAGS -no-install -o use \
        use.o third.o hermite.o "$build_root/runtime/libcertab.la" && ./use
}
check 'an emitted table compiles and computes' emitted_table_works

refuses 'a nonlinear term gets a caret' 1 '      ^' band "f'' + f*f' = 0"
refuses 'a forcing term' 1 'homogeneous' band "f' + f = x"
refuses 'an eigenvalue' 1 'write a number for E' band "-f'' = E*f"
refuses 'a zero scale' 1 'positive' band "f'" --scale 0
refuses 'a malformed shift' 1 '--shift' band "f'" --shift 1/0
refuses 'a huge scale' 1 '32 MiB' band "f'' + x^400*f" --scale 1e100000
refuses 'an unknown format' 2 'format' band "f'" --format xml

finish
