using SamplerGen.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>The mass, mean and variance of a smooth curve over a range. Quadrature keeps the digits that closed forms cancel.</summary>
internal readonly record struct Moments(double Mass, double Mean, double Variance)
{
    private const int PanelsEachSide = 8;

    // The 8-point Gauss–Legendre rule: the positive roots of the Legendre polynomial, and their weights.
    private static ReadOnlySpan<double> Nodes => [0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363];

    private static ReadOnlySpan<double> Weights => [0.362683783378362, 0.31370664587788727, 0.22238103445337448, 0.10122853629037626];

    /// <summary>Right to about 1e-13 over 20 standard deviations of a bell, or 45 mean lives of a decay.</summary>
    public static Moments Of<TState>(Func<TState, double, double> logCurve, TState state, double from, double to)
    {
        double middle = (from + to) / 2, half = (to - from) / (4 * PanelsEachSide), mass = 0, first = 0, second = 0;
        for (int panel = 0; panel < PanelsEachSide; panel++)
        {
            for (int i = 0; i < 2 * Nodes.Length; i++)
            {
                // Mirrored points are taken together, so that a symmetric curve has its mean exactly in the middle.
                double t = half * ((2 * panel) + 1 + (i % 2 == 0 ? Nodes[i / 2] : -Nodes[i / 2])), weight = half * Weights[i / 2];
                double right = ScalarMath.Exp(logCurve(state, middle + t)), left = ScalarMath.Exp(logCurve(state, middle - t));
                mass += weight * (right + left);
                first += weight * t * (right - left);
                second += weight * t * t * (right + left);
            }
        }

        double shift = first / mass;
        return new(mass, middle + shift, (second / mass) - (shift * shift));
    }
}
