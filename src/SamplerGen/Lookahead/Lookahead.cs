using System.Numerics;
using System.Runtime.CompilerServices;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Gives single draws the speed of a block. Once one sampler has drawn many values in a row from an <see cref="Rng"/>,
/// its next trials are run at once on the unread words, and handed out call by call. A word is taken only when its
/// trial is, so values, errors and the generator's place are those of the scalar form.
/// </summary>
internal struct Lookahead
{
    /// <summary>The most trials in a preview: one for each bit of a mask.</summary>
    public const int Trials = 64;

    /// <summary>Spans up to this length are served like single draws.</summary>
    private const int LongestSpan = 31;

    /// <summary>A preview costs about a dozen scalar draws, so wasting one after this many slows a program by a third at most.</summary>
    private const int RunNeeded = 32;

    /// <summary>The previews without an accepted trial after which the scalar form, which counts its trials, takes over.</summary>
    private const int MostEmptyPreviews = 1024;

    // Who drew last, with which parameters, and where that left the generator.
    private Type? formula;
    private LastParameters parameters;
    private int mark;
    private int run;

    // Bit t is set if the trial t after the word at start was accepted, and is not yet handed out.
    private ulong ready;
    private int start;
    private Values values;

    /// <summary>Draws one value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Sample<TMethod, T>(ref TMethod method, Rng rng)
        where TMethod : struct, IPreview<T>
        where T : unmanaged
    {
        ArgumentNullException.ThrowIfNull(rng);
        if (!IsUsedBy<TMethod, T>())
        {
            return method.Sample(rng);
        }

        ref Lookahead ahead = ref rng.Lookahead;
        if (ahead.Continues<TMethod, T>(ref method, rng) && (ahead.ready != 0 || (++ahead.run >= RunNeeded && Preview<TMethod, T>(method, rng))))
        {
            ulong ready = ahead.ready;
            int trial = BitOperations.TrailingZeroCount(ready);
            ahead.ready = ready & (ready - 1);
            rng.Position = ahead.mark = ahead.start + ((trial + 1) * TMethod.WordsPerTrial);
            return ahead.Value<T>(trial);
        }

        T value = method.Sample(rng);
        ahead.mark = rng.Position;
        return value;
    }

    /// <summary>Fills a span.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Fill<TMethod, T>(ref TMethod method, Rng rng, Span<T> destination)
        where TMethod : struct, IPreview<T>
        where T : unmanaged
    {
        if (destination.Length == 1)
        {
            destination[0] = Sample<TMethod, T>(ref method, rng);
        }
        else if (IsUsedBy<TMethod, T>() && destination.Length <= LongestSpan)
        {
            ArgumentNullException.ThrowIfNull(rng);
            int filled = rng.Lookahead.Continues<TMethod, T>(ref method, rng) ? HandOut<TMethod, T>(rng, destination, 0) : 0;
            if (filled < destination.Length)
            {
                FillRest(method, rng, destination, filled);
            }
        }
        else
        {
            BlockFill.Run(method, rng, destination);
        }
    }

    /// <summary>Drops the preview, because the words under it are about to move.</summary>
    public void Drop() => ready = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsUsedBy<TMethod, T>()
        where TMethod : struct, IPreview<T> => TMethod.LooksAhead && Lanes2.IsSupported;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void FillRest<TMethod, T>(TMethod method, Rng rng, Span<T> destination, int filled)
        where TMethod : struct, IPreview<T>
        where T : unmanaged
    {
        ref Lookahead ahead = ref rng.Lookahead;
        ahead.run += destination.Length - filled;
        while (filled < destination.Length && ahead.run >= RunNeeded && Preview<TMethod, T>(method, rng))
        {
            filled = HandOut<TMethod, T>(rng, destination, filled);
        }

        if (filled < destination.Length)
        {
            BlockFill.Run(method, rng, destination[filled..]);
            ahead.mark = rng.Position;
        }
    }

    /// <summary>Writes ready values from <paramref name="filled"/> on, and returns the index after the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int HandOut<TMethod, T>(Rng rng, Span<T> destination, int filled)
        where TMethod : struct, IPreview<T>
        where T : unmanaged
    {
        ref Lookahead ahead = ref rng.Lookahead;
        ulong ready = ahead.ready;
        if (ready != 0 && (uint)filled < (uint)destination.Length)
        {
            int trial;
            do
            {
                trial = BitOperations.TrailingZeroCount(ready);
                destination[filled++] = ahead.Value<T>(trial);
                ready &= ready - 1;
            }
            while (ready != 0 && (uint)filled < (uint)destination.Length);
            ahead.ready = ready;
            rng.Position = ahead.mark = ahead.start + ((trial + 1) * TMethod.WordsPerTrial);
        }

        return filled;
    }

    /// <summary>Runs trials until one is accepted. If the scalar form must decide a trial first, it returns false.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Preview<TMethod, T>(TMethod method, Rng rng)
        where TMethod : struct, IPreview<T> =>
        Lanes8.IsSupported ? Preview<TMethod, T, Lanes8>(ref method, rng)
        : Lanes4.IsSupported ? Preview<TMethod, T, Lanes4>(ref method, rng)
        : Preview<TMethod, T, Lanes2>(ref method, rng);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static unsafe bool Preview<TMethod, T, TLanes>(ref TMethod method, Rng rng)
        where TMethod : struct, IPreview<T>
        where TLanes : struct, ILanes<TLanes>
    {
        ref Lookahead ahead = ref rng.Lookahead;
        double* stack = stackalloc double[Block.Doubles(TMethod.Columns)];
        for (int attempt = 0; attempt < MostEmptyPreviews && rng.ReadsAhead; attempt++)
        {
            int count = Math.Min(Trials, rng.Peek(TMethod.WordsPerTrial).Length / TMethod.WordsPerTrial);
            int start = rng.Position;
            Column values = method.Preview<TLanes>(rng, new Block(stack, count), out ulong accepted, out ulong decided);

            // Only the trials before the first undecided one count.
            int known = Math.Min(count, BitOperations.TrailingZeroCount(~decided));
            ulong ready = known == 0 ? 0 : accepted & (ulong.MaxValue >> (Trials - known));
            ahead.run = known < count ? 0 : RunNeeded;
            if (ready != 0)
            {
                for (int i = 0; i < known; i += TLanes.Count)
                {
                    TLanes.Write(ref ahead.values[i], TLanes.Load(values, i));
                }

                (ahead.ready, ahead.start) = (ready, start);
                rng.Position = ahead.mark = start;
                return true;
            }

            rng.Position = start + (known * TMethod.WordsPerTrial);
            if (known < count)
            {
                break;
            }
        }

        ahead.run = 0;
        return false;
    }

    /// <summary>Whether the same sampler, with the same parameters, drew the last word. If not, a new run begins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Continues<TMethod, T>(ref TMethod method, Rng rng)
        where TMethod : struct, IPreview<T>
    {
        // Old parameters may stay on record: nothing is previewed until a later call has put the present ones there.
        if (mark == rng.Position && ReferenceEquals(formula, TMethod.Formula) && method.Record(ref parameters) == 0)
        {
            return true;
        }

        formula = TMethod.Formula;
        (ready, run) = (0, 0);
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly T Value<T>(int trial)
        where T : unmanaged => Variate<T>.FromLane(Unsafe.Add(ref Unsafe.AsRef(in values[0]), (uint)trial));

    [InlineArray(Trials)]
    private struct Values
    {
        private double first;
    }
}
