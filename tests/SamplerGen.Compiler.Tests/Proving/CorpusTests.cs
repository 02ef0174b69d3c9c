using Xunit.Abstractions;

namespace SamplerGen.Compiler.Tests.Proving;

/// <summary>Textbook pairs of density and envelope, with C just above and just below the supremum that mpmath finds.</summary>
public sealed class CorpusTests(ITestOutputHelper output)
{
    [Fact]
    public async Task Just_above_the_supremum_95_percent_are_proved_and_none_is_refused()
    {
        var (build, verdicts) = await Verdict.OfAsync(CorpusPair.All, 1.001);

        Check(verdicts, "proved", verdict => verdict.IsProved, "with an error or a warning", verdict => verdict.StopsOrWarns);
        build.AssertCompiles();
    }

    [Fact]
    public async Task Just_below_the_supremum_95_percent_are_refuted_and_none_is_proved()
    {
        var (_, verdicts) = await Verdict.OfAsync(CorpusPair.All, 0.999);

        // Every pair has a finite supremum, so SMP012 is as false as a proof.
        Check(verdicts, "refuted", verdict => verdict.IsRefuted,
            "proved, or said to have no bound", verdict => verdict.IsProved || verdict.Diagnostics.Any(diagnostic => diagnostic.Id == "SMP012"));
    }

    private void Check(Verdict[] verdicts, string right, Func<Verdict, bool> isRight, string wrong, Func<Verdict, bool> isWrong)
    {
        Verdict[] missed = [.. verdicts.Where(verdict => !isRight(verdict))], faults = [.. verdicts.Where(isWrong)];
        string report = $"{missed.Length} of {verdicts.Length} not {right}:\n{string.Join('\n', missed.AsEnumerable())}\n\n{faults.Length} {wrong}:\n{string.Join('\n', faults.AsEnumerable())}";
        output.WriteLine(report);

        Assert.True(verdicts.Length >= 80 && missed.Length <= 0.05 * verdicts.Length && faults.Length == 0, report);
    }
}
