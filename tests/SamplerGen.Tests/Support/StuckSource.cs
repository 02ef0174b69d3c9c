namespace SamplerGen.Tests.Support;

/// <summary>A broken engine, which gives one word for ever.</summary>
internal sealed class StuckSource(ulong word) : IBitSource
{
    public void Fill(Span<ulong> words) => words.Fill(word);
}
