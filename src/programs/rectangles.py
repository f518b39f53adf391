"""Normal random numbers by the rectangles method.

Each side of the curve is covered with pieces of equal area: upright
rectangles, and a curved envelope over the tail. One uniform picks the
side, the piece and the place across it, so that x rises with it. The
points under the curve are kept.

R. Zhang and L. M. Leemis (2012), Naval Res. Logist. 59, 52-57.

    python3 rectangles.py 1000

It prints that many values, one a line: those of
`ziglab sample --source xoshiro --method rectangles` with the settings
below.
With --attempts before the count it prints its attempts, for `ziglab -`.
"""
from math import exp, log, sqrt

from support import attempt, print_values, seed_words, uniform

LAYERS = 256  # pieces on each side: 2 to 4096
SEED = 1
MEAN = 0.0
SD = 1.0

# Piece i starts at edge[i], where the curve is h[i] high. The last is the
# tail.
edge = [0.0] * LAYERS
h = [0.0] * LAYERS


def f(x: float) -> float:
    """The normal curve, without its constant factor."""
    return exp(-0.5 * x * x)


def normal() -> float:
    while True:
        u = uniform(0, 1)
        sign = -1 if u < 0.5 else 1
        place = LAYERS * abs(2 * u - 1)
        i = int(place)
        if i == LAYERS - 1:
            # A point under the envelope (x / r) f(x), at the share v of
            # its height.
            r = edge[i]
            v = uniform(0, 1)
            x = sqrt(r * r - 2 * log(uniform(0, 1)))
            if attempt(sign * x, v * x / r * f(x), v * x <= r):
                return sign * x
        else:
            x = edge[i] + (place - i) * (edge[i + 1] - edge[i])
            y = uniform(0, h[i])
            under_squeeze = y <= h[i + 1]
            if attempt(sign * x, y, under_squeeze or y <= f(x)):
                return sign * x
        # Every piece was picked by the area of its cover, so even the
        # tail starts again.


# ---- The table ----


def tail_is_too_large(a: float) -> bool:
    """Lays rectangles of area a outwards from 0.

    Says whether the tail's envelope is left with more than a, which
    means that a is too small.
    """
    edge[0], h[0] = 0, 1
    for i in range(1, LAYERS):
        edge[i] = edge[i - 1] + a / h[i - 1]
        h[i] = f(edge[i])
        if edge[i] > 10:
            return False  # the pieces have run off the curve
    return h[-1] / edge[-1] > a


def build_table() -> None:
    """Finds by bisection the area that all the pieces share."""
    low, high = 1 / LAYERS, 2 / LAYERS
    for _ in range(60):
        a = (low + high) / 2
        if tail_is_too_large(a):
            low = a
        else:
            high = a
    tail_is_too_large(high)


if __name__ == "__main__":
    build_table()
    seed_words(SEED)
    print_values(lambda: MEAN + SD * normal())
