namespace SamplerGen.Formulas;

/// <summary>What a node of the formula tree computes. A function has the name of its routine in the run-time library.</summary>
public enum Op
{
    Constant,
    Argument,

    /// <summary>A field, auto-property or constructor parameter, read once for each call of the sampler.</summary>
    Input,

    /// <summary>User code that the tree does not cover. Its first operand says whether it is reached; if not, its value is 0.</summary>
    Opaque,

    // Conditions.
    True,
    False,
    Less,
    LessOrEqual,
    Equal,
    And,
    Or,
    Not,

    // Exact, or correctly rounded, and cheap in a vector register.
    Select,
    Negate,
    Add,
    Subtract,
    Multiply,
    Divide,
    Abs,
    Sqrt,
    Floor,
    Ceiling,
    Truncate,
    Round,
    RoundToSingle,
    Min,
    Max,
    CopySign,

    /// <summary>C#'s <c>%</c>.</summary>
    Remainder,

    // ScalarMath.
    Log,
    Log2,
    Log10,
    Log1P,
    Exp,
    ExpM1,
    Pow,
    Cbrt,
    Hypot,
    Sin,
    Cos,
    Tan,
    SinPi,
    CosPi,
    TanPi,
    Asin,
    Acos,
    Atan,
    Atan2,
    Sinh,
    Cosh,
    Tanh,
    Asinh,
    Acosh,
    Atanh,

    // SpecialMath.
    Gamma,
    LogGamma,
    LogFactorial,
    Beta,
    LogBeta,
    Erf,
    Erfc,
    NormalCdf,
    NormalQuantile,

    // ScalarMath again. Only derivatives hold these.
    Digamma,
    Trigamma,
}

/// <summary>The groups into which <see cref="Op"/> is ordered.</summary>
public static class OpGroups
{
    public static bool IsCondition(this Op op) => op is >= Op.True and <= Op.Not;

    /// <summary>Whether the library has a routine of this name, costly enough for a pass of its own.</summary>
    public static bool IsFunction(this Op op) => op >= Op.Log;

    public static bool IsSpecialFunction(this Op op) => op is >= Op.Gamma and <= Op.NormalQuantile;
}
