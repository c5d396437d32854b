using System.Reflection;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Cascade.Benchmarks;
using Perfolizer.Horology;

// In one process, so that a peer and its rival meet the same runtime settings and the same machine.
Job job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(4).WithIterationCount(9);
IConfig config = DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default);
Targets.Report(BenchmarkSwitcher.FromAssembly(Assembly.GetExecutingAssembly()).Run(args, config), Console.Out);
