/* How long variate_new and variate_free take: with tables to solve, and for a second sampler. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <variate.h>

#include "solved.h"

enum { ROUNDS = 20, REPEATS = 50 };

static double microseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return 1e6 * (double)now.tv_sec + 1e-3 * (double)now.tv_nsec;
}

static double time_to_open(const variate_config *config, int repeats)
{
    const double start = microseconds();
    for (int i = 0; i < repeats; i++) {
        variate_error error;
        variate_sampler *sampler = variate_new(config, &error);
        if (sampler == NULL) {
            fprintf(stderr, "opening: %s\n", error.message);
            exit(2);
        }
        variate_free(sampler);
    }
    return (microseconds() - start) / repeats;
}

static void crowd_out_kept_tables(void)
{
    variate_config other = variate_defaults();
    other.density = variate_density_exponential();
    for (other.layers = 2; other.layers < 2 + KEPT_TABLES; other.layers++) {
        time_to_open(&other, 1);
    }
}

static void report(const variate_config *config, const char *name)
{
    double first = INFINITY, second = INFINITY, later = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        crowd_out_kept_tables();
        first = fmin(first, time_to_open(config, 1));
        second = fmin(second, time_to_open(config, 1));
        later = fmin(later, time_to_open(config, REPEATS));
    }
    printf("%-22s %6u %9.1f %9.2f %9.2f\n", name, config->layers, first, second, later);
}

int main(void)
{
    printf("Microseconds to open and free a sampler, best of %d\n\n%-22s %6s %9s %9s %9s\n", ROUNDS,
           "", "size", "first", "second", "later");
    variate_config config = variate_defaults();
    for (size_t i = 0; variate_method_at(i) != NULL; i++) {
        const variate_method *method = variate_method_at(i);
        config.method = method->name;
        config.layers = method->sizes.best;
        report(&config, method->name);
        if (method->sizes.most != method->sizes.best) {
            config.layers = method->sizes.most;
            report(&config, method->name);
        }
    }
    config = variate_defaults();
    config.layers = 2048;
    config.source = "mt19937";
    config.synchronised = true;
    report(&config, "ziggurat, two mt19937");

    variate_density *student = variate_density_student(5, NULL);
    config = variate_defaults();
    config.layers = 2048;
    config.density = student;
    report(&config, "ziggurat, student(5)");
    variate_density_free(student);
    return 0;
}
