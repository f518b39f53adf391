/* Geometry "monty-python": x is the signed value and y the height under f, once unfolded. */
#ifndef VARIATE_GEOMETRY_MONTY_PYTHON_H
#define VARIATE_GEOMETRY_MONTY_PYTHON_H

/* Regions: the block left of a, the rest of the rectangle under f, the cap, the tail past b. */
enum {
    VARIATE_MONTY_PYTHON_IN_BLOCK,
    VARIATE_MONTY_PYTHON_IN_BODY,
    VARIATE_MONTY_PYTHON_IN_CAP,
    VARIATE_MONTY_PYTHON_IN_TAIL
};

/* Details: the signed x and the y in the rectangle, before unfolding. */
enum { VARIATE_MONTY_PYTHON_FOLDED_X, VARIATE_MONTY_PYTHON_FOLDED_Y };

#endif
