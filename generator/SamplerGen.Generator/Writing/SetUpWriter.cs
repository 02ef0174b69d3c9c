using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>Prints the private members of the tagged type: they read its parameters, keep what is costly, and call its code.</summary>
internal sealed class SetUpWriter(CodeWriter code, SamplerModel model, SamplerPlan plan, FormulaLayout layout)
{
    /// <summary>The method that gives the library's sampler for the parameters as they are now.</summary>
    public const string Method = "__Sampler";

    private string Private => model.Type.IsStatic ? "private static" : "private";

    private string Owner => model.Type.IsStatic ? "null" : "this";

    public void Write()
    {
        List<string> inputs = [.. layout.Inputs.Select(input => "__" + layout.NameOf(input))];
        IEnumerable<string> sources = model.Sources.Select(source => $"Sg::Sources.Require<{source.TypeName}>({source.Text}, {SamplerPlan.FormulaType}.Name, {CSharpText.Quoted(source.Name)})");
        string formula = $"new {SamplerPlan.FormulaType}({string.Join(", ", (layout.NeedsOwner ? ["this"] : Enumerable.Empty<string>()).Concat(sources).Concat(inputs))})";

        List<(string Type, string Value)> parts = [.. inputs.Select(input => ("double", input))];
        if (model.Type.IsStruct && (layout.NeedsOwner || model.Sources.Count > 0))
        {
            parts.Add(($"Sg::StructKey<{model.Type.FullName}>", $"new Sg::StructKey<{model.Type.FullName}>(this)"));
        }

        (string keyType, string key) = parts switch
        {
            [] => ("int", "0"),
            [var only] => only,
            _ => ($"({string.Join(", ", parts.Select(part => part.Type))})", $"({string.Join(", ", parts.Select(part => part.Value))})"),
        };

        string result;
        if (plan.Prepared is { } prepared && model.Type.IsStruct && parts.Count > 0)
        {
            string cache = $"Sg::SharedCache<{keyType}, {SamplerPlan.FormulaType}, {prepared}>";
            result = plan.Wrap($"{cache}.Find({key}) ?? {cache}.Prepare({key}, {formula})");
        }
        else if (plan.Prepared is not null)
        {
            // What depends on no instance is prepared once for the type.
            bool isShared = !layout.NeedsOwner && model.Sources.Count == 0 && !layout.Inputs.Any(input => input.Code!.UsesInstance);
            string owner = isShared ? "null" : Owner;
            code.Member($"{(isShared ? "private static" : Private)} Sg::PreparedCache<{keyType}, {SamplerPlan.FormulaType}, {plan.Prepared}> __cache;");
            result = plan.Wrap($"__cache.Find({owner}, {key}) ?? __cache.Prepare({owner}, {key}, {formula})");
        }
        else if (layout is { HasCostlyFields: true, HasOpaqueFields: false } && !model.Type.IsStruct && model.Sources.Count == 0)
        {
            // An opaque call or a source may depend on state that the key does not hold.
            code.Member($"{Private} Sg::FormulaCache<{keyType}, {plan.Algorithm}> __cache;");

            // Apart, the set-up takes nothing from the caller's inlining budget, and the kept sampler is copied whole.
            code.Member(CodeWriter.NoInline, $"{Private} {plan.Algorithm} __Renew({string.Join(", ", inputs.Select(input => "double " + input))}) => __cache.Keep({Owner}, {key}, {plan.Wrap(formula)});");
            result = $"__cache.TryGet({Owner}, {key}, out var __kept) ? __kept : __Renew({string.Join(", ", inputs)})";
        }
        else
        {
            result = plan.Wrap(formula);
        }

        code.Member([.. model.ContextAttributes, CodeWriter.Inline]);
        code.Open($"{Private} {plan.Algorithm} {Method}()");
        foreach ((Expr input, string local) in layout.Inputs.Zip(inputs, (input, local) => (input, local)))
        {
            code.Line($"double {local} = {ScalarWriter.AsDouble(input.Code!.Text, input.Code.Result)};");
        }

        code.Line($"return {result};");
        code.Close();
        WriteBridges();
    }

    private void WriteBridges()
    {
        foreach (UserCode bridge in layout.Bridges)
        {
            IEnumerable<string> parameters = bridge.Parameters.Select((kind, place) => $"{kind.Keyword()} {UserCode.Parameter(place)}");
            code.Member([.. model.ContextAttributes, $"private {(bridge.UsesInstance ? "" : "static ")}{bridge.Result.Keyword()} {layout.BridgeName(bridge)}({string.Join(", ", parameters)}) => {bridge.Text};"]);
        }
    }
}
