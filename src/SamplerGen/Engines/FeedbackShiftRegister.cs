using System.Numerics;
using SamplerGen.Distributions;

namespace SamplerGen.Engines;

/// <summary>
/// Tausworthe's generator (1965): bit n is the sum modulo 2 of the bits n − t, for each tap t. For teaching and for old
/// results only: it fails tests of linearity and of matrix rank, and a seed with few ones gives few ones for a long time.
/// The period is 2^k − 1, for a largest tap k, only if the taps make a primitive polynomial, which is not checked.
/// </summary>
public sealed class FeedbackShiftRegister : IBitSource, ISavableEngine
{
    private const int MaxTap = 1 << 20;

    private readonly MultipleRecursive bits;

    /// <summary>Creates the engine.</summary>
    /// <param name="taps">Different lags from 1 to 2^20, in any order. The largest is the register's length, k.</param>
    /// <param name="seed">An integer of any type from 1 to 2^k − 1: the k bits before the first output, the newest lowest.</param>
    public FeedbackShiftRegister(ReadOnlySpan<int> taps, BigInteger seed)
    {
        int[] lags = Array.ConvertAll(taps.ToArray(), tap => (int)Require.InRange(tap, 1, MaxTap, nameof(taps)));
        if (lags.Length == 0 || lags.Distinct().Count() < lags.Length)
        {
            throw new ArgumentException("There must be at least one tap, and no tap may come twice.", nameof(taps));
        }

        int length = lags.Max();
        if (seed.Sign <= 0 || seed.GetBitLength() > length)
        {
            throw new ArgumentOutOfRangeException(nameof(seed), $"The seed must be from 1 to 2^{length} − 1.");
        }

        long[] coefficients = new long[length], register = new long[length];
        Array.ForEach(lags, lag => coefficients[lag - 1] = 1);
        byte[] bytes = seed.ToByteArray(isUnsigned: true);
        for (int i = 0; i < Math.Min(length, 8 * bytes.Length); i++)
        {
            register[length - 1 - i] = (bytes[i / 8] >> (i % 8)) & 1;
        }

        bits = new MultipleRecursive(coefficients, 2, register);
    }

    internal FeedbackShiftRegister(ulong[] saved)
    {
        SavedState.Expect(saved is [2, ..], "The modulus must be 2.");
        bits = MultipleRecursive.Load(saved);
    }

    /// <summary>Takes the next bit: 0 or 1.</summary>
    public int NextBit() => (int)bits.NextUInt64();

    /// <summary>Makes each word from the next 64 bits, the first highest.</summary>
    /// <param name="words">The span to fill.</param>
    public void Fill(Span<ulong> words) => bits.Fill(words);

    ulong[] ISavableEngine.Save() => ((ISavableEngine)bits).Save();
}
