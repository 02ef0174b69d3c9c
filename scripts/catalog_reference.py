"""Writes log densities and moments at hard parameters, from the textbook formulas in mpmath at 80 digits."""

from pathlib import Path

import mpmath as mp

mp.mp.dps = 80
INF = float("inf")
TARGET = Path(__file__).parent.parent / "tests/SamplerGen.Tests/Catalog/hard-densities.tsv"


def student(x, location, scale, n):
    z = (x - location) / scale
    log = -mp.log(scale * mp.sqrt(n) * mp.beta(n / 2, 0.5)) - (n + 1) / 2 * mp.log1p(z * z / n)
    return log, location, scale**2 * n / (n - 2)


def fisher(x, m, n):
    log = m / 2 * mp.log(m * x / n) - (m + n) / 2 * mp.log1p(m * x / n) - mp.log(x * mp.beta(m / 2, n / 2))
    return log, n / (n - 2), 2 * n * n * (m + n - 2) / (m * (n - 2) ** 2 * (n - 4))


def noncentral(x, k, shift):
    bessel = mp.besseli(k / 2 - 1, mp.sqrt(shift * x), maxterms=10**6)
    return -(x + shift) / 2 + (k / 4 - 0.5) * mp.log(x / shift) + mp.log(bessel / 2), k + shift, 2 * k + 4 * shift


def von_mises(x, mu, kappa):
    def log(angle):
        return kappa * mp.cos(angle) - normaliser

    normaliser = mp.log(2 * mp.pi * mp.besseli(0, kappa))
    points = mp.linspace(0, min(mp.pi, 40 / mp.sqrt(kappa)), 9)
    return log(x - mu), mu, 2 * mp.quad(lambda t: t * t * mp.exp(log(t)), points)


def truncated(x, mean, stddev, lower, upper):
    a, b = (lower - mean) / stddev, (upper - mean) / stddev
    mass = mp.ncdf(-a) - mp.ncdf(-b) if a > 0 else mp.ncdf(b) - mp.ncdf(a)
    first = (mp.npdf(a) - mp.npdf(b)) / mass
    second = 1 + sum(sign * z * mp.npdf(z) for sign, z in ((1, a), (-1, b)) if mp.isfinite(z)) / mass
    return mp.log(mp.npdf(x, mean, stddev) / mass), mean + stddev * first, stddev**2 * (second - first**2)


# Each case is x, and then the constructor's arguments.
CASES = {
    "StudentT": (student, [(1.5, 0, 1, 1e15), (1e200, 0, 1, 3), (1, 0, 1e-150, 2.5)]),
    "FisherSnedecor": (fisher, [(1.000001, 1e12, 3e12), (0.7, 3, 1e18), (0.7, 1e18, 5), (1e-200, 1e-5, 9), (1e200, 5, 8)]),
    "NoncentralChiSquared": (noncentral, [
        (480, 3, 499), (520, 3, 499), (520, 0.1, 499), (1000, 1001, 0.1), (1000, 1003, 0.1), (1500, 900, 700),
        (1.000002e12, 4, 1e12), (100100, 1e5, 30), (1e-30, 2000, 5), (1e6, 7, 2), (3, 1e-30, 2), (1e-250, 0.5, 2)]),
    "VonMises": (von_mises, [(1, 0, 1e-9), (-2, 1, 2), (3, 0, 22), (0.1, 0, 499), (0.1, 0, 501), (1e-10, 0, 1e20)]),
    "TruncatedNormal": (truncated, [
        (10.1, 0, 1, 10, 11), (100.01, 0, 1, 100, 101), (1000000.000001, 0, 1, 1e6, INF), (-51, 3, 2, -INF, -50),
        (0.5, 0, 1, 0, INF), (2, 1, 2, -1, 30), (0, 0, 1, -0.5, 1), (5, 0, 1, 5, 5.000000001), (0, 1, 1, -1e-12, 2e-12)]),
}

with TARGET.open("w") as table:
    for name, (formula, cases) in CASES.items():
        for case in cases:
            numbers = [*formula(*map(mp.mpf, case)), *case]
            print(name, *(repr(float(n)).replace("inf", "Infinity") for n in numbers), sep="\t", file=table)
