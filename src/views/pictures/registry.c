#include "picture.h"

extern const picture layers_picture, layers_2000_picture, leftovers_picture, pieces_picture,
    box_picture, triangle_picture, monty_python_picture, strips_picture, disc_picture,
    square_picture, ratio_picture, inverse_picture, sum_picture, pool_picture;

static const picture *const pictures[] = {
    &layers_picture,   &layers_2000_picture,  &leftovers_picture, &pieces_picture, &box_picture,
    &triangle_picture, &monty_python_picture, &strips_picture,    &disc_picture,   &square_picture,
    &ratio_picture,    &inverse_picture,      &sum_picture,       &pool_picture,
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
