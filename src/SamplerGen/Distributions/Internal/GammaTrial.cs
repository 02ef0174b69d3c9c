using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>
/// The trial of Marsaglia and Tsang (2000) for a gamma value: d (1 + t)³, where t is a normal value over 3 √d, accepted
/// with probability exp(−3d · <see cref="GammaMath.LogRemainder"/>(t)). It always takes two words, so that trials can
/// run side by side: the first is a point of the <see cref="Ziggurat"/>, and the second decides both its wedge and this
/// test. A shape below 1 is raised by 1, and a third word is the u of the factor u^(1 / shape) that lowers it again.
/// </summary>
internal readonly struct GammaTrial
{
    /// <summary>The result of a trial that fails. Every other is positive.</summary>
    public const double Rejected = 0;

    // From this d on, t is so small that rounding 1 + t would make the values coarse.
    private const double LargeD = 1024;

    private readonly double d;
    private readonly double c;

    public GammaTrial(double shape)
    {
        IsRaised = shape < 1;
        d = IsRaised ? shape + (2.0 / 3) : shape - (1.0 / 3);
        c = 1 / (3 * Math.Sqrt(d));
    }

    /// <summary>Whether the results are those of shape + 1.</summary>
    public bool IsRaised { get; }

    /// <summary>The words of one trial.</summary>
    public int Words => IsRaised ? 3 : 2;

    /// <summary>No result is above this.</summary>
    public double Largest => Cube(c * StandardNormal.Largest);

    /// <summary>No accepted result is below this, since no uniform is below 2^-53 and the remainder exceeds −log(1 + t) − 11/6.</summary>
    public double Smallest => Math.Max(Cube(-c * StandardNormal.Largest), d * ScalarMath.Exp((-UniformRange.LargestLog / d) - 5.5));

    /// <summary>Shows the words of a block of trials: at least one trial, and at most <paramref name="wanted"/>.</summary>
    public static ReadOnlySpan<ulong> Peek(Rng rng, int stride, int wanted, out int trials)
    {
        ReadOnlySpan<ulong> words = rng.Peek(stride * Math.Min(wanted, Rng.MaxPeek / stride));
        trials = Math.Min(Math.Min(wanted, words.Length / stride), Block.Capacity);
        trials = trials > Lanes4.Count ? trials & -Lanes4.Count : trials;
        return words[..(trials * stride)];
    }

    /// <summary>The logarithm of the uniform from every <paramref name="stride"/>th word.</summary>
    public static void LogUniforms<TLanes>(ReadOnlySpan<ulong> words, int stride, Column logs, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        for (int i = 0; i < count; i++)
        {
            logs[i] = BitConverter.UInt64BitsToDouble(words[i * stride]);
        }

        for (int i = 0; i < count; i += TLanes.Count)
        {
            TLanes.Store(logs, i, Uniforms.FromWords(TLanes.Load(logs, i)));
        }

        BlockMath.Log<TLanes>(logs, logs, count);
    }

    /// <summary>Runs one trial on the next two words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Run(Rng rng) => Run(rng.NextUInt64(), rng.NextUInt64());

    /// <summary>Runs trials whose words start at every <paramref name="stride"/>th place.</summary>
    public unsafe void Run(ReadOnlySpan<ulong> words, int stride, Column results, int count)
    {
        int done = 0;
        while (Lanes4.IsSupported && count - done >= Lanes4.Count)
        {
            int length = Math.Min((count - done) & -Lanes4.Count, 64);
            ulong open = Squeeze(ref MemoryMarshal.GetReference(words[(done * stride)..]), (nuint)stride, results.Start + done, length);
            for (; open != 0; open &= open - 1)
            {
                int i = done + BitOperations.TrailingZeroCount(open);
                results[i] = Decide(words[i * stride], words[(i * stride) + 1]);
            }

            done += length;
        }

        for (int i = done; i < count; i++)
        {
            results[i] = Run(words[i * stride], words[(i * stride) + 1]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Run(ulong point, ulong test)
    {
        bool inCore = Ziggurat.Propose(point, out double x);
        double t = c * x;
        return inCore && IsUnderSqueeze(t, Uniforms.FromWord(test)) ? Cube(t) : Decide(point, test);
    }

    // The remainder is the integral of s³ / (1 + s), and the chord of 1 / (1 + s) bounds it by t⁴ (5 + t) / (20 (1 + t)).
    // Unlike the paper's squeeze, this one tightens as the shape grows. It fails for −5 < t ≤ −1, and t is above −3.8.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsUnderSqueeze(double t, double u) => 0.15 * d * (t * t) * (t * t) * (5 + t) < u * (1 + t);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Cube(double t) => d < LargeD ? d * (1 + t) * ((1 + t) * (1 + t)) : d + (d * t * (3 + (t * (3 + t))));

    // Writes the results of up to 64 trials as if all were accepted, and returns a bit for each that is still open.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private unsafe ulong Squeeze(ref ulong words, nuint stride, double* results, int count)
    {
        Lanes4 one = Lanes4.Splat(1), three = Lanes4.Splat(3), five = Lanes4.Splat(5);
        Lanes4 cs = Lanes4.Splat(c), ds = Lanes4.Splat(d), bound = Lanes4.Splat(0.15 * d);
        bool isSmall = d < LargeD;
        ulong open = 0;
        for (int i = 0; i < count; i += Lanes4.Count)
        {
            ref double first = ref Unsafe.As<ulong, double>(ref words);
            ref double third = ref Unsafe.Add(ref first, 2 * stride);
            Lanes4 points = Ziggurat.ReadPairs(ref first, ref Unsafe.Add(ref first, stride), ref third, ref Unsafe.Add(ref third, stride), out Lanes4 tests);
            Lanes4 t = cs * Ziggurat.Propose(ref words, stride, points, out Lanes4 inCore);
            Lanes4 square = t * t, root = one + t;
            open |= (ulong)(Lanes4.MaskBits(inCore & (bound * square * square * (five + t) < Uniforms.FromWords(tests) * root)) ^ 0b1111) << i;
            if (isSmall)
            {
                Lanes4.Write(ref results[i], ds * root * (root * root));
            }
            else
            {
                Lanes4.Write(ref results[i], ds + (ds * t * (three + (t * (three + t)))));
            }

            words = ref Unsafe.Add(ref words, 4 * stride);
        }

        return open;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private double Decide(ulong point, ulong test)
    {
        double share = 1;
        if (!Ziggurat.Propose(point, out double x))
        {
            if (Ziggurat.IsTail(point))
            {
                x = Ziggurat.Tail(point);
            }
            else
            {
                share = Ziggurat.WedgeShare(point, x);
            }
        }

        // By Jensen's inequality the exponent is at least h = 15 d t⁴ / (4 (5 + 4t)), and exp(−h) ≤ 1 / (1 + h + h² / 2).
        // That settles most of the trials that come here without a logarithm.
        double t = c * x, u = 1 - Uniforms.FromWord(test);
        double h = 3.75 * (d * (t * t)) * (t * t) / (5 + (4 * t));
        return t > -1 && u * (1 + h + (0.5 * h * h)) < share && u < share * ScalarMath.Exp(-3 * (d * GammaMath.LogRemainder(t))) ? Cube(t) : Rejected;
    }
}
