using SamplerGen.Compiler.Tests.Support;

namespace SamplerGen.Compiler.Tests.HardSources;

/// <summary>Every kind of type, in every place, under every method attribute.</summary>
public sealed class TypeShapeTests
{
    private const string Body = "{ $MORE private static double F($ARG x) => $FORMULA(2)$; }";

    [Fact]
    public Task Names_that_differ_by_namespace_arity_or_case_do_not_collide() => Matrix.RunAsync(
        "return [(new A.X(), 2), (new B.X(), 2), (new X<int>(), 2), (new X<int, string>(), 2), (new Pareto(), 2), (new @pareto(), 2), (new global::Global$NAME(), 2)];",
        [
            "namespace $NAME.A; $TAG partial class X " + Body,
            "namespace $NAME.B; $TAG partial class X " + Body,
            "#pragma warning disable CS8981\n$TAG partial class X<T> " + Body + " $TAG partial class X<T, U> " + Body + " $TAG partial class Pareto " + Body + " $TAG partial class pareto " + Body,
            "$TAG partial class Global$NAME " + Body,
        ]);

    [Fact]
    public Task A_formula_or_a_constant_may_be_in_another_file_or_a_base_class() => Matrix.RunAsync(
        "return [(new Split(), 2), (new Derived(), 3), (new OverPrivate(), 3), (new OverGeneric(), 2), (new OverBaseCall(), 3)];",
        [
            """
            $TAG partial class Split { $MORE }
            $TAG partial class Derived : Base { $MORE public new readonly double Power = 7; }
            $TAG partial class OverPrivate() : Secret(3) { $MORE }
            $TAG sealed partial class OverGeneric : Generic<string> { $MORE }
            $TAG sealed partial class OverBaseCall : Middle { $MORE protected override double Power => 1 + base.Power; }
            """,
            """
            partial class Split { const double Power = 2; double F($ARG x) => $FORMULA(Power)$; }
            class Base { protected readonly double Power; public Base() => Power = 3; protected double F($ARG x) => $FORMULA(Power)$; }
            class Secret(double power) { protected double F($ARG x) => $FORMULA(power)$; }
            class Generic<T> { protected static double F($ARG x) => $FORMULA(typeof(T).IsValueType ? 5 : 2)$; }
            class Top { protected virtual double Power => 1; protected double F($ARG x) => $FORMULA(Power)$; }
            class Middle : Top { protected override double Power => 2 * base.Power; }
            """,
        ]);

    [Fact]
    public Task Every_kind_of_type_is_a_sampler() => Matrix.RunAsync(
        """
        return [(new Outer<string, int>.Inner(2), 2), (new Rec(3), 3), (new RecStruct(2), 2), (new RecStruct(3), 3), (new Frozen(3), 3),
            (new Plain { Power = 2 }, 2), (new Concrete(), 2), (new Adapter(), 2), (new IHost.Guest(), 2),
            (new Outer<string, int>.Sized(), 2), (new Outer<string, long>.Sized(), 3), (new Outer<string, int>.Value<byte>(3), 3), (new Stack.Guest(), 2)];
        """,
        [
            """
            partial class Outer<V, T> where V : class, System.IComparable<V> where T : unmanaged
            {
                $TAG internal partial class Inner(double power) { $MORE double F($ARG x) => $FORMULA(power)$; }
                $TAG internal partial class Sized { $MORE static double F($ARG x) => $FORMULA(1 + System.Runtime.CompilerServices.Unsafe.SizeOf<T>() / 4)$; }
                $TAG internal partial record struct Value<U>(double Power) where U : notnull, new() { $MORE public double Power { get; init; } = Power; readonly double F($ARG x) => $FORMULA(Math.BitIncrement(Power))$; }
            }
            $TAG partial record Rec(double Power) { $MORE double F($ARG x) => $FORMULA(Power)$; }
            $TAG readonly partial record struct RecStruct(double Power) { $MORE double F($ARG x) => $FORMULA(Power)$; }
            $TAG readonly partial struct Frozen(double power) { $MORE double F($ARG x) => $FORMULA(System.Math.BitIncrement(power))$; }
            $TAG partial struct Plain { $MORE public double Power { get; init; } readonly double F($ARG x) => $FORMULA(Power)$; }
            $TAG abstract partial class Abstract { $MORE protected abstract double F($ARG x); }
            class Concrete : Abstract { protected override double F($ARG x) => $FORMULA(2)$; }
            $TAG static partial class Static { $MORE static double F($ARG x) => $FORMULA(2)$; }
            class Adapter : ISampler<$ARG>
            {
                public $ARG Sample(Rng rng) => Static.Sample(rng);
                public void Fill(Rng rng, Span<$ARG> destination) => Static.Fill(rng, destination);
            }
            ref partial struct Stack { $TAG public partial struct Guest { $MORE static double F($ARG x) => $FORMULA(2)$; } }
            partial interface IHost { $TAG public partial class Guest { $MORE static double F($ARG x) => $FORMULA(2)$; } }
            """,
        ]);

    [Fact]
    public Task A_record_copy_is_not_stale_and_sampling_keeps_equality() => Matrix.RunAsync(
        """
        Rec first = new(2), twin = new(2);
        int hash = first.GetHashCode();
        string text = first.ToString();
        yield return (first, 2);
        if (first != twin || first.GetHashCode() != hash || first.ToString() != text) { throw new InvalidOperationException("Sampling changed the record."); }
        yield return (first with { Power = 3 }, 3);
        yield return (first, 2);
        Hidden opaque = new([2]);
        yield return (opaque, 2);
        yield return (opaque with { Powers = [3] }, 3);
        HiddenStruct value = new([2]);
        yield return (value, 2);
        yield return (value with { Powers = [3] }, 3);
        Value plain = new(2), copy = plain;
        hash = plain.GetHashCode();
        plain.Sample(new Rng(1));
        if (plain != copy || plain.GetHashCode() != hash) { throw new InvalidOperationException("Sampling changed the record struct."); }
        yield return (plain with { Power = 3 }, 3);
        Heir heir = new(1, 2), other = heir with { };
        hash = heir.GetHashCode();
        yield return (heir, 2);
        if (heir != other || heir.GetHashCode() != hash) { throw new InvalidOperationException("Sampling changed the derived record."); }
        yield return (heir with { Factor = 3 }, 3);
        yield return (heir with { Power = 2 }, 4);
        """,
        [
            """
            $TAG partial record Rec(double Power) { $MORE double F($ARG x) => $FORMULA(Math.Exp(Math.Log(Power)))$; }
            $TAG readonly partial record struct Value(double Power) { $MORE double F($ARG x) => $FORMULA(Math.Exp(Math.Log(Power)))$; }
            $TAG partial record Heir(double Power, double Factor) : Rec(Power) { $MORE double F($ARG x) => $FORMULA(Math.Exp(Math.Log(Power * Factor)))$; }
            $TAG partial record Hidden(double[] Powers) { $MORE double F($ARG x) { foreach (double power in Powers) { return $FORMULA(power)$; } return 0; } }
            $TAG readonly partial record struct HiddenStruct(double[] Powers) { $MORE double F($ARG x) => $FORMULA(Powers[0])$; }
            """,
        ]);

    [Fact]
    public Task A_parameter_that_is_set_between_calls_is_read_anew() => Matrix.RunAsync(
        """
        var (dial, captured, value, shared, held) = (new Dial(), new Captured(1), new Value(), new Shared(), new Held());
        foreach (double power in new[] { 2, 3, 2 })
        {
            dial.Power = value.Power = Shared.Power = held.Options.Power = power;
            captured.Set(power);
            foreach (ISampler<$ARG> sampler in new ISampler<$ARG>[] { dial, captured, value, shared, held }) { yield return (sampler, power); }
        }
        """,
        [
            """
            $TAG partial class Dial { $MORE public double Power { get; set; } = 2; double F($ARG x) => $FORMULA(Math.Exp(Math.Log(Power)))$; }
            $TAG partial class Captured(double power) { $MORE public void Set(double to) => power = to; double F($ARG x) => $FORMULA(power)$; }
            $TAG partial struct Value { $MORE public double Power; double F($ARG x) => $FORMULA(Power)$; }
            $TAG partial class Shared { $MORE public static double Power = 2; static double F($ARG x) => $FORMULA(Power)$; }
            $TAG partial class Held { $MORE public readonly Dial Options = new(); double F($ARG x) => $FORMULA(Options.Power)$; }
            """,
        ],
        allowed: "SMP042");

    [Fact]
    public Task Overloads_overrides_and_obsolete_members_bind_as_in_CSharp() => Matrix.RunAsync(
        "return [(new Overloaded(), 2), (new Open(), 2), (new Changed(), 3), (new Retagged(), 4), (new Old(), 2), (new Narrowed(), 2), (Retired.Make(), 2), (new Indirect(), 2)];",
        [
            """
            $TAG partial class Overloaded
            {
                $MORE
                double F(string x) => x.Length;
                double F(float x) => x;
                double F(double x, double y) => x + y;
                double F($ARG x) => $FORMULA(F("ab") * F(1f) * F(0.5, 0.5))$;
            }
            $TAG partial class Open { $MORE protected virtual double F($ARG x) => $FORMULA(2)$; }
            class Changed : Open { protected override double F($ARG x) => $FORMULA(3)$; }
            $TAG sealed partial class Retagged : Open { $MORE protected override double F($ARG x) => $FORMULA(4)$; }
            #pragma warning disable CS0618, CS0612
            $TAG partial class Old
            {
                $MORE
                [Obsolete("Old")] readonly double power;
                public Old() => power = 1;
                [Obsolete(DiagnosticId = "OLD001")] static double Loop(double x) { for (;;) { return x; } }
                [Obsolete] double F($ARG x) => $FORMULA(power + Loop(1))$;
            }
            class Wide { protected static double F($ARG x) => $FORMULA(2)$; }
            $TAG partial class Narrowed : Wide { $MORE static double F(string x) => x.Length; }
            static class Retired { public static Gone Make() => new(); }
            [Obsolete] $TAG partial class Gone { $MORE [Obsolete("No", true)] static double Two(double x) { for (;;) { return 2; } } static double F($ARG x) => $FORMULA(Two(x))$; }
            $TAG partial class Indirect
            {
                $MORE
                [Obsolete("No", true)] static double One(double x) { for (;;) { return 1; } }
                [Obsolete("No", true)] readonly double half = Math.BitIncrement(0.5);
                static double Half { [Obsolete(DiagnosticId = "OLD002")] get { for (;;) { return 0.5; } } }
                [Obsolete] double F($ARG x) => $FORMULA(One(x) + half + Half)$;
            }
            """,
        ]);

    [Fact]
    public async Task A_library_with_InternalsVisibleTo_serves_an_application()
    {
        TestBuild library = Matrix.Build(Matrix.Strict with { AssemblyName = "Library" }, ["""
            /// <summary>A sampler.</summary>
            $TAG public partial class Shipped(double power) { $MORE internal static double Two => 2; double F($ARG x) => $FORMULA(power)$; }
            $TAG internal partial class Friend(double power) { $MORE protected internal double F($ARG x) => $FORMULA(power)$; }
            """], "[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"Application\")]");

        await Matrix.RunAsync(
            "return [(new Shipped(3), 3), (new Own(), 2), (new Friend(4), 4), (new Heir(), 3), (new Passed(new(3)), 3)];",
            [
                """
                #pragma warning disable CS0436
                $TAG partial class Own { $MORE double F($ARG x) => $FORMULA(Shipped.Two)$; }
                $TAG partial class Heir() : Friend(3) { $MORE }
                [Transformation(nameof(Same), nameof(source))] partial class Passed(Shipped source) { static $ARG Same($ARG x) => x; }
                """,
            ],
            Matrix.Strict with { AssemblyName = "Application", References = [library] });
    }
}
