/* A thread that calls one function over and over until it is done or parked. */
#ifndef LAB_WORKER_H
#define LAB_WORKER_H

#include <stdbool.h>

typedef struct worker worker;

/* Returns whether there is more to do. */
typedef bool work_slice(void *data);

worker *worker_new(void);
void worker_free(worker *worker);
void worker_start(worker *worker, work_slice *slice, void *data);

/* Waits for the slice in hand, after which `data` is the caller's again. Returns whether work was
 * left undone. */
bool worker_park(worker *worker);

#endif
