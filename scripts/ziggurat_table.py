#!/usr/bin/env python3
"""Writes the layers of the normal ziggurat: src/SamplerGen/Distributions/Internal/Ziggurat.Table.cs. Needs mpmath."""
from pathlib import Path

from mpmath import erfc, exp, log, mp, mpf, pi, sqrt

mp.dps = 40
LAYERS = 1024
TARGET = Path(__file__).parent.parent / "src/SamplerGen/Distributions/Internal/Ziggurat.Table.cs"


def stack(start):
    """The area and widths of equal layers whose tail begins at `start`, and whether they pass the top of the curve."""
    height = exp(-start * start / 2)
    area = start * height + sqrt(pi / 2) * erfc(start / sqrt(2))
    widths = [area / height, start]
    while True:
        height += area / widths[-1]
        if height >= 1 or len(widths) == LAYERS:
            return area, widths, height >= 1
        widths.append(sqrt(-2 * log(height)))


def main():
    low, high = mpf(3), mpf(5)
    while high - low > 1e-25:
        middle = (low + high) / 2
        low, high = (middle, high) if stack(middle)[2] else (low, middle)
    area, widths, _ = stack(high)
    numbers = [repr(float(width)) for width in widths] + ["0"]
    rows = "\n".join("        " + ", ".join(numbers[i:i + 6]) + "," for i in range(0, len(numbers), 6))
    TARGET.write_text(f"""namespace SamplerGen.Distributions;

// Made by scripts/ziggurat_table.py.
internal static partial class Ziggurat
{{
    /// <summary>The number of layers.</summary>
    public const int Layers = {LAYERS};

    /// <summary>The area of each layer, under the curve exp(−x² / 2).</summary>
    public const double Area = {float(area)!r};

    /// <summary>The layers' widths from the bottom up, and then 0. The first is that of a rectangle which stands for the base and the tail.</summary>
    public static ReadOnlySpan<double> Widths =>
    [
{rows}
    ];
}}
""", encoding="utf-8")


if __name__ == "__main__":
    main()
