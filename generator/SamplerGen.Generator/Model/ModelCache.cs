using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator;

/// <summary>Gives a compilation's models, and reads again only the files that may mean something else than in the last compilation that it saw.</summary>
internal sealed class ModelCache
{
    // Replaced as a whole, so runs that overlap or are cancelled leave a state that is true of some compilation.
    private volatile State last = new(null, [], ImmutableArray<SamplerModel?>.Empty);

    /// <summary>The models. Roslyn compares them by place, so each keeps the place that it had, and a type that is gone leaves a null.</summary>
    public ImmutableArray<SamplerModel?> Read(Compilation compilation, CancellationToken cancellation)
    {
        State before = last;
        SyntaxTree[] trees = [.. compilation.SyntaxTrees];
        var project = new ProjectOutline(compilation, trees, cancellation);
        HashSet<FileOutline> unaffected = project.Unaffected(before.Project, trees, cancellation);
        Dictionary<FileOutline, SamplerModel[]> models = [];
        foreach (int place in project.Tagged)
        {
            FileOutline file = project.Files[place];
            models[file] = unaffected.Contains(file) ? before.Models[file] : [.. ModelBuilder.Build(compilation.GetSemanticModel(trees[place]), cancellation)];
        }

        var now = new State(project, models, Arrange([.. project.Tagged.SelectMany(place => models[project.Files[place]])], before.Places));
        last = now;
        return now.Places;
    }

    private static ImmutableArray<SamplerModel?> Arrange(SamplerModel[] models, ImmutableArray<SamplerModel?> before)
    {
        // Code with errors can have two types of one name, and a second file of that name would stop the generator.
        Dictionary<string, SamplerModel> waiting = [];
        foreach (SamplerModel model in models.Where(model => !waiting.ContainsKey(model.Type.HintName)))
        {
            waiting[model.Type.HintName] = model;
        }

        SamplerModel? Take(SamplerModel? like) => like is not null && waiting.TryGetValue(like.Type.HintName, out SamplerModel? model) && waiting.Remove(like.Type.HintName) ? model : null;
        SamplerModel?[] kept = [.. before.Select(Take)];
        Queue<SamplerModel> added = new(models.Select(Take).OfType<SamplerModel>());
        SamplerModel?[] filled = [.. kept.Select(model => model ?? (added.Count > 0 ? added.Dequeue() : null))];
        return ImmutableArray.CreateRange(filled.Concat(added));
    }

    private sealed record State(ProjectOutline? Project, Dictionary<FileOutline, SamplerModel[]> Models, ImmutableArray<SamplerModel?> Places);
}
