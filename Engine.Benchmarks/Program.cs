using System.Globalization;
using System.Reflection;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Cascade.Benchmarks;
using Cascade.Benchmarks.Studies;
using Perfolizer.Horology;

switch (args)
{
    case ["pacing"]:
        Pacing.Run(Console.Out);
        break;
    case ["ddp"]:
        DdpThroughput.Run(Console.Out);
        break;
    case ["growth"]:
        Growth.Run(Console.Out);
        break;
    case ["soak", var show, var minutes]:
        Soak.Run(show, int.Parse(minutes, CultureInfo.InvariantCulture), Console.Out);
        break;
    default:
        // In one process, so that a peer and its rival meet the same runtime settings and the same machine.
        Job job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(3).WithIterationCount(9).WithEvaluateOverhead(false);
        IConfig config = DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default);
        Targets.Report(BenchmarkSwitcher.FromAssembly(Assembly.GetExecutingAssembly()).Run(args, config), Console.Out);
        break;
}
