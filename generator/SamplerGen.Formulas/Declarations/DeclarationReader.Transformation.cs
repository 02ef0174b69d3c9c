using Microsoft.CodeAnalysis;

namespace SamplerGen.Formulas;

public sealed partial class DeclarationReader
{
    private void ReadTransformation()
    {
        List<Argument> named = arguments.Rest(1);
        if (named.Count == 0)
        {
            Report(ProblemKind.BadOption, arguments.Location, "[Transformation] needs at least one source: a member that holds an ISampler<T>");
            return;
        }

        // A source that does not resolve must not hide the method's result type from the members that are generated all the same.
        List<Source?> sources = named.ConvertAll(argument => BindSource(argument, _ => 0, null));
        string Parameters(Func<ITypeSymbol, string> spell) =>
            string.Join(", ", sources.Select((each, place) => $"{(each is null ? "double" : spell(each.Value))} x{place + 1}"));
        Argument combine = First();
        if (Resolve(combine, member => RankCombine(member, sources), name => $"a method '{name}({Parameters(type => type.ToDisplayString())})' that returns a value",
            name => $"double {name}({Parameters(CSharpText.Qualified)})") is not IMethodSymbol method)
        {
            return;
        }

        declaration.Variate = method.ReturnType.AsVariate() ?? NumberKind.Real;
        declaration.OtherResult = method.ReturnType.AsVariate() is null ? method.ReturnType : null;
        declaration.Combine = method;
        if (declaration.OtherResult is null && method.Parameters.All(parameter => parameter.Type.AsVariate() is not null) && sources.All(each => each?.Value.AsVariate() is not null))
        {
            Bind(Role.Combine, method, combine);
        }
    }

    private int? RankCombine(ISymbol member, List<Source?> sources)
    {
        if (member is not IMethodSymbol { ReturnsVoid: false, IsGenericMethod: false, ReturnType.IsRefLikeType: false } method || method.Parameters.Length != sources.Count)
        {
            return null;
        }

        // A long goes into an int with a check, because the catalog's counts are long.
        int? Cost(IParameterSymbol parameter) => parameter.RefKind is not (RefKind.None or RefKind.In) ? null
            : sources[parameter.Ordinal]?.Value is not { } value || SymbolEqualityComparer.Default.Equals(value, parameter.Type) ? 0
            : source.Compilation.HasImplicitConversion(value, parameter.Type) ? (parameter.Type.AsNumber() == NumberKind.Whole64 ? 1 : 2)
            : (value.AsNumber(), parameter.Type.AsNumber()) is (NumberKind.Whole64, NumberKind.Whole32) ? 3
            : null;
        return method.Parameters.Aggregate((int?)0, (sum, parameter) => sum + Cost(parameter));
    }
}
