"""Normal random numbers by the Box-Muller method.

Two independent normals, as a point in the plane, have a uniform angle
and a radius that exceeds r with probability exp(-r^2/2). One uniform
gives each, and the coordinates of the point are the two normals.

G. E. P. Box and M. E. Muller (1958), Ann. Math. Statist. 29, 610-611.

    python3 box_muller.py 1000

It prints that many values, one a line: those of
`ziglab sample --source xoshiro --method box-muller` with the settings
below.
With --attempts before the count it prints its attempts, for `ziglab -`.
"""
from math import cos, log, pi, sin, sqrt

from support import attempt, print_values, seed_words, uniform

SEED = 1
MEAN = 0.0
SD = 1.0


def normal_pair() -> tuple[float, float]:
    u = uniform(0, 1)
    v = uniform(0, 1)
    attempt(u, v, True)  # none is ever rejected
    r = sqrt(-2 * log(u))
    theta = 2 * pi * v
    return r * cos(theta), r * sin(theta)


waiting: list[float] = []


def normal() -> float:
    """Hands out the two values of a pair in turn."""
    if not waiting:
        waiting.extend(normal_pair())
    return waiting.pop(0)


if __name__ == "__main__":
    seed_words(SEED)
    print_values(lambda: MEAN + SD * normal())
