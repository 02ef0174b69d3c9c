using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using SamplerGen.Benchmarks;

if (args is ["analysis"])
{
    await AnalysisBenchmark.RunAsync();
    return 0;
}

if (args is ["generator"])
{
    await GeneratorBenchmark.RunAsync();
    return 0;
}

if (args is ["unuran"])
{
    UnuranBenchmark.Run();
    return 0;
}

if (args is ["estimate"])
{
    EstimateBenchmark.Run();
    return 0;
}

if (args is ["single"])
{
    SingleDrawBenchmark.Run();
    return 0;
}

if (args is ["catalog", .. var filter])
{
    CatalogBenchmark.Run(filter.FirstOrDefault());
    return 0;
}

// About four seconds a benchmark, with no project to generate and build.
var quick = Job.Default
    .WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(150))
    .WithWarmupCount(5)
    .WithIterationCount(12)
    .WithId("Quick")
    .AsDefault();

// BenchmarkDotNet prefers a default job to the one that --job names.
bool jobGiven = args.Any(argument => argument.Split('=')[0] is "--job" or "-j");
var config = jobGiven ? DefaultConfig.Instance : DefaultConfig.Instance.AddJob(quick);

var summaries = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config);
return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
