namespace SamplerGen.Tests.Support;

/// <summary>Gives chosen words first, and then those of a working engine.</summary>
internal sealed class ScriptedSource(params ulong[] script) : IBitSource
{
    private readonly Rng rest = new(1);
    private int next;

    /// <summary>The word whose uniform is within 2^-53 of <paramref name="u"/>.</summary>
    public static ulong WordFor(double u) => (ulong)Math.ScaleB(u, 52) << 12;

    /// <summary>A generator whose first uniforms are within 2^-53 of the given ones.</summary>
    public static Rng WithUniforms(params double[] uniforms) => new(new ScriptedSource([.. uniforms.Select(WordFor)]));

    public void Fill(Span<ulong> words)
    {
        foreach (ref ulong word in words)
        {
            word = next < script.Length ? script[next++] : rest.NextUInt64();
        }
    }
}
