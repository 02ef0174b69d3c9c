using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.HardSources;

/// <summary>Awkward names, settings and code in a formula, under every method attribute.</summary>
public sealed class FormulaTextTests
{
    private const string Two = "return [(new Subject(), 2)];";

    [Fact]
    public Task Using_directives_do_not_matter() => Matrix.RunAsync(
        "return [(new Subject(), 2), (new Closed(), 2)];",
        [
            """
            using static System.Math;
            using M = System.Math;
            using Real = double;
            $TAG partial class Subject(int one = 1) { $MORE Real F($ARG x) => $FORMULA(Sqrt(M.Abs(-4 * one)) + (int)(x / 100.0) + (one >> 3))$; }
            $TAG partial class Closed { $MORE static Real F($ARG x) => $FORMULA(Sqrt(M.Abs(-4)) + (int)(x / 100.0))$; }
            """,
        ]);

    [Fact]
    public Task The_latest_language_and_global_usings_do_not_matter() => Matrix.RunAsync(
        Two,
        ["$TAG partial class Subject { $MORE partial double Power { get; } partial double Power => 2; double F($ARG x) => $FORMULA(Abs(Power))$; }"],
        new BuildOptions(),
        once: "global using static System.Math; global using V = System.Version; global using Interval = System.TimeSpan;");

    [Fact]
    public Task Awkward_names_do_not_clash_with_generated_ones() => Matrix.RunAsync(
        "return [(new Subject(2, 1, 1, 1, 1, 1, 1, 1), 2), (new Shadows(), 3), (new Members(), 2), (new @class.@double<int, int, int, int>(), 2), (new λ(), 2)];",
        [
            """
            $TAG partial class Subject(double @double, double λ, double rng, double destination, double u, double block, double k0, double owner)
            {
                $MORE
                double Name => λ;
                double F($ARG x) => $FORMULA(@double * Name * rng * destination * u * block * k0 * global::System.Math.BitIncrement(owner))$;
            }
            static class Math { public static double Sqrt(double x) => x; }
            $TAG partial class Shadows
            {
                $MORE
                readonly double System, SamplerGen, Sg, Sys, V, power;
                public Shadows() => (System, SamplerGen, Sg, Sys, V, power) = (1, 1, 1, 1, 1, 9);
                double F($ARG x) { double power = Math.Sqrt(3) * System * SamplerGen * Sg * Sys * V * this.power / 9; return $FORMULA(power)$; }
            }
            $TAG partial class Members(double Density = 2, double Columns = 1, double Min = 1, double Max = 1, double source0 = 1, double last = 1, double Record = 1, double t0 = 1, double i = 1, double _ = 1, double value = 1, double Bound = 1)
            {
                $MORE
                static double @double(double @int) { for (;;) { return @int; } }
                double rng(double destination) { for (;;) { return destination * Min; } }
                double F($ARG x) => $FORMULA(Density * Columns * Min * Max * source0 * last * Record * t0 * i * _ * value * Bound + @double(0 * x) + rng(0 * x))$;
            }
            $TAG partial class λ { $MORE static double F($ARG x) => $FORMULA(2)$; }
            class Rng; class Span<T>; class Double; class ISampler<T>; class Sg; class Sys; class MethodImplAttribute; class V;
            """,
            "#pragma warning disable CS8981\nnamespace $NAME.@class; $TAG partial class @double<x, Name, rng, @int>(double power = 2) { $MORE double F($ARG x) => $FORMULA(power)$; }",
            "namespace $NAME.System { } namespace $NAME.SamplerGen { }",
        ]);

    [Fact]
    public Task Integer_and_float_arithmetic_mean_what_they_mean_in_CSharp() => Matrix.RunAsync(
        "return [(new Subject(), 2), (new Varying(), 2)];",
        [
            """
            $TAG partial class Subject(int one = 1, float big = 16777216)
            {
                $MORE
                double F($ARG x) => $FORMULA(2 + 1 / 2 + one / 2 + -3 * one % 2 + one + (big + 1 - big) + MathF.Floor(MathF.Sqrt(0.25f * one)))$;
            }
            $TAG partial class Varying
            {
                $MORE
                static double F($ARG x) => $FORMULA(2 + (int)x / 4 + ((float)x / 4 + 16777216f - 16777216f) + (MathF.Sqrt(2 + 0 * (float)x) == Math.Sqrt(2) ? 1 : 0))$;
            }
            """,
        ]);

    [Fact]
    public Task Code_that_the_tree_does_not_cover_is_still_right()
    {
        string[] members =
        [
            "double Power(double x) { double sum = 0; for (int i = 0; i < 4; i++) { sum += 0.5; } return sum + 0 * x; }",
            "double Power(double x) => Count(x, 2); double Count(double x, int n) => n == 0 ? 0 * x : 1 + Count(x, n - 1);",
            "double Power(double x) { if (x < 0 || x > 3) { throw new ArgumentOutOfRangeException(nameof(x)); } return 2; }",
            "readonly double[] table = [2, 2]; double Power(double x) { int i = (int)(8 * x) - 2; return i >= 0 && i < table.Length ? table[i] : 2; }",
            "static ReadOnlySpan<double> Table => [2, 2]; static double Power(double x) => (uint)(int)x < (uint)Table.Length ? Table[(int)x] * Table[^1] / 2 : 2;",
            "double Power(double x) => 2 + System.Numerics.Complex.Abs(new(0 * x, 0));",
            "double Power(double x) => 2 + (double)Math.Round((decimal)(0 * x), 2) + Math.Round(x / 1000, 1, MidpointRounding.ToZero) + (0 * x).CompareTo(0.0);",
            "readonly Func<double, double> two = x => 2; double Power(double x) => two(x);",
            "static double Sum(params double[] all) => all.Length; static double Or(double x, double? other = null) => other ?? 0 * x; double Power(double x) => Sum() + Or(x) + Or(other: 2, x: x);",
        ];
        return Matrix.RunAsync(
            $"return [{string.Join(", ", members.Select((_, i) => $"(new Subject{i}(), 2)"))}];",
            [string.Concat(members.Select((text, i) => $"$TAG partial class Subject{i} {{ $MORE {text} double F($ARG x) => $FORMULA(Power(x))$; }}\n"))]);
    }

    [Fact]
    public Task A_throw_that_is_reached_is_the_users_own() => Matrix.RunAsync(
        """
        foreach (Action<ISampler<$ARG>> draw in new Action<ISampler<$ARG>>[] { sampler => sampler.Sample(new Rng(1)), sampler => sampler.Fill(new Rng(1), new $ARG[300]) })
        {
            foreach (ISampler<$ARG> sampler in new ISampler<$ARG>[] { new Subject(-1), new Always() })
            {
                try { draw(sampler); throw new InvalidOperationException($"{sampler} did not throw."); } catch (FormatException) { }
            }
        }

        return [(new Subject(2), 2)];
        """,
        [
            """
            $TAG partial class Subject(double power) { $MORE double F($ARG x) => $FORMULA(power > 0 ? power : throw new FormatException())$; }
            $TAG partial class Always { $MORE static double F($ARG x) => throw new FormatException(); }
            """,
        ]);
}
