using System.Numerics;
using SamplerGen.Distributions;

namespace SamplerGen.Engines;

/// <summary>
/// x(n) = (a(1) · x(n − 1) + … + a(k) · x(n − k)) mod modulus, of any order k. For teaching and for old results only:
/// the period reaches modulus^k − 1 only for a prime modulus and a primitive polynomial, which is not checked, and
/// small or few coefficients put consecutive outputs on few hyperplanes.
/// </summary>
public sealed class MultipleRecursive : IBitSource, ISavableEngine
{
    private readonly ulong modulus;
    private readonly ulong[] coefficients;

    // The lags whose coefficient is not 0.
    private readonly int[] lags;
    private readonly WordPacker packer;

    // A ring of the last k values.
    private readonly ulong[] history;
    private int oldest;

    /// <summary>Creates the engine.</summary>
    /// <param name="coefficients">a(1) to a(k), of either sign, each smaller in size than the modulus. a(k) must be coprime to it.</param>
    /// <param name="modulus">At least 2.</param>
    /// <param name="seed">The k values before the first output, oldest first, each from 0 to modulus − 1, and not all 0.</param>
    public MultipleRecursive(ReadOnlySpan<long> coefficients, long modulus, ReadOnlySpan<long> seed)
    {
        this.modulus = (ulong)Require.InRange(modulus, 2, long.MaxValue);
        this.coefficients = Array.ConvertAll(
            coefficients.ToArray(), a => (ulong)((Require.InRange(a, 1 - modulus, modulus - 1, nameof(coefficients)) + modulus) % modulus));

        // Then a step can be undone, so a state that moves never comes to rest.
        if (coefficients.IsEmpty || !BigInteger.GreatestCommonDivisor(coefficients[^1], modulus).IsOne)
        {
            throw new ArgumentException("There must be a last coefficient, and it must be coprime to the modulus.", nameof(coefficients));
        }

        if (seed.Length != coefficients.Length)
        {
            throw new ArgumentException($"The seed needs {coefficients.Length} values, one for each coefficient, but has {seed.Length}.", nameof(seed));
        }

        history = Array.ConvertAll(seed.ToArray(), x => (ulong)Require.InRange(x, 0, modulus - 1, nameof(seed)));
        lags = [.. Enumerable.Range(1, history.Length).Where(lag => this.coefficients[lag - 1] != 0)];
        if (!history.AsSpan().ContainsAnyExcept(Following()))
        {
            throw new ArgumentException($"From this seed every output would be {history[0]}.", nameof(seed));
        }

        packer = new WordPacker(NextUInt64, 0, this.modulus - 1);
    }

    /// <summary>Takes the next x(n), which is below the modulus.</summary>
    public ulong NextUInt64()
    {
        ulong next = history[oldest] = Following();
        oldest = oldest + 1 < history.Length ? oldest + 1 : 0;
        return next;
    }

    /// <summary>Takes the next x(n) / modulus: at least 0 and below 1.</summary>
    public double NextDouble() => Residues.Fraction(NextUInt64(), modulus);

    /// <summary>Makes each word from the leading bits of several outputs. Uniform outputs give uniform words.</summary>
    /// <param name="words">The span to fill.</param>
    public void Fill(Span<ulong> words) => packer.Fill(words);

    ulong[] ISavableEngine.Save() => [modulus, .. coefficients, .. history[oldest..], .. history[..oldest]];

    internal static MultipleRecursive Load(ulong[] saved)
    {
        SavedState.Expect(saved.Length % 2 == 1, "The engine has an odd number of words of state.");
        long[] values = Array.ConvertAll(saved, word => (long)Require.InRange(word, 0, long.MaxValue));
        int order = saved.Length / 2;
        return new(values.AsSpan(1, order), values[0], values.AsSpan(1 + order));
    }

    private ulong Following()
    {
        ulong sum = 0;
        foreach (int lag in lags)
        {
            ulong earlier = history[oldest >= lag ? oldest - lag : oldest - lag + history.Length];
            sum = Residues.MultiplyAdd(coefficients[lag - 1], earlier, sum, modulus);
        }

        return sum;
    }
}
