using Cascade.Core.Frames;
using Cascade.Core.Geometry;
using Cascade.Core.Outputs;

namespace Cascade.Core.Playback.Buses;

/// <summary>
/// Carries the frames of a bus's outputs from the render thread, which calls <see cref="Prepare"/> and <see cref="Publish"/>, to the bus's
/// thread, which calls <see cref="TryTake"/>. It tells which outputs have changed, and copies only those.
/// </summary>
internal sealed class BusQueue(IReadOnlyList<Output> outputs)
{
    private readonly FrameQueue<OutputFrame[]> queue = new(() => [.. outputs.Select(output => new OutputFrame(output.Pixels))]);
    private readonly Range[][] placed = [.. outputs.Select(output => PlacedPixelsOf(output).ToArray())];
    private (Frame?, long?) prepared;

    public IReadOnlyList<Output> Outputs => outputs;

    /// <summary>What was last prepared, for each output. Only the render thread writes to a frame, so it may still read this one.</summary>
    public OutputFrame[] Newest { get; private set; } = [];

    public void Prepare(Frame whole)
    {
        bool isRepeat = whole.PixelVersion is not null && prepared == (whole, whole.PixelVersion);
        prepared = (whole, whole.PixelVersion);
        OutputFrame[] next = queue.Rent();
        for (int i = 0; i < next.Length; i++)
        {
            int start = outputs[i].FrameStart;
            OutputFrame? before = Newest is [] ? null : Newest[i];
            bool isSame = before?.Pixels.HasDimmingOf(whole, start) == true && (isRepeat || before.Pixels.HasPixelsOf(whole, start));
            long version = (before?.Version ?? 0) + (isSame ? 0 : 1);
            if (next[i].Version == version)
                continue;
            next[i].Pixels.CopyFrom(whole, start);
            next[i].Version = version;
            next[i].IsDark = AreDark(whole, placed[i]);
        }
        Newest = next;
    }

    public void Publish() => queue.Publish(Newest);

    /// <inheritdoc cref="FrameQueue{TFrame}.TryTake"/>
    public bool TryTake(ref OutputFrame[]? held) => queue.TryTake(ref held);

    private static bool AreDark(Frame whole, Range[] ranges)
    {
        foreach (Range range in ranges)
        {
            if (!whole.IsAllDark(range.Start.Value, range.End.Value - range.Start.Value))
                return false;
        }
        return true;
    }

    // In a whole frame. The pixels between them are in no zone, and do not keep an output from being dark.
    private static IEnumerable<Range> PlacedPixelsOf(Output output)
    {
        foreach (Fixture fixture in output.Fixtures)
        {
            for (int end = 0; end < fixture.Count && Array.FindIndex(fixture.Positions, end, Fixture.IsUsed) is >= 0 and int first;)
            {
                int gap = Array.FindIndex(fixture.Positions, first, position => !Fixture.IsUsed(position));
                end = gap < 0 ? fixture.Count : gap;
                yield return (fixture.FrameStart + first)..(fixture.FrameStart + end);
            }
        }
    }
}
