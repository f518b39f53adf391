/* POSIX threads, because ThreadSanitizer cannot see GLib's locks. */
#include "crew.h"

#include <glib.h>
#include <pthread.h>

/* Past a few threads, memory sets the pace of painting. */
enum { MOST_THREADS = 4 };

struct crew {
    pthread_mutex_t lock;
    pthread_cond_t finished;
    crew_task *task;
    void *data;
    uint32_t count, taken, done;
    pthread_t helpers[MOST_THREADS];
    uint32_t started, most_threads;
};

crew *crew_new(void)
{
    crew *c = g_new0(crew, 1);
    pthread_mutex_init(&c->lock, NULL);
    pthread_cond_init(&c->finished, NULL);
    c->most_threads = MIN(g_get_num_processors(), MOST_THREADS);
    return c;
}

/* Put off until the next run, since on a busy machine a helper may not even have begun when the
 * work is over. */
static void join_helpers(crew *c)
{
    while (c->started > 0) {
        pthread_join(c->helpers[--c->started], NULL);
    }
}

void crew_free(crew *c)
{
    join_helpers(c);
    pthread_cond_destroy(&c->finished);
    pthread_mutex_destroy(&c->lock);
    g_free(c);
}

static void *take_tasks(void *data)
{
    crew *c = data;
    pthread_mutex_lock(&c->lock);
    while (c->taken < c->count) {
        const uint32_t number = c->taken++;
        pthread_mutex_unlock(&c->lock);
        c->task(c->data, number);
        pthread_mutex_lock(&c->lock);
        c->done++;
    }
    pthread_cond_signal(&c->finished);
    pthread_mutex_unlock(&c->lock);
    return NULL;
}

void crew_run(crew *c, crew_task *task, void *data, uint32_t count, uint32_t threads)
{
    join_helpers(c);
    c->task = task;
    c->data = data;
    c->count = count;
    c->taken = c->done = 0;
    while (c->started + 1 < MIN(threads, c->most_threads) &&
           pthread_create(&c->helpers[c->started], NULL, take_tasks, c) == 0) {
        c->started++;
    }
    take_tasks(c);
    pthread_mutex_lock(&c->lock);
    while (c->done < c->count) {
        pthread_cond_wait(&c->finished, &c->lock);
    }
    pthread_mutex_unlock(&c->lock);
}
