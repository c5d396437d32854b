using Cascade.Core.Compositing;
using Cascade.Core.Frames;
using Cascade.Core.Reading;
using Cascade.Core.Variables;
using NodaTime;

namespace Cascade.Core.Shows;

/// <summary>
/// Renders any moment of a show without a clock or a device. A layer that throws is a <see cref="BadInputException"/> here.
/// </summary>
internal sealed class OfflineRenderer(Show show, IFrameSource source) : IDisposable
{
    private readonly RigConverter converter = new(show.Rig);

    /// <summary>One programme across the whole rig, whatever zones the show has.</summary>
    public OfflineRenderer(Show show, Programme programme, int? threads = null)
        : this(show, new ProgrammeFrames(show, programme, threads))
    {
    }

    /// <summary>The date and the time of day at time 0.</summary>
    public Instant StartsAt { get; init; } = SystemClock.Instance.GetCurrentInstant();

    /// <summary>Null for the values in the show file.</summary>
    public VariableSnapshot? Variables { get; init; }

    /// <inheritdoc cref="IFrameSource.Heard"/>
    public (Programme Programme, TimeSpan Origin)? Heard => source.Heard;

    /// <summary>Display values, valid until the next call.</summary>
    public Frame FrameAt(TimeSpan time) =>
        source.Draw(new(time) { Now = StartsAt + Duration.FromTimeSpan(time), Variables = Variables });

    /// <summary>Every output's channel values, undithered and without padding; valid until the next call.</summary>
    public ReadOnlySpan<byte> ValuesAt(TimeSpan time) => converter.Convert(FrameAt(time));

    public void Dispose() => source.Dispose();
}
