using System.Numerics;
using System.Reflection;

namespace SamplerGen.Validation;

/// <summary>Reads the members that a type's <see cref="AcceptanceRejectionAttribute"/> names, which are usually private.</summary>
internal sealed class TaggedRejection<T>
    where T : struct, INumber<T>
{
    private const BindingFlags Any = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private readonly ISampler<T> sampler;
    private readonly Type type;
    private readonly AcceptanceRejectionAttribute tag;

    private TaggedRejection(ISampler<T> sampler, Type type, AcceptanceRejectionAttribute tag) => (this.sampler, this.type, this.tag) = (sampler, type, tag);

    /// <summary>Finds the tag on the type whose generated code the sampler runs, which may be a base class.</summary>
    public static TaggedRejection<T>? Find(ISampler<T> sampler)
    {
        Type? type = Lineage(sampler.GetType()).FirstOrDefault(level => level.IsDefined(typeof(SamplingMethodAttribute), inherit: false));
        return type?.GetCustomAttribute<AcceptanceRejectionAttribute>() is { } tag ? new(sampler, type, tag) : null;
    }

    /// <summary>The scheme that the sampler follows.</summary>
    /// <exception cref="MissingMemberException">A member is not to be found at run time, as after trimming.</exception>
    public RejectionScheme Scheme()
    {
        double? c = tag.CFrom is not null ? Number(tag.CFrom) : tag.C > 0 ? tag.C : null;
        SupportAttribute support = type.GetCustomAttribute<SupportAttribute>() ?? new();
        double min = support.MinFrom is null ? support.Min : Number(support.MinFrom), max = support.MaxFrom is null ? support.Max : Number(support.MaxFrom);
        Func<T, double> density = LogFormula(tag.Density);
        Func<T, double> envelope = tag.Envelope is null ? ((IDensity<T>)Value(tag.Proposal!)).LogDensity : LogFormula(tag.Envelope);
        bool IsInside(T x) => double.CreateSaturating(x) >= min && double.CreateSaturating(x) <= max;
        return RejectionScheme.FromLogs(x => IsInside(x) ? density(x) : double.NegativeInfinity, envelope, Proposer(), c);
    }

    /// <summary>The share of its trials that the sampler itself accepts. Each trial takes a proposal's words, and one for the height.</summary>
    public double MeasureAcceptance(long seed, int count)
    {
        Func<Rng, T> propose = Proposer();
        double perProposal = WordCounter.Count(seed, rng =>
        {
            for (int i = 0; i < count; i++)
            {
                propose(rng);
            }
        });
        return (perProposal + count) / WordCounter.Count(seed, rng => sampler.Samples(rng, count));
    }

    private static IEnumerable<Type> Lineage(Type? type)
    {
        for (; type is not null; type = type.BaseType)
        {
            yield return type;
        }
    }

    private static MissingMemberException Missing(string name) => new($"its member {name} cannot be read at run time");

    private Func<Rng, T> Proposer()
    {
        if (tag.Proposal is not null)
        {
            return ((ISampler<T>)Value(tag.Proposal)).Sample;
        }

        Func<double, T> inverse = Method<double, T>(tag.EnvelopeInverseCdf!);
        return rng => inverse(rng.NextUniform());
    }

    private Func<T, double> LogFormula(string name) => tag.IsLog ? Method<T, double>(name) : RejectionScheme.Log(Method<T, double>(name));

    private Func<TIn, TOut> Method<TIn, TOut>(string name)
    {
        MethodInfo? method = Members(name).OfType<MethodInfo>().FirstOrDefault(candidate =>
            !candidate.ContainsGenericParameters && candidate.ReturnType == typeof(TOut) && candidate.GetParameters() is [var only] && only.ParameterType == typeof(TIn));
        return method is null ? throw Missing(name) : method.CreateDelegate<Func<TIn, TOut>>(method.IsStatic ? null : sampler);
    }

    private double Number(string name) => ((IConvertible)Value(name)).ToDouble(null);

    // The compiler keeps a primary constructor's parameter p in the field <p>P.
    private object Value(string name) => Members(name).Concat(Members($"<{name}>P")).Select(member => member switch
    {
        FieldInfo field => field.GetValue(sampler),
        PropertyInfo property => property.GetValue(sampler),
        MethodInfo method when method.GetParameters() is [] => method.Invoke(sampler, null),
        _ => null,
    }).FirstOrDefault(value => value is not null) ?? throw Missing(name);

    private IEnumerable<MemberInfo> Members(string name) => Lineage(type).SelectMany(level => level.GetMember(name, Any));
}
