"""Prints the answers that tests/SamplerGen.Samples.Tests holds, by other methods than the samples use."""

import itertools

import mpmath as mp
import numpy as np
from scipy import stats


def connection(links: list[tuple[int, int]], source: int, target: int, p: float) -> float:
    """The chance that source reaches target, by deleting and contracting one link at a time."""
    if source == target or not links:
        return float(source == target)
    (gone, kept), rest = links[0], links[1:]
    merged = [kept if node == gone else node for node in range(9)]
    contracted = connection([(merged[a], merged[b]) for a, b in rest], merged[source], merged[target], p)
    return p * contracted + (1 - p) * connection(rest, source, target, p)


def partition(cost: complex, coupling: float) -> complex:
    """The total weight of the 4 by 4 wafer, by a transfer matrix from row to row."""
    rows = np.array(list(itertools.product([0, 1], repeat=4)))
    within = np.exp(-cost * rows.sum(axis=1) - coupling * np.abs(np.diff(rows)).sum(axis=1))
    between = np.exp(-coupling * np.abs(rows[:, None] - rows[None]).sum(axis=2))
    return complex((within @ np.linalg.matrix_power(between * within, 3)).sum())


def posterior(x: mp.mpf) -> mp.mpf:
    return mp.npdf(x, 0, 10) / mp.fprod(1 + (reading - x) ** 2 for reading in [-1.9, 0.4, 1.1, 1.6, 2.3, 4.8, 14.2])


def keister(power: int) -> mp.mpf:
    """The integral of cos(r)^power · exp(−r²) over five dimensions, shell by shell."""
    return 8 * mp.pi**2 / 3 * mp.quad(lambda r: r**4 * mp.cos(r) ** power * mp.exp(-r * r), [0, 2, 4, 12])


print("Keister", keister(1), "deviation of a trial", mp.sqrt(keister(0) * keister(2) - keister(1) ** 2))
print("30 calls or more", stats.poisson(24).sf(29))
price = stats.lognorm(0.25, scale=100 * np.exp(0.07 - 0.25**2 / 2))
print("price", price.mean(), "loss", price.cdf(100))
grid = [(n, n + 1) for n in range(9) if n % 3 < 2] + [(n, n + 3) for n in range(6)]
print("signal", connection(grid, 0, 8, 0.6))
total = partition(0.3, 0.6).real
print("defects", -partition(0.3 + 1e-20j, 0.6).imag / 1e-20 / total, "flawless", 1 / total)
line = [-mp.inf, -5, -2, 0, 1, 2, 3, 5, 15, mp.inf]
mass = mp.quad(posterior, line)
print("posterior mean", mp.quad(lambda x: x * posterior(x), line) / mass)
for share, guess in [(0.05, 0.3), (0.5, 1.4), (0.95, 2.5)]:
    print("quantile", share, mp.findroot(lambda x, u=share: mp.quad(posterior, [*line[:4], x]) / mass - u, guess))
