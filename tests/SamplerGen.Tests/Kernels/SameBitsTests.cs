using SamplerGen.CompilerServices;

namespace SamplerGen.Tests.Kernels;

/// <summary>Every block pass gives the bits of its scalar function, at every width.</summary>
public class SameBitsTests
{
    private static readonly Func<Random, double>[] Draws =
    [
        random => random.NextDouble(),
        random => (random.NextDouble() - 0.5) * 20,
        random => (random.NextDouble() - 0.5) * 1600,
        random => random.Next(-80, 80) / 2.0,
        random => Math.ScaleB(1 + random.NextDouble(), random.Next(-1075, 1024)),
        random => BitConverter.Int64BitsToDouble(random.NextInt64(long.MinValue, long.MaxValue)),
        random => random.Next(100) == 0 ? Edge(random) : random.NextDouble(),
        Edge,
    ];

    private delegate void Unary(Column x, Column result, int count);

    private delegate void Binary(Column x, Column y, Column result, int count);

    private delegate void FixedExponent(Column x, double y, Column result, int count);

    public static TheoryData<string> Names => [.. Elementary.Names];

    // The kernels use only portable vector operations, which the runtime emulates where the hardware is narrower.
    private static Type[] Widths => [typeof(Lanes8), typeof(Lanes4), typeof(Lanes2)];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_pass_gives_the_scalar_bits(string name)
    {
        var random = new Random(1);
        foreach (Type width in Widths)
        {
            Binary pass = Elementary.IsBinary(name) ? Find<Binary>(name, width) : IgnoringSecond(Find<Unary>(name, width));
            foreach (var (x, y) in Draws.SelectMany(x => Draws.Select(y => (x, y))))
            {
                Compare(name, pass, random, x, y);
            }

            foreach (double edge in Elementary.Edges)
            {
                Compare(name, pass, random, _ => edge, Edge);
            }
        }
    }

    [Fact]
    public void A_power_with_one_exponent_gives_the_scalar_bits()
    {
        var random = new Random(2);
        foreach (Type width in Widths)
        {
            var pass = Find<FixedExponent>("Pow", width);
            foreach (double y in Elementary.Edges.Concat(Enumerable.Range(-140, 281).Select(n => n / 4.0)))
            {
                foreach (var x in Draws)
                {
                    Compare("Pow", (bases, _, result, count) => pass(bases, y, result, count), random, x, _ => y);
                }
            }
        }
    }

    private static double Edge(Random random) => Elementary.Edges[random.Next(Elementary.Edges.Length)];

    private static Binary IgnoringSecond(Unary pass) => (x, _, result, count) => pass(x, result, count);

    private static TPass Find<TPass>(string name, Type width)
        where TPass : Delegate
    {
        Type[] parameters = [.. typeof(TPass).GetMethod("Invoke")!.GetParameters().Select(parameter => parameter.ParameterType)];
        return typeof(BlockMath).GetMethod(name, parameters)!.MakeGenericMethod(width).CreateDelegate<TPass>();
    }

    /// <summary>Runs one block of a random length, with noise in the spare lanes and the result in any of three columns.</summary>
    private static unsafe void Compare(string name, Binary pass, Random random, Func<Random, double> drawX, Func<Random, double> drawY)
    {
        var scalar = Elementary.Find(typeof(ScalarMath), name);
        double* space = stackalloc double[Block.Doubles(3)];
        random.NextBytes(new Span<byte>(space, sizeof(double) * Block.Doubles(3)));
        var block = new Block(space);
        var arguments = new (double X, double Y)[random.Next(Block.Capacity + 1)];
        for (int i = 0; i < arguments.Length; i++)
        {
            (block[0][i], block[1][i]) = arguments[i] = (drawX(random), drawY(random));
        }

        Column result = block[random.Next(3)];
        int end = (arguments.Length + Block.Widest - 1) / Block.Widest * Block.Widest;
        result[end] = 42;
        pass(block[0], block[1], result, arguments.Length);

        Assert.Equal(42, result[end]);
        for (int i = 0; i < arguments.Length; i++)
        {
            var (x, y) = arguments[i];
            if (!Elementary.SameBits(scalar(x, y), result[i]))
            {
                Assert.Fail($"{name}({x:R}, {y:R}) is {result[i]:R} in a block, but {scalar(x, y):R} alone");
            }
        }
    }
}
