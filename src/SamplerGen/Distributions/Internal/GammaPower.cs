namespace SamplerGen.Distributions;

/// <summary>The power to which a <see cref="ScaledGamma"/> raises its gamma value.</summary>
internal enum GammaPower
{
    One,
    Half,
    MinusOne,
}
