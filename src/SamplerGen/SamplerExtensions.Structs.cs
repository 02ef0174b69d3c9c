namespace SamplerGen;

// C# infers no type argument from a constraint, and does not overload on constraints within one class. So each type
// of value has a class of its own, whose methods the compiler prefers to the boxing ones in SamplerExtensions.

/// <summary><see cref="SamplerExtensions"/> for a struct that samples <see cref="double"/>, without boxing it.</summary>
public static class DoubleSamplerExtensions
{
    /// <inheritdoc cref="SamplerExtensions.Sample{T}(ISampler{T})"/>
    public static double Sample<TSampler>(this TSampler sampler)
        where TSampler : struct, ISampler<double> => sampler.Sample(SamplerExtensions.ThreadRng);

    /// <inheritdoc cref="SamplerExtensions.Sample{T}(ISampler{T}, Random)"/>
    public static double Sample<TSampler>(this TSampler sampler, Random random)
        where TSampler : struct, ISampler<double> => SamplerExtensions.SampleWith<TSampler, double>(sampler, random);

    /// <inheritdoc cref="SamplerExtensions.Fill{T}"/>
    public static void Fill<TSampler>(this TSampler sampler, Random random, Span<double> destination)
        where TSampler : struct, ISampler<double> => SamplerExtensions.FillWith(sampler, random, destination);
}

/// <summary><see cref="SamplerExtensions"/> for a struct that samples <see cref="int"/>, without boxing it.</summary>
public static class Int32SamplerExtensions
{
    /// <inheritdoc cref="SamplerExtensions.Sample{T}(ISampler{T})"/>
    public static int Sample<TSampler>(this TSampler sampler)
        where TSampler : struct, ISampler<int> => sampler.Sample(SamplerExtensions.ThreadRng);

    /// <inheritdoc cref="SamplerExtensions.Sample{T}(ISampler{T}, Random)"/>
    public static int Sample<TSampler>(this TSampler sampler, Random random)
        where TSampler : struct, ISampler<int> => SamplerExtensions.SampleWith<TSampler, int>(sampler, random);

    /// <inheritdoc cref="SamplerExtensions.Fill{T}"/>
    public static void Fill<TSampler>(this TSampler sampler, Random random, Span<int> destination)
        where TSampler : struct, ISampler<int> => SamplerExtensions.FillWith(sampler, random, destination);
}

/// <summary><see cref="SamplerExtensions"/> for a struct that samples <see cref="long"/>, without boxing it.</summary>
public static class Int64SamplerExtensions
{
    /// <inheritdoc cref="SamplerExtensions.Sample{T}(ISampler{T})"/>
    public static long Sample<TSampler>(this TSampler sampler)
        where TSampler : struct, ISampler<long> => sampler.Sample(SamplerExtensions.ThreadRng);

    /// <inheritdoc cref="SamplerExtensions.Sample{T}(ISampler{T}, Random)"/>
    public static long Sample<TSampler>(this TSampler sampler, Random random)
        where TSampler : struct, ISampler<long> => SamplerExtensions.SampleWith<TSampler, long>(sampler, random);

    /// <inheritdoc cref="SamplerExtensions.Fill{T}"/>
    public static void Fill<TSampler>(this TSampler sampler, Random random, Span<long> destination)
        where TSampler : struct, ISampler<long> => SamplerExtensions.FillWith(sampler, random, destination);
}
