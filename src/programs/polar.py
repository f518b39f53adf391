"""Normal random numbers by the polar method.

A uniform point in the unit disc has a uniform direction, and its
squared distance s from the centre is a uniform of its own. Stretched to
the radius sqrt(-2 ln s), its coordinates are two independent normals.

G. Marsaglia and T. A. Bray (1964), SIAM Rev. 6, 260-264.

    python3 polar.py 1000

It prints that many values, one a line: those of
`ziglab sample --source xoshiro --method polar` with the settings below.
With --attempts before the count it prints its attempts, for `ziglab -`.
"""
from math import log, sqrt

from support import attempt, print_values, seed_words, uniform

SEED = 1
MEAN = 0.0
SD = 1.0


def normal_pair() -> tuple[float, float]:
    while True:
        x = uniform(-1, 1)
        y = uniform(-1, 1)
        s = x * x + y * y  # never 0, since x and y never are
        if not attempt(x, y, s < 1):
            continue  # outside the disc: start again
        k = sqrt(-2 * log(s) / s)
        return k * x, k * y


waiting: list[float] = []


def normal() -> float:
    """Hands out the two values of a pair in turn."""
    if not waiting:
        waiting.extend(normal_pair())
    return waiting.pop(0)


if __name__ == "__main__":
    seed_words(SEED)
    print_values(lambda: MEAN + SD * normal())
