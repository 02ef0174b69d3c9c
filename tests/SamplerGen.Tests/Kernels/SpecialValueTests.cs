using System.Globalization;
using System.Numerics;
using SamplerGen.CompilerServices;

namespace SamplerGen.Tests.Kernels;

public class SpecialValueTests
{
    public static TheoryData<string> NamesInSystemMath => [.. Elementary.Names.Where(name => typeof(Math).GetMember(name).Length > 0)];

    [Theory]
    [MemberData(nameof(NamesInSystemMath))]
    public void Edges_agree_with_System_Math(string name)
    {
        var ours = Elementary.Find(typeof(ScalarMath), name);
        var theirs = Elementary.Find(typeof(Math), name);
        foreach (double x in Elementary.Edges)
        {
            foreach (double y in Elementary.IsBinary(name) ? Elementary.Edges : [0])
            {
                (double expected, double actual) = (theirs(x, y), ours(x, y));

                // Accuracy has its own test. This one is for signs, overflow, underflow and domains.
                double ulps = name == "Pow" ? 4096 : 8;
                bool close = double.IsFinite(expected) && double.IsNegative(expected) == double.IsNegative(actual)
                    && x != 0 && double.IsFinite(x) && double.IsFinite(y) && Math.Abs(actual - expected) <= ulps * Elementary.Ulp(expected);
                if (!close && !Elementary.SameBits(expected, actual))
                {
                    Assert.Fail($"{name}({x:R}, {y:R}) is {actual:R}, not {expected:R}");
                }
            }
        }
    }

    [Theory]
    [InlineData("Log1P", -0.0, -0.0)]
    [InlineData("Log1P", double.Epsilon, double.Epsilon)]
    [InlineData("Log1P", -1, double.NegativeInfinity)]
    [InlineData("Log1P", -2, double.NaN)]
    [InlineData("Log1P", double.PositiveInfinity, double.PositiveInfinity)]
    [InlineData("ExpM1", -0.0, -0.0)]
    [InlineData("ExpM1", double.Epsilon, double.Epsilon)]
    [InlineData("ExpM1", double.NegativeInfinity, -1)]
    [InlineData("ExpM1", 709.79, double.PositiveInfinity)]
    [InlineData("ExpM1", double.NaN, double.NaN)]
    [InlineData("SinPi", 1, 0.0)]
    [InlineData("SinPi", -1, -0.0)]
    [InlineData("SinPi", 1e300, 0.0)]
    [InlineData("SinPi", 1.5, -1)]
    [InlineData("SinPi", double.PositiveInfinity, double.NaN)]
    [InlineData("CosPi", 0.5, 0.0)]
    [InlineData("CosPi", -1.5, 0.0)]
    [InlineData("CosPi", 9007199254740991, -1)]
    [InlineData("TanPi", 0.5, double.PositiveInfinity)]
    [InlineData("TanPi", 1.5, double.NegativeInfinity)]
    [InlineData("TanPi", 1, -0.0)]
    [InlineData("Exp", 0, 1)]
    [InlineData("Exp", -745, double.Epsilon)]
    [InlineData("Exp", -746, 0)]
    [InlineData("Log", 1, 0)]
    [InlineData("Acos", 1, 0)]
    [InlineData("Acos", -1, Math.PI)]
    [InlineData("Atan", 1, Math.PI / 4)]
    public void A_special_value_is_that_of_IEEE_754(string name, double x, double expected) =>
        Assert.True(Elementary.SameBits(expected, Elementary.Find(typeof(ScalarMath), name)(x, 0)));

    [Theory]
    [InlineData(3, -4, 5)]
    [InlineData(-0.0, -0.0, 0)]
    [InlineData(3 * double.Epsilon, 4 * double.Epsilon, 5 * double.Epsilon)]
    [InlineData(double.MaxValue, 1, double.MaxValue)]
    [InlineData(double.MaxValue, double.MaxValue, double.PositiveInfinity)]
    [InlineData(double.NaN, double.NegativeInfinity, double.PositiveInfinity)]
    [InlineData(double.NaN, 1, double.NaN)]
    public void Hypot_has_the_special_values_of_IEEE_754(double x, double y, double expected) =>
        Assert.True(Elementary.SameBits(expected, ScalarMath.Hypot(x, y)));

    // The double closest to a multiple of π/2 (Muller, Elementary Functions); the value is mpmath's.
    [Fact]
    public void The_hardest_angle_is_reduced_exactly() =>
        Assert.Equal(-4.687165924254628e-19, ScalarMath.Cos(Math.ScaleB(6381956970095103, 797)), 2e-34);

    [Fact]
    public void Powers_of_two_are_exact()
    {
        for (int k = -1074; k <= 1023; k++)
        {
            double power = Math.ScaleB(1, k);
            Assert.Equal(power, ScalarMath.Pow(2, k));
            Assert.Equal(power, ScalarMath.Pow(0.5, -k));
            Assert.Equal(power, ScalarMath.Pow(4, k / 2.0));
            Assert.Equal(k % 2 == 0 ? power : -power, ScalarMath.Pow(-2, k));
            Assert.Equal(k, ScalarMath.Log2(power));
        }

        Assert.Equal(double.Epsilon, ScalarMath.Pow(Math.ScaleB(1, 537), -2));
    }

    [Fact]
    public void Integer_powers_that_a_double_holds_are_exact()
    {
        for (int x = -300; x <= 300; x++)
        {
            for (int y = 0; y <= 100; y++)
            {
                var power = BigInteger.Pow(x, y);
                if (new BigInteger((double)power) == power)
                {
                    Assert.Equal((double)power, ScalarMath.Pow(x, y));
                    Assert.Equal(Math.ScaleB((double)power, -10 * y), ScalarMath.Pow(x / 1024.0, y));
                }
            }
        }
    }

    [Fact]
    public void Log10_is_exact_on_powers_of_ten() =>
        Assert.All(Enumerable.Range(-307, 616), k => Assert.Equal(k, ScalarMath.Log10(double.Parse($"1e{k}", CultureInfo.InvariantCulture))));

    [Fact]
    public void Cbrt_is_exact_on_cubes()
    {
        for (double root = 1; root * root * root < 1L << 53; root++)
        {
            Assert.Equal(-root, ScalarMath.Cbrt(-root * root * root));
        }
    }
}
