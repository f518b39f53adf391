"""Normal random numbers by the ratio of uniforms.

If (u, v) is uniform in the egg-shaped region where (v/u)^2 <= -4 ln u,
then the slope v/u is normal. Points are drawn from a box round the
region. Two bounds on -4 ln u, from tangents to the logarithm, settle
most of them without it.

A. J. Kinderman and J. F. Monahan (1977), ACM Trans. Math. Softw. 3,
257-260.

    python3 ratio.py 1000

It prints that many values, one a line: those of
`ziglab sample --source xoshiro --method ratio` with the settings below.
With --attempts before the count it prints its attempts, for `ziglab -`.
"""
from math import log

from support import attempt, print_values, seed_words, uniform

SEED = 1
MEAN = 0.0
SD = 1.0

V_MAX = 0.8577638849607068  # sqrt(2 / e), the region's reach
INNER = 5.136101666750966  # 4 exp(1/4)
OUTER = 1.036961042583566  # 4 exp(-1.35)


def normal() -> float:
    while True:
        u = uniform(0, 1)
        v = V_MAX * uniform(-1, 1)
        x = v / u
        surely_in = x * x <= 5 - INNER * u
        surely_out = x * x >= 1.4 + OUTER / u
        inside = surely_in or (not surely_out and x * x <= -4 * log(u))
        if attempt(u, v, inside):
            return x


if __name__ == "__main__":
    seed_words(SEED)
    print_values(lambda: MEAN + SD * normal())
