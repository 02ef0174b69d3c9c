using System.Globalization;
using SamplerGen.CompilerServices;
using Xunit.Abstractions;

namespace SamplerGen.Tests.Kernels;

/// <summary>Compares with mpmath, through the table that scripts/elementary_reference.py makes.</summary>
public class AccuracyTests(ITestOutputHelper output)
{
    private static readonly ILookup<string, Row> Table = File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Kernels", "elementary.tsv"))
        .Select(line => line.Split('\t'))
        .ToLookup(cells => cells[0], cells => new Row(Parse(cells[1]), Parse(cells[2]), Parse(cells[3]), Parse(cells[4])));

    // SpecialAccuracyTests has the two polygammas.
    public static TheoryData<string> Names => [.. Elementary.Names.Except([nameof(ScalarMath.Digamma), nameof(ScalarMath.Trigamma)])];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_error_is_within_its_bound(string name)
    {
        var function = Elementary.Find(typeof(ScalarMath), name);
        Assert.True(Table[name].Count() > 100);
        foreach (var range in Table[name].GroupBy(row => name == "Pow" ? ExponentRange(row.Y) : ""))
        {
            output.WriteLine($"worst {name}{range.Key}: {range.Max(row => row.Error(function)):F2} ulp");
        }

        Assert.All(Table[name], row => Assert.InRange(row.Error(function), 0, Bound(name, row)));
    }

    [Fact]
    public void A_function_that_is_four_ulps_out_is_caught() =>
        Assert.Contains(Table["Log"], row => row.Error((x, _) => ScalarMath.Log(x) + (4 * Elementary.Ulp(row.Nearest))) > Bound("Log", row));

    private static double Bound(string name, Row row) => name switch
    {
        "Cbrt" => 0.51,
        "Log" or "Exp" or "Sin" or "Cos" or "Hypot" => 2,
        "Pow" when Math.Abs(row.Y) <= 33 => 2 + (1.5 * Math.Abs(row.Y)),
        "Pow" => 2 + (5 * Math.Abs(row.Y) * Math.Min(Math.Abs(Math.Log(row.X)), 0.35)),
        _ => 4,
    };

    private static string ExponentRange(double y) => Math.Abs(y) switch
    {
        <= 1 => ", |y| to 1",
        <= 4 => ", |y| to 4",
        <= 33 => ", |y| to 33",
        _ => ", larger |y|",
    };

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private sealed record Row(double X, double Y, double Nearest, double RestInUlps)
    {
        public double Error(Func<double, double, double> function) => Math.Abs(((function(X, Y) - Nearest) / Elementary.Ulp(Nearest)) - RestInUlps);
    }
}
