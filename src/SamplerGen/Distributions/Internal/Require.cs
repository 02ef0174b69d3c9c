using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>Checks of constructor arguments. Each is written so that NaN fails it, and names the parameter.</summary>
internal static class Require
{
    public static double Finite(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        That(value, double.IsFinite(value), "must be finite", name);

    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        That(value, value is > 0 and <= double.MaxValue, "must be positive and finite", name);

    public static double NotNegative(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        That(value, value is >= 0 and <= double.MaxValue, "must be finite and not negative", name);

    public static double Probability(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        That(value, value is >= 0 and <= 1, "must be between 0 and 1", name);

    public static BigInteger InRange(BigInteger value, BigInteger min, BigInteger max, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value >= min && value <= max ? value : That(value, false, string.Create(CultureInfo.InvariantCulture, $"must be from {min} to {max}"), name);

    /// <summary>Refuses a parameter for which the value of greatest magnitude, <paramref name="extreme"/>, overflows.</summary>
    public static double NoOverflow(double value, double extreme, [CallerArgumentExpression(nameof(value))] string name = "") =>
        That(value, Math.Abs(extreme) <= double.MaxValue * (1 - 1e-12), "must keep the values within the range of a double", name);

    /// <summary>Returns the value if the condition holds. The requirement reads "must ...".</summary>
    public static T That<T>(T value, bool holds, string requirement, [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (!holds)
        {
            Fail(value, requirement, name);
        }

        return value;
    }

    [DoesNotReturn]
    private static void Fail<T>(T value, string requirement, string name) =>
        throw new ArgumentOutOfRangeException(name, string.Create(CultureInfo.InvariantCulture, $"{name} {requirement}, but it is {value}."));
}
