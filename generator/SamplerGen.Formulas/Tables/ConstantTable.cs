using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

/// <summary>The table of a sampler whose formula and options are all known at compile time, or why there is none.</summary>
public sealed class ConstantTable
{
    private ConstantTable()
    {
    }

    public IReadOnlyList<ulong>? Words { get; private init; }

    internal TableException? Fault { get; private init; }

    /// <summary>Runs the library's own builder on the formula tree. Null if the outcome is known only at run time.</summary>
    public static ConstantTable? Build(SamplingMethod method, NumberKind variate, bool isLog, IReadOnlyDictionary<Role, Formula> formulas, CancellationToken cancellation)
    {
        if (!method.UsesTable() || !formulas.Values.All(formula => formula.Value.IsClosed && formula.AnyHazard.IsClosed))
        {
            return null;
        }

        double Option(Role role) => formulas.TryGetValue(role, out Formula? option) ? option.Constant ?? double.NaN : double.NaN;
        bool isInteger = variate.IsInteger(), isCdf = formulas.ContainsKey(Role.Cdf);
        (double min, double max) = isInteger ? TableInput.Whole(Option(Role.Min), Option(Role.Max), variate == NumberKind.Whole32 ? 32 : 64) : (Option(Role.Min), Option(Role.Max));
        if (!(isInteger ? min <= max : min < max))
        {
            return null;
        }

        Formula function = formulas[isCdf ? Role.Cdf : Role.Density];
        Expr? slope = method == SamplingMethod.LogConcave && !isInteger ? Derivative.Of(function.Value) : null;
        var input = new TreeInput(function, slope, cancellation)
        {
            Min = min,
            Max = max,
            IsCutBelow = isInteger && min > Math.Ceiling(Option(Role.Min)),
            IsCutAbove = isInteger && max < Math.Floor(Option(Role.Max)),
            IsInteger = isInteger,
            IsLog = isLog,
            IsCdf = isCdf,
            Center = Option(Role.Center),
            Tolerance = Option(Role.Tolerance),
            UMax = Option(Role.UMax),
            VMin = Option(Role.VMin),
            VMax = Option(Role.VMax),
            HasRange = true,
            HasSlope = slope is not null,
        };
        try
        {
            return new ConstantTable { Words = Builder(method)(input) };
        }
        catch (TableException fault)
        {
            return input.Overflows.Contains(fault.X) ? null : new ConstantTable { Fault = fault };
        }
        catch (TreeInput.UserCodeException)
        {
            return null;
        }
    }

    private static Func<TableInput, ulong[]> Builder(SamplingMethod method) => method switch
    {
        SamplingMethod.LogConcave => TangentTable.Build,
        SamplingMethod.Discrete => AliasTable.Build,
        SamplingMethod.RatioOfUniforms => RatioBox.Build,
        _ => PolynomialTable.Build,
    };
}
