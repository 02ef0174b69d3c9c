using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>A weighted choice among samplers: each value comes from one of them.</summary>
/// <typeparam name="T">The type of the values.</typeparam>
/// <example><code>double x = new Mixture&lt;double&gt;([0.9, 0.1], [new Normal(0, 1), new Cauchy(0, 5)]).Sample(rng);</code></example>
public sealed class Mixture<T> : ISampler<T>, IDensity<T>
{
    private readonly Categorical choice;
    private readonly ISampler<T>[] components;

    /// <summary>Creates the mixture from copies of both lists.</summary>
    /// <param name="weights">Finite, not negative and not all zero. They need not sum to 1.</param>
    /// <param name="components">One sampler for each weight.</param>
    public Mixture(IReadOnlyList<double> weights, IReadOnlyList<ISampler<T>> components)
    {
        choice = new Categorical(weights, nameof(weights));
        this.components = Weighted.Copy(components, weights.Count);
        if (Array.IndexOf(this.components, null) is >= 0 and int missing)
        {
            throw new ArgumentNullException(nameof(components), $"Component {missing} is null.");
        }
    }

    /// <summary>The mean, from those of the components.</summary>
    /// <exception cref="NotSupportedException">A component is no <see cref="IDistribution{T}"/>.</exception>
    public double Mean => Average(part => part.Mean);

    /// <summary>The variance, from the moments of the components.</summary>
    /// <exception cref="NotSupportedException">A component is no <see cref="IDistribution{T}"/>.</exception>
    public double Variance
    {
        get
        {
            double mean = Mean;
            return double.IsInfinity(mean) ? double.PositiveInfinity : Average(part => part.Variance + ((part.Mean - mean) * (part.Mean - mean)));
        }
    }

    /// <summary>The weighted mean of the components' densities, which must be normalised.</summary>
    /// <param name="x">The value.</param>
    /// <exception cref="NotSupportedException">A component has no <see cref="IDensity{T}"/>.</exception>
    public double Density(T x)
    {
        double sum = 0;
        for (int i = 0; i < components.Length; i++)
        {
            sum += choice.P[i] > 0 ? choice.P[i] * Component<IDensity<T>>(i, "density").Density(x) : 0;
        }

        return sum;
    }

    /// <summary>The logarithm of <see cref="Density"/>, also where that underflows.</summary>
    /// <param name="x">The value.</param>
    /// <exception cref="NotSupportedException">A component has no <see cref="IDensity{T}"/>.</exception>
    public double LogDensity(T x)
    {
        double sum = double.NegativeInfinity;
        for (int i = 0; i < components.Length; i++)
        {
            double term = choice.P[i] > 0 ? choice.LogDensity(i) + Component<IDensity<T>>(i, "density").LogDensity(x) : double.NegativeInfinity;
            double larger = Math.Max(sum, term);
            sum = double.IsInfinity(larger) ? larger : larger + ScalarMath.Log1P(ScalarMath.Exp(-Math.Abs(sum - term)));
        }

        return sum;
    }

    /// <inheritdoc/>
    public T Sample(Rng rng) => components[choice.Sample(rng)].Sample(rng);

    /// <inheritdoc/>
    public void Fill(Rng rng, Span<T> destination)
    {
        // A component may take any number of words, so each choice has to wait for the value before it.
        ArgumentNullException.ThrowIfNull(rng);
        foreach (ref T value in destination)
        {
            value = Sample(rng);
        }
    }

    private double Average(Func<IDistribution<T>, double> f) =>
        Enumerable.Range(0, components.Length).Where(i => choice.P[i] > 0).Sum(i => choice.P[i] * f(Component<IDistribution<T>>(i, "mean and variance")));

    private TPart Component<TPart>(int index, string what) => components[index] is TPart part
        ? part
        : throw new NotSupportedException($"The mixture has no {what}, because component {index}, a {components[index].GetType().Name}, has none.");
}
