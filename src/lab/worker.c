/* POSIX threads, because ThreadSanitizer cannot see GLib's locks. */
#include "worker.h"

#include <glib.h>
#include <pthread.h>
#include <stdatomic.h>

struct worker {
    pthread_t thread;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    work_slice *slice; /* NULL while parked */
    void *data;
    atomic_bool parking;
    bool unfinished, quitting;
};

static void *serve(void *data)
{
    worker *self = data;
    pthread_mutex_lock(&self->lock);
    while (!self->quitting) {
        if (self->slice == NULL) {
            pthread_cond_wait(&self->changed, &self->lock);
            continue;
        }
        pthread_mutex_unlock(&self->lock);
        bool more = true;
        while (more && !atomic_load(&self->parking)) {
            more = self->slice(self->data);
        }
        pthread_mutex_lock(&self->lock);
        self->unfinished = more;
        self->slice = NULL;
        pthread_cond_broadcast(&self->changed);
    }
    pthread_mutex_unlock(&self->lock);
    return NULL;
}

worker *worker_new(void)
{
    worker *self = g_new0(worker, 1);
    pthread_mutex_init(&self->lock, NULL);
    pthread_cond_init(&self->changed, NULL);
    const int status = pthread_create(&self->thread, NULL, serve, self);
    if (status != 0) {
        g_error("cannot start a thread: %s", g_strerror(status));
    }
    return self;
}

void worker_start(worker *worker, work_slice *slice, void *data)
{
    pthread_mutex_lock(&worker->lock);
    atomic_store(&worker->parking, false);
    worker->slice = slice;
    worker->data = data;
    pthread_cond_broadcast(&worker->changed);
    pthread_mutex_unlock(&worker->lock);
}

bool worker_park(worker *worker)
{
    atomic_store(&worker->parking, true);
    pthread_mutex_lock(&worker->lock);
    while (worker->slice != NULL) {
        pthread_cond_wait(&worker->changed, &worker->lock);
    }
    const bool unfinished = worker->unfinished;
    worker->unfinished = false;
    pthread_mutex_unlock(&worker->lock);
    return unfinished;
}

void worker_free(worker *worker)
{
    worker_park(worker);
    pthread_mutex_lock(&worker->lock);
    worker->quitting = true;
    pthread_cond_broadcast(&worker->changed);
    pthread_mutex_unlock(&worker->lock);
    pthread_join(worker->thread, NULL);
    pthread_cond_destroy(&worker->changed);
    pthread_mutex_destroy(&worker->lock);
    g_free(worker);
}
