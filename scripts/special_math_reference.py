#!/usr/bin/env python3
"""Writes the reference values for SpecialMath's accuracy tests. Needs mpmath.

Usage: special_math_reference.py [points in each range]

A row holds the function, its two arguments (the second is 0 if it has one), the nearest double to
the true value, and what that leaves over, in ulp.
"""
import math
import random
import sys
from pathlib import Path

import mpmath as mp

from special_math_fits import upper_quantile

TABLE = Path(__file__).resolve().parent.parent / "tests" / "SamplerGen.Tests" / "Special" / "special-math.tsv"
RANDOM = random.Random(1)


def even(low, high):
    return lambda: RANDOM.uniform(low, high)


def decades(low, high, sign=1, around=0):
    return lambda: around + sign * 10 ** RANDOM.uniform(low, high)


def near(*points):
    return lambda: RANDOM.choice(points) + RANDOM.choice((-1, 1)) * 10 ** RANDOM.uniform(-13, -1)


def pair(first, second):
    return lambda: tuple(RANDOM.sample((first(), second()), 2))


def quantile(p):
    if 0.001 < p < 0.999:
        return mp.sqrt(2) * mp.erfinv(2 * p - 1)
    return -upper_quantile(p) if p < 0.5 else upper_quantile(1 - p)


def log_beta(a, b):
    with mp.extradps(max(0, int(mp.log10(max(a, b))))):
        return mp.loggamma(a) + mp.loggamma(b) - mp.loggamma(a + b)


def log_factorial(n):
    with mp.extradps(40):
        return mp.loggamma(n + 1)


def trigamma(x):
    return mp.psi(1, x) if x > 0 else (mp.pi / mp.sinpi(x)) ** 2 - mp.psi(1, 1 - x)


BETA = [pair(even(0, 8), even(0, 8)), pair(even(0, 8), even(8, 40)), pair(even(8, 40), even(8, 40)),
        pair(even(8, 500), even(8, 500)), pair(decades(-2, 1.3), decades(1, 20)),
        pair(decades(-40, 0), decades(-40, 3)), pair(decades(-307, 0), decades(-307, 307)),
        pair(even(8, 20), decades(14, 19)), pair(even(7, 8), decades(38, 45))]
POLYGAMMA = [even(0, 14), decades(-100, 100), even(-30, 0), near(-1, -2, -1000), decades(-100, 12, -1)]

# The function, its reference, the ranges to draw from, and fixed arguments.
FUNCTIONS = [
    ("Gamma", mp.gamma, [even(0, 2), even(2, 8), even(8, 20), even(20, 171.6), decades(-20, 0), decades(-20, 0, -1),
                         even(-10, 0), even(-185, -10), near(-1, -2, -50, -175)], [0.5, 171.62, 1e-308]),
    ("LogGamma", lambda x: mp.log(abs(mp.gamma(x))) if x < 0 else mp.loggamma(x),
     [even(0, 1), even(1, 8), even(8, 20), near(0.5, 1, 2, 8), decades(-320, 0), decades(1, 305), even(-20, 0),
      decades(-20, 12, -1), near(-1, -3, -20)], [5e-324, 2.5e305]),
    ("LogFactorial", log_factorial, [even(0, 10), decades(-30, 20), lambda: float(RANDOM.randrange(2, 300))], [7, 255, 256]),
    ("Beta", lambda a, b: mp.exp(log_beta(a, b)), BETA, [(0.5, 0.5), (8, 8), (535, 535), (1, 1e300)]),
    ("LogBeta", log_beta, BETA + [pair(decades(0, 307), decades(0, 307)), pair(decades(10, 12), decades(10, 12))],
     [(1, 1), (1e308, 1e308), (5e-324, 5e-324), (5e-324, 1e308), (7, 1.7e308)]),
    ("Erf", mp.erf, [even(-1, 1), even(-6.5, 6.5), decades(-320, 0)], [0.5, 6]),
    ("Erfc", mp.erfc, [even(-1, 1), even(-6, 6), even(6, 27.3), decades(-20, 0)], [0.5, 27.2]),
    ("NormalCdf", mp.ncdf, [even(-1.5, 1.5), even(-9, 9), even(-38.6, -9)], [0, -38.4]),
    ("NormalQuantile", quantile, [even(0, 1), even(0, 0.03), near(0.5), decades(-323, -2), decades(-16, -1, -1, 1)],
     [5e-324, 0.01, 0.99, 1 - 2**-53]),
    ("Digamma", lambda x: mp.psi(0, x) if x > 0 else mp.psi(0, 1 - x) - mp.pi * mp.cospi(x) / mp.sinpi(x), POLYGAMMA, [1, -0.5]),
    ("Trigamma", trigamma, POLYGAMMA, [1, -0.5]),
]


def main():
    mp.mp.dps = 40
    points = int(sys.argv[1]) if len(sys.argv) > 1 else 30
    with TABLE.open("w", encoding="utf-8", newline="\n") as table:
        for name, reference, ranges, fixed in FUNCTIONS:
            for drawn in fixed + [draw() for draw in ranges for _ in range(points)]:
                arguments = drawn if isinstance(drawn, tuple) else (drawn,)
                exact = reference(*map(mp.mpf, arguments))
                nearest = float(exact)
                rest = float((exact - nearest) / math.ulp(nearest))
                print(name, *(*arguments, 0)[:2], nearest, f"{rest:.2f}", sep="\t", file=table)


if __name__ == "__main__":
    main()
