/* Geometry "monty-python": x is the signed value and y the height under f, once unfolded.
 * Regions: 0, the block left of a; 1, the rest under f; 2, the cap; 3, the tail past b. */
#ifndef VARIATE_GEOMETRY_MONTY_PYTHON_H
#define VARIATE_GEOMETRY_MONTY_PYTHON_H

/* Regions. */
enum {
    VARIATE_MONTY_PYTHON_IN_BLOCK,
    VARIATE_MONTY_PYTHON_IN_BODY,
    VARIATE_MONTY_PYTHON_IN_CAP,
    VARIATE_MONTY_PYTHON_IN_TAIL
};

/* Details: the signed x and the y in the rectangle, before unfolding. */
enum { VARIATE_MONTY_PYTHON_FOLDED_X, VARIATE_MONTY_PYTHON_FOLDED_Y };

#endif
