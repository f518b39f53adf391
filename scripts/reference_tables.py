#!/usr/bin/python3
"""Makes the tables of tests/data/reference again, at 50 digits.

Usage: scripts/reference_tables.py [FOLDER]

It needs mpmath and takes a minute or two. It shares no code with the library.
"""
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable, Iterable, Iterator

from mpmath import mp  # type: ignore

mp.dps = 50
Real = Any  # mpmath has no type for its numbers that mypy can read
Row = tuple[object, ...]
POWERS_OF_TWO = [2**k for k in range(1, 13)]


@dataclass(frozen=True)
class Curve:
    name: str
    f: Callable[[Real], Real]
    inverse: Callable[[Real], Real]
    area_beyond: Callable[[Real], Real]


NORMAL = Curve(
    "normal",
    lambda x: mp.exp(-x * x / 2),
    lambda y: mp.sqrt(-2 * mp.log(y)),
    lambda x: mp.sqrt(mp.pi / 2) * mp.erfc(x / mp.sqrt(2)),
)
EXPONENTIAL = Curve(
    "exponential",
    lambda x: mp.exp(-x),
    lambda y: -mp.log(y),
    lambda x: mp.exp(-x),
)


def bisect(too_small: Callable[[Real], bool], low: Real, high: Real) -> Real:
    """The end of the range where too_small holds, to 30 digits."""
    low, high = mp.mpf(low), mp.mpf(high)
    while high - low > high * mp.mpf(10) ** -30:
        middle = (low + high) / 2
        low, high = (middle, high) if too_small(middle) else (low, middle)
    return high


def layer_edges(curve: Curve, n: int, r: Real) -> tuple[Real, list[Real]]:
    """The area and widths of layers on r: fewer than n + 1 if r is small."""
    y = curve.f(r)
    v = r * y + curve.area_beyond(r)
    edges = [v / y, r]
    while len(edges) <= n and (y := y + v / edges[-1]) < 1:
        edges.append(curve.inverse(y))
    return v, edges


def ziggurat(curve: Curve) -> Iterator[Row]:
    yield ("n", "r", "v", "efficiency", "p_fast", "p_wedge_accept",
           "p_wedge_reject", "p_tail")
    for n in sorted(POWERS_OF_TWO + [3, 5, 6, 7, 10, 100, 1000]):
        r = bisect(lambda r: bool(len(layer_edges(curve, n, r)[1]) <= n), 0.5, 12)
        v, x = layer_edges(curve, n, r)
        fast = mp.fsum(x[i + 1] / x[i] for i in range(n - 1)) / n
        kept = curve.area_beyond(0) / (n * v)
        tail = curve.area_beyond(r) / (n * v)
        yield n, r, v, kept, fast, kept - fast - tail, 1 - kept, tail


def widest_rectangle(curve: Curve, floor: Real, area: Real) -> Real:
    """The larger root of x (f(x) - floor) = area, or None."""
    def excess(x: Real) -> Real:
        return x * (curve.f(x) - floor) - area

    # The excess has one peak. Close in on it until some rectangle fits.
    end = curve.inverse(floor) if floor > 0 else mp.mpf(20)
    low, high = mp.mpf(0), end
    while high - low > mp.mpf(10) ** -20:
        left, right = (2 * low + high) / 3, (low + 2 * high) / 3
        if excess(right) > 0:
            return bisect(lambda x: bool(excess(x) > 0), right, end)
        if excess(left) < excess(right):
            low = left
        else:
            high = right
    return None


def mcfarland() -> Iterator[Row]:
    yield "distribution", "N", "rectangles", "x_first", "p_fast"
    for curve in NORMAL, EXPONENTIAL:
        for n in POWERS_OF_TWO[1:]:
            widths, floor, area = [], mp.mpf(0), curve.area_beyond(0) / n
            while (x := widest_rectangle(curve, floor, area)) is not None:
                widths.append(x)
                floor = curve.f(x)
            m = len(widths)
            yield curve.name, n, m, widths[0], mp.mpf(m) / n


def piece_edges(n: int, a: Real) -> list[Real]:
    """The edges of upright pieces of area a; it stops if they run away."""
    edges = [mp.mpf(0)]
    while len(edges) < n and edges[-1] < 10:
        edges.append(edges[-1] + a / NORMAL.f(edges[-1]))
    return edges


def piece_area(n: int) -> Real:
    """The a that the tail's envelope, of area f(x_n) / x_n, has too."""
    def too_small(a: Real) -> bool:
        last = piece_edges(n, a)[-1]
        return bool(NORMAL.f(last) / last > a)

    return bisect(too_small, mp.mpf(1) / n, mp.mpf(3) / n)


def pieces_correlation(a: Real, x: list[Real]) -> Real:
    """Of u with Phi(value). Only a first attempt that is kept adds to it."""
    def weight(t: Real) -> Real:
        return (mp.ncdf(t) - 0.5) * NORMAL.f(t)

    n = len(x)
    total = (n - 0.5) * mp.quad(weight, [x[-1], 8, 20])
    with mp.workdps(25):
        for i, (left, right) in enumerate(zip(x, x[1:])):
            total += mp.quad(
                lambda t: (i + (t - left) / (right - left)) * weight(t),
                [left, right], method="gauss-legendre")
    return 6 * total / (a * n * n)


def rectangles() -> Iterator[Row]:
    yield "n", "a", "x_n", "p_reject", "p_exp", "correlation"
    for n in sorted(POWERS_OF_TWO + [3]):
        a = piece_area(n)
        x = piece_edges(n, a)
        y = [NORMAL.f(edge) for edge in x]
        tested = mp.fsum(1 - y[i + 1] / y[i] for i in range(n - 1)) / n
        rejected = 1 - NORMAL.area_beyond(0) / (n * a)
        yield n, a, x[-1], rejected, tested, pieces_correlation(a, x)


def rectangles_edges() -> Iterator[Row]:
    yield "n", "i", "x"
    for n in 2, 4, 8:
        for i, edge in enumerate(piece_edges(n, piece_area(n)), start=1):
            yield n, i, edge


def irwin_hall() -> Iterator[Row]:
    yield "x", "p_irwin_hall", "p_normal"
    for x in (half / 2 for half in range(1, 13)):
        total = mp.fsum((-1) ** k * mp.binomial(12, k)
                        * mp.mpf(max(0, 6 - x - k)) ** 12 for k in range(6))
        yield x, total / mp.factorial(12), mp.ncdf(-x)


def write(path: Path, rows: Iterable[Row]) -> None:
    def cell(value: object) -> str:
        if isinstance(value, mp.mpf):
            return str(mp.nstr(value, 17, strip_zeros=False))
        return str(value)

    path.write_text("".join(",".join(map(cell, row)) + "\n" for row in rows))


def main() -> None:
    default = Path(__file__).resolve().parent.parent / "tests/data/reference"
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else default
    if len(sys.argv) > 2 or not folder.is_dir():
        sys.exit(f"Usage: {sys.argv[0]} [FOLDER], a folder that exists")
    write(folder / "irwin_hall12.csv", irwin_hall())
    write(folder / "mcfarland.csv", mcfarland())
    write(folder / "rectangles.csv", rectangles())
    write(folder / "rectangles_edges.csv", rectangles_edges())
    write(folder / "ziggurat_exponential.csv", ziggurat(EXPONENTIAL))
    write(folder / "ziggurat_normal.csv", ziggurat(NORMAL))


if __name__ == "__main__":
    main()
