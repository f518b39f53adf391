/* Geometry "box": x is the signed position and y the height, in [-limit, limit] by [0, 1]. */
