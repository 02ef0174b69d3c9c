using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SamplerGen.Formulas;

public sealed partial class DeclarationReader
{
    private static IEnumerable<ITypeSymbol> Implemented(ITypeSymbol type, string name) =>
        (type is ITypeParameterSymbol parameter ? parameter.ConstraintTypes.AsEnumerable() : [type])
        .SelectMany(each => each.AllInterfaces.Add(each as INamedTypeSymbol ?? each.BaseType!))
        .Where(each => each.IsNamed("SamplerGen", name) && each.Arity == 1)
        .Select(each => each.TypeArguments[0]);

    private static bool HoldsValue(ISymbol member) =>
        member is IFieldSymbol or IParameterSymbol or IPropertySymbol { IsIndexer: false, GetMethod: not null } or IMethodSymbol { Parameters.Length: 0, IsGenericMethod: false };

    private static string Show(ISymbol member) => member.ToDisplayString(new SymbolDisplayFormat(
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        memberOptions: SymbolDisplayMemberOptions.IncludeType | SymbolDisplayMemberOptions.IncludeParameters,
        parameterOptions: SymbolDisplayParameterOptions.IncludeType | SymbolDisplayParameterOptions.IncludeName | SymbolDisplayParameterOptions.IncludeParamsRefOut,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes));

    private UserCode? BindFunction(Role role, Argument? argument, Signature signature) =>
        argument is not null && Resolve(argument, member => member is IMethodSymbol method ? signature.Rank(method) : null, name => $"a method '{signature.Describe(name)}'",
            name => FunctionStub(role, signature, name)) is { } member
            ? Bind(role, member, argument)
            : null;

    private void BindValue(Role role, Argument argument)
    {
        static int? Rank(ISymbol member) => HoldsValue(member) && member.ValueType().AsNumber() is not (null or NumberKind.Truth) ? 0 : null;
        if (Resolve(argument, Rank, _ => "a field, property or parameterless method of type double, float, int or long", name => "double " + name) is { } member)
        {
            Bind(role, member, argument);
        }
    }

    private UserCode? Bind(Role role, ISymbol member, Argument argument)
    {
        List<Note> notes = [];
        Formula formula = isSource ? FormulaReader.Opaque(source, Type, FormulaReader.CallOf(member)) : FormulaReader.Read(source, Type, member, notes);
        declaration.Bindings[role] = new Binding(formula, member, argument.Location, notes);
        return formula.Call;
    }

    /// <summary>Binds a member that holds a sampler, of the type of value that ranks lowest.</summary>
    private Source? BindSource(Argument argument, Func<ITypeSymbol, int?> rank, NumberKind? wanted)
    {
        if (isSource)
        {
            return null;
        }

        ITypeSymbol? ValueIn(ISymbol member) => HoldsValue(member) ? ValuesOf(member.ValueType()!).Where(value => rank(value) is not null).OrderBy(rank).FirstOrDefault() : null;

        string expected = $"a field or property that holds an ISampler<{wanted?.Keyword() ?? "T"}>";
        string Stub(string name) => $"global::SamplerGen.ISampler<{(wanted ?? LikelyVariate() ?? NumberKind.Real).Keyword()}> {name}";
        if (Resolve(argument, member => ValueIn(member) is null ? null : 0, _ => expected, Stub) is not { } found)
        {
            return null;
        }

        declaration.Sources.Add(new Source(found, found.ValueType()!, ValueIn(found)!, argument.Location));
        return declaration.Sources[^1];
    }

    // The generator does not see the interface that it adds to another tagged type, so that type's attribute is asked.
    private IEnumerable<ITypeSymbol> ValuesOf(ITypeSymbol type)
    {
        IEnumerable<ITypeSymbol> declared = Implemented(type, "ISampler");
        foreach (INamedTypeSymbol each in declared.Any() ? [] : (type as INamedTypeSymbol)?.AndBases() ?? [])
        {
            foreach (var tag in SamplingMethods.Of(each).Take(1))
            {
                var reader = new DeclarationReader(source, each, tag, isSource: true);
                reader.ReadMethod();
                return [reader.declaration.OtherResult ?? source.Compilation.GetSpecialType(reader.declaration.Variate switch
                {
                    NumberKind.Whole32 => SpecialType.System_Int32,
                    NumberKind.Whole64 => SpecialType.System_Int64,
                    _ => SpecialType.System_Double,
                })];
            }
        }

        return declared;
    }

    /// <summary>Finds the member that an argument names, in the nearest type that has one that fits.</summary>
    private ISymbol? Resolve(Argument argument, Func<ISymbol, int?> rank, Func<string, string> expected, Func<string, string> stub)
    {
        if (argument.Value is not string { Length: > 0 } name)
        {
            Report(ProblemKind.BadMember, argument.Location, $"No member is named for {argument.Name}. Use nameof to name {expected("F")}");
            return null;
        }

        List<ISymbol> seen = [];
        foreach (List<ISymbol> scope in Scopes(name))
        {
            List<ISymbol> best = [.. scope.Where(member => rank(member) is not null).GroupBy(rank).OrderBy(group => group.Key).FirstOrDefault()?.AsEnumerable() ?? []];
            if (best.Count > 1)
            {
                Report(ProblemKind.BadMember, argument.Location, $"'{name}' is ambiguous between '{Show(best[0])}' and '{Show(best[1])}'. Rename one of them");
                return null;
            }

            if (best.Count == 1)
            {
                source.Named.Add(best[0]);
                return best[0];
            }

            seen.AddRange(scope);
            if (scope.Any(member => member is not IMethodSymbol))
            {
                break;
            }
        }

        Report(ProblemKind.BadMember, argument.Location, seen.Count == 0
            ? $"'{Type.Name}' has no member '{name}' that it can use. Add {expected(name)}"
            : $"'{Show(seen[0])}' does not fit: it must be {expected(name)}",
            seen.Count == 0 ? StubFor(name, stub) : null);
        return null;
    }

    /// <summary>The members of a name in the type, its primary constructor and its bases, then the static ones of the types around it.</summary>
    private IEnumerable<List<ISymbol>> Scopes(string name)
    {
        foreach (INamedTypeSymbol outer in Type.AndContainers())
        {
            foreach (INamedTypeSymbol type in outer.AndBases())
            {
                yield return [.. type.GetMembers(name).Where(member => (member.IsStatic || outer.IsSame(Type)) && source.Compilation.IsSymbolAccessibleWithin(member, Type))];
                if (type.IsSame(Type) && !Type.IsRecord)
                {
                    yield return [.. Type.InstanceConstructors.Where(constructor => source.Declaration(constructor) is TypeDeclarationSyntax)
                        .SelectMany(constructor => constructor.Parameters).Where(parameter => parameter.Name == name)];
                }
            }
        }
    }
}
