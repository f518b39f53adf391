/* Geometry "pieces": x is the signed position, y the height, and the region the piece, counted
 * from 0 outwards on either side. Piece i < n - 1 is [x[i], x[i + 1]] by [0, y[i]], with its
 * squeeze at y[i + 1]. Piece n - 1 is the tail, under the envelope (x / x_n) f(x). */
