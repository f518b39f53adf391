/* Estimates the mean of |Z| on several threads, with a result that does not depend on how many.
 *
 * The work is cut into a fixed number of jobs. Job j draws from stream j, whichever thread runs
 * it, and the jobs' sums are added in order at the end. MPI ranks can share out jobs the same way.
 *
 *     cc threads.c $(pkg-config --cflags --libs variate) -pthread -o threads
 *     ./threads 4
 */
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

#include <variate.h>

enum { JOBS = 64, FILLS_PER_JOB = 32, BUFFER = 4096, SEED = 2000 };

typedef struct worker {
    pthread_t thread;
    variate_sampler *sampler; /* a sampler serves one thread at a time */
    size_t first_job, stride;
    double *sums; /* one for each job, shared by the workers */
} worker;

static double run_job(variate_sampler *sampler, uint64_t job)
{
    /* The same as a new sampler with config.stream = job. */
    variate_reseed(sampler, SEED, job);
    double values[BUFFER], sum = 0;
    for (size_t fill = 0; fill < FILLS_PER_JOB; fill++) {
        variate_fill(sampler, values, BUFFER);
        for (size_t i = 0; i < BUFFER; i++) {
            sum += fabs(values[i]);
        }
    }
    return sum;
}

static void *work(void *argument)
{
    const worker *self = argument;
    for (size_t job = self->first_job; job < JOBS; job += self->stride) {
        self->sums[job] = run_job(self->sampler, job);
    }
    return NULL;
}

static bool start(worker *self)
{
    variate_config config = variate_defaults();
    config.seed = SEED;
    config.stream = self->first_job;
    variate_error error;
    self->sampler = variate_new(&config, &error);
    if (self->sampler == NULL) {
        fprintf(stderr, "threads: %s\n", error.message);
        return false;
    }
    if (pthread_create(&self->thread, NULL, work, self) != 0) {
        fprintf(stderr, "threads: the system refused thread %zu\n", self->first_job + 1);
        variate_free(self->sampler);
        return false;
    }
    return true;
}

int main(int argc, char **argv)
{
    char *end = NULL;
    const long wanted = argc == 2 ? strtol(argv[1], &end, 10) : 0;
    if (wanted < 1 || wanted > JOBS || *end != '\0') {
        fprintf(stderr, "threads: give one count of threads from 1 to %d, not '%s'\n", JOBS,
                argc > 1 ? argv[argc - 1] : "");
        return 2;
    }

    const size_t count = (size_t)wanted;
    double sums[JOBS] = {0};
    worker workers[JOBS];
    size_t started = 0;
    for (; started < count; started++) {
        workers[started] = (worker){.first_job = started, .stride = count, .sums = sums};
        if (!start(&workers[started])) {
            break;
        }
    }
    for (size_t i = 0; i < started; i++) {
        pthread_join(workers[i].thread, NULL);
        variate_free(workers[i].sampler);
    }
    if (started < count) {
        return 2;
    }

    double total = 0;
    for (size_t job = 0; job < JOBS; job++) {
        total += sums[job];
    }
    printf("%.17g\n", total / (JOBS * FILLS_PER_JOB * BUFFER));
    return 0;
}
