namespace SamplerGen.Distributions;

/// <summary>Checks of the spans that hold vectors.</summary>
internal static class VectorLengths
{
    public static void RequireOne(int length, int dimension, string name)
    {
        if (length != dimension)
        {
            throw new ArgumentException($"The length must be the dimension, {dimension}, but it is {length}.", name);
        }
    }

    public static void RequireWhole(int length, int dimension, string name)
    {
        if (length % dimension != 0)
        {
            throw new ArgumentException($"The length must be a multiple of the dimension, {dimension}, but it is {length}.", name);
        }
    }
}
