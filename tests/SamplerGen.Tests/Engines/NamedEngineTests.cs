using System.Globalization;
using System.Numerics;
using SamplerGen.Engines;
using SamplerGen.Tests.Support;

namespace SamplerGen.Tests.Engines;

// The expected values are from NumPy 1.24.2 and R 4.2.2, by the calls shown.
public class NamedEngineTests
{
    private const string FiveDigits = "340282366920938463463374607431768211461"; // 2^128 + 5: longer than NumPy's pool.
    private const string TenToTheSixty = "1000000000000000000000000000000000000000000000000000000000000";

    // numpy.random.PCG64(seed).random_raw(10000)
    [Theory]
    [InlineData("42", 14276969152011380360UL, 8095878257575067585UL, 8871182615581145608UL)]
    [InlineData("0", 11749869230777074271UL, 4976686463289251617UL, 404658018234091714UL)]
    [InlineData("4294967296", 16412783775159424549UL, 10277383025879800780UL, 7306683901864641277UL)]
    [InlineData("18446744073709551615", 12544278110101001871UL, 15593249672699323225UL, 16089637695421053004UL)]
    [InlineData(FiveDigits, 4669863800895648766UL, 1363196785131288746UL, 6692231775711870777UL)]
    [InlineData(TenToTheSixty, 16885618351490531623UL, 7228801530608727373UL, 8630078434193455183UL)]
    public void Pcg64_gives_the_words_of_NumPy(string seed, ulong first, ulong second, ulong tenThousandth)
    {
        Outputs.Are(new Pcg64(Parse(seed)).NextUInt64, [first, second], tenThousandth);
        Outputs.Are(new Rng(new Pcg64(Parse(seed))).NextUInt64, [first, second], tenThousandth);
    }

    // numpy.random.Philox(seed).random_raw(10000)
    [Theory]
    [InlineData("42", 1587852024645073290UL, 2611271723512893552UL, 1241098158718587808UL)]
    [InlineData("0", 259491006799949737UL, 4754966410622352325UL, 18246189586244159423UL)]
    [InlineData("4294967296", 11203925021116910928UL, 9292188272879797859UL, 7900514610160806822UL)]
    [InlineData("18446744073709551615", 10924362251224890726UL, 17368330293776168947UL, 8339093371815739277UL)]
    [InlineData(FiveDigits, 13142837011284185728UL, 15169235425565913741UL, 7223678980201343302UL)]
    [InlineData(TenToTheSixty, 16591319649126781024UL, 1661229019356501986UL, 12555975957720335475UL)]
    public void Philox_gives_the_words_of_NumPy(string seed, ulong first, ulong second, ulong tenThousandth)
    {
        Outputs.Are(new Philox(Parse(seed)).NextUInt64, [first, second], tenThousandth);
        Outputs.Are(new Rng(new Philox(Parse(seed))).NextUInt64, [first, second], tenThousandth);
    }

    // numpy.random.Philox(key=[1, 2], counter=[2**64 - 1, 2**64 - 1, 7, 0]).random_raw(), the lists as uint64 arrays
    [Fact]
    public void The_counter_of_Philox_carries() =>
        Assert.Equal(1910473108737029311UL, new Philox([1, 2, ulong.MaxValue, ulong.MaxValue, 7, 0, 4]).NextUInt64());

    // numpy.random.default_rng(42).random(2)
    [Fact]
    public void NextDouble_on_Pcg64_gives_the_doubles_of_NumPy()
    {
        var rng = new Rng(new Pcg64(42));
        Assert.Equal((0.7739560485559633, 0.4388784397520523), (rng.NextDouble(), rng.NextDouble()));
    }

    // numpy.random.RandomState(seed)._bit_generator.random_raw(10000)
    [Theory]
    [InlineData(5489U, 3499211612U, 581869302U, 4123659995U)]
    [InlineData(0U, 2357136044U, 2546248239U, 1543171712U)]
    [InlineData(42U, 1608637542U, 3421126067U, 1399405940U)]
    [InlineData(4294967295U, 419326371U, 479346978U, 1117955853U)]
    public void Mt19937_gives_the_outputs_of_NumPy(uint seed, uint first, uint second, uint tenThousandth) =>
        Outputs.Are(new Mt19937(seed).NextUInt32, [first, second], tenThousandth);

    // std::mt19937 of libstdc++ 12
    [Fact]
    public void Mt19937_gives_the_outputs_of_the_standard_library() =>
        Outputs.Are(new Mt19937(5489).NextUInt32, [3499211612U, 581869302U, 3890346734U], 4123659995U);

    // numpy.random.RandomState(42).randint(0, 2**64, 2, dtype=numpy.uint64)
    [Fact]
    public void Mt19937_joins_outputs_into_words_as_NumPy_does() =>
        Assert.Equal([6909045637428952499UL, 17537583593393853710UL], Words.Take(new Rng(new Mt19937(42)), 2));

    // .Random.seed[2:7] <- 12345L, then as below
    [Fact]
    public void Mrg32k3a_starts_from_the_customary_state()
    {
        var engine = new Mrg32k3a();
        Assert.Equal([3692455944, 1366884236, 2968912127, 335948734, 4161675175, 475798818], engine.NextStream().GetState());
        Assert.Equal([870504860, 2641697727, 884013853, 339352413, 2374306706, 3651603887], engine.NextSubstream().GetState());
        Assert.Equal([0.12701112204657714, 0.3185275653967945, 0.30918601558327008], Outputs.Take(engine.NextDouble, 3));
    }

    // RNGkind("L'Ecuyer-CMRG"); set.seed(1), or 42 or 2026; s <- .Random.seed; runif(10000); parallel::nextRNGStream(s);
    // parallel::nextRNGSubStream(s). Each state is [2:7] %% 2^32.
    [Theory]
    [InlineData(
        new long[] { 1280795612, 4125696813, 3852956682, 3691408899, 4072619880, 1489374793 }, 0.6775328286287442, 0.26811765478189853,
        new long[] { 4246464, 4063011236, 3823334500, 1620595781, 533443421, 594164961 },
        new long[] { 1758599292, 395847541, 373354099, 2678426154, 1293554115, 3114677104 })]
    [InlineData(
        new long[] { 2161575609, 507561766, 1260545903, 1362917092, 2522400917, 2950508626 }, 0.17384558454153168, 0.16287769444253308,
        new long[] { 4200392260, 4270105571, 357812871, 346211554, 2993944461, 440649733 },
        new long[] { 2423402294, 1968597656, 3789300514, 1055078269, 658163990, 1090264187 })]
    [InlineData(
        new long[] { 995019129, 1204517606, 1310005295, 2974662820, 2930743125, 1688240146 }, 0.19510944177926612, 0.56239624041561465,
        new long[] { 1317249036, 3561915207, 1791816509, 236831483, 3370947535, 2151627149 },
        new long[] { 3766065502, 4157998222, 755653757, 3969524968, 961423706, 427662511 })]
    public void Mrg32k3a_gives_the_values_and_streams_of_R(long[] state, double first, double tenThousandth, long[] stream, long[] substream)
    {
        var engine = new Mrg32k3a(state);
        Assert.Equal(stream, engine.NextStream().GetState());
        Assert.Equal(substream, engine.NextSubstream().GetState());
        Outputs.Are(engine.NextDouble, [first], tenThousandth);
    }

    [Fact]
    public void Mrg32k3a_shares_no_array_with_its_caller()
    {
        long[] given = [1, 2, 3, 4, 5, 6];
        var engine = new Mrg32k3a(given);
        given[0] = engine.GetState()[1] = 9;
        Assert.Equal([1, 2, 3, 4, 5, 6], engine.GetState());
    }

    // Both components give 0 from this state.
    [Fact]
    public void Mrg32k3a_gives_its_largest_output_where_the_components_agree() =>
        Assert.Equal(4294967087U, new Mrg32k3a(0, 0, 1, 0, 1, 0).NextUInt32());

    private static BigInteger Parse(string seed) => BigInteger.Parse(seed, CultureInfo.InvariantCulture);
}
