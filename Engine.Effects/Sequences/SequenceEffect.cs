using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Core.Playback.Services;
using Cascade.Core.Reading;
using Cascade.Core.Threading;

namespace Cascade.Effects.Sequences;

[Effect("sequence", EffectCategory.Content, "An FSEQ file from xLights, FPP or Vixen, channel for channel.")]
internal sealed class SequenceEffect(EffectParameters p) : Effect, ISequence, IStartsWithPlayback, IDisposable
{
    // Longer than the time between any two frames of a scene that plays on.
    private static readonly TimeSpan LongestStep = TimeSpan.FromSeconds(1);

    private static readonly SharedResources<SequenceSelection, SequenceReadAhead> Running = new();

    private readonly FseqFile file = p.Required("file", AssetLoader.Parser(Open), "The .fseq file.");
    private readonly int firstChannel = p.Section.Get("first-channel", ScalarParsers.Integer(1, Limits.SequenceChannels), "1",
        "The file's channel for the target's first pixel, from 1.");
    private readonly bool loop = p.Switch("loop", true, "Start again at its end, instead of turning transparent.");
    private readonly ChannelOrder? order = ChannelPatch.ReadOrder(p);
    private ChannelPatch patch = null!;
    private FseqReader? latest, other;
    private SharedResources<SequenceSelection, SequenceReadAhead>.Lease? ahead;
    private PlaybackContext? startsWith;

    // The frame that was read into the patch on this thread, if it is still there.
    private long held = -1;

    // The layer's time when it last showed a frame while it played by the clock.
    private TimeSpan? shownAt;

    public override TimeSpan? Duration => file.Duration;

    string ISequence.Path => file.Path;

    public TimeSpan Step => file.Step;

    public bool Loops => loop;

    private ChannelRange Wanted => new(firstChannel - 1, patch.Channels);

    public string? ReadMusicPath() => FseqMusicHeader.Read(file.Path);

    public override void Bind(Canvas canvas)
    {
        patch = new ChannelPatch(canvas, order);
        if (file.Ranges.All(range => range.Within(Wanted).Count == 0))
        {
            p.Section.Diagnostics.Warn(p.Section.PlaceOf("first-channel"),
                $"the layer reads channels {firstChannel} to {Wanted.End}, which {file.Path} does not hold, so it is black; "
                + $"try first-channel: {file.Ranges.Min(range => range.First) + 1}");
        }
        // So that a show's very first frame need not wait for the thread that reads ahead.
        using var opening = new FseqReader(file, Wanted);
        held = opening.TryRead(0, patch.Levels) ? 0 : -1;
    }

    public void Start(PlaybackContext context) =>
        ahead ??= Running.Take(new(file, Wanted), () => new(file, Wanted, context.Notices), holder: p.Extensions);

    // Reading ahead takes a thread and some buffers.
    public void StartWhenDrawn(PlaybackContext context) => startsWith = context;

    public override void Prepare(in FrameContext frame)
    {
        if (ahead is null && startsWith is not null)
            Start(startsWith);
        long position = Math.Max(frame.Time.Ticks, 0) / file.Step.Ticks;
        if (!loop && position >= file.Frames)
            patch.HasLevels = false;
        else if (ahead is null)
            ReadNow(position % file.Frames);
        else
            TakeReadAhead(ahead.Value, position, frame.Time);
    }

    public override void ContinueFrom(Effect previous)
    {
        if (previous is not SequenceEffect { shownAt: not null, patch.HasLevels: true } old)
            return;
        old.patch.Levels[..Math.Min(old.patch.Channels, patch.Channels)].CopyTo(patch.Levels);
        shownAt = old.shownAt;
        held = -1;
    }

    public override void Paint(PixelBlock block) => patch.Paint(block);

    public void Dispose()
    {
        ahead?.Dispose();
        latest?.Dispose();
        other?.Dispose();
    }

    private static FseqFile Open(string path)
    {
        var file = FseqFile.Read(path);
        FseqReader.Verify(file);
        return file;
    }

    // While the next frame is not there the last one stays, unless time has jumped: that would show another part of the show.
    private void TakeReadAhead(SequenceReadAhead reader, long position, TimeSpan time)
    {
        bool isRead = reader.TryRead(position, patch.Levels), playsOn = time >= shownAt && time - shownAt <= LongestStep;
        if (isRead)
            held = -1;
        patch.HasLevels = isRead || playsOn || position == held;
        shownAt = patch.HasLevels ? time : null;
    }

    // With one reader, a cue that fades into itself would unpack a block from its start for every frame.
    private void ReadNow(long frame)
    {
        patch.HasLevels = true;
        if (frame == held)
            return;
        latest ??= new(file, Wanted);
        other ??= new(file, Wanted);
        if (other.DistanceTo(frame) <= latest.DistanceTo(frame))
            (latest, other) = (other, latest);
        held = -1;
        latest.Read(frame, patch.Levels);
        held = frame;
    }

    /// <summary>What a layer plays. If that is the same after an edit, so is what has been read ahead.</summary>
    private readonly record struct SequenceSelection(FseqFile File, ChannelRange Channels);
}
