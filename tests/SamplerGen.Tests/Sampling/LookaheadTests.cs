using System.Runtime.Intrinsics;
using SamplerGen.Examples;
using SamplerGen.Tests.Support;

namespace SamplerGen.Tests.Sampling;

/// <summary>Running trials early must never show. The reference is an unbuffered generator, on which nothing can run early.</summary>
public class LookaheadTests
{
    private static readonly Example[] Unusual =
    [
        Example.Of(new ExponentialWait(-5)),
        Example.Of(new ExponentialWait(Math.BitIncrement(5.0))),
        Example.Of(new ClaimSize(2, 3)),
        Example.Of(new Squeezed()),
        Example.Of(new GammaWithoutC()),
        Example.Of(new GammaWithoutC { Shape = 2 }),
        Example.Of(new HugeLongs()),
        Example.Of(new FaultySettings(min: 0.25, max: 0.5)),
        Example.Of(new FaultySettings(height: 1e-3)),
        Example.Of(new FaultyLong(1e17)),
    ];

    [Fact]
    public void Any_order_of_draws_gives_the_values_and_the_place_of_the_scalar_form()
    {
        Example[] examples = [.. Registry.All, .. Unusual];
        var script = new Random(1);
        (Rng ahead, Rng plain) = Twins();
        for (int step = 0; step < 3000; step++)
        {
            Example example = examples[script.Next(examples.Length)];
            int length = script.Next(2) == 0 ? 1 : script.Next(40);
            for (int call = script.Next(120 / (1 + (length / 4))); call > 0; call--)
            {
                double[] actual = length == 1 && call % 7 != 0 ? [example.Sample(ahead)] : example.Samples(ahead, length);
                Streams.HaveSameBits([.. actual.Select(_ => example.Sample(plain))], actual);
            }

            int words = script.Next(4) == 0 ? script.Next(600) : 0;
            Assert.Equal(Words.Take(plain, words), Words.Take(ahead, words));
        }
    }

    [Fact]
    public void A_parameter_that_is_set_in_the_middle_of_a_run_is_read_anew()
    {
        var sampler = new MirroredWait();
        (Rng ahead, Rng plain) = Twins();
        for (int i = 0; i < 2000; i++)
        {
            sampler.Rate = 1 + (i / 77);
            sampler.IsMirrored = i / 131 % 2 == 0;
            Assert.Equal(sampler.Sample(plain), sampler.Sample(ahead));
        }
    }

    [Fact]
    public void A_fault_is_thrown_by_the_call_that_reaches_it()
    {
        double[] uniforms = [.. Enumerable.Range(0, 2000).Select(i => i is 100 or 250 or 1023 or 1024 ? 0.9375 : (i % 89 + 1) / 100.0)];
        Example[] faulty =
        [
            Example.Of(new FaultyInverse(double.NaN)), Example.Of(new FaultyInt(1e10)), Example.Of(new FaultyRejection(density: 2)),
            Example.Of(new FaultyRejection(drawn: double.PositiveInfinity)), Example.Of(new FaultyLogRejection(1)), Example.Of(new FaultySqueeze(2)),
        ];
        foreach (Example example in faulty)
        {
            string[] Outcomes(Rng rng) => [.. Enumerable.Range(0, 700).Select(_ => Outcome(example, rng))];
            string[] expected = Outcomes(Rng.Unbuffered(new ScriptedSource([.. uniforms.Select(ScriptedSource.WordFor)])));

            Assert.Contains(expected, outcome => outcome.Contains(example.Name, StringComparison.Ordinal));
            Assert.Equal(expected, Outcomes(ScriptedSource.WithUniforms(uniforms)));
        }
    }

    [Fact]
    public void A_state_saved_in_the_middle_of_a_run_goes_on_alike()
    {
        var sampler = new RepairTime();
        var rng = new Rng(5);
        for (int i = 0; i < 300; i++)
        {
            Rng restored = Rng.Restore(rng.SaveState());
            Assert.Equal(sampler.Sample(restored), sampler.Sample(rng));
        }
    }

    [Fact]
    public void The_users_own_code_is_not_called_early()
    {
        var sampler = new CountedWait();
        var rng = new Rng(1);
        for (int i = 1; i <= 200; i++)
        {
            sampler.Sample(rng);
            Assert.Equal(i, sampler.Calls);
        }
    }

    // Words that are changed in the buffer reach a later value only if that value was not yet computed.
    [Theory]
    [InlineData(10, false)]
    [InlineData(40, true)]
    public void Trials_run_early_after_a_long_run_only(int run, bool isEarly)
    {
        var sampler = new ExponentialWait(1);
        Rng changed = new(1), kept = new(1);
        for (int i = 0; i < run; i++)
        {
            Assert.Equal(sampler.Sample(kept), sampler.Sample(changed));
        }

        System.Runtime.InteropServices.MemoryMarshal.GetReference(changed.Peek(1)) ^= ulong.MaxValue;

        Assert.Equal(isEarly && Vector128.IsHardwareAccelerated, sampler.Sample(kept) == sampler.Sample(changed));
    }

    private static (Rng Ahead, Rng Plain) Twins() => (new Rng(new ScriptedSource()), Rng.Unbuffered(new ScriptedSource()));

    private static string Outcome(Example example, Rng rng)
    {
        try
        {
            return $"{example.Sample(rng):R}";
        }
        catch (SamplingException error)
        {
            return error.Message;
        }
    }
}

[InverseTransform(nameof(InverseCdf))]
internal sealed partial class MirroredWait
{
    public double Rate { get; set; }

    public bool IsMirrored { get; set; }

    double InverseCdf(double u) => Math.Log(IsMirrored ? 1 - u : u) / -Rate;
}

[InverseTransform(nameof(InverseCdf))]
internal sealed partial class CountedWait
{
    public int Calls { get; private set; }

    double InverseCdf(double u) => -Math.Log(Count(u));

    double Count(double u)
    {
        Calls++;
        return u;
    }
}
