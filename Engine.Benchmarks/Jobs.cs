using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using Perfolizer.Horology;

namespace Cascade.Benchmarks;

/// <summary>
/// Cascade runs with the runtime settings that it ships with. The peers get the runtime's defaults and time to profit from its
/// profile-guided optimisation, without which <c>Ws2812b</c> takes far longer.
/// </summary>
internal static class Jobs
{
    private static readonly Job Brief =
        Job.Default.WithIterationTime(TimeInterval.FromMilliseconds(100)).WithIterationCount(11).WithEvaluateOverhead(false);
    private static readonly Job Shipped = With(Brief.WithWarmupCount(3), tiers: "0").WithId("shipped");
    private static readonly Job Defaults = With(Brief.WithWarmupCount(20), tiers: "1").WithId("defaults");

    public static IConfig Config { get; } = DefaultConfig.Instance
        .AddJob(Shipped)
        .AddJob(Defaults)
        .AddFilter(new SimpleFilter(each => each.Job.Id == (each.Descriptor.Type == typeof(Peers) ? Defaults : Shipped).Id))
        .AddDiagnoser(MemoryDiagnoser.Default)
        .WithBuildTimeout(TimeSpan.FromMinutes(10));

    /// <summary>Leaves out the sizes that the table of targets does not use.</summary>
    public static IConfig ForTargets { get; } = ManualConfig.Create(Config).AddFilter(new SimpleFilter(each =>
        each.Parameters[nameof(Wall.Pixels)] is 100_000
        || (each.Parameters[nameof(Wall.Pixels)] is 1_000_000 && each.Descriptor.Type == typeof(Whole.Frames))));

    private static Job With(Job job, string tiers) =>
        job.WithEnvironmentVariables(new("DOTNET_TC_QuickJit", tiers), new("DOTNET_TieredPGO", tiers));
}
