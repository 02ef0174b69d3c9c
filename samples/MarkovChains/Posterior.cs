using SamplerGen;

namespace MarkovChains;

/// <summary>The posterior of a true value, given readings with Cauchy errors of scale 1 and a normal prior with deviation 10.</summary>
[NumericalInversion(nameof(LogDensity), IsLog = true)]
internal sealed partial class Posterior(double[] readings)
{
    public double LogDensity(double x)
    {
        double sum = -x * x / 200;
        foreach (double reading in readings)
        {
            sum -= Math.Log(1 + (reading - x) * (reading - x));
        }

        return sum;
    }
}
