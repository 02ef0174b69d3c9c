using System.Numerics;
using System.Runtime.CompilerServices;
using SamplerGen.Distributions;

namespace SamplerGen.Examples;

/// <summary>The catalog's distributions in each branch of their algorithms, whose bits are compared between instruction sets.</summary>
public static class CatalogExamples
{
    public static IReadOnlyList<Example> All { get; } =
    [
        Of(new ContinuousUniform(2, 10)),
        Of(new Normal(1, 2)),
        Of(new BoxMullerNormal(1, 2)),
        Of(new PolarNormal(1, 2)),
        Of(new TruncatedNormal(0, 1, -3, 2)),
        Of(new TruncatedNormal(0, 1, 0.1, 0.4)),
        Of(new TruncatedNormal(0, 1, 10, 11)),
        Of(new LogNormal(0, 1)),
        Of(new Exponential(5)),
        Of(new Gamma(0.01, 3)),
        Of(new Gamma(1.3, 5.6)),
        Of(new Erlang(3, 2)),
        Of(new InverseGamma(2000, 3)),
        Of(new Beta(2, 6)),
        Of(new Beta(0.01, 0.5)),
        Of(new Chi(2)),
        Of(new ChiSquared(4)),
        Of(new NoncentralChiSquared(4, 2)),
        Of(new NoncentralChiSquared(0.5, 30)),
        Of(new StudentT(0, 1, 5)),
        Of(new StudentT(0, 1, 0.5)),
        Of(new FisherSnedecor(5, 8)),
        Of(new Cauchy(0, 1)),
        Of(new Laplace(0, 1)),
        Of(new Logistic(0, 1)),
        Of(new Gumbel(0, 1)),
        Of(new Weibull(1.7, 2)),
        Of(new Pareto(2, 3)),
        Of(new Rayleigh(1)),
        Of(new Triangular(0, 10, 2)),
        Of(new ExponentialPower(0, 1, 1.5)),
        Of(new InverseGaussian(1, 2)),
        Of(new VonMises(0, 2)),
        Of(new Bernoulli(0.3)),
        Of(new DiscreteUniform(1, 6)),
        Of(new Binomial(0.3, 20)),
        Of(new Binomial(0.3, 5000)),
        Of(new Poisson(4)),
        Of(new Poisson(1000)),
        Of(new Geometric(0.2)),
        Of(new GeometricFailures(1e-9)),
        Of(new NegativeBinomial(5, 0.4)),
        Of(new NegativeBinomial(1000, 0.01)),
        Of(new Hypergeometric(500, 200, 50)),
        Of(new Hypergeometric(50000, 20000, 5000)),
        Of(new Zipf(2, 100)),
        Of(new Zipf(0.9, 1000000)),
        Of(new Categorical([1, 0, 2, 5])),
        Of(new Mixture<double>([1, 3], [new Normal(-5, 1), new Gamma(2, 1)])),
        Last<double>(3, new Dirichlet([0.5, 2, 3]).Fill, new Dirichlet([0.5, 2, 3]).Sample),
        Last<double>(3, new Dirichlet([0.1, 0.01, 0.2]).Fill, new Dirichlet([0.1, 0.01, 0.2]).Sample),
        Last<long>(3, new Multinomial([0.2, 0.3, 0.5], 50).Fill, new Multinomial([0.2, 0.3, 0.5], 50).Sample),
        Last<double>(2, Correlated().Fill, Correlated().Sample),
    ];

    private static MultivariateNormal Correlated() => new([1, 2], new[,] { { 1, 0.8 }, { 0.8, 1 } });

    private static Example Of<T>(ISampler<T> sampler, [CallerArgumentExpression(nameof(sampler))] string name = "")
        where T : unmanaged, INumberBase<T> => Example.Of(sampler, name);

    private static LastCoordinate<T> Last<T>(int dimension, Action<Rng, Span<T>> fill, Action<Rng, Span<T>> sample, [CallerArgumentExpression(nameof(fill))] string name = "")
        where T : unmanaged, INumberBase<T> => new(name, dimension, fill, sample);

    private sealed class LastCoordinate<T>(string name, int dimension, Action<Rng, Span<T>> fill, Action<Rng, Span<T>> sample) : Example(name)
        where T : unmanaged, INumberBase<T>
    {
        public override double Sample(Rng rng)
        {
            Span<T> vector = stackalloc T[dimension];
            sample(rng, vector);
            return double.CreateChecked(vector[^1]);
        }

        public override void Fill(Rng rng, Span<double> destination)
        {
            var vectors = new T[destination.Length * dimension];
            fill(rng, vectors);
            for (int i = 0; i < destination.Length; i++)
            {
                destination[i] = double.CreateChecked(vectors[((i + 1) * dimension) - 1]);
            }
        }
    }
}
