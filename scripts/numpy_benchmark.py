"""NumPy's samplers, for `dotnet run -c Release --project tests/SamplerGen.Benchmarks -- catalog`."""
import numpy

from benchmark_peer import serve

# NumPy's fastest engine.
rng = numpy.random.Generator(numpy.random.SFC64(1))
weights = 1 / numpy.arange(1, 1001)
weights /= weights.sum()

# Where NumPy has only the standard form, it is spared the scaling.
CASES = {
    "ContinuousUniform(2, 10)": lambda n: rng.uniform(2, 10, n),
    "Normal(1, 2)": lambda n: rng.normal(1, 2, n),
    "LogNormal(0, 1)": lambda n: rng.lognormal(0, 1, n),
    "Exponential(5)": lambda n: rng.exponential(0.2, n),
    "Gamma(1.3, 5.6)": lambda n: rng.gamma(1.3, 1 / 5.6, n),
    "Gamma(0.5, 1)": lambda n: rng.standard_gamma(0.5, n),
    "Erlang(3, 2)": lambda n: rng.gamma(3, 0.5, n),
    "Beta(2, 6)": lambda n: rng.beta(2, 6, n),
    "ChiSquared(4)": lambda n: rng.chisquare(4, n),
    "NoncentralChiSquared(4, 2)": lambda n: rng.noncentral_chisquare(4, 2, n),
    "StudentT(0, 1, 5)": lambda n: rng.standard_t(5, n),
    "FisherSnedecor(5, 8)": lambda n: rng.f(5, 8, n),
    "Cauchy(0, 1)": rng.standard_cauchy,
    "Laplace(0, 1)": lambda n: rng.laplace(0, 1, n),
    "Logistic(0, 1)": lambda n: rng.logistic(0, 1, n),
    "Gumbel(0, 1)": lambda n: rng.gumbel(0, 1, n),
    "Weibull(1.7, 2)": lambda n: rng.weibull(1.7, n),
    "Pareto(2, 3)": lambda n: rng.pareto(3, n),
    "Rayleigh(1)": lambda n: rng.rayleigh(1, n),
    "Triangular(0, 10, 2)": lambda n: rng.triangular(0, 2, 10, n),
    "InverseGaussian(1, 2)": lambda n: rng.wald(1, 2, n),
    "VonMises(0, 2)": lambda n: rng.vonmises(0, 2, n),
    "Bernoulli(0.3)": lambda n: rng.random(n) < 0.3,
    "DiscreteUniform(1, 6)": lambda n: rng.integers(1, 7, n),
    "Binomial(0.3, 20)": lambda n: rng.binomial(20, 0.3, n),
    "Binomial(0.3, 500)": lambda n: rng.binomial(500, 0.3, n),
    "Poisson(4)": lambda n: rng.poisson(4, n),
    "Poisson(100)": lambda n: rng.poisson(100, n),
    "Geometric(0.2)": lambda n: rng.geometric(0.2, n),
    "NegativeBinomial(5, 0.4)": lambda n: rng.negative_binomial(5, 0.4, n),
    "Hypergeometric(500, 200, 50)": lambda n: rng.hypergeometric(200, 300, 50, n),
    "Categorical of 1,000": lambda n: rng.choice(1000, n, p=weights),
    "MultivariateNormal, 2 dimensions": lambda n: rng.multivariate_normal([0, 0], [[1, 0.8], [0.8, 1]], n, method="cholesky"),
    "Dirichlet, 4 dimensions": lambda n: rng.dirichlet([0.5, 2, 3, 4], n),
    "Multinomial, 50 in 4": lambda n: rng.multinomial(50, [0.1, 0.2, 0.3, 0.4], n),
}

if __name__ == "__main__":
    serve(f"NumPy {numpy.__version__}", CASES)
