/* The text that goes with each id. */
#ifndef VARIATE_IDS_H
#define VARIATE_IDS_H

#include <variate.h>

/* A variate_step has no room for an id, so its label points into its row here. */
typedef struct step_text {
    char label[40];
    const char *symbol;
    bool gives_x;
} step_text;

extern const step_text variate_step_texts[VARIATE_STEP_IDS];
extern const char variate_geometry_names[VARIATE_GEOMETRIES][16];
extern const char *const variate_scalar_names[], *const variate_column_names[];

#endif
