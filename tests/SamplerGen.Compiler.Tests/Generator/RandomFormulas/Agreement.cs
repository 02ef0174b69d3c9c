using System.Numerics;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.Generator.RandomFormulas;

/// <summary>Compares Sample, Fill and the user's own method on the same uniforms.</summary>
internal static class Agreement
{
    // The ends and the middle of the range, then enough words for whole blocks and a ragged end.
    private static readonly ulong[] Words = [0, ulong.MaxValue, 1UL << 63, (1UL << 63) - 1, .. RandomWords(295)];

    private static readonly double[] Uniforms = [.. Words.Select(word => ScriptedWords.Rng(word).NextUniform())];

    /// <summary>Returns how many different values were compared, and fails if the three disagree.</summary>
    public static int Check<T>(ISampler<T> sampler, Func<double, T> method, double? tolerance)
        where T : struct, INumber<T>
    {
        List<ulong> good = [], bad = [];
        List<T> values = [];
        foreach (var (word, u) in Words.Zip(Uniforms))
        {
            T? drawn = TrySample(sampler, word, out string refusal);
            if (tolerance is { } allowed)
            {
                T expected = method(u);
                bool agrees = drawn is { } value ? T.IsFinite(value) && Close(expected, value, allowed) : !T.IsFinite(expected);
                Assert.True(agrees, $"At u = {u:R} the method gives {expected} and Sample {drawn}{refusal}; the tolerance is {allowed}.");
            }

            if (drawn is { } kept)
            {
                Assert.True(T.IsFinite(kept), $"At u = {u:R} Sample gives {kept}.");
                good.Add(word);
                values.Add(kept);
            }
            else
            {
                bad.Add(word);
            }
        }

        AssertFillGives(sampler, good, values);
        foreach (ulong word in bad.Take(3))
        {
            ulong[] script = [.. good.Take(37), word, .. good.Skip(37)];
            Assert.Throws<SamplingException>(() => sampler.Fill(ScriptedWords.Rng(script), new T[script.Length]));
        }

        return values.Distinct().Count();
    }

    private static void AssertFillGives<T>(ISampler<T> sampler, List<ulong> words, List<T> values)
        where T : struct, INumber<T>
    {
        var filled = new T[words.Count];
        sampler.Fill(ScriptedWords.Rng(words), filled);
        for (int i = 0; i < filled.Length; i++)
        {
            Assert.True(Close(values[i], filled[i], 0), $"At u = {Uniforms[Array.IndexOf(Words, words[i])]:R} Sample gives {values[i]} and Fill {filled[i]}.");
        }
    }

    private static bool Close<T>(T a, T b, double tolerance)
        where T : struct, INumber<T> =>
        tolerance == 0 ? a == b && T.IsNegative(a) == T.IsNegative(b) : double.CreateChecked(T.Abs(a - b)) <= tolerance;

    private static T? TrySample<T>(ISampler<T> sampler, ulong word, out string refusal)
        where T : struct
    {
        refusal = "";
        try
        {
            return sampler.Sample(ScriptedWords.Rng(word));
        }
        catch (SamplingException exception)
        {
            refusal = $"throws \"{exception.Message}\"";
            return null;
        }
    }

    private static IEnumerable<ulong> RandomWords(int count)
    {
        var rng = new Rng(1);
        return Enumerable.Range(0, count).Select(_ => rng.NextUInt64());
    }
}
