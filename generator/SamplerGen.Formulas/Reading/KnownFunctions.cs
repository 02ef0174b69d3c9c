using Microsoft.CodeAnalysis;

namespace SamplerGen.Formulas;

/// <summary>The library methods that the tree covers.</summary>
internal static class KnownFunctions
{
    private static readonly Dictionary<string, Op> SystemOps = ByName(
        Op.Abs, Op.Sqrt, Op.Floor, Op.Ceiling, Op.Truncate, Op.Round, Op.Log, Op.Log2, Op.Log10, Op.Exp, Op.ExpM1, Op.Cbrt, Op.Sin, Op.Cos, Op.Tan,
        Op.SinPi, Op.CosPi, Op.TanPi, Op.Asin, Op.Acos, Op.Atan, Op.Sinh, Op.Cosh, Op.Tanh, Op.Asinh, Op.Acosh, Op.Atanh);

    private static readonly Dictionary<string, Op> SystemPairOps = ByName(Op.Min, Op.Max, Op.CopySign, Op.Pow, Op.Hypot, Op.Atan2);

    private static readonly Dictionary<string, Op> SpecialOps = ByName(
        Op.Gamma, Op.LogGamma, Op.LogFactorial, Op.Beta, Op.LogBeta, Op.Erf, Op.Erfc, Op.NormalCdf, Op.NormalQuantile, Op.Log1P, Op.ExpM1);

    private static readonly Dictionary<string, Op> MathNetOps = new(ByName(Op.Gamma, Op.Beta, Op.Erf, Op.Erfc))
    {
        ["GammaLn"] = Op.LogGamma,
        ["BetaLn"] = Op.LogBeta,
    };

    /// <summary>Whether a method is one of <c>Math</c>, <c>MathF</c> or a number type's own static methods.</summary>
    public static bool IsSystemMath(IMethodSymbol method) => method.IsStatic
        && (method.ContainingType.AsNumber() is not null || method.ContainingType.IsNamed("System", "Math") || method.ContainingType.IsNamed("System", "MathF"));

    /// <summary>Whether a method belongs to a library of which the tree covers some.</summary>
    public static bool IsLibrary(IMethodSymbol method) => IsSystemMath(method) || OpsOf(method.ContainingType) is not null;

    /// <summary>The tree for a call with real arguments, or null if the method is not covered.</summary>
    public static Expr? Apply(IMethodSymbol method, Expr[] arguments)
    {
        if (OpsOf(method.ContainingType) is { } ops)
        {
            return ops.TryGetValue(method.Name, out Op special) ? Expr.Make(special, arguments) : null;
        }

        return arguments switch
        {
            [var x] => SystemOps.TryGetValue(method.Name, out Op op) ? Expr.Make(op, x) : Derived(method.Name, x),
            [var x, var y] => SystemPairOps.TryGetValue(method.Name, out Op op) ? Expr.Make(op, x, y) : Derived(method.Name, x, y),
            [var a, var b, var t] when method.Name == "Lerp" => (a * (1.0 - t)) + (b * t),
            _ => null,
        };
    }

    private static Expr? Derived(string name, Expr x) => name switch
    {
        "LogP1" => Expr.Make(Op.Log1P, x),
        "Log2P1" => Expr.Make(Op.Log1P, x) / Expr.Make(Op.Log, 2.0),
        "Log10P1" => Expr.Make(Op.Log1P, x) / Expr.Make(Op.Log, 10.0),
        "Exp2" => Expr.Make(Op.Pow, 2.0, x),
        "Exp10" => Expr.Make(Op.Pow, 10.0, x),
        "Exp2M1" => Expr.Make(Op.Pow, 2.0, x) - 1.0,
        "Exp10M1" => Expr.Make(Op.Pow, 10.0, x) - 1.0,
        "AsinPi" => Expr.Make(Op.Asin, x) / Math.PI,
        "AcosPi" => Expr.Make(Op.Acos, x) / Math.PI,
        "AtanPi" => Expr.Make(Op.Atan, x) / Math.PI,
        "DegreesToRadians" => x * Math.PI / 180.0,
        "RadiansToDegrees" => x * 180.0 / Math.PI,
        "IsNaN" => !Expr.Equal(x, x),
        "IsFinite" => Expr.Make(Op.Abs, x) < double.PositiveInfinity,
        "IsInfinity" => Expr.Equal(Expr.Make(Op.Abs, x), double.PositiveInfinity),
        "IsPositiveInfinity" => Expr.Equal(x, double.PositiveInfinity),
        "IsNegativeInfinity" => Expr.Equal(x, double.NegativeInfinity),
        "IsInteger" => Expr.Equal(x - Expr.Make(Op.Floor, x), 0.0),
        _ => null,
    };

    private static Expr? Derived(string name, Expr x, Expr y) => name switch
    {
        "Log" => Expr.Select(Expr.Equal(y, 1.0), double.NaN, Expr.Make(Op.Log, x) / Expr.Make(Op.Log, y)),
        "Atan2Pi" => Expr.Make(Op.Atan2, x, y) / Math.PI,
        _ => null,
    };

    private static Dictionary<string, Op>? OpsOf(INamedTypeSymbol type) =>
        type.IsNamed("SamplerGen", "SpecialMath") ? SpecialOps : type.IsNamed("MathNet.Numerics", "SpecialFunctions") ? MathNetOps : null;

    private static Dictionary<string, Op> ByName(params Op[] ops) => ops.ToDictionary(op => op.ToString());
}
