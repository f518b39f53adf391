/* Shares out numbered tasks between the calling thread and a few short-lived others. */
#ifndef DRAW_CREW_H
#define DRAW_CREW_H

#include <stdint.h>

typedef struct crew crew;
typedef void crew_task(void *data, uint32_t number);

crew *crew_new(void);
void crew_free(crew *c);

/* Returns when all are done, by at most `threads` threads, the caller's included. */
void crew_run(crew *c, crew_task *task, void *data, uint32_t count, uint32_t threads);

#endif
