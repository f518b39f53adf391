/* The app as the window and `render` both start it: from the flags, and the FILE if there is one.
 */
#ifndef CLI_OPENING_H
#define CLI_OPENING_H

#include "command.h"
#include "views/app/app.h"

app *open_app(invocation *call, GError **error);

/* The same where the FILE has to be a lesson. */
app *open_lesson(invocation *call, GError **error);

/* Refuses a scene that would take too long to finish. */
bool check_drawable(const scene *scene, GError **error);

#define STEP_OPTION                                                                                \
    {                                                                                              \
        "step", 0, "K", "the lesson's step [1]"                                                    \
    }

#endif
