using Cascade.Core.Inputs;
using Cascade.Core.Playback;

namespace Cascade.Core.Desks;

/// <summary>A control on the channels of an input, from <c>Channel</c> on (from 0).</summary>
internal sealed record DeskAssignment(NetworkInput Input, int Channel, DeskControl Control);

/// <summary>The show's <c>desk</c>: its controls follow their inputs, and are released when a signal ends.</summary>
internal sealed class Desk(IReadOnlyList<DeskAssignment> assignments) : IActsEachFrame
{
    private readonly DeskInput[] inputs =
        [.. assignments.GroupBy(each => each.Input).Select(group => new DeskInput(group.Key, [.. group]))];

    private IEnumerable<DeskControl> Controls => assignments.Select(each => each.Control);

    public void BeforeFrame(IShowControl control, TimeSpan now)
    {
        foreach (DeskInput input in inputs)
            input.Follow(control);
    }

    // What the edited show's desk sets too is left to it, so that a scene does not start again.
    public void HandOver(IShowControl control)
    {
        IEnumerable<string> kept = control.Show.Extensions.Find<Desk>()?.Controls.Select(each => each.Target) ?? [];
        foreach (DeskControl dropped in Controls.ExceptBy(kept, each => each.Target))
            dropped.Release(control);
    }

    private sealed class DeskInput(NetworkInput input, DeskAssignment[] assignments)
    {
        private readonly byte[] levels = new byte[assignments.Max(each => each.Channel + each.Control.Channels)];
        private readonly byte[] previous = new byte[assignments.Max(each => each.Channel + each.Control.Channels)];

        // Null before the first frame, when the show before an edit may have left its controls set.
        private bool? hadLevels;

        public void Follow(IShowControl control)
        {
            bool hasLevels = input.TryRead(levels), isChange = hasLevels != hadLevels;
            hadLevels = hasLevels;
            foreach (var (_, channel, deskControl) in assignments)
            {
                ReadOnlySpan<byte> own = levels.AsSpan(channel, deskControl.Channels);
                if (hasLevels && (isChange || !own.SequenceEqual(previous.AsSpan(channel, own.Length))))
                    deskControl.Set(control, own);
                else if (isChange)
                    deskControl.Release(control);
            }
            levels.CopyTo(previous, 0);
        }
    }
}
