"""UNU.RAN's samplers, through SciPy, for `dotnet run -c Release --project tests/SamplerGen.Benchmarks -- unuran`."""
from math import exp, inf

import numpy
import scipy
from scipy.stats import sampling

from benchmark_peer import serve


class Gamma:
    shape, rate = 1.3, 5.6
    mode, domain = (shape - 1) / rate, (0, inf)

    def pdf(self, x):
        return x ** (self.shape - 1) * exp(-self.rate * x) if 0 < x < inf else 0.0

    def dpdf(self, x):
        return self.pdf(x) * ((self.shape - 1) / x - self.rate) if x > 0 else inf


class Normal:
    mode, domain = 0.0, (-inf, inf)

    def pdf(self, x):
        return exp(-x * x / 2)

    def dpdf(self, x):
        return -x * self.pdf(x)


def cases():
    # NumPy's fastest engine.
    rng = numpy.random.Generator(numpy.random.SFC64(1))
    for name, law in (("gamma", Gamma()), ("normal", Normal())):
        common = {"mode": law.mode, "domain": law.domain, "random_state": rng}
        yield f"pinv {name}", sampling.NumericalInversePolynomial(law, u_resolution=1e-10, **common).rvs
        # A tight squeeze, so that the Python density is almost never called.
        yield f"tdr {name}", sampling.TransformedDensityRejection(law, max_squeeze_hat_ratio=0.999, **common).rvs
    yield "dau", sampling.DiscreteAliasUrn(1 / numpy.arange(1, 1001), random_state=rng).rvs


if __name__ == "__main__":
    serve(f"SciPy {scipy.__version__}, NumPy {numpy.__version__}", dict(cases()))
