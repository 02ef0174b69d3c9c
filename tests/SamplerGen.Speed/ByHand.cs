using System.Runtime.CompilerServices;

namespace SamplerGen.Speed;

/// <summary>The body of a hand-written loop. As a struct it is inlined into the loop.</summary>
internal interface IByHand<T>
{
    T Next(Random random);
}

/// <summary>The worked examples as a careful user would write them: System.Random, System.Math, constants worked out once.</summary>
internal static class ByHand
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public readonly struct Uniform(double low, double high) : IByHand<double>
    {
        private readonly double width = high - low;

        [MethodImpl(Inline)]
        public double Next(Random random) => low + (width * random.NextDouble());
    }

    public readonly struct Exponential(double rate) : IByHand<double>
    {
        private readonly double factor = -1 / rate;

        [MethodImpl(Inline)]
        public double Next(Random random) => Math.Log(1 - random.NextDouble()) * factor;
    }

    public readonly struct Pareto(double shape, double scale) : IByHand<double>
    {
        private readonly double exponent = -1 / shape;

        [MethodImpl(Inline)]
        public double Next(Random random) => scale * Math.Pow(1 - random.NextDouble(), exponent);
    }

    public readonly struct Rayleigh(double sigma) : IByHand<double>
    {
        [MethodImpl(Inline)]
        public double Next(Random random) => sigma * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble()));
    }

    public readonly struct Ramp : IByHand<double>
    {
        [MethodImpl(Inline)]
        public double Next(Random random) => (2 * Math.Sqrt(random.NextDouble())) - 1;
    }

    public readonly struct Cauchy : IByHand<double>
    {
        [MethodImpl(Inline)]
        public double Next(Random random) => Math.Tan(Math.PI * (random.NextDouble() - 0.5));
    }

    public readonly struct Geometric(double p) : IByHand<long>
    {
        private readonly double factor = 1 / Math.Log(1 - p);

        [MethodImpl(Inline)]
        public long Next(Random random) => (long)Math.Ceiling(Math.Log(1 - random.NextDouble()) * factor);
    }

    public readonly struct Bernoulli(double p) : IByHand<int>
    {
        [MethodImpl(Inline)]
        public int Next(Random random) => random.NextDouble() < p ? 1 : 0;
    }

    public readonly struct FiveValues : IByHand<int>
    {
        [MethodImpl(Inline)]
        public int Next(Random random) => random.NextDouble() switch { <= 0.1 => 0, <= 0.3 => 1, <= 0.5 => 2, <= 0.7 => 3, _ => 4 };
    }

    public readonly struct Gamma() : IByHand<double>
    {
        private readonly double factor = Math.Pow(5.6, 1.3) / SpecialMath.Gamma(1.3);

        [MethodImpl(Inline)]
        public double Next(Random random)
        {
            while (true)
            {
                double x = Math.Log(1 - random.NextDouble()) * -0.25;
                if (random.NextDouble() * (1.2 * 4) * Math.Exp(-4 * x) <= factor * Math.Pow(x, 0.3) * Math.Exp(-5.6 * x))
                {
                    return x;
                }
            }
        }
    }

    /// <summary>Rejection whose test is one comparison of a uniform with density / (C · envelope).</summary>
    public readonly struct Rejection<TProposal, TChance>(TProposal proposal, TChance chance) : IByHand<double>
        where TProposal : struct, IByHand<double>
        where TChance : struct, IChance
    {
        [MethodImpl(Inline)]
        public double Next(Random random)
        {
            while (true)
            {
                double x = proposal.Next(random);
                if (random.NextDouble() <= chance.At(x))
                {
                    return x;
                }
            }
        }
    }

    public interface IChance
    {
        double At(double x);
    }

    public readonly struct Unit : IByHand<double>
    {
        [MethodImpl(Inline)]
        public double Next(Random random) => random.NextDouble();
    }

    public readonly struct Laplace(double rate) : IByHand<double>
    {
        private readonly double scale = 1 / rate;

        [MethodImpl(Inline)]
        public double Next(Random random) => random.NextDouble() is var u && u < 0.5 ? Math.Log(2 * u) * scale : -Math.Log(2 * (1 - u)) * scale;
    }

    public readonly struct BetaTwoTwo : IChance
    {
        [MethodImpl(Inline)]
        public double At(double x) => 4 * x * (1 - x);
    }

    public readonly struct BetaTwoSix : IChance
    {
        [MethodImpl(Inline)]
        public double At(double x) => 42 / 2.813143 * x * Math.Pow(1 - x, 5);
    }

    public readonly struct NormalOverCauchy() : IChance
    {
        private readonly double factor = Math.Sqrt(Math.E) / 2;

        [MethodImpl(Inline)]
        public double At(double x) => factor * Math.Exp(-0.5 * x * x) * (1 + (x * x));
    }

    public readonly struct NormalOverLaplace : IChance
    {
        [MethodImpl(Inline)]
        public double At(double x) => Math.Exp((-0.5 * x * x) + Math.Abs(x) - 0.5);
    }

    public readonly struct PowerOverLaplace(double alpha) : IChance
    {
        private readonly double rate = Math.Pow(alpha, 1 / alpha), offset = (1 / alpha) - 1;

        [MethodImpl(Inline)]
        public double At(double x) => Math.Exp((rate * Math.Abs(x)) - Math.Pow(Math.Abs(x), alpha) + offset);
    }

    /// <summary>Poisson(4) under a geometric with p = 0.2.</summary>
    public readonly struct Poisson() : IByHand<int>
    {
        private readonly double factor = 1 / Math.Log(0.8), logMean = Math.Log(4);

        [MethodImpl(Inline)]
        public int Next(Random random)
        {
            while (true)
            {
                int k = (int)(Math.Log(1 - random.NextDouble()) * factor);
                if (random.NextDouble() * (2.38484882 * 0.2) * Math.Pow(0.8, k) <= Math.Exp((k * logMean) - 4 - SpecialMath.LogFactorial(k)))
                {
                    return k;
                }
            }
        }
    }

    /// <summary>x² exp(−x), by the ratio of uniforms.</summary>
    public readonly struct RatioOfUniforms : IByHand<double>
    {
        [MethodImpl(Inline)]
        public double Next(Random random)
        {
            while (true)
            {
                double u = 0.7357589 * (1 - random.NextDouble()), x = 2.1653645 * random.NextDouble() / u;
                if (u * u <= x * x * Math.Exp(-x))
                {
                    return x;
                }
            }
        }
    }
}
