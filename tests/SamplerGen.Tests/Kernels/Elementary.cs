using System.Reflection;
using SamplerGen.CompilerServices;

namespace SamplerGen.Tests.Kernels;

/// <summary>Finds the elementary functions by name, so that a test covers every one of them.</summary>
internal static class Elementary
{
    /// <summary>Values at which a function changes its method or its kind of result, their neighbours, and the negatives of all.</summary>
    public static readonly double[] Edges =
    [
        .. new[]
        {
            0, 1e-320, 2.2250738585072014e-308, 1e-300, 1e-160, 1e-150, 5.551115123125783e-17, 1e-9, 0.25, 0.41421356237309503, 0.5,
            0.7071067811865476, 1, 1.5, Math.PI / 2, 2, 2.414213562373095, 2.5, 3, Math.PI, 20, 32.5, 33, 34, 35, 40, 708, 709.782712893384, 710,
            710.4758600739439, 745, 746, 750, 1023, 1024, 1074, 1076, 1 << 20, 1L << 51, 1L << 52, 1L << 53, 1L << 60, 1e150, 1e160,
            1e300, double.MaxValue, double.NaN,
        }.SelectMany(x => new[] { Math.BitDecrement(x), x, Math.BitIncrement(x) }).SelectMany(x => new[] { x, -x }),
    ];

    public static IEnumerable<string> Names => typeof(ScalarMath).GetMethods(BindingFlags.Public | BindingFlags.Static).Select(method => method.Name);

    /// <summary>A public static function of one or two doubles; one of a single double ignores the second.</summary>
    public static Func<double, double, double> Find(Type owner, string name)
    {
        if (owner.GetMethod(name, [typeof(double)]) is not { } method)
        {
            return owner.GetMethod(name, [typeof(double), typeof(double)])!.CreateDelegate<Func<double, double, double>>();
        }

        var unary = method.CreateDelegate<Func<double, double>>();
        return (x, _) => unary(x);
    }

    public static bool IsBinary(string name) => typeof(ScalarMath).GetMethod(name, [typeof(double)]) is null;

    public static bool SameBits(double a, double b) =>
        BitConverter.DoubleToInt64Bits(a) == BitConverter.DoubleToInt64Bits(b) || (double.IsNaN(a) && double.IsNaN(b));

    public static double Ulp(double x) => Math.Max(double.Epsilon, Math.ScaleB(1, Math.Max(Math.ILogB(x), -1074) - 52));
}
