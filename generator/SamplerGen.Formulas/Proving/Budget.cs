namespace SamplerGen.Formulas;

/// <summary>Limits a proof by steps of work, never by time, so that a build gives the same answer on every machine.</summary>
internal sealed class Budget(int steps, CancellationToken cancellation)
{
    private int spent;

    public bool IsHalfSpent => spent > steps / 2;

    public void Spend(int cost)
    {
        cancellation.ThrowIfCancellationRequested();
        if ((spent += cost) > steps)
        {
            throw new OutOfBudgetException();
        }
    }
}

/// <summary>Ends a proof that is too long, or whose formula is past what the algebra can hold.</summary>
internal sealed class OutOfBudgetException : Exception;
