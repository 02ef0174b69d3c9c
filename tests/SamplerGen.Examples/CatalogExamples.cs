using SamplerGen.Distributions;

namespace SamplerGen.Examples;

/// <summary>Distributions of the catalog with vector code of their own, whose bits are compared between instruction sets.</summary>
public static class CatalogExamples
{
    public static IReadOnlyList<Example> All { get; } =
    [
        Example.Of(new Normal(1, 2)),
        Example.Of(new LogNormal(0, 1)),
        Example.Of(new Gamma(0.01, 3), "Gamma(0.01, 3)"),
        Example.Of(new Gamma(1.3, 5.6), "Gamma(1.3, 5.6)"),
        Example.Of(new InverseGamma(2000, 3)),
        Example.Of(new Chi(2)),
        Example.Of(new Beta(2, 6), "Beta(2, 6)"),
        Example.Of(new Beta(0.01, 0.5), "Beta(0.01, 0.5)"),
        new FirstShare("Dirichlet(0.5, 2, 3)", new Dirichlet([0.5, 2, 3])),
        new FirstShare("Dirichlet(0.1, 0.01, 0.2)", new Dirichlet([0.1, 0.01, 0.2])),
    ];

    private sealed class FirstShare(string name, Dirichlet dirichlet) : Example(name)
    {
        public override double Sample(Rng rng)
        {
            Span<double> vector = stackalloc double[dirichlet.Dimension];
            dirichlet.Sample(rng, vector);
            return vector[0];
        }

        public override void Fill(Rng rng, Span<double> destination)
        {
            var vectors = new double[destination.Length * dirichlet.Dimension];
            dirichlet.Fill(rng, vectors);
            for (int i = 0; i < destination.Length; i++)
            {
                destination[i] = vectors[i * dirichlet.Dimension];
            }
        }
    }
}
