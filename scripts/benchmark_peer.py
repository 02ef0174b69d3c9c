"""The Python side of a comparison: it times one case for each line that the C# benchmark sends."""
import sys
from time import perf_counter

# A case gets the array size that suits it best.
SIZES = (10_000, 100_000, 400_000)


def nanoseconds(draw, size, seconds):
    values, start = 0, perf_counter()
    while (elapsed := perf_counter() - start) < seconds:
        draw(size)
        values += size
    return elapsed * 1e9 / values


def serve(versions, cases):
    """Prints the versions, then answers each line 'name<tab>seconds' with the nanoseconds a value of cases[name](size), or NaN."""
    print(versions, flush=True)
    best_size = {}
    for line in sys.stdin:
        name, seconds = line.split("\t")
        if name not in cases:
            print("NaN", flush=True)
            continue
        draw, seconds = cases[name], float(seconds)
        if name not in best_size:
            best_size[name] = min(SIZES, key=lambda size: nanoseconds(draw, size, seconds / 2))
        print(nanoseconds(draw, best_size[name], seconds), flush=True)
