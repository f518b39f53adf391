/* Commands: the text that every key, click and test is turned into. lab.h lists them. */
#ifndef LAB_COMMANDS_H
#define LAB_COMMANDS_H

#include "study.h"

/* On refusal the scene may be half changed, so pass a copy. */
bool apply_command(scene *scene, const study_class *class, void *study, const char *command,
                   GError **error);

#endif
