/* The app as the window and `render` both start it: from the flags, and the FILE if there is one.
 */
#ifndef CLI_OPENING_H
#define CLI_OPENING_H

#include "command.h"
#include "views/app/app.h"

app *open_app(invocation *call, GError **error);

#endif
