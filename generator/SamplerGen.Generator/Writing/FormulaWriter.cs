using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>Prints the struct that holds a sampler's formulas for the library's algorithm.</summary>
internal sealed class FormulaWriter(CodeWriter code, SamplerModel model, SamplerPlan plan, FormulaLayout layout)
{
    // 2 KB of stack each. A formula that needs more is evaluated one value at a time.
    private const int MostColumns = 64;

    // The places of the library's LastParameters.
    private const int MostRecordedFields = 16;

    public void Write()
    {
        Dictionary<string, BlockSchedule> schedules = plan.Functions.Where(function => function.HasBlockForm && model.Vectorize)
            .ToDictionary(function => function.Name, function => new BlockSchedule(function.BlockValue, function.Parameters.Length));
        if (schedules.Values.Any(schedule => schedule.Width > MostColumns))
        {
            schedules.Clear();
        }

        code.Member("/// <summary>The formulas, with what does not depend on their argument computed once.</summary>");
        code.Open($"private readonly struct {SamplerPlan.FormulaType} : {plan.Interface}");
        WriteState();
        code.Member($"public static string Name => {CSharpText.Quoted(model.Type.Name)};");
        code.Line($"public static int Columns => {schedules.Values.Select(schedule => schedule.Width).DefaultIfEmpty().Max()};");
        plan.Lines.ForEach(code.Line);

        // What is prepared may have come from the user's code, and then the fields do not determine it.
        if (plan.MayLookAhead && schedules.Count > 0 && !layout.HasOpaqueSteps && layout.Fields.Count <= MostRecordedFields && (plan.Prepared is null || layout.Bridges.Count == 0))
        {
            IEnumerable<string> swaps = layout.Fields.Select((field, place) => $"last.Swap({place}, this.{layout.NameOf(field)}{(field.Op.IsCondition() ? " ? 1 : 0" : "")})");
            code.Line("public static bool LooksAhead => true;");
            code.Line(CodeWriter.Inline);
            code.Line($"public long Record(ref Sg::LastParameters last) => {string.Join(" | ", swaps.DefaultIfEmpty("0"))};");
        }

        foreach (Function function in plan.Functions)
        {
            WriteScalar(function);
            if (schedules.TryGetValue(function.Name, out BlockSchedule? schedule))
            {
                new BlockWriter(code, layout, schedule, model.Type.Lanes).Write(function);
            }
        }

        if (plan.Range is { } range)
        {
            code.Member("public Sg::Interval Enclose(Sg::Interval x)");
            code.Open();
            var writer = new IntervalWriter(code, layout);
            writer.Prepare([range]);
            code.Line($"return {writer[range]};");
            code.Close();
        }

        code.Member([.. plan.Data]);
        code.Close();
    }

    private void WriteState()
    {
        List<(string Type, string Name)> held = [.. model.Sources.Select((source, place) => (source.TypeName, Source.Field(place)))];
        if (layout.NeedsOwner)
        {
            held.Insert(0, (model.Type.FullName, "owner"));
        }

        if (held.Count + layout.Fields.Count == 0)
        {
            return;
        }

        held.ForEach(field => code.Line($"private readonly {field.Type} {field.Name};"));
        foreach (Expr field in layout.Fields)
        {
            code.Line($"private readonly {(field.Op.IsCondition() ? "bool" : "double")} {layout.NameOf(field)};");
        }

        IEnumerable<string> parameters = held.Select(field => $"{field.Type} {field.Name}").Concat(layout.Inputs.Select(input => $"double {layout.NameOf(input)}"));
        code.Gap();
        if (!layout.HasCostlyFields)
        {
            code.Line(CodeWriter.Inline);
        }

        // Without parameters this is an explicit parameterless constructor, which 'new' runs.
        code.Open($"public {SamplerPlan.FormulaType}({string.Join(", ", parameters)})");
        held.ForEach(field => code.Line($"this.{field.Name} = {field.Name};"));
        var writer = new ScalarWriter(code, layout, null);
        writer.Prepare(layout.Fields);
        foreach (Expr field in layout.Fields)
        {
            code.Line($"this.{layout.NameOf(field)} = {writer[field]};");
        }

        code.Close();
    }

    private void WriteScalar(Function function)
    {
        Formula formula = function.Formula;
        string result = function.Result.Keyword();
        if (function.Parameters.Length == 0)
        {
            string value = ScalarWriter.Invariant(layout, formula.Value);
            code.Line($"public {result} {function.Name} => {formula.Hazards.Reverse().Aggregate(value, (rest, hazard) =>
                $"{ScalarWriter.Invariant(layout, hazard.Condition)} ? {Escape(function, hazard, ScalarWriter.Invariant(layout, hazard.Value))} : {rest}")};");
            return;
        }

        const int LargestInlined = 40;
        code.Member($"// {formula.Name}");
        if (Expr.InOrder(function.ScalarRoots, node => node.Varies).Count <= LargestInlined)
        {
            code.Line(CodeWriter.Inline);
        }

        code.Open($"public {result} {function.Name}({string.Join(", ", function.Parameters.Select(parameter => $"{parameter.Kind.Keyword()} {parameter.Name}"))})");
        var writer = new ScalarWriter(code, layout, [.. function.Parameters.Select(parameter => ScalarWriter.AsDouble(parameter.Name, parameter.Kind))]);
        writer.Prepare(function.ScalarRoots);
        foreach (Hazard hazard in formula.Hazards)
        {
            code.Line($"if ({writer[hazard.Condition]}) {(hazard.Kind == HazardKind.Overflow ? "" : "return ")}{Escape(function, hazard, writer[hazard.Value])};");
        }

        code.Line(function.Result switch
        {
            NumberKind.Real => $"return {writer[formula.Value]};",
            NumberKind.Whole32 => $"return Sg::Scalars.ToInt32({writer[formula.Value]});",
            _ => $"return unchecked(({result})({writer[formula.Value]}));",
        });
        code.Close();
    }

    /// <summary>What a function does where a hazard holds: throw, or leave the answer to the user's own code.</summary>
    private string Escape(Function function, Hazard hazard, string value)
    {
        string member = CSharpText.Quoted(function.Formula.Name);
        if (hazard.Kind == HazardKind.Overflow)
        {
            return $"throw Sg::Faults.Overflow(Name, {member}, {(function.Parameters.Length == 1 ? function.Parameters[0].Name : "null")}, {value}, \"{hazard.Type.Keyword()}\")";
        }

        UserCode user = function.Formula.Call!;
        string call = layout.Call(user, [.. function.Parameters.Select((parameter, place) =>
            (parameter.Kind, user.Parameters[place]) is (NumberKind.Whole64, NumberKind.Whole32) ? $"Sg::Sources.Narrow({parameter.Name}, Name, {member})" : parameter.Name)]);
        return (user.Result, function.Result) is (NumberKind.Whole64, NumberKind.Whole32) ? $"Sg::Sources.Narrow({call}, Name, {member})" : call;
    }
}
