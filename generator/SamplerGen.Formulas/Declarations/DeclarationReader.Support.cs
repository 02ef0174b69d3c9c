using Microsoft.CodeAnalysis;

namespace SamplerGen.Formulas;

public sealed partial class DeclarationReader
{
    private void ReadSupport()
    {
        BindConstant(Role.Min, "Min", declaration.Method.UsesTable() && declaration.Variate.IsInteger() ? 0 : double.NegativeInfinity, arguments.Location);
        BindConstant(Role.Max, "Max", double.PositiveInfinity, arguments.Location);
        if (Type.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.IsNamed("SamplerGen", "SupportAttribute")) is not { } data)
        {
            return;
        }

        var support = new AttributeArguments(data, source.Cancellation);
        declaration.SupportLocation = support.Location;
        if (declaration.OtherResult is { } result)
        {
            Report(ProblemKind.BadOption, support.Location, $"[Support] bounds a double, an int or a long, but the values of '{Type.Name}' are of type {result.ToDisplayString()}. Remove it");
        }

        foreach ((Role role, int place) in new[] { (Role.Min, 0), (Role.Max, 1) })
        {
            // The constructor takes both bounds, so a member may stand in for a constant that only fills the place.
            if (support.Named(role + "From") is { } member)
            {
                BindValue(role, member);
            }
            else if (support.Positional(place) is { Value: double bound } constant)
            {
                BindConstant(role, role.ToString(), bound, constant.Location);
            }
        }

        CheckSupport(declaration.Bindings[Role.Min], declaration.Bindings[Role.Max], support.Location);
    }

    private void CheckSupport(Binding lower, Binding upper, Location attribute)
    {
        double min = lower.Formula.Constant ?? double.NegativeInfinity, max = upper.Formula.Constant ?? double.PositiveInfinity;
        string range = $"[{CSharpText.Number(min)}, {CSharpText.Number(max)}]";
        double widest = declaration.Variate == NumberKind.Whole32 ? int.MaxValue : long.MaxValue;
        if (double.IsNaN(min) || double.IsNaN(max))
        {
            Report(ProblemKind.BadSupport, (double.IsNaN(min) ? lower : upper).Location, "A bound of the support is NaN. Use an infinity for a side without a bound");
        }
        else if (min > max || double.IsPositiveInfinity(min) || double.IsNegativeInfinity(max))
        {
            Report(ProblemKind.BadSupport, attribute, $"The support {range} is empty{(min > max ? ": its lower bound is above its upper one. Swap them" : ": it has no finite number in it")}",
                min > max ? (FixData.Swapped, range) : null);
        }
        else if (declaration.Variate.IsInteger() && Math.Max(Math.Ceiling(min), -widest - 1) > Math.Min(Math.Floor(max), widest))
        {
            Report(ProblemKind.BadSupport, attribute, $"The support {range} has no {declaration.Variate.Keyword()} in it, and the sampler's values are integers");
        }
        else if (min == max && !declaration.Variate.IsInteger() && (declaration[Role.Density] ?? declaration[Role.Cdf]) is not null)
        {
            Report(ProblemKind.BadSupport, attribute, $"The support {range} is one point, where a density has no mass. Widen it");
        }
    }
}
