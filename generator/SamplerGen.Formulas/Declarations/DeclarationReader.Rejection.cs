using Microsoft.CodeAnalysis;

namespace SamplerGen.Formulas;

public sealed partial class DeclarationReader
{
    private void ReadRejection()
    {
        UserCode? density = BindFunction(Role.Density, First(), Signature.Density);
        declaration.Variate = density?.Parameters[0] ?? NumberKind.Real;
        Signature sameArgument = density is null ? Signature.Density : Signature.DensityLike(declaration.Variate);
        Argument? envelope = arguments.Named("Envelope"), inverse = arguments.Named("EnvelopeInverseCdf"), proposal = arguments.Named("Proposal");
        BindFunction(Role.Envelope, envelope, sameArgument);
        BindFunction(Role.Squeeze, arguments.Named("Squeeze"), sameArgument);
        BindNumber(Role.Bound, "C", c => c is > 0 and < double.PositiveInfinity, "positive and finite");
        declaration.IsPrepared = arguments.Named("C") is null && arguments.Named("CFrom") is null;

        if (inverse is not null && proposal is not null)
        {
            Report(ProblemKind.BadOption, proposal.Location, "Proposal and EnvelopeInverseCdf both say how to draw from the envelope. Keep one of them");
        }
        else if (proposal is not null)
        {
            // Either integer type serves a discrete density.
            NumberKind? wanted = density is null ? null : declaration.Variate;
            int? Rank(ITypeSymbol value) => value.AsVariate() is { } kind && (wanted is null || kind.IsInteger() == wanted.Value.IsInteger()) ? (kind == wanted ? 0 : 1) : null;
            if (BindSource(proposal, Rank, wanted) is { } bound && envelope is null)
            {
                UseOwnDensity(bound);
            }
        }
        else if (inverse is null || envelope is null)
        {
            Report(ProblemKind.BadOption, (inverse ?? envelope)?.Location ?? arguments.Location,
                inverse is not null ? "EnvelopeInverseCdf needs Envelope, the density that it draws from"
                : envelope is not null ? "Envelope needs EnvelopeInverseCdf or Proposal, to draw from it"
                : "[AcceptanceRejection] needs Envelope with EnvelopeInverseCdf, or Proposal");
        }
        else
        {
            BindFunction(Role.InverseCdf, inverse, density is null ? Signature.Inverse : Signature.InverseLike(declaration.Variate));
        }
    }

    private void UseOwnDensity(Source proposal)
    {
        NumberKind variate = proposal.Value.AsVariate()!.Value;
        if (!Implemented(proposal.Type, "IDensity").Any(proposal.Value.IsSame))
        {
            Report(ProblemKind.BadOption, proposal.Location,
                $"'{proposal.Member.Name}' is not an IDensity<{variate.Keyword()}>, so its density is unknown. Name it with Envelope");
            return;
        }

        string method = declaration.IsLog ? "LogDensity" : "Density";
        string text = $"global::SamplerGen.CompilerServices.Sources.{method}<{proposal.TypeName}, {variate.Keyword()}>({Source.Field(0)}, {UserCode.Parameter(0)})";
        var call = new UserCode($"{proposal.Member.Name}.{method}", text, NumberKind.Real, new([variate]), UsesInstance: false, IsInFormula: true);
        declaration.Bindings[Role.Envelope] = new Binding(FormulaReader.Opaque(source, Type, call), null, proposal.Location, []);
    }
}
