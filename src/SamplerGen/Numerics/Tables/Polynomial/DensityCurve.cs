namespace SamplerGen.CompilerServices.Quantiles;

/// <summary>The CDF that the cells of a density add up to.</summary>
internal sealed class DensityCurve : Curve
{
    private readonly List<Cell> cells;
    private readonly double[] before;
    private (double Low, double High)? quartiles;
    private int current;

    public DensityCurve(List<Cell> cells)
    {
        this.cells = cells;
        before = new double[cells.Count];
        double sum = 0, lost = 0;
        for (int i = 0; i < cells.Count; i++)
        {
            Cell cell = cells[i];
            Knots.Add(cell.A);
            before[i] = sum + lost;
            double next = sum + cell.Mass;
            lost += Math.Min(sum, cell.Mass) - (next - Math.Max(sum, cell.Mass));
            sum = next;
            if (cell.Mass > 0 && i > 0 && cells[i - 1].Mass > 0 && !cell.IsJump)
            {
                Pieces[Pieces.Count - 1] = (Pieces[Pieces.Count - 1].A, cell.B);
            }
            else if (cell.Mass > 0)
            {
                Pieces.Add((cell.A, cell.B));
            }
        }

        Total = sum + lost;
    }

    public double Total { get; }

    public override bool IsRaw => false;

    public override double At(double x)
    {
        if (!(x >= cells[current].A && x <= cells[current].B))
        {
            int found = Knots.BinarySearch(x);
            current = found >= 0 ? found : Math.Max(~found - 1, 0);
        }

        return (before[current] + cells[current].MassTo(x)) / Total;
    }

    /// <summary>The distance from x to the farther quartile.</summary>
    public double Spread(double x)
    {
        quartiles ??= (Quantile(0.25), Quantile(0.75));
        return Math.Max(Math.Abs(x - quartiles.Value.Low), Math.Abs(x - quartiles.Value.High));
    }

    private double Quantile(double u) => Axis.Last(cells[0].A, cells[cells.Count - 1].B, x => At(x) <= u);
}
