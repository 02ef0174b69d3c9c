using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>Prints the block form of a function: its passes, in order.</summary>
internal sealed class BlockWriter(CodeWriter code, FormulaLayout layout, BlockSchedule schedule, string lanes)
{
    // The JIT stops optimising a method that is too long.
    private const int PassesInMethod = 16;

    private string Constraint => $"where {lanes} : struct, Sg::ILanes<{lanes}>";

    public void Write(Function function)
    {
        if (function.Block == BlockForm.Whole)
        {
            WritePasses(function.Name, [.. schedule.Steps]);
            return;
        }

        Expr last = schedule.Steps[^1];
        bool isFused = !BlockSchedule.HasOwnPass(last);
        List<Expr> early = [.. schedule.Steps.Take(schedule.Steps.Count - (isFused ? 1 : 0))];
        WritePasses("Begin" + function.Name, early);

        string argument = function.Parameters[0].Name;
        code.Member(CodeWriter.Inline);
        code.Open($"public {lanes} {function.Name}<{lanes}>({lanes} {argument}, Sg::Block block, int i) {Constraint}");
        var writer = new VectorWriter(code, layout, schedule, lanes, last, argument);
        writer.Prepare(isFused ? [last] : []);
        code.Line($"return {(isFused ? writer[last] : $"{lanes}.Load(block[{schedule.Target(last)}], i)")};");
        code.Close();
        if (early.Count == 0 && function.Name == InversionPlanner.FunctionName)
        {
            code.Member($"public static bool {function.Name}IsOnePass => true;");
        }
    }

    private void WritePasses(string name, List<Expr> steps)
    {
        if (steps.Count == 0)
        {
            code.Member($"public void {name}<{lanes}>(Sg::Block block) {Constraint} {{ }}");
            return;
        }

        if (steps.Count <= PassesInMethod)
        {
            WriteMethod("public", name, steps);
            return;
        }

        var parts = steps.Select((step, place) => (step, place)).GroupBy(entry => $"{name}Part{entry.place / PassesInMethod}", entry => entry.step).ToList();
        OpenMethod("public", name);
        parts.ForEach(part => code.Line($"{part.Key}<{lanes}>(block);"));
        code.Close();
        parts.ForEach(part => WriteMethod("private", part.Key, part));
    }

    private void OpenMethod(string access, string name)
    {
        code.Member($"{access} void {name}<{lanes}>(Sg::Block block) {Constraint}");
        code.Open();
    }

    private void WriteMethod(string access, string name, IEnumerable<Expr> steps)
    {
        OpenMethod(access, name);
        code.Line("int n = block.Count;");
        foreach (Expr step in steps)
        {
            WritePass(step, $"block[{schedule.Target(step)}]");
        }

        code.Close();
    }

    private void WritePass(Expr step, string target)
    {
        if (!BlockSchedule.HasOwnPass(step))
        {
            code.Open($"for (int i = 0; i < n; i += {lanes}.Count)");
            var writer = new VectorWriter(code, layout, schedule, lanes, step);
            writer.Prepare([step]);
            code.Line($"{lanes}.Store({target}, i, {writer[step]});");
            code.Close();
        }
        else if (step.Op.IsFunction())
        {
            IEnumerable<string> operands = step.Operands.Select((operand, place) =>
                BlockSchedule.IsPassedAsScalar(step, place) ? ScalarWriter.Invariant(layout, operand) : $"block[{schedule.ColumnOf(operand)}]");
            code.Line($"Sg::BlockMath.{step.Op}<{lanes}>({string.Join(", ", operands)}, {target}, n);");
        }
        else
        {
            code.Open("for (int i = 0; i < n; i++)");
            code.Line($"{target}[i] = {(step.Op == Op.Opaque ? ScalarWriter.Opaque(layout, step, Lane) : $"{Lane(step[0])} % {Lane(step[1])}")};");
            code.Close();
        }
    }

    private string Lane(Expr node) => !node.Varies ? $"({ScalarWriter.Invariant(layout, node)})"
        : node.Op.IsCondition() ? $"(block[{schedule.ColumnOf(node)}][i] != 0)"
        : $"block[{schedule.ColumnOf(node)}][i]";
}
