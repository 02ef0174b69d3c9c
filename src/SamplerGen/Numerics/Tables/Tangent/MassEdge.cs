namespace SamplerGen.CompilerServices;

/// <summary>Where the mass ends on one side of the mode.</summary>
internal sealed class MassEdge
{
    private readonly ConcaveCurve curve;
    private readonly CurvePoint mode;

    public MassEdge(ConcaveCurve curve, CurvePoint mode, int direction)
    {
        (this.curve, this.mode, Direction) = (curve, mode, direction);
        CurvePoint inner = mode, outer = mode;
        for (double step = curve.Grain(mode.X); HasMass(outer) && outer.X != End; step *= 16)
        {
            outer = curve.At(mode.X + (direction * step));
            inner = HasMass(outer) ? outer : inner;
        }

        while (!IsNear(outer) && curve.CanSplit(inner.X, outer.X, out double middle))
        {
            CurvePoint probe = curve.At(middle);
            (inner, outer) = HasMass(probe) ? (probe, outer) : (inner, probe);
        }

        (Last, Beyond) = (IsNear(outer) ? outer : inner, outer);
    }

    public int Direction { get; }

    /// <summary>The end of the support.</summary>
    public double End => Direction < 0 ? curve.Min : curve.Max;

    /// <summary>The outermost point of the table.</summary>
    public CurvePoint Last { get; }

    /// <summary>The neighbour of <see cref="Last"/> if the curve breaks off there, or else that point itself.</summary>
    public CurvePoint Beyond { get; }

    /// <summary>Measures rounding noise, as the bend between points so close that the true curve is straight.</summary>
    public double MeasureNoise()
    {
        double reach = Math.Abs(Last.X - mode.X), from = mode.X + (Direction * 0.137 * reach), noise = 0;
        double step = Math.Max(1.03e-5 * reach, 2 * curve.Grain(from));
        CurvePoint a = curve.At(from), b = curve.At(from + (Direction * step));
        for (int i = 2; i < 18 && i * step < reach / 2; i++)
        {
            CurvePoint c = curve.At(from + (Direction * i * step));
            double bend = Math.Abs(ConcaveCurve.Sag(a, b, c));
            noise = bend > noise && bend < double.PositiveInfinity ? bend : noise;
            (a, b) = (b, c);
        }

        // Among few values, even neighbours show the true bend.
        return reach < 1e4 * step ? Math.Min(noise, 1e-5) : noise;
    }

    /// <summary>Throws unless the mass ends here for a good reason.</summary>
    public void Check()
    {
        if (curve.Top - Last.Y > ConcaveCurve.Negligible)
        {
            return;
        }

        TableInput input = curve.Input;
        bool isCut = Direction < 0 ? input.IsCutBelow || input.Min < End : input.IsCutAbove || input.Max > End;
        if (Last.X == End && isCut)
        {
            throw Last.Y < curve.Top
                ? new TableException(TableFault.Unservable, End, $"there is mass beyond x = {End}, where the range of the values ends. Use a wider type (long for int), or truncate with [Support].")
                : new TableException(TableFault.BadDensity, End, $"the density has no finite integral in the range of its type: it has not begun to fall at x = {End}. Check the formula and its parameters, or give [Support].");
        }

        if (Beyond.Y > double.MaxValue || (double.IsNaN(Beyond.Y) && (input.IsInteger || (Beyond.X != End && !FallsToZero()))))
        {
            throw ConcaveCurve.NotFinite(Beyond);
        }
    }

    // Only the logarithm of a vanishing density drops visibly within a thousand doubles.
    private bool FallsToZero() => curve.At(Last.X - (Direction * 1024 * curve.Grain(Last.X))).Y - Last.Y > 1e-3;

    private bool HasMass(CurvePoint point) => point.IsFinite && mode.Y - point.Y <= ConcaveCurve.Depth;

    private bool IsNear(CurvePoint point) => point.IsFinite && mode.Y - point.Y <= 2 * ConcaveCurve.Depth;
}
