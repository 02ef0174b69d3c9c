using System.ComponentModel;
using System.Globalization;

namespace SamplerGen.CompilerServices;

/// <summary>The errors of the run-time guards. Each names the type, the x and the values, in the invariant culture.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Faults
{
    /// <summary>An integer in a formula does not fit its type.</summary>
    public static SamplingException Overflow(string type, string member, double? argument, double value, string integerType) => double.IsNaN(value)
        ? Create(type, $"{member}({argument}) converts NaN to {integerType}. Check the formula and its parameters.")
        : Create(type, $"integer overflow in {member}({argument}): {value} does not fit in {integerType}. Use a wider type, or other parameters.");

    /// <summary>The sampler was not generated, because its declaration has an error.</summary>
    public static SamplingException NotGenerated(string type) =>
        Create(type, $"no sampler was generated, because its attributes have an error. See the SMP diagnostics of the build.");

    internal static SamplingException Create(string type, FormattableString message) =>
        new($"{type}: {message.ToString(CultureInfo.InvariantCulture)}");

    internal static SamplingException EmptySupport(string type, double min, double max) =>
        Create(type, $"the support [{min}, {max}] is empty or NaN.");

    internal static SamplingException BadInverse(string type, double u, double x, double min, double max) =>
        !(min <= max) ? EmptySupport(type, min, max)
        : double.IsFinite(x) ? Create(type, $"the inverse CDF gives x = {x} at u = {u}, outside the support [{min}, {max}].")
        : Create(type, $"the inverse CDF gives x = {x} at u = {u}. Check the formula and its parameters.");

    internal static SamplingException BadCombination(string type, double x, double min, double max) =>
        Create(type, $"the sources' values combine to x = {x}, which is not a finite number in the support [{min}, {max}].");

    internal static SamplingException BadProposal(string type, double x) =>
        Create(type, $"the proposal gives x = {x}. Check the envelope's inverse CDF and its parameters.");

    internal static SamplingException BadBound(string type, double bound) =>
        Create(type, $"C is {bound}, but it must be positive and finite.");

    internal static SamplingException BadDensity(string type, string what, double x, double value) => double.IsNaN(value)
        ? Create(type, $"the {what} is NaN at x = {x}. Check its parameters, or narrow the support with [Support].")
        : Create(type, $"the {what} is negative, {value}, at x = {x}. Check its parameters, or narrow the support with [Support].");

    internal static SamplingException AboveEnvelope(string type, double x, double density, double envelope, double bound, double excess, bool isLog) => Create(
        type,
        $"the density is above C · envelope at x = {x}, so the values would be biased: the {(isLog ? "log " : "")}density is {density}, the {(isLog ? "log " : "")}envelope is {envelope} and C is {bound}. This x needs C ≥ {bound * excess}; raise C, or use an envelope with heavier tails.");

    internal static SamplingException BadSqueeze(string type, double x, double squeeze, double density) =>
        Create(type, $"the squeeze must not be above the density, but at x = {x} the squeeze is {squeeze} and the density is {density}.");

    internal static SamplingException NothingAccepted(string type, FormattableString causes) =>
        Create(type, $"no value was accepted in {BlockFill.TrialLimit:N0} trials: {causes}.");
}
