using CsCheck;
using static System.FormattableString;

namespace SamplerGen.Compiler.Tests.Generator.RandomFormulas;

/// <summary>
/// An expression with a running error bound (Higham, Accuracy and Stability of Numerical Algorithms, section 3.3).
/// Branches test exact values only, so the user's method and the generated code take the same ones.
/// </summary>
/// <param name="Code">The C#.</param>
/// <param name="Magnitude">A bound on the size of its value.</param>
/// <param name="Error">A bound on the difference between the user's method and the generated code.</param>
internal sealed record BoundedTerm(string Code, double Magnitude, double Error)
{
    // 2^-52. Two roundings of values no larger than m move them apart by at most Ulp · m.
    private const double Ulp = 1.0 / (1L << 52);

    // What the two implementations of a function may differ by, in ulps of its largest value on the box.
    private const double FunctionUlps = 16;

    /// <summary>Terms in u, at most <paramref name="depth"/> operations above the exact expressions of the grammar.</summary>
    public static Gen<BoundedTerm> Any(Grammar exact, int depth)
    {
        if (depth == 0)
        {
            return Gen.Frequency(
                (3, Gen.OneOf(new BoundedTerm("u", 1, 0), new BoundedTerm("(2 * u - 1)", 1, 0), new BoundedTerm("(1 - u)", 1, 0))),
                (1, Gen.OneOf(new BoundedTerm("scale", 2, 0), new BoundedTerm("0.7", 1, 0))),
                (1, exact.Fill("Tame(#d)", 2).Select(code => new BoundedTerm(code, 2, 0))));
        }

        var below = Any(exact, depth - 1);
        return Gen.Frequency(
            (6, Gen.Select(Gen.OneOf([.. SmoothFunction.All]), below, below, Call)),
            (1, Gen.Select(below, Gen.OneOf(-2, -1, -0.5, 0, 0.5, 1, 2, 3, 4, 1.0 / 3), Power)),
            (2, Gen.Select(below, below, Gen.OneOf("+", "-"), (a, b, sign) => Rounded($"({a.Code} {sign} {b.Code})", a.Magnitude + b.Magnitude, a.Error + b.Error))),
            (1, Gen.Select(below, below, Product)),
            (1, Gen.Select(below, below, (a, b) => Quotient(a, b.Into(1, 3)))),
            (1, Gen.Select(below, below, Gen.OneOf("Min", "Max"), (a, b, name) => Either($"Math.{name}({a.Code}, {b.Code})", a, b))),
            (2, Gen.Select(exact.Fill("#b", 1), below, below, (test, a, b) => Either($"({test} ? {a.Code} : {b.Code})", a, b))));
    }

    public static BoundedTerm Call(SmoothFunction function, BoundedTerm first, BoundedTerm second)
    {
        var arguments = new[] { first, second }.Take(function.Arity).Select(term => term.Into(function.Low, function.High)).ToList();
        return new(
            $"{function.Name}({string.Join(", ", arguments.Select(term => term.Code))})",
            function.Magnitude,
            function.Slope * arguments.Sum(term => term.Error) + FunctionUlps * Ulp * function.Magnitude);
    }

    // On [1/2, 2], |x^p| ≤ 2^|p| and the slope is at most |p| · 2^|p − 1|.
    private static BoundedTerm Power(BoundedTerm term, double p)
    {
        var x = term.Into(0.5, 2);
        double magnitude = Math.Pow(2, Math.Abs(p));
        return new(Invariant($"Math.Pow({x.Code}, {p:R})"), magnitude, Math.Abs(p) * Math.Pow(2, Math.Abs(p - 1)) * x.Error + FunctionUlps * Ulp * magnitude);
    }

    private static BoundedTerm Product(BoundedTerm a, BoundedTerm b) =>
        Rounded($"({a.Code} * {b.Code})", a.Magnitude * b.Magnitude, a.Magnitude * b.Error + b.Magnitude * a.Error);

    private static BoundedTerm Quotient(BoundedTerm a, BoundedTerm atLeastOne) =>
        Rounded($"({a.Code} / {atLeastOne.Code})", a.Magnitude, a.Error + a.Magnitude * atLeastOne.Error);

    private static BoundedTerm Either(string code, BoundedTerm a, BoundedTerm b) =>
        new(code, Math.Max(a.Magnitude, b.Magnitude), Math.Max(a.Error, b.Error));

    // Equal operands round alike, so an exact term stays exact.
    private static BoundedTerm Rounded(string code, double magnitude, double error) =>
        new(code, magnitude, error == 0 ? 0 : error + Ulp * magnitude);

    // Maps the term linearly to just inside [low, high], so that rounding cannot carry it out.
    private BoundedTerm Into(double low, double high)
    {
        double factor = 0.999 * (high - low) / 2 / Magnitude;
        var scaled = Rounded(Invariant($"{Code} * {factor:R}"), factor * Magnitude, factor * Error);
        return Rounded(Invariant($"({scaled.Code} + {(low + high) / 2:R}d)"), Math.Max(-low, high), scaled.Error);
    }
}
