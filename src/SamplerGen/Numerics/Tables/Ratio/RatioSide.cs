namespace SamplerGen.CompilerServices;

/// <summary>A side of the box, as a function to maximise: the logarithm of √density, or of |x − shift| · √density on one side of the shift.</summary>
/// <param name="sign">0 for UMax, −1 for VMin and 1 for VMax.</param>
/// <param name="shift">The x at which v is 0.</param>
internal readonly struct RatioSide(int sign, double shift)
{
    public static RatioSide Top => default;

    public int Sign => sign;

    public string Name => sign == 0 ? "UMax" : sign < 0 ? "VMin" : "VMax";

    public double Reach(double x, double logDensity)
    {
        double distance = sign * (x - shift);
        return sign == 0 ? logDensity / 2 : distance > 0 ? (logDensity / 2) + ScalarMath.Log(distance) : double.NegativeInfinity;
    }
}
