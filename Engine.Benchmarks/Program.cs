using System.Globalization;
using System.Reflection;
using BenchmarkDotNet.Running;
using Cascade.Benchmarks;
using Cascade.Benchmarks.Studies;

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
    case ["targets"]:
        Targets.Report(BenchmarkRunner.Run(Assembly.GetExecutingAssembly(), Jobs.ForTargets), Console.Out);
        break;
    default:
        Targets.Report(BenchmarkSwitcher.FromAssembly(Assembly.GetExecutingAssembly()).Run(args, Jobs.Config), Console.Out);
        break;
}
