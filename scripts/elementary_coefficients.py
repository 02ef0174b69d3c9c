#!/usr/bin/env python3
"""Writes src/SamplerGen/Numerics/Coefficients.cs: the constants of ScalarMath and VectorMath. Needs mpmath."""
import struct
from pathlib import Path

import mpmath as mp

mp.mp.prec = 1500
TARGET = Path(__file__).resolve().parent.parent / "src/SamplerGen/Numerics/Coefficients.cs"
lines = []


def group(comment, constants):
    lines.append(f"    // {comment}")
    lines.extend(f"    public const double {name} = {float(value)!r};" for name, value in constants)
    lines.append("")


def fit(name, comment, function, low, high, terms):
    """Interpolates at Chebyshev nodes. The coefficient of t^i is called name + i."""
    tiny = mp.mpf(2) ** -100  # The functions are 0/0 at zero.
    with mp.workprec(400):
        coefficients, error = mp.chebyfit(lambda t: function(t if abs(t) > tiny else tiny), [low, high], terms, error=True)
    group(f"{comment}; P is within {float(error):.1e}.", [(f"{name}{i}", c) for i, c in enumerate(reversed(coefficients))])


def split(value, bits, names):
    """Parts a value into terms of at most `bits` bits and a last term of full precision."""
    parts = []
    for name in names[:-1]:
        with mp.workprec(bits):
            part = +value
        parts.append((name, part))
        value -= part
    return parts + [(names[-1], value)]


def of_root(function):
    return lambda z: function(mp.sqrt(z))


root2, ln2, half_pi = mp.sqrt(2), mp.log(2), mp.pi / 2
group("Rounded to nearest.", [("Ln2", ln2), ("Log2OfE", 1 / ln2), ("Log10OfE", 1 / mp.log(10)), ("TwoOverPi", 1 / half_pi),
                              ("TanEighthPi", root2 - 1), ("TanThreeEighthsPi", root2 + 1)])
group("The high part times an exponent is exact.",
      split(ln2, 41, ["Ln2High", "Ln2Low"]) + split(mp.log10(2), 41, ["Log10Of2High", "Log10Of2Low"]))
group("π/2 as a sum. The first three terms times an integer below 2^20 are exact.",
      split(half_pi, 33, ["HalfPi0", "HalfPi1", "HalfPi2", "HalfPi3"]))
group("π/2 as the nearest double and the rest.", split(half_pi, 53, ["HalfPiHigh", "HalfPiLow"]))
fit("LogP", "log((1 + s)/(1 - s)) = 2s + s³ P(s²) for |s| ≤ 3 - 2√2",
    of_root(lambda s: (2 * mp.atanh(s) - 2 * s) / s**3), 0, (3 - 2 * root2) ** 2, 7)
fit("Exp", "exp r = 1 + r + r² P(r) for |r| ≤ (log 2)/2", lambda r: (mp.expm1(r) - r) / r**2, -ln2 / 2, ln2 / 2, 10)
fit("Sin", "sin r = r + r³ P(r²) for |r| ≤ π/4", of_root(lambda r: (mp.sin(r) - r) / r**3), 0, (mp.pi / 4) ** 2, 6)
fit("Cos", "cos r = 1 - r²/2 + r⁴ P(r²) for |r| ≤ π/4",
    of_root(lambda r: (mp.cos(r) - 1 + r * r / 2) / r**4), 0, (mp.pi / 4) ** 2, 6)
fit("AtanP", "atan t = t + t³ P(t²) for |t| ≤ tan(π/8)", of_root(lambda t: (mp.atan(t) - t) / t**3), 0, (root2 - 1) ** 2, 12)
fit("Cbrt", "∛m = P(m) for 1/√2 ≤ m ≤ √2", mp.cbrt, 1 / root2, root2, 6)
up = mp.cbrt(2)
group("2^(j/3) = 1 + j (odd + j even) for j = -1, 0, 1.", [("CbrtOdd", (up - 1 / up) / 2), ("CbrtEven", (up + 1 / up) / 2 - 1)])

WORDS = 21
bits = int(mp.floor(mp.ldexp(1 / half_pi, 64 * (WORDS - 1))))
words = [f"0x{(bits >> (64 * i)) % 2**64:016X}," for i in reversed(range(WORDS))]
table = "\n".join("        " + " ".join(words[i:i + 5]) for i in range(0, WORDS, 5))
body = "\n".join(lines)
TARGET.write_text(f"""namespace SamplerGen.CompilerServices;

/// <summary>The constants of the elementary functions. Made by scripts/elementary_coefficients.py.</summary>
internal static class Coefficients
{{
{body}
    // The bits of the double nearest 1/√2.
    public const long SqrtHalfBits = 0x{struct.unpack("<q", struct.pack("<d", float(1 / root2)))[0]:016X};

    // π/4 times 2^64.
    public const ulong QuarterPiFixed = 0x{int(mp.nint(mp.ldexp(mp.pi, 62))):016X};

    // 2/π in base 2^64, from its integer part on.
    public static readonly ulong[] TwoOverPiDigits =
    [
{table}
    ];
}}
""", encoding="utf-8")
