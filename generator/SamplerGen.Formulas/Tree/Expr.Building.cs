namespace SamplerGen.Formulas;

// Building folds constants and drops identities, and never changes a result's bits.
public sealed partial class Expr
{
    public static Expr True { get; } = new(Op.True, []);

    public static Expr False { get; } = new(Op.False, []);

    /// <summary>The first argument.</summary>
    public static Expr X { get; } = Argument(0);

    public static implicit operator Expr(double value) => new(Op.Constant, [], double.IsNaN(value) ? double.NaN : value);

    public static Expr operator -(Expr value) => Make(Op.Negate, value);

    public static Expr operator +(Expr left, Expr right) => Make(Op.Add, left, right);

    public static Expr operator -(Expr left, Expr right) => Make(Op.Subtract, left, right);

    public static Expr operator *(Expr left, Expr right) => Make(Op.Multiply, left, right);

    public static Expr operator /(Expr left, Expr right) => Make(Op.Divide, left, right);

    public static Expr operator <(Expr left, Expr right) => Make(Op.Less, left, right);

    public static Expr operator >(Expr left, Expr right) => right < left;

    public static Expr operator <=(Expr left, Expr right) => Make(Op.LessOrEqual, left, right);

    public static Expr operator >=(Expr left, Expr right) => right <= left;

    public static Expr operator &(Expr left, Expr right) => Make(Op.And, left, right);

    public static Expr operator |(Expr left, Expr right) => Make(Op.Or, left, right);

    public static Expr operator !(Expr condition) => Make(Op.Not, condition);

    public static Expr Argument(int place) => new(Op.Argument, [], place);

    public static Expr Input(UserCode code) => new(Op.Input, [], code: code);

    public static Expr Opaque(UserCode code, Expr reached, IEnumerable<Expr> arguments) => new(Op.Opaque, [reached, .. arguments], code: code);

    public static Expr Equal(Expr left, Expr right) => Make(Op.Equal, left, right);

    public static Expr Select(Expr condition, Expr whenTrue, Expr whenFalse) => Make(Op.Select, condition, whenTrue, whenFalse);

    public static Expr Make(Op op, params Expr[] operands)
    {
        Expr a = operands[0], b = operands[operands.Length > 1 ? 1 : 0];
        if (a.IsConstant && b.IsConstant)
        {
            double value = Arithmetic.Apply(op, a.Value, b.Value);
            return !op.IsCondition() ? value : value != 0 ? True : False;
        }

        return op switch
        {
            Op.Not when a.Op is Op.True or Op.False => a.Op == Op.True ? False : True,
            Op.Not or Op.Negate when a.Op == op => a[0],
            Op.And when a.Op == Op.False || b.Op == Op.True || a.Equals(b) => a,
            Op.And when a.Op == Op.True || b.Op == Op.False => b,
            Op.Or when a.Op == Op.True || b.Op == Op.False || a.Equals(b) => a,
            Op.Or when a.Op == Op.False || b.Op == Op.True => b,
            Op.Select when a.Op == Op.True || b.Equals(operands[2]) => b,
            Op.Select when a.Op == Op.False => operands[2],
            Op.Select when b.Op.IsCondition() => (a & b) | (!a & operands[2]),
            Op.Select when a.Op == Op.Not => Select(a[0], operands[2], b),
            Op.Multiply or Op.Divide when b.Is(1) => a,
            Op.Multiply when a.Is(1) => b,
            Op.Truncate when a.Op is Op.Floor or Op.Ceiling or Op.Round or Op.Truncate => a,
            Op.RoundToSingle when a.Op == op => a,
            _ => new(op, operands),
        };
    }
}
