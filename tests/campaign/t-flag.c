/* A short run of the campaign's trials of the flag. */
#include "tests/campaign/flag.h"
#include "tests/support/harness.h"

static void run_trials(verdict (*one_trial)(double *bits))
{
    const long rounds = test_rounds(1000);
    long held = 0;
    for (long round = 0; round < rounds; round++) {
        double bits;
        const verdict v = one_trial(&bits);
        expect(v != MISSED, "trial %ld", round);
        held += v == HELD;
    }
    expect(held >= rounds * 3 / 4 - 10, "only %ld of %ld flags were confirmed", held, rounds);
}

TEST(the_flags_of_the_runtime_hold)
{
    run_trials(flag_trial_runtime);
}

TEST(the_flags_of_the_generator_hold)
{
    run_trials(flag_trial_generator);
}
