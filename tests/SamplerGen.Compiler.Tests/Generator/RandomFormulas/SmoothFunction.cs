namespace SamplerGen.Compiler.Tests.Generator.RandomFormulas;

/// <summary>A transcendental function on a box where it is well conditioned.</summary>
/// <param name="Name">The method.</param>
/// <param name="Low">The least value of each argument.</param>
/// <param name="High">The greatest value of each argument.</param>
/// <param name="Magnitude">A bound on |f| in the box.</param>
/// <param name="Slope">A bound on the size of each partial derivative in the box.</param>
/// <param name="Arity">The number of arguments.</param>
internal sealed record SmoothFunction(string Name, double Low, double High, double Magnitude, double Slope, int Arity = 1)
{
    private static readonly SmoothFunction[] OnMathAndDouble =
    [
        new("Exp", -3, 1, 2.8, 2.8),
        new("Log", 0.25, 4, 1.4, 4),
        new("Log2", 0.25, 4, 2, 5.8),
        new("Log10", 0.25, 4, 0.61, 1.8),
        new("Log", 2, 4, 2, 1.5, Arity: 2),
        new("Pow", 0.5, 2, 4, 4, Arity: 2),
        new("Sqrt", 0.25, 4, 2, 1),
        new("Cbrt", 0.125, 8, 2, 1.4),
        new("Sin", -10, 10, 1, 1),
        new("Cos", -10, 10, 1, 1),
        new("Tan", -1.2, 1.2, 2.6, 7.7),
        new("Asin", -0.9, 0.9, 1.2, 2.3),
        new("Acos", -0.9, 0.9, 2.7, 2.3),
        new("Atan", -5, 5, 1.4, 1),
        new("Atan2", 0.5, 4, 1.5, 1, Arity: 2),
        new("Sinh", -2, 2, 3.7, 3.8),
        new("Cosh", -2, 2, 3.8, 3.7),
        new("Tanh", -4, 4, 1, 1),
        new("Asinh", -4, 4, 2.1, 1),
        new("Acosh", 1.25, 5, 2.3, 1.4),
        new("Atanh", -0.8, 0.8, 1.1, 2.8),
    ];

    public static IReadOnlyList<SmoothFunction> All { get; } =
    [
        .. OnMathAndDouble.Select(function => function with { Name = "Math." + function.Name }),
        .. OnMathAndDouble.Select(function => function with { Name = "double." + function.Name }),
        new("double.Exp2", -3, 2, 4, 2.8),
        new("double.Exp10", -2, 0.5, 3.2, 7.3),
        new("double.ExpM1", -1, 1, 1.8, 2.8),
        new("double.LogP1", -0.5, 2, 1.1, 2),
        new("double.SinPi", -2, 2, 1, 3.2),
        new("double.CosPi", -2, 2, 1, 3.2),
        new("double.TanPi", -0.3, 0.3, 1.4, 9.1),
        new("double.Hypot", -2, 2, 2.9, 1, Arity: 2),
        new("SpecialMath.Gamma", 0.5, 3, 2, 3.5),
        new("SpecialMath.LogGamma", 0.5, 5, 3.2, 2),
        new("SpecialMath.Beta", 1, 3, 1, 1, Arity: 2),
        new("SpecialMath.LogBeta", 1, 3, 3.5, 1.9, Arity: 2),
        new("SpecialMath.Erf", -3, 3, 1, 1.2),
        new("SpecialMath.Erfc", -3, 3, 2, 1.2),
        new("SpecialMath.NormalCdf", -4, 4, 1, 0.4),
        new("SpecialMath.NormalQuantile", 0.05, 0.95, 1.7, 9.7),
        new("SpecialMath.Log1P", -0.5, 2, 1.1, 2),
        new("SpecialMath.ExpM1", -1, 1, 1.8, 2.8),
    ];

    /// <summary>A call with holes for its arguments, in the notation of <see cref="Grammar"/>.</summary>
    public string Template => $"{Name}({string.Join(", ", Enumerable.Repeat("#d", Arity))})";
}
