using Microsoft.CodeAnalysis;

namespace SamplerGen.Formulas;

/// <summary>Builds the <see cref="Declaration"/> of a tagged type.</summary>
public sealed partial class DeclarationReader
{
    private readonly SourceIndex source;
    private readonly Declaration declaration;
    private readonly AttributeArguments arguments;

    // A source's value type is found by resolving its own declaration, whose formulas and sources are then not needed.
    private readonly bool isSource;

    private DeclarationReader(SourceIndex source, INamedTypeSymbol type, (SamplingMethod Method, AttributeData Attribute) tag, bool isSource)
    {
        this.source = source;
        this.isSource = isSource;
        arguments = new AttributeArguments(tag.Attribute, source.Cancellation);
        declaration = new Declaration(type, tag.Method, arguments.Location);
    }

    private INamedTypeSymbol Type => declaration.Type;

    /// <summary>The declaration, or null for a type without a method attribute.</summary>
    public static Declaration? Read(SourceIndex source, INamedTypeSymbol type)
    {
        var tags = SamplingMethods.Of(type).ToList();
        if (tags.Count == 0)
        {
            return null;
        }

        var reader = new DeclarationReader(source, type, tags[0], isSource: false);
        foreach ((SamplingMethod method, AttributeData attribute) in tags.Skip(1))
        {
            reader.Report(ProblemKind.BadOption, new AttributeArguments(attribute, source.Cancellation).Location,
                $"'{type.Name}' has both [{tags[0].Method}] and [{method}]. A type has one sampling method: remove the other");
        }

        reader.CheckExtensible();
        reader.ReadMethod();
        reader.ReadSupport();
        reader.CheckGeneratedMembers();
        return reader.declaration;
    }

    private void ReadMethod()
    {
        declaration.Vectorize = arguments.Flag("Vectorize", otherwise: true);
        declaration.IsLog = arguments.Flag("IsLog");
        switch (declaration.Method)
        {
            case SamplingMethod.InverseTransform:
                declaration.Variate = BindFunction(Role.InverseCdf, First(), Signature.Inverse)?.Result ?? NumberKind.Real;
                break;
            case SamplingMethod.AcceptanceRejection:
                ReadRejection();
                break;
            case SamplingMethod.Transformation:
                ReadTransformation();
                break;
            default:
                ReadTableMethod();
                break;
        }
    }

    private Argument First() => arguments.Positional(0) ?? new Argument("the first argument", null, arguments.Location);

    private void Report(ProblemKind kind, Location location, string message, (string, string)? fix = null) =>
        declaration.Problems.Add(new Problem(kind, location, message, fix));

    private void BindConstant(Role role, string name, double value, Location location) =>
        declaration.Bindings[role] = new Binding(Formula.Of(name, value), null, location, []);

    /// <summary>Binds a number that is given either as a constant or, by the option that ends in From, as a member.</summary>
    private void BindNumber(Role role, string option, Func<double, bool> isValid, string requirement)
    {
        Argument? constant = arguments.Named(option), member = arguments.Named(option + "From");
        if (constant is not null && member is not null)
        {
            Report(ProblemKind.BadOption, member.Location, $"{option} and {option}From are both given. Keep one of them");
        }
        else if (member is not null)
        {
            BindValue(role, member);
        }
        else if (constant is not null)
        {
            BindConstant(role, option, constant.Value as double? ?? double.NaN, constant.Location);
        }

        if (declaration[role] is { Formula.Constant: { } value } binding && !isValid(value))
        {
            Report(ProblemKind.BadOption, binding.Location, $"{option} is {CSharpText.Number(value)}, but it must be {requirement}");
        }
    }
}
