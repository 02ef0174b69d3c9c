using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The parts of gamma and beta densities, in forms that do not cancel at large shapes.</summary>
internal static class GammaMath
{
    /// <summary>From this shape on, five terms of Stirling's series are right to 1e-16.</summary>
    public const double LargeShape = 16;

    /// <summary>Gamma values whose shapes sum to no more than this have a finite sum.</summary>
    public const double LargestTotal = 1e308;

    private const double SmallestNormal = 2.2250738585072014E-308;

    /// <summary>Half of the degrees of freedom, kept from rounding to 0.</summary>
    public static double ShapeOf(double freedom) => Math.Max(freedom / 2, double.Epsilon);

    /// <summary>t − t²/2 + t³/3 − log(1 + t), which is never negative.</summary>
    public static double LogRemainder(double t) => Math.Abs(t) < 1.0 / 128
        ? t * t * (t * t) * ((1.0 / 4) - (t * ((1.0 / 5) - (t * ((1.0 / 6) - (t * ((1.0 / 7) - (t * ((1.0 / 8) - (t * ((1.0 / 9) - (t / 10))))))))))))
        : t - ScalarMath.Log1P(t) - (t * t * (0.5 - (t * (1.0 / 3))));

    /// <summary>log(y^shape · e^−y / Γ(shape)), in the saddle-point form of Loader (2000) for a large shape.</summary>
    /// <param name="shape">Positive.</param>
    /// <param name="y">Positive, but for underflow or overflow.</param>
    /// <param name="logY">Its logarithm, which serves where <paramref name="y"/> has underflowed.</param>
    /// <param name="excess">y − shape, if the caller knows it better than by subtraction.</param>
    public static double LogKernel(double shape, double y, double logY, double? excess = null)
    {
        if (double.IsPositiveInfinity(y))
        {
            return double.NegativeInfinity;
        }

        if (shape < LargeShape)
        {
            return (shape * (y >= SmallestNormal ? ScalarMath.Log(y) : logY)) - y - SpecialMath.LogGamma(shape);
        }

        double t = (excess ?? (y - shape)) / shape, ratio = y / shape, logShape = ScalarMath.Log(shape), s = 1 / (shape * shape);
        double deviance = Math.Abs(t) < 0.5 ? (t * t * (0.5 - (t / 3))) + LogRemainder(t)
            : t - (ratio >= SmallestNormal ? ScalarMath.Log(ratio) : logY - logShape);
        double stirling = ((1.0 / 12) - (s * ((1.0 / 360) - (s * ((1.0 / 1260) - (s * ((1.0 / 1680) - (s / 1188)))))))) / shape;
        return (0.5 * logShape) - (SpecialMath.StirlingConstant + 0.5) - stirling - (shape * deviance);
    }

    /// <summary>The log density of the gamma distribution.</summary>
    public static double LogDensity(double shape, double rate, double x)
    {
        if (x <= 0)
        {
            return x < 0 ? double.NegativeInfinity : LogDensityAtZero(shape, ScalarMath.Log(rate));
        }

        double logX = ScalarMath.Log(x);
        return LogKernel(shape, rate * x, ScalarMath.Log(rate) + logX) - logX;
    }

    /// <summary>
    /// The log density of the Dirichlet distribution at shares that sum to 1: that of independent gamma values of rate
    /// <paramref name="total"/>, the sum of the shapes, given that their sum is 1. A shape of 0 must have a share of 0.
    /// </summary>
    public static double LogDensityOfShares(ReadOnlySpan<double> shapes, double total, ReadOnlySpan<double> shares)
    {
        int top = 0;
        for (int i = 0; i < shapes.Length; i++)
        {
            top = shapes[i] > shapes[top] ? i : top;
            if (shares[i] < 0 || (shares[i] == 0 ? shapes[i] > 1 : shapes[i] == 0))
            {
                return double.NegativeInfinity;
            }
        }

        double logTotal = ScalarMath.Log(total), sum = -LogKernel(total, total, logTotal), excess = 0;
        for (int i = 0; i < shapes.Length; i++)
        {
            if (i != top && shapes[i] > 0)
            {
                sum += LogDensity(shapes[i], total, shares[i]);
                excess += shapes[i] - (total * shares[i]);
            }
        }

        // The share of the largest shape may have rounded to 1, so its distance from its mean is taken from the others.
        double share = shares[top], logShare = ScalarMath.Log(share);
        return sum + (share == 0 ? LogDensityAtZero(shapes[top], logTotal) : LogKernel(shapes[top], total * share, logTotal + logShare, excess) - logShare);
    }

    /// <summary>The limit at 0 of a log density that goes as x^(shape − 1), and is <paramref name="atShapeOne"/> for shape 1.</summary>
    public static double LogDensityAtZero(double shape, double atShapeOne) =>
        shape < 1 ? double.PositiveInfinity : shape > 1 ? double.NegativeInfinity : atShapeOne;

    /// <summary>The log density of a distribution that has one value.</summary>
    public static double LogPointMass(double value, double x) =>
        x == value ? double.PositiveInfinity : double.IsNaN(x) ? x : double.NegativeInfinity;
}
