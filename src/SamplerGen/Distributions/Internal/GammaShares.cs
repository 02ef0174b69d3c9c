using System.Runtime.CompilerServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>
/// Dirichlet vectors, as gamma values over their sum. A short vector is one trial, which fails if any of its
/// <see cref="GammaTrial"/>s does, so that vectors can be drawn side by side. In a long one each place is retried alone.
/// </summary>
internal readonly struct GammaShares
{
    // A gamma trial passes at least 19 times in 20, so this many together pass at least 2 times in 3.
    private const int LongestJoint = 8;

    // With a shape of this size the sum is above 1e-91. If all are smaller it may underflow, and logarithms are used.
    private const double SafeShape = 0.25;

    private readonly Part[] parts;
    private readonly int stride;
    private readonly bool usesLogs;

    // Logarithms are kept times the largest shape, so that those of its own place are finite.
    private readonly double logUnit;

    public GammaShares(ReadOnlySpan<double> shapes, double largest)
    {
        usesLogs = largest < SafeShape;
        logUnit = usesLogs ? largest : 1;
        parts = new Part[shapes.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            // A shape of 0 has an infinite slope, and so a share of 0.
            parts[i] = new Part(new GammaTrial(shapes[i]), logUnit / Math.Abs(shapes[i]));
            stride += parts.Length <= LongestJoint ? parts[i].Trial.Words : 0;
        }
    }

    private bool IsJoint => stride > 0;

    public void Sample(Rng rng, Span<double> vector)
    {
        int group = IsJoint ? parts.Length : 1;
        for (int i = 0; i < parts.Length; i += group)
        {
            Draw(rng, parts.AsSpan(i, group), vector.Slice(i, group));
        }

        if (usesLogs)
        {
            LeaveLogs(vector);
        }

        double total = 0;
        foreach (double value in vector)
        {
            total += value;
        }

        foreach (ref double value in vector)
        {
            value /= total;
        }
    }

    public void Fill(Rng rng, Span<double> vectors)
    {
        if (IsJoint && Lanes2.IsSupported && vectors.Length >= Lanes4.Count * parts.Length)
        {
            vectors = Lanes4.IsSupported ? FillMost<Lanes4>(rng, vectors) : FillMost<Lanes2>(rng, vectors);
        }

        for (; !vectors.IsEmpty; vectors = vectors[parts.Length..])
        {
            Sample(rng, vectors[..parts.Length]);
        }
    }

    private static SamplingException NothingAccepted() => Faults.NothingAccepted("Dirichlet", $"the engine is stuck");

    private void Draw(Rng rng, ReadOnlySpan<Part> group, Span<double> values)
    {
        for (int trial = 0; trial < BlockFill.TrialLimit; trial += group.Length)
        {
            bool isAccepted = true;
            for (int i = 0; i < group.Length; i++)
            {
                double value = group[i].Trial.Run(rng);
                isAccepted &= value > GammaTrial.Rejected;
                if (group[i].Trial.IsRaised)
                {
                    double lowering = ScalarMath.Log(rng.NextUniform()) * group[i].Slope;
                    value = usesLogs ? (ScalarMath.Log(value) * logUnit) + lowering : value * ScalarMath.Exp(lowering);
                }

                values[i] = value;
            }

            if (isAccepted)
            {
                return;
            }
        }

        throw NothingAccepted();
    }

    private void LeaveLogs(Span<double> vector)
    {
        double top = double.NegativeInfinity;
        foreach (double value in vector)
        {
            top = Math.Max(top, value);
        }

        foreach (ref double value in vector)
        {
            value = ScalarMath.Exp((value - top) / logUnit);
        }
    }

    // Returns the rest of the span. After a block without a vector that is left to Sample, which knows when to give up.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private unsafe Span<double> FillMost<TLanes>(Rng rng, Span<double> vectors)
        where TLanes : struct, ILanes<TLanes>
    {
        double* stack = stackalloc double[Block.Doubles(LongestJoint + 2)];
        var space = new Block(stack);
        Column spare = space[LongestJoint], accepted = space[LongestJoint + 1];
        int dimension = parts.Length, written = 1;
        while (written > 0 && vectors.Length >= Lanes4.Count * dimension)
        {
            ReadOnlySpan<ulong> words = GammaTrial.Peek(rng, stride, vectors.Length / dimension, out int count);
            for (int j = 0, start = 0; j < dimension; start += parts[j++].Trial.Words)
            {
                DrawColumn<TLanes>(j, words[start..], space[j], spare, accepted, count);
            }

            rng.Advance(words.Length);
            if (usesLogs)
            {
                LeaveLogs<TLanes>(space, count);
            }

            Normalise<TLanes>(space, count);
            written = 0;
            for (int i = 0; i < count; i++)
            {
                // A failed trial is written too, and the next one takes its place.
                Span<double> vector = vectors.Slice(written, dimension);
                for (int j = 0; j < vector.Length; j++)
                {
                    vector[j] = space[j][i];
                }

                written += dimension & (int)BitConverter.DoubleToInt64Bits(accepted[i]);
            }

            vectors = vectors[written..];
        }

        return vectors;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void DrawColumn<TLanes>(int place, ReadOnlySpan<ulong> words, Column values, Column lowering, Column accepted, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        (GammaTrial trial, double slope) = parts[place];
        trial.Run(words, stride, values, count);
        for (int i = 0; i < count; i += TLanes.Count)
        {
            TLanes passed = TLanes.Load(values, i) > TLanes.Splat(GammaTrial.Rejected);
            TLanes.Store(accepted, i, place == 0 ? passed : passed & TLanes.Load(accepted, i));
        }

        if (!trial.IsRaised)
        {
            return;
        }

        GammaTrial.LogUniforms<TLanes>(words[2..], stride, lowering, count);
        Passes<TLanes>.Affine(lowering, slope, 0, lowering, count);
        if (usesLogs)
        {
            BlockMath.Log<TLanes>(values, values, count);
        }
        else
        {
            BlockMath.Exp<TLanes>(lowering, lowering, count);
        }

        for (int i = 0; i < count; i += TLanes.Count)
        {
            TLanes value = TLanes.Load(values, i), lower = TLanes.Load(lowering, i);
            TLanes.Store(values, i, usesLogs ? (value * TLanes.Splat(logUnit)) + lower : value * lower);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void LeaveLogs<TLanes>(Block space, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        for (int i = 0; i < count; i += TLanes.Count)
        {
            TLanes top = TLanes.Load(space[0], i);
            for (int j = 1; j < parts.Length; j++)
            {
                top = LaneMath<TLanes>.Max(top, TLanes.Load(space[j], i));
            }

            for (int j = 0; j < parts.Length; j++)
            {
                TLanes.Store(space[j], i, (TLanes.Load(space[j], i) - top) / TLanes.Splat(logUnit));
            }
        }

        for (int j = 0; j < parts.Length; j++)
        {
            BlockMath.Exp<TLanes>(space[j], space[j], count);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Normalise<TLanes>(Block space, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        int dimension = parts.Length;
        for (int i = 0; i < count; i += TLanes.Count)
        {
            TLanes total = TLanes.Load(space[0], i);
            for (int j = 1; j < dimension; j++)
            {
                total += TLanes.Load(space[j], i);
            }

            for (int j = 0; j < dimension; j++)
            {
                TLanes.Store(space[j], i, TLanes.Load(space[j], i) / total);
            }
        }
    }

    private readonly record struct Part(GammaTrial Trial, double Slope);
}
