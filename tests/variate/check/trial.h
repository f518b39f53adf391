/* A sampler feeding a checker. These abort if either cannot be made. Seeds go through test_seed. */
#ifndef TESTS_CHECK_TRIAL_H
#define TESTS_CHECK_TRIAL_H

#include <variate.h>

typedef struct trial {
    variate_sampler *sampler;
    variate_checker *checker;
    double (*alter)(double value, int setting); /* if set, applied to each value */
    int setting;
    uint64_t count;
    variate_report report;
    variate_diagnosis diagnosis;
} trial;

/* `flaw` may be NULL. */
trial *trial_open(const variate_config *config, const char *flaw);

/* The default method. */
trial *trial_sound(bool exponential, double mean, double sd);
void trial_close(trial *t);

void trial_restart(trial *t, uint64_t seed);

/* Adds values until there are `count`, and reports. */
const variate_report *trial_run_to(trial *t, uint64_t count);

/* Of the last report. A sound run's verdict fails now and then, as it may; the least of its
 * p-values is under TRIAL_SOUND about once in a million. */
double trial_least_p(const trial *t);
#define TRIAL_SOUND 5e-8

/* Reports each time the count has grown by `factor`, and says whether any report was a failure. */
bool trial_watch(trial *t, uint64_t count, double factor);

/* The first scheduled look that fails; UINT64_MAX if none has by about `limit`. */
uint64_t trial_run_to_failure(trial *t, uint64_t limit);

#endif
