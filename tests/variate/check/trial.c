#include "trial.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <variate/flaws.h>

#include "support/seed.h"

enum { BUFFER = 4096 };

trial *trial_open(const variate_config *config, const char *flaw)
{
    variate_error error = {.message = "out of memory"};
    trial *t = calloc(1, sizeof *t);
    if (t != NULL) {
        t->sampler =
            flaw != NULL ? variate_new_flawed(config, flaw, &error) : variate_new(config, &error);
        t->checker = variate_checker_new(config->density, config->mean, config->sd, &error);
    }
    if (t == NULL || t->sampler == NULL || t->checker == NULL) {
        fprintf(stderr, "%s\n", error.message);
        abort();
    }
    trial_restart(t, config->seed);
    return t;
}

trial *trial_sound(bool exponential, double mean, double sd)
{
    variate_config config = variate_defaults();
    config.density = exponential ? variate_density_exponential() : variate_density_normal();
    config.mean = mean;
    config.sd = sd;
    return trial_open(&config, NULL);
}

void trial_close(trial *t)
{
    variate_free(t->sampler);
    variate_checker_free(t->checker);
    free(t);
}

void trial_restart(trial *t, uint64_t seed)
{
    variate_reseed(t->sampler, test_seed(seed), 0);
    variate_checker_reset(t->checker);
    t->count = 0;
}

const variate_report *trial_run_to(trial *t, uint64_t count)
{
    double values[BUFFER];
    while (t->count < count) {
        const size_t size = count - t->count < BUFFER ? (size_t)(count - t->count) : BUFFER;
        variate_fill(t->sampler, values, size);
        for (size_t i = 0; t->alter != NULL && i < size; i++) {
            values[i] = t->alter(values[i], t->setting);
        }
        variate_checker_add(t->checker, values, size);
        t->count += size;
    }
    variate_checker_diagnose(t->checker, &t->report, &t->diagnosis);
    return &t->report;
}

double trial_least_p(const trial *t)
{
    double least = 1;
    for (size_t id = 0; id < t->diagnosis.test_count; id++) {
        least = fmin(least, t->diagnosis.tests[id].p);
    }
    return least;
}

bool trial_watch(trial *t, uint64_t count, double factor)
{
    while (t->count < count) {
        const double next = fmax(VARIATE_CHECK_LEAST, ceil((double)t->count * factor));
        if (trial_run_to(t, (uint64_t)fmin(next, (double)count))->verdict == VARIATE_VERDICT_FAIL) {
            return true;
        }
    }
    return false;
}

uint64_t trial_run_to_failure(trial *t, uint64_t limit)
{
    while (t->count < limit) {
        const variate_report *report = trial_run_to(t, t->count + t->count / 10 + 1);
        if (report->verdict == VARIATE_VERDICT_FAIL && report->failed_at < report->count) {
            return report->failed_at;
        }
    }
    return UINT64_MAX;
}
