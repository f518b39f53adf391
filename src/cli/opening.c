#include "opening.h"

app *open_app(invocation *call, GError **error)
{
    return scene_settle(&call->scene, call->given, error) ? app_new(&call->scene) : NULL;
}
