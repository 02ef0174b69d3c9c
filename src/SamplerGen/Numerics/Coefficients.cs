namespace SamplerGen.CompilerServices;

/// <summary>The constants of the elementary functions. Made by scripts/elementary_coefficients.py.</summary>
internal static class Coefficients
{
    // Rounded to nearest.
    public const double Ln2 = 0.6931471805599453;
    public const double Log2OfE = 1.4426950408889634;
    public const double Log10OfE = 0.4342944819032518;
    public const double TwoOverPi = 0.6366197723675814;
    public const double TanEighthPi = 0.41421356237309503;
    public const double TanThreeEighthsPi = 2.414213562373095;

    // The high part times an exponent is exact.
    public const double Ln2High = 0.6931471805601177;
    public const double Ln2Low = -1.7239444525614835e-13;
    public const double Log10Of2High = 0.3010299956640665;
    public const double Log10Of2Low = -8.532344317057107e-14;

    // π/2 as a sum. The first three terms times an integer below 2^20 are exact.
    public const double HalfPi0 = 1.5707963267341256;
    public const double HalfPi1 = 6.077100506303966e-11;
    public const double HalfPi2 = 2.0222662487111665e-21;
    public const double HalfPi3 = 8.4784276603689e-32;

    // π/2 as the nearest double and the rest.
    public const double HalfPiHigh = 1.5707963267948966;
    public const double HalfPiLow = 6.123233995736766e-17;

    // log((1 + s)/(1 - s)) = 2s + s³ P(s²) for |s| ≤ 3 - 2√2; P is within 3.1e-16.
    public const double LogP0 = 0.666666666666667;
    public const double LogP1 = 0.39999999999899505;
    public const double LogP2 = 0.28571428625975487;
    public const double LogP3 = 0.2222221113479508;
    public const double LogP4 = 0.18182889125261723;
    public const double LogP5 = 0.15331721600556042;
    public const double LogP6 = 0.14616449685043406;

    // exp r = 1 + r + r² P(r) for |r| ≤ (log 2)/2; P is within 1.0e-16.
    public const double Exp0 = 0.5000000000000001;
    public const double Exp1 = 0.16666666666666669;
    public const double Exp2 = 0.041666666666624164;
    public const double Exp3 = 0.008333333333330065;
    public const double Exp4 = 0.0013888888917196719;
    public const double Exp5 = 0.00019841269863040545;
    public const double Exp6 = 2.4801521322368692e-05;
    public const double Exp7 = 2.7557268480310024e-06;
    public const double Exp8 = 2.7620075879983367e-07;
    public const double Exp9 = 2.5100375832561234e-08;

    // sin r = r + r³ P(r²) for |r| ≤ π/4; P is within 2.0e-17.
    public const double Sin0 = -0.16666666666666666;
    public const double Sin1 = 0.008333333333330948;
    public const double Sin2 = -0.00019841269836758574;
    public const double Sin3 = 2.755731610255244e-06;
    public const double Sin4 = -2.5051131845003624e-08;
    public const double Sin5 = 1.5918129294866608e-10;

    // cos r = 1 - r²/2 + r⁴ P(r²) for |r| ≤ π/4; P is within 1.3e-18.
    public const double Cos0 = 0.041666666666666664;
    public const double Cos1 = -0.0013888888888887398;
    public const double Cos2 = 2.480158729876569e-05;
    public const double Cos3 = -2.7557317271729793e-07;
    public const double Cos4 = 2.08761462684032e-09;
    public const double Cos5 = -1.1382632425521717e-11;

    // atan t = t + t³ P(t²) for |t| ≤ tan(π/8); P is within 1.2e-18.
    public const double AtanP0 = -0.3333333333333333;
    public const double AtanP1 = 0.19999999999999804;
    public const double AtanP2 = -0.14285714285659828;
    public const double AtanP3 = 0.11111111105155447;
    public const double AtanP4 = -0.09090908753500877;
    public const double AtanP5 = 0.07692296375032143;
    public const double AtanP6 = -0.06666424885738255;
    public const double AtanP7 = 0.05878928997834775;
    public const double AtanP8 = -0.05230454270650244;
    public const double AtanP9 = 0.04551593220626549;
    public const double AtanP10 = -0.034570561981427744;
    public const double AtanP11 = 0.016285756855221028;

    // ∛m = P(m) for 1/√2 ≤ m ≤ √2; P is within 1.5e-06.
    public const double Cbrt0 = 0.4233077964235478;
    public const double Cbrt1 = 1.0479306955437162;
    public const double Cbrt2 = -0.8201573094839348;
    public const double Cbrt3 = 0.4955390366404781;
    public const double Cbrt4 = -0.172186919831943;
    public const double Cbrt5 = 0.02556608271860522;

    // 2^(j/3) = 1 + j (odd + j even) for j = -1, 0, 1.
    public const double CbrtOdd = 0.23311026195538673;
    public const double CbrtEven = 0.02681078793948645;

    // The bits of the double nearest 1/√2.
    public const long SqrtHalfBits = 0x3FE6A09E667F3BCD;

    // π/4 times 2^64.
    public const ulong QuarterPiFixed = 0xC90FDAA22168C235;

    // 2/π in base 2^64, from its integer part on.
    public static readonly ulong[] TwoOverPiDigits =
    [
        0x0000000000000000, 0xA2F9836E4E441529, 0xFC2757D1F534DDC0, 0xDB6295993C439041, 0xFE5163ABDEBBC561,
        0xB7246E3A424DD2E0, 0x06492EEA09D1921C, 0xFE1DEB1CB129A73E, 0xE88235F52EBB4484, 0xE99C7026B45F7E41,
        0x3991D639835339F4, 0x9C845F8BBDF9283B, 0x1FF897FFDE05980F, 0xEF2F118B5A0A6D1F, 0x6D367ECF27CB09B7,
        0x4F463F669E5FEA2D, 0x7527BAC7EBE5F17B, 0x3D0739F78A5292EA, 0x6BFB5FB11F8D5D08, 0x56033046FC7B6BAB,
        0xF0CFBC209AF4361D,
    ];
}
