using System.Runtime.CompilerServices;
using DiffEngine;
using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.Generator;

/// <summary>Whole generated files. To accept a change, read the .received.cs file and rename it to .verified.cs.</summary>
public sealed class SnapshotTests
{
    static SnapshotTests() => DiffRunner.Disabled = true;

    [Fact]
    public Task Inverse() => Snapshot("""
        namespace Insurance;

        /// <summary>Pareto.</summary>
        [InverseTransform(nameof(InverseCdf))]
        public partial class ClaimSize(double shape, double scale)
        {
            double InverseCdf(double u) => scale * Math.Pow(1 - u, -1 / shape);
        }
        """);

    [Fact]
    public Task Rejection() => Snapshot("""
        /// <summary>Gamma under an exponential envelope.</summary>
        [AcceptanceRejection(nameof(Density),
            Envelope = nameof(Envelope), EnvelopeInverseCdf = nameof(EnvelopeInverseCdf), C = 1.2)]
        [Support(0, double.PositiveInfinity)]
        public partial class RepairTime
        {
            const double Shape = 1.3, Rate = 5.6;

            static double Density(double x) =>
                Math.Pow(Rate, Shape) * Math.Pow(x, Shape - 1) * Math.Exp(-Rate * x) / SpecialMath.Gamma(Shape);
            static double Envelope(double x) => 4 * Math.Exp(-4 * x);
            static double EnvelopeInverseCdf(double u) => -Math.Log(u) / 4;
        }
        """);

    [Fact]
    public Task Discrete() => Snapshot("""
        /// <summary>Geometric.</summary>
        [InverseTransform(nameof(InverseCdf))]
        public readonly partial record struct Trials(double P)
        {
            long InverseCdf(double u) => (long)Math.Ceiling(Math.Log(u) / Math.Log(1 - P));
        }
        """);

    [Fact]
    public Task OpaqueCall() => Snapshot("""
        /// <summary>A table below the median, and an exponential tail above it.</summary>
        [InverseTransform(nameof(InverseCdf))]
        public partial class Spliced(double[] table)
        {
            double InverseCdf(double u) => u < 0.5 ? Lookup(2 * u) : 10 - Math.Log(2 * (1 - u));

            double Lookup(double p)
            {
                int i = 0;
                while (i < table.Length - 1 && (i + 1.0) / table.Length < p)
                {
                    i++;
                }

                return table[i];
            }
        }
        """);

    private static async Task Snapshot(string source, [CallerMemberName] string name = "") =>
        await Verify(TestBuild.Of(source).AssertCompiles().GeneratedText, extension: "cs").UseDirectory("Snapshots").UseFileName(name);
}
