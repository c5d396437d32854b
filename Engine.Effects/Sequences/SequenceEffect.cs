using Cascade.Core;
using Cascade.Core.Outputs;
using Cascade.Core.Playback;
using Cascade.Core.Reading;

namespace Cascade.Effects.Sequences;

[Effect("sequence", EffectCategory.Content, "An FSEQ file from xLights, FPP or Vixen, channel for channel.")]
internal sealed class SequenceEffect(EffectParameters p) : Effect, IStartsWithPlayback, IDisposable
{
    private static readonly SharedResources<SequenceSelection, SequenceReadAhead> Running = new();

    private readonly FseqFile file = p.Required("file", ScalarParsers.File.Then(Open), "The .fseq file.");
    private readonly int firstChannel = p.Section.Get("first-channel", ScalarParsers.Integer(1, Limits.SequenceChannels), "1",
        "The file's channel for the target's first pixel, from 1.");
    private readonly bool loop = p.Switch("loop", true, "Start again at its end, instead of turning transparent.");
    private readonly ChannelOrder? order = ChannelPatch.ReadOrder(p);
    private ChannelPatch patch = null!;
    private FseqReader? latest, other;
    private SequenceSelection excerpt;
    private SharedResources<SequenceSelection, SequenceReadAhead>.Lease? ahead;

    // The frame that was read into the patch on this thread, if it is still there.
    private long held = -1;

    public override TimeSpan? Duration => file.Duration;

    private ChannelRange Wanted => new(firstChannel - 1, patch.Channels);

    public override void Bind(Canvas canvas)
    {
        patch = new ChannelPatch(canvas, order);
        excerpt = new(Path.GetFullPath(file.Path), File.GetLastWriteTimeUtc(file.Path), Wanted);
        if (file.Ranges.All(range => range.Within(Wanted).Count == 0))
        {
            p.Section.Diagnostics.Warn(p.Section.PlaceOf("first-channel"), $"the layer reads channels {firstChannel} to {Wanted.End}, which "
                + $"{file.Path} does not hold, so it is black; try first-channel: {file.Ranges.Min(range => range.First) + 1}");
        }
        // So that a show's very first frame need not wait for the thread that reads ahead.
        using var opening = new FseqReader(file, Wanted);
        opening.Read(held = 0, patch.Levels);
    }

    public void Start(PlaybackContext context) =>
        ahead ??= Running.Take(excerpt, () => new SequenceReadAhead(file, Wanted), holder: p.Extensions);

    public override void Prepare(in FrameContext frame)
    {
        long position = Math.Max(frame.Time.Ticks, 0) / file.Step.Ticks;
        if (!loop && position >= file.Frames)
            patch.HasLevels = false;
        else if (ahead is null)
            ReadNow(position % file.Frames);
        else if (ahead.Value.TryRead(position, patch.Levels))
            (patch.HasLevels, held) = (true, -1);
        else
            patch.HasLevels = position == held;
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

    // With one reader, a cue that fades into itself would unpack a block from its start for every frame.
    private void ReadNow(long frame)
    {
        patch.HasLevels = true;
        if (frame == held)
            return;
        (latest, other) = (latest ?? new(file, Wanted), other ?? new(file, Wanted));
        if (other.DistanceTo(frame) <= latest.DistanceTo(frame))
            (latest, other) = (other, latest);
        held = -1;
        latest.Read(frame, patch.Levels);
        held = frame;
    }

    /// <summary>What a layer plays. If that is the same after an edit, so is what has been read ahead.</summary>
    private readonly record struct SequenceSelection(string File, DateTime Saved, ChannelRange Channels);
}
