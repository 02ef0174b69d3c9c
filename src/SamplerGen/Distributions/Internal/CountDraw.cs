using System.Runtime.CompilerServices;

namespace SamplerGen.Distributions;

/// <summary>Draws a Poisson, binomial or hypergeometric count: by inversion while the variance is small, and by rejection from there on.</summary>
internal readonly struct CountDraw<TLaw>
    where TLaw : struct, ICountLaw
{
    private readonly TLaw law;
    private readonly CountHat hat;

    // 0 when the hat is in use.
    private readonly double firstMass;

    /// <summary>Prepares a law whose mean is at most four times its variance, which keeps a search from 0 short.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CountDraw(in TLaw law, CountMean mean, double variance)
    {
        this.law = law;
        if (variance < CountHat.LeastVariance)
        {
            firstMass = law.FirstMass;
        }
        else
        {
            hat = new CountHat(mean, variance);
        }
    }

    public CountMass Mass(long k) => law.Mass(k);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Sample(Rng rng) =>
        firstMass > 0 ? CountInversion<TLaw>.Search(law, firstMass, rng.NextUniform()) : CountRejection<TLaw>.Sample(law, hat, rng);

    public void Fill(Rng rng, Span<long> destination)
    {
        if (firstMass > 0)
        {
            CountInversion<TLaw>.Fill(law, firstMass, rng, destination);
        }
        else
        {
            CountRejection<TLaw>.Fill(law, hat, rng, destination);
        }
    }

    /// <summary>Fills a span with origin + sign · count.</summary>
    public void Fill(Rng rng, Span<long> destination, long origin, int sign)
    {
        Fill(rng, destination);
        if (origin != 0 || sign != 1)
        {
            foreach (ref long value in destination)
            {
                value = origin + (sign * value);
            }
        }
    }
}
