#!/usr/bin/env python3
"""Writes the mpmath values that ScalarMath is tested against. Usage: elementary_reference.py [points for each function]

A row holds the function, x, y, the double nearest the true value, and the rest of the true value in ulps.
"""
import math
import random
import sys
from pathlib import Path

import mpmath as mp

mp.mp.prec = 160
TARGET = Path(__file__).resolve().parent.parent / "tests/SamplerGen.Tests/Kernels/elementary.tsv"
rng = random.Random(1)


def uniform(low, high):
    return lambda: rng.uniform(low, high)


def binades(low=-1074, high=1023):
    return lambda: math.ldexp(rng.uniform(1, 2), rng.randint(low, high))


def signed(draw):
    return lambda: rng.choice([-1, 1]) * draw()


def near(centre, draw):
    return lambda: centre + draw()


def near_quarter_turn():
    return float(rng.randint(1, 2 ** rng.randint(1, 40)) * mp.pi / 2)


def pair(first, second):
    return lambda: (first(), second())


def power(exponent):
    """A base of any size for which the power is in range or close to it."""
    def draw():
        y = exponent()
        return 2.0 ** (rng.uniform(-1074, 1023) / max(1, abs(y) * 0.99)), y
    return draw


small, anywhere = signed(binades(-55, -2)), signed(binades())
logs = [uniform(0, 1), uniform(0.5, 3), binades(), binades(-1074, -1020), near(1, small)]
exps = [uniform(-1, 1), uniform(-40, 40), uniform(-710, 710), small]
angles = [uniform(-7, 7), uniform(-2**20, 2**20), signed(binades(20)), near_quarter_turn, small]
turns = [uniform(-2, 2), signed(binades(0, 50)), near(1, small), near(0.5, small), small]
unit = [uniform(-1, 1), small, signed(near(-1, binades(-52, -2)))]
plane = [pair(uniform(-2, 2), uniform(-2, 2)), pair(anywhere, anywhere), pair(binades(-1074, -1000), binades(-1074, -1000)),
         pair(binades(1000), binades(1000))]
FUNCTIONS = {
    "Log": (mp.log, logs),
    "Log2": (lambda x: mp.log(x, 2), logs),
    "Log10": (mp.log10, logs),
    "Log1P": (mp.log1p, [uniform(-1, 3), small, binades(), near(-1, binades(-52, -2))]),
    "Exp": (mp.exp, exps + [uniform(-745, -707), uniform(707, 709.78)]),
    "ExpM1": (mp.expm1, exps + [uniform(707, 709.78)]),
    "Cbrt": (lambda x: mp.sign(x) * mp.cbrt(abs(x)), [uniform(0, 8), anywhere, binades(-1074, -1020)]),
    "Sin": (mp.sin, angles),
    "Cos": (mp.cos, angles),
    "Tan": (mp.tan, angles),
    "SinPi": (mp.sinpi, turns),
    "CosPi": (mp.cospi, turns),
    "TanPi": (lambda x: mp.sinpi(x) / mp.cospi(x) if mp.cospi(x) else mp.inf, turns),
    "Asin": (mp.asin, unit),
    "Acos": (mp.acos, unit),
    "Atan": (mp.atan, [uniform(-1, 1), uniform(-5, 5), signed(binades(-60, 60))]),
    "Sinh": (mp.sinh, exps + [uniform(707, 710.4)]),
    "Cosh": (mp.cosh, exps + [uniform(707, 710.4)]),
    "Tanh": (mp.tanh, exps),
    "Asinh": (mp.asinh, [uniform(-3, 3), signed(binades(-70, 70)), anywhere]),
    "Acosh": (mp.acosh, [uniform(1, 3), near(1, binades(-52, 70)), binades(0)]),
    "Atanh": (mp.atanh, unit),
    "Atan2": (mp.atan2, plane),
    "Hypot": (mp.hypot, plane),
    "Pow": (mp.power, [pair(uniform(0, 1), uniform(-1, 1)), pair(uniform(0, 10), uniform(-4, 4)), power(uniform(-4, 4)),
                       power(lambda: rng.randint(-66, 66) / 2), power(uniform(-33, 33)), power(uniform(-2000, 2000)),
                       pair(near(1, signed(binades(-40, -30))), signed(binades(20, 37)))]),
}

points = int(sys.argv[1]) if len(sys.argv) > 1 else 180
with TARGET.open("w", encoding="utf-8") as table:
    for name, (function, draws) in FUNCTIONS.items():
        for i in range(points):
            arguments = draws[i % len(draws)]()
            arguments = arguments if isinstance(arguments, tuple) else (arguments,)
            exact = function(*map(mp.mpf, arguments))
            nearest = float(exact)
            if math.isfinite(nearest):
                x, y = (*arguments, 0)[:2]
                table.write(f"{name}\t{x!r}\t{y!r}\t{nearest!r}\t{float((exact - nearest) / math.ulp(nearest)):.2f}\n")
