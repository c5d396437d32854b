using Cascade.Host;
using Cascade.Host.Commands;

return CascadeCommand.Run(args, Surroundings.OfThisProcess());
