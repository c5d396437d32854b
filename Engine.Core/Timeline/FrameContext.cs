using Cascade.Core.Sound.Signals;
using Cascade.Core.Variables;
using NodaTime;

namespace Cascade.Core.Timeline;

/// <summary>All that a frame depends on besides the show.</summary>
/// <param name="Time">Since the start of what is being drawn: a playlist, a scene or, for an effect, its layer.</param>
internal readonly record struct FrameContext(TimeSpan Time)
{
    /// <summary>The date and the time of day.</summary>
    public Instant Now { get; init; }

    /// <summary>Null where nothing sets them, so that each has the value in the show file.</summary>
    public VariableSnapshot? Variables { get; init; }

    /// <summary>That of the music at this time; or else, while a show plays, that of its live input.</summary>
    public SoundSnapshot Sound { get; init; }

    public VariableValue ValueOf(Variable variable) => Variables?[variable] ?? variable.Initial;
}
