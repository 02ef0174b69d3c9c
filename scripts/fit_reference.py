"""Writes the expected statistics and p-values of the tests of fit, from SciPy and from R with its goftest package."""

import subprocess
from pathlib import Path

import numpy as np
from scipy import stats

TARGET = Path(__file__).parent.parent / "tests/SamplerGen.Validation.Tests/fit-reference.tsv"


def uniforms(n):
    """The 16807 generator from a fixed start, which the tests repeat."""
    state, values = 20240229, []
    for _ in range(n):
        state = state * 16807 % (2**31 - 1)
        values.append(state / (2**31 - 1))
    return np.array(values)


def in_r(call, values):
    program = f"x <- scan(file('stdin'), quiet = TRUE); r <- {call}; cat(sprintf('%.17g', c(r$statistic, r$p.value)))"
    text = "\n".join(map(repr, map(float, values)))
    return map(float, subprocess.run(["Rscript", "-e", program], input=text, capture_output=True, text=True, check=True).stdout.split())


def rows():
    for n in (1, 2, 3, 5, 10, 30, 100, 140, 141, 500, 501, 2000, 100_000):
        for shift in (0, 1, 3, 8):
            power = 1 + shift / np.sqrt(n)
            values = uniforms(n) ** power
            yield "ks", n, power, *stats.kstest(values, "uniform", method="exact")[:2]
            if n >= 5 and shift <= 3:
                yield "ad", n, power, *in_r("goftest::ad.test(x, 'punif')", values)

    for z in (0.1, 0.3, 1, 2.492, 3.857, 6, 10):
        yield "ad-limit", 2**31 - 1, z, *in_r("list(statistic = x, p.value = goftest::pAD(x, lower.tail = FALSE, fast = FALSE))", [z])

    for n, lag in ((3, 1), (20, 1), (20, 19), (1000, 1), (1000, 10), (50_000, 40)):
        values = uniforms(n + 1)
        yield "ljung-box", n, lag, *in_r(f"Box.test(x, {lag}, 'Ljung-Box')", values[1:] + 2 / np.sqrt(n) * values[:-1])

    for cells in (2, 6, 100, 10_000):
        counts = np.bincount((uniforms(20 * cells) ** 1.1 * cells).astype(int), minlength=cells)
        for estimated in (0, 2)[: cells - 1]:
            yield "counts", cells, estimated, *stats.chisquare(counts, ddof=estimated)

    # Of 200 values from Poisson(4), each of 2 to 7 expects at least 5, and so do "up to 1" and "8 or more". "9 or more" does not.
    for mean in (4, 4.5):
        counts = np.bincount(stats.poisson(mean).ppf(uniforms(200)).astype(int).clip(1, 8))[1:]
        expected = 200 * np.diff([0, *stats.poisson(4).cdf(range(1, 8)), 1])
        yield "poisson", 200, mean, *stats.chisquare(counts, expected)


lines = ["\t".join([test, str(n), *(repr(float(x)) for x in numbers)]) for test, n, *numbers in rows()]
TARGET.write_text("# test, size, parameter, statistic, p-value. Written by scripts/fit_reference.py.\n" + "\n".join(lines) + "\n")
