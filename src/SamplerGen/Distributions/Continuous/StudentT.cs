using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>Student's t distribution: location + scale · Z / √(χ² / freedom).</summary>
/// <example><code>double x = new StudentT(location: 0, scale: 1, freedom: 5).Sample(rng);</code></example>
public sealed class StudentT : IDistribution<double>
{
    private readonly Trial trial;

    /// <summary>Creates the distribution with location 0, scale 1 and one degree of freedom.</summary>
    public StudentT()
        : this(0, 1, 1)
    {
    }

    /// <summary>Creates the distribution.</summary>
    /// <param name="location">The location.</param>
    /// <param name="scale">The scale, above 0.</param>
    /// <param name="freedom">The degrees of freedom: from about 0.055, below which values overflow, to infinity.</param>
    public StudentT(double location, double scale, double freedom)
    {
        Location = Require.Finite(location);
        Scale = Require.Positive(scale);
        DegreesOfFreedom = Require.That(freedom, freedom > 0, "must be positive");
        var gamma = new UnitGamma(Shape);
        double largest = StandardNormal.Largest / Math.Sqrt(gamma.SmallestCore) * ScalarMath.Exp(-0.5 * gamma.SmallestLog);
        Require.NoOverflow(freedom, largest);
        Require.NoOverflow(scale, Math.Abs(location) + (scale * largest));
        trial = new Trial(location, scale, gamma);
    }

    /// <summary>The location.</summary>
    public double Location { get; }

    /// <summary>The scale, above 0.</summary>
    public double Scale { get; }

    /// <summary>The degrees of freedom: from about 0.055, below which values overflow, to infinity.</summary>
    public double DegreesOfFreedom { get; }

    /// <inheritdoc/>
    public double Mean => DegreesOfFreedom > 1 ? Location : double.NaN;

    /// <inheritdoc/>
    public double Variance => Shape > 1 ? Scale * Scale * (Shape / (Shape - 1)) : DegreesOfFreedom > 1 ? double.PositiveInfinity : double.NaN;

    /// <inheritdoc/>
    public double Minimum => double.NegativeInfinity;

    /// <inheritdoc/>
    public double Maximum => double.PositiveInfinity;

    // Long before 1e300 degrees of freedom, the distribution is normal to the last bit.
    private double Shape => UnitGamma.ShapeOf(Math.Min(DegreesOfFreedom, 1e300));

    /// <inheritdoc/>
    public double Sample(Rng rng) => Trials<Trial>.Sample(in trial, rng);

    /// <inheritdoc/>
    public void Fill(Rng rng, Span<double> destination) => Trials<Trial>.Fill(in trial, rng, destination);

    /// <inheritdoc/>
    public double Density(double x) => ScalarMath.Exp(LogDensity(x));

    /// <inheritdoc/>
    public double LogDensity(double x)
    {
        double root = Math.Sqrt(2 * Shape), logWidth = ScalarMath.Log(Scale) + ScalarMath.Log(root);
        double r = Math.Abs(NormalCurve.Distance(Location, x, Scale)) / root;
        double fall = r < 1e100 ? ScalarMath.Log1P(r * r) : 2 * (ScalarMath.Log(Math.Abs(x - Location)) - logWidth);
        return -logWidth - SpecialMath.LogBeta(Shape, 0.5) - ((Shape + 0.5) * fall);
    }

    private readonly struct Trial(double location, double scale, UnitGamma gamma) : ITrial
    {
        public static string Name => nameof(StudentT);

        public static int Columns => 3;

        public int Words => 2 + gamma.Words;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Run(Rng rng)
        {
            double t = TrialWords.Normal(rng) / Math.Sqrt(gamma.Run(rng, out double log));
            return ((gamma.HasLog ? t * ScalarMath.Exp(-0.5 * log) : t) * scale) + location;
        }

        [MethodImpl(Passes.Pass)]
        public void Run<V>(TrialWords words, Block space)
            where V : struct, ILanes<V>
        {
            Column values = space[0], cores = space[1], logs = space[2];
            int count = words.Count;
            words.Normals(0, values);
            gamma.Run<V>(words, 2, cores, logs);
            for (int i = 0; i < count; i += V.Count)
            {
                V.Store(values, i, V.Load(values, i) / V.Sqrt(V.Load(cores, i)));
            }

            if (gamma.HasLog)
            {
                Passes<V>.Affine(logs, -0.5, 0, logs, count);
                UnitGamma.TimesExp<V>(values, logs, count);
            }

            Passes<V>.Affine(values, scale, location, values, count);
        }
    }
}
