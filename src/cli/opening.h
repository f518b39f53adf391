/* The app as the window and `render` both start it: from the flags, and the FILE if there is one.
 */
#ifndef CLI_OPENING_H
#define CLI_OPENING_H

#include "app/app.h"
#include "subcommand.h"

app *open_app(invocation *call, GError **error);

/* The same where the FILE has to be a lesson. */
app *open_lesson(invocation *call, GError **error);

/* Refuses an option that was given, saying what it needs. */
bool check_unused(const invocation *call, const char *option, const char *need, GError **error);

#define FILE_OPTIONS                                                                               \
    {"step", 0, "K", "the lesson's step [1]"},                                                     \
        {"column", 0, "C", "in a file of samples: a name, a number from 1, or all"},               \
    {                                                                                              \
        "input", 0, "KIND", "of a file of samples: auto, text, f32, f64 or npy [auto]"             \
    }

#endif
