using Cascade.Core.Playback;
using Cascade.Outputs.Hardware;

namespace Cascade.Host.Running;

/// <summary>A show being played, as the services around it see it. <c>Hardware</c> is null under <c>--simulate</c>.</summary>
internal sealed record Performance(Player Player, IHardware? Hardware, Surroundings Surroundings, Action<string> Log);
