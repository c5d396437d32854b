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

    public VariableValue ValueOf(Variable variable) => Variables?[variable] ?? variable.Initial;
}
