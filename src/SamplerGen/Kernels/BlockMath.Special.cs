using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SamplerGen.CompilerServices;

public static partial class BlockMath
{
    /// <summary><see cref="SpecialMath.Gamma"/> of each lane.</summary>
    public static void Gamma<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        for (int lane = 0; lane < count; lane++)
        {
            result[lane] = SpecialMath.Gamma(x[lane]);
        }
    }

    /// <summary><see cref="ScalarMath.Digamma"/> of each lane.</summary>
    public static void Digamma<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        for (int lane = 0; lane < count; lane++)
        {
            result[lane] = ScalarMath.Digamma(x[lane]);
        }
    }

    /// <summary><see cref="ScalarMath.Trigamma"/> of each lane.</summary>
    public static void Trigamma<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        for (int lane = 0; lane < count; lane++)
        {
            result[lane] = ScalarMath.Trigamma(x[lane]);
        }
    }

    /// <summary><see cref="SpecialMath.Erf"/> of each lane.</summary>
    public static void Erf<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        for (int lane = 0; lane < count; lane++)
        {
            result[lane] = SpecialMath.Erf(x[lane]);
        }
    }

    /// <summary><see cref="SpecialMath.Erfc"/> of each lane.</summary>
    public static void Erfc<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        for (int lane = 0; lane < count; lane++)
        {
            result[lane] = SpecialMath.Erfc(x[lane]);
        }
    }

    /// <summary><see cref="SpecialMath.NormalCdf"/> of each lane.</summary>
    public static void NormalCdf<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        for (int lane = 0; lane < count; lane++)
        {
            result[lane] = SpecialMath.NormalCdf(x[lane]);
        }
    }

    /// <summary><see cref="SpecialMath.Beta"/> of each lane.</summary>
    public static void Beta<TLanes>(Column a, Column b, Column result, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        for (int lane = 0; lane < count; lane++)
        {
            result[lane] = SpecialMath.Beta(a[lane], b[lane]);
        }
    }

    /// <summary><see cref="SpecialMath.LogBeta"/> of each lane.</summary>
    public static void LogBeta<TLanes>(Column a, Column b, Column result, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        for (int lane = 0; lane < count; lane++)
        {
            result[lane] = SpecialMath.LogBeta(a[lane], b[lane]);
        }
    }

    /// <summary><see cref="SpecialMath.LogGamma"/> of each lane.</summary>
    [MethodImpl(Passes.Pass)]
    public static void LogGamma<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        for (int lane = 0; lane < count; lane += TLanes.Count)
        {
            TLanes value = TLanes.Load(x, lane);
            if (VectorMath.All(value > TLanes.Splat(0)))
            {
                TLanes.Store(result, lane, SpecialLanes<TLanes>.LogGamma(value));
                continue;
            }

            for (int one = lane; one < lane + TLanes.Count; one++)
            {
                result[one] = SpecialMath.LogGamma(x[one]);
            }
        }
    }

    /// <summary><see cref="SpecialMath.LogFactorial"/> of each lane.</summary>
    [MethodImpl(Passes.Pass)]
    public static void LogFactorial<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        ref double table = ref MemoryMarshal.GetArrayDataReference(SpecialMath.SmallLogFactorials.Values);
        for (int lane = 0; lane < count; lane += TLanes.Count)
        {
            TLanes n = TLanes.Load(x, lane);
            if (!VectorMath.All(TLanes.AndWithin(TLanes.Equal(TLanes.Floor(n), n), n, TLanes.Splat(0), TLanes.Splat(SpecialMath.SmallLogFactorials.Count - 1))))
            {
                TLanes.Store(result, lane, SpecialLanes<TLanes>.LogFactorial(n));
                continue;
            }

            // The low bits of the sum are the index.
            TLanes.Store(result, lane, n + TLanes.Splat(Binary64.Rounder));
            for (int one = lane; one < lane + TLanes.Count; one++)
            {
                result[one] = Unsafe.Add(ref table, (uint)Binary64.ToBits(result[one]));
            }
        }
    }

    /// <summary><see cref="SpecialMath.NormalQuantile"/> of each lane.</summary>
    [MethodImpl(Passes.Pass)]
    public static void NormalQuantile<TLanes>(Column x, Column result, int count)
        where TLanes : struct, ILanes<TLanes>
    {
        for (int lane = 0; lane < count; lane += TLanes.Count)
        {
            TLanes.Store(result, lane, SpecialLanes<TLanes>.NormalQuantile(TLanes.Load(x, lane)));
        }
    }
}
