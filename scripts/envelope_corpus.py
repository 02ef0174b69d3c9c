#!/usr/bin/env python3
"""Writes the corpus that the prover is tested on: the pairs of envelope_pairs.py with the supremum of each ratio.

The C# text itself is evaluated, so a row cannot drift from its number. mpmath finds the supremum on a grid and
refines every peak; a dense scan in doubles (NumPy, SciPy) must agree, and the inverse CDF must draw from the envelope.
"""
import re
from math import inf, isfinite
from pathlib import Path

import mpmath as mp
import numpy as np
from scipy import special

from envelope_pairs import PAIRS

mp.mp.dps = 50
OUTPUT = Path(__file__).resolve().parent.parent / "tests/SamplerGen.Compiler.Tests/Proving/corpus.tsv"

# A C# name, then its meaning in mpmath and in doubles.
NAMES = {
    "PI": (mp.pi, np.pi), "E": (mp.e, np.e), "Abs": (abs, np.abs), "Min": (min, np.minimum), "Floor": (mp.floor, np.floor),
    "Sqrt": (mp.sqrt, np.sqrt), "Cbrt": (mp.cbrt, np.cbrt), "Pow": (mp.power, np.power), "Exp": (mp.exp, np.exp),
    "Log": (mp.log, np.log), "Log10": (mp.log10, np.log10), "Log1P": (mp.log1p, np.log1p), "ExpM1": (mp.expm1, np.expm1),
    "Sin": (mp.sin, np.sin), "Cos": (mp.cos, np.cos), "Tan": (mp.tan, np.tan), "Atan": (mp.atan, np.arctan),
    "Sinh": (mp.sinh, np.sinh), "Cosh": (mp.cosh, np.cosh), "Erf": (mp.erf, special.erf), "Erfc": (mp.erfc, special.erfc),
    "Gamma": (mp.gamma, special.gamma), "LogGamma": (mp.loggamma, special.gammaln), "Beta": (mp.beta, special.beta),
    "LogBeta": (lambda a, b: mp.log(mp.beta(a, b)), special.betaln),
    "LogFactorial": (lambda n: mp.loggamma(n + 1), lambda n: special.gammaln(n + 1)),
    "NormalCdf": (mp.ncdf, special.ndtr), "NormalQuantile": (lambda u: mp.sqrt(2) * mp.erfinv(2 * u - 1), special.ndtri),
    "number": (mp.mpf, np.float64), "choose": (lambda c, a, b: a() if c else b(), lambda c, a, b: np.where(c, a(), b())),
}
PRECISE, DOUBLES = 0, 1


def function(text, kind):
    """Compiles C# whose ?: is outermost, and whose casts take the rest of the expression, which is not negative."""
    assert not re.search(r"(?<![\w.])(?<![*/] )(\d+|k) / (\d+|k)(?![\w.])", text), f"integer division in {text}"
    *branches, code = re.sub(r"\((?:int|long)\)(.*)", r"Floor(\1)", re.sub(r"\w*Math\.", "", text)).split(" : ")
    for branch in reversed(branches):
        condition, value = branch.split(" ? ")
        code = f"choose({condition}, lambda: {value}, lambda: {code})"
    code = re.sub(r"(?<![\w.])\d+(\.\d+)?(e[-+]?\d+)?", r"number(\g<0>)", re.sub(r"\b[ku]\b", "x", code))
    return eval("lambda x: " + code, {name: meanings[kind] for name, meanings in NAMES.items()})


def grid(pair, count, reach):
    """Doubles in the support: spaced evenly, by the envelope's quantiles, and geometrically from the ends and 0."""
    if pair.envelope.argument != "double":
        return np.arange(pair.low, min(pair.high, count) + 1, dtype=float)
    steps = np.geomspace(1 / reach, reach, count // 4)
    parts = [function(pair.envelope.inverse, DOUBLES)(np.linspace(0, 1, count + 1)[1:-1]), steps, -steps, [0, pair.low, pair.high],
             pair.low + steps, pair.high - steps, np.linspace(max(pair.low, -60), min(pair.high, 60), count // 2)]
    points = np.unique(np.concatenate(parts))
    return points[np.isfinite(points) & (points >= pair.low) & (points <= pair.high)]


def peak(ratio, a, b):
    """Golden-section search, which needs no derivative and so finds a kink too."""
    golden = (mp.sqrt(5) - 1) / 2
    for _ in range(70):
        left, right = b - golden * (b - a), a + golden * (b - a)
        a, b = (left, b) if ratio(left) < ratio(right) else (a, right)
    return max((ratio(a), a), (ratio(b), b))


def supremum(pair):
    f, g = function(pair.density, PRECISE), function(pair.envelope.density, PRECISE)

    def ratio(x):
        try:
            value = mp.exp(f(x) - g(x)) if pair.envelope.is_log else f(x) / g(x)
        except (ZeroDivisionError, ValueError):
            assert x in (0, pair.low, pair.high), f"{pair.name} has no value at {x}"
            return 0
        return value if mp.isfinite(value) else 0

    # A double exponential of a huge x has an exponent too long to hold.
    reach = 1e3 if re.search(r"Exp\(.*[(+-] ?Math\.Exp|\* Math\.Exp\(x\) -", pair.density) else 1e14
    points = [mp.mpf(x) for x in grid(pair, 800, reach)]
    values = [ratio(x) for x in points]
    best = max(zip(values, points))
    if pair.envelope.argument == "double":
        peaks = [i for i in range(1, len(points) - 1) if values[i - 1] <= values[i] >= values[i + 1]]
        for i in sorted(peaks, key=lambda i: -values[i])[:8]:
            best = max(best, peak(ratio, points[i - 1], points[i + 1]))
    return best


def check_scan(pair, expected):
    x = grid(pair, 400_000 if pair.envelope.argument == "double" else 10_000, 1e7)
    f, g = (function(text, DOUBLES)(x) + 0 * x for text in (pair.density, pair.envelope.density))
    ratios = np.exp(f - g) if pair.envelope.is_log else (f / g)[g > 1e-290]
    found = ratios[np.isfinite(ratios)].max()
    assert 1 - 1e-4 < found / expected < 1 + 1e-8, f"{pair.name}: the scan finds {found}, and mpmath {expected}"


def check_inverse(pair):
    """The envelope's mass must be one multiple of the share of u, wherever it is measured."""
    envelope = pair.envelope
    inverse, g = function(envelope.inverse, DOUBLES), function(envelope.density, DOUBLES)
    mass = (lambda x: np.exp(g(x))) if envelope.is_log else g
    if envelope.argument == "double":
        u, step = np.linspace(0.013, 0.987, 40), 1e-4
        multiples = mass(inverse(u)) * np.abs(inverse(u + step) - inverse(u - step))
    else:
        values, counts = np.unique(inverse((np.arange(2_000_000) + 0.5) / 2_000_000), return_counts=True)
        assert values[0] == envelope.low and values[-1] <= envelope.high, f"{pair.name}: the inverse has another range"
        multiples = (mass(values) / counts)[counts > 1500]
    assert multiples.max() / multiples.min() < 1.002, f"{pair.name}: the inverse does not draw from the envelope"


def bound(value):
    return repr(value) if isfinite(value) else "double.PositiveInfinity" if value == inf else "double.NegativeInfinity"


def main():
    rows = ["# Made by scripts/envelope_corpus.py", "# name\targument\tis log\tmin\tmax\tdensity\tenvelope\tinverse\tsupremum\tnear"]
    for pair in PAIRS:
        value, place = supremum(pair)
        check_scan(pair, float(value))
        check_inverse(pair)
        envelope = pair.envelope
        rows.append("\t".join([pair.name, envelope.argument, str(envelope.is_log).lower(), bound(pair.low), bound(pair.high),
                               pair.density, envelope.density, envelope.inverse, f"{float(value):.12g}", f"{float(place):.8g}"]))
    OUTPUT.write_text("\n".join(rows) + "\n")


if __name__ == "__main__":
    with np.errstate(all="ignore"):
        main()
