using SamplerGen.Distributions;

namespace SamplerGen.Engines;

/// <summary>
/// L'Ecuyer's combined multiple-recursive generator (1999), with a period near 2^191, and its streams and substreams
/// (L'Ecuyer, Simard, Chen and Kelton, 2002). Its outputs are those of R's <c>L'Ecuyer-CMRG</c>.
/// </summary>
public sealed class Mrg32k3a : IBitSource, ISavableEngine
{
    private const int Order = 3;
    private const long M1 = 4294967087, A12 = 1403580, A13 = 810728;
    private const long M2 = 4294944443, A21 = 527612, A23 = 1370589;

    private static readonly Jump Substream = new(76);
    private static readonly Jump Stream = new(127);

    private readonly long[] state;
    private readonly WordPacker packer;

    /// <summary>Starts from the customary state, six times 12345.</summary>
    public Mrg32k3a()
        : this(12345, 12345, 12345, 12345, 12345, 12345)
    {
    }

    /// <summary>Starts from a given state, such as R's <c>.Random.seed[2:7] %% 2^32</c>.</summary>
    /// <param name="state">Three values from 0 to 4294967086, not all 0, then three from 0 to 4294944442, not all 0.</param>
    public Mrg32k3a(params long[] state)
    {
        ArgumentNullException.ThrowIfNull(state);
        if (state.Length != 2 * Order)
        {
            throw new ArgumentException($"The state has six values, not {state.Length}.", nameof(state));
        }

        for (int i = 0; i < state.Length; i++)
        {
            Require.InRange(state[i], 0, (i < Order ? M1 : M2) - 1, nameof(state));
        }

        if (!state.AsSpan(..Order).ContainsAnyExcept(0) || !state.AsSpan(Order..).ContainsAnyExcept(0))
        {
            throw new ArgumentException("Neither the first three values nor the last three may all be 0.", nameof(state));
        }

        this.state = [.. state];
        packer = new WordPacker(() => NextUInt32(), 1, M1);
    }

    /// <summary>Copies the six values from which the next output will be made, as the constructor takes them.</summary>
    public long[] GetState() => [.. state];

    /// <summary>Takes the next output as an integer from 1 to 4294967087.</summary>
    public uint NextUInt32()
    {
        long[] s = state;
        long x = ((A12 * s[1]) + (A13 * (M1 - s[0]))) % M1;
        long y = ((A21 * s[5]) + (A23 * (M2 - s[3]))) % M2;
        (s[0], s[1], s[2], s[3], s[4], s[5]) = (s[1], s[2], x, s[4], s[5], y);
        return (uint)(x > y ? x - y : x - y + M1);
    }

    /// <summary>Takes the next output as R's <c>runif</c> gives it: above 0 and below 1.</summary>
    public double NextDouble() => NextUInt32() * (1.0 / (M1 + 1));

    /// <summary>Creates an engine that is 2^127 outputs ahead, as R's <c>nextRNGStream</c> does. This one does not move.</summary>
    public Mrg32k3a NextStream() => new(Stream.From(state));

    /// <summary>Creates an engine that is 2^76 outputs ahead, as R's <c>nextRNGSubStream</c> does. This one does not move.</summary>
    public Mrg32k3a NextSubstream() => new(Substream.From(state));

    /// <summary>Makes each word from the leading bits of several outputs. Uniform outputs give uniform words.</summary>
    /// <param name="words">The span to fill.</param>
    public void Fill(Span<ulong> words) => packer.Fill(words);

    ulong[] ISavableEngine.Save() => Array.ConvertAll(state, value => (ulong)value);

    internal static Mrg32k3a Load(ulong[] saved) => new(Array.ConvertAll(saved, word => (long)word));

    /// <summary>The matrices, row by row, that move the two components on by a power of 2.</summary>
    private sealed class Jump(int log2Steps)
    {
        private readonly long[] first = Power([0, 1, 0, 0, 0, 1, M1 - A13, A12, 0], log2Steps, M1);
        private readonly long[] second = Power([0, 1, 0, 0, 0, 1, M2 - A23, 0, A21], log2Steps, M2);

        public long[] From(long[] state) => [.. Multiply(first, state[..Order], M1), .. Multiply(second, state[Order..], M2)];

        private static long[] Power(long[] matrix, int squarings, long modulus)
        {
            for (int i = 0; i < squarings; i++)
            {
                matrix = Multiply(matrix, matrix, modulus);
            }

            return matrix;
        }

        private static long[] Multiply(long[] left, long[] right, long modulus)
        {
            int columns = right.Length / Order;
            var product = new long[right.Length];
            for (int i = 0; i < product.Length; i++)
            {
                for (int k = 0; k < Order; k++)
                {
                    ulong term = (ulong)left[(i / columns * Order) + k] * (ulong)right[(k * columns) + (i % columns)];
                    product[i] = (long)(((ulong)product[i] + term) % (ulong)modulus);
                }
            }

            return product;
        }
    }
}
