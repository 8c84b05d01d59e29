/* campaign POINTS SEED [FAMILY]. Trial k has the seed SEED + k, so that it can run alone. */
#include "tests/campaign/flag.h"

#include <errno.h>
#include <inttypes.h>
#include <signal.h>
#include <string.h>
#include <time.h>

enum { MOST_BITS = 64 };

typedef struct {
    const char *name;
    family_draw *draw;
    slong most_precision;
    verdict (*own_trial)(double *bits); /* in place of those two */
} family;

static const family families[] = {
    {"arithmetic", draw_arithmetic, 4400, NULL},
    {"elementary-real", draw_elementary_real, 4400, NULL},
    {"elementary-complex", draw_elementary_complex, 4400, NULL},
    {"gamma", draw_gamma, 1100, NULL},
    {"airy", draw_airy, 1100, NULL},
    {"series", draw_series, 4400, NULL},
    {"compiled", draw_compiled, 1100, NULL},
    {"q", draw_q, 1100, NULL},
    {"confluent", draw_confluent, 1100, NULL},
    {"flag", .own_trial = flag_trial_runtime},
    {"flag-gen", .own_trial = flag_trial_generator},
};

static volatile sig_atomic_t interrupted;

static void interrupt(int number)
{
    interrupted = 1;
    signal(number, SIG_DFL);
}

static int median(const uint64_t *histogram, uint64_t total)
{
    int bits = 0;
    for (uint64_t seen = histogram[0]; 2 * seen < total;)
        seen += histogram[++bits];
    return bits;
}

static verdict one_trial(const family *f, double *bits)
{
    if (f->own_trial != NULL)
        return f->own_trial(bits);
    trial t = {.real = one_in(2)};
    f->draw(&t);
    /* A function of the list may take more operands than its family draws. */
    while (t.count < t.f->operands)
        add_operand(&t, random_uniform(-8, 8), height(4), 3);
    return run_trial(&t, f->most_precision, bits);
}

/* True if it reached its points without a miss. */
static bool run_family(const family *f, uint64_t points, uint64_t seed)
{
    uint64_t counts[VERDICTS] = {0}, histogram[MOST_BITS + 1] = {0}, decided = 0;
    const clock_t start = clock();
    /* The limit on the trials makes a library that bounds nothing fail. */
    for (uint64_t k = 0; decided < points && k / 2 < points + 50 && !interrupted; k++) {
        random_seed(seed + k);
        random_seed(random_bits());
        double bits = 0;
        const verdict v = one_trial(f, &bits);
        counts[v]++;
        if (v == MISSED)
            printf("    again: make campaign ONLY=%s POINTS=1 SEED=%" PRIu64 "\n", f->name,
                   seed + k);
        if (v == HELD || v == MISSED) {
            histogram[(int)fmin(fmax(bits, 0), MOST_BITS)]++;
            decided++;
        }
    }
    printf("%-18s %9" PRIu64 " %6" PRIu64 " %9" PRIu64 " %9" PRIu64 " %8" PRIu64 " %11d %7.0f\n",
           f->name, decided, counts[MISSED], counts[UNDECIDED], counts[UNBOUNDED], counts[NO_VALUE],
           median(histogram, decided), (double)(clock() - start) / CLOCKS_PER_SEC);
    return decided == points && counts[MISSED] == 0;
}

static bool read_number(uint64_t *number, const char *text)
{
    char *end;
    errno = 0;
    *number = strtoull(text, &end, 10);
    return *text >= '0' && *text <= '9' && *end == '\0' && errno == 0;
}

int main(int argc, char **argv)
{
    uint64_t points, seed;
    if (argc < 3 || argc > 4 || !read_number(&points, argv[1]) || !read_number(&seed, argv[2])) {
        fprintf(stderr, "usage: campaign POINTS SEED [FAMILY], with two whole numbers\n");
        return 2;
    }
    setvbuf(stdout, NULL, _IOLBF, 0);
    signal(SIGINT, interrupt);
    printf(
        "family                points misses undecided unbounded no value median bits seconds\n");
    bool passed = true, found = false;
    for (size_t i = 0; i < sizeof families / sizeof *families && !interrupted; i++) {
        if (argc == 4 && strcmp(argv[3], families[i].name) != 0)
            continue;
        found = true;
        passed = run_family(families + i, points, seed) && passed;
    }
    if (!found)
        fprintf(stderr, "campaign: no such family; doc/testing.md lists them\n");
    flint_cleanup();
    return passed && found && !interrupted ? 0 : 1;
}
