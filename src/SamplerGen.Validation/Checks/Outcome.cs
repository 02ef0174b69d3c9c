namespace SamplerGen.Validation.Checks;

/// <summary>One test of a battery. <paramref name="Detail"/> is a sentence on what the test saw, or empty.</summary>
internal sealed record Outcome(string Name, FitResult Result, bool Passed, string Detail);

/// <summary>A test before it is judged.</summary>
internal sealed record Finding(string Name, FitResult Result, string Detail = "");
