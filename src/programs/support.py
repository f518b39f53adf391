import os
import sys
import typing

# ---- Uniform numbers: xoshiro256++ (Blackman and Vigna 2021) ----

WORD = 2**64  # arithmetic on words wraps round here
state = [0, 0, 0, 0]


def seed_words(seed: int) -> None:
    """Spreads any seed, even 0, over the state with splitmix64."""
    for k in range(4):
        z = seed = (seed + 0x9E3779B97F4A7C15) % WORD
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9 % WORD
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB % WORD
        state[k] = z ^ (z >> 31)


def rotate_left(word: int, places: int) -> int:
    return (word << places) % WORD | (word >> (64 - places))


def random_word() -> int:
    """64 random bits."""
    a, b, c, d = state
    state[0] = a ^ b ^ d
    state[1] = a ^ b ^ c
    state[2] = a ^ c ^ ((b << 17) % WORD)
    state[3] = rotate_left(b ^ d, 45)
    return (rotate_left((a + d) % WORD, 23) + a) % WORD


def uniform(low: float, high: float) -> float:
    """The top 52 bits pick a cell, and u is its middle: never 0, 1/2 or 1."""
    u = ((random_word() >> 12) + 0.5) / 2.0**52
    return low + u * (high - low)


# ---- Printing ----

attempts_to_print = 0


def attempt(x: float, y: typing.Optional[float], accepted: bool) -> bool:
    """Hands a decision back, and prints it first if that was asked for."""
    global attempts_to_print
    if attempts_to_print > 0:
        attempts_to_print -= 1
        print(x, "" if y is None else y, int(accepted), sep=",")
    return accepted


def print_values(value: typing.Callable[[], float]) -> None:
    """Prints as many values as the argument asks for, or ten.

    After --attempts, it prints that many attempts.
    """
    global attempts_to_print
    of_attempts = sys.argv[1:2] == ["--attempts"]
    try:
        (count,) = map(float, sys.argv[1 + of_attempts:] or ["10"])
    except ValueError:
        count = -1
    if not 0 <= count <= 1e15 or count != int(count):
        print("Give one argument: how many values, from 0 to 1e15.\n"
              "Put --attempts before it for that many attempts.",
              file=sys.stderr)
        sys.exit(2)
    try:
        if of_attempts:
            print("x,y,accepted")
            attempts_to_print = int(count)
            while attempts_to_print > 0:
                value()
        else:
            for _ in range(int(count)):
                print(value())
        sys.stdout.flush()
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os._exit(0)
