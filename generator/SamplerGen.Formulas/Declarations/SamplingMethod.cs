using Microsoft.CodeAnalysis;

namespace SamplerGen.Formulas;

/// <summary>The method attributes, by name.</summary>
public enum SamplingMethod
{
    InverseTransform,
    AcceptanceRejection,
    NumericalInversion,
    LogConcave,
    RatioOfUniforms,
    Discrete,
    Transformation,
}

public static class SamplingMethods
{
    public static IReadOnlyList<SamplingMethod> All { get; } = (SamplingMethod[])Enum.GetValues(typeof(SamplingMethod));

    public static bool UsesTable(this SamplingMethod method) => method is >= SamplingMethod.NumericalInversion and <= SamplingMethod.Discrete;

    /// <summary>A type's method attributes, in the order of the source.</summary>
    public static IEnumerable<(SamplingMethod Method, AttributeData Attribute)> Of(ITypeSymbol type) =>
        from attribute in type.GetAttributes()
        where attribute.AttributeClass?.BaseType.IsNamed("SamplerGen", "SamplingMethodAttribute") == true
        from method in All
        where attribute.AttributeClass!.Name == method + "Attribute"
        select (method, attribute);
}
