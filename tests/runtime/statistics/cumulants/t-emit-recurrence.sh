#!/bin/sh
# The library's tests check the steps that it is built from; these check the command as users run it.
. "$source_root/tests/support/tap.sh"

cat >main.c <<'END'
#include "steps.h"
#include <stdio.h>

#define START(k, weight) sum = (weight) * x[k];
#define TERM(weight, i, j) sum += (weight) * y[i] * x[j];
#define FINISH(k) printf("%s%g", k ? " " : "", y[k] = sum);

int main(void)
{
    const double x[] = {1, 2, 5, 15, 52, 203, 877};
    double y[STEPS_ROWS], sum;
    STEPS(START, TERM, FINISH)
    return 0;
}
END

expand() {
    certab-gen emit recurrence "$1" "$2" --name steps && $CC -o main main.c && ./main
}

prints 'cumulants' '1 1 1 1 1 1 1' expand cumulant 7
prints 'moments' '1 3 12 60' expand moment 4
prints 'log-derivative' '1 3 10' expand logderiv 2
prints 'joint cumulants' '1 2 3' expand joint-cumulant 2

certab-gen emit recurrence moment 57
check 'the largest weight is exact' grep -qF 'TERM(7648690600760440.0,' recurrence.h
refuses 'inexact weights' 1 'from 1 to 57' certab-gen emit recurrence cumulant 58
refuses 'an order that is no number' 1 "not 'x'" certab-gen emit recurrence moment x
refuses 'an unknown kind' 2 'KIND is logderiv' certab-gen emit recurrence pade 3
finish
