#!/usr/bin/env python3
"""Writes the fits and the factorial table behind SpecialMath. Needs mpmath.

Each fit is a least-squares fit of the relative error at Chebyshev nodes, which comes close to the
minimax fit. Rational fits use the iteration of Sanathanan and Koerner (1963).
"""
import math
import textwrap
from pathlib import Path

import mpmath as mp

mp.mp.dps = 120
SOURCE = Path(__file__).resolve().parent.parent / "src" / "SamplerGen"
HEADER = "// Written by scripts/special_math_fits.py: change the script, not this file.\n"
INLINE = "    [MethodImpl(MethodImplOptions.AggressiveInlining)]\n"


def nodes(low, high, count):
    """Chebyshev nodes; in the logarithm where possible, since the singularities lie at 0."""
    if low > 0:
        return [mp.exp(t) for t in spread(mp.log(low), mp.log(high), count)]
    return spread(mp.mpf(low), mp.mpf(high), count)


def spread(low, high, count):
    return [low + (high - low) * (1 + mp.cospi((k + mp.mpf(0.5)) / count)) / 2 for k in range(count)]


def value(coefficients, x):
    return mp.polyval(coefficients[::-1], x)


def fit(f, low, high, top, bottom):
    """Numerator, denominator (lowest power first) and the worst relative error before rounding."""
    xs = nodes(low, high, 2 * (top + bottom) + 10)
    ys = [f(x) for x in xs]
    q = [1]
    for _ in range(4 if bottom else 1):
        weights = [1 / (y * value(q, x)) for x, y in zip(xs, ys)]
        rows = mp.matrix([[w * x**k for k in range(top + 1)] + [-w * y * x**k for k in range(1, bottom + 1)]
                          for x, y, w in zip(xs, ys, weights)])
        solution = list(mp.lu_solve(rows, mp.matrix([w * y for w, y in zip(weights, ys)])))
        p, q = solution[:top + 1], [1] + solution[top + 1:]
    return p, q, max(abs(value(p, x) / value(q, x) / f(x) - 1) for x in nodes(low, high, 150))


def stirling_tail(x):
    return mp.loggamma(x) - (x - 0.5) * mp.log(x) + x - mp.log(2 * mp.pi) / 2


def upper_quantile(p):
    start = mp.sqrt(-2 * mp.log(p))
    return mp.findroot(lambda z: mp.log(mp.ncdf(-z) / p), (start, start - 0.5))


def quantile_centre(r):
    q = mp.sqrt(0.25 - r)
    return (mp.sqrt(2) * mp.erfinv(2 * q) / q - mp.sqrt(2 * mp.pi)) / q**2


# Name, what it is, the function, its interval, the two degrees, and whether vector code needs it.
FITS = [
    ("GammaFit", "(Γ(1 + x) − 1) / (x (x − 1))", lambda x: (mp.gamma(1 + x) - 1) / (x * (x - 1)), 0, 1, 7, 6, False),
    ("LogGammaFit", "ln Γ(x) / ((x − 1)(x − 2))", lambda x: mp.loggamma(x) / ((x - 1) * (x - 2)), 0.5, 8, 10, 11, True),
    ("StirlingFit", "y (ln Γ(y) − (y − ½) ln y + y − ½ ln 2π), where x = 1 / y²,",
     lambda x: stirling_tail(1 / mp.sqrt(x)) / mp.sqrt(x), 0, 1 / 64, 6, 0, True),
    ("AtanhFit", "(atanh(y) / y − 1) / x, where x = y²,",
     lambda x: (mp.atanh(mp.sqrt(x)) / mp.sqrt(x) - 1) / x, 0, 0.112, 4, 4, False),
    ("ErfFit", "erf(y) / y − 1, where x = y²,", lambda x: mp.erf(mp.sqrt(x)) / mp.sqrt(x) - 1, 0, 0.25, 9, 0, False),
    ("ErfcFit", "exp(−x²) / (√π erfc x) − x",
     lambda x: mp.exp(-x * x) / (mp.sqrt(mp.pi) * mp.erfc(x)) - x, 0.49, 28, 9, 10, False),
    ("QuantileCentreFit", "(Φ⁻¹(p) / q − √(2π)) / q², where q = p − ½ and x = p (1 − p),",
     quantile_centre, 0.0099, 0.25, 11, 12, True),
    ("QuantileTailFit", "x + Φ⁻¹(exp(−x² / 2))", lambda x: x - upper_quantile(mp.exp(-x * x / 2)), 3, 38.6, 11, 11, True),
]


def horner(coefficients, literal):
    text = literal(coefficients[-1])
    for c in coefficients[-2::-1]:
        text = f"{literal(c)} + x2 * " + (f"({text})" if " " in text else text)
    return text


def statement(text):
    lines = textwrap.wrap(text.replace(" * ", "~*~").replace("+ ", "+~"), 120, initial_indent=" " * 8,
                          subsequent_indent=" " * 12, break_on_hyphens=False)
    return "\n".join(lines).replace("~", " ") + "\n"


def body(p, q, kind, literal):
    """Odd and even powers are summed apart, which halves the chain of dependent operations."""
    text = statement(f"{kind} x2 = x * x;")
    for name, c in (("p", p), ("q", q)):
        if len(c) > 1:
            text += statement(f"{kind} {name}Even = {horner(c[0::2], literal)};")
            text += statement(f"{kind} {name}Odd = {horner(c[1::2], literal)};")
    result = "(pEven + x * pOdd) / (qEven + x * qOdd)" if len(q) > 1 else "pEven + x * pOdd"
    return "    {\n" + text + statement(f"return {result};") + "    }\n"


def write(path, namespace, declaration, members):
    usings = "using System.Runtime.CompilerServices;\n\n"
    text = f"{HEADER}{usings}namespace {namespace};\n\n{declaration}\n{{\n" + "\n".join(members) + "}\n"
    (SOURCE / path).write_text(text, encoding="utf-8")


def main():
    scalar, vector = [], []
    for name, meaning, f, low, high, top, bottom, in_lanes in FITS:
        p, q, error = fit(f, low, high, top, bottom)
        print(f"{name}: {float(error):.1e}, {sum(c < 0 for c in p + q)} negative coefficients")
        note = f"    // {meaning} on [{low}, {high}]. Relative error {float(error):.0e} before rounding.\n"
        scalar.append(note + INLINE + f"    private static double {name}(double x)\n"
                      + body(p, q, "double", lambda c: repr(float(c))))
        if in_lanes:
            vector.append(INLINE + f"    private static T {name}(T x)\n"
                          + body(p, q, "T", lambda c: f"T.Splat({float(c)!r})"))
    factorials = textwrap.fill(" ".join(f"{float(math.factorial(n))!r}," for n in range(171)), 120,
                               initial_indent=" " * 8, subsequent_indent=" " * 8)
    scalar.insert(0, "    // 0! to 170!, correctly rounded.\n    private static readonly double[] Factorials =\n"
                  f"    [\n{factorials}\n    ];\n")
    write("Numerics/SpecialMath.Fits.cs", "SamplerGen", "public static partial class SpecialMath", scalar)
    write("Kernels/SpecialLanes.Fits.cs", "SamplerGen.CompilerServices", "internal static partial class SpecialLanes<T>", vector)


if __name__ == "__main__":
    main()
