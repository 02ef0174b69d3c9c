namespace SamplerGen.CompilerServices;

/// <summary>
/// What a table is built from. The compiler backs it with a formula tree and the library with generated code,
/// so one builder serves both. A builder's work is limited by counts, never by time.
/// </summary>
internal abstract class TableInput
{
    /// <summary>The lower end of the support. For integers it is whole, and within the range of their type.</summary>
    public double Min { get; init; }

    /// <summary>The upper end of the support, not below <see cref="Min"/>.</summary>
    public double Max { get; init; }

    /// <summary>Whether the support goes on below <see cref="Min"/>, where the integer type cannot follow.</summary>
    public bool IsCutBelow { get; init; }

    /// <summary>Whether the support goes on above <see cref="Max"/>, where the integer type cannot follow.</summary>
    public bool IsCutAbove { get; init; }

    public bool IsInteger { get; init; }

    /// <summary>Whether the function is a logarithm.</summary>
    public bool IsLog { get; init; }

    /// <summary>Whether the function is a CDF instead of a density.</summary>
    public bool IsCdf { get; init; }

    /// <summary>The user's hint of where the mass is, or NaN.</summary>
    public double Center { get; init; } = double.NaN;

    /// <summary>The u-error allowed.</summary>
    public double Tolerance { get; init; }

    /// <summary>A side of the ratio-of-uniforms box, or NaN if it is to be found.</summary>
    public double UMax { get; init; } = double.NaN;

    /// <inheritdoc cref="UMax"/>
    public double VMin { get; init; } = double.NaN;

    /// <inheritdoc cref="UMax"/>
    public double VMax { get; init; } = double.NaN;

    /// <summary>Whether the formula is readable, so that <see cref="Over"/> says something.</summary>
    public bool HasRange { get; init; }

    /// <summary>Whether <see cref="SlopeAt"/> may be called.</summary>
    public bool HasSlope { get; init; }

    /// <summary>The function as the user wrote it, at a point of the support. An integer overflow in it gives NaN.</summary>
    public abstract double At(double x);

    /// <summary>Encloses the function over a range, by plain interval arithmetic.</summary>
    public abstract Interval Over(Interval x);

    /// <summary>The derivative of the function.</summary>
    public abstract double SlopeAt(double x);

    /// <summary>The part of a support that an integer type of so many bits can hold.</summary>
    public static (double Min, double Max) Whole(double min, double max, int bits) =>
        (Math.Max(Math.Ceiling(min), bits == 32 ? int.MinValue : long.MinValue), Math.Min(Math.Floor(max), bits == 32 ? int.MaxValue : long.MaxValue - 1023));
}
