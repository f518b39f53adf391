"""Nearly normal random numbers, as sums of twelve uniforms.

A uniform has mean 1/2 and variance 1/12, so twelve of them, less 6,
have mean 0 and variance 1. The middle of the curve comes out well, but
the tails are too thin and end at 6: use this only to study it.

J. O. Irwin (1927) and P. Hall (1927), Biometrika 19, 225-239 and
240-244.

    python3 sum12.py 1000

It prints that many values, one a line: those of
`ziglab sample --source xoshiro --method sum12` with the settings below.
With --attempts before the count it prints its attempts, for `ziglab -`.
"""

from support import attempt, print_values, seed_words, uniform

SEED = 1
MEAN = 0.0
SD = 1.0


def normal() -> float:
    total = 0.0
    for _ in range(12):
        total = total + uniform(0, 1)
    attempt(total - 6, None, True)  # no height, and no rejection
    return total - 6


if __name__ == "__main__":
    seed_words(SEED)
    print_values(lambda: MEAN + SD * normal())
