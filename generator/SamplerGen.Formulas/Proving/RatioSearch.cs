using SamplerGen.CompilerServices;

namespace SamplerGen.Formulas;

/// <summary>
/// Interval branch and bound for the supremum of a log ratio (Moore, 1966; Skelboe, 1974): the box with the
/// highest bound is split until no box can beat the threshold that the best value so far sets.
/// </summary>
/// <param name="ratio">The function.</param>
/// <param name="domain">Where.</param>
/// <param name="threshold">For the best value so far, the bound under which a box is of no interest. It must not fall.</param>
internal sealed class RatioSearch(LogRatio ratio, Domain domain, Func<double, double> threshold)
{
    // Forms are inherited by boxes whose ends are within this factor: little changes across them.
    private const double Narrow = 1.1;

    private readonly SortedSet<Box> open = new(Comparer<Box>.Create((a, b) => a.Upper != b.Upper ? b.Upper.CompareTo(a.Upper) : a.Order - b.Order));
    private double closed = double.NegativeInfinity;
    private int boxes;

    /// <summary>The highest value found, and where.</summary>
    public (double Value, double X) Best { get; private set; } = (double.NegativeInfinity, double.NaN);

    /// <summary>The highest value that evaluation in doubles confirms too.</summary>
    public (double Value, double X) Confirmed { get; private set; } = (double.NegativeInfinity, double.NaN);

    /// <summary>A proved upper bound, which is +∞ if the budget ran out before there was one.</summary>
    public double Upper { get; private set; } = double.PositiveInfinity;

    /// <summary>Where the budget ran out, if it did.</summary>
    public double? StuckAt { get; private set; }

    /// <summary>A lone point of a continuous domain at which the ratio is infinite. It has no mass, and is left out.</summary>
    public double? LonePole { get; private set; }

    public void Run(IEnumerable<double> seeds)
    {
        (double upper, double at) = (double.PositiveInfinity, Math.Min(Math.Max(0, domain.First), domain.Last));
        try
        {
            foreach (double x in seeds.Where(domain.Contains))
            {
                Probe(x, null);
            }

            double least = domain.IsInteger ? 1 : double.Epsilon, aboveOne = Doubles.Next(1, domain.IsInteger);
            foreach ((double low, double high) in new[] { (0, 0), (least, 1), (aboveOne, double.MaxValue), (-1, -least), (-double.MaxValue, -aboveOne) })
            {
                Add(Math.Max(low, domain.First), Math.Min(high, domain.Last), null);
            }

            while (open.Min is { } top && top.Upper > threshold(Best.Value))
            {
                (upper, at) = (top.Upper, Doubles.Middle(top.Low, top.High, domain.IsInteger));
                open.Remove(top);
                double cut = Cut(top);
                Add(top.Low, cut, top);
                Add(Doubles.Next(cut, domain.IsInteger), top.High, top);
            }

            upper = open.Min?.Upper ?? double.NegativeInfinity;
        }
        catch (OutOfBudgetException)
        {
            StuckAt = at;
        }

        Upper = Math.Max(Math.Max(upper, closed), Best.Value);
    }

    private void Add(double low, double high, Box? parent)
    {
        if (!(low < high))
        {
            if (low == high)
            {
                Probe(low, null);
            }

            return;
        }

        bool inherits = parent is { Forms.IsProvisional: false, Upper: < double.PositiveInfinity } && parent.Low / parent.High is > 1 / Narrow and < Narrow;
        BoxForms forms = inherits ? parent!.Forms : ratio.FormsOn(low, high);
        (double upper, double hint) = ratio.Bound(forms, low, high, Doubles.Middle(low, high, domain.IsInteger), threshold(Best.Value));
        upper = Math.Min(upper, parent?.Upper ?? upper);
        if (upper > threshold(Best.Value))
        {
            Probe(hint, forms.IsProvisional ? null : forms);
            open.Add(new Box(low, high, upper, forms, boxes++));
        }
        else
        {
            closed = Math.Max(closed, upper);
        }
    }

    /// <summary>The last point of a box's lower half: just before a branch changes, if one does.</summary>
    private double Cut(Box box)
    {
        (double low, double high) = (box.Low, box.High);
        if (box.Forms.OpenStep is { } step && ratio.StepAt(step, low) is var first && !first.Equals(ratio.StepAt(step, high)))
        {
            for (double middle; (middle = Doubles.Middle(low, high, domain.IsInteger)) > low;)
            {
                (low, high) = first.Equals(ratio.StepAt(step, middle)) ? (middle, high) : (low, middle);
            }
        }

        return Doubles.Middle(low, high, domain.IsInteger);
    }

    // The value in doubles is held to the real one's enclosure, so that neither rounding noise nor underflow can pose as a counterexample.
    private void Probe(double x, BoxForms? forms)
    {
        double inDoubles = ratio.InDoubles(x);
        if (inDoubles <= Confirmed.Value)
        {
            return;
        }

        Interval real = forms is null ? ratio.At(x) : ratio.Value(forms, x, x);
        double value = double.IsNaN(inDoubles) ? real.Low : Math.Min(Math.Max(inDoubles, real.Low), real.High);
        if (double.IsPositiveInfinity(value) && !domain.IsInteger && IsLone(x))
        {
            LonePole = double.IsNaN(inDoubles) ? LonePole : x;
            return;
        }

        if (value > Best.Value)
        {
            Best = (value, x);
        }

        if (Math.Min(value, inDoubles) > Confirmed.Value)
        {
            Confirmed = (Math.Min(value, inDoubles), x);
        }
    }

    private bool IsLone(double x)
    {
        double step = Math.Max(Math.Abs(x) * 1e-14, 1e-300);
        return new[] { x - step, x + step }.Where(domain.Contains).All(near => !double.IsPositiveInfinity(ratio.At(near).Low));
    }

    private sealed record Box(double Low, double High, double Upper, BoxForms Forms, int Order);
}
