namespace Cascade.Outputs.Network;

/// <summary>
/// Lets the outputs to one host tell it only once to show a frame. A bus sends to all and then latches them in the same order, so that
/// falls to whichever sent last.
/// </summary>
internal sealed class OncePerHostLatch
{
    private PacketSender? last;

    public void NoteSent(PacketSender sender) => last = sender;

    /// <summary>Whether no other output of this round is still to latch.</summary>
    public bool TryTake(PacketSender sender)
    {
        if (last is not null && last != sender)
            return false;
        last = null;
        return true;
    }
}
