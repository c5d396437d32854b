using Cascade.Core.Logging;
using Cascade.Core.Protocols;
using Cascade.Core.Sound.Cards;
using Microsoft.Extensions.Logging;

namespace Cascade.Core.Playback.Services;

/// <summary>What every part of a playing show is given. Any thread may use it.</summary>
internal sealed class PlaybackContext(ILogger log, TimeProvider clock, bool isSimulated)
{
    /// <summary>Never blocks and never throws.</summary>
    public ILogger Log => log;

    public TimeProvider Clock => clock;

    /// <summary>When true, no device may be opened and no packet sent.</summary>
    public bool IsSimulated => isSimulated;

    /// <inheritdoc cref="Outputs.IDriverFactory.OwnSenders"/>
    public OwnSenders OwnSenders { get; init; } = new();

    /// <summary>Null where no card may be opened.</summary>
    public ISoundCards? SoundCards { get; init; }

    public Notices Notices { get; } = new(log, clock);
}
