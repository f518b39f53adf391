/* Geometry "leftovers": x is the signed position and y the height under f. With m the scalar
 * `rectangles`, region i < m is the rectangle x[i] wide between heights y[i - 1] (0 for i = 0)
 * and y[i], and region m + j is leftover j. Leftover 0 is the tail past x[0]; leftover j > 0
 * lies under f in the box [x[j], x[j - 1]] by [y[j - 1], y[j]], and leftover m is the cap.
 *
 * Columns, by leftover: `area`; `below` and `above`, so that f is needed only in the band
 * 1 - below <= alpha + beta <= 1 + above; `keep`, of the alias table. A box whose `above` is 0
 * reflects points in its upper triangle. `margins` holds the largest `below` and `above`. */
#ifndef VARIATE_GEOMETRY_LEFTOVERS_H
#define VARIATE_GEOMETRY_LEFTOVERS_H

/* Details, of the last try in a box. */
enum {
    VARIATE_LEFTOVERS_ALPHA,     /* from the box's inner edge outwards, after reflection */
    VARIATE_LEFTOVERS_BETA,      /* upwards, after reflection */
    VARIATE_LEFTOVERS_REFLECTED, /* 1 or 0 */
    VARIATE_LEFTOVERS_TRIES,
};

#endif
