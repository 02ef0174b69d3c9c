namespace SamplerGen;

/// <summary>Thrown in place of a wrong value: a formula broke a rule of its method, or the engine is stuck.</summary>
public sealed class SamplingException : InvalidOperationException
{
    /// <summary>Creates the exception with a general message.</summary>
    public SamplingException()
        : base("A sampler could not give a right value.")
    {
    }

    /// <summary>Creates the exception with a message.</summary>
    public SamplingException(string? message)
        : base(message)
    {
    }

    /// <summary>Creates the exception with a message and the exception that caused it.</summary>
    public SamplingException(string? message, Exception? innerException)
        : base(message, innerException)
    {
    }
}
