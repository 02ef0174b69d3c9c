namespace SamplerGen.Distributions;

/// <summary>The masses of a distribution on the integers from 0 on, with one peak.</summary>
internal interface ICountLaw
{
    /// <summary>The distribution's name, for errors.</summary>
    static abstract string Name { get; }

    /// <summary>The mass of 0.</summary>
    double FirstMass { get; }

    /// <summary>The mass of k + 1 over that of k. It is 0 where the support ends.</summary>
    double Ratio(double k);

    /// <summary>The mass of any integer.</summary>
    CountMass Mass(long k);
}
