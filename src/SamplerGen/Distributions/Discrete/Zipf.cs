using System.Numerics;
using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The Zipf distribution on the ranks 1 to n, with mass in proportion to k^−s.</summary>
/// <example><code>long rank = new Zipf(s: 1.1, n: 50_000).Sample(rng);</code></example>
public sealed class Zipf : IDistribution<long>
{
    // The hat is flat on each octave, from 2^j up to 2^(j + 1), and over half of it is accepted for every s and n. A trial
    // picks an octave, and takes the rank's low bits straight from a word, so ranks beyond 2^53 are all reached.
    // These are the hat's areas up to the end of each octave.
    private readonly double[] areas;

    // The last octave's hat ends at the first power of two ranks that reaches n.
    private readonly long lastMask;

    // The sum of k^−s from 2 on, or NaN until a density or a moment needs it.
    private double rest = double.NaN;

    /// <summary>Creates the distribution.</summary>
    /// <param name="s">The exponent, at least 0.</param>
    /// <param name="n">The number of ranks, at least 1.</param>
    public Zipf(double s, long n)
    {
        S = Require.NotNegative(s);
        N = Require.That(n, n >= 1, "must be at least 1");
        int last = BitOperations.Log2((ulong)n);
        lastMask = (long)BitOperations.RoundUpToPowerOf2((ulong)(n - (1L << last) + 1)) - 1;
        areas = new double[last + 1];
        double growth = 2 * ScalarMath.Pow(2, -s), area = 1, sum = 0;
        for (int j = 0; j < last; j++, area *= growth)
        {
            areas[j] = sum += area;
        }

        areas[last] = sum + (area * (lastMask + 1) / (1L << last));
    }

    /// <summary>The exponent.</summary>
    public double S { get; }

    /// <summary>The number of ranks.</summary>
    public long N { get; }

    /// <inheritdoc/>
    public double Mean => (1 + PowerSums.FromTwo(S - 1, N)) / (1 + Rest);

    /// <inheritdoc/>
    public double Variance
    {
        get
        {
            // Moments about 1 do not cancel when nearly all the mass is there.
            double first = PowerSums.FromTwo(S - 1, N), above = (first - Rest) / (1 + Rest);
            return Math.Max(((PowerSums.FromTwo(S - 2, N) - (2 * first) + Rest) / (1 + Rest)) - (above * above), 0);
        }
    }

    /// <inheritdoc/>
    public long Minimum => 1;

    /// <inheritdoc/>
    public long Maximum => N;

    private double Rest
    {
        get
        {
            double value = Volatile.Read(ref rest);
            if (double.IsNaN(value))
            {
                Volatile.Write(ref rest, value = PowerSums.FromTwo(S, N));
            }

            return value;
        }
    }

    /// <inheritdoc/>
    public double Density(long x) => x < 1 || x > N ? 0 : ScalarMath.Pow(x, -S) / (1 + Rest);

    /// <inheritdoc/>
    public double LogDensity(long x) => x < 1 || x > N ? double.NegativeInfinity : (-S * ScalarMath.Log(x)) - ScalarMath.Log1P(Rest);

    /// <inheritdoc/>
    public long Sample(Rng rng)
    {
        ArgumentNullException.ThrowIfNull(rng);
        for (int trial = 0; trial < BlockFill.TrialLimit; trial++)
        {
            int octave = FindOctave(rng.NextUniform());
            long start = 1L << octave, offset = (long)(rng.NextUInt64() >> 1 >> (63 - octave)) & (octave == areas.Length - 1 ? lastMask : -1);
            double t = offset * BitConverter.Int64BitsToDouble((1023L - octave) << 52);
            if (IsAccepted(t, rng.NextUniform()) && start + offset <= N)
            {
                return start + offset;
            }
        }

        throw Faults.NothingAccepted(nameof(Zipf), $"the engine is stuck");
    }

    /// <inheritdoc/>
    public void Fill(Rng rng, Span<long> destination)
    {
        ArgumentNullException.ThrowIfNull(rng);
        for (int i = 0; i < destination.Length; i++)
        {
            destination[i] = Sample(rng);
        }
    }

    // A binary search with no branch that depends on u.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FindOctave(double u)
    {
        double[] sums = areas;
        double target = u * sums[^1];
        int low = 0;
        for (int left = sums.Length; left > 1; left -= left >> 1)
        {
            low += (left >> 1) & -Unsafe.BitCast<bool, byte>(sums[low + (left >> 1) - 1] < target);
        }

        return low;
    }

    // Whether u ≤ (1 + t)^−s. The power is exp(−y) for a y between s · 2t / (2 + t) and s · t (6 + t) / (6 + 4t),
    // and a few terms of the series of exp then settle most trials.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsAccepted(double t, double u)
    {
        double most = S * t * (6 + t) / (6 + (4 * t)), root = 1 - (0.125 * most), fourth = root * root * (root * root);
        if (root > 0 && u <= fourth * fourth)
        {
            return true;
        }

        double least = S * t / (1 + (0.5 * t));
        return u * (1 + least + (least * least * (0.5 + (least * (1.0 / 6))))) <= 1 && u <= ScalarMath.Exp(-S * ScalarMath.Log1P(t));
    }
}
