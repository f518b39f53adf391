"""Normal random numbers by rejection from one box.

Throw points at a box round the curve, and keep those under it. The
chance of keeping a point is proportional to the height of the curve at
its x. The box ends at 4, so 0.006% of the normal is lost.

J. von Neumann (1951), Nat. Bur. Standards Appl. Math. Ser. 12, 36-38.

    python3 box.py 1000

It prints that many values, one a line: those of
`ziglab sample --source xoshiro --method box` with the settings below.
With --attempts before the count it prints its attempts, for `ziglab -`.
"""
from math import exp

from support import attempt, print_values, seed_words, uniform

SEED = 1
MEAN = 0.0
SD = 1.0


def f(x: float) -> float:
    """The normal curve, without its constant factor."""
    return exp(-0.5 * x * x)


def normal() -> float:
    while True:
        x = uniform(-4, 4)
        y = uniform(0, 1)
        if attempt(x, y, y < f(x)):
            return x


if __name__ == "__main__":
    seed_words(SEED)
    print_values(lambda: MEAN + SD * normal())
