using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The log-normal distribution: that of exp(mu + sigma · Z) for a standard normal Z.</summary>
/// <example><code>double x = new LogNormal(mu: 0, sigma: 0.5).Sample(rng);</code></example>
public sealed class LogNormal : IDistribution<double>
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="mu">The mean of the logarithm.</param>
    /// <param name="sigma">The standard deviation of the logarithm. At 0, every value is exp(mu).</param>
    public LogNormal(double mu, double sigma)
    {
        Mu = Require.Finite(mu);
        Sigma = Require.NotNegative(sigma);
        Require.NoOverflow(mu, ScalarMath.Exp(mu));
        Require.NoOverflow(sigma, ScalarMath.Exp(mu + (sigma * StandardNormal.Largest)));
    }

    /// <summary>The mean of the logarithm.</summary>
    public double Mu { get; }

    /// <summary>The standard deviation of the logarithm. At 0, every value is exp(mu).</summary>
    public double Sigma { get; }

    /// <inheritdoc/>
    public double Mean => ScalarMath.Exp(Mu + (0.5 * Sigma * Sigma));

    /// <inheritdoc/>
    public double Variance
    {
        get
        {
            // Through its root, so that a huge factor never meets a tiny one after either has left the range.
            double square = Sigma * Sigma;
            double root = ScalarMath.Exp(Mu + square) * (Sigma < 1e-8 ? Sigma : Math.Sqrt(-ScalarMath.ExpM1(-square)));
            return root * root;
        }
    }

    /// <inheritdoc/>
    public double Minimum => 0;

    /// <inheritdoc/>
    public double Maximum => double.PositiveInfinity;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Sample(Rng rng) => new Values(Mu, Sigma).Sample(rng);

    /// <inheritdoc/>
    public void Fill(Rng rng, Span<double> destination) => BlockFill.Run(new Values(Mu, Sigma), rng, destination);

    /// <inheritdoc/>
    public double Density(double x) => ScalarMath.Exp(LogDensity(x));

    /// <inheritdoc/>
    public double LogDensity(double x)
    {
        if (Sigma == 0)
        {
            return GammaMath.LogPointMass(ScalarMath.Exp(Mu), x);
        }

        double logX = ScalarMath.Log(x);
        return x <= 0 ? double.NegativeInfinity : StandardNormal.LogDensity((logX - Mu) / Sigma) - ScalarMath.Log(Sigma) - logX;
    }

    private readonly struct Values(double mu, double sigma) : IBlockFill<double>
    {
        public static int Columns => 1;

        public double Sample(Rng rng) => ScalarMath.Exp((StandardNormal.Sample(rng) * sigma) + mu);

        public unsafe int FillSome<TLanes>(Rng rng, Block space, Span<double> destination, out int trials)
            where TLanes : struct, ILanes<TLanes>
        {
            Column values = space[0];
            trials = Math.Min(destination.Length, Block.Capacity);
            StandardNormal.Fill(rng, new Span<double>(values.Start, trials), mu, sigma);
            BlockMath.Exp<TLanes>(values, values, trials);
            Passes<TLanes>.CopyOut(values, destination[..trials]);
            return trials;
        }

        public SamplingException NothingAccepted() => StandardNormal.NothingAccepted();
    }
}
