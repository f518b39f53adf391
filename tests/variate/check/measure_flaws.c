/* Prints the table of flaws in docs/checking.md, for every flaw or for the one named. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <variate/flaws.h>

#include "trial.h"

enum { SEEDS = 20, MISSES = 2, LIMIT = 200000000 };

static int ascending(const void *a, const void *b)
{
    const uint64_t left = *(const uint64_t *)a, right = *(const uint64_t *)b;
    return (left > right) - (left < right);
}

/* Prints the count by which all but MISSES seeds had failed, and the test that most often led. */
static void measure(const variate_config *config, const char *flaw)
{
    trial *t = trial_open(config, flaw);
    uint64_t counts[SEEDS];
    int led[VARIATE_CHECK_MOST_TESTS] = {0}, leader = 0, missed = 0;
    for (int seed = 0; seed < SEEDS && missed <= MISSES; seed++) {
        trial_restart(t, (uint64_t)seed + 1);
        counts[seed] = trial_run_to_failure(t, LIMIT);
        missed += counts[seed] == UINT64_MAX;
        if (counts[seed] != UINT64_MAX && ++led[t->diagnosis.culprit] > led[leader]) {
            leader = (int)t->diagnosis.culprit;
        }
    }
    if (missed > MISSES) {
        printf(" over %d |", LIMIT);
    } else {
        qsort(counts, SEEDS, sizeof counts[0], ascending);
        printf(" %" PRIu64 " %s |", counts[SEEDS - 1 - MISSES], t->diagnosis.tests[leader].name);
    }
    trial_close(t);
}

static void measure_row(const char *method, const char *flaw, const variate_density *density)
{
    static const uint32_t sizes[] = {8, 128, 1024};
    variate_config config = variate_defaults();
    config.method = method;
    config.density = density;
    printf("| %s | %s, %s |", flaw != NULL ? flaw : "", method, density->name);
    if (variate_method_find(method)->sizes.most == 0) {
        measure(&config, flaw);
    } else {
        for (size_t i = 0; i < sizeof sizes / sizeof sizes[0]; i++) {
            config.layers = sizes[i];
            measure(&config, flaw);
        }
    }
    printf("\n");
}

int main(int argc, char **argv)
{
    setvbuf(stdout, NULL, _IONBF, 0);
    const variate_flaw *flaw;
    for (size_t i = 0; (flaw = variate_flaw_at(i)) != NULL; i++) {
        if (argc < 2 || strcmp(argv[1], flaw->name) == 0) {
            measure_row(flaw->method, flaw->name, variate_density_normal());
            if (flaw->exponential) {
                measure_row(flaw->method, flaw->name, variate_density_exponential());
            }
        }
    }
    static const char *const inexact[] = {"sum12", "ziggurat-2000"};
    for (size_t i = 0; i < sizeof inexact / sizeof inexact[0]; i++) {
        if (argc < 2 || strcmp(argv[1], inexact[i]) == 0) {
            measure_row(inexact[i], NULL, variate_density_normal());
        }
    }
    return 0;
}
