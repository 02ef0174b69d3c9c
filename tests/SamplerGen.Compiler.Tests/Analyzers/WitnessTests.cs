using SamplerGen.Formulas;

namespace SamplerGen.Compiler.Tests.Analyzers;

/// <summary>The search for an argument at which a condition holds.</summary>
public sealed class WitnessTests
{
    private static readonly Domain Line = new(double.NegativeInfinity, double.PositiveInfinity, IsInteger: false);

    [Theory]
    [InlineData(0.7312)]
    [InlineData(-3e200)]
    [InlineData(5e-250)]
    public void A_narrow_range_is_found_at_any_magnitude(double centre) =>
        Assert.Equal(1, Witness.Search(Expr.Make(Op.Abs, Expr.X - centre) < 1e-12 * Math.Abs(centre), Line, CancellationToken.None).At!.Value / centre, 1e-12);

    [Fact]
    public void Only_integers_count_in_a_discrete_domain()
    {
        Expr between = (Expr.X > 41.2) & (Expr.X < 41.8);
        Assert.NotNull(Witness.Search(between, Line, CancellationToken.None).At);
        Assert.Equal(new Witness(null, IsImpossible: true), Witness.Search(between, Line with { IsInteger = true }, CancellationToken.None));
    }

    [Fact]
    public void A_refused_witness_is_no_proof() =>
        Assert.Equal(new Witness(null, IsImpossible: false), Witness.Search(Expr.Equal(Expr.X, 3), new Domain(0, 9, IsInteger: true), CancellationToken.None, _ => false));

    [Fact]
    public void Cancellation_stops_the_search() =>
        Assert.Throws<OperationCanceledException>(() => Witness.Search(Expr.X > 1, Line, new CancellationToken(canceled: true)));
}
