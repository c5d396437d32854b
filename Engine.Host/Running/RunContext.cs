using Cascade.Core.Playback;
using Cascade.Outputs.Drivers;
using Microsoft.Extensions.Logging;

namespace Cascade.Host.Running;

/// <summary>A show being played, as the services around it see it.</summary>
internal sealed record RunContext(Player Player, DriverFactory Devices, HostEnvironment Environment)
{
    public ILogger Log => Player.Context.Log;

    public TimeProvider Clock => Player.Clock;

    public bool IsSimulated => Devices.AreSimulated;

    /// <summary>Until the first frame the outputs are untried and no zone has begun, so there is nothing true to tell.</summary>
    public async Task FirstFrame(CancellationToken cancel)
    {
        while (Player.FramesDrawn == 0)
            await Task.Delay(10, cancel);
    }
}
