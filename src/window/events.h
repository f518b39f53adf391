/* SDL's events as the app's. */
#ifndef WINDOW_EVENTS_H
#define WINDOW_EVENTS_H

#include <SDL.h>

#include "ui/ui.h"

typedef struct event_reader {
    point pointer;
    bool after_digit_key;
    char key[2];
} event_reader;

/* False if the event means nothing to the app. `out` points into `in` and the reader. */
bool read_event(event_reader *reader, const SDL_Event *in, ui_event *out);

#endif
