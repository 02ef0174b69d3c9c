namespace SamplerGen.Validation;

/// <summary>Thrown by <see cref="SamplerCheck"/> when values do not fit. The message names each test that failed, and where the fit is off.</summary>
public sealed class SamplerCheckException : Exception
{
    internal SamplerCheckException(string message)
        : base(message)
    {
    }
}
