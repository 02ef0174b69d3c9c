namespace SamplerGen.Formulas;

public sealed partial class DeclarationReader
{
    private const double DefaultTolerance = 1e-10;

    private void ReadTableMethod()
    {
        declaration.IsPrepared = true;
        declaration.IsLog |= declaration.Method == SamplingMethod.LogConcave;
        Signature signature = declaration.Method switch
        {
            SamplingMethod.LogConcave => Signature.Density,
            SamplingMethod.Discrete => Signature.Mass,
            _ => Signature.RealFunction,
        };

        Argument? density = arguments.Positional(0), cdf = arguments.Named("Cdf");
        if (declaration.Method == SamplingMethod.NumericalInversion && (density?.Value is null) == (cdf is null))
        {
            Report(ProblemKind.BadOption, cdf?.Location ?? arguments.Location,
                cdf is null ? "[NumericalInversion] needs a density, or Cdf" : "A density and Cdf are both given. Keep one of them");
        }
        else
        {
            UserCode? function = cdf is null ? BindFunction(Role.Density, First(), signature) : BindFunction(Role.Cdf, cdf, signature);
            declaration.Variate = function?.Parameters[0] ?? signature.Parameters[0][0];
        }

        BindNumber(Role.Center, "Center", center => Math.Abs(center) <= double.MaxValue, "finite");
        BindNumber(Role.UMax, "UMax", u => u is > 0 and <= double.MaxValue, "positive and finite");
        BindNumber(Role.VMin, "VMin", v => Math.Abs(v) <= double.MaxValue, "finite");
        BindNumber(Role.VMax, "VMax", v => Math.Abs(v) <= double.MaxValue && !(v <= declaration[Role.VMin]?.Formula.Constant), "finite, and above VMin");
        if (declaration.Method == SamplingMethod.NumericalInversion)
        {
            BindConstant(Role.Tolerance, "Tolerance", DefaultTolerance, arguments.Location);
            BindNumber(Role.Tolerance, "Tolerance", tolerance => tolerance is >= 1e-15 and <= 1e-2, "between 1e-15 and 0.01");
        }
    }
}
