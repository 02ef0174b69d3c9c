using System.Numerics;
using SamplerGen.Engines;

namespace SamplerGen.Tests.Engines;

public class EngineParameterTests
{
    [Fact]
    public void A_seed_out_of_range_is_refused()
    {
        OutOfRange("seed", () => new Pcg64(-1), () => new Philox(-1), () => new Mt19937(-1), () => new Mt19937(1L << 32), () => new MinStd(0));
        Assert.StartsWith("seed must be from 1 to 2147483646, but it is 2147483647.", Assert.Throws<ArgumentOutOfRangeException>(() => new MinStd(int.MaxValue)).Message);
    }

    [Fact]
    public void Mrg32k3a_refuses_a_bad_state()
    {
        OutOfRange("state", () => new Mrg32k3a(-1, 1, 1, 1, 1, 1), () => new Mrg32k3a(1, 1, 4294967087, 1, 1, 1), () => new Mrg32k3a(1, 1, 1, 4294944443, 1, 1));
        Invalid("state", () => new Mrg32k3a(42), () => new Mrg32k3a(0, 0, 0, 1, 1, 1), () => new Mrg32k3a(1, 1, 1, 0, 0, 0));
        Assert.Throws<ArgumentNullException>("state", () => new Mrg32k3a(null!));
    }

    [Fact]
    public void A_congruential_generator_refuses_bad_parameters()
    {
        OutOfRange("modulus", () => new LinearCongruential(1, 0, 1, 0), () => new LinearCongruential(5, 1, (BigInteger.One << 64) + 1, 0));
        OutOfRange("multiplier", () => new LinearCongruential(0, 1, 16, 0), () => new LinearCongruential(16, 1, 16, 0));
        OutOfRange("increment", () => new LinearCongruential(5, -1, 16, 0), () => new LinearCongruential(5, 16, 16, 0));
        OutOfRange("seed", () => new LinearCongruential(5, 1, 16, -1), () => new LinearCongruential(5, 1, 16, 16));
        Invalid("seed", () => new LinearCongruential(5, 0, 16, 0), () => new LinearCongruential(2, 0, BigInteger.One << 64, 1));
    }

    [Fact]
    public void A_recursion_refuses_bad_parameters()
    {
        OutOfRange("modulus", () => new MultipleRecursive([1], 1, [0]));
        OutOfRange("coefficients", () => new MultipleRecursive([7, 1], 7, [1, 2]), () => new MultipleRecursive([-7, 1], 7, [1, 2]));
        Invalid("coefficients", () => new MultipleRecursive([], 7, []), () => new MultipleRecursive([1, 0], 7, [1, 2]), () => new MultipleRecursive([1, 2], 8, [1, 2]));
        OutOfRange("seed", () => new MultipleRecursive([1, 1], 7, [1, 7]), () => new MultipleRecursive([1, 1], 7, [-1, 1]));
        Invalid("seed", () => new MultipleRecursive([1, 1], 7, [1]), () => new MultipleRecursive([1, 1], 7, [0, 0]), () => new MultipleRecursive([3, 5], 7, [2, 2]));
    }

    [Fact]
    public void A_shift_register_refuses_bad_parameters()
    {
        OutOfRange("taps", () => new FeedbackShiftRegister([0, 4], 1), () => new FeedbackShiftRegister([3, int.MaxValue], 1));
        Invalid("taps", () => new FeedbackShiftRegister([], 1), () => new FeedbackShiftRegister([3, 4, 3], 1));
        OutOfRange("seed", () => new FeedbackShiftRegister([3, 4], 0), () => new FeedbackShiftRegister([3, 4], -1), () => new FeedbackShiftRegister([3, 4], 16));
        Invalid("seed", () => new FeedbackShiftRegister([1, 2, 4], 15));
    }

    private static void OutOfRange(string name, params Func<object>[] calls) => Assert.All(calls, call => Assert.Throws<ArgumentOutOfRangeException>(name, call));

    private static void Invalid(string name, params Func<object>[] calls) => Assert.All(calls, call => Assert.Throws<ArgumentException>(name, call));
}
