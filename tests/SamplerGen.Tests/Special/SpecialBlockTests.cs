using SamplerGen.CompilerServices;

namespace SamplerGen.Tests.Special;

public class SpecialBlockTests
{
    private static readonly double[] Edges =
    [
        0, -0.0, double.Epsilon, 1e-17, 0.01, 0.5, Math.BitDecrement(0.5), 0.99, Math.BitDecrement(1), 1, 2, 7, Math.BitDecrement(7),
        8, Math.BitDecrement(8), 255, 256, -1, double.MaxValue, double.PositiveInfinity, double.NegativeInfinity, double.NaN,
    ];

    // A block draws from one of these, or from all, so that vectors are met both uniform and mixed.
    private static readonly Func<Random, double>[] Ranges =
    [
        random => random.NextDouble(),
        random => random.NextDouble() * 16,
        random => random.NextDouble() * 80 - 40,
        random => random.Next(300),
        random => Math.ScaleB(random.NextDouble(), random.Next(-1074, 1024)),
        random => BitConverter.Int64BitsToDouble(random.NextInt64(long.MinValue, long.MaxValue)),
        random => Edges[random.Next(Edges.Length)],
    ];

    private delegate void Pass(Column x, Column y, Column result, int count);

    [Fact]
    public void TwoLanesGiveTheScalarBits() => CheckEveryPass<Lanes2>();

    [Fact]
    public void FourLanesGiveTheScalarBits() => CheckEveryPass<Lanes4>();

    [Fact]
    public void EightLanesGiveTheScalarBits() => CheckEveryPass<Lanes8>();

    private static void CheckEveryPass<T>()
        where T : struct, ILanes<T>
    {
        Check("Gamma", (x, _, result, count) => BlockMath.Gamma<T>(x, result, count));
        Check("LogGamma", (x, _, result, count) => BlockMath.LogGamma<T>(x, result, count));
        Check("LogFactorial", (x, _, result, count) => BlockMath.LogFactorial<T>(x, result, count));
        Check("Erf", (x, _, result, count) => BlockMath.Erf<T>(x, result, count));
        Check("Erfc", (x, _, result, count) => BlockMath.Erfc<T>(x, result, count));
        Check("NormalCdf", (x, _, result, count) => BlockMath.NormalCdf<T>(x, result, count));
        Check("NormalQuantile", (x, _, result, count) => BlockMath.NormalQuantile<T>(x, result, count));
        Check("Beta", BlockMath.Beta<T>);
        Check("LogBeta", BlockMath.LogBeta<T>);
    }

    private static unsafe void Check(string name, Pass pass)
    {
        double* space = stackalloc double[Block.Doubles(3)];
        var block = new Block(space);
        var random = new Random(1);
        var arguments = new (double X, double Y)[Block.Capacity];
        for (int round = 0; round < 240; round++)
        {
            int range = round % (Ranges.Length + 1);
            double Draw() => Ranges[range < Ranges.Length ? range : random.Next(range)](random);
            for (int lane = 0; lane < arguments.Length; lane++)
            {
                (block[0][lane], block[1][lane]) = arguments[lane] = (Draw(), Draw());
            }

            // The result overwrites each argument in turn, or neither.
            Column result = block[round % 3];
            int count = random.Next(Block.Capacity + 1);
            pass(block[0], block[1], result, count);
            for (int lane = 0; lane < count; lane++)
            {
                double expected = SpecialFunctions.Evaluate(name, arguments[lane].X, arguments[lane].Y);
                if (!SpecialFunctions.Same(expected, result[lane]))
                {
                    Assert.Fail($"{name}{arguments[lane]} is {expected:R}, but the pass gave {result[lane]:R}");
                }
            }
        }
    }
}
