"""Normal random numbers by the ziggurat.

The right half of the curve is covered with layers of equal area, so a
uniform point in a random layer is uniform over the whole cover. The
points under the curve are kept, and given a random sign. Most lie under
the layer above, and are kept with no height drawn.

G. Marsaglia and W. W. Tsang (2000), J. Stat. Softw. 5(8), 1-7.

    python3 ziggurat.py 1000

It prints that many values, one a line: those of
`ziglab sample --source xoshiro --method ziggurat` with the settings
below.
With --attempts before the count it prints its attempts, for `ziglab -`.
"""
from math import erfc, exp, log, sqrt

from layers import kept, random_layer, tail
from support import attempt, print_values, seed_words, uniform

LAYERS = 256  # 2 to 4096
SEED = 1
MEAN = 0.0
SD = 1.0

# Layer i is w[i] wide, from height h[i] to h[i + 1]. Layer 0 is the base:
# its part beyond r = w[1] has the area of the tail, and stands for it.
w = [0.0] * (LAYERS + 1)
h = [0.0] * (LAYERS + 1)


def f(x: float) -> float:
    """The normal curve, without its constant factor."""
    return exp(-0.5 * x * x)


def normal() -> float:
    while True:
        i, across, sign = random_layer(LAYERS)
        x = across * w[i]
        if x < w[i + 1]:
            return kept(sign * x)  # in the core
        if i == 0:
            return kept(sign * tail(w[1]))
        y = uniform(h[i], h[i + 1])
        if attempt(sign * x, y, y < f(x)):
            return sign * x  # in the wedge, and under the curve


# ---- The table ----


def area_beyond(x: float) -> float:
    """The area under f to the right of x."""
    half_area = 1.25331413731550025121  # sqrt(pi / 2)
    return half_area * erfc(x * sqrt(0.5))


def stack_passes_peak(r: float) -> bool:
    """Stacks layers on a base that meets the curve at r.

    Says whether they pass the peak, which means that r is too small.
    """
    v = r * f(r) + area_beyond(r)  # the area of every layer
    w[0], h[0] = v / f(r), 0
    w[1], h[1] = r, f(r)
    for i in range(1, LAYERS):
        h[i + 1] = h[i] + v / w[i]
        if h[i + 1] >= 1:
            return True
        w[i + 1] = sqrt(-2 * log(h[i + 1]))  # where f has that height
    return False


def build_table() -> None:
    """Finds by bisection the r whose top layer ends at the peak."""
    low, high = 1.0, 5.0
    for _ in range(60):
        r = (low + high) / 2
        if stack_passes_peak(r):
            low = r
        else:
            high = r
    stack_passes_peak(high)
    w[LAYERS], h[LAYERS] = 0, 1  # exactly, whatever rounding has left


if __name__ == "__main__":
    build_table()
    seed_words(SEED)
    print_values(lambda: MEAN + SD * normal())
