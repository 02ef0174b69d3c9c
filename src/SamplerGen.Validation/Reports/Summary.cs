using System.Globalization;
using System.Xml.Linq;
using SamplerGen.Validation.Checks;

namespace SamplerGen.Validation;

/// <summary>The verdict of a report, and its table of tests.</summary>
/// <param name="outcomes">The tests that were run.</param>
/// <param name="envelopeFault">Where a rejection sampler's density is above C · envelope, if anywhere.</param>
internal sealed class Summary(IReadOnlyList<Outcome> outcomes, string? envelopeFault)
{
    public bool Passed => envelopeFault is null && outcomes.All(outcome => outcome.Passed);

    public static string Origin(ReportOptions options, string things) =>
        string.Create(CultureInfo.InvariantCulture, $"{options.Count:N0} {things} from seed {options.Seed}");

    public XElement?[] Head(ReportOptions options, string reference, string?[] notes)
    {
        Outcome[] failed = [.. outcomes.Where(outcome => !outcome.Passed)];
        string verdict = Passed ? $"Passed all {outcomes.Count} tests."
            : failed.Length > 0 ? $"Failed {failed.Length} of {outcomes.Count} {(outcomes.Count == 1 ? "test" : "tests")}. {failed[0].Detail}".TrimEnd()
            : "Failed: the density is above C · envelope.";
        return
        [
            new("p", $"{Origin(options, "values")}, against the {reference}."),
            Page.Verdict("p", Passed, verdict),
            .. notes.OfType<string>().Select(note => new XElement("p", Markup.Printable(note))),
        ];
    }

    public XElement Tests() => new(
        "section",
        new XElement("h2", "Tests"),
        Page.Table("tests", ["Test", "Statistic", "p-value", "Result", "What it saw"], outcomes.Select(Row)),
        new XElement("p", $"A test fails at a p-value so small that a right sampler fails at most one report in {Markup.Count((long)Math.Round(1 / Battery.FalseAlarmRate))}."));

    private static object[] Row(Outcome outcome) =>
    [
        outcome.Name, Markup.Number(outcome.Result.Statistic), outcome.Result.PValue == 0 ? "≈ 0" : Markup.Number(outcome.Result.PValue, 2),
        Page.Verdict("td", outcome.Passed, outcome.Passed ? "passed" : "failed"), outcome.Detail,
    ];
}
