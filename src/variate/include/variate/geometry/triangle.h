/* Geometry "triangle": x is the signed position and y the height under f. Region 0 is the
 * triangle on [-half_base, half_base] with its top at `apex`. Region 1 to 3 is the band between
 * triangle and curve for |x| from x[region - 1] to x[region], and region 4 is the tails.
 *
 * Columns: `share`, of each region. By band: its envelope stands `height` above the triangle at
 * |x| = `start` and meets it at start + `reach`; its squeeze is that shrunk by `squeeze`. */
#ifndef VARIATE_GEOMETRY_TRIANGLE_H
#define VARIATE_GEOMETRY_TRIANGLE_H

enum { VARIATE_TRIANGLE_BANDS = 3 };

/* Regions. */
enum {
    VARIATE_TRIANGLE_IN_TRIANGLE,
    VARIATE_TRIANGLE_IN_BAND,
    VARIATE_TRIANGLE_IN_TAIL = VARIATE_TRIANGLE_IN_BAND + VARIATE_TRIANGLE_BANDS
};

#endif
