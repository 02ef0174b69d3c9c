using System.Globalization;
using SamplerGen.Examples;

long seed = 42;
if (args.Length > 1 || (args.Length == 1 && !long.TryParse(args[0], CultureInfo.InvariantCulture, out seed)))
{
    Console.Error.WriteLine("Usage: SamplerGen.Examples [seed], where the seed is a 64-bit integer.");
    return 2;
}

Console.WriteLine($"Vector width: {Digests.VectorWidth}");
foreach (Example example in Registry.All.Concat(CatalogExamples.All))
{
    Console.WriteLine(Digests.Line(example, seed));
}

return 0;
