namespace SamplerGen.Compiler.Tests.Support;

/// <summary>An engine that gives the listed words over and over.</summary>
internal sealed class ScriptedWords(IReadOnlyList<ulong> script) : IBitSource
{
    private int next;

    public static Rng Rng(params IReadOnlyList<ulong> script) => new(new ScriptedWords(script));

    public void Fill(Span<ulong> words)
    {
        foreach (ref ulong word in words)
        {
            word = script[next];
            next = (next + 1) % script.Count;
        }
    }
}
