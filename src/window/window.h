/* The real window: SDL events in, pixels out. */
#ifndef WINDOW_WINDOW_H
#define WINDOW_WINDOW_H

#include "app/app.h"

/* Runs until the user quits. A size of 0 is the one remembered, or else suits the display.
 * False if no window can be opened. */
bool window_run(app *app, int32_t width, int32_t height, GError **error);

#endif
