using SamplerGen.Engines;

namespace SamplerGen.Tests.Engines;

/// <summary>One of each built-in engine. The saved fixtures were made from these, so their parameters must stay.</summary>
internal static class BuiltIn
{
    private static readonly Dictionary<string, Func<IBitSource>> Engines = new()
    {
        [nameof(InterleavedXoshiro)] = () => new InterleavedXoshiro(42, 1),
        [nameof(Pcg64)] = () => new Pcg64(42),
        [nameof(Philox)] = () => new Philox(42),
        [nameof(Mt19937)] = () => new Mt19937(42),
        [nameof(Mrg32k3a)] = () => new Mrg32k3a(),
        [nameof(LinearCongruential)] = () => new LinearCongruential(25214903917, 11, 1L << 48, 42),
        [nameof(MinStd)] = () => new MinStd(42),
        [nameof(MultipleRecursive)] = () => new MultipleRecursive([107374182, 0, 0, 0, 104480], int.MaxValue, [1, 2, 3, 4, 5]),
        [nameof(FeedbackShiftRegister)] = () => new FeedbackShiftRegister([13, 31], 0x2545F491),
    };

    public static TheoryData<string> Names => [.. Engines.Keys];

    public static IBitSource Create(string name) => Engines[name]();

    /// <summary>A generator on the named engine, from which some words have been taken.</summary>
    public static Rng After(string name, int words)
    {
        var rng = new Rng(Create(name));
        rng.NextBytes(new byte[words * sizeof(ulong)]);
        return rng;
    }
}
