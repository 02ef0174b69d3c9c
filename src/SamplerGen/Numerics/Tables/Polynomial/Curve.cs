namespace SamplerGen.CompilerServices.Quantiles;

/// <summary>A CDF that runs from 0 to 1, ready to be inverted.</summary>
internal abstract class Curve
{
    /// <summary>Rising ranges that hold all the mass. No row crosses from one to the next.</summary>
    public List<(double A, double B)> Pieces { get; } = [];

    /// <summary>Rising points that crowd where the curve has fine detail. Rows are checked at them.</summary>
    public List<double> Knots { get; } = [];

    /// <summary>Whether the pieces may still hold gaps and atoms.</summary>
    public abstract bool IsRaw { get; }

    public abstract double At(double x);
}
