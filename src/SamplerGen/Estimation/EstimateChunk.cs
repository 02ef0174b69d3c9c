namespace SamplerGen;

/// <summary>
/// The result of one chunk of an estimate: plain numbers that any serialiser can carry, as long as it keeps every digit.
/// <see cref="MonteCarlo.Merge"/> turns a full set into the estimate.
/// </summary>
/// <param name="Seed">The seed of the estimate.</param>
/// <param name="TotalCount">The count of the whole estimate.</param>
/// <param name="Index">The number of this chunk, from 0.</param>
/// <param name="Mean">The mean of this chunk's values, rounded.</param>
/// <param name="MeanRemainder">What that rounding left out.</param>
/// <param name="Spread">The square root of the sum of the squared deviations from the mean.</param>
public readonly record struct EstimateChunk(long Seed, long TotalCount, long Index, double Mean, double MeanRemainder, double Spread);
