/* Undo and redo. A change is kept as the moment before it. */
#ifndef APP_HISTORY_H
#define APP_HISTORY_H

#include "app.h"

/* The strings are interned, so that it can be copied freely. */
typedef struct samples_file {
    const char *path; /* NULL for none */
    sample_options options;
} samples_file;

typedef struct moment {
    scene scene;
    samples_file file;  /* on show */
    const char *lesson; /* its interned name, or NULL with none shown */
    uint32_t step, stage;
    bool rewinds; /* going back to it also puts back the count, and playing */
} moment;

typedef struct history {
    GArray *past, *future; /* of moment, the nearest last */
    bool open;             /* the gesture that made the last change may go on with it */
    double wheel_seconds;  /* when the last event was a turn of the wheel; otherwise NaN */
} history;

history history_new(void);
void history_clear(history *history);

/* Ends the gesture in hand, unless the event goes on with a drag, a held key or a run of turns. */
void history_follow(history *history, const ui_event *event);

/* Call these round anything that the user does to the scene. */
moment present_moment(const app *app);
void record_change(app *app, moment before, command cause);

/* VERB_UNDO or VERB_REDO. */
bool travel(app *app, verb way);

#endif
