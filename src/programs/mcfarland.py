"""Normal random numbers by McFarland's ziggurat.

The rectangles lie under the curve, so a point in one needs no test.
Each has 1/LAYERS of the area, and a few fewer than LAYERS fit. The
spare slots stand for the leftovers: the tail, the cap, and a sliver
beside each rectangle. A leftover is picked by its true area, so
rejection stays in it until a point is kept.

C. D. McFarland (2016), J. Stat. Comput. Simul. 86, 1281-1294.

    python3 mcfarland.py 1000

It prints that many values, one a line: those of
`ziglab sample --source xoshiro --method mcfarland` with the settings
below.
With --attempts before the count it prints its attempts, for `ziglab -`.
"""
from math import erfc, exp, log, sqrt

from layers import kept, random_layer, tail
from support import attempt, print_values, seed_words, uniform

LAYERS = 256  # slots: 4 to 4096
SEED = 1
MEAN = 0.0
SD = 1.0

# Rectangle i is w[i] wide, with its top at h[i]; the last entries are the
# peak. Leftover 0 is the tail. Leftover j > 0 is the part under the curve
# of the box from w[j] to w[j - 1] and from h[j - 1] to h[j].
w: list[float] = []
h: list[float] = []

# In box j the curve keeps to a band round the falling diagonal, this far
# each side.
below = [0.0] * LAYERS
above = [0.0] * LAYERS

# Walker's alias table: slot j gives leftover j with chance keep[j], or
# else alias[j].
keep: list[float] = []
alias: list[int] = []


def f(x: float) -> float:
    """The normal curve, without its constant factor."""
    return exp(-0.5 * x * x)


def leftover_by_area(u: float) -> int:
    """Turns a uniform into a leftover, each as often as its area deserves."""
    place = u * len(keep)
    slot = int(place)
    return slot if place - slot < keep[slot] else alias[slot]


def normal() -> float:
    m = len(w) - 1  # the number of rectangles
    i, across, sign = random_layer(LAYERS)
    if i < m:
        return kept(sign * across * w[i])
    j = leftover_by_area(across)  # `across` is still unused
    if j == 0:
        return kept(sign * tail(w[0]))
    convex = w[j] >= 1  # then the curve is under the diagonal
    while True:
        alpha, beta = uniform(0, 1), uniform(0, 1)
        if convex and alpha + beta > 1:
            alpha, beta = 1 - alpha, 1 - beta
        x = w[j] + alpha * (w[j - 1] - w[j])
        y = h[j - 1] + beta * (h[j] - h[j - 1])
        surely_under = alpha + beta < 1 - below[j]
        surely_over = alpha + beta > 1 + above[j]
        under = surely_under or (not surely_over and y < f(x))
        if attempt(sign * x, y, under):
            return sign * x


# ---- The table ----


def area_beyond(x: float) -> float:
    """The area under f to the right of x."""
    half_area = 1.25331413731550025121  # sqrt(pi / 2)
    return half_area * erfc(x * sqrt(0.5))


def widest_fit(base: float, area: float, x: float) -> float:
    """The widest rectangle of this area on `base` that touches the curve.

    It solves ln f(x) = ln(base + area / x) by Newton's method, from an x
    that is too wide, and gives 0 if no rectangle fits.
    """
    while True:
        error = -log(base + area / x) - 0.5 * x * x
        slope = area / (x * (base * x + area)) - x
        if slope >= 0 or (better := x - error / slope) <= 0:
            return 0.0
        if better >= x:
            return x
        x = better


def measure_band(j: int) -> None:
    """Sets the margins of box j, as shares of its height.

    The curve strays from a chord by at most width^2 / 8 times its
    greatest curvature, and f''(x) = (x^2 - 1) f(x).
    """
    left, right = w[j], w[j - 1]
    scale = (right - left) ** 2 / 8 * h[j] / (h[j] - h[j - 1])
    below[j] = scale * max(0, right * right - 1)
    above[j] = scale * max(0, 1 - left * left)


def next_donor(slot: int) -> int:
    """The first slot from this one on that has something to spare."""
    while slot < len(keep) and keep[slot] < 1:
        slot += 1
    return slot


def build_alias_table(areas: list[float]) -> None:
    """Tops up each slot that has too little from a donor that has more.

    A donor that so falls short is topped up in its turn.
    """
    count, total = len(areas), sum(areas)
    keep[:] = [count * area / total for area in areas]
    alias[:] = range(count)
    donor = next_donor(0)
    for j in range(count):
        slot = j
        while slot <= j and keep[slot] < 1 and donor < count:
            alias[slot] = donor
            keep[donor] -= 1 - keep[slot]
            slot, donor = donor, next_donor(donor)


def build_table() -> None:
    area = area_beyond(0) / LAYERS
    w[:] = [widest_fit(0, area, 20)]
    while w[-1] > 0:
        w.append(widest_fit(f(w[-1]), area, w[-1]))
    h[:] = map(f, w)

    areas = [area_beyond(w[0])]
    for j in range(1, len(w)):
        strip = area_beyond(w[j]) - area_beyond(w[j - 1])
        areas.append(strip - (w[j - 1] - w[j]) * h[j - 1])
        measure_band(j)
    build_alias_table(areas)


if __name__ == "__main__":
    build_table()
    seed_words(SEED)
    print_values(lambda: MEAN + SD * normal())
