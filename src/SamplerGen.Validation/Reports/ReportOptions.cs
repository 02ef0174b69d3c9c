using SamplerGen.Validation.Checks;

namespace SamplerGen.Validation;

/// <summary>The settings of a <see cref="SamplerReport"/>.</summary>
public sealed class ReportOptions
{
    /// <summary>The heading, as plain text. It defaults to the name of the sampler's type.</summary>
    public string? Title { get; init; }

    /// <summary>How many values to draw: at least 1,000, and 200,000 by default.</summary>
    public int Count
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, Battery.FewestValues, nameof(Count));
            field = value;
        }
    } = 200_000;

    /// <summary>The seed of the <see cref="Rng"/> that the sampler draws from.</summary>
    public long Seed { get; init; }

    /// <summary>The formulas of a rejection sampler that is not tagged <see cref="AcceptanceRejectionAttribute"/>, to be drawn and checked too.</summary>
    public RejectionScheme? Rejection { get; init; }
}
