using Quickstart;

// Without a seed, System.Random uses its fastest engine.
var random = new Random();

Report.Print(
    "Pareto(shape 3, scale 2), by inverse transform",
    new ClaimSize(shape: 3, scale: 2),
    byHand: values => HandWritten.Pareto(random, values, shape: 3, scale: 2),
    range: (2, 6),
    exactMean: 3);

Report.Print(
    "Gamma(shape 1.3, rate 5.6), by rejection from Exponential(4)",
    new RepairTime(),
    byHand: values => HandWritten.Gamma(random, values),
    range: (0, 1),
    exactMean: RepairTime.Shape / RepairTime.Rate,
    exactAcceptance: 1 / RepairTime.C);

Report.Print(
    "Beta(2, 2), by rejection from a uniform",
    new BetaTwoTwo(),
    byHand: values => HandWritten.BetaTwoTwo(random, values),
    range: (0, 1),
    exactMean: 0.5,
    exactAcceptance: 1 / BetaTwoTwo.C);
