/* Runs the battery on many values of each method named, or of every method, and prints a Markdown
 * table. Exits with 1 if a method that is called exact fails. */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "battery.h"

typedef struct plan {
    const char *source;
    uint64_t count;
} plan;

/* Says whether the method is as good as it claims. */
static bool run_method(plan asked, const variate_method *method, const variate_density *density)
{
    variate_config config = variate_defaults();
    config.method = method->name;
    config.source = asked.source;
    config.density = density;
    variate_error error;
    variate_sampler *sampler = variate_new(&config, &error);
    if (sampler == NULL) {
        fprintf(stderr, "%s\n", error.message);
        return false;
    }
    const battery_result result = battery_run(sampler, asked.count);
    variate_free(sampler);
    printf("| `%s`%s |", method->name, density->symmetric ? "" : ", exponential");
    for (size_t test = 0; test < BATTERY_TESTS; test++) {
        printf(" %.2g |", result.p[test]);
    }
    printf("\n");
    fflush(stdout);
    return !method->exact || result.p[result.worst] >= BATTERY_LIMIT;
}

static bool run_densities(plan asked, const variate_method *method)
{
    const bool normal = run_method(asked, method, variate_density_normal());
    return (!method->exponential || run_method(asked, method, variate_density_exponential())) &&
           normal;
}

/* Returns the argument that is at fault, or NULL. */
static const char *read_plan(int argc, char **argv, plan *asked)
{
    for (int option; (option = getopt(argc, argv, "s:n:")) != -1;) {
        if (option == '?') {
            return argv[optind - 1];
        }
        char *end;
        const double count = strtod(optarg, &end);
        if (option == 's' && variate_source_find(optarg) != NULL) {
            asked->source = optarg;
        } else if (option == 'n' && *end == '\0' && count >= 1e4 && count <= 1e12) {
            asked->count = (uint64_t)count;
        } else {
            return optarg;
        }
    }
    for (int i = optind; i < argc; i++) {
        if (variate_method_find(argv[i]) == NULL) {
            return argv[i];
        }
    }
    return NULL;
}

int main(int argc, char **argv)
{
    plan asked = {variate_defaults().source, 1000000000};
    const char *fault = read_plan(argc, argv, &asked);
    if (fault != NULL) {
        fprintf(stderr,
                "cannot use '%s'\nusage: long_suite [-s SOURCE] [-n 1e4..1e12] [METHOD...]\n",
                fault);
        return 2;
    }
    printf("| Method |");
    for (size_t test = 0; test < BATTERY_TESTS; test++) {
        printf(" %s |", battery_names[test]);
    }
    printf("\n|---|");
    for (size_t test = 0; test < BATTERY_TESTS; test++) {
        printf("---|");
    }
    printf("\n");
    bool passed = true;
    for (int i = optind; i < argc; i++) {
        passed &= run_densities(asked, variate_method_find(argv[i]));
    }
    for (size_t i = 0; argc == optind && variate_method_at(i) != NULL; i++) {
        passed &= run_densities(asked, variate_method_at(i));
    }
    return passed ? 0 : 1;
}
