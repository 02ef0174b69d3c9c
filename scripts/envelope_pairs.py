"""The textbook pairs of density and envelope that envelope_corpus.py measures, as C# expressions in x or k."""
from collections import namedtuple
from math import inf, pi

Envelope = namedtuple("Envelope", "density inverse low high argument is_log", defaults=["double", False])
Pair = namedtuple("Pair", "name density envelope low high")


def pair(name, density, envelope, support=None):
    return Pair(name, density, envelope, *(support or (envelope.low, envelope.high)))


def uniform(a, b):
    return Envelope(f"1.0 / {b - a}", f"{a} + {b - a} * u", a, b)


def exponential(rate):
    return Envelope(f"{rate} * Math.Exp(-{rate} * x)", f"-Math.Log(u) / {rate}", 0, inf)


def cauchy(centre, scale):
    return Envelope(f"{scale} / (Math.PI * ({scale} * {scale} + (x - {centre}) * (x - {centre})))", f"{centre} + {scale} * Math.Tan(Math.PI * (u - 0.5))", -inf, inf)


def laplace(centre, scale):
    return Envelope(f"Math.Exp(-Math.Abs(x - {centre}) / {scale}) / (2 * {scale})",
                    f"u < 0.5 ? {centre} + {scale} * Math.Log(2 * u) : {centre} - {scale} * Math.Log(2 * (1 - u))", -inf, inf)


def normal(sigma):
    return Envelope(f"Math.Exp(-x * x / (2 * {sigma} * {sigma})) / ({sigma} * Math.Sqrt(2 * Math.PI))", f"{sigma} * SpecialMath.NormalQuantile(u)", -inf, inf)


def geometric(p, argument="int"):
    return Envelope(f"{p} * Math.Pow(1 - {p}, k)", f"({argument})Math.Floor(Math.Log(u) / Math.Log(1 - {p}))", 0, inf, argument)


def die(n):
    return Envelope(f"1.0 / {n + 1}", f"(int)({n + 1} * u)", 0, n, "int")


UNIT = Envelope("1", "u", 0, 1)
CIRCLE = Envelope("1 / (2 * Math.PI)", "Math.PI * (2 * u - 1)", -pi, pi)
EXP = Envelope("Math.Exp(-x)", "-Math.Log(1 - u)", 0, inf)
CAUCHY = Envelope("1 / (Math.PI * (1 + x * x))", "Math.Tan(Math.PI * (u - 0.5))", -inf, inf)
HALF_CAUCHY = Envelope("2 / (Math.PI * (1 + x * x))", "Math.Tan(Math.PI * u / 2)", 0, inf)
LAPLACE = Envelope("0.5 * Math.Exp(-Math.Abs(x))", "u < 0.5 ? Math.Log(2 * u) : -Math.Log(2 * (1 - u))", -inf, inf)
LOGISTIC = Envelope("Math.Exp(-x) / Math.Pow(1 + Math.Exp(-x), 2)", "Math.Log(u / (1 - u))", -inf, inf)
LOMAX = Envelope("1 / ((1 + x) * (1 + x))", "u / (1 - u)", 0, inf)
PARETO = Envelope("1 / (x * x)", "1 / u", 1, inf)
ROOT = Envelope("0.5 / Math.Sqrt(x)", "u * u", 0, 1)
ARCSINE = Envelope("1 / (Math.PI * Math.Sqrt(x * (1 - x)))", "Math.Pow(Math.Sin(Math.PI * u / 2), 2)", 0, 1)
LOG_LAPLACE = Envelope("-Math.Abs(x) - Math.Log(2)", LAPLACE.inverse, -inf, inf, is_log=True)
LOG_CAUCHY = Envelope("-Math.Log(Math.PI * (1 + x * x))", CAUCHY.inverse, -inf, inf, is_log=True)
NORMAL = "Math.Exp(-x * x / 2) / Math.Sqrt(2 * Math.PI)"

PAIRS = [
    # Bounded supports
    pair("Beta22", "6 * x * (1 - x)", UNIT),
    pair("Beta24", "20 * x * Math.Pow(1 - x, 3)", UNIT),
    pair("BetaFractional", "Math.Pow(x, 1.7) * Math.Pow(1 - x, 5.3) / SpecialMath.Beta(2.7, 6.3)", UNIT),
    pair("BetaPosterior", "Math.Pow(x, 60) * Math.Pow(1 - x, 140)", UNIT),
    pair("BetaUnderRamp", "12 * x * x * (1 - x)", Envelope("2 * x", "Math.Sqrt(u)", 0, 1)),
    pair("ExpandedPolynomial", "30 * (x * x - 2 * x * x * x + x * x * x * x)", UNIT),
    pair("Kumaraswamy", "10 * x * Math.Pow(1 - x * x, 4)", UNIT),
    pair("Semicircle", "2 / Math.PI * Math.Sqrt(1 - x * x)", uniform(-1, 1)),
    pair("Epanechnikov", "0.75 * (1 - x * x)", uniform(-1, 1)),
    pair("Tricube", "70.0 / 81 * Math.Pow(1 - Math.Pow(Math.Abs(x), 3), 3)", uniform(-1, 1)),
    pair("RaisedCosine", "(1 + Math.Cos(x)) / (2 * Math.PI)", CIRCLE),
    pair("VonMises", "Math.Exp(4 * Math.Cos(x - 1))", CIRCLE),
    pair("VonMisesUnderWrappedCauchy", "Math.Exp(2 * Math.Cos(x))",
         Envelope("0.75 / (2 * Math.PI * (1.25 - Math.Cos(x)))", "2 * Math.Atan(Math.Tan(Math.PI * (u - 0.5)) / 3)", -pi, pi)),
    pair("HenyeyGreenstein", "0.5 * (1 - 0.49) / Math.Pow(1 + 0.49 - 1.4 * x, 1.5)", uniform(-1, 1)),
    pair("RayleighScattering", "3.0 / 8 * (1 + x * x)", uniform(-1, 1)),
    pair("KleinNishina", "Math.Pow(1 / (1 + 2 * (1 - x)), 2) * (1 / (1 + 2 * (1 - x)) + 2 * (1 - x) + x * x)", uniform(-1, 1)),
    pair("MichelSpectrum", "2 * x * x * (3 - 2 * x)", UNIT),
    pair("PlummerSpeed", "x * x * Math.Pow(1 - x * x, 3.5)", UNIT),
    pair("LogitNormal", "Math.Exp(-Math.Pow(Math.Log(x / (1 - x)), 2) / 2) / (x * (1 - x))", UNIT),
    pair("GeneticLinkage", "Math.Pow(2 + x, 125) * Math.Pow(1 - x, 38) * Math.Pow(x, 34)", UNIT),
    pair("TruncatedNormal", NORMAL, uniform(1, 3)),
    pair("NormalTruncatedUnderCauchy", "Math.Exp(-0.5 * x * x)", CAUCHY, (-0.5, 4)),
    # Poles
    pair("BetaPoleAtZero", "Math.Pow(x, -0.5) * (1 - x)", ROOT),
    pair("BetaPoleAtOne", "x / Math.Sqrt(1 - x)", Envelope("0.5 / Math.Sqrt(1 - x)", "1 - u * u", 0, 1)),
    pair("BetaTwoPoles", "Math.Pow(x, -0.3) * Math.Pow(1 - x, -0.4)", ARCSINE),
    pair("LogarithmicPole", "-Math.Log(x)", ROOT),
    pair("GammaHalfUnderWeibull", "Math.Exp(-x) / Math.Sqrt(Math.PI * x)",
         Envelope("0.5 * Math.Pow(x, -0.5) * Math.Exp(-Math.Sqrt(x))", "Math.Pow(Math.Log(u), 2)", 0, inf)),
    pair("AhrensDieter", "Math.Pow(x, 0.4 - 1) * Math.Exp(-x) / SpecialMath.Gamma(0.4)",
         Envelope("x <= 1 ? Math.Pow(x, 0.4 - 1) : Math.Exp(-x)",
                  "u * (1 + 0.4 / Math.E) <= 1 ? Math.Pow(u * (1 + 0.4 / Math.E), 1 / 0.4) : -Math.Log((1 - u) * (1 / 0.4 + 1 / Math.E))", 0, inf)),
    # The half-line
    pair("Gamma13", "Math.Pow(5.6, 1.3) * Math.Pow(x, 0.3) * Math.Exp(-5.6 * x) / SpecialMath.Gamma(1.3)", exponential(4)),
    pair("GammaThreeHalves", "2 / Math.Sqrt(Math.PI) * Math.Sqrt(x) * Math.Exp(-x)", Envelope("2.0 / 3 * Math.Exp(-2 * x / 3)", "-1.5 * Math.Log(u)", 0, inf)),
    pair("Erlang3", "x * x * Math.Exp(-x) / 2", exponential(0.3)),
    pair("GammaUnderLogLogistic", "Math.Pow(x, 4) * Math.Exp(-x) / 24", Envelope("375 * x * x / Math.Pow(125 + x * x * x, 2)", "5 * Math.Cbrt(u / (1 - u))", 0, inf)),
    pair("GammaUnderCauchy", "Math.Pow(x, 9) * Math.Exp(-x) / SpecialMath.Gamma(10)", cauchy(9, 4.36), (0, inf)),
    pair("HalfNormal", "Math.Sqrt(2 / Math.PI) * Math.Exp(-x * x / 2)", EXP),
    pair("Rayleigh", "x * Math.Exp(-x * x / 2)", EXP),
    pair("Maxwell", "Math.Sqrt(2 / Math.PI) * x * x * Math.Exp(-x * x / 2)", exponential(0.6)),
    pair("Weibull", "2.5 / 3 * Math.Pow(x / 3, 1.5) * Math.Exp(-Math.Pow(x / 3, 2.5))", exponential(0.4)),
    pair("Nakagami", "Math.Pow(x, 5) * Math.Exp(-1.5 * x * x)", Envelope("x * Math.Exp(-x * x / 2)", "Math.Sqrt(-2 * Math.Log(u))", 0, inf)),
    pair("LogNormal", "Math.Exp(-Math.Log(x) * Math.Log(x) / 2) / (x * Math.Sqrt(2 * Math.PI))", HALF_CAUCHY),
    pair("InverseGamma", "Math.Pow(x, -4) * Math.Exp(-2 / x) * 4", LOMAX),
    pair("InverseGaussian", "Math.Sqrt(3 / (2 * Math.PI * x * x * x)) * Math.Exp(-3 * (x - 1) * (x - 1) / (2 * x))", EXP),
    pair("GeneralisedInverseGaussian", "Math.Sqrt(x) * Math.Exp(-(x + 1 / x))", exponential(0.5)),
    pair("FisherF", "Math.Pow(x, 1.5) * Math.Pow(1 + 0.5 * x, -7.5)", LOMAX),
    pair("Gompertz", "0.5 * Math.Exp(x) * Math.Exp(-0.5 * (Math.Exp(x) - 1))", EXP),
    pair("Planck", "15 / Math.Pow(Math.PI, 4) * x * x * x / (Math.Exp(x) - 1)", exponential(0.25)),
    pair("PlanckPhotons", "x * x / SpecialMath.ExpM1(x)", exponential(0.4)),
    pair("FermiDirac", "Math.Sqrt(x) / (Math.Exp(x - 5) + 1)", exponential(0.3)),
    pair("WattSpectrum", "Math.Exp(-x / 0.988) * Math.Sinh(Math.Sqrt(2.249 * x))", exponential(0.5)),
    pair("MaxwellJuttner", "x * Math.Sqrt(x * x - 1) * Math.Exp(-x / 2)", Envelope("Math.Exp(-(x - 1) / 6) / 6", "1 - 6 * Math.Log(u)", 1, inf)),
    pair("Lindley", "4.0 / 3 * (1 + x) * Math.Exp(-2 * x)", exponential(1.5)),
    pair("PowerLawWithCutoff", "Math.Pow(x, -1.5) * Math.Exp(-x / 50)", PARETO),
    # The real line
    pair("NormalUnderCauchy", NORMAL, CAUCHY),
    pair("NormalUnderLaplace", NORMAL, LAPLACE),
    pair("NormalUnderLogistic", NORMAL, LOGISTIC),
    pair("NormalUnderWiderNormal", "Math.Exp(-(x - 1) * (x - 1) / 2) / Math.Sqrt(2 * Math.PI)", normal(2)),
    pair("Student3", "6 * Math.Sqrt(3) / (Math.PI * Math.Pow(3 + x * x, 2))", CAUCHY),
    pair("Student5", "SpecialMath.Gamma(3) / (Math.Sqrt(5 * Math.PI) * SpecialMath.Gamma(2.5)) * Math.Pow(1 + x * x / 5, -3)", CAUCHY),
    pair("Gumbel", "Math.Exp(-(x + Math.Exp(-x)))", laplace(0, 1.5)),
    pair("Moyal", "Math.Exp(-(x + Math.Exp(-x)) / 2) / Math.Sqrt(2 * Math.PI)", cauchy(0, 2)),
    pair("HyperbolicSecant", "0.5 / Math.Cosh(Math.PI * x / 2)", LAPLACE),
    pair("Hyperbolic", "Math.Exp(-2 * Math.Sqrt(1 + x * x) + 0.5 * x)", LAPLACE),
    pair("ExponentialPower", "Math.Exp(-Math.Pow(Math.Abs(x), 1.5)) / (2 * SpecialMath.Gamma(1 + 1 / 1.5))", LAPLACE),
    pair("DoubleWell", "Math.Exp(-x * x * x * x + 3 * x * x)", normal(1.5)),
    pair("PearsonIV", "Math.Pow(1 + x * x, -2) * Math.Exp(-1.5 * Math.Atan(x))", CAUCHY),
    pair("CauchyPriorNormalData", "Math.Exp(-(x - 2) * (x - 2) / 2) / (Math.PI * (1 + x * x))", CAUCHY),
    # Special functions of x
    pair("SkewNormal", "Math.Exp(-x * x / 2) / Math.Sqrt(2 * Math.PI) * (1 + SpecialMath.Erf(3 * x / Math.Sqrt(2)))", LAPLACE),
    pair("SkewNormalByCdf", f"2 * {NORMAL} * SpecialMath.NormalCdf(-2 * x)", CAUCHY),
    pair("ExGaussian", "0.5 * Math.Exp(0.5 - x) * SpecialMath.Erfc((1 - x) / Math.Sqrt(2))", cauchy(1, 1.5)),
    pair("ErfcTail", "Math.Sqrt(Math.PI) * SpecialMath.Erfc(x)", exponential(0.9)),
    pair("ReciprocalGamma", "1 / SpecialMath.Gamma(x)", exponential(0.5)),
    pair("ContinuousPoisson", "Math.Exp(x * Math.Log(3) - 3 - SpecialMath.LogGamma(x + 1))", exponential(0.3)),
    # A supremum at infinity, or everywhere
    pair("LogisticUnderLaplace", LOGISTIC.density, LAPLACE),
    pair("SechUnderLaplace", "1 / (Math.PI * Math.Cosh(x))", LAPLACE),
    pair("Hypoexponential", "2 * (Math.Exp(-x) - Math.Exp(-2 * x))", EXP),
    pair("WideCauchy", "2 / (Math.PI * (4 + x * x))", CAUCHY),
    pair("Frechet", "Math.Exp(-1 / x) / (x * x)", PARETO),
    pair("TruncatedExponential", "3 * Math.Exp(-2 * x)", exponential(2), (0.5, 4)),
    pair("CauchyUnderItself", "1 / (1 + x * x)", CAUCHY),
    # Oscillation
    pair("SincSquared", "x == 0 ? 1 : Math.Pow(Math.Sin(x) / x, 2)", CAUCHY),
    pair("DampedSine", "(1 + Math.Pow(Math.Sin(3 * x), 2)) * Math.Exp(-x)", EXP),
    pair("RobertCasella", "Math.Exp(-x * x / 2) * (Math.Pow(Math.Sin(6 * x), 2) + 3 * Math.Pow(Math.Cos(x), 2) * Math.Pow(Math.Sin(4 * x), 2) + 1)", normal(1)),
    pair("FastBeats", "Math.Pow(Math.Cos(50 * x) + Math.Sin(20 * x), 2)", UNIT),
    pair("ParticleInABox", "2 * Math.Pow(Math.Sin(3 * Math.PI * x), 2)", UNIT),
    pair("Hydrogen2s", "x * x * (2 - x) * (2 - x) * Math.Exp(-x) / 8", exponential(0.2)),
    # Pieces and mixtures
    pair("Triangular", "x < 3 ? 2 * (x - 1) / 14 : 2 * (8 - x) / 35", uniform(1, 8)),
    pair("Trapezoid", "Math.Min(1, Math.Min(x, (5 - x) / 2))", uniform(0, 5)),
    pair("StepsWithAGap", "x < 1 ? 0.2 : x < 2 ? 0 : 0.8", uniform(0, 3)),
    pair("Huber", "Math.Abs(x) <= 1.5 ? Math.Exp(-x * x / 2) : Math.Exp(1.125 - 1.5 * Math.Abs(x))", LAPLACE),
    pair("CrystalBall", "x > -1 ? Math.Exp(-x * x / 2) : 27 * Math.Exp(-0.5) * Math.Pow(2 - x, -3)", CAUCHY),
    pair("StudentUnderTable", "Math.Pow(1 + x * x / 4, -2.5)",
         Envelope("Math.Min(1, 1 / (x * x))", "u < 0.25 ? -1 / (4 * u) : u < 0.75 ? 4 * u - 2 : 1 / (4 * (1 - u))", -inf, inf)),
    pair("NormalMixture", "0.3 * Math.Exp(-(x + 2) * (x + 2) / 0.5) + 0.7 * Math.Exp(-(x - 3) * (x - 3) / 2)", normal(3)),
    pair("SeparateModes", "0.5 * Math.Exp(-Math.Pow(x + 50, 2) / 2) + 0.5 * Math.Exp(-Math.Pow(x - 50, 2) / 2)", cauchy(0, 50)),
    pair("Hyperexponential", "0.4 * Math.Exp(-x) + 0.6 * 5 * Math.Exp(-5 * x)", EXP),
    pair("ResonanceOnBackground", "0.01 / ((x - 91.2) * (x - 91.2) + 0.01) + 0.5 * Math.Exp(-x / 40)", uniform(60, 120)),
    # Shifted, scaled and far from 0
    pair("NormalTail", "Math.Exp(-x * x / 2)", Envelope("x * Math.Exp((25 - x * x) / 2)", "Math.Sqrt(25 - 2 * Math.Log(u))", 5, inf)),
    pair("FarNormalTail", NORMAL, Envelope("10.1 * Math.Exp(-10.1 * (x - 10))", "10 - Math.Log(u) / 10.1", 10, inf)),
    pair("Heights", "Math.Exp(-0.5 * Math.Pow((x - 170) / 8, 2)) / (8 * Math.Sqrt(2 * Math.PI))", laplace(170, 8)),
    pair("NarrowAtAMillion", "Math.Exp(-0.5 * Math.Pow((x - 1e6) / 0.01, 2))", cauchy(1e6, 0.02)),
    pair("Nanoseconds", "x / 1e-18 * Math.Exp(-x / 1e-9)", exponential(5e8)),
    # Logarithms
    pair("LogNormalUnderLaplace", "-0.5 * x * x - 0.5 * Math.Log(2 * Math.PI)", LOG_LAPLACE),
    pair("LogStudent", "-4 * SpecialMath.Log1P(x * x / 7)", LOG_CAUCHY),
    pair("LogGamma50", "49 * Math.Log(x) - x - SpecialMath.LogGamma(50)", Envelope("Math.Log(0.02) - 0.02 * x", "-50 * Math.Log(u)", 0, inf, is_log=True)),
    pair("LogBinomialPosterior", "3000 * Math.Log(x) + 7000 * Math.Log(1 - x) - SpecialMath.LogBeta(3001, 7001)", Envelope("0", "u", 0, 1, is_log=True)),
    pair("LogPoissonRegression", "7 * x - 3 * Math.Exp(x) - x * x / 8", LOG_CAUCHY),
    pair("LogLogisticRegression", "6 * x - 10 * Math.Log(1 + Math.Exp(x))", LOG_LAPLACE),
    pair("LogPoisson", "k * Math.Log(30) - 30 - SpecialMath.LogFactorial(k)",
         Envelope("Math.Log(0.03) + k * Math.Log(0.97)", "(long)(Math.Log(u) / Math.Log(0.97))", 0, inf, "long", True)),
    # Discrete
    pair("Poisson4", "Math.Exp(-4) * Math.Pow(4, k) / SpecialMath.Gamma(k + 1.0)", geometric(0.2)),
    pair("Poisson12", "Math.Exp(k * Math.Log(12) - 12 - SpecialMath.LogFactorial(k))", geometric(0.08, "long")),
    pair("Binomial", "SpecialMath.Gamma(21) / (SpecialMath.Gamma(k + 1) * SpecialMath.Gamma(21 - k)) * Math.Pow(0.3, k) * Math.Pow(0.7, 20 - k)", die(20)),
    pair("LargeBinomial", "Math.Exp(SpecialMath.LogFactorial(1000) - SpecialMath.LogFactorial(k) - SpecialMath.LogFactorial(1000 - k)"
         " + k * Math.Log(0.4) + (1000 - k) * Math.Log(0.6))", die(1000)),
    pair("BetaBinomial", "SpecialMath.Beta(k + 2, 15 - k) / (SpecialMath.Gamma(k + 1) * SpecialMath.Gamma(13 - k))", die(12)),
    pair("NegativeBinomial", "(k + 1.0) * (k + 2.0) / 2 * Math.Pow(0.4, 3) * Math.Pow(0.6, k)", geometric(0.18)),
    pair("Polya", "Math.Exp(SpecialMath.LogGamma(k + 2.5) - SpecialMath.LogGamma(k + 1.0) - SpecialMath.LogGamma(2.5)) * Math.Pow(0.5, k + 2.5)", geometric(0.28, "long")),
    pair("LogSeries", "-Math.Pow(0.7, k) / (k * Math.Log(0.3))", Envelope("0.3 * Math.Pow(0.7, k - 1)", "1 + (int)(Math.Log(u) / Math.Log(0.7))", 1, inf, "int")),
    pair("Zipf2", "6 / (Math.PI * Math.PI * k * k)", Envelope("1 / (k * (k + 1.0))", "(long)(1 / u)", 1, inf, "long")),
    pair("ZipfDevroye", "Math.Pow(k, -2.5)", Envelope("Math.Pow(k, -1.5) - Math.Pow(k + 1.0, -1.5)", "(long)Math.Pow(u, -1 / 1.5)", 1, inf, "long")),
    pair("Benford", "Math.Log10(1 + 1.0 / k)", Envelope("1.0 / 9", "1 + (int)(9 * u)", 1, 9, "int")),
    pair("TwoDice", "(6 - Math.Abs(k - 7)) / 36.0", Envelope("1.0 / 11", "2 + (int)(11 * u)", 2, 12, "int")),
]
