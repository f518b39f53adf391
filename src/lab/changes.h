/* What a command does to a scene. */
#ifndef LAB_CHANGES_H
#define LAB_CHANGES_H

#include "study.h"

/* On refusal the scene may be half changed, so pass a copy. */
bool apply_command(scene *scene, const study_class *class, void *study, command command,
                   GError **error);

#endif
