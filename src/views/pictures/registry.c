#include "picture.h"

extern const picture layers_picture;

static const picture *const pictures[] = {
    &layers_picture,
};

const picture *picture_of(const variate_method *method)
{
    for (size_t i = 0; i < G_N_ELEMENTS(pictures); i++) {
        if (g_str_equal(pictures[i]->geometry, method->geometry)) {
            return pictures[i];
        }
    }
    g_error("no picture of the geometry '%s'", method->geometry);
}
