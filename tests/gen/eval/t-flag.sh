# The holomorphy flag of both programs, where it depends on which operands have a variable.
. "$source_root/tests/support/tap.sh"

flag() {
    "$@" --format tsv | cut -f4
}

while read -r wanted formula values; do
    for program in certab certab-gen; do
        (set -f && flag "$program" eval "$formula" $values) >flag 2>notes
        prints "$program: $formula at $values" "$wanted" cat flag
    done
done <<'END'
0 hyperu(z,0.1,z) z=-2
0 hyperu_scaled(a,0.1,z) a=-2 z=-1
0 hyperu(1,b,z) b=2 z=-1
0 hyperu(a,2,0) a=-1
1 hyperu(1,2,z) z=-1
1 hyperu(-2,b,z) b=3 z=-1
1 hyperu(a,b,-2) a=-1 b=0.3
1 hyperu(a,0.5,0) a=0.3
1 hyperu_scaled(a,0.5,-2) a=0.3
0 hyp1f1(z,-0.4*10,1) z=-2
0 hyp1f1(a,-4,1) a=-2
0 hyp1f1(a,b,1) a=0 b=0
1 hyp1f1(-2,b,z) b=-4 z=1
1 hyp1f1(a,-4.5,1) a=-2
0 qhyper([],[sqrt(2)^2],0.5,z) z=0
0 qhyper([a],[sqrt(2)^4],0.5,0.25) a=2
0 qhyper([2,3,5],[],q,1) q=0.5
1 qhyper([],[3],0.5,z) z=0
1 qhyper([a],[3],0.5,0.25) a=2
1 qhyper([2],[b],0.5,z) b=4 z=0
0 qairy_hkw(0,q) q=disc(1,0.1)
0 qbessel2(0.5,x,0.5) x=-1
1 qbessel2(nu,-1,0.5) nu=2
1 qbessel3(0.5,x,-0.5) x=1
1 qgamma(z,-0.5) z=2
1 qgamma(3,q) q=-0.5
0 interval(0,z) z=1
0 disc(0,z) z=1
1 disc(z,1) z=1
1 (-2)^z z=2
1 pow(disc(-1,0.1),z) z=0.5
1 0^z z=1
0 0^z z=0
0 x^z x=-2 z=2
0 x^z x=0 z=2
END

# These sums would pass the limit of work beside z = 0.
for formula in 'qhyper([0.3],[0.7],i-1e-15i,z)' 'qhyper([0.3],[1.7],1-1e-15,z)' \
    'qhyper([0.3],[-1.7,-1],1-1e-7,z)'; do
    prints "certab-gen: $formula at z=0" 1 flag certab-gen eval "$formula" z=0
done
prints "certab-gen: a pole far down the series" 0 \
    flag certab-gen eval 'qhyper([0.3],[0.9^-200],0.9,z)' z=0

for formula in '(-2)^z' 'pow(-1, z)' 'sqrt(-2)^z' '(-2)^(z^2)' 'hyperu(z, 0.5, -2)' \
    'hyperu_scaled(0.5, z, -2)'; do
    check "a constant on a cut leaves nothing unresolved: $formula" sh -c \
        'certab holo "$1" --disc 0,0,10 --rmin 0.05 --format tsv >map && ! grep -q "0$" map' - \
        "$formula"
done
finish
