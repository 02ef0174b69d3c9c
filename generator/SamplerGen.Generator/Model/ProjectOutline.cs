using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using SamplerGen.Formulas;

namespace SamplerGen.Generator;

/// <summary>What decides the meaning of a compilation's code. Two outlines are compared without binding anything.</summary>
internal sealed class ProjectOutline
{
    // A reference to another project holds its compilation, so a token stands for it.
    private static readonly ConditionalWeakTable<object, object> Tokens = new();

    private readonly (string? Name, CompilationOptions Options, string Preamble, EquatableArray<(object, string, bool)> References) settings;
    private readonly HashSet<(string Scope, string Name)> hides = [];
    private readonly Dictionary<FileOutline, int> places = [];

    public ProjectOutline(Compilation compilation, SyntaxTree[] trees, CancellationToken cancellation)
    {
        Files = Array.ConvertAll(trees, tree => FileOutline.Of(tree, cancellation));
        settings = (compilation.AssemblyName, compilation.Options, string.Concat(Files.Select(file => file.Preamble)), new(compilation.References.Select(Identify)));
        for (int place = 0; place < Files.Length; place++)
        {
            places[Files[place]] = place;
            hides.UnionWith(Files[place].Hides);
        }

        HashSet<string> tags =
            [.. SamplingMethods.All.Select(method => method.ToString()), .. Files.SelectMany(file => file.Aliases).Where(alias => alias.IsGlobal).Select(alias => alias.Name)];
        Tagged = [.. Enumerable.Range(0, Files.Length).Where(place => Files[place].Attributes.Any(name => tags.Contains(name) || Files[place].Aliases.Contains((name, false))))];
    }

    /// <summary>The outline of each tree, in order.</summary>
    public FileOutline[] Files { get; }

    /// <summary>The places of the files that may have a method attribute.</summary>
    public int[] Tagged { get; }

    /// <summary>
    /// The tagged files whose code means what it meant before. C# reaches another file only through a name, so a file depends
    /// on each file that declares a name that it mentions, and on whatever that one depends on. Spelling decides, which errs toward depending.
    /// </summary>
    public HashSet<FileOutline> Unaffected(ProjectOutline? before, SyntaxTree[] trees, CancellationToken cancellation)
    {
        // The order of files is the order of a partial type's parts.
        if (before is null || !settings.Equals(before.settings) || !Files.Where(before.places.ContainsKey).SequenceEqual(before.Files.Where(places.ContainsKey)))
        {
            return [];
        }

        Dictionary<string, List<FileOutline>> mentioners = Mentioners(trees, cancellation);
        HashSet<string> preamble = [.. Files.SelectMany(file => file.PreambleMentions)];
        HashSet<FileOutline> affected = [.. Files.Where(file => !before.places.ContainsKey(file)), .. before.Files.Where(file => !places.ContainsKey(file))];
        Stack<string> changed = new(affected.SelectMany(file => file.Declares).Concat(hides.Except(before.hides).Concat(before.hides.Except(hides)).Select(hidden => hidden.Name)));
        while (changed.Count > 0)
        {
            string name = changed.Pop();
            if (preamble.Contains(name))
            {
                return [];
            }

            if (mentioners.TryGetValue(name, out List<FileOutline>? files))
            {
                mentioners.Remove(name);
                foreach (FileOutline file in files.Where(affected.Add))
                {
                    file.Declares.ForEach(changed.Push);
                }
            }
        }

        return [.. Tagged.Select(place => Files[place]).Where(file => !affected.Contains(file))];
    }

    private static (object, string, bool) Identify(MetadataReference reference) => (
        Tokens.GetOrCreateValue((reference as CompilationReference)?.Compilation ?? (object)reference), string.Join(",", reference.Properties.Aliases), reference.Properties.EmbedInteropTypes);

    /// <summary>The files that mention each name, among the tagged ones and those that they depend on.</summary>
    private Dictionary<string, List<FileOutline>> Mentioners(SyntaxTree[] trees, CancellationToken cancellation)
    {
        ILookup<string, int> declarers = Files.SelectMany((file, place) => file.Declares.Select(name => (name, place))).ToLookup(pair => pair.name, pair => pair.place);
        Dictionary<string, List<FileOutline>> mentioners = [];
        HashSet<int> seen = [];
        Stack<int> pending = new(Tagged.Concat(Files.SelectMany(file => file.PreambleMentions).SelectMany(name => declarers[name])).Where(seen.Add));
        while (pending.Count > 0)
        {
            int place = pending.Pop();
            foreach (string name in Files[place].Mentions(trees[place], cancellation))
            {
                if (!mentioners.TryGetValue(name, out List<FileOutline>? files))
                {
                    mentioners[name] = files = [];
                    foreach (int declarer in declarers[name].Where(seen.Add))
                    {
                        pending.Push(declarer);
                    }
                }

                files.Add(Files[place]);
            }
        }

        return mentioners;
    }
}
