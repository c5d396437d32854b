using Cascade.Host;
using Cascade.Host.Commands;

// First of all, since a signal that comes before this kills the process.
using var signals = new StopSignals();
return CascadeCommand.Run(args, HostEnvironment.OfThisProcess() with { Stop = signals.Token });
