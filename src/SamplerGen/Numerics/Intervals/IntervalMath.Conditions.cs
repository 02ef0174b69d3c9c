namespace SamplerGen.CompilerServices;

// A condition is [1, 1], [0, 0] or, if undecided, [0, 1].
public static partial class IntervalMath
{
    /// <summary>Whether a &lt; b.</summary>
    public static Interval Less(Interval a, Interval b) => Condition(a.Low < b.High, a.High < b.Low && !a.MayBeNaN && !b.MayBeNaN);

    /// <summary>Whether a ≤ b.</summary>
    public static Interval LessOrEqual(Interval a, Interval b) => Condition(a.Low <= b.High, a.High <= b.Low && !a.MayBeNaN && !b.MayBeNaN);

    /// <summary>Whether a = b.</summary>
    public static Interval Equal(Interval a, Interval b) => Condition(a.Low <= b.High && b.Low <= a.High, a.IsPoint && b.IsPoint);

    /// <summary>The opposite of a condition.</summary>
    public static Interval Not(Interval condition) => new(1 - condition.High, 1 - condition.Low);

    /// <summary>The branch that a condition takes, or both if it is undecided.</summary>
    public static Interval Choose(Interval condition, Interval whenTrue, Interval whenFalse) =>
        condition.Low == 1 ? whenTrue : condition.High == 0 ? whenFalse : Interval.Hull(whenTrue, whenFalse);

    internal static Interval Condition(bool possible, bool certain) => new(possible && certain ? 1 : 0, possible ? 1 : 0);
}
