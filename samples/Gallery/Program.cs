// Writes a report for each worked example, and an index of them: dotnet run -c Release --project samples/Gallery [folder]
using Gallery;
using SamplerGen;
using SamplerGen.Examples;
using static System.Math;

var gallery = new Exhibition(args.Length > 0 ? args[0] : Path.Combine("artifacts", "gallery"));

static double GammaDensity(double x) => Pow(x, 0.3) * Exp(-5.6 * x);
static double PoissonMass(int k) => Exp((k * Log(4)) - SpecialMath.LogFactorial(k));
double[] demand = [0.1, 0.2, 0.2, 0.2, 0.3];

gallery.Begin("Inverse transform");
gallery.AddCdf("exponential", "Exponential, rate 5", new ExponentialWait(5), x => 1 - Exp(-5 * x), Quantity.Mean(0.2));
gallery.AddCdf("pareto", "Pareto, shape 3 and scale 2", new ClaimSize(3, 2), x => 1 - Pow(2 / x, 3), Quantity.Mean(3));
gallery.AddCdf("rayleigh", "Rayleigh, σ = 1", new WindSpeed(1), x => 1 - Exp(-x * x / 2), Quantity.Mean(Sqrt(PI / 2)));
gallery.AddDensity("ramp", "The density (x + 1) / 2", new Ramp(), x => x + 1, Quantity.Mean(1.0 / 3), -1, 1);
gallery.AddCdf("cauchy", "Cauchy", new BeamPosition(), x => 0.5 + (Atan(x) / PI), new("P(|x| < 1)", x => Abs(x) < 1 ? 1 : 0, 0.5));
gallery.AddCdf("uniform", "Uniform on (2, 10)", new UniformBetween(2, 10), x => (x - 2) / 8, Quantity.Mean(6));
gallery.AddCdf("geometric", "Geometric, p = 0.2", new TrialsToSuccess(0.2), k => 1 - Pow(0.8, k), Quantity.Mean(5));
gallery.AddDensity("bernoulli", "Bernoulli, p = 0.3", new CoinFlip(0.3), k => k == 1 ? 0.3 : 0.7, Quantity.Mean(0.3), 0, 1);
gallery.AddDensity("demand", "Five values from a table", new DailyDemand(), k => demand[k], Quantity.Mean(2.4), 0, 4);

gallery.Begin("Acceptance–rejection");
gallery.AddDensity("gamma", "Gamma(1.3, 5.6) under Exponential(4)", new RepairTime(), GammaDensity, Quantity.Mean(1.3 / 5.6), min: 0);
gallery.AddDensity(
    "gamma-wrong", "Gamma(1.3, 5.6) under Exponential(5.6): wrong on purpose", new LectureListing(), GammaDensity, Quantity.Mean(1.3 / 5.6),
    min: 0, rejection: LectureListing.Scheme);
gallery.AddDensity("beta-2-2", "Beta(2, 2) under a uniform", new BetaTwoTwo(), x => x * (1 - x), Quantity.Variance(0.5, 0.05), 0, 1);
gallery.AddDensity("beta-2-6", "Beta(2, 6) under a uniform", new BetaTwoSix(), x => x * Pow(1 - x, 5), Quantity.Mean(0.25), 0, 1);
gallery.AddCdf("normal-cauchy", "Normal under a Cauchy", new NormalFromCauchy(), SpecialMath.NormalCdf, Quantity.Variance(0, 1));
gallery.AddCdf("normal-laplace", "Normal under a Laplace", new NormalFromLaplace(), SpecialMath.NormalCdf, Quantity.Variance(0, 1));
foreach (double alpha in new[] { 1.5, 4 })
{
    var variance = Quantity.Variance(0, SpecialMath.Gamma(3 / alpha) / SpecialMath.Gamma(1 / alpha));
    gallery.AddDensity($"power-{alpha}", $"Exponential power, α = {alpha}, under a Laplace", new PowerNoise(alpha), x => Exp(-Pow(Abs(x), alpha)), variance);
}

gallery.AddDensity("poisson-geometric", "Poisson(4) under a geometric", new Arrivals(), PoissonMass, Quantity.Mean(4), min: 0);

gallery.Begin("From the density alone");
gallery.AddDensity("gamma-ratio", "Gamma(3) by the ratio of uniforms", new ThirdArrival(), x => x * x * Exp(-x), Quantity.Mean(3), min: 0);
gallery.AddDensity("gamma-tangents", "Gamma(1.3, 5.6) as a log-concave density", new TangentGamma(), GammaDensity, Quantity.Mean(1.3 / 5.6), min: 0);
gallery.AddDensity("gamma-table", "Gamma(1.3, 5.6) by numerical inversion", new TabulatedRepairTime(), GammaDensity, Quantity.Mean(1.3 / 5.6), min: 0);
gallery.AddDensity("poisson", "Poisson(4) from its mass function", new CallsPerMinute(), PoissonMass, Quantity.Variance(4, 4), min: 0);

gallery.Begin("By construction");
gallery.AddCdf("box-muller", "Normal by Box–Muller", new SamplerGen.Distributions.BoxMullerNormal(0, 1), SpecialMath.NormalCdf, Quantity.Variance(0, 1));
gallery.AddCdf("polar", "Normal by the polar method", new SamplerGen.Distributions.PolarNormal(0, 1), SpecialMath.NormalCdf, Quantity.Variance(0, 1));
gallery.AddCloud("cloud-0", correlation: 0);
gallery.AddCloud("cloud-0.8", correlation: 0.8);

gallery.SavePicture("gamma", "rejection", "rejection.svg");
gallery.SavePicture("cloud-0", "cloud", "cloud-0.svg");
gallery.SavePicture("cloud-0.8", "cloud", "cloud-0.8.svg");
Console.WriteLine($"\nOpen {gallery.WriteIndex()}");
